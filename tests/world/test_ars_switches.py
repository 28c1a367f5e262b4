"""The main and reserve sets, the ЕПК, the limiter and their seals."""

import pytest

from tests.world.scene import Scene

# Places on track 1 of the training line, by the code that a lone train gets there.
PLACES = {"80": 2000, "60": 1300, "40": 300}


@pytest.fixture
def scene():
    return Scene()


def is_braked_at(scene, driver, speed):
    driver.rolling(speed)
    scene.run(0.1)
    return driver.view.ars_braking


@pytest.mark.parametrize(
    ("code", "switches", "allowed"),
    [
        ("80", {}, 80),
        ("60", {"ars": "reserve"}, 60),
        ("80", {"limiter": "on"}, 40),
        ("60", {"limiter": "on", "epk": "off"}, 40),
        ("40", {"limiter": "on"}, 20),
        ("40", {"uava": "off", "reserve_control": "on"}, 40),
    ],
)
def test_what_the_ars_allows_with_the_pedal_down(scene, code, switches, allowed):
    driver = scene.add("1", PLACES[code]).switch(**switches)
    driver.act("pedal", down=True)
    assert driver.view.als == code
    assert not is_braked_at(scene, driver, allowed + 1)
    assert is_braked_at(scene, driver, allowed + 2)


@pytest.mark.parametrize(
    ("switches", "pedal"), [({"limiter": "on"}, False), ({"ars": "off"}, False), ({"epk": "off"}, True)]
)
def test_what_allows_no_movement_at_all(scene, switches, pedal):
    driver = scene.add("1", 2000).switch(**switches)
    driver.act("pedal", down=pedal)
    driver.act("controller", position=3)
    scene.run(5)
    assert driver.view.travelled == 0


def test_with_the_ars_off_only_the_pedal_is_checked(scene):
    driver = scene.add("1", PLACES["40"]).without_ars()
    assert not is_braked_at(scene, driver, 70)
    driver.act("pedal", down=False)
    assert is_braked_at(scene, driver, 5)


def test_the_reserve_set_takes_over_from_a_failed_one_but_gives_no_warning_code(scene):
    driver = scene.add("1", 2000)
    scene.fault(driver.train, "ars_main_failed")
    assert driver.view.als_next is not None
    driver.switch(ars="reserve").act("controller", position=3)
    scene.run(5)
    assert driver.view.speed > 10 and driver.view.als_next is None


@pytest.mark.parametrize(("epk", "pipe"), [("on", 0), ("off", 5.2)])
def test_the_epk_vents_the_pipe_when_the_ars_brakes_in_vain(scene, epk, pipe):
    driver = scene.add("1", 1300).switch(epk=epk).rolling(65)
    scene.fault(driver.train, "no_brake_control")
    scene.run(2.9)
    assert driver.view.pressures["pipe"] == 5.2
    scene.run(2)
    assert driver.view.pressures["pipe"] == pipe


def test_the_epk_leaves_a_full_train_alone_while_the_ars_slows_it_on_the_steepest_descent(scene):
    driver = scene.add("1", 4100, load=1).rolling(55)
    driver.act("controller", position=3)
    driver.until(lambda: driver.view.ars_braking)
    scene.run(6)
    assert driver.view.speed < 60 and driver.view.pressures["pipe"] == 5.2


def test_a_failed_epk_is_switched_off_and_the_train_goes_on_with_the_limiter(scene):
    driver = scene.add("1", 2000)
    scene.fault(driver.train, "epk_failed")
    scene.run(2)
    driver.switch(epk="off", limiter="on").act("pedal", down=True)
    driver.act("controller", position=3)
    scene.run(10)
    assert driver.view.speed > 10


def test_a_broken_seal_stays_broken(scene):
    driver = scene.add("1", 2000)
    assert driver.switch(ars="reserve", headlights="off", parking_brake="on").view.broken_seals == []
    driver.switch(ars="off", epk="off", limiter="on").switch(ars="main", epk="on", limiter="off")
    assert driver.view.broken_seals == ["ars", "epk", "limiter"]
