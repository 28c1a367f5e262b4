"""The classroom's own files and locks, and judging a name that came from another computer."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from filelock import FileLock, Timeout
from pydantic import BaseModel

from trainer.content.files import cause_of, put, writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.exams.refusal import RefusedError

Model = TypeVar("Model", bound=BaseModel)

_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_PART = re.compile(r'[^\x00-\x1f<>:"\\|?*\ud800-\udfff]{1,255}(?<![. ])')


def is_inside(name: str, portable: bool = os.name == "nt") -> bool:
    """Whether this path, written with `/`, stays under the folder that it is joined to."""
    parts = name.split("/")
    if portable:
        return all(_PART.fullmatch(part) and not _DEVICE.fullmatch(part) for part in parts)
    return all(part not in ("", ".", "..") and "\0" not in part and "\\" not in part for part in parts)


def keep(path: Path, model: BaseModel) -> None:
    put(path, model.model_dump_json().encode())


def read(path: Path, kind: type[Model]) -> Model | None:
    try:
        return kind.model_validate_json(path.read_bytes())
    except FileNotFoundError:
        return None
    except OSError as error:
        message = _("The file cannot be read: {cause}.").format(cause=cause_of(error))
    except ValueError:
        message = _("This file is damaged, or was written by a later version.")
    raise InputError(Problem(str(path), None, message))


@contextmanager
def alone(job: str, seconds: float, refusal: str) -> Iterator[None]:
    """One thread of one process at a time. The lock ends with the process that holds it."""
    path = data_folder() / f"{job}.lock"
    lock = FileLock(path, timeout=seconds)
    with writing(path):
        try:
            lock.acquire()
        except Timeout:
            raise RefusedError(refusal) from None
    try:
        yield
    finally:
        lock.release()
