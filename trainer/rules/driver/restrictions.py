"""Warnings, portable signals and speed signs (irp:VI.1.7, VI.2.6, isi:IV.1.2, V.1, VI.4.3)."""

from __future__ import annotations

from math import inf

from trainer.rules.driver.horn import VIGILANCE, BlastBefore
from trainer.rules.limits import ZoneLimit
from trainer.rules.shapes import ActDue, ReportDue, Rule
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.radio import Message
from trainer.world.units import KMH, PICKET, KmH, Metres

_WARNINGS = ("written_warning", "oral_warning")


def _site(rule: Rule, warning: Message) -> tuple[Metres, Metres]:
    """How far ahead it begins and ends."""
    low, high = sorted((warning.fields["from_picket"], warning.fields["to_picket"]))
    near, far = sorted(rule.now.lookout.distance(at * PICKET) for at in (low, high + 1))
    return near, far


class WarningSpeed(ZoneLimit):
    id = "warning-speed"

    _warnings: tuple[Message, ...] = ()

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind in _WARNINGS:
            self._warnings += (event.message,)
            self._mark(event.message)

    @on(events.EndsChanged)
    def _turned_back(self, _event: events.EndsChanged) -> None:
        """A warning binds in the wrong direction too (irp:III.4.8)."""
        self._zones = ()
        for warning in self._warnings if self.train.wrong_way else ():
            self._mark(warning)

    def _mark(self, warning: Message) -> None:
        near, far = _site(self, warning)
        zone = self.mark_out(near, far - near + self.train.stock.length, warning.fields["speed"])
        heard_out = self.train.speed / KMH * self.figures.listening_time
        zone.could_slow = self.now.room_to_slow(zone.speed) + heard_out <= near


class _Yellow(ZoneLimit):
    """A yellow board or lamp asks for the speed of the warning that covers its place, if one does."""

    _warnings: tuple[Message, ...] = ()

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._warnings += (event.message,) * (event.message.kind in _WARNINGS)

    def speed_at(self, ahead: Metres) -> KmH:
        for warning in self._warnings:
            near, far = _site(self, warning)
            if near - 2 * PICKET <= ahead <= far:
                return float(warning.fields["speed"])
        return float(self.figures.board_speed)


class BoardSpeed(_Yellow):
    """Green stands where the tail has cleared the site, so the limit ends as the cab reaches it."""

    id = "board-speed"

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        ahead = self.now.lookout.distance(event.worker.at)
        if event.worker.who == "board" and event.signal == "clear":
            self.end_open_zones(ahead)
        elif event.worker.who == "board" and event.signal == "slow":
            self.mark_out(ahead, inf, self.speed_at(ahead))


class HandSlowSpeed(_Yellow):
    id = "hand-slow-speed"

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if (event.worker.who, event.signal) == ("gang", "slow"):
            ahead = self.now.lookout.distance(event.worker.at)
            self.mark_out(ahead, self.train.stock.length, self.speed_at(ahead))


class SignSpeed(ZoneLimit):
    """Only a limit that is too low for a code to carry; the others are `CodeSpeed`'s."""

    id = "sign-speed"

    @on(events.SignPassed)
    def _passed(self, event: events.SignPassed) -> None:
        sign = event.sign
        if sign.name in ("speed_limit", "speed_limit_end"):
            self.end_open_zones()
        if (
            sign.name == "speed_limit"
            and (sign.value or "").isdigit()
            and int(sign.value or 0) < Code.S40.speed
        ):
            self.mark_out(0, inf, int(sign.value or 0)).could_slow = True


class MissingBoardsReport(ReportDue):
    """Due from where the yellow board should have stood, if the warning came before that."""

    id = "missing-boards-report"

    _ahead: tuple[tuple[Metres, Matter], ...] = ()

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        near = _site(self, event.message)[0] if event.message.kind in _WARNINGS else None
        if near is not None and not self.now.yellow_board_near(near - PICKET, PICKET):
            matter = self.now.reports.add(Matter("no_boards"))
            self._ahead += ((self.train.travelled + near - PICKET, matter),) * (near > PICKET)
            self.wake()

    def tick(self) -> bool:
        for place, matter in self._ahead:
            if self.train.travelled >= place:
                self.owe_report(matter)
        self._ahead = tuple(each for each in self._ahead if self.train.travelled < each[0])
        return super().tick() or bool(self._ahead)


class SiteHorn(BlastBefore):
    """Where there are boards, `BoardHorn` judges the same blast."""

    id, signal = "site-horn", VIGILANCE

    _sites: tuple[Metres, ...] = ()

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        near = _site(self, event.message)[0] if event.message.kind in _WARNINGS else 0
        if near > 2 * PICKET and not self.now.yellow_board_near(near - PICKET, PICKET):
            self._sites += (self.train.travelled + near,)
            self.wake()

    def tick(self) -> bool:
        for site in self._sites:
            if self.train.travelled >= site:
                self.require(site - self.sounded_at <= 2 * self.figures.horn_sign_before)
        self._sites = tuple(site for site in self._sites if self.train.travelled < site)
        return bool(self._sites)


class WarningHandedOn(ActDue):
    id = "warning-handed-on"

    _holds_one = False

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._holds_one = self._holds_one or event.message.kind in ("written_warning", "signal_warning")
        if event.message.kind == "relief" and self._holds_one:
            self.owe("warning")

    @on(events.WarningPassedOn)
    def _handed(self, _event: events.WarningPassedOn) -> None:
        self.done("warning")
