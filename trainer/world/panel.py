"""The control panel of a desk: routes, points, automatic block, the contact rail and tunnel lighting."""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from trainer.content.names import match
from trainer.world.interlocking import Refusal
from trainer.world.railway import Railway
from trainer.world.track import Haul, Signal
from trainer.world.units import Metres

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
            call_on=bool(lock and lock.call_on),
            closed=self._railway.signalling.aspects.shown(signal).forbids,
            route_to=route.to if route else None,
            track_free=bool(route and not any(each.occupied() or each.barred for each in route.circuits)),
            points_detected=bool(route and all(lie.points.detected for lie in route.lies)),
            next_signal=following.name if following else None,
        )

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
        return self._at_signal(signal, lambda it: self._interlocking.set_route(it, to))

    def cancel_route(self, signal: str) -> Refusal | None:
        return self._at_signal(signal, self._interlocking.cancel)

    def release_route(self, signal: str) -> Refusal | None:
        return self._at_signal(signal, self._interlocking.release)

    def work_automatically(self, signal: str, on: bool) -> Refusal | None:
        return self._at_signal(signal, lambda it: self._interlocking.work_automatically(it, on))

    def call_on(self, signal: str, on: bool = True) -> Refusal | None:
        return self._at_signal(signal, lambda it: self._interlocking.light_call_on(it, on))

    def throw(self, points: str, reverse: bool) -> Refusal | None:
        them = self._line.points[points]
        return self._command(them.at, lambda: self._interlocking.throw(them, reverse))

    def local_control(self, station: str, on: bool) -> None:
        local = self._interlocking.local_control
        (local.add if on else local.discard)(station)

    def switch_block(self, train: str, on: bool) -> None:
        """From where the train is to the end of its track."""
        haul = self._railway.trains[train].section.haul
        hauls = next(each for each in self._line.hauls.values() if haul in each)
        for each in hauls[hauls.index(haul) :]:
            each.block_on = on
        self._railway.changed()

    def switch_power(self, train: str, on: bool) -> None:
        self._haul(train).power_on = on

    def switch_lights(self, train: str, on: bool) -> None:
        """Both groups, on both tracks, between the stations where the train is or is about to be."""
        for haul in self.both_tracks(train):
            haul.lights = set(LIGHTING_GROUPS) if on else set()

    def live(self, train: str) -> bool:
        return self._haul(train).live

    def both_tracks(self, train: str) -> tuple[Haul, Haul]:
        pairs = zip(self._line.hauls["1"], reversed(self._line.hauls["2"]), strict=True)
        return next(pair for pair in pairs if self._haul(train) in pair)

    def _haul(self, number: str) -> Haul:
        train = self._railway.trains[number]
        leaving = train.section.next(train.direction) if train.berthed else None
        return (leaving or train.section).haul

    def _at_signal(self, name: str, command: Callable[[Signal], Refusal | None]) -> Refusal | None:
        signal = self._line.signals[name]
        return self._command(signal.at, lambda: command(signal))

    def _command(self, at: Metres, command: Callable[[], Refusal | None]) -> Refusal | None:
        if not self._interlocking.controls(self._post, at):
            return "no_control"
        refusal = command()
        if refusal is None:
            self._railway.changed()
        return refusal
