"""The depot's own copies of the rule books."""

from trainer.content.problems import InputError
from trainer.records import library_files


def wording(clause: str) -> str | None:
    """The official text of a clause, a paragraph to a line; None unless a readable copy has it."""
    book = clause.partition(":")[0]
    if not book.replace("-", "").isalpha():
        return None
    try:
        copy = library_files.load(book)
    except InputError:
        return None
    return copy.clauses.get(clause) if copy else None
