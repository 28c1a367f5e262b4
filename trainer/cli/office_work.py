"""What the commands of the training office share: options, asking for secrets, and reporting."""

import sys
from collections.abc import Callable, Sequence
from datetime import date
from getpass import getpass
from pathlib import Path
from typing import Any

import click

from trainer.cli import output
from trainer.cli.output import EXIT_DONE, ComplaintError, Group
from trainer.content.files import writing
from trainer.content.language import N_, _

by_option = click.option(
    "--by", metavar="NAME", help=N_("The instructor who does this; asked for if not given.")
)
reason_option = click.option(
    "--reason", required=True, metavar="TEXT", help=N_("Why; it is kept in the records.")
)
profile_option = click.option("--profile", metavar="P", help=N_("Only this profile."))


def group(name: str, words: str, example: str) -> Group:
    """With no command after it, it prints its help."""

    @click.pass_context
    def alone(context: click.Context) -> int:
        if not context.invoked_subcommand:
            click.echo(context.get_help(), err=output.wants_json())
        return EXIT_DONE

    return Group(name, callback=alone, invoke_without_command=True, help=words, epilog=example)


def typed(label: str, secret: bool = True) -> str:
    """From the terminal, or else one line of standard input."""
    try:
        if secret and sys.stdin.isatty():
            return getpass(f"{label}: ")
        click.echo(f"{label}: ", nl=not sys.stdin.isatty(), err=True)
        if line := sys.stdin.readline():
            return str(line.rstrip("\r\n"))
    except (EOFError, UnicodeError):
        pass
    raise ComplaintError(_("{name} is missing.").format(name=label))


def new_secret(label: str) -> str:
    secret = typed(label)
    if typed(_("Once more")) != secret:
        raise ComplaintError(_("The two do not match."))
    return secret


def signed_in(by: str | None) -> str:
    from trainer.records import instructors

    if not instructors.everyone():
        raise ComplaintError(_("There is no instructor yet. Run «metro-trainer instructors add NAME»."))
    name = by or typed(_("Instructor"), secret=False)
    return instructors.sign_in(name, typed(_("Password of {name}").format(name=name)))


def report(document: Any, rows: Sequence[Sequence[str]]) -> int:
    if output.wants_json():
        output.print_json(document)
    elif rows:
        output.print_table(rows)
    else:
        click.echo(_("There are none."))
    return EXIT_DONE


def done(**document: object) -> int:
    return report(document, [[_("Done.")]])


def iso(moment: date | None) -> str | None:
    return moment.isoformat() if moment else None


def save(path: Path, content: bytes) -> str:
    with writing(path):
        path.write_bytes(content)
    return _("Saved {file}").format(file=path)


def renderer() -> Callable[[Any, tuple[int, int]], bytes]:
    from trainer.window.views.pictures import as_png

    return as_png
