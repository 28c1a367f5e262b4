"""Attempts that the database could not take. Each waits in a file, or failing that in memory."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from trainer.content.files import put
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.records.database import records

Row = dict[str, Any]

# By the file in which each should be.
_in_memory: dict[Path, Row] = {}


def keep(row: Row) -> Problem:
    """Returns where it is, to tell the user."""
    path = _folder() / f"{row['id']}.json"
    try:
        put(path, json.dumps(row).encode())
    except InputError:
        _in_memory[path] = row
        message = _(
            "The attempt is not on the disk. Keep the window open, and it is saved once that is mended."
        )
        return Problem("metro-trainer", None, message)
    _in_memory.pop(path, None)
    return Problem(str(path), None, _("The attempt is kept here until the records open again."))


def only_in_memory() -> list[Row]:
    return [row for path, row in list(_in_memory.items()) if path.parent == _folder()]


def take_in() -> None:
    """It never fails: what cannot be taken in goes on waiting."""
    for row in only_in_memory():
        keep(row)
    with suppress(InputError, OSError):
        for path in sorted(_folder().glob("*.json")):
            # A file that was cut short stays where it is, for someone to look at.
            with suppress(ValueError, KeyError, AttributeError, OSError):
                row = json.loads(path.read_bytes())
                row.setdefault("mode", json.loads(row["debrief"]).get("mode"))
                with records() as db:
                    db.table("attempts").insert(row, replace=True)
                path.unlink()


def _folder() -> Path:
    return data_folder() / "unsaved"
