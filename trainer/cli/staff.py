"""The `instructors` and `people` commands."""

from dataclasses import asdict, replace
from pathlib import Path

import click

from trainer.cli import output
from trainer.cli.office_work import by_option, done, group, iso, new_secret, report, signed_in
from trainer.content.language import N_, _

instructors = group("instructors", N_("Add instructors, and change their passwords."), "instructors list")
people = group("people", N_("Keep the list of people who are examined."), "people list")

_POST = N_(
    "driver, station, dispatcher, works-driver, track, signalling, power, escalators, electromechanical "
    "or rolling-stock."
)
_active = click.option("--active/--inactive", default=None, help=N_("Nobody is deleted, only made inactive."))


def _activity(active: bool) -> str:
    return "" if active else _("inactive")


@instructors.command("list", help=N_("List the instructors."), epilog="instructors list")
def list_instructors() -> int:
    from trainer.records import instructors

    found = instructors.everyone()
    return report([asdict(each) for each in found], [(each.name, _activity(each.active)) for each in found])


@instructors.command(
    "add",
    help=N_("Add an instructor. Only the first needs no other to sign in."),
    epilog='instructors add "Інструктор 1"',
)
@click.argument("name")
@by_option
def add_instructor(name: str, by: str | None) -> int:
    from trainer.records import instructors

    by = signed_in(by) if instructors.everyone() else None
    return done(name=instructors.add(name, new_secret(_("New password")), by))


@instructors.command(
    "change",
    help=N_("Give an instructor a new password, or make them active or inactive."),
    epilog='instructors change "Інструктор 2" --inactive',
)
@click.argument("name")
@_active
@by_option
def change_instructor(name: str, active: bool | None, by: str | None) -> int:
    from trainer.records import instructors

    by = signed_in(by)
    if active is None:
        instructors.set_password(name, new_secret(_("New password")), by)
    else:
        instructors.set_active(name, active, by)
    return done(name=name)


@people.command("list", help=N_("List the people, the inactive too."), epilog="people list")
def list_people() -> int:
    from trainer.exams.plans import post_name
    from trainer.records import people

    found = people.everyone(inactive_too=True)
    rows = [(each.number, each.name, post_name(each.post), _activity(each.active)) for each in found]
    return report([asdict(each) for each in found], rows)


@people.command(
    "add",
    help=N_("Add a person, and set their PIN."),
    epilog='people add 0412 "Працівник 1" --post driver',
)
@click.argument("number")
@click.argument("name")
@click.option("--post", required=True, metavar="POST", help=_POST)
@by_option
def add_person(number: str, name: str, post: str, by: str | None) -> int:
    from trainer.records import people

    people.checked(people.Person(number, name, post))
    by = signed_in(by)
    return done(**asdict(people.add(number, name, post, by, new_secret(_("New PIN")))))


@people.command(
    "change",
    help=N_("Change a person's name, post or activity."),
    epilog="people change 0412 --post dispatcher",
)
@click.argument("number")
@click.option("--name", metavar="TEXT", help=N_("The new name. Results keep the old one."))
@click.option("--post", metavar="POST", help=_POST)
@_active
@by_option
def change_person(
    number: str, name: str | None, post: str | None, active: bool | None, by: str | None
) -> int:
    from trainer.records import people

    was = people.find(number)
    active = was.active if active is None else active
    person = people.checked(replace(was, name=name or was.name, post=post or was.post, active=active))
    people.save([person], signed_in(by))
    return done(**asdict(person))


@people.command("pin", help=N_("Give a person a new PIN."), epilog="people pin 0412")
@click.argument("number")
@by_option
def new_pin(number: str, by: str | None) -> int:
    from trainer.records import people

    person, by = people.find(number), signed_in(by)
    people.set_pin(person.number, new_secret(_("New PIN")), by)
    return done(number=person.number)


@people.command(
    "import",
    help=N_("Add and update people from a personnel office's XLSX or CSV file: all of it, or nothing."),
    epilog='people import staff.xlsx --post "Слюсар=skip" --preview',
)
@click.argument("file", type=Path)
@click.option("--preview", is_flag=True, help=N_("Only show what would change."))
@click.option(
    "--post",
    "choices",
    multiple=True,
    metavar="[TITLE=]POST",
    help=N_("The post for a title that is not known, or «skip». With no title, for rows that give none."),
)
@by_option
def import_people(file: Path, preview: bool, choices: tuple[str, ...], by: str | None) -> int:
    from trainer.content.names import suggestion
    from trainer.content.problems import InputError
    from trainer.exams.plans import POST_NAMES, post_name
    from trainer.records import roster
    from trainer.records.roster_file import read_roster
    from trainer.reports.roster_words import changed, summary

    posts = {title: post.strip() for title, _sign, post in (each.rpartition("=") for each in choices)}
    for post in set(posts.values()) - {*POST_NAMES, roster.SKIP}:
        unknown = _("Unknown value «{value}».").format(value=post)
        raise output.ComplaintError(f"{unknown} {suggestion(post, [*POST_NAMES, roster.SKIP])}")
    read = read_roster(file)
    found, advice = roster.preview(read, posts), _('Add --post "{title}=POST", or --post "{title}=skip".')
    undecided = [
        replace(each, message=f"{each.message} {advice.format(title=title)}")
        for title, each in found.undecided.items()
    ]
    if found.problems or undecided:
        raise InputError(*found.problems, *undecided)
    if not preview:
        found = roster.take_in(read, posts, signed_in(by))
    listed = [
        {"number": x.person.number, "name": x.person.name, "post": x.person.post, "active": x.person.active}
        | {"change": x.kind, "joins": x.joins, "examined": iso(x.examined), "warning": x.warning or None}
        for x in found.changes
    ]
    if output.wants_json():
        skipped = [line for line, _words in read.skipped]
        return report({"imported": not preview, "people": listed, "skipped_lines": skipped}, [])
    if rows := [
        (x.person.number, x.person.name, post_name(x.person.post), f"{changed(x)} {x.warning}".strip())
        for x in found.changes
        if x.kind != "same" or x.warning
    ]:
        output.print_table(rows)
    for line, words in read.skipped:
        click.echo(_("Line {line} names nobody: {words}").format(line=line, words=words))
    if read.unused:
        click.echo(_("Columns that are not read: {names}.").format(names=", ".join(read.unused)))
    click.echo(f"{_('Nothing is saved.') if preview else _('The roster is imported.')} {summary(found)}")
    return output.EXIT_DONE
