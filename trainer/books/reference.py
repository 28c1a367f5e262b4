"""A profile's reference of signals, signs and horn codes, in our own words."""

from functools import cache
from typing import Annotated

from pydantic import Field

from trainer.books.about import profile_folder
from trainer.books.clauses import ClauseId
from trainer.books.pictures import Picture
from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.document import Document
from trainer.content.paths import yaml_files
from trainer.content.schema import Format, Name, Schema, validate
from trainer.content.text import Text


class Entry(Schema):
    """`guessed`: the book's words do not give the look at all, so the whole picture is our guess."""

    id: Name
    clause: ClauseId
    also: tuple[ClauseId, ...] = ()
    name: Text
    meaning: Text
    picture: Picture
    guessed: bool = False


class Group(Schema):
    format: Format = 1
    title: Text
    entries: Annotated[tuple[Entry, ...], Field(min_length=1)]


@cache
def load_reference(profile: str = DEFAULT_PROFILE) -> tuple[Group, ...]:
    """In the order of the files' names; none if the profile has no reference."""
    files = yaml_files(profile_folder(profile) / "reference")
    return tuple(validate(Document.read(path), Group) for path in files)
