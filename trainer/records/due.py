"""Who is due, overdue or owed a retake."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import Literal

from trainer.books.profile import DEFAULT_PROFILE
from trainer.records import clock, people, results, settings
from trainer.records.database import first, records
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

    Until there is a result, the `earlier` exam that a roster gave counts as a pass.
    """

    person: Person
    state: State
    last: Result | None
    by: date | None = None
    earlier: date | None = None

    @property
    def examined(self) -> date | None:
        return self.last.at.date() if self.last else self.earlier


def usual_profile() -> str:
    """The one under which the depot last examined anybody for a term, or else the one that is chosen."""
    with records() as db:
        row = first(db, "select profile from chain where next_by is not null order by id desc limit 1")
    return str(row["profile"]) if row else settings.profile()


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
        query = f"""select person, day, next_by from earlier_exams join people
                    on (number, people.post) = (person, earlier_exams.post) where {whom}"""
        earlier = {person: days for person, *days in db.execute(query, values)}
    today = today or clock.now().date()
    soon = today + timedelta(within_days)

    def standing(person: Person) -> Due:
        if result := last.get(person.number):
            state = _state(result.next_by, today, soon) if result.passed else "retake"
            return Due(person, state, result, result.next_by)
        if person.number not in earlier:
            return Due(person, "never", None)
        day, by = map(date.fromisoformat, earlier[person.number])
        return Due(person, _state(by, today, soon), None, by, day)

    return list(map(standing, listed))


def _state(by: date | None, today: date, soon: date) -> State:
    return "never" if by is None else "overdue" if by < today else "due" if by <= soon else "valid"
