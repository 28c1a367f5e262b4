"""Trains on a shipped map, worked through their cabs and the dispatcher's panel."""

from trainer.content.paths import shipped
from trainer.world.cab import Cab
from trainer.world.maps import load_map
from trainer.world.panel import Panel
from trainer.world.radio import DISPATCHER
from trainer.world.railway import Railway
from trainer.world.train import Duty
from trainer.world.units import KMH


class Driver:
    def __init__(self, railway, train):
        self.train, self._railway = train, railway
        self._cab = Cab(railway, train)
        self.view = self._cab.view
        self.events = []
        railway.listen(train.number, self.events.append)

    def act(self, name, **arguments):
        return self._cab.act(name, arguments)

    def switch(self, **positions):
        for switch, position in positions.items():
            self.act("switch", switch=switch, position=position)
        return self

    def without_ars(self):
        self.act("pedal", down=True)
        return self.switch(ars="off")

    def rolling(self, speed):
        """Already at this speed, with the brakes off."""
        for train in self.train.formation:
            train.drive.velocity = speed / KMH * train.direction * self.train.direction
            train.drive.pneumatic = 0.0
        return self

    def saw(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    def until(self, done, seconds=200):
        """Run the railway until that is so, and return how long it took."""
        for step in range(round(seconds * 10) + 1):
            if done():
                return step / 10
            self._railway.step()
        raise AssertionError(f"still not so after {seconds} s")

    def walk(self, to):
        self.act("walk", to=to)
        return self.until(lambda: self.view.place == to)

    def roll_to(self, at, speed=36):
        """At a steady speed whatever the gradient, and then to a dead stop."""
        train = self.without_ars().train
        self.until(lambda: (self.rolling(speed).train.head - at) * train.direction >= 0 or train.wrecked)
        self.rolling(0)

    def distance_to_stop(self):
        start = self.train.travelled
        self.until(lambda: self.train.standing)
        return self.train.travelled - start


class Scene:
    def __init__(self, name="training-line"):
        self.railway = Railway(load_map(shipped("maps", f"{name}.yaml")))
        self.line = self.railway.line
        self.panel = Panel(self.railway, DISPATCHER)
        self.drivers = []

    def add(self, track, head, *, turned=False, load=0.5, relief=False):
        """A turned train has its cab at the other end, 96 m from `head`."""
        number = str(len(self.drivers) + 1)
        train = self.railway.add_train(Duty(number, number, turns_back=relief), track, head, load)
        if turned:
            train.change_ends()
            self.settle()
        self.drivers.append(Driver(self.railway, train))
        return self.drivers[-1]

    def run(self, seconds):
        for _ in range(round(seconds * 10)):
            self.railway.step()

    def settle(self):
        self.railway.signalling.changed()
        self.railway.refresh()

    def fault(self, device, name):
        device.faults.append(name)
        self.settle()

    def clear(self, device, name):
        device.faults.remove(name)
        self.settle()

    def occupy(self, *circuits):
        for name in circuits:
            self.fault(self.line.circuits[name], "false_occupancy")

    def block_mode(self):
        for hauls in self.line.hauls.values():
            for haul in hauls:
                haul.block_on = True
        self.settle()
        return self

    def cancel(self, *signals):
        for name in signals:
            assert self.panel.cancel_route(name) is None

    def route(self, signal, to):
        """Set it, and wait for the points."""
        assert self.panel.set_route(signal, to) is None
        self.run(3)

    def aspect(self, signal):
        return self.railway.signalling.aspects.shown(self.line.signals[signal])

    def lights(self, signal):
        """Such as "yellow* yellow", where a star marks a flashing light."""
        aspect = self.aspect(signal)
        lights = list(aspect.lights)
        for colour in aspect.flashing:
            lights[lights.index(colour)] += "*"
        return " ".join(lights)

    def coupled(self, track="1", head=1000):
        """Two trains, the front one first, with their end cocks shut and both pedals down."""
        front, rear = self.add(track, head), self.add(track, head - 96.2)
        rear.train.couplers_ready = True
        rear.act("pedal", down=True)
        rear.rolling(1.5).until(lambda: rear.train.partner)
        front.act("pedal", down=True)
        self.run(2)
        return front, rear
