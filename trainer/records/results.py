"""Results. None is ever changed: annulling one adds a row to the chain."""

import json
from collections import Counter
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache
from typing import Any

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.text import Text
from trainer.exams.outcome import Outcome, next_dates
from trainer.exams.refusal import RefusedError
from trainer.records import chain, clock
from trainer.records.database import first, records, transaction
from trainer.records.instructors import acting
from trainer.records.typed import required, tidy

# The plus keeps SQLite off the unique index of `annuls`, which it takes for selective though most are null.
STANDING = "+annuls is null and not exists (select 1 from chain later where later.annuls = chain.id)"


@dataclass(frozen=True)
class Annulment:
    by: str
    at: datetime
    reason: str


@dataclass(frozen=True)
class Result:
    """A line of a history. `outcome(result.id)` has the questions and answers."""

    id: int
    at: datetime
    person: str
    sitting: int
    profile: str
    post: str
    plan: str
    title: Text
    passed: bool
    right: int
    asked: int
    retake_from: date | None
    next_by: date | None
    hash: str
    annulment: Annulment | None


def history(person: str) -> list[Result]:
    """Newest first, annulled ones included."""
    with records() as db:
        return select(db, "chain.person = ?", tidy(person))


def of_sitting(sitting: int) -> list[Result]:
    with records() as db:
        return select(db, "chain.sitting = ?", sitting)


def find(result: int) -> Result:
    with records() as db:
        return _known(db, result)


def outcome(result: int) -> Outcome:
    """It holds the key. A result that does not match its hash is refused, so it reaches no protocol."""
    with records() as db:
        _known(db, result)
        query = "select * from chain left join outcomes on result = id where id = ? or annuls = ? order by id"
        rows = list(db.query(query, [result, result]))
    if not all(chain.is_sealed(row) and chain.has_its_body(row) for row in rows):
        message = _("Result {number} does not match its hash. Run «metro-trainer records verify».")
        raise RefusedError(message.format(number=result))
    return Outcome.model_validate_json(rows[0]["outcome"])


def annul(result: int, reason: str, by: str) -> None:
    """The result stays in the history, and counts for nothing: neither as a pass nor toward a retake."""
    reason = required(reason, _("Reason"), 500)
    with transaction() as db:
        by = acting(db, by)
        if _known(db, result).annulment:
            raise RefusedError(_("Result {number} is already annulled.").format(number=result))
        about = "person, sitting, profile, post, plan, title, passed, correct, asked"
        row = first(db, f"select {about} from chain where id = ?", result) or {}
        chain.append(
            db, row | {"at": clock.now().isoformat(), "annuls": result, "instructor": by, "reason": reason}
        )


def question_tally(profile: str, latest: int = 2000) -> dict[str, tuple[int, int]]:
    """For each question's id, how often it was asked and how often missed, in the latest standing results."""
    query = f"""select marks from chain join outcomes on result = id
                where profile = ? and {STANDING} order by id desc limit ?"""
    with records() as db:
        marks = [mark for row in db.query(query, [profile, latest]) for mark in json.loads(row["marks"])]
    missed = Counter(name for name, _clause, right in marks if not right)
    return {name: (asked, missed[name]) for name, asked in Counter(mark[0] for mark in marks).items()}


def record(db: Database, finished: Outcome) -> int:
    """For `exams`, inside its transaction."""
    spec, body = finished.plan.spec, finished.model_dump_json(exclude_none=True)
    marks = json.dumps([(each.asked.id, each.asked.clause, each.right) for each in finished.questions])
    retake_from, next_by = next_dates(spec.local, finished.passed, finished.finished_at.date())
    result = chain.append(
        db,
        {
            "at": finished.finished_at.isoformat(),
            "person": finished.person,
            "sitting": finished.sitting,
            "profile": spec.profile,
            "post": spec.post,
            "plan": finished.plan.id,
            "title": spec.title.model_dump_json(),
            "passed": int(finished.passed),
            "correct": finished.right,
            "asked": len(finished.questions),
            "retake_from": retake_from and retake_from.isoformat(),
            "next_by": next_by and next_by.isoformat(),
            "body_digest": chain.digest(marks, body),
        },
    )
    db.execute("insert into outcomes values (?, ?, ?)", [result, marks, body])
    return result


def select(db: Database, condition: str, *values: object) -> list[Result]:
    """For the other records. Newest first, by the chain's order, which no clock can upset."""
    query = f"""select chain.*, later.instructor as annulled_by, later.at as annulled_at, later.reason as why
                from chain left join chain later on later.annuls = chain.id
                where +chain.annuls is null and {condition} order by chain.id desc"""
    try:
        return [_result(row) for row in db.query(query, values)]
    except (ValueError, TypeError):
        raise RefusedError(_("A result is damaged. Run «metro-trainer records verify».")) from None


def _known(db: Database, result: int) -> Result:
    if found := select(db, "chain.id = ?", result):
        return found[0]
    raise RefusedError(_("There is no result {number}.").format(number=result))


@lru_cache(maxsize=64)
def _title(stored: str) -> Text:
    return Text.model_validate_json(stored)


def _result(row: dict[str, Any]) -> Result:
    annulled = row["annulled_at"]
    return Result(
        id=row["id"],
        at=datetime.fromisoformat(row["at"]),
        person=row["person"],
        sitting=row["sitting"],
        profile=row["profile"],
        post=row["post"],
        plan=row["plan"],
        title=_title(row["title"]),
        passed=bool(row["passed"]),
        right=row["correct"],
        asked=row["asked"],
        retake_from=row["retake_from"] and date.fromisoformat(row["retake_from"]),
        next_by=row["next_by"] and date.fromisoformat(row["next_by"]),
        hash=row["hash"],
        annulment=annulled and Annulment(row["annulled_by"], datetime.fromisoformat(annulled), row["why"]),
    )
