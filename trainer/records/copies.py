"""Copying the database while it is in use, and putting a copy in its place."""

import shutil
import sqlite3
from contextlib import closing, suppress
from pathlib import Path

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.exams.refusal import RefusedError
from trainer.records import failures, settings
from trainer.records.database import PATIENCE, database_path, first, is_behind, records
from trainer.records.exam_row import unfinished
from trainer.records.migrations import migrations

_EPOCH = "restored as"


def epoch() -> str:
    """It changes with each restore, which tells paired PCs to offer their attempts again."""
    return settings.setting(_EPOCH) or ""


def has_epoch(wanted: str) -> bool:
    """Damaged records have none. Records that are only locked raise, since a guess could undo a restore."""
    try:
        with closing(sqlite3.connect(database_path(), timeout=PATIENCE)) as live:
            query = "select 1 from settings where name = ? and value = ?"
            return live.execute(query, [_EPOCH, wanted]).fetchone() is not None
    except sqlite3.Error as error:
        if failures.code_of(error) in (*failures.DAMAGED, sqlite3.SQLITE_ERROR):
            return False
        raise failures.explained(error, database_path()) from None


def size() -> int:
    return database_path().stat().st_size if database_path().exists() else 0


def copy_to(target: Path) -> None:
    """One moment of the records. Writers wait until it is done."""
    with records() as db, closing(sqlite3.connect(target)) as copy:
        db.conn.backup(copy)


def prepare(copy: Path, new_epoch: str, source: str) -> None:
    """Check a copy that came from `source`, and make it ready to serve."""
    try:
        with closing(Database(copy, execute_plugins=False)) as db:
            if db.execute("pragma integrity_check").fetchall() != [("ok",)]:
                raise sqlite3.DatabaseError
            if is_behind(db, source):
                migrations.apply(db)
            with db.atomic():
                db.execute("replace into settings values (?, ?)", [_EPOCH, new_epoch])
                db.execute("delete from pairing_codes")
                db.execute("delete from visits")
                for row in unfinished(db, "stage = 'theory'"):
                    row.run_clock(outage=True)
                    row.store(db)
    except (sqlite3.Error, ValueError, TypeError):
        raise InputError(Problem(source, None, _("The records in this backup are damaged."))) from None


def refuse_during_exams() -> None:
    """Records that cannot be opened hold no exam that could go on."""
    found = None
    with suppress(InputError), records() as db:
        found = first(db, "select sitting from exams where stage != 'finished'")
    if found:
        message = _("An exam is under way in sitting {number}. Let it finish, or close the sitting.")
        raise RefusedError(message.format(number=found["sitting"]))


def put_in_place(copy: Path, keep_as: Path) -> None:
    """One commit, which other connections wait for. What it replaces is first saved as `keep_as`."""
    path = database_path()
    try:
        with closing(sqlite3.connect(path, timeout=PATIENCE, isolation_level=None)) as live:
            # The lock is held from here on, so no write falls between the old records and the new.
            live.executescript("""pragma synchronous = extra; pragma locking_mode = exclusive;
                                  begin exclusive; commit""")
            with closing(sqlite3.connect(keep_as)) as kept:
                live.backup(kept)
            with closing(sqlite3.connect(copy)) as new:
                _keep_revocations(live, new)
                new.backup(live)
    except sqlite3.Error as error:
        if failures.code_of(error) not in failures.DAMAGED:
            raise failures.explained(error, database_path()) from None
        shutil.copyfile(path, keep_as)
        copy.replace(path)


def _keep_revocations(live: sqlite3.Connection, new: sqlite3.Connection) -> None:
    try:
        query = "select revoked_by, revoked_at, token from computers where revoked_at is not null"
        revoked = live.execute(query).fetchall()
    except sqlite3.DatabaseError:  # damaged, or from before there were paired PCs
        return
    with new:
        new.executemany("update computers set revoked_by = ?, revoked_at = ? where token = ?", revoked)
