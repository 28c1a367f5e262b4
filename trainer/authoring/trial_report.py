"""What a check has found, for a terminal and as HTML."""

from collections.abc import Callable, Sequence
from textwrap import fill

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from trainer.authoring.trial import Trial
from trainer.books.clauses import cite, cite_briefly
from trainer.content.language import _, language
from trainer.content.problems import Problem
from trainer.content.text import minutes
from trainer.reports.chart import TOP_SPEED
from trainer.reports.page import chart_of
from trainer.reports.plain import WIDTH
from trainer.scenario.debrief import Debrief

_BARS = " ▁▂▃▄▅▆▇█"
_COLUMNS, _ROWS = 72, 3


def as_text(trial: Trial, file: str) -> str:
    clauses = (
        ", ".join(cite_briefly(each).replace(" ", "\N{NO-BREAK SPACE}") for each in trial.clauses) or "—"
    )
    lines = [
        f"{file}: {trial.verdict} " + _("It takes {time}.").format(time=trial.length),
        fill(
            f"{_('Clauses that it exercises')}: {clauses}",
            WIDTH,
            initial_indent="  ",
            subsequent_indent="    ",
        ),
        *(() if trial.shown.at_a_desk else _bars(trial.shown)),
    ]
    return "\n".join(lines).replace("\N{NO-BREAK SPACE}", " ")


def _bars(run: Debrief) -> list[str]:
    count, steps = len(run.trace), len(_BARS) - 1
    speeds = [run.trace[column * count // _COLUMNS].speed for column in range(_COLUMNS)]
    heights = [round(abs(speed) / TOP_SPEED * _ROWS * steps) for speed in speeds]
    rows = [
        f"{TOP_SPEED * (row + 1) // _ROWS:>6} │"
        + "".join(_BARS[min(steps, max(0, each - row * steps))] for each in heights)
        for row in reversed(range(_ROWS))
    ]
    title = f"  {_('Speed, km/h')} ({_('variant {seed}').format(seed=run.seed)})"
    return [title, *map(str.rstrip, rows), f"{minutes(0):>12}{minutes(run.duration):>{_COLUMNS - 4}}"]


def section(trial: Trial, say: Callable[[Problem], str] = str) -> Markup:
    return Markup(_render("trial.html", trial=trial, say=say))


def as_page(trials: Sequence[Trial], problems: Sequence[Problem]) -> str:
    """`problems` that belong to no trial come first."""
    rest = [each for each in problems if not any(each in trial.problems for trial in trials)]
    return _render("trials.html", trials=trials, problems=rest, say=str)


def _render(template: str, **facts: object) -> str:
    pages = Environment(loader=PackageLoader(__package__), autoescape=True, undefined=StrictUndefined)
    return pages.get_template(template).render(
        _=_, language=language(), cite=cite, chart_of=chart_of, **facts
    )
