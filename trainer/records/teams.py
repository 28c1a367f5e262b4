"""Groups of people, such as a crew or a class. A person may be in several."""

from collections.abc import Iterable
from dataclasses import dataclass

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.names import fold
from trainer.exams.refusal import RefusedError
from trainer.records import people
from trainer.records.database import first, records, transaction
from trainer.records.instructors import acting
from trainer.records.people import Person
from trainer.records.typed import alphabetical, required

LONGEST_NAME = 100


@dataclass(frozen=True)
class Team:
    """`size` counts its active members."""

    id: int
    name: str
    size: int


def listed() -> list[Team]:
    with records() as db:
        return _select(db, "true")


def of_person(number: str) -> list[Team]:
    with records() as db:
        return _select(db, "id in (select team from members where person = ?)", number)


def find(team: int) -> Team:
    with records() as db:
        return known(db, team)


def members(team: int, inactive_too: bool = False) -> list[Person]:
    query = "select people.* from members join people on number = person where team = ? and (active or ?)"
    with records() as db:
        return people.by_name(db.query(query, [team, inactive_too]))


def names_by_person() -> dict[str, list[str]]:
    with records() as db:
        return memberships(db)


def create(name: str, by: str) -> int:
    with transaction() as db:
        acting(db, by)
        return named(db, _free(db, name))


def rename(team: int, name: str, by: str) -> None:
    with transaction() as db:
        acting(db, by)
        name = _free(db, name, known(db, team).id)
        db.execute("update teams set name = ?, folded = ? where id = ?", [name, fold(name), team])


def delete(team: int, by: str) -> None:
    """Its assignments go with it. Its people and all that they did stay."""
    with transaction() as db:
        acting(db, by)
        db.execute("delete from teams where id = ?", [known(db, team).id])


def add(team: int, numbers: Iterable[str], by: str) -> None:
    _for_each("insert or ignore into members values (?, ?)", team, numbers, by)


def remove(team: int, numbers: Iterable[str], by: str) -> None:
    _for_each("delete from members where team = ? and person = ?", team, numbers, by)


def known(db: Database, team: int) -> Team:
    if found := _select(db, "id = ?", team):
        return found[0]
    raise RefusedError(_("There is no such group."))


def named(db: Database, name: str) -> int:
    """Inside a transaction: the group of this name, made if there is none."""
    if row := first(db, "select id from teams where folded = ?", fold(name)):
        return int(row["id"])
    return db.execute("insert into teams values (null, ?, ?)", [name, fold(name)]).lastrowid or 0


def memberships(db: Database) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for person, name in db.execute("select person, name from members join teams on id = team order by id"):
        found.setdefault(person, []).append(name)
    return found


def _for_each(statement: str, team: int, numbers: Iterable[str], by: str) -> None:
    if not (numbers := list(numbers)):
        raise RefusedError(_("Tick at least one person."))
    with transaction() as db:
        acting(db, by)
        known(db, team)
        for number in numbers:
            db.execute(statement, [team, people.known(db, number).number])


def _free(db: Database, name: str, apart_from: int | None = None) -> str:
    name = required(name, _("Name of the group"), LONGEST_NAME)
    if first(db, "select 1 from teams where folded = ? and id is not ?", fold(name), apart_from):
        raise RefusedError(_("There is already a group «{name}».").format(name=name))
    return name


def _select(db: Database, condition: str, *values: object) -> list[Team]:
    query = f"""select id, name, (select count(*) from members join people on number = person
                where team = id and active) from teams where {condition}"""
    return sorted((Team(*row) for row in db.execute(query, values)), key=lambda each: alphabetical(each.name))
