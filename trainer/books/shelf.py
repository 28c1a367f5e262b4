"""The books that can be imported, and the ids of their clauses."""

import re
from dataclasses import dataclass
from functools import cache

from trainer.books.clauses import cite
from trainer.content.language import N_, _, language
from trainer.content.names import fold, suggestion
from trainer.content.paths import shipped
from trainer.content.problems import InputError, Problem

ANNEX = "annex"
_FILLERS = ("розд", "розділ", "гл", "глава", "п", "пункт", "sec", "ch", "cl")


@dataclass(frozen=True)
class Book:
    """`known_by` are words of its title page. The flags name what its usual copies need."""

    id: str
    profile: str
    short: str
    title: str
    known_by: str
    lost_hyphens: bool = False
    misread_lights: bool = False
    plain_subheadings: bool = False

    @property
    def clauses(self) -> tuple[str, ...]:
        return _clauses(self.id, self.profile)


BOOKS = {
    book.id: book
    for book in (
        Book(
            "irp",
            "ua-metro",
            "ІРП",
            N_("Train movement and shunting on the metros of Ukraine"),
            "маневрової роботи на метрополітенах",
        ),
        Book(
            "isi",
            "ua-metro",
            "ІСИ",
            N_("Signalling on the metros of Ukraine"),
            "сигналізації на метрополітенах",
            misread_lights=True,
        ),
        Book(
            "pte-ru",
            "ru-metro",
            N_("ПТЕ of the Russian metros"),
            N_("Technical operation of the metros of the Russian Federation"),
            "эксплуатации метрополитенов",
            lost_hyphens=True,
        ),
        Book(
            "pte-rail",
            "ua-rail",
            N_("ПТЕ of the railways"),
            N_("Technical operation of the railways of Ukraine"),
            "експлуатації залізниць",
            plain_subheadings=True,
        ),
        Book(
            "ab",
            "ua-rail",
            N_("Notes on block working"),
            N_("Unofficial study notes on railway automatic and semi-automatic block"),
            "автоматичне блокування",
        ),
    )
}


@cache
def _clauses(book: str, profile: str) -> tuple[str, ...]:
    path = shipped("assets", "books", f"{book}.txt")
    if not path.exists():
        path = shipped("assets", "profiles", profile, "clauses.txt")
    return tuple(each for each in path.read_text(encoding="utf-8").split() if each.startswith(f"{book}:"))


def book_of(clause: str) -> Book:
    return BOOKS[clause.partition(":")[0]]


def find_book(name: str) -> Book:
    for book in BOOKS.values():
        if fold(name) in (fold(book.id), fold(_(book.short))):
            return book
    raise InputError(Problem(name, None, f"{_('There is no such book.')} {suggestion(name, BOOKS)}"))


def caption(clause: str) -> str:
    """As `cite`, for any clause of any book: some are a whole section or an annex."""
    book, number = book_of(clause), clause.partition(":")[2]
    if number == ANNEX:
        return _("{0}, annex").format(_(book.short))
    if number.isalpha():
        return _("{0}, sec. {1}").format(_(book.short), number)
    return _("{0}, cl. {1}").format(_(book.short), number) if number[0].isdigit() else cite(clause)


def clauses_named(typed: str) -> list[str]:
    """What `irp:III.1.8`, «ІРП, розд. III, гл. 1, п. 8» or a bare `III.1.8` may mean."""
    return list(_by_name(language()).get(_essence(typed), ()))


@cache
def _by_name(_language: str) -> dict[str, list[str]]:
    named: dict[str, list[str]] = {}
    for book in BOOKS.values():
        for clause in book.clauses:
            number = clause.partition(":")[2]
            names = (clause, f"{_(book.short)} {number}", caption(clause), *[number] * ("." in number))
            for name in set(map(_essence, names)):
                named.setdefault(name, []).append(clause)
    return named


def _essence(name: str) -> str:
    words = re.findall(r"[^\W\d]+|\d+", name)
    return " ".join(fold(word) for word in words if word.lower() not in _FILLERS)
