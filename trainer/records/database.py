"""Opening the database, up to date, with errors that a user can act on."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.records.migrations import migrations


def database_path() -> Path:
    return data_folder() / "records.db"


@contextmanager
def records() -> Iterator[Database]:
    """A damaged or newer file is left exactly as it is."""
    path = database_path()
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with closing(Database(path, execute_plugins=False)) as db:
            db.execute("PRAGMA foreign_keys = ON")
            _refuse_newer(db, path)
            migrations.apply(db)
            yield db
    except (sqlite3.Error, OSError) as error:
        message = _("The records cannot be opened: {cause}.").format(cause=getattr(error, "strerror", error))
        raise InputError(Problem(str(path), None, message)) from None


def _refuse_newer(db: Database, path: Path) -> None:
    with closing(Database(memory=True, execute_plugins=False)) as empty:
        known = {migration.name for migration in migrations.pending(empty)}
    if any(migration.name not in known for migration in migrations.applied(db)):
        message = _("These records were written by a later version. Update Metro Trainer.")
        raise InputError(Problem(str(path), None, message))
