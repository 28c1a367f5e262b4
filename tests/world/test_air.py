"""The air brakes against hand calculation. Figures are those of assets/stock/81-717.yaml."""

import pytest

from tests.world.scene import Scene

LEVEL, DESCENT = 2750, 4300  # the second falls at 45‰


@pytest.fixture
def scene():
    return Scene()


def braking(scene, driver):
    """In m/s² at 40 km/h once the brakes have settled, less the 0.023 that a coasting train loses."""
    drive = driver.train.drive
    for _ in range(30):
        drive.velocity = 40 / 3.6
        scene.run(0.1)
    return (40 / 3.6 - drive.velocity) * 10 - 0.023


@pytest.mark.parametrize(("step", "pipe", "rate"), [(0, 5.2, 0), (1, 4.4, 0.4), (2, 3.7, 0.75), (3, 3, 1.1)])
def test_each_step_of_the_valve_sets_the_pipe_and_the_cylinders(scene, step, pipe, rate):
    driver = scene.add("1", LEVEL)
    driver.act("valve", position=step)
    assert braking(scene, driver) == pytest.approx(rate, abs=0.005)
    assert driver.view.pressures["pipe"] == pipe
    assert driver.view.pressures["cylinders"] == pytest.approx(2.7 * rate / 1.4)


def test_a_reduced_pipe_cuts_traction_until_it_is_recharged_from_the_reservoir(scene):
    driver = scene.add("1", LEVEL)
    driver.act("valve", position=3)
    scene.run(2)
    driver.act("controller", position=3)
    scene.run(3)
    assert driver.view.travelled == 0
    driver.act("valve", position=0)
    scene.run(5)
    assert driver.view.speed > 3
    assert driver.view.pressures["reservoir"] == pytest.approx(8.2 - 0.15 * 2.2 - 0.004 * 10)


def test_the_compressors_start_at_the_low_pressure_and_stop_at_the_high_one(scene):
    driver = scene.add("1", LEVEL)
    air = driver.train.air
    air.reservoir = 6.52
    assert driver.until(lambda: air.reservoir < 6.5) == pytest.approx(0.02 / 0.004, abs=0.2)
    assert driver.until(lambda: air.reservoir >= 8.2) == pytest.approx(1.7 / 0.056, abs=0.2)
    scene.run(10)
    assert air.reservoir == pytest.approx(8.16, abs=0.01)


def test_a_reservoir_that_runs_down_applies_the_brakes(scene):
    driver = scene.add("1", LEVEL)
    scene.fault(driver.train, "no_compressor")
    driver.train.air.reservoir = 3.7
    assert braking(scene, driver) == pytest.approx(0.75, abs=0.02)


@pytest.mark.parametrize("cars", [0, 2, 5])
def test_each_car_that_is_cut_out_takes_a_fifth_off_the_air_brake(scene, cars):
    driver = scene.add("1", LEVEL)
    assert driver.act("cut_out_brakes", car=1) is None, "the cocks are in the cars"
    driver.walk("cars")
    for car in range(1, cars + 1):
        driver.act("cut_out_brakes", car=car)
    driver.walk("cab")
    driver.act("emergency_brake")
    assert braking(scene, driver) == pytest.approx(1.4 * (5 - cars) / 5, abs=0.005)


@pytest.mark.parametrize("air", [{"name": "valve", "position": 2}, {"name": "emergency_brake"}])
def test_with_cars_cut_out_the_air_brake_takes_nothing_from_the_electric_one(scene, air):
    driver = scene.add("1", LEVEL)
    driver.train.drive.cut_out = {1, 2, 3, 4}
    driver.act("controller", position=-3)
    driver.act(**air)
    assert braking(scene, driver) >= 1.1 - 0.005


@pytest.mark.parametrize(("parking_brake", "held"), [("on", True), ("off", False)])
def test_only_the_parking_brake_holds_a_train_with_no_air_brakes_on_a_descent(scene, parking_brake, held):
    driver = scene.add("1", DESCENT, load=1).switch(parking_brake=parking_brake)
    driver.train.drive.cut_out = {1, 2, 3, 4, 5}
    scene.run(5)
    assert driver.view.standing == held


def test_the_parking_brake_cuts_traction(scene):
    driver = scene.add("1", LEVEL).switch(parking_brake="on")
    driver.act("controller", position=3)
    scene.run(5)
    assert driver.view.travelled == 0


def test_end_cocks_opened_on_a_lone_train_empty_its_pipe(scene):
    driver = scene.add("1", LEVEL).switch(end_cocks="on")
    assert braking(scene, driver) == pytest.approx(1.4, abs=0.005)
    driver.switch(end_cocks="off")
    scene.run(4.1)
    assert driver.view.pressures["pipe"] == 5.2


def test_a_stop_in_the_open_is_half_as_long_again(scene):
    driver = scene.add("1", 5800)
    driver.act("emergency_brake")
    assert braking(scene, driver) == pytest.approx(1.4 / 1.5, abs=0.005)
