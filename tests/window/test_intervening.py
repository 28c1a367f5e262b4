import pygame
import pytest

from tests.window.keyboard import User
from trainer.classroom.regrading import UnfitError, regrade
from trainer.content.problems import InputError
from trainer.records import attempts
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.scenario.deeds import DEVICE_OF
from trainer.scenario.lessons import load_lesson
from trainer.scenario.playback import Playback

LESSON = "och-in-tunnel"


def at_the_console(lesson=LESSON):
    user = User()
    attempt = user.take_over(lesson, 12)
    user.tap("ESCAPE")
    user.press("Instructor")
    return user, attempt


def test_a_fault_is_brought_about_put_right_and_saved_as_a_lesson(home):
    user, attempt = at_the_console()
    travelled = round(attempt.train.travelled)
    user.press(("group", "Train"))
    user.press(("fault", "no_horn"))
    user.press("Bring about")
    assert attempt.train.faults == ["no_horn"]
    model_run.drive(attempt, 15)
    user.press(("clear", "no_horn"))
    assert attempt.train.faults == []
    user.press("Save as a lesson")
    user.post(pygame.TEXTINPUT, text="Без сигналу")
    user.tap("RETURN")
    saved = load_lesson("без-сигналу")
    *own, added = saved.spec.events
    assert tuple(own) == attempt.lesson.spec.events
    assert (added.when.travelled.low, added.do[0].fault, added.do[0].lasts.low) == (travelled, "no_horn", 3)
    user.tap("ESCAPE")
    assert (user.screen, user.app.screen.paused) == ("CabScreen", True)


def test_closing_the_window_at_the_console_keeps_the_run():
    user, _attempt = at_the_console()
    user.post(pygame.QUIT)
    user.wait(0)
    assert len(attempts.history()) == 1


def test_a_bad_distance_is_refused_and_changes_nothing():
    user, attempt = at_the_console()
    user.press(("group", "Track circuit"))
    user.press(("fault", "no_code"))
    user.post(pygame.TEXTINPUT, text="м")
    user.tap("RETURN")
    assert (user.screen, attempt.interventions, bool(user.app.screen.notice)) == ("Placing", [], True)
    with pytest.raises(InputError, match="Unknown signal"):
        attempt.intervene({"fault": "dark_lamp", "signal": "немає"})


@pytest.mark.sweep
@pytest.mark.parametrize("fault", DEVICE_OF)
def test_every_fault_can_be_brought_about_and_put_right(fault):
    user, attempt = at_the_console("als-fails" if DEVICE_OF[fault] == "gate" else LESSON)
    console = user.app.screen
    console.place(("fault", fault))
    user.look()
    user.press("Bring about")
    assert fault in attempt.stage.script.faults
    model_run.drive(attempt, 14)
    user.press(("clear", fault))
    assert fault not in attempt.stage.script.faults


def test_a_changed_run_replays_but_is_no_exam_and_no_pass():
    attempt = Attempt(load_lesson(LESSON), 0)
    model_run.drive(attempt, 10)
    attempt.intervene({"fault": "zero_code", "ahead": "0", "for": "20"})
    model_run.drive(attempt, 30)
    assert "0" in [each.als for each in attempt.trace]
    stored = Debrief.model_validate_json(attempt.finish().model_dump_json())
    assert Playback.of(stored).finish() == stored
    assert stored.aided
    with pytest.raises(UnfitError):
        regrade(stored)


@pytest.mark.parametrize("lesson", ["station-failed-signal", "dispatcher-failed-signal", "works-red-signal"])
def test_the_other_seats_have_the_console_too(lesson):
    user, attempt = at_the_console(lesson)
    user.press(("group", "Track circuit"))
    user.press(("fault", "false_occupancy"))
    user.press("Bring about")
    model_run.drive(attempt, 20)
    assert "false_occupancy" in attempt.stage.script.faults
    assert Playback.of(attempt.finish()).finish() == attempt.finish()
