"""The `library` commands."""

from dataclasses import asdict
from pathlib import Path
from textwrap import fill
from typing import TYPE_CHECKING, Any

import click

from trainer.books.shelf import BOOKS, book_of, caption, clauses_named, find_book
from trainer.cli import output
from trainer.cli.output import EXIT_DONE, EXIT_NOT_PASSED, ComplaintError
from trainer.cli.profiles import bank_despite_damage
from trainer.cli.progress import working
from trainer.content.language import N_, _
from trainer.content.names import suggestion
from trainer.content.problems import InputError, Problem

if TYPE_CHECKING:
    from trainer.exams.citing import Citing
    from trainer.records.library_import import Imported

WIDTH = 100
_REPAIRS = {
    "hyphens": N_("hyphens"),
    "letters": N_("words with Latin letters"),
    "figures": N_("figures with letters in them"),
    "lights": N_("«вагон» for «вогонь»"),
    "insets": N_("tables inside a sentence"),
}
_CITING = {
    "rules": N_("Rules:"),
    "parameters": N_("Parameters:"),
    "questions": N_("Questions:"),
    "generated": N_("Generated questions:"),
    "reference": N_("Signals and signs:"),
}


@click.group(
    cls=output.Group,
    invoke_without_command=True,
    help=N_("Import, search and read the depot's own copies of the rule books."),
    epilog="library import irp.docx",
)
@click.pass_context
def library(context: click.Context) -> int:
    return EXIT_DONE if context.invoked_subcommand else int(context.invoke(list_))


@library.command(
    "import", help=N_("Import a book from a text, HTML or DOCX file."), epilog="library import irp.docx"
)
@click.argument("file", type=Path)
@click.option("--book", metavar="ID", help=N_("Which book it is; see «library list»."))
@click.option("--replace", is_flag=True, help=N_("Import it even if it lacks clauses that the library has."))
def import_(file: Path, book: str | None, replace: bool) -> int:
    from trainer.records.library_import import import_book

    with working(_("Reading the book")):
        done = import_book(file, None if book is None else find_book(book), replace)
    found = done.split
    remarks = [Problem(str(file), each.line, each.message) for each in found.remarks]
    affected = _citing([*done.changed, *done.removed])
    if output.wants_json():
        output.print_json(
            {
                "book": found.book.id,
                "clauses": len(found.clauses),
                "missing": found.missing,
                "repairs": found.repairs,
                "remarks": [asdict(each) for each in remarks],
                "changed": done.changed,
                "added": done.added,
                "removed": done.removed,
                "affected": [asdict(each) for each in affected],
            }
        )
    else:
        _report(done, remarks)
        if affected:
            advice = _("These cite the old text, and stay as they are. Check them against the new:")
            click.echo(f"\n{_wrapped(advice)}")
            _print_citing(affected)
    return EXIT_NOT_PASSED if found.missing or found.strays else EXIT_DONE


def _report(done: "Imported", remarks: list[Problem]) -> None:
    found = done.split
    summary = _("Imported «{title}». Clauses found: {found} of {all}.")
    click.echo(summary.format(title=found.book.title, found=len(found.clauses), all=len(found.expected)))
    for remark in remarks:
        click.echo(str(remark))
    for label, items in (
        (_("Repaired:"), [f"{_(_REPAIRS[kind])} ({count})" for kind, count in found.repairs.items()]),
        (_("Not found:"), found.missing),
        (_("The text has changed in:"), done.changed),
        (_("New in the library:"), done.added),
        (_("No longer in the library:"), done.removed),
    ):
        if items:
            click.echo(_wrapped(f"{label} {', '.join(items)}"))
    if found.missing:
        advice = _(
            "Check their numbers and headings in the file, and import it again. The text of a clause that"
            " has lost its number stays in the clause before it."
        )
        click.echo(_wrapped(advice))
    if done.replaced and not (done.changed or done.added or done.removed):
        click.echo(_("No clause's text has changed."))


@library.command(
    "citing",
    help=N_("List the rules, parameters and questions that cite these clauses."),
    epilog="library citing irp:III.1.8 pte-ru:18.22",
)
@click.argument("clauses", nargs=-1, required=True, metavar="CLAUSE...")
def citing_(clauses: tuple[str, ...]) -> int:
    found = _citing([_one_clause(each) for each in clauses])
    if output.wants_json():
        output.print_json([asdict(each) for each in found])
    elif found:
        _print_citing(found)
    else:
        click.echo(_("Nothing was found."))
    return EXIT_DONE


def _citing(clauses: list[str]) -> list["Citing"]:
    from trainer.exams.citing import citing

    found, problems = citing(clauses, bank_despite_damage)
    output.complain(problems)
    return found


def _print_citing(found: list["Citing"]) -> None:
    for each in found:
        click.echo(f"{caption(each.clause)} ({each.clause}, {each.profile})")
        for kind, label in _CITING.items():
            if names := getattr(each, kind):
                click.echo(_wrapped(f"{_(label)} {', '.join(names)}", "    "))


@library.command(
    help=N_("Find the clauses that have all these words, in any form."),
    epilog="library search запрошувальний сигнал --book irp",
    context_settings={"ignore_unknown_options": True},
)
@click.argument("words", nargs=-1, required=True, metavar="WORDS")
@click.option("--book", metavar="ID", help=N_("Only this book."))
@click.option("--limit", type=int, default=20, metavar="N", help=N_("How many to show; 20 if not given."))
def search(words: tuple[str, ...], book: str | None, limit: int) -> int:
    from trainer.records import library as books

    # A word may begin with a dash, but one that begins with two is a mistyped option.
    if option := next((word for word in words if word[:2] == "--" and word[2:3].isalpha()), None):
        raise click.NoSuchOption(option, ctx=click.get_current_context())
    if limit < 1:
        raise ComplaintError(_("The value of {name} cannot be used.").format(name="--limit"))
    imported, problems = books.copies()
    output.complain(problems)
    hits = books.search(" ".join(words), None if book is None else find_book(book).id)
    if output.wants_json():
        output.print_json(
            [{**_about(hit.clause), "official": hit.official, "excerpt": hit.excerpt} for hit in hits[:limit]]
        )
        return EXIT_DONE
    for hit in hits[:limit]:
        click.echo(_heading(hit.clause) + ("" if hit.official else f" · {_('in our own words')}"))
        click.echo(_wrapped(hit.excerpt, "    "))
    tally = _("Shown: {shown} of {all}.").format(shown=len(hits[:limit]), all=len(hits))
    click.echo(tally if hits else _("Nothing was found."))
    if not imported:
        click.echo(_wrapped(books.how_to_import()))
    return EXIT_DONE


@library.command(help=N_("Print a clause, and our rules under it."), epilog="library show irp:III.1.8")
@click.argument("clause", nargs=-1, required=True, metavar="CLAUSE")
def show(clause: tuple[str, ...]) -> int:
    from trainer.records import library as books

    named = _one_clause(" ".join(clause))
    output.complain(books.copies()[1])
    text, statements = books.wording(named), books.statements(named)
    if output.wants_json():
        output.print_json({**_about(named), "wording": text, "statements": statements})
    else:
        click.echo(_heading(named))
        for paragraph in (text or books.why_no_wording(named)).split("\n"):
            click.echo(_wrapped(paragraph.replace("\t", " | ")))
        if statements:
            click.echo(f"\n{_('Our rules under this clause')}:")
        for statement in statements:
            click.echo(_wrapped(f"• {statement}"))
    return EXIT_DONE if text or statements else EXIT_NOT_PASSED


@library.command("list", help=N_("List the books, and how much of each is imported."), epilog="library list")
def list_() -> int:
    from trainer.records import library as books

    imported, problems = books.copies()
    output.complain(problems)
    rows: list[dict[str, Any]] = []
    for book in BOOKS.values():
        copy = imported.get(book.id)
        rows.append(
            {
                "book": book.id,
                "title": book.title,
                "profile": book.profile,
                "clauses": len(copy.clauses) if copy else 0,
                "expected": len(book.clauses),
                "source": copy and copy.source,
                "imported": copy and copy.imported,
            }
        )
    if output.wants_json():
        output.print_json(rows)
    else:
        output.print_table([(row["book"], row["profile"], _state(row), row["title"]) for row in rows])
    return EXIT_NOT_PASSED if problems else EXIT_DONE


def _state(row: dict[str, Any]) -> str:
    if row["source"] is None:
        return _("not imported")
    return f"{row['clauses']}/{row['expected']} · {row['source']} · {row['imported'][:10]}"


def _one_clause(typed: str) -> str:
    named = clauses_named(typed)
    if len(named) > 1:
        raise ComplaintError(_("Several books have this clause: {clauses}.").format(clauses=", ".join(named)))
    if not named:
        known = [clause for book in BOOKS.values() for clause in book.clauses]
        raise InputError(
            Problem(typed, None, f"{_('The books have no such clause.')} {suggestion(typed, known)}")
        )
    return named[0]


def _about(clause: str) -> dict[str, str]:
    return {"clause": clause, "profile": book_of(clause).profile}


def _heading(clause: str) -> str:
    return f"{caption(clause)} ({clause}, {book_of(clause).profile})"


def _wrapped(text: str, indent: str = "") -> str:
    return fill(text, WIDTH, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False)
