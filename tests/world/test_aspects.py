"""What signals show, on the training line.

Track 1 there has, in order: 29, a gate, 33, ВЗ-71, ВЗ-73, the platform of Вузлова, ВЗ-75, 47, 51 and 57.
"""

import pytest

from tests.world.scene import Scene
from trainer.world import events


@pytest.fixture
def scene():
    return Scene()


@pytest.fixture
def block():
    return Scene().block_mode()


def test_in_ars_mode_automatic_signals_are_dark_even_behind_a_train(scene):
    scene.add("1", 3950)
    aspect = scene.aspect("47")
    assert (aspect.lights, aspect.forbids, aspect.train_stop_raised) == ((), False, False)


def test_in_ars_mode_a_set_route_is_blue_until_a_train_is_in_it(scene):
    assert scene.lights("ВЗ-73") == "blue"
    scene.add("1", 3348)
    assert scene.lights("ВЗ-73") == "red"


def test_an_exit_with_no_route_is_blue_and_red_and_lets_a_train_into_the_platform(scene):
    driver = scene.add("1", 3340)
    scene.cancel("ВЗ-75")
    scene.settle()
    assert scene.lights("ВЗ-75") == "blue red" and scene.aspect("ВЗ-75").forbids
    assert driver.view.als.permissive
    scene.occupy("43")
    assert (scene.lights("ВЗ-75"), driver.view.als) == ("red", "0")


def test_an_entrance_with_no_route_is_red_and_the_circuit_before_it_gives_0(scene):
    driver = scene.add("1", 2800)
    scene.cancel("ВЗ-71")
    scene.settle()
    assert (scene.lights("ВЗ-71"), driver.view.als) == ("red", "0")


def test_automatic_block_is_switched_on_from_a_train_onward(scene):
    scene.add("1", 3700)
    scene.panel.switch_block("1", True)
    assert [scene.lights(name) for name in ("21", "47", "61", "50")] == ["", "green", "green", ""]
    scene.panel.switch_block("1", False)
    assert scene.lights("47") == ""


def test_block_signals_step_down_to_a_train(block):
    block.add("1", 5600)
    assert [block.lights(name) for name in ("51", "57", "61", "65")] == ["green", "yellow", "red", "green"]


def test_a_train_in_the_overlap_keeps_two_signals_red(block):
    driver = block.add("1", 5300)
    assert [block.lights(name) for name in ("51", "57", "61")] == ["yellow", "red", "red"]
    driver.roll_to(5404 + 97)
    assert [block.lights(name) for name in ("51", "57", "61")] == ["green", "yellow", "red"]


def test_green_with_yellow_comes_before_a_block_too_short_to_stop_in(block):
    block.cancel("ВЗ-75")
    shown = [block.lights(name) for name in ("33", "ВЗ-71", "ВЗ-73", "ВЗ-75")]
    assert shown == ["green", "green yellow", "yellow", "red"]


def test_a_diverging_route_is_two_yellows_and_one_flashes_if_the_next_signal_is_open(block):
    block.cancel("ВЗ-72", "ВЗ-73", "ВЗ-75", "ВЗ-40")
    block.route("ВЗ-72", "1")
    assert block.lights("ВЗ-72") == "yellow yellow"
    block.route("ВЗ-Г", "2")
    assert block.lights("ВЗ-72") == "yellow* yellow"


@pytest.mark.parametrize(
    ("signal", "to", "in_ars_mode", "in_block_mode"),
    [
        ("ДП-81", "Д1", "blue", "yellow*"),
        ("ДП-81", "ДП3", "blue", "white"),
        ("ДП3", "2", "blue", "white"),
        ("Д-Н", "1", "blue", "white white"),
        ("Д2", "Д1", "white", "white"),  # outside ALS territory
    ],
)
def test_depot_and_shunting_aspects(scene, signal, to, in_ars_mode, in_block_mode):
    scene.cancel("ДП-81")
    assert scene.aspect(signal).forbids and "red" in scene.lights(signal)
    scene.route(signal, to)
    assert scene.lights(signal) == in_ars_mode
    assert scene.block_mode().lights(signal) == in_block_mode


def test_the_call_on_flashes_under_the_red_and_goes_out_behind_the_train(scene):
    driver = scene.add("1", 3348)
    scene.occupy("43")
    assert scene.panel.call_on("ВЗ-75") is None
    assert scene.lights("ВЗ-75") == "red white*"
    driver.roll_to(3365)
    assert not driver.saw(events.TrainStopStruck)
    assert scene.lights("ВЗ-75") == "red" and scene.aspect("ВЗ-75").train_stop_raised


def test_no_call_on_without_a_route_or_in_the_wrong_direction(scene):
    scene.cancel("ВЗ-75", "ВЗ-72")
    assert scene.panel.call_on("ВЗ-75") == "no_route"
    scene.route("ВЗ-75", "2")
    assert scene.panel.call_on("ВЗ-75") == "no_route"


def test_the_call_on_goes_out_when_points_lose_detection(scene):
    scene.occupy("43")
    assert scene.panel.call_on("ВЗ-75") is None
    scene.fault(scene.line.points["ВЗ-1"], "no_detection")
    assert scene.lights("ВЗ-75") == "red"
    assert scene.panel.call_on("ВЗ-75") == "no_detection"


@pytest.mark.parametrize(("to", "shown"), [("1", "1"), ("ДП3", "3"), ("Д2", "Д")])
def test_the_route_indicator_names_the_track_while_the_signal_may_be_passed(scene, to, shown):
    scene.cancel("ДП-81")
    scene.route("ДП-81", to)
    assert scene.aspect("ДП-81").indicator == shown
    scene.occupy("83")
    assert scene.aspect("ДП-81").indicator is None
    scene.panel.call_on("ДП-81")
    assert scene.aspect("ДП-81").indicator == shown


def test_a_repeater_repeats_and_stands_in_for_a_dark_lamp(block):
    assert block.aspect("ВЗ-73").repeater == ("green",)
    block.fault(block.line.signals["ВЗ-73"], "dark_lamp")
    assert block.lights("ВЗ-73") == "" and not block.aspect("ВЗ-73").forbids
    block.cancel("ВЗ-73")
    assert block.aspect("ВЗ-73").repeater == ("red",) and block.aspect("ВЗ-73").forbids


def test_a_distant_signal_is_yellow_when_its_main_signal_is_closed(scene):
    view = scene.add("1", 2500).view

    def distant():
        return [(each["distance"], each["lights"]) for each in view.ahead() if each.get("type") == "distant"]

    assert distant() == [(80, ["green"])]
    scene.cancel("ВЗ-71")
    assert distant() == [(80, ["yellow"])]


def test_a_gate_lights_its_protection_signals_and_doubles_the_red_before_it(block):
    signals = ("М1", "МК1", "29", "М2")
    assert [block.lights(name) for name in signals] == ["", "", "green", ""]
    assert not block.aspect("М1").forbids
    block.fault(block.line.gates["1"], "gate_closed")
    assert [block.lights(name) for name in signals] == ["red", "red", "red red", ""]


def test_the_danger_signal_is_red_even_with_a_route_up_to_it(scene):
    scene.cancel("ВЗ-75", "ВЗ-72")
    scene.route("ВЗ-75", "2")
    assert scene.lights("ОП-1") == scene.block_mode().lights("ОП-1") == "red"


@pytest.mark.parametrize(
    ("reverse", "train", "shown"), [(False, True, ""), (True, False, ""), (True, True, "red*")]
)
def test_the_extra_danger_signal_needs_reversed_points_and_a_train_before_it(scene, reverse, train, shown):
    scene.cancel("ВЗ-75", "ВЗ-72")
    assert scene.panel.throw("ВЗ-1", reverse) is None
    if train:
        scene.add("1", 3600, turned=True)
    assert scene.lights("ДОП-1") == shown
