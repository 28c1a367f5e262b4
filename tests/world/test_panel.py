"""Caps, counters, seals, and the buttons that override the interlocking."""

import pytest

from tests.world.scene import Scene
from trainer.world import events
from trainer.world.panel_events import Commanded


@pytest.fixture
def scene():
    scene = Scene()
    scene.heard = []
    scene.railway.listen_to_all(scene.heard.append)
    return scene


def test_a_capped_button_cannot_be_pressed(scene):
    scene.panel.cap("Д-11", True)
    scene.panel.cap("ВЗ-75", True)
    assert (scene.panel.throw("Д-11", True), scene.panel.cancel_route("ВЗ-75")) == ("capped", "capped")
    scene.panel.cap("Д-11", False)
    assert scene.panel.throw("Д-11", True) is None


def test_a_command_tells_what_it_closed_and_what_it_moved(scene):
    scene.panel.cancel_route("ДП-81")
    scene.panel.set_route("ДП-81", "ДП3")
    cancelled, set_ = (each for each in scene.heard if isinstance(each, Commanded))
    assert (cancelled.command, cancelled.was_open, cancelled.moved) == ("cancel", True, ())
    assert (set_.was_open, [each.name for each in set_.moved]) == (False, ["ДП-1", "ДП-3"])


def test_the_auxiliary_button_overrides_occupancy_and_breaks_its_seal(scene):
    scene.fault(scene.line.circuits["103"], "false_occupancy")
    assert scene.panel.throw("Д-11", True) == "occupied"
    assert scene.panel.throw("Д-11", True, "auxiliary") is None
    assert scene.railway.interlocking.broken_seals == {("Деповська", "auxiliary")}


def test_points_thrown_under_a_train_derail_it(scene):
    driver = scene.add("Д1", 7740)
    scene.panel.throw("Д-11", True, "auxiliary")
    assert [each.into for each in driver.saw(events.Crashed)] == ["derailment"]


def test_a_bare_call_on_is_counted_and_locks_nothing(scene):
    scene.cancel("ДП-81")
    assert scene.panel.call_on("ДП-81", bare=True) is None
    assert scene.aspect("ДП-81").call_on and scene.railway.interlocking.counters["Деповська"] == 1
    assert scene.panel.throw("ДП-1", True) is None
    assert not scene.aspect("ДП-81").call_on


def test_a_dropped_signal_opens_when_its_button_is_pressed_again(scene):
    scene.fault(scene.line.signals["ВЗ-75"], "signal_dropped")
    scene.panel.set_route("ВЗ-75", "1")
    assert scene.lights("ВЗ-75") == "blue"


@pytest.mark.parametrize(("clamped", "crashes"), [(False, 1), (True, 0)])
def test_an_open_blade_derails_a_facing_move_unless_it_is_clamped(scene, clamped, crashes):
    points = scene.line.points["ВЗ-1"]
    scene.fault(points, "blade_open")
    points.clamped = clamped
    driver = scene.add("1", 3390)
    driver.roll_to(3410)
    assert len(driver.saw(events.Crashed)) == crashes
