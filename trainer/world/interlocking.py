"""The interlocking: it sets and locks routes, and refuses what is unsafe (pte-ru:6.26 to 6.30)."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from trainer.world.radio import DISPATCHER
from trainer.world.routes import Lie, Route, derive_routes
from trainer.world.track import Line, Points, Signal, TrackCircuit
from trainer.world.units import Direction, Metres, Seconds

if TYPE_CHECKING:
    from trainer.world.train import Train

# Estimates.
THROW_TIME: Seconds = 3
TIME_RELEASE: Seconds = 60
APPROACH: Metres = 450

Refusal = Literal[
    "no_control", "conflict", "locked", "occupied", "jammed", "no_route", "no_detection", "dead", "capped"
]
# The main or the reserve set of the points' circuit, or the button that overrides an occupied section.
Throwing = Literal["main", "reserve", "auxiliary"]


@dataclass(eq=False)
class Lock:
    """A route that is set. `circuits` are those that it still holds."""

    route: Route
    circuits: list[TrackCircuit]
    train: Train | None = None
    reached: set[TrackCircuit] = field(default_factory=set)
    cancelled: bool = False
    call_on: bool = False

    @property
    def lies(self) -> Iterator[Lie]:
        return (lie for lie in self.route.lies + self.route.flank if lie.circuit in self.circuits)


class Interlocking:
    """Each command returns None, or the reason why it was refused."""

    def __init__(self, line: Line, later: Callable[[Seconds, Callable[[], None]], None]) -> None:
        self._line = line
        self._later = later
        # Until the first step no driver has seen a signal, so a scene can be set without waiting.
        self._in_use = False
        later(0, lambda: setattr(self, "_in_use", True))
        self.routes = derive_routes(line)
        self.locks: list[Lock] = []
        self.local_control: set[str] = set()
        self.capped: set[Signal | Points] = set()
        # By station: presses of its call-on buttons, and the sealed buttons that have been used.
        self.counters: Counter[str] = Counter()
        self.broken_seals: set[tuple[str, str]] = set()
        # Call-on signals that are lit with no route set, so that nothing locks their points.
        self._bare: set[Signal] = set()
        self.automatic: dict[Signal, Route] = {}
        # For the signalling to collect: where locks or points have changed.
        self.touched: set[TrackCircuit] = set()
        self._waiting: dict[Signal, Lock] = {}
        self._holders: dict[TrackCircuit, list[Lock]] = defaultdict(list)
        for signal, routes in self.routes.items():
            straight = routes.get(signal.section.track) if signal.role != "shunting" else None
            if straight and not (line.main_line and straight.wrong_way):
                self.automatic[signal] = straight
        self.update()

    def waiting(self, signal: Signal) -> Lock | None:
        """The route that is set from this signal and that no train has entered yet."""
        return self._waiting.get(signal)

    def way(self, signal: Signal) -> Route | None:
        """Where a train would go as the facing points lie now; None if into a catch siding."""
        for route in self.routes.get(signal, {}).values():
            facing = (lie for lie in route.lies if lie.points.toe.ends.get(signal.direction) is lie.points)
            if all(lie.points.reversed == lie.reversed for lie in facing):
                return route
        return None

    def calling_on(self, signal: Signal) -> bool:
        lock = self.waiting(signal)
        return signal in self._bare or bool(lock and lock.call_on)

    def holder(self, circuit: TrackCircuit) -> Lock | None:
        locks = self._holders.get(circuit)
        return locks[0] if locks else None

    def opposed(self, circuit: TrackCircuit, direction: Direction) -> bool:
        """A route from the other side holds it (pte-ru:6.27)."""
        lock = self.holder(circuit)
        return lock is not None and lock.route.signal.direction != direction

    def controls(self, post: str, at: Metres) -> bool:
        """A station is worked either from its own panel or by the dispatcher, never by both."""
        return (self._line.station_near(at).name in self.local_control) != (post == DISPATCHER)

    def set_route(self, signal: Signal, to: str) -> Refusal | None:
        route = self.routes.get(signal, {}).get(to)
        if route is None:
            return "no_route"
        if lock := self.waiting(signal):
            return None if lock.route is route and not lock.cancelled else "conflict"
        if any(each.route is not route for circuit in route.circuits for each in self._holders[circuit]):
            return "conflict"
        to_throw = [lie for lie in route.lies + route.flank if lie.points.reversed != lie.reversed]
        if refusal := next(filter(None, (self._immovable(lie.points) for lie in to_throw)), None):
            return refusal
        for lie in to_throw:
            self.throw(lie.points, lie.reversed)
        self._waiting[signal] = lock = Lock(route, list(route.circuits))
        self.locks.append(lock)
        for circuit in route.circuits:
            self._holders[circuit].append(lock)
        self.touched.update(route.circuits)
        return None

    def work_automatically(self, signal: Signal, on: bool) -> Refusal | None:
        """The route that is set now is set again behind every train."""
        if not on:
            self.automatic.pop(signal, None)
        elif lock := self.waiting(signal):
            self.automatic[signal] = lock.route
        return None if not on or signal in self.automatic else "no_route"

    def cancel(self, signal: Signal) -> Refusal | None:
        """The signal closes at once. The route stays locked until a train near it has had time to stop."""
        self.automatic.pop(signal, None)
        self._bare.discard(signal)
        lock = self.waiting(signal)
        if lock is None:
            return "no_route"
        lock.cancelled, lock.call_on = True, False
        if self._approached(signal) and self._in_use:
            self._later(TIME_RELEASE, lambda: None if lock.train else self._drop(lock))
        else:
            self._drop(lock)
        return None

    def release(self, signal: Signal) -> Refusal | None:
        """Free what a train has left locked behind it, as it does over a faulty circuit."""
        left = [lock for lock in self.locks if lock.route.signal is signal and lock.train]
        self._later(TIME_RELEASE, lambda: self._drop(*left))
        return None if left else "no_route"

    def throw(self, points: Points, reverse: bool, by: Throwing = "main") -> Refusal | None:
        if points.reversed == reverse:
            return None
        if refusal := self._immovable(points, by):
            return refusal
        points.reversed = reverse
        self._set_moving(points, True)
        self._later(THROW_TIME, lambda: self._set_moving(points, False))
        return None

    def _set_moving(self, points: Points, moving: bool) -> None:
        points.moving = moving
        self.touched |= self._line.circuits_near(points.at)

    def light_call_on(self, signal: Signal, on: bool = True, bare: bool = False) -> Refusal | None:
        """A station's button is `bare`: it needs no route, and asks only that the points be detected."""
        lock = self.waiting(signal)
        if not on:
            self._bare.discard(signal)
        if bare and (lock is None or lock.cancelled):
            return self._light_bare(signal) if on else None
        if lock is None or lock.cancelled or lock.route.wrong_way:
            return "no_route"
        if on and not lock.route.detected:
            return "no_detection"
        if on and "dead_call_on" in signal.faults:
            return "dead"
        lock.call_on = on
        return None

    def _light_bare(self, signal: Signal) -> Refusal | None:
        refusal = self._bare_refusal(signal)
        if refusal is None:
            self._bare.add(signal)
        return refusal

    def _bare_refusal(self, signal: Signal) -> Refusal | None:
        way = self.way(signal)
        if way is None or way.wrong_way:
            return "no_route"
        if not all(lie.points.detected for lie in way.lies):
            return "no_detection"
        return "dead" if "dead_call_on" in signal.faults else None

    def passed(self, signal: Signal, train: Train) -> None:
        self._bare.discard(signal)
        if lock := self._waiting.pop(signal, None):
            lock.train, lock.call_on = train, False

    def update(self) -> None:
        if self._bare:
            self._bare = {each for each in self._bare if self._bare_refusal(each) is None}
        for lock in self.locks:
            if lock.call_on and not lock.route.detected:
                lock.call_on = False  # pte-ru:6.29
        for lock in [each for each in self.locks if each.train]:
            self._release_behind(lock)
        for signal, route in self.automatic.items():
            if signal not in self._waiting:
                self.set_route(signal, route.to)

    def _release_behind(self, lock: Lock) -> None:
        circuits = lock.circuits
        lock.reached.update(circuit for circuit in circuits if circuit.shows_occupied)
        while circuits and circuits[0] in lock.reached and not circuits[0].shows_occupied:
            self._let_go(lock, circuits.pop(0))
        # The train may stay on the last circuit, where it protects itself.
        if not circuits or (
            len(circuits) == 1 and circuits[0] in lock.reached and not circuits[0].has_points
        ):
            self._drop(lock)

    def _drop(self, *locks: Lock) -> None:
        for lock in (each for each in locks if each in self.locks):
            self.locks.remove(lock)
            if self._waiting.get(lock.route.signal) is lock:
                del self._waiting[lock.route.signal]
            for circuit in lock.circuits:
                self._let_go(lock, circuit)

    def _let_go(self, lock: Lock, circuit: TrackCircuit) -> None:
        self._holders[circuit].remove(lock)
        self.touched.add(circuit)

    def _immovable(self, points: Points, by: Throwing = "main") -> Refusal | None:
        if any(lie.points is points for lock in self.locks for lie in lock.lies):
            return "locked"
        if by != "auxiliary" and (points.toe.circuit.shows_occupied or points.normal.circuit.shows_occupied):
            return "occupied"
        stuck = {"points_jammed", "points_blocked", "main_set_failed" * (by != "reserve")}
        held = points.moving or points.trailed or points.shutter or points.clamped
        return "jammed" if held or stuck.intersection(points.faults) else None

    def _approached(self, signal: Signal) -> bool:
        for section in signal.section.onward(-signal.direction):
            if section.circuit.shows_occupied:
                return True
            if abs(section.end(-signal.direction) - signal.at) >= APPROACH:
                break
        return False
