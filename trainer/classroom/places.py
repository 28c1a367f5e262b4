"""Where the classroom keeps its files. The first screen imports this, so it imports next to nothing."""

import os
from pathlib import Path

from trainer.content.paths import data_folder


def folder() -> Path:
    return data_folder() / "classroom"


def link_path() -> Path:
    return folder() / "link.json"


def is_paired() -> bool:
    return os.path.exists(link_path())  # noqa: PTH110 - it never raises


def restoring() -> Path:
    """It exists only during a restore, or after one that was cut short."""
    return data_folder() / "restoring"


def journal() -> Path:
    return restoring() / "journal.json"


def is_restoring() -> bool:
    """Whether files are changing places, or were when the program was stopped."""
    return os.path.exists(journal())  # noqa: PTH110
