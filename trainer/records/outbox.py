"""A paired PC's own records: which attempts the office has, and the people whom it named."""

from collections.abc import Iterable
from typing import Any, Literal

from trainer.content.names import fold
from trainer.records import clock, people, waiting
from trainer.records.database import first, records, transaction
from trainer.records.people import Person

# `own`: made before pairing, when a personnel number may have meant someone else.
State = Literal["own", "waiting", "sent", "refused"]
_NEW = "from attempts where person is not null and id not in (select attempt from outbox)"


def collect(state: State = "waiting") -> None:
    """Give that state to every named attempt that has none."""
    waiting.take_in()
    with records() as db:
        any_new = first(db, f"select 1 {_NEW}")
    if any_new:
        with transaction() as db:
            db.execute(f"insert into outbox select id, ?, null {_NEW}", [state])


def listed(state: State) -> dict[str, str | None]:
    """Ids, oldest first, each with the reason for its refusal."""
    query = "select id, reason from outbox join attempts on id = attempt where state = ? order by finished_at"
    with records() as db:
        return dict(db.execute(query, [state]).fetchall())


def attempt(id_: str) -> dict[str, Any]:
    with records() as db:
        return first(db, "select id, person, finished_at, debrief from attempts where id = ?", id_) or {}


def mark(id_: str, state: State, reason: str | None = None) -> None:
    with transaction() as db:
        db.execute("update outbox set state = ?, reason = ? where attempt = ?", [state, reason, id_])


def send_again(state: State) -> None:
    with transaction() as db:
        db.execute("update outbox set state = 'waiting', reason = null where state = ?", [state])


def take_roster(roster: Iterable[Person]) -> list[Person]:
    """People who were added on this PC stay as they are. Returns those whom the office names otherwise."""
    wanted = {each.number: each for each in map(people.checked, roster)}
    with transaction() as db:
        query = "select * from people where number not in received_people"
        own = {each.number: each for each in people.by_name(db.query(query))}
        db.execute("update people set active = 0 where number in received_people")
        now = clock.now().isoformat()
        for person in wanted.values():
            if person.number not in own:
                db.execute(
                    """insert into people (number, name, post, added_at) values (?1, ?2, ?3, ?4)
                       on conflict (number) do update set name = ?2, post = ?3, active = 1""",
                    [person.number, person.name, person.post, now],
                )
                db.execute("insert or ignore into received_people values (?)", [person.number])
    return [each for number, each in own.items() if fold(wanted.get(number, each).name) != fold(each.name)]
