import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.depot import BY
from trainer.exams.refusal import RefusedError
from trainer.records import chain, results
from trainer.records.database import database_path


def tamper(script):
    with closing(sqlite3.connect(database_path())) as db:
        for (name,) in db.execute("select name from sqlite_master where type = 'trigger'").fetchall():
            db.execute(f"drop trigger {name}")
        db.executescript(script)


@pytest.fixture
def three_rows(depot):
    depot.sit("007", miss=["one"])
    results.annul(depot.sit("7"), "Користувався конспектом", BY)
    assert chain.verify(chain.head().hash[:12]) == []


@pytest.mark.parametrize(
    ("script", "words"),
    [
        ("update chain set passed = 1 where id = 1", "Row 1 was altered"),
        ("update chain set reason = x'00' where id = 3", "Row 3 was altered"),
        ("update outcomes set outcome = replace(outcome, 'false', 'true')", "answers of row 1"),
        ("delete from outcomes where result = 2", "answers of row 2"),
        ("delete from chain where id = 1", "missing before row 2"),
        ("delete from chain where id = 3", "should end at row 3"),
        ("delete from chain; delete from settings", "result of 007 in sitting 1 is missing"),
        ("update chain set id = id + 10 where id < 3; update chain set id = 13 - id where id > 3", "moved"),
    ],
)
def test_verify_finds_what_was_done(three_rows, script, words):
    tamper(script)
    assert words in " ".join(each.message for each in chain.verify())


def test_a_later_result_does_not_heal_a_cut(three_rows, depot):
    tamper("delete from chain where id = 3")
    depot.sit("7")
    assert [each.row for each in chain.verify()] == [4]


def test_rows_are_not_changed_by_accident_and_an_altered_one_is_not_shown(three_rows):
    with closing(sqlite3.connect(database_path())) as db, pytest.raises(sqlite3.IntegrityError):
        db.execute("update chain set passed = 1")
    tamper("update chain set passed = 1")
    with pytest.raises(RefusedError, match="does not match"):
        results.outcome(1)


def test_an_older_copy_is_found_only_with_a_head_kept_elsewhere(depot, tmp_path):
    depot.sit("007")
    shutil.copy(database_path(), tmp_path / "copy")
    depot.sit("7", miss=["one"])
    printed = chain.head().hash
    shutil.copy(tmp_path / "copy", database_path())
    assert (chain.verify(), len(chain.verify(printed))) == ([], 1)


def test_an_annulled_result_stays_with_who_and_why(three_rows):
    [result] = results.history("7")
    assert (result.passed, result.annulment.by, result.annulment.reason) == (
        True,
        BY,
        "Користувався конспектом",
    )
    assert results.question_tally("ua-metro")["one"] == (1, 1)
    for number, reason in ((2, "Ще раз"), (3, "Це не результат"), (1, " ")):
        with pytest.raises(RefusedError):
            results.annul(number, reason, BY)
