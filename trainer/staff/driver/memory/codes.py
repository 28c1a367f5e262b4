"""Stop codes on the ALS, and what has been done about each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.staff.driver.memory.notes import Note
from trainer.staff.driver.memory.part import Part
from trainer.world.codes import Code
from trainer.world.units import Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

# Added to the book's time after «ОЧ», which is counted only while the train is moving.
IN_HAND: Seconds = 3


@dataclass(eq=False)
class Loss:
    """One showing of a stop code. `expected` says why, if it is no news to anyone."""

    code: Code
    note: Note
    at_platform: bool
    excused: bool
    coded: bool
    counts: bool
    expected: str | None
    stopped: bool = False
    # It cleared before a report fell due.
    forgiven: bool = False

    @property
    def needs_stop(self) -> bool:
        alternating = self.code is Code.ALTERNATING and not self.expected
        return alternating or not (self.stopped or self.at_platform or self.excused)

    @property
    def dealt_with(self) -> bool:
        told = self.note.told_at is not None or self.forgiven
        return self.at_platform or self.excused or (self.stopped and told)


class Codes(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.losses: list[Loss] = []
        self.loss: Loss | None = None
        self.creep_left: Seconds = 0.0
        self.ars_trips = 0
        self._time = self._view.time
        self._alarm = False

    def observe(self) -> None:
        view, loss = self._view, self.loss
        self.ars_trips += view.ars_alarm and not self._alarm
        self._alarm = view.ars_alarm
        if (view.als is not loss.code or self._left_its_ground(loss)) if loss else not view.als.permissive:
            self._code_changed()
        if self.loss and self._memory.since(self.loss.note.since) > self._figures.brief_time:
            self.loss.counts = True
        if view.standing:
            for each in self.losses:
                each.stopped = True
        elif view.als.permissive:
            self.creep_left -= view.time - self._time
        if view.als.permissive and self.losses:
            self.losses = [each for each in self.losses if each.counts and not each.dealt_with]
        self._time = view.time

    @property
    def stop_may_be_waived(self) -> bool:
        return not self._memory.owes("every-och-report")

    @property
    def _in_territory(self) -> bool:
        """Where no stop is waived, uncoded track is an exception only in shunting (pte-ru:6.3, 17.26)."""
        view = self._view
        return view.als_territory or not (
            self.stop_may_be_waived or view.in_yard or self._memory.moves.shunting
        )

    @property
    def _may_creep_on(self) -> bool:
        """irp:III.1.11 and III.6.19."""
        memory = self._memory
        leading_helper = memory.help.role == "helper" and memory.help.coupled
        known = self._view.circuit in memory.orders.faulty_circuits
        return self.stop_may_be_waived and (leading_helper or known)

    @property
    def _expected(self) -> str | None:
        view, help_ = self._view, self._memory.help
        if self._memory.failures.no_als:
            return "no_als"
        if help_.second or view.wrong_way:
            return "second" if help_.second else "wrong_way"
        if view.als is Code.ALTERNATING:
            return None
        if help_.role == "failed" and help_.from_ahead:
            return "awaiting"
        if help_.role == "helper" and help_.stopped_short and not help_.coupled:
            return "drawing_up"
        if view.standing and view.in_berth and not self._memory.signals.may_pass_red:
            return "stabled"
        return "authorised" if self._memory.signals.beyond_one else None

    def _left_its_ground(self, loss: Loss) -> bool:
        if loss.expected != self._expected:
            return True
        waiver_over = loss.coded and loss.excused and not loss.expected and not self._may_creep_on
        return loss.coded != self._in_territory or waiver_over

    def _needs_no_report(self, cleared: Loss) -> bool:
        memory = self._memory
        if memory.owes("zero-stand-report"):
            stood = memory.stood_for >= self._figures.stand_time - 1 or memory.stands.stood_out(cleared)
            return cleared.code is Code.ZERO and not stood
        return cleared.at_platform and self._view.standing

    def _code_changed(self) -> None:
        view, before, self.loss = self._view, self.loss, None
        in_another_cab = before and before.expected in ("second", "wrong_way", "stabled")
        if before and before.counts and before.code is not Code.ZERO and not in_another_cab:
            self.creep_left = self._figures.hold_time + IN_HAND
        if view.als.permissive:
            if before and self._needs_no_report(before):
                before.forgiven = True
                self._notes.drop(before.note)
            return
        station, visit, expected = view.station, self._memory.visit, self._expected
        coming_in = (
            station is not None and station.reached and station.distance >= -self._figures.mark_tolerance
        )
        at_platform = (view.standing and not visit.left) if visit.arrived_at is not None else coming_in
        no_news = bool(expected) or not self._in_territory or view.als is Code.BLANK
        excused = no_news or (self._may_creep_on and view.speed <= self._figures.och_speed)
        note = self._notes.add("als", not excused, indication=view.als.value, circuit=view.circuit)
        if no_news:
            self._notes.drop(note)
        counts = view.als is Code.ALTERNATING or (view.als is Code.ABSENT and before is not None)
        self.loss = Loss(view.als, note, at_platform, excused, self._in_territory, counts, expected)
        self.losses.append(self.loss)
