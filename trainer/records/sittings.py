"""Sittings: an instructor opens one for named people, who may each sit it once."""

import json
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache
from typing import Any, Literal

from sqlite_utils import Database

from trainer.content.language import _
from trainer.exams.plans import Plan, post_name
from trainer.exams.refusal import RefusedError
from trainer.exams.tickets import shortages
from trainer.records import approvals, clock, people, results
from trainer.records.database import first, records, transaction
from trainer.records.instructors import acting
from trainer.records.people import Person
from trainer.records.results import STANDING, Result
from trainer.records.typed import required, tidy

Stage = Literal["waiting", "theory", "practical", "finished"]
LARGEST_COMMISSION = 12


@dataclass(frozen=True)
class Sitting:
    """`plan` is as it was when the sitting opened. The first of the commission is its chair."""

    id: int
    plan: Plan
    commission: tuple[str, ...]
    opened_by: str
    opened_at: datetime
    closed_at: datetime | None


@dataclass(frozen=True)
class Candidate:
    """`not_before` is set while the retake rule keeps them from starting."""

    person: Person
    stage: Stage
    result: Result | None
    not_before: date | None


def open_sitting(plan: Plan, numbers: Iterable[str], commission: Iterable[str], by: str) -> Sitting:
    """Refused if the bank cannot fill the plan, or if someone is inactive or holds another post."""
    members = [required(each, _("Commission")) for each in commission if tidy(each)]
    if not 1 <= len(members) <= LARGEST_COMMISSION:
        raise RefusedError(_("Name the commission: from 1 to {n} people.").format(n=LARGEST_COMMISSION))
    if not (numbers := list(numbers)):
        raise RefusedError(_("Name at least one person to be examined."))
    if faults := shortages(plan.spec, approvals.bank(plan.spec.profile)):
        raise RefusedError("\n".join(message for _location, message in faults))
    with transaction() as db:
        row = [plan.model_dump_json(), json.dumps(members), acting(db, by), clock.now().isoformat()]
        added = db.execute(
            "insert into sittings (plan, commission, opened_by, opened_at) values (?, ?, ?, ?)", row
        )
        sitting = known(db, added.lastrowid or 0)
        _admit(db, sitting, numbers)
    return sitting


def admit(sitting: int, numbers: Iterable[str], by: str) -> None:
    """Add latecomers."""
    with transaction() as db:
        acting(db, by)
        _admit(db, still_open(db, sitting), numbers)


def find(sitting: int) -> Sitting:
    with records() as db:
        return known(db, sitting)


def listed(closed_too: bool = False, limit: int = -1, offset: int = 0) -> list[Sitting]:
    """Newest first."""
    query = "select * from sittings where closed_at is null or ? order by id desc limit ? offset ?"
    with records() as db:
        return [_sitting(row) for row in db.query(query, [closed_too, limit, offset])]


def count() -> int:
    with records() as db:
        return db.table("sittings").count


def tallies(listed: Iterable[Sitting]) -> dict[int, tuple[int, int]]:
    """By sitting: how many it names, and how many of them have a pass that stands."""
    query = f"""select (select count(*) from candidates where sitting = ?1),
                (select count(*) from chain where sitting = ?1 and passed and {STANDING})"""
    with records() as db:
        return {each.id: db.execute(query, [each.id]).fetchall()[0] for each in listed}


def open_to(number: str) -> list[Sitting]:
    """The open sittings that name this person and that they have not finished."""
    query = """select sittings.* from candidates join sittings on sittings.id = candidates.sitting
               left join exams using (sitting, person)
               where person = ? and closed_at is null and stage is not 'finished' order by sittings.id"""
    with records() as db:
        return [_sitting(row) for row in db.query(query, [tidy(number)])]


def roll(sitting: int) -> list[Candidate]:
    """Everyone whom the sitting names, by name, and how far each has got."""
    query = """select people.*, stage from candidates join people on number = person
               left join exams using (sitting, person) where sitting = ?"""
    with records() as db:
        plan, rows = known(db, sitting).plan, list(db.query(query, [sitting]))
        stages: dict[str, Stage] = {row["number"]: row["stage"] or "waiting" for row in rows}
        finished = {each.person: each for each in results.select(db, "chain.sitting = ?", sitting)}
        return [
            Candidate(
                each,
                stages[each.number],
                finished.get(each.number),
                not_before(db, each.number, plan) if stages[each.number] == "waiting" else None,
            )
            for each in people.by_name(rows)
        ]


def known(db: Database, sitting: int) -> Sitting:
    if row := first(db, "select * from sittings where id = ?", sitting):
        return _sitting(row)
    raise RefusedError(_("There is no sitting {number}.").format(number=sitting))


def still_open(db: Database, sitting: int) -> Sitting:
    if (found := known(db, sitting)).closed_at:
        raise RefusedError(_("Sitting {number} is closed.").format(number=sitting))
    return found


def not_before(db: Database, number: str, plan: Plan) -> date | None:
    query = (
        f"select retake_from from chain where person = ? and plan = ? and {STANDING} order by id desc limit 1"
    )
    row = first(db, query, number, plan.id)
    day = date.fromisoformat(row["retake_from"]) if row and row["retake_from"] else date.min
    return day if day > clock.now().date() else None


def _admit(db: Database, sitting: Sitting, numbers: Iterable[str]) -> None:
    for person in (people.known(db, number) for number in numbers):
        if not person.active:
            raise RefusedError(_("{name} is inactive.").format(name=person.name))
        if person.post != sitting.plan.spec.post:
            message = _("{name} holds the post «{held}», and this exam is for the post «{post}».")
            posts = {"held": post_name(person.post), "post": post_name(sitting.plan.spec.post)}
            raise RefusedError(message.format(name=person.name, **posts))
        db.execute("insert or ignore into candidates values (?, ?)", [sitting.id, person.number])


@lru_cache(maxsize=64)
def _plan(stored: str) -> Plan:
    return Plan.model_validate_json(stored)


def _sitting(row: dict[str, Any]) -> Sitting:
    return Sitting(
        row["id"],
        _plan(row["plan"]),
        tuple(json.loads(row["commission"])),
        row["opened_by"],
        datetime.fromisoformat(row["opened_at"]),
        row["closed_at"] and datetime.fromisoformat(row["closed_at"]),
    )
