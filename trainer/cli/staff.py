"""The `instructors` and `people` commands."""

from dataclasses import asdict, replace

import click

from trainer.cli.office_work import by_option, done, group, new_secret, report, signed_in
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
