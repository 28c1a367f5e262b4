"""Routes and points, against pte-ru:6.26 to 6.30.

At Вузлова on the training line, points ВЗ-1 (track 1, circuit 43) and ВЗ-2 (track 2, circuit 44) make a
crossover. ВЗ-75 leads over it from track 1, and ВЗ-72 from track 2.
"""

from dataclasses import replace

import pytest

from tests.world.scene import Scene
from trainer.world import events
from trainer.world.panel import Panel
from trainer.world.radio import STATION


@pytest.fixture
def scene():
    return Scene()


def routes_from(scene, signal):
    return scene.railway.interlocking.routes[scene.line.signals[signal]]


def lies(some):
    return {lie.points.name: lie.reversed for lie in some}


def test_routes_lead_to_every_track_that_the_points_reach(scene):
    assert set(routes_from(scene, "ДП-81")) == {"1", "ДП3", "Д1", "Д2", "Д3"}
    assert scene.panel.set_route("ДП-81", "2") == scene.panel.set_route("47", "1") == "no_route"


def test_a_route_has_its_circuits_points_and_flank(scene):
    straight, across = routes_from(scene, "ВЗ-72")["2"], routes_from(scene, "ВЗ-72")["1"]
    assert [each.name for each in straight.circuits] == ["44", "42"]
    assert (lies(straight.lies), lies(straight.flank)) == ({"ВЗ-2": False}, {"ВЗ-1": False})
    assert [each.name for each in across.circuits] == ["44", "43", "41"]
    assert (lies(across.lies), lies(across.flank)) == ({"ВЗ-2": True, "ВЗ-1": True}, {})
    assert across.wrong_way and not straight.wrong_way


def test_no_route_leads_into_a_catch_siding():
    assert set(routes_from(Scene("kharkiv-1"), "Депо")) == {"2"}


@pytest.mark.parametrize(("track", "shown"), [("ПН12", "12"), ("Депо", "Д")])
def test_a_track_is_indicated_by_its_whole_number_or_else_its_initial(scene, track, shown):
    assert replace(routes_from(scene, "ДП-81")["ДП3"], to=track).indication == shown


def test_a_route_is_refused_while_another_holds_one_of_its_circuits(scene):
    scene.cancel("ВЗ-75", "ВЗ-72")
    assert scene.panel.set_route("ВЗ-72", "1") == "conflict", "ВЗ-73 leads into the same platform"
    assert not scene.line.points["ВЗ-1"].reversed
    scene.cancel("ВЗ-73")
    assert scene.panel.set_route("ВЗ-72", "1") is None
    assert scene.panel.set_route("ВЗ-73", "1") == scene.panel.set_route("ВЗ-75", "2") == "conflict"


def test_a_route_locks_its_own_points_and_those_on_its_flank(scene):
    scene.cancel("ВЗ-72")
    assert scene.panel.throw("ВЗ-1", True) == scene.panel.throw("ВЗ-2", True) == "locked"
    scene.cancel("ВЗ-75")
    assert scene.panel.throw("ВЗ-1", True) is scene.panel.throw("ВЗ-2", True) is None


def test_a_signal_waits_three_seconds_for_its_flank_points(scene):
    scene.cancel("ВЗ-75", "ВЗ-72")
    scene.panel.throw("ВЗ-2", True)
    scene.run(3)
    assert scene.panel.set_route("ВЗ-75", "1") is None
    scene.run(2.9)
    assert scene.lights("ВЗ-75") == "red"
    scene.run(0.1)
    assert scene.lights("ВЗ-75") == "blue" and not scene.line.points["ВЗ-2"].reversed


def test_points_do_not_move_under_a_train(scene):
    scene.cancel("ВЗ-75", "ВЗ-72")
    scene.add("1", 3450)
    assert scene.panel.throw("ВЗ-1", True) == scene.panel.set_route("ВЗ-75", "2") == "occupied"
    assert not any(points.reversed for points in scene.line.points.values())


def test_points_without_a_route_carry_no_code(scene):
    scene.cancel("ВЗ-75")
    assert scene.add("1", 3390).view.als == "ОЧ"


def test_a_route_is_released_circuit_by_circuit_behind_the_train(scene):
    scene.cancel("ДП-81")
    driver = scene.add("1", 7448)
    scene.route("ДП-81", "Д2")

    def free():
        return [name for name in ("ДП-5", "ДП-7", "Д-11", "Д-12") if not scene.panel.throw(name, False)]

    driver.roll_to(7470)
    assert scene.panel.throw("Д-12", False) == "locked"
    driver.roll_to(7585 + 97)
    assert free() == ["ДП-5"]
    driver.roll_to(7650 + 97)
    assert free() == ["ДП-5", "ДП-7"]
    driver.roll_to(7794 + 97)
    assert free() == ["ДП-5", "ДП-7", "Д-11", "Д-12"]
    assert driver.train.section.track == "Д2"


def test_a_circuit_that_flickers_ahead_of_a_train_releases_nothing(scene):
    scene.cancel("ДП-81")
    driver = scene.add("1", 7448)
    scene.route("ДП-81", "Д2")
    driver.roll_to(7470)
    scene.occupy("109")
    scene.clear(scene.line.circuits["109"], "false_occupancy")
    assert scene.panel.throw("Д-12", False) == "locked"


def test_a_route_cancelled_before_a_train_stays_locked_for_a_minute(scene):
    scene.cancel("ВЗ-72")
    scene.add("1", 3348)
    scene.run(1)
    scene.cancel("ВЗ-75")
    assert scene.aspect("ВЗ-75").forbids
    scene.run(59.9)
    assert scene.panel.throw("ВЗ-1", True) == "locked"
    scene.run(0.1)
    assert scene.panel.throw("ВЗ-1", True) is None


def test_a_train_that_overruns_a_cancelled_route_keeps_it_locked(scene):
    scene.cancel("ДП-81")
    driver = scene.add("1", 7448).switch(uava="off")
    scene.route("ДП-81", "Д2")
    scene.cancel("ДП-81")
    driver.roll_to(7470)
    scene.run(61)
    assert scene.panel.throw("Д-12", False) == "locked"


def test_a_route_left_locked_by_a_faulty_circuit_is_released_by_hand_after_a_minute(scene):
    scene.cancel("ВЗ-72")
    scene.panel.work_automatically("ВЗ-75", False)
    scene.occupy("43")
    scene.add("1", 3348).switch(uava="off").roll_to(3700)
    assert scene.panel.release_route("ВЗ-75") is None
    scene.run(59.9)
    assert scene.panel.throw("ВЗ-2", True) == "locked"
    scene.run(0.1)
    assert scene.panel.throw("ВЗ-2", True) is None


@pytest.mark.parametrize(("automatic", "shown"), [(True, "blue"), (False, "blue red")])
def test_only_automatic_working_sets_a_route_again_behind_a_train(scene, automatic, shown):
    assert scene.panel.work_automatically("ВЗ-75", automatic) is None
    driver = scene.add("1", 3348)
    driver.roll_to(3575 + 90)
    assert scene.lights("ВЗ-75") == "red"
    driver.roll_to(3575 + 97)
    assert scene.lights("ВЗ-75") == shown


def test_a_station_answers_its_own_panel_or_the_dispatcher_but_never_both(scene):
    station = Panel(scene.railway, STATION)
    assert station.cancel_route("ВЗ-75") == "no_control"
    scene.panel.local_control("Вузлова", True)
    assert scene.panel.cancel_route("ВЗ-75") == scene.panel.throw("ВЗ-1", True) == "no_control"
    assert scene.lights("ВЗ-75") == "blue"
    assert station.cancel_route("ВЗ-75") is None
    assert (station.cancel_route("ДП-81"), scene.panel.cancel_route("ДП-81")) == ("no_control", None)


def test_trailed_points_close_their_signal_and_derail_a_train_that_faces_them(scene):
    scene.cancel("ВЗ-73", "ВЗ-40")
    scene.panel.throw("ВЗ-3", True)
    driver = scene.add("1", 3190, relief=True)
    scene.run(3)
    driver.roll_to(3348)
    assert [event.points.name for event in driver.saw(events.PointsTrailed)] == ["ВЗ-3"]
    scene.route("ВЗ-Г", "2")
    assert scene.lights("ВЗ-Г") == "red"
    driver.act("change_ends")
    scene.run(12)
    driver.roll_to(3150)
    assert [event.into for event in driver.saw(events.Crashed)] == ["derailment"]
