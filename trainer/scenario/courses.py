"""A course: lessons in the order in which to take them."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from pydantic import Field

from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.document import Document
from trainer.content.language import _
from trainer.content.names import suggestion
from trainer.content.paths import catalogue
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Format, Name, Schema, validate
from trainer.content.text import Text
from trainer.scenario.headings import lesson_files


class Stage(Schema):
    title: Text
    lessons: Annotated[tuple[Name, ...], Field(min_length=1)]


class CourseFile(Schema):
    format: Format = 1
    title: Text
    profile: Name = DEFAULT_PROFILE
    stages: Annotated[tuple[Stage, ...], Field(min_length=1)]


@dataclass(frozen=True)
class Course:
    id: str
    spec: CourseFile

    @property
    def lessons(self) -> list[str]:
        return [name for stage in self.spec.stages for name in stage.lessons]


def read_course(document: Document) -> Course:
    spec, path = validate(document, CourseFile), Path(document.file)
    known = lesson_files()
    problems = [
        document.problem(
            ("stages", number, "lessons", place), f"{_('There is no such lesson.')} {suggestion(name, known)}"
        )
        for number, stage in enumerate(spec.stages)
        for place, name in enumerate(stage.lessons)
        if name not in known
    ]
    if problems:
        raise InputError(*problems)
    return Course(path.stem, spec)


def all_courses() -> tuple[list[Course], list[Problem]]:
    """A broken file never hides the others."""
    courses: list[Course] = []
    problems: list[Problem] = []
    for path in catalogue("lessons", "courses").values():
        try:
            courses.append(read_course(Document.read(path)))
        except InputError as error:
            problems += error.problems
    return courses, problems
