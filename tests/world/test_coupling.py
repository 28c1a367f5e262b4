"""Changing ends, coupling and collisions. A train is 96 m long."""

import pytest

from tests.world.scene import Scene
from trainer.world import events

LEVEL = 2850


@pytest.fixture
def scene():
    return Scene()


def crashes(*drivers):
    return [[event.into for event in driver.saw(events.Crashed)] for driver in drivers]


@pytest.mark.parametrize(("relief", "seconds"), [(False, 4 + 96 / 1.6), (True, 12)])
def test_changing_ends_takes_time_and_turns_the_train_about(scene, relief, seconds):
    driver = scene.add("1", LEVEL, relief=relief)
    driver.act("open_doors", side="left")
    driver.act("change_ends")
    assert driver.act("controller", position=3) is None
    assert driver.until(lambda: driver.view.place == "cab") == seconds
    assert (driver.train.head, driver.view.open_sides, driver.view.als) == (LEVEL - 96, ["right"], "ОЧ")
    driver.act("close_doors")
    driver.act("pedal", down=True)
    driver.act("controller", position=3)
    scene.run(7)
    assert driver.train.head < LEVEL - 100


def test_a_driver_cannot_leave_a_moving_cab(scene):
    driver = scene.add("1", LEVEL).rolling(10)
    driver.act("change_ends")
    assert driver.view.place == "cab"


@pytest.mark.parametrize("prepared", [True, False])
def test_a_gentle_touch_couples_only_if_couplers_were_prepared(scene, prepared):
    front, rear = scene.add("1", LEVEL), scene.add("1", LEVEL - 97)
    if prepared:
        front.walk("couplers")
        front.act("prepare_couplers")
        scene.run(10)
    assert rear.without_ars().rolling(4.9).distance_to_stop() == pytest.approx(1)
    assert (rear.train.partner is front.train) == (front.train.partner is rear.train) == prepared
    assert crashes(front, rear) == [[], []]


def test_above_the_coupling_speed_it_is_a_collision(scene):
    front, rear = scene.add("1", LEVEL), scene.add("1", LEVEL - 97)
    front.train.couplers_ready = True
    assert rear.without_ars().rolling(5.2).distance_to_stop() == pytest.approx(1)
    assert crashes(front, rear) == [["struck"], ["stock"]] and rear.train.partner is None


def test_trains_that_meet_head_on_add_their_speeds(scene):
    one, other = scene.add("1", LEVEL - 97), scene.add("1", LEVEL, turned=True)
    other.without_ars().rolling(3)
    one.without_ars().rolling(3).distance_to_stop()
    assert one.train.wrecked and other.train.wrecked
    assert one.train.head == pytest.approx(other.train.head)


def test_a_train_that_fouls_points_is_hit_from_the_other_leg(scene):
    scene.cancel("ВЗ-73", "ВЗ-40")
    scene.panel.throw("ВЗ-4", True)
    scene.panel.throw("ВЗ-3", True)
    standing, crossing = scene.add("1", 3195), scene.add("2", 3020, turned=True)
    scene.run(3)
    crossing.roll_to(3250)
    assert crashes(standing, crossing) == [["struck"], ["stock"]]


def test_a_buffer_stop_ends_the_run(scene):
    driver = scene.add("ДП3", 7800)
    driver.roll_to(7900, speed=80)
    assert driver.train.head == pytest.approx(7850) and crashes(driver) == [["stock"]]


@pytest.mark.parametrize("cab", [0, 1])
def test_either_cab_powers_and_brakes_both_trains(scene, cab):
    drivers = scene.coupled(head=LEVEL)
    drivers[cab].act("controller", position=3)
    scene.run(4)
    assert drivers[0].view.speed == drivers[1].view.speed > 10
    drivers[1 - cab].act("controller", position=-3)
    assert drivers[cab].distance_to_stop() < 12
    assert drivers[0].train.tail == pytest.approx(drivers[1].train.head)


def test_pushing_a_dead_train_halves_the_acceleration(scene):
    front, rear = scene.coupled(head=LEVEL)
    scene.fault(front.train, "no_traction")
    rear.act("controller", position=3)
    scene.run(2)
    before = rear.view.speed
    scene.run(1)
    # 5 × 58 kN move two trains of 241.6 t, rotating parts included, against 0.014 m/s² of resistance.
    assert (rear.view.speed - before) / 3.6 == pytest.approx(290 / (2 * 241.6) - 0.014, abs=0.003)


def test_trains_coupled_cab_to_cab_follow_one_controller_and_stand_for_two(scene):
    one, other = scene.add("1", LEVEL - 96.2), scene.add("1", LEVEL, turned=True)
    one.train.couplers_ready = True
    other.without_ars()
    one.without_ars().rolling(2).distance_to_stop()
    for driver in (one, other):
        driver.act("controller", position=3)
    scene.run(4)
    assert other.view.travelled == 0
    other.act("controller", position=0)
    scene.run(4)
    assert other.view.travelled < -3 and one.train.head == pytest.approx(other.train.head)


def test_the_valve_reaches_the_other_train_only_through_both_end_cocks(scene):
    front, rear = scene.coupled(head=LEVEL)
    rear.switch(end_cocks="on").act("valve", position=2)
    assert front.act("switch", switch="end_cocks", position="on") is None, "they are at its far end"
    front.walk("rear_cab")
    assert (front.view.pressures["pipe"], rear.view.pressures["pipe"]) == (5.2, 3.7)
    front.switch(end_cocks="on")
    scene.run(1)
    assert front.view.pressures["pipe"] == 3.7


def test_uncoupled_trains_part_and_a_cock_left_open_vents_the_pipe(scene):
    front, rear = scene.coupled(head=LEVEL)
    rear.switch(end_cocks="on").walk("couplers")
    rear.act("uncouple")
    front.act("controller", position=3)
    scene.run(5)
    assert front.train.tail - rear.train.head > 5 and rear.train.head == pytest.approx(LEVEL - 96)
    assert rear.view.pressures["pipe"] == 0
    rear.switch(end_cocks="off")
    scene.run(4.1)
    assert rear.view.pressures["pipe"] == 5.2
