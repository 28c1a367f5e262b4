"""The control panel of a desk: routes, points, automatic block, the contact rail and tunnel lighting."""

from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple

from trainer.content.names import match
from trainer.world.events import Crashed
from trainer.world.interlocking import Refusal, Throwing
from trainer.world.panel_events import Commanded
from trainer.world.railway import Railway
from trainer.world.track import Haul, Points, Signal

LIGHTING_GROUPS = ("working", "emergency")


class SignalOnPanel(NamedTuple):
    """`track_free` is what the station officer finds on looking, whatever the circuits show."""

    name: str
    station: str
    kind: str
    semi_automatic: bool
    role: str | None
    call_on: bool
    closed: bool
    route_to: str | None
    track_free: bool
    points_detected: bool
    next_signal: str | None


class Turnback(NamedTuple):
    siding: str
    signal_in: str
    points_in: str
    signal_out: str
    track_out: str
    # Signals whose automatic working would stand in the way.
    in_the_way: tuple[str, ...]


class Panel:
    def __init__(self, railway: Railway, post: str) -> None:
        self._railway, self._post = railway, post
        self._line, self._interlocking = railway.line, railway.interlocking

    def signal(self, name: str) -> SignalOnPanel | None:
        signal = self._line.signals.get(match(name, self._line.signals) or "")
        if signal is None:
            return None
        lock, direction = self._interlocking.waiting(signal), signal.direction
        route = lock.route if lock and not lock.cancelled else None
        beyond = (each.signals.get(direction) for each in signal.section.onward(direction))
        following = next((each for each in beyond if each and each is not signal), None)
        return SignalOnPanel(
            name=signal.name,
            station=self._line.station_near(signal.at).name,
            kind=signal.kind,
            semi_automatic=signal.semi_automatic,
            role=signal.role,
            call_on=self._interlocking.calling_on(signal),
            closed=self._railway.signalling.aspects.shown(signal).forbids,
            route_to=route.to if route else None,
            track_free=bool(route and not any(each.occupied() or each.barred for each in route.circuits)),
            points_detected=bool(route and all(lie.points.detected for lie in route.lies)),
            next_signal=following.name if following else None,
        )

    def in_block_mode(self, signal: str) -> bool:
        it = self._line.signals[signal]
        return (it.section.next(it.direction) or it.section).haul.block_on

    def worked_locally(self, station: str) -> bool:
        return station in self._interlocking.local_control

    def way_to(self, train: str, track: str) -> str | None:
        """The signal ahead of the train from which a route leads to that track."""
        signals, routes = self._railway.lookouts[train].route_signals(), self._interlocking.routes
        return next((signal.name for signal in signals if track in routes.get(signal, ())), None)

    def indication(self, signal: str, to: str) -> str:
        return self._interlocking.routes[self._line.signals[signal]][to].indication

    def route_is_clear(self, signal: str, to: str) -> bool:
        route = self._interlocking.routes[self._line.signals[signal]][to]
        return not any(circuit.shows_occupied for circuit in route.circuits)

    def lie_reversed(self, points: str) -> bool:
        return self._line.points[points].reversed

    def running_in(self, signal: str) -> bool:
        """A train is moving on the signal's circuit, or the one before it."""
        ahead = self._line.signals[signal]
        sections = islice(ahead.section.onward(-ahead.direction), 2)
        return any(not train.standing for section in sections for train in section.trains)

    def has_route(self, signal: str) -> bool:
        return self._interlocking.waiting(self._line.signals[signal]) is not None

    def waiting_at(self, signal: str) -> bool:
        return self._line.signals[signal].section.circuit.shows_occupied

    def turnbacks(self) -> list[Turnback]:
        """At each end of the line: from the arrival platform into a siding, and out onto the other track."""
        routes, found = self._interlocking.routes, []
        every = [route for each in routes.values() for route in each.values()]
        for track, other in (("1", "2"), ("2", "1")):
            last = self._line.platforms_of(track)[-1]
            for way_in in every:
                signal = way_in.signal
                if signal.role != "exit" or signal.section.track != track or abs(signal.at - last.end) > 50:
                    continue
                way_out = next(
                    (each for each in every if each.signal.section.track == way_in.to and each.to == other),
                    None,
                )
                if way_out and way_in.shunting and not way_out.wrong_way:
                    used = {*way_in.circuits, *way_out.circuits}
                    crossing = dict.fromkeys(
                        each.signal.name for each in every if used.intersection(each.circuits)
                    )
                    entry = (way_in.to, signal.name, way_in.lies[0].points.name)
                    found.append(Turnback(*entry, way_out.signal.name, other, tuple(crossing)))
                    break
        return found

    def set_route(self, signal: str, to: str) -> Refusal | None:
        """Pressing the button again opens a signal that has dropped by itself."""
        it = self._line.signals[signal]

        def press() -> Refusal | None:
            refusal = self._interlocking.set_route(it, to)
            if refusal is None and "signal_dropped" in it.faults:
                it.faults.remove("signal_dropped")
            return refusal

        return self._command("route", it, to, press)

    def cancel_route(self, signal: str) -> Refusal | None:
        it = self._line.signals[signal]
        return self._command("cancel", it, None, lambda: self._interlocking.cancel(it))

    def release_route(self, signal: str) -> Refusal | None:
        it = self._line.signals[signal]
        return self._command("release", it, None, lambda: self._interlocking.release(it))

    def work_automatically(self, signal: str, on: bool) -> Refusal | None:
        it = self._line.signals[signal]
        return self._command("automatic", it, on, lambda: self._interlocking.work_automatically(it, on))

    def call_on(self, signal: str, on: bool = True, bare: bool = False) -> Refusal | None:
        it = self._line.signals[signal]
        return self._command("call_on", it, on, lambda: self._interlocking.light_call_on(it, on, bare))

    def throw(self, points: str, reverse: bool, by: Throwing = "main") -> Refusal | None:
        them = self._line.points[points]
        return self._command("throw", them, by, lambda: self._interlocking.throw(them, reverse, by))

    def cap(self, name: str, on: bool) -> Refusal | None:
        """A red cap on the switch of these points, or on the route button of this signal."""
        device, capped = self._line.points.get(name) or self._line.signals[name], self._interlocking.capped
        return self._command("cap", device, on, lambda: (capped.add if on else capped.discard)(device))

    def local_control(self, station: str, on: bool) -> None:
        local = self._interlocking.local_control
        (local.add if on else local.discard)(station)
        self._railway.emit(Commanded("", self._post, "control", station, on))

    def feed(self, hauls: Iterable[Haul], on: bool) -> None:
        for haul in hauls:
            haul.power_on = on
            self._railway.emit(Commanded("", self._post, "power", haul, on))

    def light(self, hauls: Iterable[Haul], group: str, on: bool) -> None:
        for haul in hauls:
            (haul.lights.add if on else haul.lights.discard)(group)
            self._railway.emit(Commanded("", self._post, group, haul, on))

    def switch_block(self, train: str, on: bool) -> None:
        """From where the train is to the end of its track."""
        haul = self._railway.trains[train].section.haul
        hauls = next(each for each in self._line.hauls.values() if haul in each)
        for each in hauls[hauls.index(haul) :]:
            each.block_on = on
        self._railway.changed()

    def switch_power(self, train: str, on: bool) -> None:
        self.feed([self._haul(train)], on)

    def switch_lights(self, train: str, on: bool) -> None:
        """Both groups, on both tracks, between the stations where the train is or is about to be."""
        for group in LIGHTING_GROUPS:
            self.light(self.both_tracks(train), group, on)

    def live(self, train: str) -> bool:
        return self._haul(train).live

    def both_tracks(self, train: str) -> tuple[Haul, Haul]:
        pairs = zip(self._line.hauls["1"], reversed(self._line.hauls["2"]), strict=True)
        return next(pair for pair in pairs if self._haul(train) in pair)

    def _haul(self, number: str) -> Haul:
        train = self._railway.trains[number]
        leaving = train.section.next(train.direction) if train.berthed else None
        return (leaving or train.section).haul

    def _command(
        self, name: str, device: Signal | Points, value: str | bool | None, obey: Callable[[], Refusal | None]
    ) -> Refusal | None:
        railway, interlocking = self._railway, self._interlocking
        aspect = railway.signalling.aspects.shown(device) if isinstance(device, Signal) else None
        still = [each for each in self._line.points.values() if not each.moving]
        refusal: Refusal | None
        if not interlocking.controls(self._post, device.at):
            refusal = "no_control"
        elif device in interlocking.capped and name in ("route", "cancel", "throw"):
            refusal = "capped"
        else:
            self._count(name, device, value)
            refusal = obey()
        if refusal is None:
            railway.changed(near=device.at)
        was_open = aspect is not None and (aspect.call_on or not aspect.forbids)
        moved = tuple(each for each in still if each.moving)
        railway.emit(Commanded("", self._post, name, device, value, refusal, was_open, moved))
        for train in (each for points in moved for under in points.trains for each in under.formation):
            train.drive.velocity, train.wrecked = 0.0, True
            railway.emit(Crashed(train.number, "derailment"))
        return refusal

    def _count(self, name: str, device: Signal | Points, value: str | bool | None) -> None:
        """A counter turns, and a seal breaks, whether or not the command is obeyed."""
        station = self._line.station_near(device.at).name
        if name == "call_on" and value:
            self._interlocking.counters[station] += 1
        elif name == "release" or value == "auxiliary":
            self._interlocking.broken_seals.add((station, "release" if name == "release" else "auxiliary"))
