"""A seeded run near a junction, in which drivers, desks and faults act at random."""

from random import Random

from tests.world.oracles import WRONG_SIDE, Oracles
from tests.world.scene import Scene
from trainer.world import events, faults
from trainer.world.panel import Panel
from trainer.world.radio import STATION
from trainer.world.switches import NORMAL, POSITIONS

JUNCTIONS = [
    ("training-line", 3350),
    ("kharkiv-1", 18050),
    ("training-line", 7550),
    ("kharkiv-1", 10600),
    ("training-line", 3900),  # above the steep descent
    ("kharkiv-1", 650),
    ("training-line", 550),
    ("kharkiv-1", 7500),
]
TRAINS, SECONDS, AROUND = 6, 200, 900


class RandomRun:
    def __init__(self, seed, reached):
        self._random, self._reached = Random(seed), reached
        name, self._centre = JUNCTIONS[seed % len(JUNCTIONS)]
        self.scene = scene = Scene(name)
        line = scene.line
        self._station_panel = Panel(scene.railway, STATION)
        self._sections = [each for track in line.tracks.values() for each in track if self._near(each.low)]
        self._points = [each for each in line.points.values() if self._near(each.at)]
        near = [each for each in line.signals.values() if self._near(each.at)]
        self._signals = [each for each in near if each.kind in ("automatic", "semi_automatic")]
        self._faults = []
        self._shuffle_routes()
        self._place_trains()
        self._oracles = Oracles(scene, self._signals, reached)

    def play(self):
        chance = self._random.random
        for _ in range(SECONDS * 10):
            for driver in self.scene.drivers:
                if chance() < 0.04:
                    (self._drive if driver.view.place == "cab" else self._work_on_foot)(driver)
            if chance() < 0.1:
                self._command()
            if chance() < 0.015:
                self._break_or_mend()
            self._step()
        self._release_brakes()
        for driver in self.scene.drivers:
            self._reached.update(type(event).__name__ for event in driver.events)
            self._reached.update(f"crash: {event.into}" for event in driver.saw(events.Crashed))
            for way in (1, -1):
                section = driver.train.end_section(way)
                at_end = abs(driver.train.end(way) - section.end(way)) < 0.01
                self._reached["at a buffer stop"] += at_end and way not in section.ends

    def _step(self):
        self.scene.railway.step()
        self._oracles.check(wrong_side=any(name in WRONG_SIDE for _device, name in self._faults))

    def _near(self, at):
        return abs(at - self._centre) < AROUND

    def _shuffle_routes(self):
        """Left to automatic working, the straight routes would keep most others from ever being set."""
        interlocking, panel = self.scene.railway.interlocking, self.scene.panel
        routes = [route for each in self._signals for route in interlocking.routes.get(each, {}).values()]
        for route in routes:
            panel.cancel_route(route.signal.name)
        for route in self._random.sample(routes, len(routes)):
            self._set_route(panel, route)
            panel.work_automatically(route.signal.name, self._random.random() < 0.5)

    def _set_route(self, panel, route):
        """Counts the conflicts that nothing else would have refused: no points need to move."""
        locks = self.scene.railway.interlocking.locks
        first = all(lock.route.signal is not route.signal for lock in locks)
        lie_right = all(lie.points.reversed == lie.reversed for lie in route.lies + route.flank)
        shared = any(set(lock.circuits) & set(route.circuits) for lock in locks)
        self._reached["conflict over track alone"] += first and lie_right and shared
        return panel.set_route(route.signal.name, route.to)

    def _place_trains(self):
        random, scene = self._random, self.scene
        # Astride reversed points, a train's tail would be laid onto another track.
        taken = [(each.toe.track, each.at, 0) for each in self._points if each.reversed]
        while len(scene.drivers) < TRAINS:
            section = random.choice(self._sections)
            track, middle = section.track, random.uniform(section.low, section.high)
            sections, pair = scene.line.tracks[track], not scene.drivers
            reach = 160 if pair else 50
            free = all(other != track or abs(middle - at) > reach + room for other, at, room in taken)
            if not (free and sections[0].low + reach < middle < sections[-1].high - reach):
                continue
            taken.append((track, middle, reach))
            way, turned = -1 if track == "2" else 1, 0.15 if track in ("1", "2") else 0.5
            scene.add(
                track, middle + 48 * way, turned=random.random() < turned, load=random.random(), relief=True
            )
            if pair:
                # Chance alone would hardly ever bring two trains together gently.
                helper = scene.add(track, middle - 48.3 * way, relief=True)
                helper.train.couplers_ready = True
                helper.act("pedal", down=True)
                helper.rolling(random.uniform(2, 4))

    def _drive(self, driver):
        random, act = self._random, driver.act
        switch = random.choice(list(POSITIONS))
        safety = random.choice(("ars", "epk", "limiter", "uava"))
        deeds = [
            (8, lambda: self._set_off(driver)),
            (3, lambda: act("acknowledge")),
            (2, lambda: act("controller", position=random.randint(-3, 3))),
            (3, lambda: act("pedal", down=random.random() < 0.75)),
            (1, lambda: driver.switch(**{switch: random.choice(POSITIONS[switch])})),
            (3, lambda: driver.switch(**{safety: random.choice(POSITIONS[safety])})),
            (0.3, lambda: driver.without_ars().switch(uava="off")),
            (0.3, lambda: act("emergency_brake")),
            (0.5, lambda: act("valve", position=random.randint(0, 3))),
            (0.2, lambda: act("open_doors", side=random.choice(("left", "right")))),
            (0.4, lambda: act("change_ends")),
            (0.2, lambda: act("walk", to=random.choice(("cars", "couplers", "rear_cab")))),
        ]
        self._one_of(deeds)

    def _set_off(self, driver):
        driver.switch(parking_brake="off", end_cocks="on" if driver.train.partner else "off")
        for name in ("close_doors", "close_trip_valve", "restore_uava", "acknowledge"):
            driver.act(name)
        driver.act("valve", position=0)
        driver.act("controller", position=3)
        if self._random.random() < 0.5:
            driver.switch(epk="on").act("pedal", down=True)

    def _work_on_foot(self, driver):
        random, act = self._random, driver.act
        self._one_of(
            [
                (2, lambda: act("walk", to="cab")),
                (2, lambda: act("cut_out_brakes", car=random.randint(1, 5), out=random.random() < 0.8)),
                (1, lambda: act("prepare_couplers")),
                (1, lambda: act("uncouple")),
                (1, lambda: driver.switch(end_cocks=random.choice(("on", "off")))),
                (1, lambda: driver.switch(parking_brake=random.choice(("on", "off")))),
            ]
        )

    def _command(self):
        random, line = self._random, self.scene.line
        routes = self.scene.railway.interlocking.routes
        signal = random.choice([each for each in self._signals if routes.get(each)])
        points, on = random.choice(self._points), random.random() < 0.6
        station = line.station_near(signal.at).name
        local = station in self.scene.railway.interlocking.local_control
        panel = self._station_panel if local == (random.random() < 0.9) else self.scene.panel
        refusal = self._one_of(
            [
                (6, lambda: self._set_route(panel, random.choice(list(routes[signal].values())))),
                (4, lambda: panel.cancel_route(signal.name)),
                (1, lambda: panel.release_route(signal.name)),
                (1, lambda: panel.work_automatically(signal.name, on)),
                (2, lambda: panel.call_on(signal.name, on)),
                (5, lambda: panel.throw(points.name, not points.reversed)),
                (1, lambda: panel.switch_block(random.choice(self.scene.drivers).train.number, on)),
                (0.5, lambda: panel.local_control(station, on)),
            ]
        )
        self._reached[f"refused: {refusal}"] += 1

    def _break_or_mend(self):
        random = self._random
        if len(self._faults) > random.randrange(5):
            self._mend(*self._faults.pop(0))
            return
        section = random.choice(self._sections)
        devices = [
            (section.circuit, faults.CIRCUIT_FAULTS),
            (random.choice(self._signals), faults.SIGNAL_FAULTS),
            (random.choice(self._points), faults.POINTS_FAULTS),
            (section.haul, faults.HAUL_FAULTS),
            # The last two of a train's faults clear themselves.
            (random.choice(self.scene.drivers).train, faults.TRAIN_FAULTS[:-2]),
            *((gate, faults.GATE_FAULTS) for gate in self.scene.line.gates.values() if self._near(gate.at)),
        ]
        device, names = random.choice(devices)
        self._faults.append((device, random.choice(names)))
        self.scene.fault(*self._faults[-1])

    def _mend(self, device, fault):
        if fault in device.faults:  # a dropped signal is mended by its button
            self.scene.clear(device, fault)

    def _one_of(self, deeds):
        weights, choices = zip(*deeds, strict=True)
        return self._random.choices(choices, weights)[0]()

    def _release_brakes(self):
        """With the faults mended, every driver must get the brakes off by ordinary actions."""
        while self._faults:
            self._mend(*self._faults.pop())
        drivers = {driver.train: driver for driver in self.scene.drivers}
        for train in drivers:
            self._reached["left with an empty pipe"] += train.air.pipe < 1 and not train.wrecked
            self._reached["left with the ARS tripped"] += train.ars.tripped and not train.wrecked
            self._reached["left coupled"] += train.partner is not None and not train.wrecked
        waiting = set(drivers)
        for _second in range(300):
            for train, driver in drivers.items():
                self._put_right(driver, wants_power=not waiting.isdisjoint(train.formation))
            for _ in range(10):
                self._step()
            released = {each for each in waiting if each.drive.traction and not each.drive.pneumatic}
            self._reached["brakes released"] += len(released)
            waiting = {each for each in waiting - released if not any(t.wrecked for t in each.formation)}
            if not waiting:
                return
        raise AssertionError(f"the brakes of {sorted(each.number for each in waiting)} cannot be released")

    def _put_right(self, driver, wants_power):
        train = driver.train
        if driver.view.place != "cab":
            driver.act("walk", to="cab")
            return
        # Open cocks do no harm between coupled trains, and only one of the cabs can reach them.
        driver.switch(**{name: position for name, position in NORMAL.items() if name != "end_cocks"})
        if not train.partner:
            driver.switch(end_cocks="off")
        for name in ("close_doors", "close_trip_valve", "restore_uava", "acknowledge"):
            driver.act(name)
        driver.act("valve", position=0)
        driver.act("pedal", down=True)
        in_charge = train is min(train.formation, key=lambda each: each.number)
        driver.act("controller", position=(3 if wants_power else -3) * in_charge)
