"""Warnings, portable signals and speed signs (irp:VI.1.7, VI.2.6, isi:IV.1.2, V.1, VI.4.3)."""

from __future__ import annotations

from math import inf

from trainer.rules.limits import ZoneLimit
from trainer.rules.shapes import ActDue, ReportDue, Rule
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.codes import Code
from trainer.world.radio import Message
from trainer.world.units import KMH, PICKET, Metres

_WARNINGS = ("written_warning", "oral_warning")


def _site(rule: Rule, warning: Message) -> tuple[Metres, Metres]:
    """How far ahead it begins and ends."""
    low, high = sorted((warning.fields["from_picket"], warning.fields["to_picket"]))
    near, far = sorted(rule.now.lookout.distance(at * PICKET) for at in (low, high + 1))
    return near, far


class WarningSpeed(ZoneLimit):
    id = "warning-speed"

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind in _WARNINGS:
            near, far = _site(self, event.message)
            zone = self.mark_out(near, far - near + self.train.stock.length, event.message.fields["speed"])
            heard_out = self.train.speed / KMH * self.figures.listening_time
            zone.could_slow = self.now.room_to_slow(zone.speed) + heard_out <= near


class BoardSpeed(ZoneLimit):
    """Green stands where the tail has cleared the site, so the limit ends as the cab reaches it."""

    id = "board-speed"

    _warnings: tuple[Message, ...] = ()

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        self._warnings += (event.message,) * (event.message.kind in _WARNINGS)

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        ahead = self.now.lookout.distance(event.worker.at)
        if event.worker.who == "board" and event.signal == "clear":
            self.end_open_zones(ahead)
        elif event.worker.who == "board" and event.signal == "slow":
            named = (each for each in self._warnings if 0 <= _site(self, each)[0] - ahead <= 2 * PICKET)
            self.mark_out(
                ahead, inf, next((each.fields["speed"] for each in named), self.figures.board_speed)
            )


class HandSlowSpeed(ZoneLimit):
    id = "hand-slow-speed"

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if (event.worker.who, event.signal) == ("gang", "slow"):
            self.mark_out(
                self.now.lookout.distance(event.worker.at), self.train.stock.length, self.figures.board_speed
            )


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
    id = "missing-boards-report"

    _sites: tuple[Metres, ...] = ()
    _board_at: Metres = -inf

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind in _WARNINGS and (near := _site(self, event.message)[0]) > 2 * PICKET:
            self._sites += (self.train.travelled + near,)
            self.wake()

    @on(events.HandSignalSeen)
    def _seen(self, event: events.HandSignalSeen) -> None:
        if (event.worker.who, event.signal) == ("board", "slow"):
            self._board_at = self.train.travelled + self.now.lookout.distance(event.worker.at)

    def tick(self) -> bool:
        """Judged where the yellow board should have stood."""
        for site in [each for each in self._sites if self.train.travelled >= each - PICKET]:
            self._sites = tuple(each for each in self._sites if each != site)
            if abs(site - self._board_at) > 2 * PICKET:
                self.owe_report(self.now.reports.add(Matter("no_boards")))
        return super().tick() or bool(self._sites)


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
