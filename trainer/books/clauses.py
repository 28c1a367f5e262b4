"""Clause ids, and how people see them."""

from typing import Annotated

from pydantic import BeforeValidator, Field

from trainer.books.about import book_spec
from trainer.content.language import _

_AS_LATIN = str.maketrans("ІХ,", "IX.")


def _as_typed(value: object) -> object:
    """`IRP: ііі.1.8`, with Cyrillic numerals, is `irp:III.1.8`."""
    if not isinstance(value, str) or ":" not in value:
        return value
    book, _colon, number = "".join(value.split()).partition(":")
    return f"{book.lower()}:{number.upper().translate(_AS_LATIN).replace('ANNEX', 'annex')}"


ClauseId = Annotated[
    str, Field(pattern=r"^[a-z-]+:([IVX\d]+(\.\d+){0,2}|annex)$"), BeforeValidator(_as_typed)
]


def cite(clause: str) -> str:
    """`irp:III.1.8` reads «ІРП, розд. III, гл. 1, п. 8»."""
    book, number = clause.split(":")
    parts = number.split(".")
    if number == "annex":
        return _("{0}, annex").format(_book(book))
    if parts[0].isdigit():
        return _("{0}, cl. {1}").format(_book(book), number)
    if len(parts) == 1:
        return _("{0}, sec. {1}").format(_book(book), number)
    if len(parts) == 3:
        return _("{0}, sec. {1}, ch. {2}, cl. {3}").format(_book(book), *parts)
    if (spec := book_spec(book)) and parts[0] in spec.in_chapters:
        return _("{0}, sec. {1}, ch. {2}").format(_book(book), *parts)
    return _("{0}, sec. {1}, cl. {2}").format(_book(book), *parts)


def cite_briefly(clause: str) -> str:
    book, number = clause.split(":")
    return cite(clause) if number == "annex" else f"{_book(book)} {number}"


def _book(book: str) -> str:
    return str(spec.short) if (spec := book_spec(book)) else book
