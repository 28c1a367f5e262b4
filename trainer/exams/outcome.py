"""A finished exam: what was asked and answered, and the verdict. This is the stored form too."""

from calendar import monthrange
from datetime import date, datetime, timedelta
from fractions import Fraction
from math import ceil
from typing import Literal

from trainer.content.text import Text
from trainer.exams.asked import Answer, Asked
from trainer.exams.plans import Local, Plan
from trainer.exams.stored import Stored
from trainer.exams.tickets import Task
from trainer.scenario.debrief import Finding


class Marked(Stored):
    asked: Asked
    answer: Answer
    right: bool


class Driven(Stored):
    """A lesson of the practical part. `attempt` opens its debrief, and is None if it was never finished."""

    task: Task
    started: bool = False
    attempt: str | None = None
    digest: str | None = None
    lesson_title: Text | None = None
    score: int = 0
    passed: bool = False
    findings: tuple[Finding, ...] = ()


class Note(Stored):
    """Something that the commission should know of.

    `resumed`: the trainee came back after `seconds` away, which were charged. `outage`: `seconds` were not
    charged. `time`: an instructor gave `seconds`. `drive`: an instructor replaced an interrupted lesson.
    `closed`: an instructor closed the sitting before the trainee had finished.
    """

    kind: Literal["resumed", "outage", "time", "drive", "closed"]
    at: datetime
    seconds: float = 0
    by: str = ""
    reason: str = ""


class Outcome(Stored):
    """The verdict is stored, so that it reads the same after the marking changes."""

    format: int = 1
    person: str
    name: str
    plan: Plan
    sitting: int
    commission: tuple[str, ...]
    started_at: datetime
    finished_at: datetime
    seconds_used: float
    questions: tuple[Marked, ...]
    needed: int
    theory_passed: bool
    practical: tuple[Driven, ...] = ()
    passed: bool
    notes: tuple[Note, ...] = ()

    @property
    def right(self) -> int:
        return sum(each.right for each in self.questions)

    @property
    def decisive_missed(self) -> int:
        return decisive_missed(self.questions)


def needed(pass_mark: float, count: int) -> int:
    """The fewest right answers that pass. In floats, 56% of 25 comes to more than 14."""
    return ceil(Fraction(str(pass_mark)) * count / 100)


def decisive_missed(questions: tuple[Marked, ...]) -> int:
    return sum(each.asked.prompt.must_be_right and not each.right for each in questions)


def theory_passed(questions: tuple[Marked, ...], pass_mark: float) -> bool:
    enough = sum(each.right for each in questions) >= needed(pass_mark, len(questions))
    return enough and not decisive_missed(questions)


def next_dates(local: Local, passed: bool, day: date) -> tuple[date | None, date | None]:
    """The first day for a retake, if one is owed; and the last day for the next exam, if there is one."""
    if not passed:
        first, last = (day + timedelta(each) for each in (local.retake.after_days, local.retake.within_days))
        return first, last if local.interval_months else None
    if not local.interval_months:
        return None, None
    year, month = divmod(day.year * 12 + day.month - 1 + local.interval_months, 12)
    return None, date(year, month + 1, min(day.day, monthrange(year, month + 1)[1]))
