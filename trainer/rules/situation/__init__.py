"""What several rules need to agree on, worked out once from the world's events."""

from collections.abc import Callable
from math import inf, sqrt

from trainer.books.profile import Profile
from trainer.rules.scene import Scene
from trainer.rules.situation.assistance import Assistance
from trainer.rules.situation.authority import Authority
from trainer.rules.situation.calls import Calls
from trainer.rules.situation.equipment import Equipment
from trainer.rules.situation.reports import Reports
from trainer.rules.situation.shunting import Shunting
from trainer.rules.situation.spells import Spells
from trainer.rules.situation.warnings import PeopleWarning
from trainer.world.aspects import Aspect
from trainer.world.railway import Railway
from trainer.world.routes import Route
from trainer.world.track import Signal
from trainer.world.train import Train
from trainer.world.units import GRAVITY, KMH, KmH, Metres, Seconds


class Situation(Scene):
    def __init__(
        self, railway: Railway, train: Train, profile: Profile, publish: Callable[[object], None]
    ) -> None:
        super().__init__(railway, profile, publish)
        self.train = train
        self.lookout = railway.lookouts[train.number]
        self._burst: tuple[Seconds, object] = (-inf, None)
        self.authority = Authority(self)
        self.assistance = Assistance(self)
        self.people_warning = PeopleWarning(self)
        self.equipment = Equipment(self)
        self.shunting = Shunting(self)
        self.calls = Calls(self)
        self.reports = Reports(self)
        self.spells = Spells(self)
        self.trackers = (
            self.authority,
            self.assistance,
            self.people_warning,
            self.equipment,
            self.shunting,
            self.calls,
            self.reports,
            self.spells,
        )

    @property
    def circuit(self) -> str:
        return self.train.section.circuit.name

    @property
    def in_touch(self) -> bool:
        return self._railway.in_touch(self.train)

    def burst_of_speed(self) -> object:
        """The same token for as long as some limit is being exceeded, and for a few moments more."""
        then, token = self._burst
        self._burst = (self.time, token if self.since(then) <= 3 * self.figures.reaction_time else object())
        return self._burst[1]

    def route_from(self, signal: Signal) -> Route | None:
        locks = (lock for lock in self._railway.interlocking.locks if lock.route.signal is signal)
        return next((lock.route for lock in locks if lock.train in (None, self.train)), None)

    @property
    def speed_for_sight(self) -> KmH:
        """The highest from which the train stops within what the driver sees."""
        reach, lag = self.lookout.reach, self.figures.reaction_time
        braking = self.figures.hardest_braking - GRAVITY * self.descent(reach) / 1000
        return float(round(KMH * (sqrt((braking * lag) ** 2 + 2 * braking * reach) - braking * lag)))

    def aspect(self, signal: Signal) -> Aspect:
        return self._railway.signalling.aspects.shown(signal)

    def descent(self, ahead: Metres) -> float:
        """Per mille, from the tail to that far ahead; negative on a climb."""
        train = self.train
        return round(
            -1000 * self._railway.line.alignment.slope(train.tail, train.head + train.direction * ahead), 6
        )

    @property
    def descent_here(self) -> float:
        """The steepest under any part of the train."""
        return self._railway.line.alignment.steepest_descent(self.train.tail, self.train.head)

    def yellow_board_near(self, ahead: Metres, within: Metres) -> bool:
        boards = (
            each
            for each in self._railway.workers
            if (each.who, each.shows(self.train.direction)) == ("board", "slow")
        )
        return any(abs(self.lookout.distance(each.at) - ahead) <= within for each in boards)

    @property
    def on_a_route(self) -> bool:
        """A shunt that a signal has permitted, or is permitting."""
        signal = next(iter(self.lookout.signals_near), None)
        if signal and signal.role == "shunting" and signal.semi_automatic and not self.aspect(signal).forbids:
            return self.lookout.distance(signal.at) <= self.train.stock.length
        return any(
            lock.train is self.train and lock.route.wrong_way for lock in self._railway.interlocking.locks
        )

    @property
    def in_tunnel(self) -> bool:
        return not self._railway.line.alignment.in_the_open(self.train.head)

    def had_time_to_react(self, since: Seconds) -> bool:
        return bool(self.since(since) >= self.figures.reaction_time)

    def room_to_slow(self, target: KmH = 0) -> Metres:
        """What a driver who is told now needs in order to get down to `target`."""
        train, speed = self.train, self.train.speed / KMH
        if train.speed <= target:
            return 0.0
        braking = (
            self.figures.firm_braking * (1 - train.brakes_out / 2)
            - GRAVITY * max(0.0, self.descent(200)) / 1000
        )
        return float(speed * self.figures.reaction_time + (speed**2 - (target / KMH) ** 2) / (2 * braking))
