"""Letting a train past a signal at danger (irp:II.8, III.2.6, IV.1.9 to IV.1.13, IV.2.3, VII.10)."""

from math import inf

from trainer.rules.station.scene import Authorised, Owed, PassedAtDanger, Rule, Station
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.events import SignalPassed
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.panel_events import Commanded
from trainer.world.routes import Lie
from trainer.world.station.events import Said, Worked
from trainer.world.track import Points, Signal
from trainer.world.units import Seconds


def _lies(event: Authorised) -> tuple[Lie, ...]:
    return event.route.lies + event.route.flank


class _Lasting(Rule):
    """What is done before an authority must stay done while a driver may act on it."""

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._given: dict[Authorised, Seconds] = {}

    @on(Authorised)
    def _remember(self, event: Authorised) -> None:
        self._given[event] = self.now.time

    @on(SignalPassed)
    def _used(self, event: SignalPassed) -> None:
        self._given = {each: time for each, time in self._given.items() if each.signal is not event.signal}

    def standing_over(self, points: Points) -> list[Authorised]:
        over = (each for each in self._given if any(lie.points is points for lie in _lies(each)))
        return list(filter(self._stands, over))

    def _stands(self, given: Authorised) -> bool:
        if given.by == "call_on":
            return self.interlocking.calling_on(given.signal)
        if given.train is None or not self.closed(given.signal):
            return False
        said = self.post.spoken(
            "tell.stop", "tell.route_change", "tell.proceed", since=self._given[given], to=given.train.number
        )
        return not said or said[-1].kind == "officer.tell.proceed"


class WayClear(Rule):
    """The look comes after the points have been set, and is spoilt by a train that moves there."""

    id = "post-way-clear"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        moved = max((self.senses.stirred.get(lie.points, -inf) for lie in _lies(event)), default=-inf)
        seen = {each.name: self.senses.fresh(each, moved) for each in event.route.circuits}
        allowed = ("clear", "train") if self.called_in(event.train) else ("clear",)
        unseen = [name for name, look in seen.items() if look is None]
        taken = [name for name, look in seen.items() if look and look.found not in allowed]
        hazards = {each.section.circuit for each in self.senses.hazards if each.present}
        known = [each.name for each in event.route.circuits if each in hazards]
        wording = "taken" if taken else "default" if unseen else "known"
        circuits = taken or unseen or known
        self.require(not circuits, wording, event.cause("clear"), signal=event.signal.name, circuits=circuits)


class WayLocked(Rule):
    """Points without detection are another rule's."""

    id = "post-way-locked"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        lies = [lie for lie in _lies(event) if lie.points.detected or lie.points.moving]
        locked = self.route_set(event.signal) is event.route
        wrong = [lie.points.name for lie in lies if not lie.detected]
        loose = [lie.points.name for lie in lies if not (locked or lie.points.secured)]
        if lies:
            facts = {"signal": event.signal.name, "points": wrong or loose}
            self.require(
                not (wrong or loose), "wrong" if wrong else "default", event.cause("locked"), **facts
            )


class PointsSecured(_Lasting):
    id = "post-points-secured"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        for lie in _lies(event):
            points = lie.points
            if not (points.detected or points.moving):
                right = points.reversed == lie.reversed and not points.trailed
                wording = "wrong" if points.secured else "default"
                self.require(right and points.secured, wording, event.cause("locked"), points=points.name)

    @on(Worked)
    def _unclamped(self, event: Worked) -> None:
        if event.work == "unclamp" and not event.points.detected:
            for given in self.standing_over(event.points):
                self.broken("removed", given.cause("locked"), points=event.points.name)

    @on(Said)
    def _sent_on(self, event: Said) -> None:
        """A train that was stopped on the points. Without a look at them, it is another rule's."""
        message = event.message
        for fault in self.senses.faults if message.kind == "officer.tell.proceed" else ():
            if fault.train and fault.train.number == message.to and not fault.mended:
                points = self.territory.points[fault.device]
                seen = self.senses.sightings.get(points)
                on_them = any(it.circuit in self.territory.circuits_of(points) for it in fault.train.sections)
                if on_them and seen and seen.time >= fault.time:
                    self.require(points.secured, "default", fault, points=points.name)


class RedCaps(_Lasting):
    id = "post-red-caps"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        devices: list[Points | Signal] = [*(lie.points for lie in _lies(event)), event.signal]
        bare = [each.name for each in devices if each not in self.interlocking.capped]
        if _lies(event):  # the caps are there to keep points still
            self.require(not bare, "default", event.cause("caps"), devices=bare)

    @on(Commanded)
    def _uncapped(self, event: Commanded) -> None:
        """The signal's own cap may come off, to try it again."""
        if event.command == "cap" and isinstance(event.device, Points) and not (event.value or event.refusal):
            for given in self.standing_over(event.device):
                self.broken("removed", given.cause("caps"), points=event.device.name)


class SectionKnown(Rule):
    id = "post-section-known"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        if event.signal.role != "exit" or event.route.shunting:
            return
        left = [time for time, each in self.senses.platform.passings if each.signal is event.signal]
        answers = self.post.told("section")
        known = any(
            each.fields["track"] == event.route.to and each.time > max(left, default=-1) for each in answers
        )
        self.require(known, "default", event.cause("section"), signal=event.signal.name)


class ShuntProtected(Rule):
    """A signal that is red only because its track is occupied would open again by itself."""

    id = "post-shunt-protected"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        if not event.route.shunting:
            return
        tracks = {event.signal.section.track, event.route.to}.intersection(MAIN_TRACKS)
        guards = [each for track in sorted(tracks) for each in self.territory.entrances(track)]
        unclosed = [
            each.name for each in guards if self.route_set(each) or self.interlocking.calling_on(each)
        ]
        if guards:
            self.require(not unclosed, "default", event.cause("protected"), signals=unclosed)


class RightAuthority(Rule):
    """Each means is for when the one before it fails, and a train is not the officer's to send by word."""

    id = "post-right-authority"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        if event.by == "call_on":
            self._needed(event)
            return
        name, cause = event.signal.name, event.cause("means")
        no_call_on = "dead_call_on" in event.signal.faults or not all(
            lie.points.detected for lie in event.route.lies
        )
        if event.by != "order" and not event.route.shunting:
            self.broken("train", cause, signal=name)
        elif not no_call_on:
            self.broken("default", cause, signal=name)
        else:
            on_air = event.by == "hand_signal" and event.train and self.post.railway.in_touch(event.train)
            self.require(not on_air, "radio", cause, signal=name)

    def _needed(self, event: Authorised) -> None:
        """Over points it is the same mistake as leaving them unlocked, which is the graver."""
        route = event.route
        failed = "signal_failed" in self.senses.truths(event.signal.name)
        hindered = any(each.blocked for each in route.circuits) or not all(
            it.points.detected for it in _lies(event)
        )
        if not (failed or hindered or self.route_set(event.signal)):
            self.broken("needless", event.cause("locked"), signal=event.signal.name)


class CallOnHeld(Rule):
    """It may be put out for a danger, or once the driver has been told to stand."""

    id = "post-call-on-held"
    _lit: frozenset[Signal] = frozenset()

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        signal = event.device
        if not isinstance(signal, Signal) or event.refusal:
            return
        if self.interlocking.calling_on(signal):
            self._lit |= {signal}
        elif signal in self._lit:
            self._lit -= {signal}
            train = self.territory.approaching(signal, self.figures.signal_stop_distance)
            said = train and self.post.spoken(
                "tell.stop", "tell.route_change", "tell.proceed", to=train.number
            )
            told = said and said[-1].kind != "officer.tell.proceed"
            if event.was_open and train and not (told or self.danger_at(signal)):
                self.broken("default", (signal, train), signal=signal.name, train=train.number)

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        self._lit -= {event.signal}
        if event.by == "call_on":
            self.kept()


class AuthorityEntry(Owed):
    id = "post-authority-entry"

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        facts = {"train": event.train, "signal": event.signal.name}
        self.expect(
            event,
            lambda: self.post.written("authority", event.since, by=event.by, **facts),
            self.figures.entry_time,
            by=self.now.words("by", event.by),
            **facts,
        )


class ShuntEntry(Owed):
    id = "post-shunt-entry"

    @on(Said)
    def _told(self, event: Said) -> None:
        if event.message.kind == "officer.tell.shunt" and not event.message.lost:
            train, signal = event.message.to, event.message.fields["signals"][0]
            self.expect(
                (train, signal),
                lambda: self.post.written("shunt", train=train, signal=signal),
                self.figures.entry_time,
                train=train,
                signal=signal,
            )
