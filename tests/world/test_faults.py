"""Every named fault shows, and clearing it restores the device.

A case sets a scene, and returns the device and a probe that can be run again and again.
"""

import pytest

from tests.world.scene import Scene
from trainer.world import events, faults

LEVEL, PLATFORM, BEFORE_THE_GATE = 2700, 1948, 2100


def code(scene):
    driver = scene.add("1", 5000)
    return driver.train.section.circuit, lambda: driver.view.als


def codes_and_signal(scene):
    """Of a circuit that is empty: its signal, and the code in rear of it."""
    driver = scene.block_mode().add("1", 5100)
    return scene.line.circuits["61"], lambda: (scene.lights("61"), driver.view.als)


def blades(scene):
    """The driver can see what the interlocking cannot."""
    driver = scene.add("1", 3100)
    return scene.line.points["ВЗ-3"], lambda: (driver.view.next_points["against"], scene.lights("ВЗ-75"))


def code_behind_a_train(scene):
    driver = scene.add("1", 5100)
    scene.add("1", 5350)
    return driver.train.section.circuit, lambda: driver.view.als


def signal_behind_a_train(scene):
    return scene.block_mode().add("1", 5350).train.section.circuit, lambda: scene.lights("61")


def signal(name, look, closed=False, train_at=None):
    def case(scene):
        if closed:
            scene.occupy("43")
        if train_at:
            scene.add("1", train_at)
        return scene.line.signals[name], lambda: look(scene.aspect(name))

    return case


def call_on(scene):
    scene.occupy("43")
    return scene.line.signals["ВЗ-75"], lambda: (scene.panel.call_on("ВЗ-75"), scene.lights("ВЗ-75"))


def detection(scene):
    return scene.line.points["ВЗ-1"], lambda: (scene.lights("ВЗ-75"), scene.lights("ВЗ-72"))


def throwing(scene):
    points = scene.line.points["Д-11"]

    def probe():
        scene.run(3)
        return scene.panel.throw("Д-11", not points.reversed)

    return points, probe


def gate(scene):
    view = scene.add("1", BEFORE_THE_GATE).view

    def probe():
        shut = next(each["closed"] for each in view.ahead() if each["kind"] == "gate")
        return scene.lights("М1"), view.als == "0", shut

    return scene.line.gates["1"], probe


def haul(look, place="cab"):
    def case(scene):
        driver = scene.add("1", LEVEL)
        driver.walk(place)
        scene.panel.switch_lights("1", True)
        return driver.train.section.haul, lambda: look(driver.view)

    return case


def train(probe, at=LEVEL):
    def case(scene):
        driver = scene.add("1", at)
        return driver.train, lambda: probe(scene, driver)

    return case


def starts(scene, driver):
    driver.act("controller", position=3)
    scene.run(3)
    started = not driver.view.standing
    driver.act("controller", position=-3)
    driver.distance_to_stop()
    return started


def starts_on_each_control(scene, driver):
    return [starts(scene, driver.switch(reserve_control=position)) for position in ("off", "on")]


def starts_on_each_set(scene, driver):
    return [starts(scene, driver.switch(ars=position)) for position in ("main", "reserve")]


def gains_speed(scene, driver):
    driver.rolling(0)
    driver.act("controller", position=3)
    scene.run(8)
    return driver.view.speed > 15


def brakes(scene, driver):
    driver.act("controller", position=-3)
    driver.rolling(20)
    scene.run(2)
    return driver.view.speed < 17


def pipe(scene, driver):
    scene.run(5)
    return driver.view.pressures["pipe"]


def reservoir_fills(scene, driver):
    driver.train.air.reservoir = 6
    scene.run(1)
    return driver.view.pressures["reservoir"] > 6


def trip_valve_closes(_scene, driver):
    driver.train.air.trip_valve_open = True
    driver.act("close_trip_valve")
    return not driver.view.trip_valve_open


def doors(scene, driver):
    driver.act("open_doors", side="left")
    scene.run(3)
    driver.act("close_doors")
    scene.run(3)
    return driver.view.doors


def noticed(_scene, driver):
    return driver.view.faults


def tail_lights(scene):
    ahead, behind = scene.add("1", LEVEL + 150), scene.add("1", LEVEL)
    return ahead.train, lambda: behind.view.ahead()[-1]["lights"]


def between_cabs(action, has_heard, **arguments):
    def case(scene):
        front, rear = scene.coupled()

        def probe():
            before = has_heard(rear.view)
            scene.run(1)
            front.act(action, **arguments)
            return has_heard(rear.view) != before

        return front.train, probe

    return case


def lights(aspect):
    return aspect.lights


# The case, what the probe gives on a sound device, and what it gives with the fault.
CASES = {
    "no_code": (code, "80", "ОЧ"),
    "zero_code": (code, "80", "0"),
    "alternating_code": (code, "80", "0/ОЧ"),
    "false_occupancy": (codes_and_signal, ("green", "80"), ("red", "0")),
    "broken_rail": (codes_and_signal, ("green", "80"), ("red", "0")),
    "false_code": (code_behind_a_train, "0", "80"),
    "false_clear": (signal_behind_a_train, "red", "green"),
    "signal_at_danger": (signal("ВЗ-75", lights), ("blue",), ("red",)),
    "signal_drops": (signal("ВЗ-75", lights, train_at=3348), ("blue",), ("red",)),
    "false_aspect": (signal("ВЗ-75", lights, closed=True), ("red",), ("blue",)),
    "dead_call_on": (call_on, (None, "red white*"), ("dead", "red")),
    "dark_lamp": (signal("ВЗ-75", lambda it: (it.lights, it.forbids)), (("blue",), False), ((), True)),
    "dark_repeater": (signal("ВЗ-73", lambda it: it.repeater), ("blue",), ()),
    "dark_indicator": (signal("ВЗ-75", lambda it: it.indicator), "1", None),
    "train_stop_stuck": (signal("ВЗ-75", lambda it: it.train_stop_raised), False, True),
    "no_detection": (detection, ("blue", "blue"), ("red", "red")),
    "points_wrong": (blades, (False, "blue"), (True, "blue")),
    "points_jammed": (throwing, None, "jammed"),
    "points_blocked": (throwing, None, "jammed"),
    "main_set_failed": (throwing, None, "jammed"),
    "blade_open": (detection, ("blue", "blue"), ("red", "red")),
    "signal_dropped": (signal("ВЗ-75", lights), ("blue",), ("red",)),
    "gate_closed": (gate, ("", False, False), ("red", True, True)),
    "gate_alarm": (gate, ("", False, False), ("red", True, False)),
    "no_power": (haul(lambda view: view.voltage), 825, 0),
    "no_lighting": (haul(lambda view: view.sight), 400, 300),
    "no_radio_cover": (haul(lambda view: view.in_touch), True, False),
    "no_telephone": (haul(lambda view: view.in_touch, "telephone"), True, False),
    "flashing_lights": (haul(lambda view: view.lights_flashing), False, True),
    "poor_visibility": (haul(lambda view: view.sight), 400, 30),
    "no_traction": (train(starts_on_each_control), [True, True], [False, False]),
    "weak_traction": (train(gains_speed), True, False),
    "no_main_control": (train(starts_on_each_control), [True, True], [False, True]),
    "no_brake_control": (train(brakes), True, False),
    "burst_pipe": (train(pipe), 5.2, 0),
    "no_compressor": (train(reservoir_fills), True, False),
    "ars_main_failed": (train(starts_on_each_set), [True, True], [False, True]),
    "ars_reserve_failed": (train(starts_on_each_set), [True, True], [True, False]),
    "als_dead": (train(lambda _scene, driver: driver.view.als, at=5000), "80", "—"),
    "als_stuck": (train(lambda _scene, driver: driver.view.als, at=5000), "80", "ОЧ"),
    "epk_failed": (train(pipe), 5.2, 0),
    "trip_valve_stuck": (train(trip_valve_closes), True, False),
    "dark_headlights": (train(lambda _scene, driver: driver.view.sight), 300, 20),
    "dark_tail_lights": (tail_lights, ["red"], []),
    "doors_stuck": (train(doors), "closed", "closing"),
    "smoke_in_car": (train(noticed), [], ["smoke_in_car"]),
    "no_radio": (train(lambda _scene, driver: driver.view.in_touch), True, False),
    "no_intercom": (between_cabs("intercom", lambda view: len(view.messages), say="test"), True, False),
    "no_horn": (between_cabs("horn", lambda view: view.horn_heard, pattern="-"), True, False),
}
# These happen once, and so clear themselves.
AT_DEPARTURE = {"caught_in_doors": "someone_caught", "stop_signal": "stop_signal"}


def test_every_named_fault_has_a_case():
    devices = ("CIRCUIT", "SIGNAL", "POINTS", "GATE", "HAUL", "TRAIN")
    assert {name for each in devices for name in getattr(faults, f"{each}_FAULTS")} == {*CASES, *AT_DEPARTURE}


@pytest.mark.parametrize("fault", CASES)
def test_a_fault_shows_until_it_is_cleared(fault):
    scene, (case, sound, faulty) = Scene(), CASES[fault]
    device, probe = case(scene)
    scene.settle()
    assert probe() == sound
    scene.fault(device, fault)
    assert probe() == faulty
    scene.clear(device, fault)
    assert probe() == sound


@pytest.mark.parametrize(("fault", "in_the_mirror"), AT_DEPARTURE.items())
def test_a_fault_at_departure_happens_once(fault, in_the_mirror):
    scene = Scene()
    driver = scene.add("1", PLATFORM)
    scene.fault(driver.train, fault)
    seen = []
    for _attempt in range(2):
        doors(scene, driver)
        driver.act("controller", position=3)
        driver.until(lambda: not driver.view.standing)
        seen.append(driver.view.mirror[in_the_mirror])
        driver.act("controller", position=-3)
        driver.distance_to_stop()
    assert seen == [True, False]


def test_a_signal_that_drops_stays_open_until_a_train_comes_near():
    scene = Scene()
    scene.fault(scene.line.signals["ВЗ-75"], "signal_drops")
    assert scene.lights("ВЗ-75") == "blue"


@pytest.mark.parametrize(("fault", "crashes"), [("gate_closed", 1), ("gate_alarm", 0)])
def test_only_a_gate_that_is_really_closed_stops_a_train(fault, crashes):
    scene = Scene()
    scene.fault(scene.line.gates["1"], fault)
    driver = scene.add("1", 2320)
    driver.roll_to(2340)
    assert len(driver.saw(events.Crashed)) == crashes
