"""Reading a text file however an editor saved it, writing one whole, and saying why that fails."""

import codecs
import errno
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkstemp

from trainer.content.language import _
from trainer.content.problems import InputError, Problem

MAX_BYTES = 1_000_000
PARTIAL = ".partial"


def read_text(path: Path) -> str:
    return text_of(read_bytes(path, MAX_BYTES), path)


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(largest + 1)
    except FileNotFoundError:
        raise _refusal(path, _("There is no such file.")) from None
    except OSError as error:
        raise _refusal(path, _("The file cannot be read: {cause}.").format(cause=cause_of(error))) from None
    if len(raw) > largest:
        raise _refusal(path, _("The file is larger than {size} MB.").format(size=largest // 1_000_000))
    return raw


def text_of(raw: bytes, path: Path) -> str:
    if line := _damaged_line(raw):
        message = _("This line has a damaged character. Type the line again, and save the file as UTF-8.")
        raise InputError(Problem(str(path), line, message))
    for encoding in _encodings(raw):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").replace("\N{NO-BREAK SPACE}", " ")
    raise _refusal(path, _("This is not a text file. Save it as UTF-8."))


def _refusal(path: Path, message: str) -> InputError:
    return InputError(Problem(str(path), None, message))


def _damaged_line(raw: bytes) -> int | None:
    """A UTF-8 file with a stray byte would also decode as cp1251, with all its text garbled."""
    text = raw.decode("utf-8", "surrogateescape")
    stray = re.findall("[\udc80-\udcff]", text)
    if stray and len(re.findall("[Ѐ-ӿ]", text)) > len(stray):
        return text.count("\n", 0, text.index(stray[0])) + 1
    return None


def _encodings(raw: bytes) -> tuple[str, ...]:
    # Guessing libraries misread short cp1251 files; this fixed order does not.
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ("utf-16",)
    return ("utf-8-sig", "cp1251")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        message = _("The file cannot be written: {cause}.").format(cause=cause_of(error))
        raise InputError(Problem(str(path), None, message)) from None


def put(path: Path, content: bytes) -> None:
    """On the disk when it returns, and readable by this user alone."""
    with writing(path):
        handle, spare = mkstemp(PARTIAL, dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(content)
                file.flush()
                os.fsync(handle)
            Path(spare).replace(path)
        finally:
            Path(spare).unlink(missing_ok=True)
        settle(path.parent)


def settle(folder: Path) -> None:
    """Make a rename outlast a power cut. Windows cannot open a folder."""
    if os.name != "nt":
        handle = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(handle)
        finally:
            os.close(handle)


def cause_of(error: OSError) -> str:
    """The system's own words are in English, or in the language of whoever installed it."""
    return {
        errno.ENOSPC: _("the disk is full"),
        errno.EROFS: _("the disk is read-only"),
        errno.EACCES: _("this user has no permission, or another program holds it"),
        errno.ENOENT: _("there is no such file or folder"),
    }.get(error.errno or 0, error.strerror or str(error))
