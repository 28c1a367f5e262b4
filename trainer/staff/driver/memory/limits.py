"""Stretches ahead that have a speed of their own."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf
from typing import TYPE_CHECKING, Any

from trainer.staff.driver.memory.part import Part
from trainer.world.codes import Code
from trainer.world.radio import Facts, Message
from trainer.world.sights import Sight
from trainer.world.units import PICKET, KmH, Metres, Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

LOOKS_AT_SIGNS: Seconds = 1
OVER_THE_POINTS: Metres = 400


@dataclass(eq=False)
class Zone:
    """Its ends are in metres travelled. `mistake` names the flaw of ignoring it."""

    start: Metres
    end: Metres
    speed: KmH
    mistake: str


class Limits(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.zones: list[Zone] = []
        self.holds_warning = False
        self.relief_waiting = False
        self._warnings: list[Facts] = []
        self._unboarded: list[Zone] = []
        self._seen: set[object] = set()
        self._direction = self._view.direction
        self._looked_at = -inf
        self._passed = 0

    def add(self, ahead: Metres, length: Metres, speed: KmH, mistake: str) -> Zone:
        start = self._view.travelled + ahead
        self.zones.append(Zone(start, start + length, speed, mistake))
        return self.zones[-1]

    def end(self, mistake: str, ahead: Metres) -> None:
        there = self._view.travelled + ahead
        for zone in self.zones:
            if zone.mistake == mistake and zone.end == inf and zone.start < there - 1:
                zone.end = there

    def heard(self, message: Message) -> None:
        self.holds_warning = self.holds_warning or message.kind in ("written_warning", "signal_warning")
        self.relief_waiting = self.relief_waiting or message.kind == "relief"
        if "from_picket" in message.fields and message.original is None:
            self._warnings.append(message.fields)
            zone = self._add_site(message.fields)
            self._unboarded += [zone] * (zone.start - self._view.travelled > PICKET)

    def _add_site(self, warning: Facts) -> Zone:
        view, (low, high) = self._view, sorted((warning["from_picket"], warning["to_picket"]))
        near, far = sorted((at * PICKET - view.chainage) * view.direction for at in (low, high + 1))
        return self.add(near, far - near + view.length, warning["speed"], "ignore-warning")

    def agreed(self, message: Message) -> None:
        view = self._view
        if message.kind == "order_clear_points":
            self.add(0, view.length, message.fields["speed"], "fast-off-points")
        elif message.kind == "proceed_slowly":
            self.add(0, inf, message.fields["speed"], "fast-after-false-code")

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        if name == "pass_warning":
            self.holds_warning = False

    def observe(self) -> None:
        view, line = self._view, self._memory.line
        if view.direction != self._direction:
            self._direction, self.zones, self._seen = view.direction, [], set()
            for warning in self._warnings if view.wrong_way else ():
                self._add_site(warning)
        for sight in (*line.staff, *line.hazards):
            if sight["id"] not in self._seen:
                self._seen.add(sight["id"])
                self._sighted(sight)
        if view.signals_passed != self._passed:
            self._passed = view.signals_passed
            self.end("ignore-aspect", -3)
        if self._memory.since(self._looked_at) >= LOOKS_AT_SIGNS and not view.standing:
            self._looked_at = view.time
            self._read_sign()
            self._read_aspect()
        for zone in [each for each in self._unboarded if view.travelled > each.start - PICKET + 10]:
            self._unboarded.remove(zone)
            self._notes.add("no_boards")
        if self.zones:
            self.zones = [zone for zone in self.zones if zone.end > view.travelled]

    def _sighted(self, sight: Sight) -> None:
        view, figures, ahead = self._view, self._figures, sight["distance"]
        match sight.get("staff") or sight.get("what"), sight.get("signal"):
            case "board", "slow":
                sites = (each for each in self.zones if each.mistake == "ignore-warning")
                site = next(
                    (each for each in sites if 0 <= each.start - view.travelled - ahead <= 2 * PICKET), None
                )
                self._unboarded = [each for each in self._unboarded if each is not site]
                self.add(ahead, inf, site.speed if site else figures.board_speed, "ignore-board")
            case "board", "clear":
                self.end("ignore-board", ahead)
            case "gang", "slow":
                self.add(ahead, view.length, figures.board_speed, "ignore-yellow-lamp")
            case "water", _:
                speed = figures.water_open_speed if view.in_the_open else figures.water_speed
                speed = figures.deep_water_speed if sight["level"] == "over_rail_head" else speed
                self.add(ahead, sight["length"] + view.length, speed, "fast-through-water")
            case "track_damage", _:
                self.add(ahead, view.length, figures.passing_speed, "fast-over-defect")

    def _read_sign(self) -> None:
        sign = self._view.next_sign("speed_limit", "speed_limit_end")
        if sign and self._first_sight("sign", sign):
            self.end("ignore-sign", sign["distance"])
            if (sign["value"] or "").isdigit() and int(sign["value"]) < Code.S40.speed:
                self.add(sign["distance"], inf, int(sign["value"]), "ignore-sign")

    def _read_aspect(self) -> None:
        view, figures, signal = self._view, self._figures, self._memory.signals.next
        if (
            signal
            and len(signal["lights"]) == 2
            and signal["lights"][1] == "yellow"
            and self._first_sight("aspect", signal)
        ):
            if signal["lights"][0] == "yellow":
                self.add(signal["distance"], OVER_THE_POINTS, figures.two_yellows_speed, "ignore-aspect")
            else:
                speed = figures.green_yellow_open_speed if view.in_the_open else figures.green_yellow_speed
                self.add(signal["distance"], inf, speed, "ignore-aspect")

    def _first_sight(self, kind: str, sight: Sight) -> bool:
        key = (kind, round(self._view.travelled + sight["distance"], -1))
        new = key not in self._seen
        self._seen.add(key)
        return new
