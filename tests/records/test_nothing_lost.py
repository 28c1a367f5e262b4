import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from tests.records import mishaps
from tests.records.mishaps import MISHAPS
from trainer.cli import main
from trainer.content.problems import InputError
from trainer.records import attempts, database, settings
from trainer.records.database import database_path, records


def dump(path):
    with closing(sqlite3.connect(path)) as db:
        return list(db.iterdump())


@pytest.fixture
def old(home):
    """The content of records in the first format."""
    home.mkdir()
    with closing(sqlite3.connect(database_path())) as db:
        db.executescript(Path(__file__).with_name("format-1.sql").read_text(encoding="utf-8"))
    return dump(database_path())


@pytest.mark.parametrize(("mishap", "words"), MISHAPS)
def test_a_write_that_fails_says_why_and_changes_nothing(mishap, words, capsys):
    settings.remember("kept", "yes")
    with mishap():
        size = database_path().stat().st_size
        with pytest.raises(InputError, match=words):
            settings.remember("kept", "no" * 99_999)
        assert database_path().stat().st_size == size
        if mishap not in (mishaps.full, mishaps.read_only):
            assert main(["people", "list"]) == 2
            assert words in capsys.readouterr().err
        else:
            assert main(["people", "list"]) == 0
    assert settings.setting("kept") == "yes"


def test_locked_records_are_waited_for_once_and_not_at_every_call():
    def patience():
        with records() as db:
            return db.execute("pragma busy_timeout").fetchone()[0]

    assert patience() == 30_000
    with mishaps.locked(), pytest.raises(InputError):
        patience()
    assert patience() == 100


def test_an_update_keeps_a_copy_of_the_records_as_they_were(old, home):
    assert len(attempts.history()) == len(attempts.history()) == 1
    [copy] = (home / "replaced").iterdir()
    assert dump(copy) == old != dump(database_path())


def test_new_records_need_no_copy(home):
    settings.remember("a", "b")
    assert not (home / "replaced").exists()


def test_records_that_cannot_be_copied_are_not_updated(old, home):
    (home / "replaced").write_text("in the way")
    with pytest.raises(InputError):
        attempts.history()
    assert dump(database_path()) == old


def test_an_update_that_fails_half_way_is_undone(old, home):
    with mishaps.full(), pytest.raises(InputError, match="disk is full"):
        attempts.history()
    assert (dump(database_path()), list((home / database.REPLACED).iterdir())) == (old, [])


@pytest.mark.sweep
def test_copies_that_start_together_update_once_and_lose_no_write(old, home):
    script = """
import sys
from trainer.records import settings
input()
for count in range(20):
    settings.remember(f"copy {sys.argv[1]} {count}", "")
"""
    start = {"cwd": Path(__file__).parents[2], "stdin": subprocess.PIPE}
    copies = [subprocess.Popen([sys.executable, "-c", script, name], **start) for name in "abc"]
    for copy in copies:
        copy.stdin.write(b"\n")
        copy.stdin.close()
    assert [copy.wait(60) for copy in copies] == [0, 0, 0]
    assert sum("'copy " in line for line in dump(database_path())) == 60
    assert [dump(each) for each in (home / "replaced").iterdir()] == [old]
