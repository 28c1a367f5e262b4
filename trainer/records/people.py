"""The people who are trained and examined. Nobody is deleted, only made inactive.

A personnel number is text, and names a person for good: «007» and «7» are two people.
"""

import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.names import match, suggestion
from trainer.exams.question_file import POSTS
from trainer.exams.refusal import RefusedError
from trainer.records import clock, credentials, settings
from trainer.records.database import first, records, transaction
from trainer.records.instructors import acting
from trainer.records.typed import alphabetical, required, tidy

_PRACTISING = "practising"


@dataclass(frozen=True)
class Person:
    """Someone without a PIN can practise, and cannot sign in to an exam."""

    number: str
    name: str
    post: str
    active: bool = True
    has_pin: bool = False


def everyone(inactive_too: bool = False) -> list[Person]:
    """By name, in Ukrainian order."""
    with records() as db:
        return by_name(db.query("select * from people where active or ?", [inactive_too]))


def find(number: str) -> Person:
    with records() as db:
        return known(db, number)


def names(numbers: Iterable[str] | None = None) -> dict[str, str]:
    """By personnel number; with no `numbers`, everyone's."""
    query = "select number, name from people where ?1 is null or number in (select value from json_each(?1))"
    with records() as db:
        return dict(db.execute(query, [None if numbers is None else json.dumps(list(numbers))]).fetchall())


def add(number: str, name: str, post: str, by: str, pin: str | None = None) -> Person:
    """A number that is taken, even by someone inactive, is refused."""
    person, stored = checked(Person(number, name, post)), None if pin is None else _hashed(pin)
    with transaction() as db:
        acting(db, by)
        if taken := first(db, "select name from people where number = ?", person.number):
            message = _("The personnel number {number} belongs to {name}.")
            raise RefusedError(message.format(number=person.number, name=taken["name"]))
        put(db, person)
        db.execute("update people set pin = ? where number = ?", [stored, person.number])
        return known(db, person.number)


def save(roster: Iterable[Person], by: str) -> None:
    """Add the new, and change the name, post and activity of the known: all or nothing. PINs are kept."""
    listed = [checked(person) for person in roster]
    with transaction() as db:
        acting(db, by)
        for person in listed:
            put(db, person)


def checked(person: Person) -> Person:
    """The person as they would be stored, or a refusal. It stores nothing, so it serves a preview."""
    if (post := match(person.post, POSTS)) is None:
        unknown = _("Unknown value «{value}».").format(value=tidy(person.post))
        raise RefusedError(f"{unknown} {suggestion(person.post, POSTS)}")
    number = required(person.number, _("Personnel number"), 30)
    return Person(number, required(person.name, _("Name")), post, person.active, person.has_pin)


def set_pin(number: str, pin: str, by: str) -> None:
    """This also ends a wait that wrong tries have brought on."""
    set_pins({number: pin}, by)


def set_pins(pins: Mapping[str, str], by: str) -> None:
    """By personnel number: all or none."""
    stored = {number: _hashed(pin) for number, pin in pins.items()}
    with transaction() as db:
        acting(db, by)
        for number, hashed in stored.items():
            db.execute("update people set pin = ? where number = ?", [hashed, known(db, number).number])
    for number in pins:
        credentials.forgive(_account(number))


def sign_in(number: str, pin: str) -> Person:
    with records() as db:
        row = first(db, "select * from people where number = ? and active", tidy(number))
    if not credentials.is_right(_account(number), pin.strip(), row["pin"] if row else None) or not row:
        raise RefusedError(_("The personnel number or the PIN is wrong."))
    return _person(row)


def practising() -> Person | None:
    """Whose practice this PC records. It takes no PIN, so it proves nothing."""
    number = settings.setting(_PRACTISING)
    with records() as db:
        row = first(db, "select * from people where number = ? and active", number)
    return _person(row) if row else None


def set_practising(number: str | None) -> None:
    settings.remember(_PRACTISING, "" if number is None else find(number).number)


def known(db: Database, number: str) -> Person:
    if row := first(db, "select * from people where number = ?", tidy(number)):
        return _person(row)
    raise RefusedError(_("Nobody has the personnel number «{number}».").format(number=tidy(number)))


def by_name(rows: Iterable[dict[str, Any]]) -> list[Person]:
    return sorted(map(_person, rows), key=lambda person: (alphabetical(person.name), person.number))


def _person(row: dict[str, Any]) -> Person:
    return Person(row["number"], row["name"], row["post"], bool(row["active"]), row["pin"] is not None)


def put(db: Database, person: Person) -> None:
    db.execute(
        """insert into people (number, name, post, active, added_at) values (?, ?, ?, ?, ?)
           on conflict (number) do update
           set name = excluded.name, post = excluded.post, active = excluded.active""",
        [person.number, person.name, person.post, person.active, clock.now().isoformat()],
    )


def _account(number: str) -> str:
    return f"person {tidy(number)}"


def _hashed(pin: str) -> str:
    if not re.fullmatch(r"[0-9]{4,12}", pin.strip()):
        raise RefusedError(_("A PIN is 4 to 12 digits."))
    return credentials.hashed(pin.strip())
