"""Setting and changing routes, and shunts at one time (irp:II.16, III.2.2, III.2.3, IV.1.16, IV.1.19)."""

from trainer.rules.station.scene import Authorised, Rule, Station
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.events import SignalPassed, Stopped
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.panel_events import Commanded
from trainer.world.routes import Route
from trainer.world.station.events import Fault, Glanced
from trainer.world.track import Signal
from trainer.world.train import Train
from trainer.world.units import Seconds


class RouteInTime(Rule):
    """A train waits at a closed signal, and nothing but the officer stands in its way."""

    id = "post-route-in-time"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._waiting: dict[Signal, Seconds] = {}

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        clock = self.now.time - self.now.pace.allowance
        for signal in self.territory.routes if self.territory.local_control else ():
            train = self.territory.standing_at(signal) if self.closed(signal) else None
            if train is None or not self._needless(train, signal):
                self._waiting.pop(signal, None)
            elif clock - self._waiting.setdefault(signal, clock) > self.figures.route_time:
                self.broken("default", (signal, train), train=train.number, signal=signal.name)

    def _needless(self, train: Train, signal: Signal) -> bool:
        route, senses = self.territory.intended(train, signal), self.senses
        if route is None or self.interlocking.waiting(signal) or train.busy_with or self.post.errands:
            return False
        if self.territory.is_in(train) and senses.platform.state(train) not in ("closed", "open", "empty"):
            return False
        in_use = any(
            lock.train or lock.cancelled or self.territory.approaching(lock.route.signal)
            for circuit in route.circuits
            if (lock := self.interlocking.holder(circuit))
        )
        faulty = any(not each.mended for each in senses.faults) or senses.disconnected or senses.hazards
        return not (in_use or faulty or any(each.shows_occupied for each in route.circuits))

    @on(Commanded)
    def _set(self, event: Commanded) -> None:
        if event.command == "route" and event.refusal is None:
            self.kept()


class RouteClear(Rule):
    id = "post-route-clear"

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        signal = event.device
        if event.command != "route" or not isinstance(signal, Signal):
            return
        route = self.territory.routes[signal].get(str(event.value))
        if route is None or event.refusal in ("no_control", "capped"):
            return
        taken = [each.name for each in route.circuits if each.shows_occupied and each.occupied()]
        if event.refusal in ("conflict", "locked"):
            self.broken("conflict", route, signal=signal.name)
        elif not self.called_in(self.territory.approaching(signal)):
            self.require(not taken, "default", route, signal=signal.name, circuits=taken)


class RouteChange(Rule):
    id = "post-route-change"

    @on(Commanded)
    def _closed(self, event: Commanded) -> None:
        signal = event.device
        if event.command != "cancel" or not isinstance(signal, Signal) or event.refusal or not event.was_open:
            return
        train = self.territory.relying_on(signal)
        if train is None or self._emergency(signal):
            return
        warned = self.post.spoken("tell.route_change", to=train.number)
        released = warned and self.post.spoken("tell.proceed", since=warned[-1].time, to=train.number)
        stands = warned and any(
            each.sender == train.number and each.time >= warned[-1].time
            for each in self.post.told("driver.stopped")
        )
        wording = "default" if not warned or released else "unconfirmed"
        self.require(
            bool(stands and not released), wording, (signal, train), signal=signal.name, train=train.number
        )

    def _emergency(self, signal: Signal) -> bool:
        dangers = (each for each in self.senses.faults if each.what in ("false_clear", "no_detection"))
        return self.danger_at(signal) or any(not (it.mended or self._apart(it, signal)) for it in dangers)

    def _apart(self, fault: Fault, signal: Signal) -> bool:
        """It lies on the other main track, where no route of this signal leads."""
        device = self.territory.points.get(fault.device)
        sections = [device.toe] if device else self.territory.circuits[fault.device].sections
        tracks = {each.track for each in sections}.intersection(MAIN_TRACKS)
        return bool(tracks) and tracks.isdisjoint({signal.section.track, *self.territory.routes[signal]})


class ShuntsAtOnce(Rule):
    """A shunt lasts from its signal or authority until the train stands on its new track."""

    id = "post-shunts-at-once"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._shunts: dict[Train, Route] = {}
        self._under_way: set[Train] = set()

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        self._begin(event.train, event.route)

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        signal = event.device
        if not isinstance(signal, Signal) or event.refusal:
            return
        if event.command == "route":
            self._begin(self.territory.standing_at(signal), self.territory.routes[signal][str(event.value)])
        elif event.command == "cancel":
            shunts = self._shunts.items()
            self._shunts = {
                it: way for it, way in shunts if way.signal is not signal or it in self._under_way
            }

    def _begin(self, train: Train | None, route: Route) -> None:
        if train is None or not route.shunting:
            return
        others = [way for other, way in self._shunts.items() if other is not train]
        self._shunts[train] = route
        if any(way.to == route.to and way.signal.direction != route.signal.direction for way in others):
            self.broken("default", (train, route), track=route.to)
        elif any(set(way.circuits) & set(route.circuits) for way in others):
            self.broken("hostile", (train, route), signal=route.signal.name)
        elif len(others) >= self.figures.shunts_at_once:
            self.broken("too_many", (train, route), count=len(others) + 1)
        elif others:
            self.kept()

    @on(SignalPassed)
    def _set_off(self, event: SignalPassed) -> None:
        train = self.post.railway.trains[event.train]
        if train in self._shunts and self._shunts[train].signal is event.signal:
            self._under_way.add(train)

    @on(Stopped)
    def _stopped(self, event: Stopped) -> None:
        train = self.post.railway.trains[event.train]
        if train in self._under_way and all(each.track == self._shunts[train].to for each in train.sections):
            self._under_way.remove(train)
            del self._shunts[train]
