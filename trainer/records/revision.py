"""Revision between exams: a card for each clause, scheduled by FSRS.

`person` is a personnel number, or None for whoever practises on this PC without a name.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from random import Random
from typing import Any, Literal

from sqlite_utils import Database

from trainer.books.profile import DEFAULT_PROFILE
from trainer.exams.asked import Asked, ask
from trainer.exams.bank import Question
from trainer.records import approvals, clock, exams, people
from trainer.records.database import first, records, transaction
from trainer.records.results import STANDING

Cause = Literal["broken", "missed", "due", "new"]
_URGENCY: tuple[Cause, ...] = ("broken", "missed", "due")
ROUND = 15


@dataclass(frozen=True)
class Item:
    """Why it comes up: `broken` in the simulator, `missed` in an exam, `due` again, or `new`."""

    asked: Asked
    cause: Cause


def next_round(
    person: str | None, profile: str = DEFAULT_PROFILE, size: int = ROUND, random: Random | None = None
) -> list[Item]:
    """What is due, the most urgent first, then clauses not yet met, the critical first.

    The questions are those of the person's post; with no name, the driver's.
    """
    exams.refuse_during_exam(person)
    random, post = random or Random(), people.find(person).post if person else "driver"
    in_use = approvals.bank(profile).in_use()
    anyones: dict[str, list[Question]] = defaultdict(list)
    for question in in_use:
        anyones[question.spec.clause].append(question)
    own = {clause: [each for each in found if post in each.spec.posts] for clause, found in anyones.items()}
    with transaction() as db:
        _feed(db, person, profile)
        query = "select * from cards where person = ? and profile = ? order by due"
        cards = {row["clause"]: row for row in db.query(query, [person or "", profile])}
    now = clock.read().wall
    due = [row for clause, row in cards.items() if row["due"] <= now and clause in anyones]
    items = []
    for row in sorted(due, key=lambda row: _URGENCY.index(row["cause"]))[:size]:
        questions = own[row["clause"]] or anyones[row["clause"]]
        others = [each for each in questions if each.id != row["last_question"]]
        items.append(Item(ask(random.choice(others or questions), random), row["cause"]))
    new = [random.choice(found) for clause, found in own.items() if found and clause not in cards]
    random.shuffle(new)
    new.sort(key=lambda question: not question.spec.critical)
    return items + [Item(ask(each, random), "new") for each in new[: size - len(items)]]


def record(person: str | None, asked: Asked, right: bool, profile: str = DEFAULT_PROFILE) -> datetime:
    """Returns when the clause comes up again."""
    exams.refuse_during_exam(person)
    with transaction() as db:
        return _review(db, (person or "", profile, asked.clause), right, clock.now(), "due", asked.id)


def next_due(person: str | None, profile: str = DEFAULT_PROFILE) -> datetime | None:
    """The first moment after now at which something comes up."""
    query = "select min(due) from cards where person = ? and profile = ? and due > ?"
    with records() as db:
        [due] = db.execute(query, [person or "", profile, clock.read().wall]).fetchone()
    return None if due is None else datetime.fromtimestamp(due, UTC).astimezone()


def _feed(db: Database, person: str | None, profile: str) -> None:
    """Each attempt and result is taken in once, when revision is next opened."""
    lapses = sorted([*_broken(db, person, profile), *_missed(db, person, profile)], key=lambda each: each[0])
    for at, source, cause, clauses in lapses:
        for clause in clauses:
            _review(db, (person or "", profile, clause), False, min(at, clock.now()), cause)
        db.execute("insert into cards_fed values (?, ?)", [person or "", source])


_Lapses = Iterator[tuple[datetime, str, Cause, set[str]]]
_NOT_FED = "not in (select source from cards_fed where cards_fed.person = ?)"


def _broken(db: Database, person: str | None, profile: str) -> _Lapses:
    query = f"""select id, finished_at, json_extract(debrief, '$.findings') as findings from attempts
                where person is ? and profile = ? and id {_NOT_FED} and json_valid(debrief)"""
    for row in db.query(query, [person, profile, person or ""]):
        clauses = {each["clause"] for each in json.loads(row["findings"] or "[]")}
        yield datetime.fromisoformat(row["finished_at"]), row["id"], "broken", clauses


def _missed(db: Database, person: str | None, profile: str) -> _Lapses:
    query = f"""select at, hash, marks from chain join outcomes on result = id
                where person = ? and profile = ? and hash {_NOT_FED} and {STANDING}"""
    for row in db.query(query, [person, profile, person]):
        clauses = {clause for _name, clause, right in json.loads(row["marks"]) if not right}
        yield datetime.fromisoformat(row["at"]), row["hash"], "missed", clauses


def _review(
    db: Database,
    key: tuple[str, str, str],
    right: bool,
    at: datetime,
    cause: Cause,
    question: str | None = None,
) -> datetime:
    from fsrs import Card, Rating, Scheduler

    row: dict[str, Any] = (
        first(db, "select * from cards where (person, profile, clause) = (?, ?, ?)", *key) or {}
    )
    card = Card.from_json(row["card"]) if row else Card(card_id=0)
    # With no steps of minutes, a first right answer puts a clause days away.
    scheduler = Scheduler(learning_steps=(), relearning_steps=(), maximum_interval=365)
    moment = max(at, card.last_review or at).astimezone(UTC)
    card, _log = scheduler.review_card(card, Rating.Good if right else Rating.Again, moment)
    due = card.due if cause == "due" else at
    values = [*key, card.to_json(), due.timestamp(), cause, question or row.get("last_question")]
    db.execute("replace into cards values (?, ?, ?, ?, ?, ?, ?)", values)
    return due.astimezone()
