"""The depot's files: those that an office shares, and their copies on a paired PC."""

import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from hashlib import sha256
from pathlib import Path, PurePosixPath
from typing import Literal

from trainer.classroom import disk, places
from trainer.content.files import MAX_BYTES, put, writing
from trainer.content.language import N_
from trainer.content.paths import YAML_SUFFIXES, data_folder, yaml_files
from trainer.content.problems import InputError
from trainer.content.text import Text
from trainer.exams.question_file import POSTS
from trainer.exams.stored import Stored

# Never questions or exam plans.
FOLDERS = (*(f"lessons/{each}" for each in (*POSTS, "courses", "local")), "maps", "assets/stock", "profiles")
_CLAUSE_LISTS = "profiles/*/clauses.txt"


class _Received(Stored):
    """A file is the office's to change for as long as it has one of these digests."""

    format: Literal[1] = 1
    files: dict[str, tuple[str, ...]]


def shared() -> dict[str, Path]:
    home = data_folder()
    paths = [*(path for folder in FOLDERS for path in yaml_files(home / folder)), *home.glob(_CLAUSE_LISTS)]
    return {path.relative_to(home).as_posix(): path for path in paths}


def content(path: Path) -> bytes | None:
    """None for a file that has gone, or that the program would not read anyway."""
    with suppress(OSError), path.open("rb") as file:
        return raw if len(raw := file.read(MAX_BYTES + 1)) <= MAX_BYTES else None
    return None


def digests() -> dict[str, str]:
    found = {name: _digest(path) for name, path in shared().items() if name.isprintable()}
    return {name: digest for name, digest in found.items() if digest}


def receive(offered: Mapping[str, str], fetch: Callable[[str], bytes]) -> tuple[int, list[Text]]:
    """Bring the copies up to date. Returns how many changed, and a note on each file that was left out."""
    home, path = data_folder(), places.folder() / "received.json"
    before = dict((disk.read(path, _Received) or _Received(files={})).files)
    present = {name: _digest(each) for name, each in shared().items()}
    ours = {name: digest for name, digest in present.items() if digest and digest in before.get(name, ())}
    own_ids = {_id(name): name for name in present if name not in ours}
    wanted, notes = {}, []
    for name, digest in offered.items():
        if not _may_hold(name):
            notes.append(_note(N_("«{name}» was not taken: this PC cannot keep a file of that name."), name))
        elif _id(name) not in own_ids:
            wanted[name] = digest
        elif present[own_ids[_id(name)]] != digest:
            notes.append(_note(N_("«{name}» was not taken: this PC has its own file of that name."), name))
    stale = [name for name in ours if name not in wanted]
    fresh = {name: digest for name, digest in wanted.items() if ours.get(name) != digest}
    # All are fetched before any is written, so that a broken link leaves no lesson without its map.
    fetched = {name: fetch(name) for name in fresh}
    if fresh:
        # Noted first, so that after a crash neither the old copy nor the new passes for the PC's own.
        either = {name: tuple(filter(None, (ours.get(name), fresh.get(name)))) for name in ours | fresh}
        disk.keep(path, _Received(files=either))
    for name in stale:
        with writing(home / name):
            (home / name).unlink(missing_ok=True)
        del ours[name]
        with suppress(OSError):  # an empty profile would hide the shipped one of its name
            os.removedirs((home / name).parent)
    changed = len(stale)
    for name, digest in fresh.items():
        # One that was edited in the office a moment ago comes next time.
        if sha256(raw := fetched[name]).hexdigest() == digest and _is_unchanged(home / name, ours.get(name)):
            try:
                put(home / name, raw)
                ours[name], changed = digest, changed + 1
            except InputError:
                notes.append(_note(N_("«{name}» was not taken: it cannot be written on this PC."), name))
    after: dict[str, tuple[str, ...]] = {name: (digest,) for name, digest in ours.items()}
    if fresh or after != before:
        disk.keep(path, _Received(files=after))
    return changed, notes


def _may_hold(name: str) -> bool:
    is_data = name.lower().endswith(YAML_SUFFIXES) or PurePosixPath(name).match(_CLAUSE_LISTS)
    if not (disk.is_inside(name) and _folder(name) and is_data):
        return False
    # A link inside the data folder may lead out of it.
    with suppress(OSError, RuntimeError):
        return (data_folder() / name).resolve().is_relative_to(data_folder().resolve())
    return False


def _is_unchanged(path: Path, digest: str | None) -> bool:
    return _digest(path) == digest if digest else not os.path.lexists(path)


def _folder(name: str) -> str:
    return next((each for each in FOLDERS if name.startswith(f"{each}/")), "")


def _id(name: str) -> tuple[str, str]:
    """Of two files with one id, only one is ever used."""
    folder = _folder(name)
    return folder, (name if folder == "profiles" else PurePosixPath(name).stem).casefold()


def _digest(path: Path) -> str | None:
    raw = content(path)
    return None if raw is None else sha256(raw).hexdigest()


def _note(message: str, name: str) -> Text:
    return Text.translated(message).format(name=name[:200])
