"""The contact rail, lighting, radio and telephones, and how far a driver sees."""

from math import sqrt

import pytest

from tests.world.scene import Scene
from trainer.world.radio import DISPATCHER

STRAIGHT, IN_THE_CURVE, IN_THE_OPEN = 2700, 1300, 5700


@pytest.fixture
def scene():
    return Scene()


def heard(scene, driver):
    inbox = scene.railway.inboxes[DISPATCHER]
    before = len(inbox)
    driver.act("call")
    return len(inbox) > before


def test_the_contact_rail_is_switched_by_track_and_by_station(scene):
    drivers = [scene.add("1", STRAIGHT), scene.add("2", STRAIGHT), scene.add("1", 1000)]
    scene.panel.switch_power("1", False)
    for driver in drivers:
        driver.act("controller", position=3)
    scene.run(3)
    assert [(each.view.voltage, each.view.standing) for each in drivers] == [(0, True), *[(825, False)] * 2]


def test_a_train_is_fed_while_its_tail_is_on_a_live_rail(scene):
    driver = scene.add("1", 1961 + 50)
    scene.panel.switch_power("1", False)
    assert driver.view.voltage == 825
    driver.roll_to(1961 + 97)
    assert driver.view.voltage == 0


def test_lighting_comes_on_over_both_tracks_between_two_stations(scene):
    drivers = [scene.add("1", STRAIGHT), scene.add("2", STRAIGHT), scene.add("1", 1000)]
    scene.panel.switch_lights("1", True)
    assert [each.view.tunnel_lit for each in drivers] == [True, True, False]


@pytest.mark.parametrize(
    ("at", "headlights", "lit", "metres"),
    [
        (STRAIGHT, "on", True, 400),
        (STRAIGHT, "on", False, 300),
        (STRAIGHT, "off", False, 20),
        (IN_THE_OPEN, "off", False, 400),
        # The chord of a 300 m curve that clears a wall 2.4 m away.
        (IN_THE_CURVE, "on", True, 2 * sqrt(300**2 - 297.6**2)),
    ],
)
def test_sight_distance(scene, at, headlights, lit, metres):
    driver = scene.add("1", at).switch(headlights=headlights)
    scene.panel.switch_lights("1", lit)
    assert driver.view.sight == pytest.approx(metres, abs=0.5)


def test_in_the_dark_a_lamp_is_seen_and_a_person_is_not(scene):
    driver = scene.add("1", STRAIGHT).switch(headlights="off")
    scene.railway.add_hazard("in_gauge", scene.line.section_at("1", 2800), 2800)
    scene.settle()
    assert driver.view.next_signal["name"] == "ВЗ-71" and not driver.view.hazards
    driver.switch(headlights="on")
    scene.settle()
    assert [each["distance"] for each in driver.view.hazards] == [100]


def test_smoke_hides_even_a_lamp(scene):
    driver = scene.add("1", STRAIGHT)
    scene.railway.add_hazard("smoke", scene.line.section_at("1", 2750), 2750)
    scene.settle()
    assert driver.view.sight == 50 + 30 and driver.view.next_signal is None


def test_a_train_hides_what_is_beyond_it(scene):
    driver = scene.add("1", STRAIGHT)
    scene.add("1", 2850)
    assert driver.view.ahead()[-1] == {"kind": "train", "distance": 54, "lights": ["red"]}


def test_the_tunnel_telephone_stands_in_for_a_dead_radio(scene):
    driver = scene.add("1", STRAIGHT)
    scene.fault(driver.train, "no_radio")
    assert not heard(scene, driver)
    scene.railway.say(DISPATCHER, "1", "call", {})
    assert driver.view.messages == []
    assert driver.walk("telephone") == pytest.approx(4 + 75 / 1.6, abs=0.1)
    assert heard(scene, driver)


def test_a_coupled_train_lends_its_radio(scene):
    front, _rear = scene.coupled()
    scene.fault(front.train, "no_radio")
    assert heard(scene, front)
