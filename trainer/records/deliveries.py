"""What paired PCs have delivered to this office. The receipt and the attempt are one transaction."""

import json
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from typing import Any, Literal

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.text import Text
from trainer.exams.refusal import RefusedError
from trainer.exams.tickets import Task
from trainer.records import attempts, clock, people
from trainer.records.database import first, records, transaction
from trainer.records.exam_row import ExamRow, unfinished
from trainer.records.exams import Exam
from trainer.records.sittings import Stage
from trainer.scenario.debrief import Debrief

# `late`: stored among the person's attempts, but its sitting could no longer take it.
Verdict = Literal["stored", "late", "refused"]
SHOWN_AFTER_DUE = timedelta(days=30)


@dataclass(frozen=True)
class Delivery:
    id: str
    computer: int
    person: str
    lesson: str


@dataclass(frozen=True)
class IssuedDrive:
    """`lesson` is JSON: all that the run is made of, as it was when the run began."""

    exam: Exam
    position: int
    lesson: str


@dataclass(frozen=True)
class Trouble:
    at: datetime
    computer: str
    person: str
    name: str | None
    lesson: str
    verdict: Verdict
    reason: Text | None


def is_stored(delivery: str) -> bool:
    with records() as db:
        return _is_stored(db, delivery)


def store(delivery: Delivery, debrief: Debrief, finished_at: datetime, verdict: Verdict = "stored") -> None:
    """A second call stores nothing. A PC's clock may be ahead, so no attempt is dated in the future."""
    moment = min(finished_at, clock.now()).astimezone(UTC).isoformat()
    with transaction() as db:
        if not _is_stored(db, delivery.id):
            row = attempts.as_row(debrief, people.known(db, delivery.person).number)
            db.table("attempts").insert(row | {"id": delivery.id, "finished_at": moment})
            _note(db, delivery, verdict)


def store_drive(delivery: Delivery, drive: IssuedDrive, debrief: Debrief, finished_at: datetime) -> None:
    with suppress(RefusedError):
        _Receiving(drive.exam.sitting, drive.exam.person, delivery).end_drive(drive.position, debrief)
        return
    store(delivery, debrief, finished_at, "late")


def refuse(delivery: Delivery, reason: Text) -> None:
    with transaction() as db:
        if not _is_stored(db, delivery.id):
            _note(db, delivery, "refused", reason)


def troubles(limit: int = 50) -> list[Trouble]:
    """The latest deliveries that were refused or late."""
    query = """select at, computers.name, person, people.name, lesson, verdict, reason from deliveries
               join computers on computers.id = computer left join people on number = person
               where verdict != 'stored' order by at desc limit ?"""
    with records() as db:
        return [
            Trouble(
                datetime.fromisoformat(at),
                pc,
                person,
                name,
                lesson,
                verdict,
                why and Text.model_validate_json(why),
            )
            for at, pc, person, name, lesson, verdict, why in db.execute(query, [limit])
        ]


def issue(drive: str, computer: int, exam: Exam, position: int, describe: Callable[[Task], str]) -> str:
    """Start a lesson of the practical part on a PC. `drive` is the PC's name for this one start.

    A PC that never heard the answer asks again under the same name. Any other start is refused.
    """
    with transaction() as db:
        rows = unfinished(db, "sitting = ? and person = ? and stage = 'practical'", exam.sitting, exam.person)
        if not rows or not 0 <= position < len(rows[0].practical):
            raise RefusedError(_("The ticket has no such item."))
        row, driven = rows[0], rows[0].practical[position]
        earlier = _issued(db, drive, computer)
        if earlier and (earlier.exam, earlier.position) == (exam, position) and not _is_stored(db, drive):
            return earlier.lesson
        if driven.started or first(db, "select 1 from issued_drives where id = ?", drive):
            raise RefusedError(_("This lesson has been started, and cannot be driven again."))
        lesson = describe(driven.task)
        values = [drive, computer, exam.sitting, exam.person, position, lesson]
        db.execute("insert into issued_drives values (?, ?, ?, ?, ?, ?)", values)
        row.practical[position] = driven.model_copy(update={"started": True})
        row.store(db)
    return lesson


def issued(drive: str, computer: int | None = None) -> IssuedDrive | None:
    """A PC that was paired again has a new id, and still delivers what it drove."""
    with records() as db:
        return _issued(db, drive, computer)


def assignments() -> list[dict[str, Any]]:
    """For paired PCs: those that have begun and are not long past, each with the people whom it binds."""
    query = """select title, lessons, note, due, iif(person is null,
                   (select json_group_array(person) from members where team = assignments.team),
                   json_array(person)) as people
               from assignments where starts <= ? and due >= ? order by due, id"""
    today = clock.now().date()
    with records() as db:
        rows = list(db.query(query, [today.isoformat(), (today - SHOWN_AFTER_DUE).isoformat()]))
    return [row | {key: json.loads(row[key]) for key in ("lessons", "people")} for row in rows]


def in_practical(person: str) -> Exam | None:
    """A person sits one exam at a time."""
    with records() as db:
        rows = unfinished(db, "person = ? and stage = 'practical'", person)
    return Exam(rows[0].sitting, person) if rows else None


@dataclass(frozen=True)
class _Receiving(Exam):
    """An exam whose change carries a receipt with it."""

    delivery: Delivery

    @contextmanager
    def _at(self, *stages: Stage) -> Iterator[tuple[Database, ExamRow]]:
        with super()._at(*stages) as (db, row):
            yield db, row
            _note(db, self.delivery, "stored")


def _issued(db: Database, drive: str, computer: int | None) -> IssuedDrive | None:
    row = first(
        db, "select * from issued_drives where id = ? and computer = coalesce(?, computer)", drive, computer
    )
    return IssuedDrive(Exam(row["sitting"], row["person"]), row["position"], row["lesson"]) if row else None


def _is_stored(db: Database, delivery: str) -> bool:
    query = """select 1 from deliveries where id = ?1 and verdict != 'refused'
               union all select 1 from attempts where id = ?1"""
    return first(db, query, delivery) is not None


def _note(db: Database, delivery: Delivery, verdict: Verdict, reason: Text | None = None) -> None:
    about = [delivery.id, delivery.computer, delivery.person, delivery.lesson, clock.now().isoformat()]
    why = reason and reason.model_dump_json()
    db.execute("replace into deliveries values (?, ?, ?, ?, ?, ?, ?)", [*about, verdict, why])
