"""What can be seen from a leading cab."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import TYPE_CHECKING

from trainer.world import events
from trainer.world.alignment import SIGHT
from trainer.world.aspects import Aspect
from trainer.world.contacts import Neighbour, nearest, neighbour
from trainer.world.faults import TRAIN_SYMPTOMS
from trainer.world.hazards import Hazard, Worker
from trainer.world.map_file import BLOCK_SIGNALS
from trainer.world.track import Points, Section, Signal, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import STEP, Metres

if TYPE_CHECKING:
    from trainer.world.railway import Railway

# Estimates of how far unlit things can be made out, by (headlights, tunnel lighting).
BY_LIGHT = {(True, True): SIGHT, (True, False): 300, (False, True): 150, (False, False): 20}
INTO_SMOKE: Metres = 30
FELT_WITHIN: Metres = 3
POINTS_WITHIN: Metres = 150
SIGNALS_WITHIN: Metres = 1000
ROUTE_KNOWN: Metres = 3000
LOOKS_AT_LEAST_EVERY = 50  # steps
# In m/s: more than any train gains in that time.
SPEED_GAINED = 10


class Lookout:
    """Tells when something that matters comes into sight, so that nobody is blamed before it does."""

    def __init__(self, train: Train, railway: Railway) -> None:
        self._train = train
        self._railway = railway
        self._aspects = railway.signalling.aspects
        self._looked: tuple[Section, int, bool] | None = None
        self._ahead: list[Section] = []
        self._red: Signal | None = None
        self.signals_near: list[Signal] = []
        self.danger_signal: Signal | None = None
        self.last_passed: events.SignalPassed | None = None
        self.signals_passed = 0
        self.hazards: list[Hazard] = []
        self.workers: dict[Worker, str | None] = {}
        self.faults: set[str] = set()
        self.next_signal: Signal | None = None
        self._next_aspect: Aspect | None = None
        self._against: Points | None = None
        self.wrong_points: Points | None = None
        self.poor_visibility = self.lights_flashing = False
        # The step before which there is nothing new to see, unless one of these circuits changes.
        self.due = 0
        self.reads: set[TrackCircuit] = set()

    @property
    def lamp_reach(self) -> Metres:
        """How far a light can be seen: only walls, smoke and a coupled train hide it."""
        return self.line_of_sight if self._train.leads else 0.0

    @property
    def line_of_sight(self) -> Metres:
        train = self._train
        reach, haul = self._railway.line.alignment.sight(train.head, train.direction), train.section.haul
        if "poor_visibility" in haul.faults:
            reach = min(reach, haul.visibility)
        for hazard in self._railway.hazards:
            if hazard.what == "smoke" and hazard.section.track == train.section.track:
                ahead = self.distance(hazard.at)
                reach = min(reach, max(ahead, 0) + INTO_SMOKE) if ahead > -INTO_SMOKE else reach
        return reach

    @property
    def neighbour(self) -> Neighbour | None:
        """The nearest train that can be seen from either end."""
        train = self._train
        other = neighbour(train, SIGHT)
        if other is None or other.way == train.direction:
            return other if other and other.gap <= self.line_of_sight else None
        haul, reach = train.section.haul, self._railway.line.alignment.sight(train.tail, other.way)
        return other if other.gap <= min(reach, haul.visibility if self.poor_visibility else reach) else None

    @property
    def alone(self) -> bool:
        train = self._train
        for section in self._ahead:
            if section.trains and section.trains != [train]:
                return nearest(train, train.direction, SIGHT + 150) is None
        return bool(self._ahead)

    @property
    def reach(self) -> Metres:
        train = self._train
        if self._railway.line.alignment.in_the_open(train.head):
            return self.lamp_reach
        return min(self.lamp_reach, BY_LIGHT[train.headlights, train.section.haul.lit])

    @property
    def steepest_descent(self) -> float:
        train = self._train
        platform = next(iter(train.platforms_ahead), None)
        return self._railway.line.alignment.steepest_descent(
            train.tail, platform.mark if platform else train.head
        )

    def distance(self, at: Metres) -> Metres:
        return (at - self._train.head) * self._train.direction

    def sections(self, reach: Metres) -> Iterator[Section]:
        head, direction = self._train.head, self._train.direction
        section: Section | None = self._train.section
        while section:
            yield section
            if (section.high - head if direction > 0 else head - section.low) > reach:
                return
            section = section.next(direction)

    def route_signals(self) -> list[Signal]:
        """Those to come on this run and the next, which a driver knows by heart."""
        found = (section.signals.get(self._train.direction) for section in self.sections(ROUTE_KNOWN))
        return [signal for signal in found if signal]

    def passed(self, signal: Signal, aspect: Aspect) -> events.SignalPassed:
        self.look_afresh()
        self.signals_passed += 1
        aspect = self._as_read(signal, aspect)
        self.last_passed = events.SignalPassed(self._train.number, signal, aspect)
        return self.last_passed

    def aspect(self, signal: Signal) -> Aspect:
        return self._as_read(signal, self._aspects.shown(signal))

    def _as_read(self, signal: Signal, aspect: Aspect) -> Aspect:
        """A signal that is not in automatic block mode gives a works train no authority (irp:VIII.3.2)."""
        if self._train.stock.hauled and signal.kind in BLOCK_SIGNALS and aspect.lights in ((), ("blue",)):
            return aspect._replace(forbids=aspect.forbids or not aspect.repeater or "blue" in aspect.repeater)
        return aspect

    def look(self) -> Iterator[events.Event]:
        yield from self._look_at_signals()
        if self.signals_near or self.next_signal:
            yield from self._read_next_signal()
        if self._against is not self.wrong_points:
            yield from self._look_at_points()
        if self._train.section.haul.faults or self.poor_visibility or self.lights_flashing:
            yield from self._look_around()
        if self._railway.hazards or self.hazards:
            yield from self._look_for_hazards()
        if self._railway.workers or self.workers:
            yield from self._look_for_workers()
        if self._train.faults or self.faults or self._train.drive.cut_out:
            yield from self._notice_faults()
        self.due = self._railway.steps + self._steps_to_spare()

    def look_afresh(self) -> None:
        self._looked, self.due = None, 0

    def _steps_to_spare(self) -> int:
        """Until the nearest thing that is not in sight yet could be."""
        train, railway = self._train, self._railway
        if self.hazards or self.workers or self.faults or self.poor_visibility or train.section.haul.faults:
            return 1
        awaited: list[Signal | Points | Hazard | Worker] = [*railway.hazards, *railway.workers]
        if self._red and self._red is not self.danger_signal:
            awaited.append(self._red)
        if self.signals_near and not self.next_signal:
            awaited.append(self.signals_near[0])
        if self._against:
            awaited.append(self._against)
        gap, first_seen = inf, railway.line.alignment.first_seen
        for each in awaited:
            if (ahead := self.distance(each.at)) >= 0:
                gap = min(gap, ahead - (SIGHT if ahead > 2 * SIGHT else first_seen(each.at, train.direction)))
        return (
            int(min(gap / ((abs(train.drive.velocity) + SPEED_GAINED) * STEP), LOOKS_AT_LEAST_EVERY))
            if gap > 0
            else 1
        )

    def _look_at_signals(self) -> Iterator[events.Event]:
        train = self._train
        state = (train.section, train.direction, train.leads)
        if state != self._looked:
            self._ahead = list(self.sections(SIGNALS_WITHIN))
            self._looked, self.signals_near = state, self._signals_ahead() if train.leads else []
            self.reads = self._railway.signalling.reads(train).union(
                *map(self._aspects.reads, self.signals_near),
                (each.circuit for each in self._ahead if each.circuit.has_points),
            )
            self._against = self._points_against() if train.leads else None
            self._next_aspect = self._next_aspect if self.signals_near[:1] == [self.next_signal] else None
            self._red = next((each for each in self.signals_near if self.aspect(each).forbids), None)
        known, red = self.danger_signal, self._red
        if red is known:
            return
        if known and known in self.signals_near and not self.aspect(known).forbids:
            yield events.DangerSignalCleared(train.number, known)
        # A signal that has gone dark is made out only as far as the headlights reach.
        reach = self.lamp_reach if red and self._aspects.shown(red).lights else self.reach
        self.danger_signal = red if red and self.distance(red.at) <= reach else None
        if self.danger_signal:
            yield events.DangerSignalSighted(train.number, self.danger_signal)

    def _read_next_signal(self) -> Iterator[events.Event]:
        signal = self.signals_near[0] if self.signals_near else None
        if signal is not self.next_signal or self._railway.hazards or self.poor_visibility:
            near = signal is not None and self.distance(signal.at) <= SIGHT
            self.next_signal = (
                signal if signal and near and self.distance(signal.at) <= self.lamp_reach else None
            )
        if signal and self.next_signal and (aspect := self._aspects.shown(signal)) != self._next_aspect:
            self._next_aspect = aspect
            yield events.SignalSighted(self._train.number, signal, aspect)

    def _points_against(self) -> Points | None:
        """Only as far as the next signal at danger: beyond it the points are nothing to this train."""
        direction = self._train.direction
        if not any(section.circuit.has_points for section in self._ahead):
            return None
        for section in self._ahead:
            signal, beyond = section.signals.get(direction), section.ends.get(direction)
            if signal and self._aspects.closed(signal):
                break
            if isinstance(beyond, Points) and beyond.against(section):
                return beyond
        return None

    def _look_at_points(self) -> Iterator[events.Event]:
        points = self._against
        seen = points is not None and self.distance(points.at) <= min(self.reach, POINTS_WITHIN)
        self.wrong_points = points if seen else None
        if self.wrong_points:
            yield events.WrongPointsSighted(self._train.number, self.wrong_points)

    def _look_around(self) -> Iterator[events.Event]:
        faults = self._train.section.haul.faults
        now = ("poor_visibility" in faults, "flashing_lights" in faults)
        if now != (self.poor_visibility, self.lights_flashing):
            self.poor_visibility, self.lights_flashing = now
            yield events.SurroundingsChanged(self._train.number)

    def _signals_ahead(self) -> list[Signal]:
        head, direction = self._train.head, self._train.direction
        found = [
            signal
            for section in self._ahead
            if section.signals or section.wayside
            for signal in (*section.wayside, *section.signals.values())
            if signal.direction == direction
            and signal.kind != "distant"
            and (signal.at - head) * direction >= 0
        ]
        return sorted(found, key=lambda each: each.at * direction)

    def _in_sight(self, section: Section, at: Metres, reach: Metres) -> bool:
        return 0 <= self.distance(at) <= reach and section in self.sections(reach)

    def _look_for_hazards(self) -> Iterator[events.Event]:
        number, reach = self._train.number, self.reach
        for hazard in list(self.hazards):
            if not hazard.present or self.distance(hazard.at) < 0:
                self.hazards.remove(hazard)
                yield (events.HazardPassed if hazard.present else events.HazardGone)(number, hazard)
        for hazard in self._railway.hazards:
            within = FELT_WITHIN if hazard.what == "jolts" else reach
            if hazard not in self.hazards and self._in_sight(hazard.section, hazard.at, within):
                self.hazards.append(hazard)
                yield events.HazardSighted(number, hazard)

    def _look_for_workers(self) -> Iterator[events.Event]:
        number, reach, about = self._train.number, self.lamp_reach, self._railway.workers
        for worker in list(self.workers):
            if worker not in about or self.distance(worker.at) < 0:
                del self.workers[worker]
                yield events.WorkerLeftBehind(number, worker, passed=worker in about)
        for worker in about:
            seen = worker in self.workers or self._in_sight(worker.section, worker.at, reach)
            signal = worker.shows(self._train.direction)
            back_of_a_board = signal is None and worker.who == "board"
            if seen and not back_of_a_board and self.workers.get(worker, "") != signal:
                self.workers[worker] = signal
                yield events.HandSignalSeen(number, worker, signal)

    def _notice_faults(self) -> Iterator[events.Event]:
        """Most faults show only when the thing is asked to work."""
        train = self._train
        lasting = {symptom for fault, symptom in TRAIN_SYMPTOMS.items() if fault in train.faults}
        if train.motors_answer:
            lasting.discard("no_traction")
        if (out := train.brakes_out) >= 0.5:
            lasting.add("half_brakes" if out == 0.5 else "most_brakes")
        self.faults &= lasting
        if lasting == self.faults:
            return
        showing = {
            "no_traction": train.controller > 0 and train.doors.shut,
            "weak_traction": train.controller > 0,
            "no_brake_control": train.controller < 0,
            "air_loss": "burst_pipe" in train.faults or train.air.reservoir < train.stock.reservoir.low - 0.5,
            "ars_failed": train.switches["ars"] == "main",
            "reserve_failed": train.switches["ars"] == "reserve",
            "trip_valve_stuck": train.air.trip_valve_open and train.standing,
            "dark_tail_lights": train.tail_lights_seen,
            "doors_stuck": not train.doors.shut and not train.doors.told_open,
            "no_radio": train.called_in_vain,
        }
        for symptom in sorted(lasting - self.faults):
            if showing.get(symptom, True):
                self.faults.add(symptom)
                yield events.FaultNoticed(train.number, symptom)
