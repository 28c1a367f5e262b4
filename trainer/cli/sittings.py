"""The `sittings` commands."""

import click

from trainer.cli import output
from trainer.cli.office_work import by_option, done, group, iso, reason_option, report, signed_in
from trainer.content.language import N_, _

sittings = group("sittings", N_("Open, follow and close sittings of an exam."), "sittings list")

_sitting = click.argument("sitting", type=int)
_numbers = click.argument("numbers", nargs=-1, required=True, metavar="NUMBER...")


@sittings.command("list", help=N_("List the sittings, newest first."), epilog="sittings list")
def list_sittings() -> int:
    from trainer.records import sittings
    from trainer.reports.exam_words import DAY, sitting_title

    found = sittings.listed(closed_too=True)
    return report(
        [
            {
                "id": each.id,
                "plan": each.plan.id,
                "opened": iso(each.opened_at),
                "closed": iso(each.closed_at),
            }
            for each in found
        ],
        [
            (f"{each.opened_at:{DAY}}", sitting_title(each), _("Closed") if each.closed_at else "")
            for each in found
        ],
    )


@sittings.command(
    "open",
    help=N_("Open a sitting of a plan for the people with these personnel numbers."),
    epilog='sittings open driver 0412 0413 --commission "Інструктор 1" --commission "Ревізор 1"',
)
@click.argument("plan")
@_numbers
@click.option(
    "--commission",
    multiple=True,
    required=True,
    metavar="NAME",
    help=N_("Once for each member, the chair first."),
)
@by_option
@click.pass_context
def open_sitting(
    context: click.Context, plan: str, numbers: tuple[str, ...], commission: tuple[str, ...], by: str | None
) -> int:
    from trainer.exams.plans import plan_at
    from trainer.records import sittings

    opened = sittings.open_sitting(plan_at(plan), numbers, commission, signed_in(by))
    return int(context.invoke(show, sitting=opened.id))


@sittings.command(help=N_("Show how far each person has got."), epilog="sittings show 1")
@_sitting
def show(sitting: int) -> int:
    from trainer.records import sittings
    from trainer.reports import exam_words

    found, roll = sittings.find(sitting), sittings.roll(sitting)
    if not output.wants_json():
        click.echo(exam_words.sitting_title(found))
    people = [
        {"number": each.person.number, "stage": each.stage, "result": each.result and each.result.id}
        for each in roll
    ]
    rows = [
        (
            each.person.number,
            each.person.name,
            exam_words.progress(each, found),
            f"№ {each.result.id}" if each.result else "",
        )
        for each in roll
    ]
    return report({"id": found.id, "plan": found.plan.id, "people": people}, rows)


@sittings.command(help=N_("Add people to an open sitting."), epilog="sittings admit 1 0414")
@_sitting
@_numbers
@by_option
def admit(sitting: int, numbers: tuple[str, ...], by: str | None) -> int:
    from trainer.records import sittings

    sittings.admit(sitting, numbers, signed_in(by))
    return done(id=sitting)


@sittings.command(
    "give-time",
    help=N_("Give a person more minutes for the questions."),
    epilog='sittings give-time 1 0412 10 --reason "Збій комп’ютера"',
)
@_sitting
@click.argument("number")
@click.argument("minutes", type=int)
@reason_option
@by_option
def give_time(sitting: int, number: str, minutes: int, reason: str, by: str | None) -> int:
    from trainer.records import exams, people

    exams.Exam(sitting, people.find(number).number).give_time(minutes, reason, signed_in(by))
    return done(id=sitting)


@sittings.command(
    "replace-lesson",
    help=N_("Draw an interrupted lesson of the practical part anew."),
    epilog='sittings replace-lesson 1 0412 --reason "Зникло живлення"',
)
@_sitting
@click.argument("number")
@reason_option
@by_option
def replace_lesson(sitting: int, number: str, reason: str, by: str | None) -> int:
    from trainer.records import exams, people

    exams.Exam(sitting, people.find(number).number).replace_drive(reason, signed_in(by))
    return done(id=sitting)


@sittings.command(help=N_("Close a sitting."), epilog="sittings close 1")
@_sitting
@click.option("--force", is_flag=True, help=N_("Mark unfinished exams as they stand."))
@by_option
def close(sitting: int, force: bool, by: str | None) -> int:
    from trainer.records import exams

    exams.close_sitting(sitting, signed_in(by), force)
    return done(id=sitting)
