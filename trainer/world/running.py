"""What follows from a train's moving: signals and signs passed, points run through, things struck."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.world import events, motion, stops
from trainer.world.contacts import Contact, contact
from trainer.world.hazards import Hazard
from trainer.world.track import Points, Section, Signal
from trainer.world.train import Train
from trainer.world.units import KMH, Direction, Metres

if TYPE_CHECKING:
    from trainer.world.railway import Railway

# Slower than this, in m/s, one train only leans on another.
LEANING = 0.15


def run(railway: Railway, first: Train) -> None:
    """One step of a train, with its partner if it has one."""
    trains, was_standing = first.formation, first.standing
    for train in trains:
        if train.ars.step(train.code, train.pedal, train.speed, train.rolled_back):
            railway.emit(events.ArsTripped(train.number))
        if not train.doors.shut:
            stops.work_doors(railway, train)
    follow(railway, trains, motion.move(first, railway.line.alignment), was_standing)


def follow(railway: Railway, trains: tuple[Train, ...], distance: Metres, was_standing: bool) -> None:
    if distance:
        _Move(railway, trains, distance).follow(was_standing)
    if trains[0].standing and not was_standing:
        for train in trains:
            train.stop_signalled = False
            railway.emit(events.Stopped(train.number))


class _Move:
    def __init__(self, railway: Railway, trains: tuple[Train, ...], distance: Metres) -> None:
        self._railway, self._trains, self._length = railway, trains, abs(distance)
        self._way: Direction = 1 if distance > 0 else -1
        self._front = trains[0] if trains[0].exposed(self._way) else trains[1]
        self._from = self._front.end(self._way) - distance

    def follow(self, was_standing: bool) -> None:
        railway, front, way = self._railway, self._front, self._way
        section = front.end_section(way)
        circuits = [train.section.circuit for train in self._trains]
        # Aspects are read before the train itself puts the signals to danger.
        passed = [(each, railway.signalling.aspects.shown(each)) for each in self._signals(section)]
        leading = [train.end_section(way) for train in self._trains]
        stood_on = {each for train in self._trains for each in train.sections}
        changed = [train.occupy() for train in self._trains]
        touched = contact(front, way, self._length)
        if touched and was_standing and touched.end_on and not self._latches(touched):
            self._halt(touched.depth)
            return
        if was_standing:
            for train in self._trains:
                railway.emit(events.Started(train.number))
                stops.started(railway, train)
        for signal, aspect in passed:
            railway.interlocking.passed(signal, front)
            railway.emit(railway.lookouts[front.number].passed(signal, aspect))
            if aspect.train_stop_raised:
                self._trip(signal)
        for train, before in zip(self._trains, leading, strict=True):
            if train.end_section(way) is not before and (train is front or before.leads_on(way)):
                self._over_points(before, first=train is front)
        if passed or any(changed):
            stood_on ^= {each for train in self._trains for each in train.sections}
            stood_on.update(signal.section for signal, _aspect in passed)
            railway.signalling.changed(None if front.trailed_points else {each.circuit for each in stood_on})
        for train, circuit, moved_on in zip(self._trains, circuits, changed, strict=True):
            if train.section.circuit is not circuit:
                railway.emit(events.CircuitEntered(train.number, train.section.circuit.name))
            stops.follow_platforms(railway, train, moved_on)
        self._lineside(section)
        if touched:
            self._touch(touched)

    def _crossed(self, at: Metres) -> bool:
        return 0 <= (at - self._from) * self._way < (self._front.end(self._way) - self._from) * self._way

    def _signals(self, section: Section) -> list[Signal]:
        """A distant signal asks for nothing itself, and bears the name of its main signal (isi:III.7)."""
        here = (*section.signals.values(), *(each for each in section.wayside if each.kind != "distant"))
        return [each for each in here if each.direction == self._way and self._crossed(each.at)]

    def _lineside(self, section: Section) -> None:
        front, way = self._front, self._way
        for each in dict.fromkeys((section, front.end_section(way))):
            for sign in each.signs:
                if sign.direction == way and self._crossed(sign.at):
                    self._railway.emit(events.SignPassed(front.number, sign))
        for gate in section.circuit.gates:
            if "gate_closed" in gate.faults and self._crossed(gate.at):
                self._crash("stock", (front.end(way) - gate.at) * way)
        for hazard in self._railway.hazards:
            if hazard.blocks and hazard.section in front.sections and self._crossed(hazard.at):
                into = "person" if hazard.is_person else "obstacle"
                self._crash(into, (front.end(way) - hazard.at) * way, hazard)

    def _trip(self, signal: Signal) -> None:
        train = self._front
        if train.on("uava") and not train.stock.hauled:
            train.air.trip_valve_open = train.uava_tripped = True
            train.controller = min(0, train.controller)
        self._railway.emit(events.TrainStopStruck(train.number, signal))

    def _over_points(self, section: Section, first: bool) -> None:
        points = section.ends.get(self._way)
        if not isinstance(points, Points):
            return
        if first:
            self._railway.emit(events.PointsPassed(self._front.number, points))
        if points.toe is section and points.gaping:
            self._crash("derailment", 0.0)
        elif not section.leads_on(self._way):
            points.trailed, self._front.trailed_points = True, points
            self._railway.emit(events.PointsTrailed(self._front.number, points))

    def _latches(self, touched: Contact) -> bool:
        pair = (self._front, touched.other)
        free = all(each and each.partner is None and not each.wrecked for each in pair)
        return free and any(each and each.couplers_ready for each in pair)

    def _touch(self, touched: Contact) -> None:
        train, other, railway = self._front, touched.other, self._railway
        theirs = other.drive.velocity * other.direction if other else 0.0
        closing = abs(train.drive.velocity * train.direction - theirs)
        if other is None or not touched.end_on or closing * KMH > train.stock.coupling_speed:
            self._crash("stock", touched.depth)
            for each in other.formation if other else ():
                railway.emit(events.Crashed(each.number, "struck"))
                each.drive.velocity, each.wrecked = 0.0, True
            return
        if closing > LEANING:
            railway.emit(events.Touched(train.number, other.number, closing * KMH))
        self._halt(touched.depth)
        for each in self._trains if theirs * self._way > 0 else ():
            each.drive.velocity = theirs * each.direction
        if self._latches(touched) and other.standing:
            train.partner, other.partner = other, train
            for each in (train, other):
                each.couplers_ready = False
                railway.emit(events.Coupled(each.number))

    def _crash(self, into: str, depth: Metres, hazard: Hazard | None = None) -> None:
        for train in self._trains:
            self._railway.emit(events.Crashed(train.number, into, hazard))
            train.wrecked = True
        self._halt(depth)

    def _halt(self, depth: Metres) -> None:
        for train in self._trains:
            train.drive.velocity = 0.0
            motion.shift(train, -depth * self._way)
            if train.occupy():
                self._railway.signalling.changed()
