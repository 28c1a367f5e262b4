"""Restoring a backup, all or nothing.

The archive is unpacked and checked beside the data. A journal is written, the files change places, and the
records change last, in one commit that carries the journal's id. After a crash, that id says whether to keep
the new files or to put the old ones back.
"""

import json
import os
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import AbstractContextManager, suppress
from dataclasses import dataclass
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from typing import Literal
from uuid import uuid4

from trainer.classroom import backup, disk, places
from trainer.classroom.backup import DATABASE, Manifest
from trainer.content.files import cause_of, settle, writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError, Problem
from trainer.exams.stored import Stored
from trainer.records import chain, clock, copies
from trainer.records.database import REPLACED

MOST_FILES, MOST_BYTES, LARGEST_MANIFEST = 100_000, 50 * 10**9, 30 * 10**6


@dataclass(frozen=True)
class Restored:
    """`kept` holds all that was replaced, and can itself be restored."""

    made_at: datetime
    files: int
    kept: Path
    head: chain.Head
    faults: list[chain.Fault]

    def account(self) -> list[str]:
        return [
            _("The backup of {at:%d.%m.%Y %H:%M} is restored.").format(at=self.made_at),
            _("The chain of results now ends at row {row}.").format(row=self.head.rows),
            _(
                "What it replaced is in {folder}. Give that folder to «metro-trainer restore» to go back."
            ).format(folder=self.kept),
        ]


class _Journal(Stored):
    format: Literal[1] = 1
    epoch: str
    kept: str
    new: list[str]


def restore(source: Path, label: str | None = None) -> Restored:
    """`source` is an archive, or a folder that a restore set aside. Errors call it `label`."""
    label, work = label or str(source), places.restoring()
    with _alone():
        _finish()
        copies.refuse_during_exams()
        try:
            with writing(work / "new" / DATABASE):
                if source.is_dir():
                    if not (source / DATABASE).is_file():
                        raise _refusal(label, _("This is not a backup of Metro Trainer."))
                    backup.make(work / "folder.zip", source)
                    source = work / "folder.zip"
                manifest = _unpack(source, label, work / "new")
            epoch = uuid4().hex
            copies.prepare(work / "new" / DATABASE, epoch, label)
            copies.refuse_during_exams()
            kept = _change_places(epoch)
        finally:
            _finish()
    return Restored(manifest.made_at, len(manifest.files), kept, chain.head(), chain.verify())


def recover() -> None:
    """Complete or undo a restore that was cut short."""
    if places.is_restoring():
        with _alone():
            _finish()


def _alone() -> AbstractContextManager[None]:
    return disk.alone("restoring", 0, _("A backup is being restored. Wait until that is done."))


def _change_places(epoch: str) -> Path:
    home, new = data_folder(), places.restoring() / "new"
    kept = home / REPLACED / f"{clock.now():%Y%m%d-%H%M%S}-{epoch[:4]}"
    journal = _Journal(epoch=epoch, kept=kept.name, new=_entries(new))
    disk.keep(places.journal(), journal)
    with writing(kept / DATABASE):
        for name in _entries(home):
            with writing(home / name):
                (home / name).rename(kept / name)
        for name in journal.new:
            (new / name).rename(home / name)
        for folder in (kept, new, home):
            settle(folder)
        copies.put_in_place(new / DATABASE, kept / DATABASE)
    return kept


def _finish() -> None:
    """It can itself be cut short, and run again."""
    home, work = data_folder(), places.restoring()
    with writing(work):
        journal = disk.read(places.journal(), _Journal)
        if journal and not copies.has_epoch(journal.epoch):
            kept = home / REPLACED / journal.kept
            for name in journal.new:
                if not os.path.lexists(work / "new" / name) and os.path.lexists(home / name):
                    (home / name).rename(work / "new" / name)
            for name in _entries(kept) if kept.exists() else ():
                (kept / name).rename(home / name)
            (kept / DATABASE).unlink(missing_ok=True)
            with suppress(OSError):
                os.removedirs(kept)
        places.journal().unlink(missing_ok=True)
        shutil.rmtree(work, ignore_errors=True)


def _entries(folder: Path) -> list[str]:
    return sorted(
        each.name for each in folder.iterdir() if backup.is_kept(each.name) and each.name != DATABASE
    )


def _unpack(source: Path, label: str, into: Path) -> Manifest:
    try:
        archive = zipfile.ZipFile(source)
    except FileNotFoundError:
        raise _refusal(label, _("There is no such file.")) from None
    except OSError as error:
        raise _refusal(label, _("The file cannot be read: {cause}.").format(cause=cause_of(error))) from None
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise _refusal(label, _("This is not a backup of Metro Trainer, or it was cut short.")) from None
    with archive:
        manifest = _manifest(archive, label)
        for name, entry in manifest.files.items():
            digest, path = sha256(), into / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.touch(0o600, exist_ok=False)
            with path.open("wb") as file:
                for chunk in _chunks(archive, backup.DATA + name, entry.size, label):
                    digest.update(chunk)
                    file.write(chunk)
                file.flush()
                os.fsync(file.fileno())
            if digest.hexdigest() != entry.sha256:
                raise _damaged(label, name)
    return manifest


def _manifest(archive: zipfile.ZipFile, label: str) -> Manifest:
    if backup.MANIFEST not in archive.namelist():
        raise _refusal(label, _("This is not a backup of Metro Trainer."))
    text = b"".join(_chunks(archive, backup.MANIFEST, LARGEST_MANIFEST, label))
    try:
        if json.loads(text)["format"] > backup.FORMAT:
            raise _refusal(label, _("This backup was made by a later version. Update Metro Trainer."))
        manifest = Manifest.model_validate_json(text)
    except (ValueError, TypeError, KeyError, RecursionError):
        raise _damaged(label, backup.MANIFEST) from None
    listed = {backup.MANIFEST, *(backup.DATA + name for name in manifest.files)}
    unlisted = [
        each.filename for each in archive.infolist() if each.filename not in listed and not each.is_dir()
    ]
    misplaced = [
        name for name in manifest.files if not disk.is_inside(name) or not backup.is_kept(name.split("/")[0])
    ]
    for name in (*misplaced, *unlisted):
        raise _refusal(
            label, _("The backup holds «{name}», which has no place in it.").format(name=name[:200])
        )
    if DATABASE not in manifest.files:
        raise _damaged(label, DATABASE)
    size = sum(each.size for each in manifest.files.values())
    if len(manifest.files) > MOST_FILES or size > MOST_BYTES:
        message = _("The backup has more than {files} files or {size} GB.")
        raise _refusal(label, message.format(files=MOST_FILES, size=MOST_BYTES // 10**9))
    # The old records are copied, and copied again into SQLite's journal; the new ones grow the live file.
    needed = size + manifest.files[DATABASE].size + 2 * copies.size()
    if needed > shutil.disk_usage(data_folder()).free:
        raise _refusal(
            label, _("Restoring it needs {size} MB free on the disk.").format(size=needed // 10**6 + 1)
        )
    return manifest


def _chunks(archive: zipfile.ZipFile, name: str, most: int, label: str) -> Iterator[bytes]:
    try:
        packed = archive.getinfo(name)
        # Other methods are unpacked with no bound on memory.
        if packed.file_size > most or packed.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        with archive.open(packed) as file:
            while chunk := file.read(backup.CHUNK):
                yield chunk
    except (KeyError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, ValueError, OSError):
        raise _damaged(label, name.removeprefix(backup.DATA)) from None


def _damaged(label: str, name: str) -> InputError:
    return _refusal(label, _("The backup is damaged: «{name}» is missing or altered.").format(name=name))


def _refusal(label: str, message: str) -> InputError:
    return InputError(Problem(label, None, message))
