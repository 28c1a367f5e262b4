"""Where shipped files and a user's own files live."""

import os
from functools import cache
from pathlib import Path

import platformdirs

YAML_SUFFIXES = (".yaml", ".yml")


@cache
def shipped(*parts: str) -> Path:
    package = Path(__file__).resolve().parent.parent
    bundled = package / "bundled"
    return (bundled if bundled.is_dir() else package.parent).joinpath(*parts)


def data_folder() -> Path:
    chosen = os.environ.get("METRO_TRAINER_HOME")
    return Path(chosen) if chosen else platformdirs.user_data_path("metro-trainer", appauthor=False)


def yaml_files(folder: Path) -> list[Path]:
    found = ((root, name) for root, _folders, names in os.walk(folder) for name in names)
    paths = (Path(root, name) for root, name in found if name.lower().endswith(YAML_SUFFIXES))
    return sorted(filter(Path.is_file, paths))


def catalogue(*parts: str) -> dict[str, Path]:
    """Files by id. A user's file hides a shipped one of the same id, so no release can displace it."""
    folders = (shipped(*parts), data_folder().joinpath(*parts))
    return {path.stem: path for folder in folders for path in yaml_files(folder)}
