"""The commands. Each is a thin call into the library."""

import re
from dataclasses import asdict
from functools import cache
from math import isfinite
from pathlib import Path
from textwrap import fill

import click

from trainer.books.clauses import cite
from trainer.books.local import local_profile
from trainer.books.profile import load_profile, profile_ids
from trainer.classroom import places
from trainer.cli import authoring, output, questions, records, sittings, staff
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, ComplaintError
from trainer.cli.profiles import bank_despite_damage, chosen
from trainer.cli.progress import working
from trainer.content.language import LANGUAGES, N_, _, set_language
from trainer.content.names import suggestion
from trainer.content.problems import InputError, Problem
from trainer.reports.plain import as_text
from trainer.scenario import index, model_run
from trainer.scenario.checking import files_under
from trainer.scenario.coverage import coverage as how_taught
from trainer.scenario.lessons import Lesson, all_lessons, load_lesson
from trainer.scenario.seats import seat_of

SHOWCASE = "och-in-tunnel"
SMALLEST, LARGEST = (320, 180), (7680, 4320)

_seed = click.option(
    "--seed",
    type=int,
    metavar="N",
    help=N_("The variant to play. If not given: 0, or the first in which the mistake can be made."),
)
_mistake = click.option(
    "--mistake", metavar="NAME", help=N_("A mistake for the model to make; see «lessons».")
)


def _choose_language(_context: click.Context, _parameter: click.Parameter, code: str | None) -> str | None:
    set_language(code)
    return code


@click.group(
    cls=output.Group,
    invoke_without_command=True,
    help=N_("A training simulator for metro staff. With no command it opens the window."),
    epilog="--lang uk",
)
@click.option(
    "--lang",
    type=click.Choice(LANGUAGES),
    is_eager=True,
    callback=_choose_language,
    help=N_("The language; by default the system's."),
)
@click.option(
    "--profile", metavar="P", help=N_("Whose rules the window teaches from now on; see «profiles».")
)
@click.pass_context
def metro_trainer(context: click.Context, lang: str | None, profile: str | None) -> int:
    if context.invoked_subcommand and profile:
        raise ComplaintError(_("Put --profile after the name of the command."))
    if places.is_restoring():
        from trainer.classroom import restoring

        restoring.recover()
    if context.invoked_subcommand:
        return EXIT_DONE
    from trainer import window
    from trainer.records import settings

    if profile:
        settings.remember("profile", load_profile(profile).id)
    if window.open_window(lang):
        return EXIT_DONE
    aside = output.wants_json()
    click.echo(
        _("There is no display to open a window on, so the model drives a lesson instead.") + "\n", err=aside
    )
    status: int = context.invoke(run, lesson=SHOWCASE)
    click.echo("\n" + _("For a picture of the cab:"), err=aside)
    click.echo(f"  metro-trainer screenshot {SHOWCASE} --at 40 --out cab.png", err=aside)
    return status


@metro_trainer.command(help=N_("List the lessons."), epilog="lessons --profile ua-metro")
@click.option("--profile", metavar="P", help=N_("Only this profile."))
def lessons(profile: str | None) -> int:
    wanted = [load_profile(profile).id] if profile else profile_ids()
    found, problems = all_lessons()
    found = [lesson for lesson in found if lesson.profile.id in wanted]
    output.complain(problems)
    with working(_("The model is playing")):
        mistakes = {lesson.id: list(index.entry(lesson).seeds) for lesson in found}
    rows = [
        {
            "id": lesson.id,
            "title": str(lesson.spec.title),
            "seat": lesson.spec.seat,
            "profile": lesson.profile.id,
            "mistakes": mistakes[lesson.id],
        }
        for lesson in found
    ]
    if output.wants_json():
        output.print_json(rows)
    for row in () if output.wants_json() else rows:
        click.echo(f"{row['id']}: {row['title']} ({row['seat']}, {row['profile']})")
        click.echo(
            fill(
                f"    --mistake {', '.join(row['mistakes'])}",
                100,
                subsequent_indent=" " * 14,
                break_on_hyphens=False,
            )
        )
    return EXIT_NOT_PASSED if problems else EXIT_DONE


@metro_trainer.command(
    help=N_("Have the model play a lesson, given by id or path, and print the grade."),
    epilog="run och-in-tunnel --seed 7 --report debrief.html",
)
@click.argument("lesson")
@_seed
@_mistake
@click.option("--report", type=Path, metavar="FILE", help=N_("Also write the debrief as a web page."))
def run(lesson: str, seed: int | None, mistake: str | None, report: Path | None) -> int:
    loaded = load_lesson(lesson)
    with working(_("The model is playing")):
        debrief = model_run.play(loaded, _variant(loaded, seed, mistake), mistake)
    if report:
        from trainer.reports.page import write_page

        write_page(model_run.beside_model(debrief, loaded) if mistake else debrief, report)
    if output.wants_json():
        output.print_json(debrief.result())
    else:
        click.echo(as_text(debrief))
    return EXIT_DONE if debrief.passed else EXIT_NOT_PASSED


@metro_trainer.command(
    help=N_("Open the window on a lesson, given by id or path."), epilog="drive och-in-tunnel"
)
@click.argument("lesson")
@click.pass_context
def drive(context: click.Context, lesson: str) -> int:
    from trainer import window

    if not window.open_window(context.find_root().params["lang"], load_lesson(lesson)):
        raise InputError(Problem("metro-trainer", None, _("There is no display to open a window on.")))
    return EXIT_DONE


@metro_trainer.command(
    help=N_("Save a picture of the window at a moment of the model's run."),
    epilog="screenshot och-in-tunnel --at 45 --out cab.png",
)
@click.argument("lesson")
@click.option(
    "--at", type=float, default=0, metavar="SECONDS", help=N_("The moment; past the end, the debrief.")
)
@click.option("--size", default="1920x1080", metavar="WxH", help=N_("In pixels; 1920x1080 if not given."))
@click.option("--out", type=Path, default="screenshot.png", metavar="FILE", help=N_("A .png or .jpg file."))
@_seed
@_mistake
def screenshot(lesson: str, at: float, size: str, out: Path, seed: int | None, mistake: str | None) -> int:
    from trainer import window

    if not isfinite(at) or at < 0:
        raise ComplaintError(_("--at is a number of seconds, zero or more."))
    loaded = load_lesson(lesson)
    with working(_("The model is playing")):
        window.screenshot(loaded, _variant(loaded, seed, mistake), mistake, at, _pixels(size), out)
    if output.wants_json():
        output.print_json({"file": str(out)})
    else:
        click.echo(_("Saved {file}").format(file=out))
    return EXIT_DONE


@metro_trainer.command(
    help=N_("Check lessons, maps, questions, exam plans and other files, or folders of them."),
    epilog="check my-lesson.yaml --seeds 10 --report check.html",
)
@click.argument("paths", nargs=-1, required=True, type=Path, metavar="PATH...")
@click.option(
    "--seeds",
    type=click.IntRange(0, 200),
    metavar="N",
    help=N_("How many variants of each lesson the model plays; 3 if not given."),
)
@click.option("--report", type=Path, metavar="FILE", help=N_("Also write what was found as a web page."))
def check(paths: tuple[Path, ...], seeds: int | None, report: Path | None) -> int:
    if missing := [path for path in paths if not path.exists()]:
        raise InputError(*(Problem(str(path), None, _("There is no such file.")) for path in missing))
    files = files_under(list(paths))
    if not files:
        raise InputError(Problem(str(paths[0]), None, _("There are no .yaml files here.")))
    return authoring.check_files(files, paths, seeds, report, cache(bank_despite_damage))


@metro_trainer.command(help=N_("List the rules."), epilog="rules --profile ua-metro")
@click.option("--profile", metavar="P", help=N_("Only this profile."))
def rules(profile: str | None) -> int:
    profiles = [local_profile(each.id) for each in chosen(profile)]
    listed = [(each, id_, rule) for each in profiles for id_, rule in each.rules.items()]
    if not output.wants_json():
        output.print_table(
            [(id_, each.id, cite(rule.clause), str(each.statement(id_))) for each, id_, rule in listed]
        )
        return EXIT_DONE
    output.print_json(
        [
            {
                "id": id_,
                "seat": rule.seat,
                "profile": each.id,
                "clause": rule.clause,
                "also": list(rule.also),
                "severity": rule.severity,
                "statement": str(each.statement(id_)),
            }
            for each, id_, rule in listed
        ]
    )
    return EXIT_DONE


@metro_trainer.command(help=N_("Show how each clause is taught."), epilog="coverage --profile ua-metro")
@click.option("--profile", metavar="P", help=N_("Only this profile."))
def coverage(profile: str | None) -> int:
    found, problems = all_lessons()
    output.complain(problems)
    profiles = chosen(profile)
    rows = []
    for each in profiles:
        bank = bank_despite_damage(each.id)
        output.complain(bank.problems)
        asked = {question.id: question.spec.clause for question in bank.in_use()}
        with working(_("The model is playing")):
            rows += how_taught(each, found, asked, bank.exempt)
    if output.wants_json():
        output.print_json([asdict(row) for row in rows])
        return EXIT_DONE
    graded = [row for row in rows if row.rules]
    lessons_of, questions_of = _("lessons: {number}"), _("questions: {number}")
    output.print_table(
        [
            (
                cite(row.clause),
                lessons_of.format(number=len(row.lessons)),
                questions_of.format(number=len(row.questions)),
                ", ".join(row.rules) or row.exempt or "",
            )
            for row in rows
        ]
    )
    click.echo(_("Clauses with a rule: {graded} of {all}.").format(graded=len(graded), all=len(rows)))
    with_questions, exempt = sum(bool(row.questions) for row in rows), sum(bool(row.exempt) for row in rows)
    summary = _("With a question: {asked}. Exempt: {exempt}. Neither: {rest}.")
    click.echo(summary.format(asked=with_questions, exempt=exempt, rest=len(rows) - with_questions - exempt))
    return EXIT_DONE


for _command in (
    *(authoring.new, authoring.schema, authoring.diagram),
    *(questions.questions, questions.bank, questions.plans, questions.tickets),
    *(staff.instructors, staff.people, sittings.sittings, records.records),
):
    metro_trainer.add_command(_command)


def _variant(lesson: Lesson, seed: int | None, mistake: str | None) -> int:
    known = seat_of(lesson).mistakes
    if mistake is not None and mistake not in known:
        raise ComplaintError(
            f"{_('Unknown mistake «{name}».').format(name=mistake)} {suggestion(mistake, known)}"
        )
    if seed is None and mistake:
        seed = index.entry(lesson).seeds.get(mistake)
    return model_run.DEFAULT_SEED if seed is None else seed


def _pixels(size: str) -> tuple[int, int]:
    given = re.fullmatch(r"(\d{1,5})[xXх×](\d{1,5})", size)
    width, height = map(int, given.groups()) if given else (0, 0)
    if not (SMALLEST[0] <= width <= LARGEST[0] and SMALLEST[1] <= height <= LARGEST[1]):
        message = _("--size is a width and a height, from {0}x{1} to {2}x{3}, such as 1920x1080.")
        raise ComplaintError(message.format(*SMALLEST, *LARGEST))
    return width, height
