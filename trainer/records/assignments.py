"""Lessons that a group or a person has to pass between two days, and how far each has got.

A lesson is fulfilled by a passed attempt from the first day on, unless that was resumed from a replay.
"""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Literal

from sqlite_utils import Database

from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.records import clock, people, teams
from trainer.records.database import records, transaction
from trainer.records.instructors import acting
from trainer.records.people import Person
from trainer.records.typed import paragraphs, required
from trainer.scenario.headings import lesson_files

State = Literal["overdue", "open", "coming", "late", "done"]


@dataclass(frozen=True)
class Terms:
    """Both days are included."""

    title: str
    lessons: tuple[str, ...]
    starts: date
    due: date
    note: str = ""


@dataclass(frozen=True)
class Assignment:
    """It has a `team` or a `person`; `whom` is the name of either."""

    id: int
    terms: Terms
    team: int | None
    person: str | None
    whom: str
    given_by: str


@dataclass(frozen=True)
class Try:
    attempt: str
    day: date
    score: int
    passed: bool


@dataclass(frozen=True)
class Progress:
    """`tries` has, for each lesson that was tried, the first pass or else the latest failure."""

    terms: Terms
    tries: Mapping[str, Try]

    @property
    def left(self) -> list[str]:
        return [each for each in self.terms.lessons if not (each in self.tries and self.tries[each].passed)]

    @property
    def passed(self) -> int:
        return len(self.terms.lessons) - len(self.left)

    @property
    def state(self) -> State:
        if not self.left:
            return "late" if any(each.day > self.terms.due for each in self.tries.values()) else "done"
        today = clock.now().date()
        return "coming" if today < self.terms.starts else "overdue" if today > self.terms.due else "open"


def give(terms: Terms, by: str, team: int | None = None, person: str | None = None) -> int:
    if (team is None) == (person is None):
        raise RefusedError(_("Choose a group or one person."))
    columns = _columns(terms, ())
    with transaction() as db:
        whom = [
            None if team is None else teams.known(db, team).id,
            None if person is None else people.known(db, person).number,
        ]
        added = db.execute(
            """insert into assignments (title, lessons, starts, due, note, team, person, given_by, given_at)
               values (?, ?, ?, ?, ?, ?, ?, ?, ?)""",
            [*columns, *whom, acting(db, by), clock.now().isoformat()],
        )
        return added.lastrowid or 0


def change(assignment: int, terms: Terms, by: str) -> None:
    columns = _columns(terms, find(assignment).terms.lessons)
    with transaction() as db:
        acting(db, by)
        db.execute(
            "update assignments set title = ?, lessons = ?, starts = ?, due = ?, note = ? where id = ?",
            [*columns, assignment],
        )


def withdraw(assignment: int, by: str) -> None:
    with transaction() as db:
        acting(db, by)
        db.execute("delete from assignments where id = ?", [assignment])


def find(assignment: int) -> Assignment:
    with records() as db:
        if found := _select(db, "assignments.id = ?", assignment):
            return found[0]
    raise RefusedError(_("There is no such assignment."))


def listed(team: int | None = None) -> list[Assignment]:
    """The latest last day first."""
    with records() as db:
        return _select(db, "?1 is null or team = ?1", team)


def assignees(assignment: Assignment) -> list[Person]:
    """Whoever is in the group today, and active."""
    return teams.members(assignment.team) if assignment.team else [people.find(assignment.person or "")]


def roll(assignment: Assignment) -> list[tuple[Person, Progress]]:
    everyone = assignees(assignment)
    with records() as db:
        return [(each, _progress(db, assignment.terms, each.number)) for each in everyone]


def of_person(number: str) -> list[tuple[Assignment, Progress]]:
    """The unfinished first, by their last day; then the finished, the latest first."""
    with records() as db:
        theirs = _select(db, "person = ?1 or team in (select team from members where person = ?1)", number)
        found = [(each, _progress(db, each.terms, number)) for each in theirs]
    return [each for each in reversed(found) if each[1].left] + [each for each in found if not each[1].left]


def progress(terms: Terms, number: str) -> Progress:
    with records() as db:
        return _progress(db, terms, number)


def _progress(db: Database, terms: Terms, number: str) -> Progress:
    query = """select lesson, id, finished_at, score, passed from attempts
               where person = ? and finished_at >= ? and lesson in (select value from json_each(?))
               and resumed is not 1 order by finished_at"""
    tries: dict[str, Try] = {}
    values = [number, clock.start_of(terms.starts), json.dumps(terms.lessons)]
    for lesson, attempt, at, score, passed in db.execute(query, values):
        if not (lesson in tries and tries[lesson].passed):
            tries[lesson] = Try(attempt, datetime.fromisoformat(at).astimezone().date(), score, bool(passed))
    return Progress(terms, tries)


def _columns(terms: Terms, had: Iterable[str]) -> Sequence[str]:
    """A lesson that it `had` may stay, although its file is gone."""
    title, known = required(terms.title, _("Title")), {*lesson_files(), *had}
    if not terms.lessons:
        raise RefusedError(_("Tick at least one lesson."))
    if unknown := [each for each in terms.lessons if each not in known]:
        raise RefusedError(f"{unknown[0]}: {_('There is no such lesson.')}")
    if terms.due < terms.starts:
        raise RefusedError(_("The last day is before the first."))
    lessons = json.dumps(list(dict.fromkeys(terms.lessons)))
    return title, lessons, terms.starts.isoformat(), terms.due.isoformat(), paragraphs(terms.note, _("Note"))


def _select(db: Database, condition: str, *values: object) -> list[Assignment]:
    query = f"""select assignments.id, title, lessons, starts, due, note,
                team, person, coalesce(teams.name, people.name), given_by
                from assignments left join teams on teams.id = team left join people on number = person
                where {condition} order by due desc, assignments.id desc"""
    day = date.fromisoformat
    return [
        Assignment(id_, Terms(title, tuple(json.loads(lessons)), day(starts), day(due), note), *whose)
        for id_, title, lessons, starts, due, note, *whose in db.execute(query, values)
    ]
