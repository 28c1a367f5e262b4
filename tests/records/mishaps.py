"""What can befall the records. Each takes the place of a real disk's fault, and gives SQLite's own error."""

import sqlite3
from contextlib import closing, contextmanager
from unittest.mock import patch

from sqlite_utils import Database

from trainer.records import database


def _opened_with(pragma):
    def open_(*arguments, **named):
        db = Database(*arguments, **named)
        if not named.get("memory"):
            db.execute(pragma)
        return db

    return patch.object(database, "Database", open_)


def full():
    """The file cannot grow, so a small write may still fit."""
    return _opened_with("pragma max_page_count = 1")


def read_only():
    return _opened_with("pragma query_only = on")


@contextmanager
def locked():
    with closing(sqlite3.connect(database.database_path())) as other, patch.object(database, "PATIENCE", 0):
        other.execute("begin exclusive")
        with patch.object(database, "_GLANCE", 0):
            yield


@contextmanager
def _changed(change):
    path = database.database_path()
    whole = path.read_bytes()
    change(path)
    yield
    path.write_bytes(whole)


def damaged():
    return _changed(lambda path: path.write_bytes(path.read_bytes()[:5000]))


def later():
    def update(path):
        with closing(sqlite3.connect(path)) as db, db:
            db.execute("insert into _sqlite_migrations (migration_set, name) values ('metro-trainer', 'x')")

    return _changed(update)


# Each with some words of its message.
MISHAPS = [
    (full, "disk is full"),
    (read_only, "read-only"),
    (locked, "has locked"),
    (damaged, "is damaged"),
    (later, "later version"),
]
