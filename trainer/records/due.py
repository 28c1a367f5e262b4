"""Who is due, overdue or owed a retake."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from trainer.books.profile import DEFAULT_PROFILE
from trainer.records import clock, people, results
from trainer.records.database import records
from trainer.records.people import Person
from trainer.records.results import STANDING, Result

State = Literal["overdue", "retake", "never", "due", "valid"]
_URGENCY: tuple[State, ...] = ("overdue", "retake", "never", "due", "valid")
WARNING_DAYS = 30


@dataclass(frozen=True)
class Due:
    """`last` decides: the latest result for the person's present post that is periodic and not annulled.

    `overdue`: a pass has run out. `retake`: the last exam was failed, and `by` may be past. `never`: there
    is no such result. `due`: a pass runs out soon. `valid`: it does not.
    """

    person: Person
    state: State
    last: Result | None

    @property
    def by(self) -> date | None:
        return self.last.next_by if self.last else None


def due_list(
    within_days: int = WARNING_DAYS, today: date | None = None, profile: str = DEFAULT_PROFILE
) -> list[Due]:
    """Every active person, the most urgent first."""
    found = _standings("active", (), within_days, today, profile)
    return sorted(found, key=lambda each: (_URGENCY.index(each.state), each.by or date.min))


def due_of(
    number: str, within_days: int = WARNING_DAYS, today: date | None = None, profile: str = DEFAULT_PROFILE
) -> Due:
    return _standings("number = ?", (people.find(number).number,), within_days, today, profile)[0]


def _standings(
    whom: str, values: tuple[str, ...], within_days: int, today: date | None, profile: str
) -> list[Due]:
    latest = f"""chain.id in (select (
                     select id from chain where person = number and chain.post = people.post and profile = ?
                     and next_by is not null and {STANDING} order by id desc limit 1
                 ) from people where {whom})"""
    with records() as db:
        listed = people.by_name(db.query(f"select * from people where {whom}", values))
        last = {each.person: each for each in results.select(db, latest, profile, *values)}
    today = today or clock.now().date()
    soon = today + timedelta(within_days)
    return [Due(each, _state(last.get(each.number), today, soon), last.get(each.number)) for each in listed]


def _state(last: Result | None, today: date, soon: date) -> State:
    if last is None or last.next_by is None:
        return "never"
    if not last.passed:
        return "retake"
    return "overdue" if last.next_by < today else "due" if last.next_by <= soon else "valid"
