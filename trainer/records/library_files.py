"""Imported books on disk: one JSON file a book, in the data folder."""

import json
import os
from dataclasses import asdict, dataclass
from functools import lru_cache
from pathlib import Path

from trainer.content.files import writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem

FORMAT = 1


class LaterFormatError(InputError):
    """The file belongs to a later version, and must not be replaced."""


@dataclass(frozen=True, eq=False)
class Copy:
    """A depot's copy of one book. `source` is the name of the file that it came from."""

    book: str
    source: str
    imported: str
    clauses: dict[str, str]


def path_of(book: str) -> Path:
    return data_folder() / "library" / f"{book}.json"


def load(book: str) -> Copy | None:
    path = path_of(book)
    try:
        status = path.stat()
        found = _read(path, (status.st_ino, status.st_mtime_ns, status.st_size))
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        message = _("The file cannot be read: {cause}.").format(cause=error.strerror)
        raise InputError(Problem(str(path), None, message)) from None
    if isinstance(found, Copy):
        return found
    if found > FORMAT:
        message = _("This book was imported by a later version. Update Metro Trainer.")
        raise LaterFormatError(Problem(str(path), None, message))
    raise InputError(Problem(str(path), None, _("This imported book is damaged. Import it again.")))


@lru_cache(maxsize=16)
def _read(path: Path, _state: object) -> Copy | int:
    """The copy, or else the format that the file claims; a damaged one claims 0."""
    try:
        stored = json.loads(path.read_bytes())
        if (claimed := stored.pop("format")) != FORMAT:
            return int(claimed)
        copy = Copy(**stored)
        texts = (copy.book, copy.source, copy.imported, *copy.clauses.values())
        return copy if all(isinstance(text, str) for text in texts) else 0
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError):
        return 0


def store(copy: Copy) -> None:
    """Whatever happens, the file holds either the old copy or the new one."""
    path = path_of(copy.book)
    # Beside the file, so that it inherits the folder's permissions and other accounts can read it.
    draft = path.with_suffix(f".{os.getpid()}.part")
    with writing(path):
        try:
            with draft.open("w", encoding="utf-8", errors="replace") as file:
                json.dump({"format": FORMAT, **asdict(copy)}, file, ensure_ascii=False, indent=1)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
