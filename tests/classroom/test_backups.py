import json
import os
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from hashlib import sha256
from pathlib import Path
from threading import Event, Thread

import pytest

from tests.depot import BY
from trainer.classroom import backup, restoring
from trainer.cli import main
from trainer.content.problems import InputError
from trainer.records import chain, computers, copies, exams, people, results
from trainer.records.exams import Exam


def files(home):
    found = {each.relative_to(home).as_posix(): each for each in home.rglob("*") if each.is_file()}
    return {
        name: path.read_bytes()
        for name, path in found.items()
        if not name.endswith((".lock", ".db", "last-backup"))
    }


def state(home):
    with closing(sqlite3.connect(home / "records.db")) as db:
        return files(home), list(db.iterdump())


def live(home):
    return {name: raw for name, raw in files(home).items() if not name.startswith("replaced/")}


@pytest.fixture
def archive(depot, home, tmp_path):
    """Taken after one result. Since then: a second result, an edited file and a new folder."""
    depot.sit("007")
    depot.write("driver/мій урок.yaml", "до")
    backup.make(tmp_path / "копія.zip")
    depot.sit("7")
    depot.write("driver/мій урок.yaml", "після")
    (home / "maps").mkdir()
    (home / "maps" / "new.yaml").write_text("new")
    return tmp_path / "копія.zip"


def rewritten(archive, change, vouch=False):
    with zipfile.ZipFile(archive) as old:
        members = {name: old.read(name) for name in old.namelist()}
    change(members)
    if vouch:
        listed = {
            name.removeprefix("data/"): {"size": len(raw), "sha256": sha256(raw).hexdigest()}
            for name, raw in members.items()
            if name != "backup.json"
        }
        members["backup.json"] = json.dumps(json.loads(members["backup.json"]) | {"files": listed})
    with zipfile.ZipFile(archive, "w") as new:
        for name, raw in members.items():
            new.writestr(name, raw)


def test_a_restore_brings_back_the_moment_and_can_be_undone(archive, home):
    later, head = live(home), chain.head()
    done = restoring.restore(archive)
    assert (done.head.rows, done.faults, results.history("7")) == (1, [], [])
    assert live(home)["lessons/driver/мій урок.yaml"] == "до".encode()
    assert not (home / "maps").exists()
    assert chain.verify(head.hash), "a head noted after the backup shows what was rolled back"
    assert restoring.restore(done.kept).head == head
    assert live(home) == later


def test_the_commands_move_a_depot_to_another_computer(archive, home, tmp_path, monkeypatch, capsys):
    before = live(home)
    assert main(["backup", str(tmp_path), "--json"]) == 0
    made = json.loads(capsys.readouterr().out)["file"]
    assert main(["backup", made]) == 2
    assert "already exists" in capsys.readouterr().err
    monkeypatch.setenv("METRO_TRAINER_HOME", str(tmp_path / "new"))
    assert main(["restore", made]) == 0
    assert "ends at row 2" in capsys.readouterr().out
    assert live(tmp_path / "new") == before


def test_a_backup_taken_during_writes_is_one_moment(depot, tmp_path):
    stop = Event()

    def write():
        for count in range(0, 10_000, 2):
            people.save([people.Person(f"n{count + each}", "Працівник", "driver") for each in (0, 1)], BY)
            if stop.is_set():
                return

    writer = Thread(target=write)
    writer.start()
    try:
        for number in range(4):
            backup.make(tmp_path / f"{number}.zip")
    finally:
        stop.set()
        writer.join()
    for number in range(4):
        assert restoring.restore(tmp_path / f"{number}.zip").faults == []
        assert len(people.everyone()) % 2 == 0


def later_records(members):
    with closing(sqlite3.connect(":memory:")) as db:
        db.deserialize(members["data/records.db"])
        db.execute("update _sqlite_migrations set name = 'from_the_future' where name = 'classroom'")
        db.commit()
        members["data/records.db"] = db.serialize()


def claim(**changes):
    return lambda members: members.update(
        {"backup.json": json.dumps(json.loads(members["backup.json"]) | changes)}
    )


@pytest.mark.parametrize(
    ("change", "vouch", "cause"),
    [
        (lambda members: members.update({"data/lessons/driver/мій урок.yaml": b"xxxx"}), False, "мій урок"),
        (lambda members: members.pop("data/lessons/exams/small.yaml"), False, "small.yaml"),
        (lambda members: members.pop("backup.json"), False, "not a backup"),
        (lambda members: members.pop("data/records.db"), True, "records.db"),
        (lambda members: members.update({"data/extra": b""}), False, "no place"),
        (lambda members: members.update({"data/../../../outside": b""}), True, "no place"),
        (lambda members: members.update({"data/..\\outside": b""}), True, "no place"),
        (lambda members: members.update({"data/restoring/journal.json": b""}), True, "no place"),
        (
            lambda members: members.update({"data/records.db": b"not a database" * 99}),
            True,
            "records in this",
        ),
        (later_records, True, "later version"),
        (claim(format=2, files=None), False, "later version"),
        (claim(files=7), False, "backup.json"),
    ],
)
def test_a_bad_archive_changes_nothing(archive, home, tmp_path, change, vouch, cause):
    rewritten(archive, change, vouch)
    before = state(home)
    with pytest.raises(InputError, match=cause):
        restoring.restore(archive)
    assert state(home) == before
    assert not (tmp_path / "outside").exists()


def test_an_archive_that_is_cut_short_or_too_large_is_refused(archive, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(restoring, "MOST_BYTES", 1000)
        with pytest.raises(InputError, match="has more than"):
            restoring.restore(archive)
    archive.write_bytes(archive.read_bytes()[:-100])
    with pytest.raises(InputError, match="cut short"):
        restoring.restore(archive)


def test_a_failure_at_any_rename_undoes_the_restore(archive, home, monkeypatch):
    before, rename = state(home), Path.rename
    for failing in range(3):
        calls = iter(range(99))

        def flaky(path, target, calls=calls, failing=failing):
            if next(calls) == failing:
                raise PermissionError(13, "in use")
            return rename(path, target)

        monkeypatch.setattr(Path, "rename", flaky)
        with pytest.raises(InputError, match="another program holds it"):
            restoring.restore(archive)
        assert state(home) == before


@pytest.mark.parametrize("committed", [False, True])
def test_a_restore_that_is_killed_is_whole_or_undone(archive, home, committed):
    before = state(home)
    script = f"""
import os, pathlib, sys
from trainer.classroom import restoring
from trainer.records import copies
put = copies.put_in_place
copies.put_in_place = lambda *paths: ({committed} and put(*paths), os._exit(9))
restoring.restore(pathlib.Path(sys.argv[1]))
"""
    assert (
        subprocess.run([sys.executable, "-c", script, archive], cwd=Path(__file__).parents[2]).returncode == 9
    )
    restoring.recover()
    if committed:
        assert (chain.head().rows, live(home)["lessons/driver/мій урок.yaml"]) == (1, "до".encode())
    else:
        assert state(home) == before
    assert not (home / "restoring").exists()


def test_damaged_records_are_replaced_and_kept(archive, home):
    (home / "records.db").write_bytes(b"damaged" * 999)
    done = restoring.restore(archive)
    assert (done.head.rows, (done.kept / "records.db").read_bytes()) == (1, b"damaged" * 999)


def test_an_exam_under_way_stops_a_restore_and_survives_a_backup(depot, tmp_path):
    exam = depot.begin()
    backup.make(tmp_path / "a.zip")
    with pytest.raises(InputError, match="under way"):
        restoring.restore(tmp_path / "a.zip")
    exams.close_sitting(exam.sitting, BY, force=True)
    depot.computer.wait(days=3)
    restoring.restore(tmp_path / "a.zip")
    assert Exam(exam.sitting, "007").paper().seconds_left == 595


def test_a_revoked_pc_stays_revoked(depot, tmp_path):
    computers.offer(b"key", BY)
    _key, token = computers.pair("ПК 1", lambda _key: True)
    backup.make(tmp_path / "a.zip")
    computers.revoke(computers.holding(token).id, BY)
    restoring.restore(tmp_path / "a.zip")
    assert (computers.holding(token), bool(copies.epoch())) == (None, True)


@pytest.mark.skipif(os.name == "nt", reason="links need a privilege there")
def test_linked_lessons_are_saved_and_a_loop_ends(depot, home, tmp_path):
    (tmp_path / "share").mkdir()
    (tmp_path / "share" / "a.yaml").write_text("a")
    (home / "maps").symlink_to(tmp_path / "share")
    (home / "lessons" / "loop").symlink_to(home)
    saved = backup.make(home / "inside.zip").files
    assert [name for name in saved if not name.startswith("lessons/")] == ["records.db", "maps/a.yaml"]
    assert not any("loop" in name for name in saved)
