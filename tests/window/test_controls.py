"""Keys that are rebound, joysticks and pedals, and what is heard."""

from unittest.mock import Mock

import pygame
import pytest

from tests.window.keyboard import User
from trainer.records import settings
from trainer.window.cab.bindings import bindings, cap
from trainer.window.sound import Speaker, synthesis


@pytest.fixture
def user():
    return User((960, 540))


def choose(user, control):
    user.app.open("settings")
    user.look()
    user.press(control)


def move(user, axis, *values):
    for value in values:
        user.post(pygame.JOYAXISMOTION, instance_id=7, axis=axis, value=value)
        user.wait(0)


def test_a_rebound_key_works_is_shown_on_the_desk_and_is_remembered(user):
    choose(user, "brake")
    user.tap("LSHIFT")
    user = User((960, 540))
    view = user.take_over("speed-sign").cab.view
    user.tap("S", "LSHIFT")
    assert view.controller == -1
    assert "LShift ▼" in user.reads()


def test_a_key_that_is_in_use_is_swapped(user):
    choose(user, "brake")
    user.tap("W")
    assert (cap("brake"), cap("power")) == ("W", "S")


@pytest.mark.parametrize(
    ("control", "key"), [("brake", "DOWN"), ("brake", "5"), ("brake", "TAB"), ("call_red", "S")]
)
def test_no_driving_control_gets_a_key_that_the_radio_form_takes(user, control, key):
    choose(user, control)
    user.tap(key)
    assert cap("brake") == "S"
    assert "another key" in user.app.screen.notice.words


@pytest.mark.parametrize(
    "stored", ["", "[]", '{"keys": {"brake": "x", "gone": 4}, "inputs": {"pedal": [1]}}']
)
def test_a_damaged_setting_leaves_the_usual_controls(stored):
    settings.remember("controls", stored)
    User()
    assert (cap("brake"), bindings.inputs["pedal"].kind) == ("S", "button")


def test_a_button_is_the_pedal_while_held_and_until_it_is_unplugged(user):
    view, seen = user.take_over("speed-sign").cab.view, []
    for kind in (pygame.JOYBUTTONDOWN, pygame.JOYBUTTONUP, pygame.JOYBUTTONDOWN, pygame.JOYDEVICEREMOVED):
        user.post(kind, instance_id=7, button=0)
        user.wait(0)
        seen.append(view.pedal)
    assert seen == [True, False, True, False]


def test_a_pedal_whose_axis_rests_at_one_end_is_learnt(user):
    move(user, 2, 1.0)
    choose(user, "pedal")
    move(user, 2, 0.9, 0.2, -1.0, 1.0)
    view = user.take_over("speed-sign").cab.view
    move(user, 2, 0.9)
    assert not view.pedal
    move(user, 2, -0.9)
    assert view.pedal


def test_an_axis_works_the_controller_as_a_lever_that_does_not_tremble(user):
    choose(user, "controller")
    move(user, 1, -0.9)
    view, seen = user.take_over("speed-sign").cab.view, []
    for value in (-1.0, 1.0, 0.0, -0.18, -0.15, -0.3):
        move(user, 1, value)
        seen.append(view.controller)
    assert seen == [3, -3, 0, 0, 0, 1]


def test_the_volume_is_remembered(user):
    choose(user, "Quieter")
    assert User().app.speaker.volume == 0.9


@pytest.mark.parametrize(
    ("lesson", "when", "keys", "sound", "caption"),
    [
        ("och-in-tunnel", lambda view: view.ars_alarm, (), "alarm", "ARS alarm"),
        ("speed-sign", 10, ("E",), "air", "Air rushes"),
        ("speed-sign", 0, ("J",), "horn", "Horn —"),
        ("speed-sign", 0, ("Z",), "doors", "doors are opening"),
        ("och-in-tunnel", lambda view: view.messages, (), "radio", "Radio call"),
    ],
)
def test_a_sound_that_matters_has_a_caption(user, lesson, when, keys, sound, caption):
    user.app.speaker = speaker = Mock(Speaker)
    user.take_over(lesson, when, mode="exam")
    user.tap(*keys)
    user.wait(0.25)
    kept = {name for name, level in speaker.keep.call_args.args[0].items() if level}
    assert sound in kept | {call.args[0] for call in speaker.once.call_args_list}
    assert caption in user.reads()


def test_the_motors_rise_with_speed_and_are_silent_at_a_stand(user):
    def motor(at):
        user.take_over("speed-sign", at)
        return next(each for each in user.app.screen.sounds.levels().items() if each[0].startswith("motor"))

    assert motor(0) == ("motor-0", 0)
    assert 0 < int(motor(4)[0][6:]) < int(motor(12)[0][6:])


def test_every_sound_is_audible_and_none_overflows():
    for name, recipe in synthesis.RECIPES.items():
        assert 1000 < max(map(abs, recipe())) * synthesis.PEAK < 2**15, name


def test_the_office_button_starts_the_office(user, office):
    user.press("Office")
    assert office.call_args.args[0][-1] == "office"
