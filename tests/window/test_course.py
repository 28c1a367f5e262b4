"""The course on the first screen, and what a briefing says of the task."""

from datetime import date

import pytest

from tests.depot import BY
from tests.window.keyboard import User
from trainer.records import assignments, attempts, people, progress
from trainer.reports import wording
from trainer.scenario.attempt import Attempt
from trainer.scenario.courses import all_courses
from trainer.scenario.lessons import load_lesson


def record(lesson, passed):
    attempts.save(Attempt(load_lesson(lesson), 0).finish().model_copy(update={"passed": passed}))


def test_the_stages_and_their_lessons_follow_the_course():
    user, [course] = User(), [each for each in all_courses()[0] if each.id == "driver"]
    user.tap("HOME")
    for stage in course.spec.stages:
        ids = [each.id for each in user.app.screen.ui.controls]
        assert [each[1] for each in ids if each[0] == "lesson"] == list(stage.lessons)
        user.tap("PAGEDOWN")


def test_a_lesson_added_while_the_window_is_open_comes_last(home):
    user, folder = User(), home / "lessons" / "driver"
    folder.mkdir(parents=True)
    (folder / "a-own.yaml").write_text(load_lesson("speed-sign").source, encoding="utf-8")
    user.app.home()
    user.tap("END")
    assert (str(user.app.screen.stage.title), user.app.screen.ui.focus) == (
        "Other lessons",
        ("lesson", "a-own"),
    )


def test_each_seat_has_its_own_course_and_the_choice_is_remembered(home):
    folder = home / "lessons" / "driver"
    folder.mkdir(parents=True)
    source = load_lesson("speed-sign").source.replace("seat: driver", "seat: works-driver")
    (folder / "a-own.yaml").write_text(source, encoding="utf-8")

    def listed(user):
        return {lesson.id for stage in user.app.screen.syllabus.stages for lesson in stage.lessons}

    user = User()
    assert listed(user) & {"a-own", "speed-sign"} == {"speed-sign"}
    user.click(("seat", "works-driver"))
    assert listed(user) & {"a-own", "speed-sign"} == {"a-own"}
    again = User()
    assert listed(again) == listed(user)
    again.tap("1")
    assert "speed-sign" in listed(again)


def test_next_is_the_first_lesson_that_is_not_passed():
    for lesson, passed in (("first-drive", True), ("first-drive", False), ("station-stops", False)):
        record(lesson, passed)
    user = User((960, 540))
    assert all(words in user.reads() for words in ("passed 1 of", "✓ passed, 100", "not passed yet"))
    user.tap("RETURN", "RETURN")
    assert user.app.screen.attempt.lesson.id == "station-stops"


def test_the_arrows_reach_a_stage_and_its_exam():
    user = User()
    user.tap("HOME", "LEFT", "DOWN", "RIGHT")
    assert user.app.screen.ui.focus == ("lesson", "zero-behind-train")
    user.tap("UP", "RETURN")
    assert user.app.screen.mode == "exam"


def test_the_shift_is_drawn_by_the_trainees_needs_and_repeats_with_them():
    user = User()
    attempt = user.take_over("shift")
    assert attempt.needs == progress.needs(attempt.lesson.profile) != {}
    user.app.repeat(attempt.lesson, "practice", attempt.finish().model_copy(update={"needs": {"a": 2.0}}))
    assert user.app.screen.attempt.needs == {"a": 2.0}


@pytest.mark.parametrize(
    ("lesson", "briefed", "in_the_cab"),
    [
        ("turnback", ["Stop at Depovska, track 2.", "A relief driver is in"], "to Depovska, track 2"),
        ("depot-yard", ["siding Д2"], "to siding Д2"),
        ("silent-train", ["Bring the failed train to Vuzlova"], "bring the failed train to Vuzlova"),
        (
            "two-way-working",
            ["arriving in the wrong direction", "An assistant is in the cab"],
            "with an assistant",
        ),
        ("first-train", ["Time allowed 8:40", "first train of the day"], "8:40 left"),
    ],
)
def test_the_goal_the_duty_and_the_time_limit_are_told(lesson, briefed, in_the_cab):
    user = User((960, 540))
    user.app.brief(load_lesson(lesson))
    shown = user.reads()
    assert [words for words in briefed if words not in shown] == []
    user.tap("RETURN")
    assert in_the_cab in user.reads()


def test_a_goal_in_a_siding_is_worded_so_in_the_debrief():
    assert "mark of siding Д2" in wording.shortfall(Attempt(load_lesson("depot-yard"), 0).finish())


@pytest.mark.parametrize(("lesson", "track"), [("works-yard", "Д1"), ("rail-shunting", "5")])
def test_a_goal_of_coupling_is_worded_so_in_the_debrief(lesson, track):
    said = wording.shortfall(Attempt(load_lesson(lesson), 0).finish())
    assert said == f"The run was ended before the train was coupled to the wagons on track {track}."


def test_an_assignment_leads_to_its_first_lesson_that_is_not_passed(depot):
    terms = assignments.Terms("До іспиту", ("first-drive", "speed-sign"), date(2027, 1, 1), date(2027, 1, 20))
    assignments.give(terms, BY, person="007")
    people.set_practising("007")
    for lesson, resumed_at in (("first-drive", None), ("speed-sign", 10.0)):
        debrief = Attempt(load_lesson(lesson), 0).finish()
        attempts.save(debrief.model_copy(update={"passed": True, "resumed_at": resumed_at}), "007")
    user = User()
    assert all(words in user.reads() for words in ("До іспиту", "Overdue since 20.01.2027", "1/2"))
    user.app.screen.ui.move_focus(("assigned", 0))
    user.tap("RETURN", "RETURN")
    assert user.app.screen.attempt.lesson.id == "speed-sign"
