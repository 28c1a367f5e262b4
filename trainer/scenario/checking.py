"""Checking files that users bring, whatever their kind."""

from collections.abc import Callable, Mapping
from pathlib import Path

from trainer.books.local import LocalFile, read_local
from trainer.content.document import Document
from trainer.content.paths import yaml_files
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Schema, validate
from trainer.scenario.courses import CourseFile, read_course
from trainer.scenario.lesson_file import LessonFile
from trainer.scenario.lessons import read_lesson
from trainer.world.map_file import MapFile
from trainer.world.maps import load_map
from trainer.world.stock import Stock

_KINDS: tuple[type[Schema], ...] = (LessonFile, MapFile, Stock, CourseFile, LocalFile)


def files_under(paths: list[Path]) -> list[Path]:
    return [file for path in paths for file in (yaml_files(path) if path.is_dir() else [path])]


def check_file(
    path: Path, others: Mapping[type[Schema], Callable[[Document], object]] | None = None
) -> list[Problem]:
    """`others` are the kinds that higher layers know, each with its check."""
    others = others or {}
    try:
        document = Document.read(path)
        keys = set(document.data) if isinstance(document.data, dict) else set()
        kind = max((*_KINDS, *others), key=lambda kind: len(keys.intersection(kind.file_keys())))
        if kind in others:
            others[kind](document)
        elif kind is LessonFile:
            read_lesson(document)
        elif kind is CourseFile:
            read_course(document)
        elif kind is LocalFile:
            read_local(document)
        elif kind is MapFile:
            load_map(path)
        else:
            validate(document, kind)
    except InputError as error:
        return list(error.problems)
    return []
