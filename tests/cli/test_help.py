import io
import shlex
from threading import Event

import click
import pytest

from trainer.cli import main, progress
from trainer.cli.commands import metro_trainer


def commands(command=metro_trainer, path=()):
    yield pytest.param(command, path, id=" ".join(path))
    for name, each in getattr(command, "commands", {}).items():
        yield from commands(each, (*path, name))


@pytest.mark.parametrize(("command", "path"), list(commands()))
def test_the_help_of_every_command_has_an_example_that_parses(command, path, capsys):
    assert main(["--lang", "uk", *path, "--help"]) == 0
    words = shlex.split(capsys.readouterr().out.partition("Приклад:")[2].partition(">")[0])
    assert words[: len(path) + 1] == ["metro-trainer", *path]
    command.make_context("example", words[len(path) + 1 :], click.Context(metro_trainer))


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_is_shown_on_a_terminal_alone_and_is_wiped(monkeypatch, terminal):
    shown = Event()

    class Console(io.StringIO):
        def isatty(self):
            return terminal

        def flush(self):
            if "Work... 2/3 0:" in self.getvalue():
                shown.set()

    monkeypatch.setattr("sys.stderr", console := Console())
    monkeypatch.setattr(progress, "TICK", 0.001)
    with progress.working("Work", 3) as work:
        work.done = 2
        assert shown.wait(30 if terminal else 0.05) == terminal
    assert console.getvalue().endswith(" \r") if terminal else console.getvalue() == ""
