"""What a station officer's rules share: the post, the authorities given, and the shapes that they take."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field

from trainer.books.profile import Profile
from trainer.rules.base import Due, Duty, Follower, TimedDuty
from trainer.rules.scene import Scene
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.events import SignalPassed
from trainer.world.panel_events import Commanded
from trainer.world.radio import Message
from trainer.world.routes import Route
from trainer.world.station.events import Glanced, Said, Signalled
from trainer.world.station.post import GLANCE_EVERY, Post
from trainer.world.track import Signal
from trainer.world.train import Train
from trainer.world.units import STEP, Seconds


@dataclass(frozen=True)
class Authorised:
    """The officer has set about letting a train past a signal at danger.

    `by` is call_on, order (the word to the dispatcher that the route is ready), oral_instruction or
    hand_signal. `route` is the one that the train should take.
    """

    signal: Signal
    train: Train | None
    route: Route
    by: str

    def cause(self, what: str) -> Hashable:
        """Pressing the button again is the same mistake."""
        return (what, self.signal, self.train)


@dataclass
class Passage:
    """The authorities that stand at one signal, until a train passes it."""

    since: Seconds
    means: set[str] = field(default_factory=set)


@dataclass(frozen=True)
class PassedAtDanger:
    signal: Signal
    train: str
    by: str
    since: Seconds


class Station(Scene):
    def __init__(self, post: Post, profile: Profile, publish: Callable[[object], None]) -> None:
        super().__init__(post.railway, profile, publish)
        self.post = post
        self.pace = Pace(self)
        self.trackers = (self.pace, Authorities(self))


class Watcher(Follower[Station]):
    def __init__(self, now: Station) -> None:
        super().__init__(now)
        self.post, self.territory, self.senses = now.post, now.post.territory, now.post.senses
        self.interlocking = now.post.railway.interlocking

    def closed(self, signal: Signal) -> bool:
        return self.post.railway.signalling.aspects.shown(signal).forbids

    def called_in(self, train: Train | None) -> bool:
        """The dispatcher has said to receive it by hand, as onto a partly occupied track."""
        return any(train and each.fields["train"] == train.number for each in self.post.told("do.receive"))

    def danger_at(self, signal: Signal) -> bool:
        """Someone or something is known to be on its track, or on the way that it leads."""
        way = self.interlocking.way(signal)
        tracks = (signal.section.track, way.to if way else None)
        return any(each.section.track in tracks for each in self.senses.hazards)

    def route_set(self, signal: Signal) -> Route | None:
        lock = self.interlocking.waiting(signal)
        return lock.route if lock and not lock.cancelled else None


class Pace(Watcher):
    """One person does one thing at a time, so each duty done, and each walk, puts the others back."""

    allowance: Seconds = 0.0

    def duty_done(self) -> None:
        self.allowance += self.figures.compose_time

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        if self.post.officer.busy_with:
            self.allowance += GLANCE_EVERY * STEP


class Authorities(Watcher):
    def __init__(self, now: Station) -> None:
        super().__init__(now)
        self._standing: dict[Signal, Passage] = {}

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        pressed = event.command == "call_on" and event.value and event.refusal != "no_control"
        if pressed and isinstance(event.device, Signal):
            self._give(event.device, "call_on")

    @on(Said)
    def _said(self, event: Said) -> None:
        message, signals = event.message, self.territory.signals
        if message.kind == "officer.report.route_ready" and message.to == "dispatcher":
            self._give(signals[message.fields["signal"]], "order")
        elif message.kind == "officer.tell.shunt" and not message.lost:
            signal, train = signals[message.fields["signals"][0]], self.post.railway.trains[message.to]
            self._give(signal, "oral_instruction", train, message.fields["track"])

    @on(Signalled)
    def _signalled(self, event: Signalled) -> None:
        for signal in self.territory.routes if event.meaning == "come_on" and event.train else ():
            if self.territory.standing_at(signal) is event.train:
                self._give(signal, "hand_signal", event.train)

    def _give(self, signal: Signal, by: str, train: Train | None = None, track: str = "") -> None:
        train, routes = train or self.territory.approaching(signal), self.territory.routes[signal]
        route = routes.get(track) or (train and self.territory.intended(train, signal))
        route = route or self.route_set(signal) or self.interlocking.way(signal)
        if route and self.closed(signal):
            self._standing.setdefault(signal, Passage(self.now.time)).means.add(by)
            self.now.publish(Authorised(signal, train, route, by))

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        passage = self._standing.pop(event.signal, None)
        if passage and event.aspect.forbids and (by := self._means(event, passage)):
            self.now.publish(PassedAtDanger(event.signal, event.train, by, passage.since))

    def _means(self, event: SignalPassed, passage: Passage) -> str | None:
        if event.aspect.call_on:
            return "call_on"
        if self.post.spoken("copy_to_pass", since=passage.since, to=event.train):
            return "copy"
        named = {"oral_instruction": "oral_instruction", "hand_signal": "hand_signal", "order": "oral_order"}
        return next((name for by, name in named.items() if by in passage.means), None)


class Rule(Duty[Station], Watcher):
    """A duty of the station's officer."""


class Owed(TimedDuty[Station], Rule):
    """An act that is due within a time, which other work puts back unless the duty is `urgent`."""

    urgent = False

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._allowed: dict[int, Seconds] = {}
        self._tests: dict[Hashable, Callable[[], object]] = {}

    def expect(
        self, key: Hashable, met: Callable[[], object], within: Seconds | None = None, **facts: object
    ) -> None:
        """It is done once `met` says so, however that came about."""
        if key not in self.owed:
            self.owe(key, within, key, **facts)
            self._tests[key], self._allowed[id(self.owed[key])] = met, self.now.pace.allowance

    def _settle(self) -> None:
        for key in [each for each in self.owed if self._tests[each]()]:
            self.done(key)
            self.now.pace.duty_done()

    def tick(self) -> bool:
        if self.post.railway.steps % GLANCE_EVERY:
            return self.open
        self._settle()
        return super().tick()

    def overdue(self, due: Due) -> bool:
        extra = 0 if self.urgent else self.now.pace.allowance - self._allowed[id(due)]
        return self.now.since(due.since) > due.within + extra

    def close(self) -> None:
        self._settle()
        super().close()


def is_task(message: Message, *kinds: str) -> bool:
    return message.kind.removeprefix("officer.do.") in kinds
