"""`bench`: how fast the simulator and the window are on this computer."""

import os
import sys
from collections.abc import Callable
from statistics import median, quantiles
from tempfile import TemporaryDirectory
from time import perf_counter
from typing import TYPE_CHECKING
from unittest.mock import patch

import click

from trainer.cli import output
from trainer.cli.progress import working
from trainer.content.language import N_, _
from trainer.content.paths import shipped

if TYPE_CHECKING:
    from trainer.scenario.lessons import Lesson

# Simulated seconds.
WARMING_UP, ONE_TRAIN, THIRTY_TRAINS, IN_THE_WINDOW = 20, 600, 600, 100
RUNS = 5
HOUR, SHIFT_HOURS = 3600.0, 8


def _lesson(name: str) -> "Lesson":
    from trainer.scenario.lessons import load_lesson

    return load_lesson(shipped("assets", "bench", f"{name}.yaml"))


def _pace(name: str, seconds: float) -> float:
    """Simulated seconds for each real one, with hardware, staff and grading on."""
    from trainer.scenario.attempt import Attempt
    from trainer.scenario.model_run import drive

    paces = []
    for _run in range(RUNS):
        drive(attempt := Attempt(_lesson(name), 0), WARMING_UP)
        began = perf_counter()
        drive(attempt, WARMING_UP + seconds)
        paces.append((attempt.railway.time - WARMING_UP) / (perf_counter() - began))
    return round(median(paces), 1)


@click.command(
    cls=output.Command,
    help=N_("Measure the speed of the simulator and the window. It takes about a minute."),
    epilog="bench --json",
)
@click.option(
    "--office",
    is_flag=True,
    help=N_("Measure the office's pages instead, with 5,000 people and 200,000 results."),
)
@click.option("--shift", is_flag=True, help=N_("Measure an eight-hour shift of thirty trains instead."))
def bench(office: bool, shift: bool) -> int:
    with TemporaryDirectory() as home, patch.dict(os.environ, METRO_TRAINER_HOME=home):
        figures = _office() if office else _shift() if shift else _simulator()
    if output.wants_json():
        output.print_json(figures)
    return output.EXIT_DONE


def _office() -> dict[str, float]:
    from trainer.cli.office import draw_picture
    from trainer.office.bench import page_times
    from trainer.office.options import Options

    labels = {
        "due_list_s": _("Due list"),
        "person_s": _("A person's page"),
        "people_s": _("Staff"),
        "results_s": _("Exam results"),
        "overview_s": _("Overview"),
    }
    with working(_("Measuring")):
        figures = dict(page_times(Options(draw_picture=draw_picture)))
    for name, seconds in figures.items():
        click.echo(_("{page}, s").format(page=labels[name]) + f": {seconds:g}", err=output.wants_json())
    return figures


def _shift() -> dict[str, float]:
    from trainer.scenario.attempt import Attempt
    from trainer.scenario.model_run import drive

    attempt, paces = Attempt(_lesson("eight-hours"), 0), []
    with working(_("Measuring"), SHIFT_HOURS) as work:
        for work.done in range(SHIFT_HOURS):
            began, at = perf_counter(), attempt.railway.time
            drive(attempt, at + HOUR)
            paces.append(round((attempt.railway.time - at) / (perf_counter() - began), 1))
        findings = len(attempt.finish().findings)
    rows = [
        ("first_hour", _("First hour, simulated seconds a second"), paces[0]),
        ("last_hour", _("Last hour, simulated seconds a second"), paces[-1]),
        ("travelled_km", _("Distance run by the graded train, km"), round(attempt.train.travelled / 1000, 1)),
        ("findings", _("Findings"), findings),
    ]
    if sys.platform != "win32":
        from resource import RUSAGE_SELF, getrusage

        peak = getrusage(RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        rows.append(("peak_mb", _("Most memory used, MB"), round(peak / 1e6)))
    for _name, label, figure in rows:
        click.echo(f"{label}: {figure:g}", err=output.wants_json())
    return {name: figure for name, _label, figure in rows}


def _simulator() -> dict[str, float]:
    from trainer import window

    window.require_pygame_ce()
    from trainer.window.bench import SILENT, frame_times, start_time

    def frame(lesson: str) -> float:
        return round(1000 * quantiles(frame_times(_lesson(lesson), IN_THE_WINDOW), n=100)[-1], 2)

    measures: dict[str, tuple[str, Callable[[], float]]] = {
        "one_train": (_("One train, simulated seconds a second"), lambda: _pace("one-train", ONE_TRAIN)),
        "thirty_trains": (
            _("Thirty trains, simulated seconds a second"),
            lambda: _pace("thirty-trains", THIRTY_TRAINS),
        ),
        "frame_ms_p99": (_("99th-percentile frame at 1920×1080, ms"), lambda: frame("busy-station")),
        "start_s": (_("First screen, s"), lambda: round(start_time(), 2)),
        "diagram_frame_ms_p99": (
            _("99th-percentile frame of the dispatcher's diagram with thirty trains, ms"),
            lambda: frame("dispatcher-diagram"),
        ),
    }
    figures = {}
    with patch.dict(os.environ, SILENT):
        for name, (label, measure) in measures.items():
            with working(_("Measuring")):
                figures[name] = measure()
            click.echo(f"{label}: {figures[name]:g}", err=output.wants_json())
    return figures
