"""A backup: one ZIP archive of the data folder, with a list of its files and their digests."""

import os
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

from pydantic import AwareDatetime, Field

from trainer.classroom import disk, places
from trainer.content.files import PARTIAL, cause_of, put, settle, writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.exams.stored import Stored
from trainer.records import clock, copies
from trainer.records.database import REPLACED

FORMAT = 1
MANIFEST, DATA = "backup.json", "data/"
DATABASE = "records.db"
CHUNK = 1 << 20
_LAST_MADE = "last-backup"
# A running office keeps these, and a restore must leave them where they are.
_OF_THIS_COMPUTER = ("office.json", "office.secret", _LAST_MADE)


class Entry(Stored):
    size: Annotated[int, Field(ge=0)]
    sha256: str


class Manifest(Stored):
    format: int = FORMAT
    made_at: AwareDatetime
    files: dict[str, Entry]


def usual_name(moment: datetime | None = None) -> str:
    return f"metro-trainer-{moment or clock.now():%Y%m%d-%H%M%S}.zip"


def is_kept(name: str) -> bool:
    """Whether this file or folder at the top of the data folder is the users' work."""
    name = name.casefold()
    if name.startswith((f"{DATABASE}-", "upload-")) or name.endswith((".lock", PARTIAL)):
        return False
    return name not in (REPLACED, places.restoring().name, *_OF_THIS_COMPUTER)


def make(target: Path, folder: Path | None = None) -> Manifest:
    """Of the data folder, in use or not, or of a `folder` that a restore set aside."""
    if os.path.lexists(target):
        raise InputError(Problem(str(target), None, _("This file already exists. Choose another name.")))
    with writing(target), TemporaryDirectory(PARTIAL, dir=target.parent) as scratch:
        sources = {}
        if folder is None:
            sources[DATABASE] = Path(scratch, DATABASE)
            copies.copy_to(sources[DATABASE])
        sources = dict(_files(folder or data_folder())) | sources
        spare = Path(scratch, "archive")
        spare.touch(0o600)
        with spare.open("wb") as file:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
                files = {
                    name: entry for name, path in sources.items() if (entry := _add(archive, name, path))
                }
                manifest = Manifest(made_at=clock.now(), files=files)
                archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
            file.flush()
            os.fsync(file.fileno())
        spare.replace(target)
        settle(target.parent)
    if folder is None:
        with suppress(InputError):
            put(data_folder() / _LAST_MADE, manifest.made_at.isoformat().encode())
    return manifest


def last_made() -> datetime | None:
    with suppress(OSError, ValueError):
        return datetime.fromisoformat((data_folder() / _LAST_MADE).read_text(encoding="ascii"))
    return None


def _files(top: Path) -> Iterator[tuple[str, Path]]:
    """Links are followed, as they are when lessons are looked for."""

    def fail(error: OSError) -> None:
        raise _unreadable(Path(error.filename), error)

    for root, folders, names in os.walk(top, onerror=fail, followlinks=True):
        here = Path(root)
        above = {each.resolve() for each in (here, *here.parents)}
        folders[:] = [
            each
            for each in sorted(folders)
            if (here / each).resolve() not in above
            and not each.endswith(PARTIAL)
            and (here != top or is_kept(each))
        ]
        for path in (here / each for each in sorted(names) if here != top or is_kept(each)):
            name = path.relative_to(top).as_posix()
            if name.endswith(PARTIAL) or not path.is_file():
                continue
            if not disk.is_inside(name) or name.encode(errors="replace").decode() != name:
                raise InputError(
                    Problem(str(path), None, _("A backup cannot hold this name. Rename the file."))
                )
            yield name, path


def _add(archive: zipfile.ZipFile, name: str, path: Path) -> Entry | None:
    digest, size = sha256(), 0
    try:
        source = path.open("rb")
    except FileNotFoundError:  # removed since it was listed
        return None
    except OSError as error:
        raise _unreadable(path, error) from None
    with source, archive.open(DATA + name, "w", force_zip64=True) as packed:
        while chunk := source.read(CHUNK):
            packed.write(chunk)
            digest.update(chunk)
            size += len(chunk)
    return Entry(size=size, sha256=digest.hexdigest())


def _unreadable(path: Path, error: OSError) -> InputError:
    return InputError(
        Problem(str(path), None, _("The file cannot be read: {cause}.").format(cause=cause_of(error)))
    )
