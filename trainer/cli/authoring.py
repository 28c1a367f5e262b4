"""The commands for those who write lessons and questions."""

import json
from collections.abc import Callable
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

import click

from trainer.books.profile import DEFAULT_PROFILE
from trainer.cli import office_work, output
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, Command, ComplaintError
from trainer.cli.questions import bank
from trainer.content.language import N_, _, ngettext
from trainer.content.names import suggestion
from trainer.content.paths import YAML_SUFFIXES, data_folder
from trainer.content.problems import InputError, Problem

if TYPE_CHECKING:
    from trainer.authoring.trial import Trial
    from trainer.exams.bank import Bank

_FOLDERS = {
    "lesson": "lessons/driver",
    "course": "lessons/courses",
    "questions": "lessons/questions",
    "plan": "lessons/exams",
    "map": "maps",
}
_profile = click.option(
    "--profile", default=DEFAULT_PROFILE, metavar="P", help=N_("The profile; ua-metro if not given.")
)


def check_files(
    files: list[Path],
    named: tuple[Path, ...],
    seeds: int | None,
    report: Path | None,
    bank_of: Callable[[str], "Bank"],
) -> int:
    from trainer.authoring import trial_report
    from trainer.exams.checking import check_file
    from trainer.exams.profile_check import check_profile, profile_holding

    # A profile is checked once, and as a whole.
    folders = {file: folder for file in files if (folder := profile_holding(file))}
    found = [problem for folder in dict.fromkeys(folders.values()) for problem in check_profile(folder)]
    trials: list[Trial] = []
    for number, file in enumerate(files, 1):
        if file in folders:
            continue
        faults, place = check_file(file, bank_of), f"[{number}/{len(files)}]"
        trial = None if faults or seeds == 0 else _trial(file, seeds, file not in named, place)
        found += trial.problems if trial else faults
        trials += [trial] if trial else []
        if trial and not output.wants_json():
            click.echo("\n".join([trial_report.as_text(trial, str(file)), *map(str, trial.notes)]))
    problems = list(dict.fromkeys(found))
    if report:
        click.echo(office_work.save(report, trial_report.as_page(trials, problems).encode()), err=True)
    if output.wants_json():
        output.print_json([asdict(problem) for problem in problems])
    elif problems:
        click.echo("\n".join(map(str, problems)))
    else:
        checked = ngettext("{n} file checked, no problems.", "{n} files checked, no problems.", len(files))
        click.echo(checked.format(n=len(files)))
    return EXIT_NOT_PASSED if problems else EXIT_DONE


def _trial(file: Path, seeds: int | None, skip_shipped: bool, place: str) -> "Trial | None":
    from trainer.authoring.trial import SEEDS, try_out
    from trainer.content.document import Document
    from trainer.scenario import index
    from trainer.scenario.lessons import read_lesson

    document = Document.read(file)
    if "seat" not in document.data:
        return None
    lesson = read_lesson(document)
    # A release has been played in full, and a folder of its lessons would take minutes.
    if (
        skip_shipped
        and seeds is None
        and index.stored().get(lesson.id, {}).get("digest") == index.digest(lesson)
    ):
        return None

    def starting(seed: int) -> None:
        click.echo(f"{place} {file.name}: {_('variant {seed}').format(seed=seed)}…", err=True)

    return try_out(lesson, document, seeds or SEEDS, starting)


def _one_of(kind: str, known: list[str]) -> None:
    if kind not in known:
        raise ComplaintError(f"{_('Unknown value «{value}».').format(value=kind)} {suggestion(kind, known)}")


def _saved(path: Path, content: str) -> int:
    return office_work.report({"file": str(path)}, [[office_work.save(path, content.encode())]])


@click.command(
    cls=Command,
    help=N_(
        "Start a lesson, course, questions, plan or map from a template. "
        "NAME is an id in the data folder, or a path."
    ),
    epilog="new lesson my-lesson --from och-in-tunnel",
)
@click.argument("kind")
@click.argument("name")
@click.option("--from", "original", metavar="ID", help=N_("Copy this one instead of the template."))
def new(kind: str, name: str, original: str | None) -> int:
    from trainer.authoring.saving import file_name
    from trainer.authoring.starting import template
    from trainer.content.files import read_text
    from trainer.content.paths import catalogue
    from trainer.scenario.lessons import lesson_files, load_lesson

    _one_of(kind, list(_FOLDERS))
    folder, known = _FOLDERS[kind], lesson_files() if kind == "lesson" else catalogue(_FOLDERS[kind])
    if original is not None:
        _one_of(original, list(known))
        folder = f"lessons/{load_lesson(original).spec.seat}" if kind == "lesson" else folder
    is_path = name.lower().endswith(YAML_SUFFIXES)
    path = Path(name) if is_path else data_folder() / folder / file_name(name)
    if path.exists() or (name in known and name != original):
        raise ComplaintError(_("The name «{name}» is already taken. Choose another.").format(name=name))
    return _saved(path, read_text(known[original]) if original else template(kind))


@click.command(
    cls=Command,
    help=N_(
        "Write the JSON Schema of a lesson, course, questions, plan, map or local file, for a text editor."
    ),
    epilog="schema lesson --out lesson.schema.json",
)
@click.argument("kind")
@click.option("--out", type=Path, metavar="FILE", help=N_("Where to write it; it is printed if not given."))
def schema(kind: str, out: Path | None) -> int:
    from trainer.authoring.json_schema import MODELS, json_schema

    _one_of(kind, list(MODELS))
    if out:
        return _saved(out, json.dumps(json_schema(kind), ensure_ascii=False, indent=2) + "\n")
    output.print_json(json_schema(kind))
    return EXIT_DONE


@click.command(
    cls=Command,
    help=N_("Draw a map, given by id or path, with the names of its circuits, signals and points."),
    epilog="diagram training-line --out line.svg",
)
@click.argument("name", metavar="MAP")
@click.option("--out", type=Path, metavar="FILE", help=N_("An .svg file; named after the map if not given."))
def diagram(name: str, out: Path | None) -> int:
    from trainer.authoring.diagram import sheet
    from trainer.authoring.starting import map_named
    from trainer.world.maps import load_map

    plan = load_map(Path(name)) if name.lower().endswith(YAML_SUFFIXES) else map_named(name)
    if out and out.suffix.lower() != ".svg":
        raise ComplaintError(_("The file's name must end in {endings}.").format(endings=".svg"))
    return _saved(out or Path(f"{Path(name).stem}.svg"), sheet(plan))


@bank.command(
    "import",
    help=N_("Add questions from GIFT, Moodle XML, Aiken, XLSX or CSV. If one cannot be used, none is added."),
    epilog="bank import questions.xlsx --clause irp:III.1.8 --post driver",
)
@click.argument("file", type=Path)
@_profile
@click.option("--clause", default="", metavar="ID", help=N_("For questions that name no clause."))
@click.option(
    "--post", multiple=True, metavar="POST", help=N_("For questions that name no post; driver if not given.")
)
@click.option("--skip-unusable", is_flag=True, help=N_("Add the others all the same."))
@click.option("--replace", is_flag=True, help=N_("Let a question replace another of the same id."))
def import_(
    file: Path, profile: str, clause: str, post: tuple[str, ...], skip_unusable: bool, replace: bool
) -> int:
    from trainer.authoring.exchange import crossing
    from trainer.records import approvals

    now = approvals.bank(profile)
    found = crossing.arrivals(crossing.read(file), now, clause, post or ("driver",))
    differs = _("The bank has another question with this id. Add --replace to replace it.")
    refused = [each for each in found if each.fault or (each.state == "replaces" and not replace)]
    problems = [Problem(str(file), each.entry.line, each.fault or differs) for each in refused]
    if problems and not skip_unusable:
        raise InputError(*problems)
    output.complain(problems)
    added = crossing.admit((each for each in found if replace or each.state == "new"), now)
    known = sum(each.state == "known" for each in found)
    words = _("Added: {added}. Already in the bank: {known}. Left out: {left}.")
    return office_work.report(
        {"ids": added, "known": known, "left_out": [asdict(each) for each in problems]},
        [[words.format(added=len(added), known=known, left=len(problems))]],
    )


@bank.command(
    help=N_(
        "Write the questions in use, with their keys: to a .gift or .txt file as GIFT, to .xml as Moodle XML."
    ),
    epilog="bank export questions.xml --post driver",
)
@click.argument("file", type=Path)
@_profile
@click.option("--post", metavar="POST", help=N_("Only the questions for this post."))
@click.option("--own", is_flag=True, help=N_("Only the depot's own questions."))
def export(file: Path, profile: str, post: str | None, own: bool) -> int:
    from trainer.authoring.exchange import crossing
    from trainer.exams.question_file import POSTS
    from trainer.records import approvals, exams

    exams.refuse_during_exam()
    forms = {suffix: form for form, suffix in crossing.EXPORTS.items()} | {".txt": "gift"}
    if file.suffix.lower() not in forms:
        raise ComplaintError(_("The file's name must end in {endings}.").format(endings=", ".join(forms)))
    if post:
        _one_of(post, list(POSTS))
    specs = [each.spec for each in approvals.bank(profile).in_use(post) if not own or each.origin == "depot"]
    text, left_out = crossing.exported(specs, forms[file.suffix.lower()])
    output.complain([Problem(name, None, reason) for name, reason in left_out.items()])
    document = {"file": str(file), "count": len(specs) - len(left_out), "left_out": list(left_out)}
    return office_work.report(document, [[office_work.save(file, text.encode())]])
