"""Learn, practice and exam. Most of these read the text that is really drawn."""

import random

import pygame
import pytest

from tests.window.keyboard import User
from trainer.books.clauses import cite
from trainer.records import attempts
from trainer.reports.page import as_html
from trainer.scenario import scoring
from trainer.scenario.headings import Heading
from trainer.scenario.lessons import all_lessons, load_lesson
from trainer.window import task, theme
from trainer.window.cab.advice import Advice, advise
from trainer.window.course import Part


@pytest.fixture
def user():
    return User((960, 540))


def hint(attempt):
    return str(attempt.lesson.profile.hint(attempt.model.plan().hint.text))


def break_a_rule(user, attempt):
    """Opens the doors on the move."""
    user.tap("X")
    user.wait(1)
    return scoring.findings(attempt.grader.verdicts, attempt.lesson.profile)[0]


def test_a_guided_lesson_opens_in_learn_mode_with_hint_and_remark(user):
    user.tap("RETURN", "RETURN")
    attempt = user.app.screen.attempt
    user.wait(1)
    assert (attempt.lesson.id, attempt.mode) == ("first-drive", "learn")
    assert hint(attempt) in user.reads()
    assert "Instructor:" in user.reads()


def test_the_chosen_mode_is_remembered_stored_and_shown(user):
    user.open_lesson("station-stops")
    assert user.app.screen.mode == "practice"
    user.click("learn")
    user.tap("ESCAPE")
    user.open_lesson("speed-sign")
    user.tap("RETURN", "ESCAPE")
    user.click("End the run")
    assert "Learn ·" in user.reads()
    debrief = attempts.reopen(attempts.history()[0].id)
    assert debrief.mode == "learn"
    assert "Learn ·" in as_html(debrief)
    user.app.open("history")
    assert "Learn" in user.reads()


@pytest.mark.parametrize(("mode", "rate"), [("learn", 3), ("practice", 1), ("exam", 1)])
def test_only_a_learner_hurries_a_moving_train(user, mode, rate):
    view = user.take_over("speed-sign", lambda view: view.speed > 20, mode=mode).cab.view
    before = view.time
    user.tap("T")
    user.wait(0.2)
    assert view.time - before == pytest.approx(0.2 * rate)


def test_practice_gives_a_hint_only_on_request_and_for_a_while(user):
    attempt = user.take_over("speed-sign")
    user.wait(1)
    assert hint(attempt) not in user.reads()
    user.tap("F2")
    assert hint(attempt) in user.reads()
    user.wait(11)
    assert hint(attempt) not in user.reads()


def test_practice_shows_a_finding_with_its_clause_as_it_happens(user):
    attempt = user.take_over("speed-sign", 10)
    finding = break_a_rule(user, attempt)
    assert f"{finding.title} {cite(finding.clause)}" in user.reads()
    user.wait(25)
    assert str(finding.title) not in user.reads()


def test_an_exam_shows_no_hint_remark_finding_or_title(user):
    attempt = user.take_over("first-drive", mode="exam")
    user.wait(1)
    user.tap("F2")
    assert attempt.stage.script.remarks
    assert advise(attempt, hints=True) == Advice()
    assert hint(attempt) not in user.reads()
    user.tap("N", "C", "W", "W", "W")
    user.wait(12)
    finding, shown = break_a_rule(user, attempt), user.reads()
    user.tap("ESCAPE")
    shown += user.reads()
    for secret in ("Instructor", "Hint", finding.title, cite(finding.clause), attempt.lesson.spec.title):
        assert str(secret) not in shown
    user.tap("RETURN")
    assert str(finding.title) in user.reads()
    assert str(attempt.lesson.spec.title) in user.reads()


@pytest.mark.parametrize(("mode", "marked"), [("learn", True), ("practice", False), ("exam", False)])
def test_the_permitted_speed_is_marked_only_with_hints(user, mode, marked, monkeypatch):
    user.take_over("speed-sign", 10, mode=mode)
    colours = []
    monkeypatch.setattr(
        type(user.look()), "line", lambda _canvas, _points, colour, *_: colours.append(colour)
    )
    user.look()
    assert (theme.RED in colours) is marked


def test_no_exam_names_its_lesson_or_an_incident_in_its_goal(user):
    lessons, _problems = all_lessons()
    for lesson in lessons:
        told = f"{task.title(lesson, 'exam')} {task.goal(lesson, 'exam')} {task.goal(lesson, 'exam', True)}"
        assert all(word not in told for word in (str(lesson.spec.title), "failed", "wrong"))
    for lesson in (each for each in lessons if each.id in ("silent-train", "wrong-direction-empty")):
        user.app.examine(Part(lesson.spec.title, [Heading(id=lesson.id, title=lesson.spec.title)]))
        shown = user.reads()
        user.tap("RETURN")
        shown += user.reads()
        assert all(word not in shown for word in (str(lesson.spec.title), "failed train", "wrong direction"))


def test_an_exam_draws_its_lesson_and_seed_from_the_stage(user):
    random.seed(1)
    stage, drawn = user.app.screen.stage, set()
    for _number in range(4):
        user.click("stage_exam")
        user.tap("RETURN")
        attempt = user.app.screen.attempt
        drawn.add((attempt.lesson.id, attempt.seed))
        assert attempt.mode == "exam"
        user.app.home()
        assert user.app.screen.ui.focus == "next"
    assert len({seed for _lesson, seed in drawn}) == 4
    assert len({lesson for lesson, _seed in drawn}) > 1
    assert {stage.draw_for_exam().id for _number in range(200)} == {each.id for each in stage.lessons[1:]}


def test_an_exam_runs_on_through_lost_focus_and_the_question_of_leaving(user):
    view = user.take_over("speed-sign", mode="exam").cab.view
    user.key(pygame.KEYDOWN, "SPACE")
    user.post(pygame.WINDOWFOCUSLOST)
    user.wait(1)
    assert (view.pedal, view.time) == (False, 1)
    user.tap("T", "ESCAPE", "SPACE", "S")
    user.wait(1)
    assert (user.app.screen.leaving, view.controller < 0, view.time) == (True, True, 2)
    user.tap("ESCAPE", "RETURN")
    assert user.screen == "CabScreen"
    user.post(pygame.QUIT)
    user.wait(0)
    assert (user.app.running, user.app.screen.leaving) == (True, True)
    user.post(pygame.QUIT)
    user.wait(0)
    debrief = attempts.reopen(attempts.history()[0].id)
    assert (user.app.running, debrief.mode, debrief.ending) == (False, "exam", "left")


def test_walking_is_fast_in_an_exam(user):
    view = user.take_over("speed-sign", mode="exam").cab.view
    user.tap("TAB", "TAB")
    user.click(("walk", "points"))
    user.wait(1.5)
    assert view.place == "points"


def test_an_exam_is_repeated_only_as_practice(user):
    lesson = load_lesson("speed-sign")
    user.app.examine(Part(lesson.spec.title, [Heading(id=lesson.id, title=lesson.spec.title)]))
    user.look()
    user.tap("RETURN", "ESCAPE", "RETURN")
    seed = user.app.screen.debrief.seed
    user.click("Practise this")
    assert (user.app.screen.attempt.mode, user.app.screen.attempt.seed) == ("practice", seed)
