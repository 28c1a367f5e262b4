import shutil
from functools import cache

import pytest

from tests.depot import BY, PIN, answer_all
from trainer.books.profile import load_profile, profile_ids
from trainer.classroom import backup, drives, link, regrading, restoring, sharing, syncing
from trainer.cli import main
from trainer.content.problems import InputError
from trainer.records import attempts, chain, deliveries, exams, outbox, people, results
from trainer.records.database import transaction
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson

LESSON = "title: Свій\nmap: kharkiv-1\nseat: driver\nstart: {station: Левада, track: 1}\n"
LESSON += "goal: {arrive: Спортивна}\n"


@cache
def run(mode="practice"):
    """Left after a few seconds, so it is not passed."""
    attempt = Attempt(load_lesson("och-in-tunnel"), 3, mode=mode)
    model_run.drive(attempt, 8)
    return attempt.finish()


def flattering(debrief):
    return debrief.model_copy(update={"score": 100, "passed": True, "goal_reached": True, "findings": []})


def assign(title, starts, due):
    with transaction() as db:
        db.execute("insert or ignore into teams values (1, 'Група', 'група')")
        db.execute("insert or ignore into members values (1, '007')")
        row = [title, '["own"]', starts, due]
        db.execute("insert into assignments values (null, ?, ?, 1, null, ?, ?, '', '', '')", row)


def test_lessons_names_and_assignments_come_and_questions_never_do(office, depot):
    source = depot.write("driver/own.yaml", LESSON)
    assign("Тепер", "2027-01-01", "2027-02-10")
    assign("Згодом", "2027-03-01", "2027-03-10")
    with office.pc() as pc:
        assert syncing.sync().files == 1
        assert [each.name for each in pc.rglob("*.yaml")] == ["own.yaml"]
        assert link.current().call("file?name=lessons/questions/own.yaml") == b""
        assert [(each.number, each.has_pin) for each in people.everyone()] == [("007", False), ("7", False)]
        [given] = syncing.known().assignments
        assert (given.title, given.lessons, given.people) == ("Тепер", ("own",), ("007",))
        office.calls.clear()
        assert (syncing.sync().files, office.calls) == (0, ["index"])
        source.write_text(LESSON.replace("Свій", "Інший"), encoding="utf-8")
        syncing.sync()
        assert str(load_lesson("own").spec.title) == "Інший"
        source.unlink()
        syncing.sync()
        assert list(pc.rglob("*.yaml")) == []


def test_a_depots_profile_comes_whole_and_leaves_no_empty_folder(office, home):
    assert main(["profiles", "copy", "ru-metro", "own"]) == 0
    clauses = load_profile("own").clauses
    with office.pc():
        syncing.sync()
        assert load_profile("own").clauses == clauses
        shutil.rmtree(home / "profiles")
        syncing.sync()
        assert "own" not in profile_ids()


def test_a_pcs_own_file_is_never_replaced_and_no_name_leads_out(office, depot):
    depot.write("driver/own.yaml", LESSON)
    with office.pc() as pc:
        syncing.sync()
        (pc / "lessons/driver/own.yaml").write_text("mine")
        assert "has its own file" in str(syncing.sync().notes[0])
        assert (pc / "lessons/driver/own.yaml").read_text() == "mine"
        names = ("maps/../../out.yaml", "records.db", "maps/a.py")
        changed, notes = sharing.receive(dict.fromkeys(names, "0" * 64), pytest.fail)
        assert (changed, len(notes)) == (0, 3)


def test_attempts_wait_while_the_office_is_stopped_and_go_once(office):
    with office.pc():
        syncing.sync()
        office.stop()
        saved = [attempts.save(run(), "007"), attempts.save(run(), "7")]
        attempts.save(run())
        done = syncing.sync()
        assert (done.failure.cause, done.sent, done.waiting) == ("unreachable", 0, 2)
        office.start()
        assert [(each.sent, each.waiting) for each in (syncing.sync(), syncing.sync())] == [(2, 0), (0, 0)]
    assert office.calls.count("attempts") == 2
    assert {each.id for each in attempts.history()} == set(saved)
    assert attempts.reopen(saved[0]) == run()


def test_an_attempt_whose_receipt_was_lost_is_stored_once(office, monkeypatch):
    with office.pc():
        attempts.save(run(), "007")
        with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
            patch.setattr(outbox, "mark", lambda *_: (_ for _ in ()).throw(KeyboardInterrupt))
            syncing.sync()
        assert syncing.sync().waiting == 0
    assert (office.calls.count("attempts"), len(attempts.history())) == (2, 1)


def test_an_office_that_cannot_open_its_records_refuses_nothing(office, home):
    with office.pc():
        attempts.save(run(), "007")
        whole = (home / "records.db").read_bytes()
        (home / "records.db").write_bytes(b"damaged" * 99)
        done = syncing.sync()
        assert (done.failure.cause, done.waiting, done.refused) == ("troubled", 1, 0)
        (home / "records.db").write_bytes(whole)
        assert syncing.sync().sent == 1


def test_a_restored_office_gets_back_what_the_pcs_sent_since(office, tmp_path):
    with office.pc():
        for number in range(2):
            attempts.save(run(), "007")
            syncing.sync()
            with office.here():
                backup.make(tmp_path / f"{number}.zip")
        with office.here():
            restoring.restore(tmp_path / "0.zip")
            assert len(attempts.history()) == 1
        syncing.sync()
    assert len(attempts.history()) == 2


def test_an_attempt_is_never_credited_to_someone_else(office, bare_depot):
    with office.pc():
        link.unpair()
        bare_depot.staff("007")
        people.add("7", "Інша особа", "driver", BY)
        attempts.save(run(), "007")
        link.pair(office.address, office.code(), "ПК 1")
        for number in ("7", "8"):
            attempts.save(run(), number)
        assert (syncing.sync().refused, syncing.sync().sent) == (2, 0)
        with office.here():
            assert (attempts.history(), [each.person for each in deliveries.troubles()]) == ([], ["8"])
            people.add("8", "Працівник 8", "driver", BY)
        assert syncing.sync(refused_too=True).sent == 1
    assert ([each.person for each in attempts.history()], deliveries.troubles()) == (["8"], [])


def test_the_office_grades_an_exam_itself(office):
    with office.pc():
        saved = attempts.save(flattering(run("exam")), "007")
        syncing.sync()
    assert not run("exam").passed
    assert attempts.reopen(saved) == run("exam")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"actions": []}, "replay differs"),
        ({"lesson": "../own"}, "no usable lesson"),
        ({"format": 2}, "later"),
    ],
)
def test_a_run_that_the_office_cannot_repeat_is_refused_and_holds_up_no_other(office, change, cause):
    with office.pc():
        attempts.save(run("exam").model_copy(update=change), "007")
        attempts.save(run(), "007")
        done = syncing.sync()
        assert (done.sent, done.refused, len(attempts.history())) == (1, 1, 2)
    assert cause in str(deliveries.troubles()[0].reason)


def test_a_fault_in_the_replay_refuses_that_run_alone(office, monkeypatch):
    monkeypatch.setattr(regrading.Playback, "step", lambda _self: 1 / 0)
    with office.pc():
        attempts.save(run("exam"), "007")
        done = syncing.sync()
    assert (done.failure, done.refused) == (None, 1)


@pytest.fixture
def handed_in(depot):
    exam = depot.begin(plan="with-drive", place=exams.OFFICE)
    answer_all(exam)
    exam.hand_in()
    return exam


@pytest.mark.parametrize("honest", [True, False])
def test_the_practical_part_is_driven_on_a_pc_and_graded_in_the_office(office, depot, handed_in, honest):
    with office.pc():
        with pytest.raises(InputError, match="PIN is wrong"):
            drives.Trainee(link.current(), "007", "0000").start(handed_in.sitting, 0)
        trainee = drives.Trainee(link.current(), "007", PIN)
        started = trainee.start(trainee.practical().sitting, 0)
        with office.pc("ПК 2"), pytest.raises(InputError, match="cannot be driven again"):
            drives.Trainee(link.current(), "007", PIN).start(handed_in.sitting, 0)
        office.stop()
        model_run.drive(started.attempt, 10_000 if honest else 5)
        started.keep(flattering(started.attempt.finish()))
        assert syncing.sync().waiting == 1
        depot.write("driver/och-in-tunnel.yaml", LESSON)
        office.start()
        assert (syncing.sync().sent, drives.waiting(), attempts.history()) == (1, [], [])
        drives.send(link.current(), started.run(started.attempt.finish()))
    [result] = results.history("007")
    assert (result.passed, len(attempts.history()), chain.verify()) == (honest, 1, [])


def test_a_run_that_comes_after_the_sitting_closed_is_kept_and_changes_no_result(office, handed_in):
    with office.pc():
        started = drives.Trainee(link.current(), "007", PIN).start(handed_in.sitting, 0)
        started.keep(started.attempt.finish())
        with office.here():
            exams.close_sitting(handed_in.sitting, BY, force=True)
            head = chain.head()
        assert syncing.sync().sent == 1
    assert (chain.head(), len(attempts.history("007")), deliveries.troubles()[0].verdict) == (head, 1, "late")
