"""The replay, trying again from a moment, watching the model, and what the first screen makes of it all."""

import pygame
import pytest

from tests.window import tour
from tests.window.keyboard import User
from tests.window.test_line import LESSON
from trainer.records import attempts, own_progress
from trainer.scenario import model_run
from trainer.window.canvas import Canvas
from trainer.window.screens.debrief import LEAD_IN
from trainer.window.views.outlook import Outlook


@pytest.fixture
def user():
    return User((960, 540))


def test_the_replay_is_scrubbed_by_keys_and_by_dragging(user):
    tour.debrief(user)
    screen, debrief = user.app.screen, tour.failed_run()
    assert screen.cursor == debrief.findings[0].time - LEAD_IN
    user.tap("LEFT", "LEFT", "1", "RIGHT")
    assert screen.cursor == debrief.findings[0].time - LEAD_IN + 1
    [bar] = [each.rect for each in screen.ui.controls if each.id == "scrubber"]
    scale = Canvas(user.surface).scale
    user.post(pygame.MOUSEBUTTONDOWN, pos=(bar.centerx * scale, bar.centery * scale), button=1)
    user.post(pygame.MOUSEMOTION, pos=((bar.x + bar.w / 4) * scale, 0))
    user.wait(0)
    assert screen.cursor == pytest.approx(debrief.duration / 4)
    while not screen.film.at(20):
        screen.develop(0.05)
    assert screen.film.at(20)[0].head == pytest.approx(debrief.trace[40].chainage, abs=0.06)


def test_trying_again_from_before_a_finding_can_avoid_it_and_passes_no_lesson(user):
    tour.debrief(user)
    at = user.app.screen.cursor
    user.look()
    user.press("Try again from here")
    user.wind()
    attempt = user.app.screen.attempt
    user.wait(2)
    assert attempt.railway.time == pytest.approx(at, abs=0.11)
    user.tap("RETURN")
    model_run.drive(attempt)
    user.wait(2)
    debrief = user.app.screen.debrief
    assert (debrief.score, debrief.resumed_at) == (100, pytest.approx(at, abs=0.11))
    assert "driven from" in user.reads()
    assert ([each.resumed for each in attempts.history()], own_progress.best_runs(None)) == ([True], {})


def test_a_run_that_no_longer_replays_says_so_and_keeps_its_debrief(user):
    record = tour.failed_run()
    user.app.review(attempts.save(record.model_copy(update={"actions": record.actions[1:]})))
    user.app.screen.develop()
    shown = user.reads()
    assert "cannot be replayed" in shown
    assert str(record.findings[0].title) in shown
    assert "Try again from here" not in shown


def test_the_model_is_watched_with_its_steps_explained_and_nothing_is_stored(user):
    user.open_lesson(tour.LESSON)
    user.press("Watch the model")
    user.wind()
    user.tap("T", "T", "T")
    screen = user.app.screen
    while not screen.playback.over:
        user.app.update(user.surface, 0.25)
    told = {step.clause: step for step in screen.commentary.steps}
    assert {each.clause for each in screen.attempt.finish().kept} == set(told) - {None}
    assert len(told["irp:II.15"].explanation) == 2
    user.tap("LEFT")
    user.wind()
    assert user.app.screen.playback.time == pytest.approx(screen.playback.time - 15, abs=0.11)
    user.tap("ESCAPE")
    assert (user.screen, attempts.history()) == ("BriefingScreen", [])


def test_the_weakest_clause_leads_to_its_lesson_until_it_is_mended(user):
    tour.home(user)
    user.look()
    [finding, *_] = tour.failed_run().findings
    user.press(("weak", finding.clause))
    assert "ОЧ" in user.reads()
    for _ in range(own_progress.MEETINGS_COUNTED):
        attempts.save(tour.failed_run().model_copy(update={"findings": [], "kept": [finding]}))
    assert finding.clause not in [each.clause for each in own_progress.weakest(None)]


@pytest.mark.parametrize(("mode", "revealed"), [("learn", True), ("practice", False), ("exam", False)])
def test_only_a_learner_is_shown_what_the_driver_cannot_see(user, tmp_path, mode, revealed):
    path = tmp_path / "fog.yaml"
    deeds = "[{fault: poor_visibility, ahead: 0, sight: 30}, {person: in_gauge, ahead: 90}]"
    path.write_text(LESSON % deeds, encoding="utf-8")
    outlook = Outlook(user.take_over(path, mode=mode))
    assert ("person" in [each["kind"] for each in (*outlook.sights, *(outlook.unseen or ()))]) is revealed
    assert bool(outlook.train.rear_lights) is revealed


def test_the_picture_moves_on_between_steps(user):
    attempt = user.take_over("speed-sign", 10)
    now = Outlook(attempt)
    attempt.step()
    assert now.head != Outlook(attempt).head == pytest.approx(now.later(0.1).head, abs=0.02)


def test_an_order_by_radio_is_kept_as_a_note(user):
    attempt = user.take_over("speed-sign")
    facts = {"signals": ["ВЗ-71"]}
    attempt.railway.say(
        "dispatcher", attempt.train.number, "order_to_pass", facts, needs_read_back=True, about={"order": 5}
    )
    user.wait(0.25)
    assert user.app.screen.papers.shown is None
    user.tap("D")
    assert "Order No. 5" in user.reads()
