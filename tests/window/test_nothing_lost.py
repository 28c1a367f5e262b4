import errno
import json
from contextlib import contextmanager
from unittest.mock import patch

import pygame
import pytest

from tests.depot import answer_all
from tests.records.mishaps import MISHAPS, full
from tests.window.keyboard import User
from trainer.cli import main
from trainer.records import attempts, people
from trainer.scenario.seats.driver import DriverSeat
from trainer.scenario.stage import Stage
from trainer.window import loop
from trainer.window.screens.cab import CabScreen

LESSON = "och-in-tunnel"


@contextmanager
def no_room():
    with full(), patch("trainer.content.files.mkstemp", side_effect=OSError(errno.ENOSPC, "")):
        yield


@pytest.fixture
def user(depot):
    people.set_practising("007")
    return User()


def frames(user, count=8):
    for _ in range(count):
        loop.frame(user.app, user.surface, 0.25)
        if user.screen == "ErrorScreen":
            return


def replay(home, capsys):
    [log] = (home / "logs").iterdir()
    return main(["replay", str(log), "--json"]), json.loads(capsys.readouterr().out)


@pytest.mark.parametrize(("mishap", "words"), MISHAPS)
def test_a_run_outlasts_trouble_with_the_records_and_keeps_its_name(user, mishap, words):
    with mishap():
        user.take_over(LESSON, 1)
        user.app.screen.close()
        assert words in user.app.screen.notice.words and "kept here" in user.app.screen.notice.words
        user.app.home()
    user.app.home()
    assert LESSON in user.app.screen.syllabus.best
    assert [each.person for each in attempts.history()] == ["007"]


def test_with_no_room_at_all_the_window_holds_the_run_and_asks_before_closing(user):
    user.take_over(LESSON, 1)
    with no_room():
        user.post(pygame.QUIT)
        user.wait(0)
        assert user.app.running and "not on the disk" in user.app.screen.notice.words
    user.post(pygame.QUIT)
    user.wait(0)
    assert (user.app.running, len(attempts.history("007"))) == (False, 1)


def test_a_run_belongs_to_whoever_began_it(user):
    user.take_over(LESSON, 1)
    people.set_practising("7")
    user.app.screen.close()
    assert [each.person for each in attempts.history()] == ["007"]


def test_an_error_of_drawing_saves_the_run_and_its_log_replays_it(user, home, capsys):
    user.take_over(LESSON, 6)
    with patch.object(CabScreen, "paint", side_effect=KeyError("тут")):
        frames(user)
    assert "saved in the history" in user.reads()
    [entry] = attempts.history("007")
    saved = attempts.reopen(entry.id)
    status, again = replay(home, capsys)
    assert (status, again["error"], again["result"]["score"]) == (0, None, saved.score)
    assert saved.actions and again["time"] == pytest.approx(saved.duration, abs=0.11)
    assert "KeyError: 'тут'" in next((home / "logs").iterdir()).read_text(encoding="utf-8")
    user.tap("ESCAPE")
    assert (user.screen, len(attempts.history())) == ("HomeScreen", 1)


def test_an_error_of_the_simulation_comes_again_in_the_replay(user, home, capsys):
    def step(stage, real=Stage.step):
        assert stage.train.speed < 10, "too fast"
        real(stage)

    with patch.object(Stage, "step", step):
        attempt = user.take_over(LESSON, lambda view: view.speed > 8)
        frames(user)
        status, again = replay(home, capsys)
    assert (status, again["time"]) == (1, attempt.railway.time) and "too fast" in again["error"]


def test_an_action_that_breaks_is_in_the_log_even_if_grading_breaks_too(user, home, capsys):
    attempt = user.take_over(LESSON)
    attempt.grader.close = None
    with patch.object(DriverSeat, "act", side_effect=KeyError("controller")):
        user.key(pygame.KEYDOWN, "W")
        frames(user)
        assert "only in the log" in user.reads()
        assert "KeyError: 'controller'" in replay(home, capsys)[1]["error"]


def test_an_error_in_a_sitting_fails_nobody(user, depot):
    exam = depot.begin(plan="with-drive")
    answer_all(exam)
    exam.hand_in()
    user.app.drive_exam(exam.start_drive(0), pytest.fail)
    with patch.object(CabScreen, "update", side_effect=KeyError):
        frames(user)
    assert "Call the instructor" in user.reads()
    assert ([each.state for each in exam.paper().drives], attempts.history()) == (["started"], [])


def test_a_log_with_no_run_and_a_file_that_is_no_log_are_refused(user, home, capsys):
    with patch.object(type(user.app.screen), "update", side_effect=KeyError):
        frames(user)
    assert "holds no run" in replay(home, capsys)[1][0]["message"]
    assert main(["replay", str(home / "records.db")]) == 2
    assert "not an error log" in capsys.readouterr().err
