"""Which profiles there are, and what each says of itself: its title, books and edition."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Annotated

from pydantic import Field

from trainer.content.document import Document
from trainer.content.language import _
from trainer.content.names import suggestion
from trainer.content.paths import data_folder, shipped
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Format, Schema, validate
from trainer.content.text import Text

DEFAULT_PROFILE = "ua-metro"
ABOUT_FILE = "profile.yaml"


class BookSpec(Schema):
    """`known_by` are words of its title page. The flags name what its usual copies need."""

    short: Text
    title: Text
    known_by: Annotated[str, Field(min_length=1)]
    # Sections divided into chapters. A two-part id there names a chapter that has no numbered clauses.
    in_chapters: tuple[str, ...] = ()
    lost_hyphens: bool = False
    misread_lights: bool = False
    plain_subheadings: bool = False


class About(Schema):
    format: Format = 1
    title: Text
    edition: Text
    checked_in_force: bool = False
    books: Annotated[dict[Annotated[str, Field(pattern=r"^[a-z-]+$")], BookSpec], Field(min_length=1)]
    # The name of the form on which each kind of message is handed over, where the books give one.
    forms: dict[str, str] = Field(default_factory=dict)

    @property
    def notice(self) -> str:
        """The edition, and whether anyone has made sure that it still binds."""
        unchecked = _("We have not checked whether this edition is in force.")
        return str(self.edition) if self.checked_in_force else f"{self.edition} {unchecked}"


def own_profiles() -> Path:
    return data_folder() / "profiles"


def profile_folders() -> dict[str, Path]:
    """The default comes first. A depot's folder hides a shipped one of the same name, as a whole."""
    own = own_profiles()
    return _folders(own, own.stat().st_mtime_ns if own.is_dir() else 0)


@lru_cache(maxsize=1)
def _folders(own: Path, _changed: int) -> dict[str, Path]:
    found = {DEFAULT_PROFILE: Path()}
    for root in (shipped("assets", "profiles"), own):
        found |= {path.name: path for path in sorted(root.glob("[!.]*")) if path.is_dir()}
    return found


def profile_ids() -> list[str]:
    return list(profile_folders())


def profile_folder(name: str) -> Path:
    known = profile_folders()
    if name not in known:
        raise InputError(Problem(name, None, f"{_('There is no such profile.')} {suggestion(name, known)}"))
    return known[name]


def about(name: str) -> About:
    return _about(profile_folder(name))


@cache
def _about(folder: Path) -> About:
    return validate(Document.read(folder / ABOUT_FILE), About)


def readable() -> dict[str, About]:
    """A broken profile never hides the others."""
    found = {}
    for name, folder in profile_folders().items():
        try:
            found[name] = _about(folder)
        except InputError:
            continue
    return found


def book_spec(book: str) -> BookSpec | None:
    return next((each.books[book] for each in readable().values() if book in each.books), None)
