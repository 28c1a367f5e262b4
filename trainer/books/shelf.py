"""The books that can be imported, and the ids of their clauses."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from trainer.books.about import profile_folders, readable
from trainer.books.clauses import cite
from trainer.content.files import read_text
from trainer.content.language import _, language
from trainer.content.names import fold, suggestion
from trainer.content.problems import InputError, Problem
from trainer.content.text import Text

ANNEX = "annex"
_FILLERS = ("розд", "розділ", "гл", "глава", "п", "пункт", "sec", "ch", "cl")


@dataclass(frozen=True)
class Book:
    """As the first profile that lists it describes it, with the clauses of all that do."""

    id: str
    profile: str
    names: tuple[Text, Text]
    clauses: tuple[str, ...]
    known_by: str
    lost_hyphens: bool = False
    misread_lights: bool = False
    plain_subheadings: bool = False

    @property
    def short(self) -> str:
        return str(self.names[0])

    @property
    def title(self) -> str:
        return str(self.names[1])


class _Shelf(Mapping[str, Book]):
    """The books of whatever profiles there are now."""

    def __getitem__(self, book: str) -> Book:
        return _books(_folders())[book]

    def __iter__(self) -> Iterator[str]:
        return iter(_books(_folders()))

    def __len__(self) -> int:
        return len(_books(_folders()))


BOOKS = _Shelf()


def _folders() -> tuple[Path, ...]:
    return tuple(profile_folders().values())


@lru_cache(maxsize=1)
def _books(folders: tuple[Path, ...]) -> dict[str, Book]:
    described, listed = readable(), list[str]()
    for folder in folders:
        try:
            listed += read_text(folder / "clauses.txt").split()
        except InputError:
            described.pop(folder.name, None)
    found: dict[str, Book] = {}
    for profile, each in described.items():
        for book, spec in each.books.items():
            clauses = tuple(clause for clause in dict.fromkeys(listed) if clause.startswith(f"{book}:"))
            flags = spec.model_dump(exclude={"short", "title", "in_chapters"})
            found.setdefault(book, Book(book, profile, (spec.short, spec.title), clauses, **flags))
    return found


def book_of(clause: str) -> Book:
    return BOOKS[clause.partition(":")[0]]


def find_book(name: str) -> Book:
    for book in BOOKS.values():
        if fold(name) in (fold(book.id), fold(book.short)):
            return book
    raise InputError(Problem(name, None, f"{_('There is no such book.')} {suggestion(name, BOOKS)}"))


def caption(clause: str) -> str:
    """As `cite`, for any clause of any book: some are a whole section or an annex."""
    book, number = book_of(clause), clause.partition(":")[2]
    if number == ANNEX:
        return _("{0}, annex").format(book.short)
    if number.isalpha():
        return _("{0}, sec. {1}").format(book.short, number)
    return _("{0}, cl. {1}").format(book.short, number) if number[0].isdigit() else cite(clause)


def clauses_named(typed: str) -> list[str]:
    """What `irp:III.1.8`, «ІРП, розд. III, гл. 1, п. 8» or a bare `III.1.8` may mean."""
    return list(_by_name(language(), _folders()).get(_essence(typed), ()))


@lru_cache(maxsize=2)
def _by_name(_language: str, _profiles: tuple[Path, ...]) -> dict[str, list[str]]:
    named: dict[str, list[str]] = {}
    for book in BOOKS.values():
        for clause in book.clauses:
            number = clause.partition(":")[2]
            names = (clause, f"{book.short} {number}", caption(clause), *[number] * ("." in number))
            for name in set(map(_essence, names)):
                named.setdefault(name, []).append(clause)
    return named


def _essence(name: str) -> str:
    words = re.findall(r"[^\W\d]+|\d+", name)
    return " ".join(fold(word) for word in words if word.lower() not in _FILLERS)
