"""Why the records cannot be used, in words that say what to do."""

import shutil
import sqlite3
from contextlib import suppress
from pathlib import Path

from trainer.content.files import cause_of
from trainer.content.language import _
from trainer.content.problems import InputError, Problem

DAMAGED = (sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT)
LOCKED = (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)
_OUT_OF_REACH = (sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM)
_NEARLY_NOTHING = 65_536  # bytes


def code_of(error: Exception) -> int:
    return int(getattr(error, "sqlite_errorcode", 0)) & 0xFF


def explained(error: sqlite3.Error | OSError, path: Path) -> InputError:
    code = code_of(error)
    if code in DAMAGED:
        message = _(
            "The records cannot be opened, because the file is damaged. It is left as it is. "
            "Bring back a backup with «metro-trainer restore FILE»."
        )
    elif code in LOCKED:
        message = _("Another program has locked the records. Close it or let it finish, and try again.")
    elif code == sqlite3.SQLITE_FULL or (code in (sqlite3.SQLITE_IOERR, *_OUT_OF_REACH) and _is_full(path)):
        message = _("The disk is full, so the records were not changed. Free some space, and try again.")
    elif code in _OUT_OF_REACH:
        message = _(
            "The records are read-only or out of reach, and were not changed. "
            "Allow this user to write to the data folder."
        )
    else:
        cause = cause_of(error) if isinstance(error, OSError) else error
        message = _("The records cannot be opened: {cause}.").format(cause=cause)
    return InputError(Problem(str(path), None, message))


def of_a_later_version(source: object) -> InputError:
    message = _("These records were written by a later version. Update Metro Trainer.")
    return InputError(Problem(str(source), None, message))


def _is_full(path: Path) -> bool:
    """SQLite reports a journal that it has no room to create as a file that it cannot open."""
    with suppress(OSError):
        return shutil.disk_usage(path.parent).free < _NEARLY_NOTHING
    return False
