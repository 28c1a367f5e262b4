import pytest

from tests.world.scene import Scene
from trainer.world import events


def running_at_a_red(speed=36, **switches):
    """Signal 21 stands at 1135 on the level. Its overlap ends at 1373."""
    scene = Scene().block_mode()
    scene.fault(scene.line.signals["21"], "signal_at_danger")
    driver = scene.add("1", 1134).without_ars().switch(**switches).rolling(speed)
    driver.act("controller", position=1)
    scene.run(0.2)
    return scene, driver


def test_a_train_stop_brings_a_train_from_80_to_a_stand_inside_the_overlap():
    _scene, driver = running_at_a_red(80)
    # 22.2 m/s: 176 m at 1.4 m/s², and 16 m while the brakes build up.
    assert driver.distance_to_stop() == pytest.approx(192, rel=0.05)
    assert [event.signal.name for event in driver.saw(events.TrainStopStruck)] == ["21"]
    assert driver.view.pressures["pipe"] == 0


def test_power_returns_only_once_the_trip_valve_is_closed_and_then_the_uava_restored():
    scene, driver = running_at_a_red()
    driver.act("close_trip_valve")
    assert driver.view.trip_valve_open, "it cannot be closed on the move"
    driver.distance_to_stop()
    driver.act("controller", position=3)
    driver.act("restore_uava")
    driver.act("close_trip_valve")
    scene.run(10)
    assert driver.view.standing and driver.view.pressures["pipe"] == 5.2
    driver.act("restore_uava")
    scene.run(3)
    assert driver.view.speed > 3


def test_with_the_uava_off_a_train_stop_does_nothing_and_the_seal_shows_it():
    scene, driver = running_at_a_red(uava="off")
    scene.run(3)
    assert driver.saw(events.TrainStopStruck) and driver.view.speed > 36
    assert "uava" in driver.switch(uava="on").view.broken_seals


def test_switching_the_uava_off_frees_a_train_whose_trip_valve_is_stuck():
    scene, driver = running_at_a_red()
    scene.fault(driver.train, "trip_valve_stuck")
    driver.distance_to_stop()
    driver.switch(uava="off").act("controller", position=3)
    scene.run(8)
    assert driver.view.trip_valve_open and driver.view.speed > 3


@pytest.mark.parametrize("turned", [False, True])
def test_no_train_is_struck_by_an_open_signal_or_from_behind_a_closed_one(turned):
    scene = Scene().block_mode()
    driver = scene.add("1", 1240 if turned else 1130, turned=turned)
    assert scene.aspect("21").train_stop_raised == turned
    driver.roll_to(1020 if turned else 1250)
    assert not driver.saw(events.TrainStopStruck)
