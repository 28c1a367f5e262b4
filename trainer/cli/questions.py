"""The commands for questions, plans and paper tickets."""

from pathlib import Path
from random import Random
from typing import TYPE_CHECKING, Any

import click

from trainer.books.clauses import cite
from trainer.books.profile import DEFAULT_PROFILE
from trainer.cli import office_work, output
from trainer.cli.office_work import by_option, done, profile_option, reason_option, report, signed_in
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, Command, ComplaintError
from trainer.cli.profiles import chosen
from trainer.cli.progress import working
from trainer.content.language import N_, _

if TYPE_CHECKING:
    from trainer.exams.bank import Question

bank = office_work.group(
    "bank", N_("Read, approve, correct or withdraw a question."), "bank show irp-III.1.8-a"
)
_profile = click.option(
    "--profile", default=DEFAULT_PROFILE, metavar="P", help=N_("The profile; ua-metro if not given.")
)


@click.command(cls=Command, help=N_("List the written questions."), epilog="questions --json")
@profile_option
def questions(profile: str | None) -> int:
    from trainer.exams.bank import standing
    from trainer.records import approvals, exams

    exams.refuse_during_exam()
    banks = [approvals.bank(each.id) for each in chosen(profile)]
    problems = list(dict.fromkeys(problem for each in banks for problem in each.problems))
    output.complain(problems)
    found = [question for each in banks for question in each.in_use()]
    if output.wants_json():
        output.print_json([_listed(each) for each in found])
    for each in () if output.wants_json() else found:
        click.echo(f"{each.id} · {cite(each.spec.clause)} · {standing(each.origin, each.approved_by)}")
        click.echo(f"    {each.spec.text}")
    return EXIT_NOT_PASSED if problems else EXIT_DONE


def _listed(question: "Question") -> dict[str, Any]:
    """Shuffled by its id, so the order is the same in every run."""
    from trainer.exams.asked import ask

    asked = ask(question, Random(question.id))
    options = [str(each) for each in asked.prompt.options]
    correct = list(asked.key) if options else []
    for blank, key in zip(asked.prompt.blanks, asked.key, strict=False):
        if isinstance(key, int):
            correct.append(len(options) + key)
            options += [f"{blank.label} → {each}" for each in blank.options]
    return {
        "id": asked.id,
        "profile": question.profile,
        "clause": asked.clause,
        "kind": asked.prompt.kind,
        "text": question.spec.text,
        "options": options,
        "correct": correct,
    }


@bank.command(
    help=N_("Print a question with its key, as a file that «bank correct» takes."),
    epilog="bank show irp-III.1.8-a > question.yaml",
)
@click.argument("name", metavar="ID")
@_profile
def show(name: str, profile: str) -> int:
    import yaml

    from trainer.exams.bank import standing
    from trainer.records import approvals, exams
    from trainer.reports.exam_words import DAY

    exams.refuse_during_exam()
    question = approvals.bank(profile).find(name)
    file = {"profile": profile, "questions": [question.spec.model_dump(mode="json", exclude_defaults=True)]}
    if output.wants_json():
        output.print_json(file)
        return EXIT_DONE
    click.echo(
        f"# {_('Withdrawn') if question.withdrawn else standing(question.origin, question.approved_by)}"
    )
    verdicts = {"approved": _("Approved"), "corrected": _("Corrected"), "withdrawn": _("Withdrawn")}
    for each in approvals.rulings():
        if (each.profile, each.question) == (profile, name):
            click.echo(f"# {each.at:{DAY}} {verdicts[each.verdict]}: {each.by}. {each.reason}".rstrip())
    click.echo(yaml.safe_dump(file, allow_unicode=True, sort_keys=False, width=110), nl=False)
    return EXIT_DONE


@bank.command(
    help=N_("Approve questions as they now read, or bring withdrawn ones back."),
    epilog="bank approve irp-III.1.8-a irp-III.1.8-b",
)
@click.argument("names", nargs=-1, required=True, metavar="ID...")
@_profile
@by_option
def approve(names: tuple[str, ...], profile: str, by: str | None) -> int:
    from trainer.records import approvals

    approvals.approve(names, signed_in(by), profile)
    return done(ids=names)


@bank.command(
    help=N_("Put the questions of a file in the place of those with the same ids."),
    epilog='bank correct question.yaml --reason "Місцева інструкція"',
)
@click.argument("file", type=Path)
@reason_option
@by_option
def correct(file: Path, reason: str, by: str | None) -> int:
    from trainer.content.document import Document
    from trainer.exams.bank import read_questions
    from trainer.records import approvals

    corrected = read_questions(Document.read(file))
    known = approvals.bank(corrected.profile)
    names = [known.find(spec.id).id for spec in corrected.questions]
    by = signed_in(by)
    for spec in corrected.questions:
        approvals.correct(spec, by, reason, corrected.profile)
    return done(ids=names)


@bank.command(
    help=N_("Keep a question out of all new tickets."),
    epilog='bank withdraw irp-III.1.8-a --reason "Двозначне"',
)
@click.argument("name", metavar="ID")
@reason_option
@_profile
@by_option
def withdraw(name: str, reason: str, profile: str, by: str | None) -> int:
    from trainer.records import approvals

    approvals.withdraw(name, reason, signed_in(by), profile)
    return done(ids=[name])


@click.command(cls=Command, help=N_("List the exam plans."), epilog="plans")
def plans() -> int:
    from trainer.exams.plans import all_plans
    from trainer.reports.exam_words import conditions

    found, problems = all_plans()
    output.complain(problems)
    listed = [
        {"id": each.id, "title": str(each.spec.title), "profile": each.spec.profile, "post": each.spec.post}
        for each in found
    ]
    report(
        listed,
        [row for each in found for row in ((each.id, str(each.spec.title)), ("", conditions(each.spec)))],
    )
    return EXIT_NOT_PASSED if problems else EXIT_DONE


@click.command(
    cls=Command,
    help=N_("Write paper tickets for a plan, and their key, as two PDFs."),
    epilog="tickets driver --count 12 --out tickets.pdf --key key.pdf",
)
@click.argument("plan")
@click.option(
    "--count", type=click.IntRange(1, 100), default=1, metavar="N", help=N_("How many, from 1 to 100.")
)
@click.option("--out", type=Path, default="tickets.pdf", metavar="FILE", help=N_("The PDF file to write."))
@click.option(
    "--key", type=Path, metavar="FILE", help=N_("The key; by default beside it, named with «-key».")
)
def tickets(plan: str, count: int, out: Path, key: Path | None) -> int:
    from trainer.exams.plans import plan_at
    from trainer.exams.tickets import draw
    from trainer.records import approvals, exams
    from trainer.reports.paper_tickets import key_pdf, tickets_pdf

    exams.refuse_during_exam()
    key = key or out.parent / f"{out.stem}-key.pdf"
    if key.resolve() == out.resolve():
        raise ComplaintError(_("The key needs a file of its own."))
    spec = plan_at(plan).spec
    known = approvals.bank(spec.profile)
    output.complain(known.problems)
    with working(_("Drawing the tickets")):
        drawn = [draw(spec, known) for _number in range(count)]
        pages = {out: tickets_pdf(spec, drawn, office_work.renderer()), key: key_pdf(spec, drawn)}
    return report({"file": str(out), "key": str(key)}, [[office_work.save(*each)] for each in pages.items()])
