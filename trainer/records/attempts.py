"""Saving attempts, and opening their debriefs again."""

import json
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any
from uuid import uuid4

from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.content.text import Text
from trainer.records import clock, waiting
from trainer.records.database import database_path, records, transaction
from trainer.scenario.debrief import Debrief, Mode

ENTRY_COLUMNS = "id, finished_at, lesson, title, profile, score, passed, mode, person, resumed"


@dataclass(frozen=True)
class Entry:
    id: str
    finished_at: datetime
    lesson: str
    title: Text
    profile: str
    score: int
    passed: bool
    mode: Mode = "practice"
    person: str | None = None
    # Taken up in the middle of another run. It passes no lesson.
    resumed: bool = False


def as_row(debrief: Debrief, person: str | None) -> dict[str, Any]:
    return {
        "id": uuid4().hex,
        "finished_at": clock.now().astimezone(UTC).isoformat(),
        "lesson": debrief.lesson,
        "title": debrief.title.model_dump_json(),
        "profile": debrief.profile,
        "seed": str(debrief.seed),
        "score": debrief.score,
        "passed": debrief.passed,
        "debrief": debrief.model_dump_json(),
        "person": person,
        "mode": debrief.mode,
        "resumed": debrief.aided,
    }


def save(debrief: Debrief, person: str | None = None) -> str:
    """`person` is a personnel number.

    If the database refuses, the attempt waits in a file of its own and is taken in later.
    """
    row = as_row(debrief, person)
    try:
        with records() as db:
            db.table("attempts").insert(row)
    except InputError as error:
        raise InputError(*error.problems, waiting.keep(row)) from None
    return str(row["id"])


def add_model_trace(attempt: str, debrief: Debrief) -> None:
    """The model's run takes a while, and the attempt is saved before it. An exam's record is left alone."""
    query = """update attempts set debrief = json_set(debrief, '$.model_trace', json(?))
               where id = ? and mode is not 'exam' and json_valid(debrief)"""
    with transaction() as db:
        db.execute(query, [json.dumps(debrief.model_trace), attempt])


def history(person: str | None = None) -> list[Entry]:
    """One person's attempts, or else everyone's. Newest first."""
    waiting.take_in()
    with records() as db:
        whose, values = (None, []) if person is None else ("person = ?", [person])
        rows = db.table("attempts").rows_where(
            whose, values, select=ENTRY_COLUMNS, order_by="finished_at desc"
        )
        return [as_entry(row) for row in rows]


def as_entry(row: dict[str, Any]) -> Entry:
    return Entry(
        row["id"],
        datetime.fromisoformat(row["finished_at"]).astimezone(),
        row["lesson"],
        Text.model_validate_json(row["title"]),
        row["profile"],
        row["score"],
        bool(row["passed"]),
        row["mode"] or "practice",
        row["person"],
        bool(row["resumed"]),
    )


def reopen(attempt: str) -> Debrief:
    with records() as db:
        rows = list(db.table("attempts").rows_where("id = ?", [attempt], select="debrief"))
    try:
        return Debrief.model_validate_json(rows[0]["debrief"])
    except (IndexError, ValueError):
        message = _("The record of this attempt is missing or damaged.")
        raise InputError(Problem(str(database_path()), None, message)) from None
