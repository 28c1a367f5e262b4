"""Opening the database, up to date, with errors that a user can act on."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cache
from pathlib import Path
from threading import Lock
from typing import Any

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.records.migrations import migrations

# Seconds to wait for another process's write.
PATIENCE = 30

# SQLite makes waiting writers poll, which starves some; threads queue here instead.
_one_writer = Lock()


def database_path() -> Path:
    return data_folder() / "records.db"


@contextmanager
def records() -> Iterator[Database]:
    """A damaged or newer file is left exactly as it is."""
    path = database_path()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with closing(Database(path, execute_plugins=False)) as db:
            db.execute(f"PRAGMA busy_timeout = {PATIENCE * 1000}")
            db.execute("PRAGMA foreign_keys = ON")
            # A commit is on the disk when it returns, the removal of its journal included.
            db.execute("PRAGMA synchronous = EXTRA")
            db.execute("PRAGMA fullfsync = ON")
            _bring_up_to_date(db, path)
            yield db
    except OverflowError:
        raise InputError(Problem(str(path), None, _("The number is too large."))) from None
    except (sqlite3.Error, OSError) as error:
        message = _("The records cannot be opened: {cause}.").format(cause=getattr(error, "strerror", error))
        raise InputError(Problem(str(path), None, message)) from None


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


def _bring_up_to_date(db: Database, path: Path) -> None:
    applied = {migration.name for migration in migrations.applied(db)}
    if applied - _known_migrations():
        message = _("These records were written by a later version. Update Metro Trainer.")
        raise InputError(Problem(str(path), None, message))
    if applied != _known_migrations():
        with _alone(db):
            migrations.apply(db)
