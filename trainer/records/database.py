"""Opening the database, up to date, with errors that a user can act on."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import datetime
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any
from uuid import uuid4

from sqlite_utils import Database

from trainer.content.files import settle
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.records import failures
from trainer.records.migrations import migrations

# The folder for what a restore or an update set aside.
REPLACED = "replaced"

# Seconds to wait for another process's write.
PATIENCE: float = 30
# Once that wait has been in vain, calls hardly wait for a while, or one screen would wait many times over.
_WARY_FOR, _GLANCE = 30, 0.1
_wary_until: dict[Path, float] = {}

# SQLite makes waiting writers poll, which starves some; threads queue here instead.
_one_writer = Lock()


def database_path() -> Path:
    return data_folder() / "records.db"


@contextmanager
def records() -> Iterator[Database]:
    """A damaged or newer file is left exactly as it is."""
    path = database_path()
    wary = time.monotonic() < _wary_until.get(path, 0)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with closing(Database(path, execute_plugins=False)) as db:
            db.execute(f"PRAGMA busy_timeout = {round(1000 * (_GLANCE if wary else PATIENCE))}")
            db.execute("PRAGMA foreign_keys = ON")
            # A commit is on the disk when it returns, the removal of its journal included.
            db.execute("PRAGMA synchronous = EXTRA")
            db.execute("PRAGMA fullfsync = ON")
            _bring_up_to_date(db, path)
            yield db
    except OverflowError:
        raise InputError(Problem(str(path), None, _("The number is too large."))) from None
    except (sqlite3.Error, OSError) as error:
        if failures.code_of(error) in failures.LOCKED and not wary:
            _wary_until[path] = time.monotonic() + _WARY_FOR
        raise failures.explained(error, path) from None


@contextmanager
def transaction() -> Iterator[Database]:
    """All or nothing, and one at a time among all threads and processes. Never open one inside another."""
    with records() as db, _one_writer, _alone(db):
        yield db


@contextmanager
def snapshot() -> Iterator[Database]:
    """Several reads that see the same moment. Writers wait for it, so keep it short."""
    with records() as db, db.atomic():
        yield db


def first(db: Database, query: str, *values: object) -> dict[str, Any] | None:
    with closing(db.execute(query, values)) as cursor:
        row = cursor.fetchone()
        return dict(zip((each[0] for each in cursor.description), row, strict=True)) if row else None


@contextmanager
def _alone(db: Database) -> Iterator[None]:
    # A plain BEGIN fails at once, without waiting, if another process writes between its read and its write.
    db.execute("BEGIN IMMEDIATE")
    try:
        yield
        db.commit()
    finally:
        db.rollback()


@cache
def _known_migrations() -> frozenset[str]:
    with closing(Database(memory=True, execute_plugins=False)) as empty:
        return frozenset(migration.name for migration in migrations.pending(empty))


def is_behind(db: Database, source: object) -> bool:
    """Records of a later version are refused."""
    applied = {migration.name for migration in migrations.applied(db)}
    if applied - _known_migrations():
        raise failures.of_a_later_version(source)
    return applied != _known_migrations()


def _bring_up_to_date(db: Database, path: Path) -> None:
    if not is_behind(db, path):
        return
    copy = (
        path.parent / REPLACED / f"records-before-update-{datetime.now():%Y%m%d-%H%M%S}-{uuid4().hex[:4]}.db"
    )
    try:
        with _alone(db):
            # Another process may have done it while this one waited.
            if is_behind(db, path):
                if migrations.applied(db):
                    _copy(path, copy)
                migrations.apply(db)
    except (sqlite3.Error, OSError):
        # It was rolled back, and every call from now on would leave one more copy.
        with suppress(OSError):
            copy.unlink()
        raise


def _copy(path: Path, copy: Path) -> None:
    """Through a second connection, since one that is writing cannot be copied from."""
    copy.parent.mkdir(exist_ok=True)
    with closing(sqlite3.connect(path)) as live, closing(sqlite3.connect(copy)) as kept:
        live.backup(kept)
    settle(copy.parent)
