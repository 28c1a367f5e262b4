"""What commands print, and how their help and errors reach the user's language."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import asdict
from typing import Any

import click

from trainer.content.language import N_, _
from trainer.content.names import suggestion
from trainer.content.problems import Problem

EXIT_DONE, EXIT_NOT_PASSED, EXIT_UNUSABLE = 0, 1, 2

# Click's own words, which reach the help through `TranslatedHelp`.
_CLICK_WORDS = (N_("Options"), N_("Commands"), N_("Show this message and exit."))


def wants_json() -> bool:
    return bool(click.get_current_context().meta.get("json"))


def print_json(document: Any) -> None:
    # Escaped, so that it reads the same in any console's encoding.
    click.echo(json.dumps(document, indent=2))


def print_table(rows: Sequence[Sequence[str]]) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        click.echo("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def complain(problems: Sequence[Problem], as_json: bool = False) -> None:
    for problem in problems:
        click.echo(str(problem), err=True)
    if as_json:
        print_json([asdict(problem) for problem in problems])


class ComplaintError(click.UsageError):
    """A usage error that is already in the user's language."""


def explain(error: click.UsageError) -> str:
    parameter = getattr(error, "param", None)
    if isinstance(error, ComplaintError):
        return error.message
    if isinstance(error, click.NoSuchOption):
        known = [name for each in error.ctx.command.params for name in each.opts] if error.ctx else []
        unknown = _("Unknown option «{name}».").format(name=error.option_name)
        return f"{unknown} {suggestion(error.option_name, [name for name in known if name[0] == '-'])}"
    if isinstance(error, click.MissingParameter) and parameter:
        cause = _("{name} is missing.").format(name=parameter.human_readable_name)
    elif isinstance(error, click.BadParameter) and parameter:
        cause = _("The value of {name} cannot be used.").format(name=parameter.opts[0])
    elif isinstance(error, click.BadOptionUsage):
        cause = _("The value of {name} cannot be used.").format(name=error.option_name)
    else:
        cause = _("There are more arguments than the command takes.")
    command = error.ctx.command_path if error.ctx else "metro-trainer"
    return f"{cause} " + _("See «{command} --help».").format(command=command)


class TranslatedHelp(click.HelpFormatter):
    def write_usage(self, prog: str, args: str = "", prefix: str | None = None) -> None:
        super().write_usage(prog, args, _("Usage:") + " ")

    def write_heading(self, heading: str) -> None:
        super().write_heading(_(heading))

    def write_text(self, text: str) -> None:
        super().write_text(text and _(text))

    def write_dl(self, rows: Iterable[tuple[str, str]], col_max: int = 30, col_spacing: int = 2) -> None:
        super().write_dl([(term, words and _(words)) for term, words in rows], col_max, col_spacing)


class _Context(click.Context):
    formatter_class = TranslatedHelp


def _note_json(context: click.Context, _parameter: click.Parameter, given: bool) -> None:
    context.meta["json"] = given or context.meta.get("json", False)


class Command(click.Command):
    """Takes `--json`, before or after the command's name. Its epilog is an example."""

    context_class = _Context

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.short_help = self.help
        words = N_("Print one JSON document and nothing else.")
        self.params.append(
            click.Option(["--json"], is_flag=True, expose_value=False, callback=_note_json, help=words)
        )

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        formatter.write(f"\n{_('Example:')}\n  metro-trainer {self.epilog}\n")


class Group(Command, click.Group):
    command_class = Command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        if args[0] not in self.commands:
            unknown = _("Unknown command «{name}».").format(name=args[0])
            raise ComplaintError(f"{unknown} {suggestion(args[0], self.commands)}")
        return super().resolve_command(ctx, args)
