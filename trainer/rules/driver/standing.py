"""Standing before going on, and standing no longer than need be (pte-ru:18.18, 18.22, 18.23, 18.41)."""

from __future__ import annotations

from math import inf

from trainer.content.text import minutes
from trainer.rules.shapes import ActDue, ReportDue, Rule
from trainer.rules.situation.authority import PassedAtDanger
from trainer.rules.situation.calls import Departed
from trainer.rules.situation.spells import Setting, Spell, SpellBegan, SpellLasted
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.track import Signal
from trainer.world.units import KmH, Seconds, elapsed


class _OnZero(Rule):
    """Knows how long the train has stood, and whether «0» is what holds it."""

    stood_since: Seconds = 0.0

    @on(events.Stopped)
    def _came_to_a_stand(self, _event: events.Stopped) -> None:
        self.stood_since = self.now.time
        self.wake()

    @property
    def zero(self) -> Spell | None:
        spell, red = self.now.spells.current, self.now.lookout.danger_signal
        if spell is None or spell.code is not Code.ZERO or not spell.lasted:
            return None
        # After «ОЧ» the train goes on until a permissive code, and a call-on signal brooks no delay.
        creeping = any(each.code is Code.ABSENT and each.lasted and each.stops_train for each in spell.chain)
        called_on = red is not None and red.kind != "automatic" and self.now.authority.may_pass(red)
        return spell if spell.stops_train and not (creeping or called_on) else None


class StandTime(_OnZero):
    """One stand serves for a «0», and for the automatic signal at which it was made."""

    id = "stand-time"

    _stood: Seconds = 0.0
    _served: Spell | None = None
    _served_at: Signal | None = None

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self._stood, spell, red = self.now.since(self.stood_since), self.zero, self.now.lookout.danger_signal
        if self._stood >= self.figures.stand_time and red and self.now.authority.stopped_before(red):
            self._served_at = red
        drawing_up = spell and spell.setting is Setting.PLATFORM and self._stood < self.figures.stand_time
        if spell and spell.moved_on and not drawing_up:
            self._judge(spell)

    @on(Departed)
    def _departed(self, _event: Departed) -> None:
        if (spell := self.zero) and spell.moved_on:
            self._judge(spell)

    def _judge(self, spell: Spell) -> None:
        if spell is not self._served:
            self._served, long_enough = spell, self._stood >= self.figures.stand_time
            self.require(long_enough, "default", (self.id, spell.chain[0]), stood=int(self._stood))

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        signal, spell = event.signal, self.now.spells.current
        if event.authorised and signal.kind == "automatic":
            cause = (self.id, spell.chain[0] if spell else signal)
            self.require(
                signal is self._served_at, "signal", cause, stood=int(self._stood), signal=signal.name
            )

    def tick(self) -> bool:
        return self.train.standing and self.now.since(self.stood_since) < self.figures.stand_time

    @property
    def ceiling(self) -> KmH:
        red, spell = self.now.lookout.danger_signal, self.zero
        at_signal = red and red.kind == "automatic" and red is not self._served_at
        near = red and self.now.lookout.distance(red.at) <= self.figures.signal_stop_distance
        return 0 if (at_signal and near) or (spell and spell is not self._served) else inf


class StandReport(_OnZero, ReportDue):
    """A «0» that clears during the stand needs no report. One that is made sooner counts."""

    id = "zero-stand-report"

    _due: Spell | None = None

    @on(SpellLasted)
    def _lasted(self, _event: SpellLasted) -> None:
        self.wake()

    def tick(self) -> bool:
        spell = self.zero if self.train.standing else None
        if spell and spell is not self._due:
            since = max(self.stood_since, spell.began)
            if self.now.since(since) >= self.figures.stand_time:
                self._due = spell
                self.owe_report(spell, circuit=spell.circuit, began=minutes(spell.began))
        return super().tick() or spell is not None

    @on(Departed)
    def _left(self, _event: Departed) -> None:
        if (spell := self.zero) and spell.moved_on and spell is not self._due:
            self._due = spell
            self.owe_report(spell, circuit=spell.circuit, began=minutes(spell.began))


class ReportBeforeMoving(_OnZero):
    """Between stations: on «0», and at an automatic signal."""

    id = "report-before-moving"

    _judged: Spell | None = None

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        spell = self.zero
        if spell and spell.setting is Setting.TUNNEL and spell.moved_on and spell is not self._judged:
            self._judged = spell
            self.require(spell.reported, "default", spell.silence, circuit=spell.circuit)

    @on(PassedAtDanger)
    def _passed(self, event: PassedAtDanger) -> None:
        signal = event.signal
        if event.authorised and signal.kind == "automatic" and signal.role not in ("entrance", "exit"):
            named = [each for each in self.now.reports.matters if each.what == signal.name]
            if named:
                told = any(each.reported for each in named)
                self.require(told, "signal", named[0].silence, signal=signal.name)


class EveryOchReport(ReportDue):
    """One that lasts between stations has stricter rules."""

    id = "every-och-report"

    @on(SpellBegan)
    def _began(self, event: SpellBegan) -> None:
        spell = event.spell
        if spell.code is Code.ABSENT and spell.setting in (
            Setting.TUNNEL,
            Setting.PLATFORM,
            Setting.KNOWN_FAULT,
        ):
            self.owe_report(spell, circuit=spell.circuit, began=minutes(spell.began))

    @on(SpellLasted)
    def _lasted(self, event: SpellLasted) -> None:
        if event.spell.setting is Setting.TUNNEL:
            self.excuse(event.spell)


class NeedlessDelay(ActDue):
    """At a signal between stations that has cleared, or shows the call-on signal."""

    id = "needless-delay"

    _held_by: Signal | None = None

    @on(events.Stopped, events.DangerSignalSighted)
    def _stopped(self, _event: events.Event) -> None:
        red = self.now.lookout.danger_signal
        if red and self.train.standing and not self.train.platform and not self.now.shunting.active:
            near = self.now.lookout.distance(red.at) <= self.figures.signal_stop_distance
            self._held_by = red if near else None
            self.wake()

    @on(events.Heard, events.Spoke)
    def _talking(self, event: events.Heard | events.Spoke) -> None:
        self.owed.clear()
        if event.message.kind == "stop_order":
            self._held_by = None

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        self.done(self._held_by)
        self._held_by = None

    def tick(self) -> bool:
        signal, now = self._held_by, self.now
        if signal is None:
            return False
        aspect = now.aspect(signal)
        clear = aspect.call_on or (not aspect.forbids and self.train.code.permissive)
        lookout = now.lookout
        hindered = lookout.faults or lookout.hazards or lookout.workers or lookout.wrong_points
        if clear and self.train.live and not (hindered or now.assistance.role or self.train.wrong_way):
            self.owe(signal, self.figures.delay_time, (self.id, signal), signal=signal.name)
        else:
            self.excuse(signal)
        super().tick()
        return True

    def close(self) -> None:
        """A run that is left is no delay."""


class LeaveOnTime(Rule):
    id = "leave-on-time"

    @on(Departed)
    def _departed(self, event: Departed) -> None:
        station = event.call.platform.station
        if (departure := self.train.duty.departures.get(station.name)) is not None:
            early = elapsed(event.started_at, departure)
            self.require(early <= self.figures.leave_tolerance, early=round(early), station=station.title)
