"""What several rules need to agree on, worked out once from the world's events."""

from collections.abc import Callable
from types import SimpleNamespace

from trainer.books.profile import Profile
from trainer.rules.situation.authority import Authority
from trainer.rules.situation.calls import Calls
from trainer.rules.situation.reports import Reports
from trainer.rules.situation.spells import Spells
from trainer.rules.watcher import Watcher
from trainer.world.railway import Railway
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
        self.calls = Calls(self)
        self.reports = Reports(self)
        self.spells = Spells(self)
        self.trackers: tuple[Watcher, ...] = (self.authority, self.calls, self.reports, self.spells)

    @property
    def time(self) -> Seconds:
        return self._railway.time

    @property
    def circuit(self) -> str:
        return self.train.section.circuit.name

    def since(self, then: Seconds) -> Seconds:
        return elapsed(then, self._railway.time)

    def had_time_to_react(self, since: Seconds) -> bool:
        return bool(self.since(since) >= self.figures.reaction_time)

    def room_to_slow(self, target: KmH = 0) -> Metres:
        """What a driver who is told now needs in order to get down to `target`."""
        train, speed = self.train, self.train.speed / KMH
        if train.speed <= target:
            return 0.0
        descent = min(0.0, self._railway.line.alignment.slope(train.tail, train.head + train.direction * 200))
        braking = self.figures.firm_braking + GRAVITY * descent
        return float(speed * self.figures.reaction_time + (speed**2 - (target / KMH) ** 2) / (2 * braking))
