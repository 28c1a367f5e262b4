"""On the platform (irp:III.2.16 to III.2.18, III.4.16, III.8.2, III.8.3, isi:V.3 to V.6)."""

from trainer.rules.station.scene import Owed, Rule, Station, is_task
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.events import Crashed, PlatformEntered, PlatformLeft, Stopped
from trainer.world.hazards import Hazard
from trainer.world.radio import DISPATCHER, Message
from trainer.world.station import events
from trainer.world.station.events import Glanced, HazardSeen, Signalled, Told
from trainer.world.train import Train
from trainer.world.units import Seconds

_GESTURES = {
    "pass_through": "white_disc_overhead",
    "receive": "white_disc_overhead",
    "stop_through": "red_disc_circle",
}


class ReadyTooSoon(Rule):
    id = "post-ready-safe"

    @on(Signalled)
    def _given(self, event: Signalled) -> None:
        train = event.train
        if event.meaning != "ready" or train is None or not self.territory.is_in(train):
            return
        state = self.senses.platform.state(train)
        ahead = (each for each in self.senses.hazards if (each.at - train.head) * train.direction > 0)
        blocked = any(each.present and each.section.track == event.track for each in ahead)
        wording = "blocked" if blocked else "caught" if state == "caught" else "default"
        unfinished = state in ("arriving", "alighting", "boarding", "caught")
        self.require(not (blocked or unfinished), wording, (self.id, train), train=train.number)


class ReadyInTime(Rule):
    id = "post-ready-in-time"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._tracks: list[str] = []
        self._ready_since: dict[Train, Seconds] = {}
        self._signalled: set[Train] = set()

    @on(Told)
    def _told(self, event: Told) -> None:
        if is_task(event.message, "ready_signal"):
            self._tracks.append(event.message.fields["track"])

    @on(Signalled)
    def _given(self, event: Signalled) -> None:
        if event.train and event.meaning == "ready":
            self._signalled.add(event.train)
            if event.track in self._tracks:
                self.kept()

    @on(PlatformEntered)
    def _came_in(self, event: PlatformEntered) -> None:
        self._signalled.discard(self.post.railway.trains[event.train])

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        clock = self.now.time - self.now.pace.allowance
        for train in filter(None, map(self.territory.at_platform, self._tracks)):
            ready = self.senses.platform.state(train) in ("closed", "empty") and not self.senses.hazards
            if not ready or train in self._signalled:
                self._ready_since.pop(train, None)
            elif clock - self._ready_since.setdefault(train, clock) > self.figures.route_time:
                self.broken("default", (self.id, train), train=train.number)


class HandSignal(Rule):
    """The dispatcher has asked for a train to be let through, stopped or called in."""

    id = "post-hand-signal"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._tasks: dict[str, str] = {}
        self._standing_since: dict[str, Seconds] = {}

    @property
    def open(self) -> bool:
        return bool(self._tasks)

    @on(Told)
    def _told(self, event: Told) -> None:
        if is_task(event.message, *_GESTURES):
            self._tasks[event.message.fields["train"]] = event.message.kind.removeprefix("officer.do.")

    @on(Signalled)
    def _given(self, event: Signalled) -> None:
        task = self._tasks.get(event.train.number) if event.train else None
        if event.train and task and event.gesture == _GESTURES[task]:
            del self._tasks[event.train.number]
            self.kept()

    @on(Stopped, PlatformLeft)
    def _too_late(self, event: Stopped | PlatformLeft) -> None:
        train = self.post.railway.trains[event.train]
        left = isinstance(event, PlatformLeft) and event.platform.station is self.territory.station
        if left or (isinstance(event, Stopped) and self.territory.is_in(train)):
            self._missed(event.train)

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        clock = self.now.time - self.now.pace.allowance
        for number, task in list(self._tasks.items()):
            train = self.post.railway.trains[number]
            far = self.territory.to_platform(train)
            if (
                task != "receive"
                or not train.standing
                or far is None
                or far > self.figures.signal_stop_distance
            ):
                self._standing_since.pop(number, None)
            elif clock - self._standing_since.setdefault(number, clock) > self.figures.report_time:
                self._missed(number)

    def _missed(self, train: str) -> None:
        if task := self._tasks.pop(train, None):
            self.broken("default", train=train, gesture=self.now.words("gesture", _GESTURES[task]))


class MovementReport(Owed):
    id = "post-movement-report"
    _entered: Seconds = 0.0

    @on(events.Movement)
    def _moved(self, event: events.Movement) -> None:
        self._owe(event.train.number, event.what, event.since)

    @on(PlatformEntered, PlatformLeft)
    def _ran_through(self, event: PlatformEntered | PlatformLeft) -> None:
        if event.platform.station is not self.territory.station:
            return
        told = any(each.fields["train"] == event.train for each in self.post.told("do.pass_through"))
        waved = (it.train.number for it in self.post.field.given if it.meaning == "come_on" and it.train)
        if isinstance(event, PlatformEntered):
            self._entered = self.now.time
        elif told and event.train in waved:
            self._owe(event.train, "passed", self._entered)

    def _owe(self, train: str, what: str, since: Seconds) -> None:
        self.expect(
            (train, what),
            lambda: self.post.spoken(f"report.{what}", since=since, to=DISPATCHER, train=train),
            train=train,
            what=self.now.words("movement", what),
        )


class TailLightsReport(Owed):
    id = "post-tail-lights"

    @on(events.TailDark)
    def _seen(self, event: events.TailDark) -> None:
        train = event.train.number
        self.expect(
            event, lambda: self.post.spoken("report.tail_lights", to=DISPATCHER, train=train), train=train
        )


class TailLightsWarning(Rule):
    """It is in time until the next train leaves this station."""

    id = "post-tail-lights-warning"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._behind: dict[str, str] = {}

    @property
    def open(self) -> bool:
        return bool(self._behind)

    @on(events.TailDark)
    def _seen(self, event: events.TailDark) -> None:
        if following := self.territory.following(event.train):
            self._behind[following.number] = event.train.number

    @on(events.Said)
    def _told(self, event: events.Said) -> None:
        message = event.message
        if message.kind == "officer.tell.tail_lights" and not message.lost and message.to in self._behind:
            del self._behind[message.to]
            self.kept()

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        if event.platform.station is self.territory.station and event.train in self._behind:
            self.broken(train=event.train, ahead=self._behind.pop(event.train))

    def close(self) -> None:
        for train, ahead in self._behind.items():
            self.broken(train=train, ahead=ahead)


class PeopleWarning(Rule):
    id = "post-people-warning"

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        told = self.post.told("do.warn_people", "people_gone")
        if (
            not told
            or not is_task(told[-1], "warn_people")
            or event.platform.station is not self.territory.station
        ):
            return
        task = told[-1]
        if self.territory.side_of(task.fields["toward"]) == event.platform.direction:
            heard = (each for each in self.post.railway.inboxes[event.train] if each.time >= task.time)
            warned = any(each.kind in ("officer.tell.people", "people_warning") for each in heard)
            if warned or self._in_time(task):
                self.require(warned, train=event.train)

    def _in_time(self, task: Message) -> bool:
        """A train that was already on its way out could not have been told."""
        return bool(self.now.since(task.time) > self.figures.compose_time)


class _Person(Owed):
    @on(HazardSeen)
    def _seen(self, event: HazardSeen) -> None:
        person = event.hazard
        if person.is_person and self.territory.alongside(person.at):
            self.found(person, person.section.track)

    def found(self, person: Hazard, track: str) -> None:
        raise NotImplementedError


class PersonStop(_Person):
    id = "post-person-stop"
    urgent = True

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._people: dict[Hazard, Seconds] = {}
        self._asked: set[tuple[Hazard, Train]] = set()

    def found(self, person: Hazard, track: str) -> None:
        self._people[person] = self.now.time

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        for person, since in self._people.items():
            train = self.territory.arriving(person.section.track) if person.present else None
            if train and not train.standing and (person, train) not in self._asked:
                self._asked.add((person, train))
                self._demand(person, train, since)

    def _demand(self, person: Hazard, train: Train, since: Seconds) -> None:
        post, track = self.post, person.section.track

        def stopped() -> bool:
            shown = (each for each in post.field.given if each.time >= since and each.track == track)
            guards = self.territory.entrances(track)
            closed = any(self.territory.approaching(it) is train and not self.route_set(it) for it in guards)
            told = post.spoken("tell.stop", since=since, to=train.number)
            return bool(told or closed or not person.present) or any(each.meaning == "stop" for each in shown)

        self.expect((person, train), stopped, self.figures.urgent_time, train=train.number)

    @on(events.Said)
    def _sent_on(self, event: events.Said) -> None:
        message = event.message
        if message.kind != "officer.tell.proceed" or message.lost:
            return
        train = self.post.railway.trains[message.to]
        for person in (each for each in self._people if each.present):
            track = person.section.track
            near = train in (self.territory.arriving(track), self.territory.at_platform(track))
            if near and (person.at - train.tail) * train.direction > 0:
                self.broken("went_on", (person, train), train=train.number)

    @on(Crashed)
    def _struck(self, event: Crashed) -> None:
        for key, due in list(self.owed.items()) if event.hazard in self._people else ():
            if self.now.since(due.since) > self.figures.listening_time:
                self.missed(key, self.owed.pop(key))


class PersonReport(_Person):
    id = "post-person-report"

    def found(self, person: Hazard, track: str) -> None:
        then, said = self.now.time, self.post.spoken
        self.expect(
            (self.id, person),
            lambda: said("report.person", since=then, to=DISPATCHER, track=track),
            track=track,
        )


class PersonPower(_Person):
    id = "post-person-power"

    def found(self, person: Hazard, track: str) -> None:
        then, haul = self.now.time, self.territory.platform_section(track).haul

        def cut() -> bool:
            return not haul.live or bool(
                self.post.spoken("report.power_off", since=then, to=DISPATCHER, track=track)
            )

        self.expect((self.id, person), cut, track=track)

    @on(events.WentDown)
    def _went_down(self, event: events.WentDown) -> None:
        track = event.person.section.track
        if self.territory.platform_section(track).haul.live:
            self.excuse((self.id, event.person))
            self.broken("went_down", (self.id, event.person), track=track)


class PersonOut(_Person):
    id = "post-person-out"

    def found(self, person: Hazard, track: str) -> None:
        rescued = self.post.field.rescued
        self.expect(
            (self.id, person), lambda: not person.present and person not in rescued, self.figures.entry_time
        )

    @on(events.WentDown)
    def _went_down(self, event: events.WentDown) -> None:
        if event.through != "end_door":
            self.broken("edge", (self.id, event.person))
