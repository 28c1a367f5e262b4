"""What each signal shows (isi:III.4 to III.10, VII.1)."""

from collections.abc import Iterator, Set
from typing import NamedTuple

from trainer.world.interlocking import Interlocking
from trainer.world.routes import Route
from trainer.world.track import Gate, Line, Points, Section, Signal, TrackCircuit
from trainer.world.units import Metres

# Estimates: the overlap beyond a signal (pte-ru:6.19), and a block too short to stop in (6.8).
OVERLAP: Metres = 100
SHORT_BLOCK: Metres = 300
LONGEST_BLOCK: Metres = 2000

Lights = tuple[str, ...]


class Aspect(NamedTuple):
    """`forbids` is what a driver must take it for: a signal that is dark when it should be lit is a stop."""

    lights: Lights = ()
    flashing: Lights = ()
    forbids: bool = False
    call_on: bool = False
    indicator: str | None = None
    repeater: Lights = ()
    train_stop_raised: bool = False


class Aspects:
    """An answer is kept until `changed` names something that it was read from."""

    def __init__(self, line: Line, interlocking: Interlocking) -> None:
        self._line = line
        self._interlocking = interlocking
        self._closed: dict[Signal, bool] = {}
        self._shown: dict[Signal, Aspect] = {}
        self._reads: dict[Signal, set[TrackCircuit]] = {}

    def changed(self, touched: Set[TrackCircuit] | None) -> None:
        """None: anything may have."""
        if touched is None:
            self._reads.clear()
            self._closed.clear()
            self._shown.clear()
            return
        for signal in [each for each, reads in self._reads.items() if not reads.isdisjoint(touched)]:
            del self._reads[signal]
            self._closed.pop(signal, None)
            self._shown.pop(signal, None)

    def closed(self, signal: Signal) -> bool:
        """What the relays hold, whatever the lamps show."""
        if signal not in self._closed:
            self._closed[signal] = self._is_closed(signal)
            self.reads(signal)
        return self._closed[signal]

    def shown(self, signal: Signal) -> Aspect:
        if signal not in self._shown:
            self._shown[signal] = self._aspect(signal)
        return self._shown[signal]

    def reads(self, signal: Signal) -> set[TrackCircuit]:
        """The circuits on whose occupancy and locks its aspect depends."""
        if signal not in self._reads:
            self._reads[signal] = set(self._depends_on(signal))
        return self._reads[signal]

    def _depends_on(self, signal: Signal) -> list[TrackCircuit]:
        section, direction = signal.section, signal.direction
        if _block_mode(signal) or isinstance(signal.watches, Signal):
            sections = [section, *_beyond(signal)]
        elif signal.kind == "automatic":
            return []
        else:
            sections = [section, section.next(direction) or section]
        routes = self._interlocking.routes.get(signal, {}).values()
        return [each.circuit for each in sections] + [each for route in routes for each in route.circuits]

    def admits_to_platform(self, signal: Signal) -> bool:
        """An exit with no route but free track beyond: blue with red, and a train may come in on its code."""
        beyond = signal.section.next(signal.direction)
        if signal.role != "exit" or not signal.semi_automatic or signal.faults or beyond is None:
            return False
        free = not beyond.circuit.blocked and self._interlocking.holder(beyond.circuit) is None
        return free and not _block_mode(signal)

    def _route(self, signal: Signal) -> Route | None:
        lock = self._interlocking.waiting(signal)
        return lock.route if lock and not lock.cancelled else None

    def _is_closed(self, signal: Signal) -> bool:
        watched, approached = signal.watches, signal.section.circuit.shows_occupied
        if signal.kind == "automatic" and not _block_mode(signal):
            return False
        if "signal_at_danger" in signal.faults or ("signal_drops" in signal.faults and approached):
            return True
        if "signal_dropped" in signal.faults:
            return True
        if isinstance(watched, Gate):
            return bool(watched.faults)
        if signal.kind == "extra_danger":
            return isinstance(watched, Points) and watched.reversed and approached
        if signal.kind in ("danger", "distant"):
            return signal.kind == "danger"
        if signal.semi_automatic:
            route = self._route(signal)
            if route is None or any(circuit.blocked for circuit in route.circuits):
                return True
            if not all(lie.detected for lie in route.lies + route.flank):
                return True
            if route.shunting or not _block_mode(signal):
                return False
        opposed = self._interlocking.opposed
        return any(each.blocked or opposed(each, signal.direction) for each in self._block(signal))

    def _block(self, signal: Signal) -> list[TrackCircuit]:
        """On a railway it ends at the next signal, with no overlap (pte-rail:6.22)."""
        circuits, following = _guarded(signal)
        if self._line.main_line and following:
            return circuits[: circuits.index(following.section.circuit) + 1]
        return circuits

    def _aspect(self, signal: Signal) -> Aspect:
        faults, route = signal.faults, self._route(signal) if signal.semi_automatic else None
        closed = self.closed(signal) and "false_aspect" not in faults
        lights, flashing = self._stop_lights(signal) if closed else self._clear_lights(signal, route)
        pressed = signal.semi_automatic and self._interlocking.calling_on(signal)
        call_on = pressed and "dead_call_on" not in faults and (closed or "dark_lamp" in faults)
        repeater = lights if signal.repeater and "dark_repeater" not in faults else ()
        forbids = closed
        if "dark_lamp" in faults and lights:
            forbids = closed if repeater else signal.kind not in ("protection", "extra_danger")
            lights, flashing = (), ()
        if call_on:
            lights, flashing = (*lights, "white"), (*flashing, "white")
        indicated = signal.route_indicator and "dark_indicator" not in faults and (call_on or not closed)
        raised = signal.train_stop and ((closed and not call_on) or "train_stop_stuck" in faults)
        indicator = route.indication if route and indicated else None
        return Aspect(lights, flashing, forbids, call_on, indicator, repeater, raised)

    def _stop_lights(self, signal: Signal) -> tuple[Lights, Lights]:
        if signal.kind == "extra_danger":
            return ("red",), ("red",)
        if self._line.main_line and signal.role == "shunting":
            return ("blue",), ()  # pte-rail:6.2
        if self.admits_to_platform(signal):
            return ("blue", "red"), ()
        gate = signal.watches is None and any(circuit.barred for circuit in _guarded(signal)[0])
        return ("red", "red") if gate else ("red",), ()

    def _clear_lights(self, signal: Signal, route: Route | None) -> tuple[Lights, Lights]:
        if isinstance(signal.watches, Signal):
            return ("yellow",) if self.closed(signal.watches) else ("green",), ()
        if signal.kind not in ("automatic", "semi_automatic"):
            return (), ()
        if not _block_mode(signal):
            return ("blue",) * signal.semi_automatic, ()
        if route and route.shunting:
            leaving_yard = signal.section.yard and not route.to_yard
            return ("white", "white") if leaving_yard else ("white",), ()
        if route and route.to_yard:
            return ("yellow",), ("yellow",)
        following = _guarded(signal)[1]
        stop_next = following is None or self.closed(following)
        if route and route.diverging:
            return ("yellow", "yellow"), () if stop_next else ("yellow",)
        if following is None or stop_next:
            return ("yellow",), ()
        if self._line.main_line:
            return ("green",), ()
        third = _guarded(following)[1]
        room = SHORT_BLOCK * (1.5 if self._line.alignment.in_the_open(following.at) else 1)
        short = third is not None and self.closed(third) and abs(third.at - following.at) < room
        return ("green", "yellow") if short else ("green",), ()


def _block_mode(signal: Signal) -> bool:
    """Outside ALS territory there is no ARS mode (isi:VII.1.2)."""
    beyond = signal.section.next(signal.direction) or signal.section
    return beyond.haul.block_on or (signal.semi_automatic and not signal.section.coded)


def _beyond(signal: Signal) -> Iterator[Section]:
    """The way on as the relays know it. They go by detection, whichever way the blades really lie."""
    section, direction = signal.section, signal.direction
    while True:
        points = section.ends.get(direction)
        if isinstance(points, Points) and points.toe is section:
            section = points.reverse if points.reversed else points.normal
        elif following := section.next(direction):
            section = following
        else:
            return
        yield section


def _guarded(signal: Signal) -> tuple[list[TrackCircuit], Signal | None]:
    """The circuits of the block and of the overlap beyond it, and the signal that ends the block."""
    direction, circuits = signal.direction, []
    following: Signal | None = None
    for section in _beyond(signal):
        circuits.append(section.circuit)
        start, reach = (following.at, OVERLAP) if following else (signal.at, LONGEST_BLOCK)
        if abs(section.end(direction) - start) >= reach:
            break
        following = following or section.signals.get(direction)
    return circuits, following
