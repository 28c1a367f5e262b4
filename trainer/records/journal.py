"""Everybody's exam results and simulator attempts, narrowed and read a page at a time."""

import json
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Generic, TypeVar

from sqlite_utils import Database

from trainer.records import clock, results
from trainer.records.attempts import ENTRY_COLUMNS, Entry, as_entry
from trainer.records.database import records
from trainer.records.results import Result

Row = TypeVar("Row")
# Rows read at a time, so that a long export never holds up an exam.
_BATCH = 2000


@dataclass(frozen=True)
class Scope:
    """None is no limit. `people` are personnel numbers, and both days are included."""

    people: Sequence[str] | None = None
    since: date | None = None
    until: date | None = None
    passed: bool | None = None

    def of_results(self) -> tuple[str, list[object]]:
        # A result's moment is stored in local time, and an attempt's in UTC.
        condition, values = self._condition("at", date.isoformat)
        return f"{condition} and {'annuls is null' if self.passed is None else results.STANDING}", values

    def of_attempts(self) -> tuple[str, list[object]]:
        return self._condition("finished_at", clock.start_of)

    def _condition(self, moment: str, start_of: Callable[[date], str]) -> tuple[str, list[object]]:
        limits = {
            "person in (select value from json_each(?))": None
            if self.people is None
            else json.dumps(list(self.people)),
            f"{moment} >= ?": self.since and start_of(self.since),
            f"{moment} < ?": self.until and start_of(self.until + timedelta(1)),
            "passed = ?": self.passed,
        }
        given = {condition: value for condition, value in limits.items() if value is not None}
        return " and ".join(given) or "true", list(given.values())


@dataclass(frozen=True)
class Listing(Generic[Row]):
    """Newest first. Iterating reads all of it."""

    _source: str
    _order: str
    _values: list[object]
    _read: Callable[[Database, str], list[Row]]

    def count(self) -> int:
        with records() as db:
            return int(db.execute(f"select count(*) from {self._source}", self._values).fetchone()[0])

    def page(self, limit: int, offset: int = 0) -> list[Row]:
        return self._rows(self._ids(limit, offset))

    def __iter__(self) -> Iterator[Row]:
        ids = self._ids(-1, 0)
        for start in range(0, len(ids), _BATCH):
            yield from self._rows(ids[start : start + _BATCH])

    def _ids(self, limit: int, offset: int) -> list[object]:
        query = f"select id from {self._source} order by {self._order} limit ? offset ?"
        with records() as db:
            return [row[0] for row in db.execute(query, [*self._values, limit, offset])]

    def _rows(self, ids: list[object]) -> list[Row]:
        with records() as db:
            return self._read(db, json.dumps(ids))


def exam_results(scope: Scope) -> Listing[Result]:
    condition, values = scope.of_results()
    return Listing(f"chain where {condition}", "id desc", values, _results)


def attempts(scope: Scope) -> Listing[Entry]:
    condition, values = scope.of_attempts()
    return Listing(f"attempts where {condition}", "finished_at desc, rowid desc", values, _entries)


def attempt(name: str) -> Entry | None:
    with records() as db:
        return next(iter(_entries(db, json.dumps([name]))), None)


def _results(db: Database, ids: str) -> list[Result]:
    return results.select(db, "chain.id in (select value from json_each(?))", ids)


def _entries(db: Database, ids: str) -> list[Entry]:
    query = f"""select {ENTRY_COLUMNS} from attempts where id in (select value from json_each(?))
                order by finished_at desc, rowid desc"""
    return [as_entry(row) for row in db.query(query, [ids])]
