"""The `records` commands."""

from dataclasses import asdict
from pathlib import Path

import click

from trainer.cli import output
from trainer.cli.office_work import (
    by_option,
    done,
    group,
    iso,
    reason_option,
    renderer,
    report,
    save,
    signed_in,
)
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, ComplaintError
from trainer.cli.progress import working
from trainer.content.language import N_, _
from trainer.content.problems import InputError, Problem

records = group(
    "records", N_("Results of exams: the due list, protocols, annulling and verifying."), "records due"
)


@records.command(
    help=N_("List who is overdue, owed a retake, not yet examined or due soon."),
    epilog="records due --days 60",
)
@click.option(
    "--days", type=click.IntRange(0, 3650), default=30, metavar="N", help=N_("How soon; 30 if not given.")
)
def due(days: int) -> int:
    from trainer.exams.plans import post_name
    from trainer.records.due import due_list
    from trainer.reports.exam_words import due_state

    found = [each for each in due_list(days) if each.state != "valid"]
    return report(
        [
            {
                "number": each.person.number,
                "name": each.person.name,
                "post": each.person.post,
                "state": each.state,
                "by": iso(each.by),
            }
            for each in found
        ],
        [
            (each.person.number, each.person.name, post_name(each.person.post), due_state(each))
            for each in found
        ],
    )


@records.command(help=N_("List a person's results, newest first."), epilog="records history 0412")
@click.argument("number")
def history(number: str) -> int:
    from trainer.records import people, results
    from trainer.reports.exam_words import DAY, result_verdict

    found = results.history(people.find(number).number)
    return report(
        [
            {
                "id": each.id,
                "at": iso(each.at),
                "sitting": each.sitting,
                "plan": each.plan,
                "passed": each.passed,
                "right": each.right,
                "asked": each.asked,
                "annulled": each.annulment is not None,
            }
            for each in found
        ],
        [
            (
                f"№ {each.id}",
                f"{each.at:{DAY}}",
                str(each.title),
                f"{each.right}/{each.asked}",
                result_verdict(each),
            )
            for each in found
        ],
    )


@records.command(
    help=N_("Write the protocol of one result, or of a whole sitting, as a PDF."),
    epilog="records protocol --sitting 1 --out protocol.pdf",
)
@click.option("--result", type=int, metavar="N", help=N_("One person's result; see «records history»."))
@click.option("--sitting", type=int, metavar="N", help=N_("A sitting; see «sittings list»."))
@click.option("--out", type=Path, default="protocol.pdf", metavar="FILE", help=N_("The PDF file to write."))
def protocol(result: int | None, sitting: int | None, out: Path) -> int:
    from trainer.records.exams import refuse_during_exam
    from trainer.reports import protocols

    if result is not None and sitting is None:
        refuse_during_exam()
        pages = protocols.person_protocol(result, renderer())
    elif sitting is not None and result is None:
        pages = protocols.sitting_protocol(sitting)
    else:
        raise ComplaintError(_("Give exactly one of these keys: {keys}.").format(keys="--result, --sitting"))
    return report({"file": str(out)}, [[save(out, pages)]])


@records.command(
    help=N_("Annul a result. It stays in the records, with who annulled it and why."),
    epilog='records annul 7 --reason "Помилка в запитанні"',
)
@click.argument("result", type=int)
@reason_option
@by_option
def annul(result: int, reason: str, by: str | None) -> int:
    from trainer.records import results

    results.annul(results.find(result).id, reason, signed_in(by))
    return done(id=result)


@records.command(
    help=N_("Find results that were altered, removed or reordered."),
    epilog="records verify --head 3f9a61c07be2",
)
@click.option("--head", metavar="HASH", help=N_("A head from a signed protocol; 12 characters are enough."))
def verify(head: str | None) -> int:
    from trainer.records import chain
    from trainer.records.database import database_path

    if not database_path().exists():
        raise InputError(Problem(str(database_path()), None, _("There is no such file.")))
    with working(_("Checking the chain")):
        faults, last = chain.verify(head), chain.head()
    if output.wants_json():
        output.print_json({"rows": last.rows, "head": last.hash, "faults": [asdict(each) for each in faults]})
    elif faults:
        click.echo("\n".join(each.message for each in faults))
    else:
        click.echo(_("The chain is whole. Rows: {rows}. Head: {head}").format(rows=last.rows, head=last.hash))
        if head is None:
            click.echo(_("A rebuilt chain or an older copy looks whole too; --head finds those."))
    return EXIT_NOT_PASSED if faults else EXIT_DONE
