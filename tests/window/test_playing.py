import random

import pygame
import pytest

from tests.window.keyboard import User
from trainer.content.language import language
from trainer.records import attempts, settings
from trainer.window.sound import Speaker


def set_controller(user, position):
    now = user.app.screen.attempt.cab.view.controller
    user.tap(*["W" if position > now else "S"] * abs(position - now))


def drive(user, speed, until):
    """By the speedometer, with W and S."""
    view = user.app.screen.attempt.cab.view
    while user.screen == "CabScreen" and not until(view):
        short = speed(view) - view.speed
        wanted = (
            -3
            if short < -3 or not speed(view)
            else -2
            if short < -0.5
            else 0
            if short < 1.5
            else 1
            if short < 6
            else 3
        )
        if wanted != view.controller:
            set_controller(user, wanted)
        user.wait(0.25)


@pytest.fixture
def cab():
    random.seed(4)
    user = User()
    user.open_lesson("och-in-tunnel")
    assert user.screen == "BriefingScreen"
    user.tap("RETURN")
    return user


def test_the_lesson_is_played_by_keys_alone_from_the_first_screen_to_the_debrief(cab):
    user, view = cab, cab.app.screen.attempt.cab.view
    drive(user, lambda view: 50, until=lambda view: view.als == "ОЧ")
    user.tap("V")
    drive(user, lambda view: 0, until=lambda view: view.standing)
    user.tap("R", "RIGHT", "DOWN", "RIGHT", *view.circuit, "9", "BACKSPACE", "RETURN")
    user.wait(5)
    user.tap("R", *view.circuit, "DOWN", "2", "0", "RETURN")
    user.key(pygame.KEYDOWN, "SPACE")
    drive(user, lambda view: 19, until=lambda view: view.als.permissive)
    user.key(pygame.KEYUP, "SPACE")
    returned = view.time
    drive(user, lambda view: 19, until=lambda view: view.time > returned + 26)
    drive(
        user,
        lambda view: min(45, 3.6 * max(0, 0.9 * view.station.distance - 2) ** 0.5),
        until=lambda view: False,
    )

    assert user.screen == "DebriefScreen"
    while not user.app.screen.film.ready:
        user.app.update(user.surface, 0)
    debrief = user.app.screen.debrief
    assert (debrief.passed, debrief.score) == (True, 100)
    assert debrief.model_trace

    user.tap("ESCAPE", "END", "DOWN", "RETURN")
    assert user.screen == "HistoryScreen"
    user.tap("RETURN")
    assert user.app.screen.debrief == debrief


def test_the_mouse_works_the_desk_and_the_radio(cab):
    attempt = cab.app.screen.attempt
    for control in (2, "pedal", "radio", (0, "als"), (1, "0"), "Transmit  ⏎", "emergency_brake"):
        cab.click(control)
    assert [(action.name, action.arguments) for action in attempt.finish().actions] == [
        ("controller", {"position": 2}),
        ("pedal", {"down": True}),
        ("call", {}),
        ("report", {"topic": "als", "to": "dispatcher", "indication": "0"}),
        ("emergency_brake", {}),
    ]


def test_the_horn_sounds_as_long_as_its_key_is_held(cab):
    for seconds in (0.25, 1):
        cab.key(pygame.KEYDOWN, "H")
        cab.wait(seconds)
        cab.key(pygame.KEYUP, "H")
        cab.wait(0.25)
    cab.wait(1)
    assert [action.arguments for action in cab.app.screen.attempt.finish().actions] == [{"pattern": ".-"}]


def test_the_brakes_work_while_a_report_is_being_composed(cab):
    cab.tap("R", "RIGHT", "S", "S")
    assert cab.app.screen.attempt.cab.view.controller == -2
    assert cab.app.screen.radio.composer.topic.chosen == "als"


def test_losing_focus_lets_go_of_the_pedal_and_pauses(cab):
    view = cab.app.screen.attempt.cab.view
    cab.key(pygame.KEYDOWN, "SPACE")
    cab.wait(1)
    assert view.pedal
    cab.post(pygame.WINDOWFOCUSLOST)
    cab.wait(5)
    assert (view.pedal, view.time) == (False, 1)


def test_closing_the_window_keeps_the_attempt(cab):
    cab.wait(2)
    cab.post(pygame.QUIT)
    cab.wait(0)
    [entry] = attempts.history()
    assert (cab.app.running, attempts.reopen(entry.id).ending) == (False, "left")


def test_the_first_screen_switches_the_language_and_remembers_it():
    User().click("Українська")
    assert (language(), settings.setting("language")) == ("uk", "uk")


def test_damaged_records_do_not_keep_a_trainee_from_driving(home):
    home.mkdir()
    (home / "records.db").write_bytes(b"not a database" * 100)
    user = User()
    assert "cannot be opened" in user.app.screen.notice.words
    user.tap("RETURN", "RETURN", "ESCAPE")
    user.click("End the run")
    assert user.screen == "DebriefScreen"
    assert "kept here" in user.app.screen.notice.words


def test_with_no_sound_device_it_is_silent(monkeypatch):
    pygame.mixer.quit()
    monkeypatch.setenv("SDL_AUDIODRIVER", "none-at-all")
    speaker = Speaker.open()
    speaker.keep({"horn": 1})
    speaker.once("radio")
    assert pygame.mixer.get_init() is None


def test_with_a_sound_device_the_horn_sounds():
    Speaker.open().keep({"horn": 1})
    assert pygame.mixer.get_busy()
    pygame.mixer.quit()
