import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from trainer.content.language import speaking
from trainer.content.problems import InputError
from trainer.records import attempts, settings
from trainer.records.database import database_path
from trainer.reports.plain import as_text
from trainer.scenario import model_run
from trainer.scenario.lessons import load_lesson


@pytest.fixture
def debrief():
    return model_run.play(load_lesson("och-in-tunnel"), 2**70, "early-speed-up")


def execute(script):
    database_path().parent.mkdir(exist_ok=True)
    with closing(sqlite3.connect(database_path())) as db:
        db.executescript(script)


def test_an_attempt_opens_again_whole_and_the_newest_comes_first(debrief):
    first, second = attempts.save(debrief), attempts.save(debrief)
    assert [entry.id for entry in attempts.history()] == [second, first]
    assert attempts.reopen(first) == debrief


def test_records_of_the_first_format_open():
    execute(Path(__file__).with_name("format-1.sql").read_text(encoding="utf-8"))
    [entry] = attempts.history()
    with speaking("uk"):
        text = as_text(attempts.reopen(entry.id))
    assert (entry.lesson, entry.score, settings.setting("language")) == ("och-in-tunnel", 75, "uk")
    assert "ІРП, розд. III, гл. 1, п. 8" in text


def test_a_damaged_file_is_left_alone_and_the_attempt_is_not_lost(debrief, home):
    home.mkdir()
    database_path().write_bytes(b"not a database" * 100)
    with pytest.raises(InputError, match="kept here"):
        attempts.save(debrief)
    assert database_path().read_bytes() == b"not a database" * 100
    database_path().unlink()
    [entry] = attempts.history()
    assert attempts.reopen(entry.id) == debrief
    assert len(attempts.history()) == 1


def test_records_of_a_later_version_are_refused(debrief):
    attempts.save(debrief)
    execute("insert into _sqlite_migrations (migration_set, name) values ('metro-trainer', 'later');")
    with pytest.raises(InputError, match="later version"):
        attempts.history()


def test_a_damaged_debrief_is_an_error_and_not_a_crash(debrief):
    saved = attempts.save(debrief)
    execute("update attempts set debrief = '{';")
    with pytest.raises(InputError, match="damaged"):
        attempts.reopen(saved)


def test_records_from_before_people_open_whole_and_learn_their_modes(debrief):
    execute(Path(__file__).with_name("with-modes.sql").read_text(encoding="utf-8"))
    with closing(sqlite3.connect(database_path())) as db:
        before = db.execute("select * from attempts").fetchone()
    [entry] = attempts.history()
    with closing(sqlite3.connect(database_path())) as db:
        assert db.execute("select * from attempts").fetchone()[: len(before)] == before
    assert (entry.mode, attempts.reopen(entry.id).seed, settings.setting("mode")) == ("exam", 3, "learn")
    saved = attempts.save(debrief, person="007")
    assert ([each.id for each in attempts.history("007")], len(attempts.history())) == ([saved], 2)
