"""What an officer comes to know: from the panel, from the platform, and by having the track looked at.

It tells when each thing shows, so that nobody is blamed before it does.
"""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from trainer.world.hazards import Hazard
from trainer.world.panel_events import Commanded
from trainer.world.radio import Facts
from trainer.world.railway import Railway
from trainer.world.station import SEEN, events
from trainer.world.station.events import Fault
from trainer.world.station.officer import Officer
from trainer.world.station.platform import PlatformWatch
from trainer.world.station.territory import Territory
from trainer.world.track import Points, Signal, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

# Estimates: how long a signal may lag behind its route, and how far one sees along a station's tunnel.
SLOW_TO_CLEAR: Seconds = 4
SEES: Metres = 150
PROFILE_WITHIN: Metres = 50

_NAMED = {
    **dict.fromkeys(("signal_at_danger", "signal_drops", "signal_dropped", "dark_lamp"), ("signal_failed",)),
    **dict.fromkeys(("no_detection", "blade_open"), ("no_detection",)),
    **dict.fromkeys(("points_jammed", "points_blocked", "main_set_failed"), ("points_jammed",)),
    **{each: (each,) for each in ("dead_call_on", "false_occupancy", "false_clear")},
    "broken_rail": ("broken_rail", "false_occupancy"),
}


class Sighting(NamedTuple):
    """`found` is clear, train, person, obstacle or broken_rail; or sound, blocked, open or trailed."""

    time: Seconds
    found: str
    # Of points: whether a train stands on the blades.
    covered: bool = False


class Senses:
    def __init__(
        self,
        railway: Railway,
        territory: Territory,
        officer: Officer,
        emit: Callable[[object], None],
        note: Callable[[str, str, Facts], object],
    ) -> None:
        """`note` puts a line in the officer's log: from whom, of what kind, and its facts."""
        self._railway, self._territory, self._officer = railway, territory, officer
        self._emit, self._note = emit, note
        self.faults: list[Fault] = []
        self.repairs: list[tuple[Seconds, events.Mended]] = []
        self.sightings: dict[TrackCircuit | Points, Sighting] = {}
        # When a train last moved on each circuit, and when each set of points last moved.
        self.stirred: dict[TrackCircuit | Points, Seconds] = {}
        self.hazards: list[Hazard] = []
        self.platform = PlatformWatch(railway, territory, emit)
        # What is wrong with the post's own equipment, and the points that the mechanic has disconnected.
        self.flaws: set[str] = set()
        self.disconnected: set[Points] = set()
        self._named: dict[str, set[str]] = {}
        self._balking: dict[Signal, Seconds] = {}
        self._open: set[Signal] = set()

    def fault_of(self, device: str) -> Fault | None:
        return next((each for each in self.faults if each.device == device and not each.mended), None)

    def truths(self, device: str) -> set[str]:
        """All that can truly be said to be, or to have been, wrong with it."""
        return self._faults_of(device) | self._named.get(device, set())

    def _faults_of(self, device: str) -> set[str]:
        territory = self._territory
        it = territory.signals.get(device) or territory.points.get(device) or territory.circuits.get(device)
        now = {name for fault in (it.faults if it else ()) for name in _NAMED.get(fault, ())}
        if isinstance(it, Points) and it.trailed:
            now |= {"trailed", "no_detection"}
        if device in self.flaws:
            now.add("out_of_order")
        return now

    def knows(self, device: str, what: str) -> bool:
        return any((each.device, each.what) == (device, what) and not each.mended for each in self.faults)

    def notice(self, device: str, what: str, train: Train | None = None, dropped: bool = False) -> None:
        self._named[device] = self.truths(device) | {what}
        if not self.knows(device, what):
            self.faults.append(Fault(device, what, self._railway.time, train, dropped))
            self._note(SEEN, f"officer.shows.{'dropped' if dropped else what}", {"device": device})
            self._emit(self.faults[-1])

    def mended(self, device: str, by: str | None = None) -> None:
        faults = [each for each in self.faults if each.device == device and not each.mended]
        for fault in faults:
            fault.mended = True
        if faults:
            self.repairs.append((self._railway.time, events.Mended(faults[0], by)))
            self._emit(self.repairs[-1][1])

    def pressed(self, command: Commanded) -> None:
        """A command that is not obeyed can show a fault."""
        device, territory = command.device, self._territory
        self.stirred.update(dict.fromkeys(command.moved, self._railway.time))
        if isinstance(device, Signal) and command.refusal == "dead":
            self.notice(device.name, "dead_call_on")
        elif command.refusal == "jammed":
            stuck = [device] if isinstance(device, Points) else []
            if isinstance(device, Signal):
                route = territory.routes[device][str(command.value)]
                stuck = [
                    lie.points for lie in route.lies + route.flank if lie.points.reversed != lie.reversed
                ]
            for points in stuck:
                if "points_jammed" in self._faults_of(points.name):
                    self.notice(points.name, "points_jammed")

    def glance(self) -> None:
        territory, time = self._territory, self._railway.time
        for circuit in territory.circuits.values():
            if any(not train.standing for section in circuit.sections for train in section.trains):
                self.stirred[circuit] = time
        for points in territory.points.values():
            if not (points.detected or points.moving or points in self.disconnected):
                over = (train for each in territory.circuits_of(points) for train in _trains_on(each))
                self.notice(points.name, "no_detection", next((it for it in over if not it.standing), None))
        for signal in territory.signals.values():
            if signal.faults and "signal_failed" in self._faults_of(signal.name):
                self._watch(signal)
            (
                self._open.discard
                if self._railway.signalling.aspects.shown(signal).forbids
                else self._open.add
            )(signal)
        if self.hazards:
            self.hazards = [each for each in self.hazards if each.present]
        if self._officer.sees_platform:
            self._look_along_platform()

    def _watch(self, signal: Signal) -> None:
        """The panel shows every reason for a signal to be open, and yet it is closed."""
        railway = self._railway
        lock = railway.interlocking.waiting(signal)
        ready = (
            lock is not None
            and not lock.cancelled
            and not any(circuit.blocked for circuit in lock.route.circuits)
            and all(lie.detected for lie in lock.route.lies + lock.route.flank)
        )
        if not (ready and railway.signalling.aspects.shown(signal).forbids):
            self._balking.pop(signal, None)
        elif signal in self._open:
            self.notice(signal.name, "signal_failed", dropped=True)
        elif railway.time - self._balking.setdefault(signal, railway.time) >= SLOW_TO_CLEAR:
            self.notice(signal.name, "signal_failed")

    def _look_along_platform(self) -> None:
        territory = self._territory
        for hazard in self._railway.hazards:
            if territory.alongside(hazard.at) and hazard.section.track in territory.platforms:
                self.learn_of(hazard, SEEN)
        for track in territory.platforms:
            section = territory.platform_section(track)
            for train in section.trains:
                if not territory.alongside(train.middle):
                    continue
                if "false_clear" in section.circuit.faults and train.standing:
                    self.notice(section.circuit.name, "false_clear")
                self.platform.look_at(train)

    def learn_of(self, hazard: Hazard, by: str) -> None:
        if hazard not in self.hazards and (hazard.is_person or hazard.what == "obstacle"):
            self.hazards.append(hazard)
            facts = {"track": hazard.section.track, "metre": round(hazard.at)}
            if hazard.is_person:
                self._note(by, "officer.person_found", facts)
            else:
                self._note(by, "officer.obstacle_found", facts | self.profile(hazard.at, hazard.at))
            self._emit(events.HazardSeen(hazard))

    def profile(self, low: Metres, high: Metres) -> Facts:
        """The steepest gradient and the tightest curve round a site, as the station's plan gives them."""
        alignment, low, high = self._railway.line.alignment, low - PROFILE_WITHIN, high + PROFILE_WITHIN
        steepest = max(alignment.steepest_descent(low, high), alignment.steepest_descent(high, low))
        radii = [each.radius for each in alignment.curves if each.low < high and each.high > low]
        return {"gradient": round(abs(steepest))} | ({"radius": round(min(radii))} if radii else {})

    def extent(self, target: str) -> Points | list[TrackCircuit]:
        """What is looked at: points, a circuit, or the track beyond a signal."""
        territory, interlocking = self._territory, self._railway.interlocking
        if signal := territory.signals.get(target):
            train = territory.approaching(signal)
            lock = interlocking.waiting(signal)
            route = lock.route if lock else train and territory.intended(train, signal)
            route = route or interlocking.way(signal) or next(iter(territory.routes[signal].values()), None)
            return list(route.circuits) if route else []
        return territory.points.get(target) or [territory.circuits[target]]

    def viewpoint(self, extent: Points | list[TrackCircuit]) -> Metres:
        """Where one must go to see all of it."""
        if isinstance(extent, Points):
            return extent.at
        centre = self._territory.centre
        ends = (end for each in extent for section in each.sections for end in (section.low, section.high))
        farthest = max(ends, key=lambda end: abs(end - centre), default=centre)
        near = self._officer.nearest_end(farthest)
        beyond = max(0.0, abs(farthest - near) - SEES)
        return near + beyond if farthest > near else near - beyond

    def look(self, extent: Points | list[TrackCircuit], by: str) -> None:
        if isinstance(extent, Points):
            self._inspect(extent, by)
            return
        found = {circuit: self._search(circuit, by) for circuit in extent}
        for what in dict.fromkeys(found.values()):
            circuits = [circuit.name for circuit, there in found.items() if there == what]
            self._note(by, f"officer.found.{what}", {"circuits": circuits})
        for circuit, what in found.items():
            self.sightings[circuit] = Sighting(self._railway.time, what)
            if what == "broken_rail":
                self.notice(circuit.name, what)
            elif circuit.shows_occupied != circuit.occupied():
                self.notice(circuit.name, "false_clear" if circuit.occupied() else "false_occupancy")

    def _search(self, circuit: TrackCircuit, by: str) -> str:
        there = [each for each in self._railway.hazards if each.section in circuit.sections]
        for hazard in there:
            self.learn_of(hazard, by)
        if circuit.occupied():
            return "train"
        if any(each.is_person for each in there):
            return "person"
        if any(each.blocks for each in there):
            return "obstacle"
        return "broken_rail" if "broken_rail" in circuit.faults else "clear"

    def _inspect(self, points: Points, by: str) -> None:
        """Whatever lies between the blades is taken out, which mends them (irp:VII.3)."""
        found = "trailed" if points.trailed else "open" if "blade_open" in points.faults else "sound"
        if found == "sound" and "points_blocked" in points.faults:
            found = "blocked"
            self.notice(points.name, "points_jammed")
            points.faults[:] = [each for each in points.faults if each != "points_blocked"]
            if not points.faults:
                self.mended(points.name)
        self.sightings[points] = Sighting(self._railway.time, found, bool(points.trains))
        facts = {
            "points": points.name,
            "position": "reverse" if points.lie is points.reverse else "normal",
            "covered": bool(points.trains),
        }
        self._note(by, f"officer.found.{found}", facts)

    def fresh(self, thing: TrackCircuit | Points, since: Seconds = -inf) -> Sighting | None:
        """The last look at it, unless a train has moved there since, or it was before `since`."""
        circuits = self._territory.circuits_of(thing) if isinstance(thing, Points) else [thing]
        seen, moved = self.sightings.get(thing), max(self.stirred.get(each, -inf) for each in circuits)
        return seen if seen and seen.time > moved and seen.time >= since else None


def _trains_on(circuit: TrackCircuit) -> list[Train]:
    return [train for section in circuit.sections for train in section.trains]
