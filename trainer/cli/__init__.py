"""The `metro-trainer` command."""

import io
import sys
from collections.abc import Sequence

import click

from trainer.cli.backups import backup, restore
from trainer.cli.bench import bench
from trainer.cli.classroom import pair, sync, unpair
from trainer.cli.commands import metro_trainer
from trainer.cli.library import library
from trainer.cli.office import office
from trainer.cli.output import EXIT_UNUSABLE, complain, explain
from trainer.cli.profiles import profiles
from trainer.cli.replay import replay
from trainer.content.language import set_language
from trainer.content.problems import InputError, Problem

EXIT_INTERRUPTED = 130

metro_trainer.add_command(library)
metro_trainer.add_command(profiles)
metro_trainer.add_command(bench)
metro_trainer.add_command(pair)
metro_trainer.add_command(unpair)
metro_trainer.add_command(sync)
metro_trainer.add_command(backup)
metro_trainer.add_command(restore)
metro_trainer.add_command(replay)
metro_trainer.add_command(office)


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    _survive_any_console()
    set_language(None)
    try:
        return metro_trainer.main(arguments, prog_name="metro-trainer", standalone_mode=False) or 0
    except InputError as error:
        complain(error.problems, as_json="--json" in arguments)
    except click.UsageError as error:
        complain([Problem("metro-trainer", None, explain(error))], as_json="--json" in arguments)
    except click.Abort:
        return EXIT_INTERRUPTED
    return EXIT_UNUSABLE


def _survive_any_console() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            try:
                "«ОЧ» · Її’−".encode(stream.encoding)
            except UnicodeEncodeError:
                # A pipe takes UTF-8; an old console gets its own characters, with stand-ins for the rest.
                stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8")
            stream.reconfigure(errors="replace")
