"""The depot's own copies of the rule books: looking a clause up, and searching."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cache, lru_cache

from trainer.books.local import local_profile
from trainer.books.profile import all_profiles
from trainer.books.search import Index, excerpt, spans
from trainer.books.shelf import BOOKS, book_of, clauses_named
from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.content.text import Text
from trainer.records import library_files
from trainer.records.library_files import Copy


def wording(clause: str) -> str | None:
    """The official text of a clause, a paragraph to a line; None unless a readable copy has it."""
    book = clause.partition(":")[0]
    if book not in BOOKS:
        return None
    try:
        copy = library_files.load(book)
    except InputError:
        return None
    return copy.clauses.get(clause) if copy else None


def statements(clause: str) -> list[str]:
    """What our own rules say under a clause."""
    return [str(statement) for statement in _statements(clause)]


def _in_both_languages(clause: str) -> list[str]:
    """A query may be in either, whatever the language of the screen. That language comes first."""
    both = (words for each in _statements(clause) for words in (each.uk, each.en))
    return list(dict.fromkeys([*statements(clause), *both]))


def _statements(clause: str) -> list[Text]:
    """With the depot's own figures, and none while those cannot be read."""
    with suppress(InputError):
        return [local_profile(profile).statement(name) for profile, name in _rules().get(clause, ())]
    return []


@cache
def _rules() -> dict[str, list[tuple[str, str]]]:
    found: dict[str, list[tuple[str, str]]] = {}
    for profile in all_profiles()[0]:
        for name, rule in profile.rules.items():
            for clause in dict.fromkeys((rule.clause, *rule.also)):
                found.setdefault(clause, []).append((profile.id, name))
    return found


def copies() -> tuple[dict[str, Copy], list[Problem]]:
    """The imported books, and what is wrong with those that cannot be read."""
    found, problems = {}, list[Problem]()
    for book in BOOKS:
        try:
            if copy := library_files.load(book):
                found[book] = copy
        except InputError as error:
            problems += error.problems
    return found, problems


@dataclass(frozen=True)
class Hit:
    """`matched` holds the plain words that answered the query."""

    clause: str
    matched: frozenset[str] = frozenset()

    @property
    def official(self) -> bool:
        """Whether the excerpt is the book's own wording."""
        text = wording(self.clause)
        return text is not None and (not self.matched or bool(spans(text, self.matched)))

    @property
    def excerpt(self) -> str:
        text = wording(self.clause) if self.official else "\n".join(_in_both_languages(self.clause))
        return excerpt(text or "", self.matched)


def search(query: str, book: str | None = None) -> list[Hit]:
    """In the imported books and our own statements. One railway's clauses never come among another's."""
    index = _index(tuple(copies()[0].values()))
    clauses, matched = index.search(query)
    named = [Hit(clause) for clause in clauses_named(query) if wording(clause) or statements(clause)]
    hits = named or [Hit(clause, matched) for clause in clauses]
    profiles = [each.profile for each in BOOKS.values()]
    kept = (hit for hit in hits if book in (None, book_of(hit.clause).id))
    return sorted(kept, key=lambda hit: profiles.index(book_of(hit.clause).profile))


@lru_cache(maxsize=1)
def _index(imported: tuple[Copy, ...]) -> Index:
    official = {clause: text for copy in imported for clause, text in copy.clauses.items()}
    known = (clause for book in BOOKS.values() for clause in book.clauses)
    texts = {clause: "\n".join([official.get(clause, ""), *_in_both_languages(clause)]) for clause in known}
    return Index({clause: text for clause, text in texts.items() if text})


def how_to_import() -> str:
    return _(
        "No rule book is imported, so the search covers only our own statements of the rules. To add the"
        " depot's copy of a book, as text, HTML or DOCX, run: metro-trainer library import FILE"
    )


def why_no_wording(clause: str) -> str:
    if book_of(clause).id in copies()[0]:
        return _("This clause was not found in the imported copy of the book.")
    return _("This book is not imported. To see its wording, run: metro-trainer library import FILE")
