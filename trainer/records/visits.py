"""Who is signed in to the office. A new password or PIN, or being made inactive, ends a visit at once."""

import secrets
from dataclasses import dataclass
from hashlib import sha256

from trainer.records import clock, people
from trainer.records.database import first, records, transaction
from trainer.records.people import Person

# Seconds. Use is noted only now and then, so that most pages write nothing.
LONGEST_IDLE, NOTED_EVERY = 12 * 3600, 600


@dataclass(frozen=True)
class Visitor:
    instructor: str | None = None
    trainee: Person | None = None


def begin(instructor: str | None = None, person: str | None = None) -> str:
    """Returns the token. Only its hash is kept, so a copy of the records signs nobody in."""
    token, now = secrets.token_urlsafe(32), clock.read().wall
    with transaction() as db:
        db.execute("delete from visits where seen_at < ?", [now - LONGEST_IDLE])
        db.execute("insert into visits values (?, ?, ?, ?)", [_key(token), instructor, person, now])
    return token


def visitor(token: str) -> Visitor:
    now = clock.read().wall
    with records() as db:
        row = first(
            db, "select * from visits where token = ? and seen_at >= ?", _key(token), now - LONGEST_IDLE
        )
        if row is None:
            return Visitor()
        found = Visitor(row["instructor"], row["person"] and people.known(db, row["person"]))
    if abs(now - row["seen_at"]) > NOTED_EVERY:
        with transaction() as db:
            db.execute("update visits set seen_at = ? where token = ?", [now, _key(token)])
    return found


def end(token: str) -> None:
    with transaction() as db:
        db.execute("delete from visits where token = ?", [_key(token)])


def _key(token: str) -> str:
    return sha256(token.encode()).hexdigest()
