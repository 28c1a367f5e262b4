"""What several rules need to agree on, worked out once from the world's events."""

from collections.abc import Callable
from types import SimpleNamespace

from trainer.books.profile import Profile
from trainer.rules.situation.assistance import Assistance
from trainer.rules.situation.authority import Authority
from trainer.rules.situation.calls import Calls
from trainer.rules.situation.reports import Reports
from trainer.rules.situation.spells import Spells
from trainer.rules.situation.warnings import PeopleWarning
from trainer.rules.watcher import Watcher
from trainer.world.aspects import Aspect
from trainer.world.railway import Railway
from trainer.world.track import Signal
from trainer.world.train import Train
from trainer.world.units import GRAVITY, KMH, KmH, Metres, Seconds, elapsed


class Situation:
    def __init__(
        self, railway: Railway, train: Train, profile: Profile, publish: Callable[[object], None]
    ) -> None:
        self._railway = railway
        self.train = train
        self.lookout = railway.lookouts[train.number]
        self.figures = SimpleNamespace(**profile.values())
        self.publish = publish
        # A dict keeps the order, so that findings do not depend on memory addresses.
        self.awake: dict[Watcher, None] = {}
        self.authority = Authority(self)
        self.assistance = Assistance(self)
        self.people_warning = PeopleWarning(self)
        self.calls = Calls(self)
        self.reports = Reports(self)
        self.spells = Spells(self)
        self.trackers: tuple[Watcher, ...] = (
            self.authority,
            self.assistance,
            self.people_warning,
            self.calls,
            self.reports,
            self.spells,
        )

    @property
    def time(self) -> Seconds:
        return self._railway.time

    @property
    def circuit(self) -> str:
        return self.train.section.circuit.name

    def aspect(self, signal: Signal) -> Aspect:
        return self._railway.signalling.aspects.shown(signal)

    def descent(self, ahead: Metres) -> float:
        """Per mille, from the tail to that far ahead; negative on a climb."""
        train = self.train
        return round(
            -1000 * self._railway.line.alignment.slope(train.tail, train.head + train.direction * ahead), 6
        )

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

    def since(self, then: Seconds) -> Seconds:
        return elapsed(then, self._railway.time)

    def had_time_to_react(self, since: Seconds) -> bool:
        return bool(self.since(since) >= self.figures.reaction_time)

    def room_to_slow(self, target: KmH = 0) -> Metres:
        """What a driver who is told now needs in order to get down to `target`."""
        train, speed = self.train, self.train.speed / KMH
        if train.speed <= target:
            return 0.0
        braking = self.figures.firm_braking - GRAVITY * max(0.0, self.descent(200)) / 1000
        return float(speed * self.figures.reaction_time + (speed**2 - (target / KMH) ** 2) / (2 * braking))
