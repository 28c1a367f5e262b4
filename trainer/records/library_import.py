"""Importing a book. Nothing is stored until the whole file has been read and split."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from trainer.books.reading import Line, read_lines
from trainer.books.shelf import BOOKS, Book
from trainer.books.splitting import Split, recognise, split
from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.records import library_files
from trainer.records.library_files import Copy, LaterFormatError


@dataclass(frozen=True)
class Imported:
    """The three lists compare it with the copy that it `replaced`."""

    split: Split
    replaced: bool
    changed: list[str]
    added: list[str]
    removed: list[str]


def import_book(path: Path, book: Book | None = None, replace: bool = False) -> Imported:
    """Without `replace`, a copy that lacks clauses of the present one is refused."""
    found = _split(path, read_lines(path), book)
    old, new = _present(found.book), found.clauses
    removed = [clause for clause in old if clause not in new]
    if removed and not replace:
        message = _(
            "This file lacks clauses that the library has, so nothing was changed: {clauses}."
            " To import it all the same, add --replace."
        )
        listed = ", ".join(removed[:10] + ["…"] * (len(removed) > 10))
        raise InputError(Problem(str(path), None, message.format(clauses=listed)))
    now = datetime.now().astimezone().isoformat(timespec="seconds")
    library_files.store(Copy(found.book.id, path.name, now, new))
    changed = [clause for clause in new if clause in old and old[clause].split() != new[clause].split()]
    return Imported(
        found, bool(old), changed, [clause for clause in new if old and clause not in old], removed
    )


def _split(path: Path, lines: list[Line], book: Book | None) -> Split:
    found = recognise(lines)
    if found and book in (None, found.book):
        return found
    if book is None:
        message = _(
            "This is not a whole copy of a book that the library knows. If it is a part of one, or has no"
            " title page, name the book with --book: {books}."
        ).format(books=", ".join(BOOKS))
    elif found:
        message = _("This is «{found}», not «{book}». Import it without --book.")
        message = message.format(found=found.book.id, book=book.id)
    elif (found := split(lines, book)).clauses:
        return found
    else:
        message = _("No clause of «{book}» was found. The text must keep its headings and clause numbers.")
        message = message.format(book=book.id)
    raise InputError(Problem(str(path), None, message))


def _present(book: Book) -> dict[str, str]:
    try:
        copy = library_files.load(book.id)
    except LaterFormatError:
        raise
    except InputError:
        return {}  # importing again is the cure for a damaged file
    return copy.clauses if copy else {}
