"""A train on a plain test line."""

from trainer.world.cab import Cab
from trainer.world.maps import load_map
from trainer.world.railway import Railway
from trainer.world.train import Duty
from trainer.world.units import KMH

LINE = """
title: Test line
platform_speed: 80
stations: [{name: А, at: 500}, {name: Б, at: 6000}]
"""


class Rig:
    def __init__(self, folder, extra="", gradient=0, at=2000, load=0.5):
        slope = f"gradients: [{{from: 700, to: 5800, per_mille: {gradient}}}]\n"
        path = folder / "line.yaml"
        path.write_text(LINE + slope + extra, encoding="utf-8")
        self.railway = Railway(load_map(path))
        self.train = self.add("1", at, load)
        self.cab = Cab(self.railway, self.train)

    def add(self, number, at, load=0.5, track="1"):
        return self.railway.add_train(Duty(number, number), track, at, load)

    def act(self, name, **arguments):
        self.cab.act(name, arguments)

    def rolling(self, speed):
        """Already at this speed, with the brakes off."""
        self.train.drive.velocity, self.train.drive.pneumatic = speed / KMH, 0.0
        return self

    def fault(self, name, circuits=None):
        for circuit in circuits or self.railway.line.circuits.values():
            circuit.faults.append(name)
        self.railway.signalling.changed()
        self.railway.refresh()

    def run(self, seconds):
        for _ in range(round(seconds * 10)):
            self.railway.step()

    def distance_to_stop(self):
        start = self.train.travelled
        for _ in range(3000):
            self.railway.step()
            if self.train.standing:
                return self.train.travelled - start
        raise AssertionError("the train never stopped")
