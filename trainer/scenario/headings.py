"""A lesson's heading, read without laying its map or loading the rules, so that a list opens at once."""

from pathlib import Path

from pydantic import BaseModel, ConfigDict

from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.document import Document
from trainer.content.paths import catalogue
from trainer.content.problems import InputError, Problem
from trainer.content.schema import validate
from trainer.content.text import Text
from trainer.scenario.seats import SEATS


class Heading(BaseModel):
    model_config = ConfigDict(frozen=True)

    id: str = ""
    title: Text
    profile: str = DEFAULT_PROFILE
    seat: str = "driver"
    guided: bool = False


def lesson_files() -> dict[str, Path]:
    return {name: path for seat in SEATS for name, path in catalogue("lessons", seat).items()}


def all_headings() -> tuple[list[Heading], list[Problem]]:
    """A lesson is checked in full only as it is opened."""
    headings: list[Heading] = []
    problems: list[Problem] = []
    for name, path in lesson_files().items():
        try:
            headings.append(validate(Document.read(path), Heading).model_copy(update={"id": name}))
        except InputError as error:
            problems += error.problems
    return headings, problems
