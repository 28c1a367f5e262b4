"""The chain of results and annulments: each row's hash covers the row and the hash before it."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256
from typing import Any

from sqlite_utils import Database

from trainer.content.language import _
from trainer.records.database import first, records

# What a hash covers. This never changes, or old rows would stop verifying.
_HASHED = (
    *("id", "at", "person", "sitting", "profile", "post", "plan", "title", "passed", "correct", "asked"),
    *("retake_from", "next_by", "annuls", "instructor", "reason", "body_digest", "previous"),
)
_HEAD = "chain head"
SHORTEST_HEAD = 12
# Verifying reads so many rows at a time, so that it never holds up an exam.
_BATCH = 200


@dataclass(frozen=True)
class Head:
    """The last row. Kept somewhere else, such as on a signed protocol, it vouches for all rows up to it."""

    rows: int = 0
    hash: str = "0" * 64


@dataclass(frozen=True)
class Fault:
    row: int | None
    message: str


def head() -> Head:
    with records() as db:
        return _head(db)


def digest(*parts: object) -> str:
    return sha256(json.dumps(parts, separators=(",", ":"), default=repr).encode()).hexdigest()


def append(db: Database, row: dict[str, Any]) -> int:
    """Inside a transaction. It follows the remembered head, so rows cut off the end leave a gap."""
    last = _head(db)
    highest = db.execute("select coalesce(max(id), 0) from chain").fetchone()[0]
    row = dict.fromkeys(_HASHED) | row | {"id": max(last.rows, highest) + 1, "previous": last.hash}
    row["hash"] = _hash(row)
    db.execute(
        f"insert into chain ({', '.join(row)}) values ({', '.join('?' * len(row))})", list(row.values())
    )
    db.execute("replace into settings values (?, ?)", [_HEAD, f"{row['id']} {row['hash']}"])
    return int(row["id"])


def is_sealed(row: dict[str, Any]) -> bool:
    return bool(_hash(row) == row["hash"])


def has_its_body(row: dict[str, Any]) -> bool:
    """`row` is joined with its `outcomes`."""
    return row["annuls"] is not None or digest(row["marks"], row["outcome"]) == row["body_digest"]


def verify(known_head: str | None = None) -> list[Fault]:
    """Find rows that were altered, removed or reordered, and altered debriefs of practical parts.

    The hashes have no secret. Whoever can write the file can rebuild the whole chain, or put back an older
    copy, and only `known_head` finds that: a head noted earlier, whole or its first 12 characters or more.
    """
    with records() as db:
        faults: list[Fault] = []
        last, met = Head(), False
        wanted = "".join((known_head or "").lower().split())
        remembered = _head(db)
        for row in _rows(db):
            faults += _faults(db, row, last)
            last = Head(row["id"], str(row["hash"]))
            met = met or (len(wanted) >= SHORTEST_HEAD and last.hash.startswith(wanted))
        if last.rows <= remembered.rows and last != remembered:
            message = _("The chain should end at row {row}, and its end is missing or was replaced.")
            faults.append(Fault(remembered.rows, message.format(row=remembered.rows)))
        lost = """select person, sitting from exams where stage = 'finished' and not exists (
                  select 1 from chain where (chain.sitting, chain.person) = (exams.sitting, exams.person)
                  and annuls is null)"""
        message = _("The result of {person} in sitting {sitting} is missing.")
        faults += [Fault(None, message.format(**row)) for row in db.query(lost)]
    if known_head is not None and not met:
        faults.append(
            Fault(None, _("No row has this hash. It is mistyped, or the chain was rebuilt or cut short."))
        )
    return faults


def _head(db: Database) -> Head:
    row = first(db, "select value from settings where name = ?", _HEAD)
    rows, _space, last = str(row["value"] if row else "").partition(" ")
    return Head(int(rows), last) if rows.isdecimal() else Head()


def _hash(row: dict[str, Any]) -> str:
    return digest(*(row[column] for column in _HASHED))


def _rows(db: Database) -> Iterator[dict[str, Any]]:
    query = "select * from chain left join outcomes on result = id where id > ? order by id limit ?"
    after = -(2**63)
    while batch := list(db.query(query, [after, _BATCH])):
        yield from batch
        after = batch[-1]["id"]


def _faults(db: Database, row: dict[str, Any], last: Head) -> Iterator[Fault]:
    def fault(message: str) -> Fault:
        return Fault(row["id"], message.format(row=row["id"]))

    if row["id"] != last.rows + 1:
        yield fault(_("Rows are missing before row {row}."))
    elif row["previous"] != last.hash:
        yield fault(_("Row {row} does not follow the row before it."))
    if not is_sealed(row):
        yield fault(_("Row {row} was altered or moved."))
    elif not has_its_body(row):
        yield fault(_("The questions and answers of row {row} were altered or removed."))
    elif row["annuls"] is None:
        for driven in json.loads(row["outcome"]).get("practical", ()):
            if driven.get("attempt"):
                kept = first(db, "select debrief from attempts where id = ?", driven["attempt"])
                if not kept or digest(kept["debrief"]) != driven["digest"]:
                    yield fault(_("A debrief of the practical part of row {row} was altered or removed."))
