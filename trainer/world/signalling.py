"""ALS codes and signal aspects, worked out from what lies ahead (pte-ru:6.11 to 6.13)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.world.braking_table import ars_distance
from trainer.world.codes import PERMISSIVE, Code
from trainer.world.track import Line, Section, Signal, TrackCircuit
from trainer.world.units import GRAVITY, KMH, Direction, Metres

if TYPE_CHECKING:
    from trainer.world.train import Train

CODE_FAULTS = {"no_code": Code.ABSENT, "zero_code": Code.ZERO, "alternating_code": Code.ALTERNATING}
# Beside a code fault, this makes the circuits in rear see it, so that they warn of it.
WARNED = "warned"

LOOK_AHEAD: Metres = 2000
# Estimates: a warning code must leave room to slow in service braking, after this long to react.
WARNING_REACTION = 3.0
WARNING_DECELERATION = 0.9
WARNING_STOP_SPEED = 20


@dataclass(slots=True)
class _Stretch:
    """The part of one circuit that a route runs over."""

    circuit: TrackCircuit
    start: Metres
    end: Metres
    limit: int
    coded: bool


class Signalling:
    """Nothing is worked out until a cab asks, and answers are kept until `changed` is called."""

    def __init__(self, line: Line) -> None:
        self._alignment = line.alignment
        self._codes: dict[tuple[Section, Direction], tuple[Code, Code | None]] = {}

    def changed(self) -> None:
        self._codes.clear()

    def lights(self, signal: Signal) -> tuple[str, ...]:
        """Aspects in ARS mode (isi:III.4.1); automatic signals are dark (irp:III.1.2)."""
        if not signal.semi_automatic:
            return ()
        return ("red",) if self.at_danger(signal) else ("blue",)

    def at_danger(self, signal: Signal) -> bool:
        if not signal.semi_automatic:
            return False
        beyond = signal.section.next(signal.direction)
        if signal.faults or beyond is None or beyond.circuit.occupied():
            return True
        for section in signal.section.onward(signal.direction):
            if section is not signal.section and section.circuit is not beyond.circuit:
                break
            if section.next(signal.direction) and not section.leads_on(signal.direction):
                return True
        return False

    def received(self, train: Train) -> tuple[Code, Code | None]:
        """The code and the warning code at a train's leading cab."""
        section, direction = train.section, train.direction
        for each in section.circuit.sections:
            for other in each.trains:
                if other is not train and (other.head - train.head) * direction > 0:
                    return Code.ABSENT, None  # the axles ahead shunt the code away
        key = (section, direction)
        if key not in self._codes:
            self._codes[key] = self._transmitted(section, direction)
        return self._codes[key]

    def _transmitted(self, section: Section, direction: Direction) -> tuple[Code, Code | None]:
        route, blocked = self._route(section, direction)
        code = following = Code.S80
        for index in reversed(range(len(route))):
            stretch, following = route[index], code
            fault = next((CODE_FAULTS[name] for name in stretch.circuit.faults if name in CODE_FAULTS), None)
            if fault and (index == 0 or WARNED in stretch.circuit.faults):
                code = fault
            elif not stretch.coded:
                code = Code.ABSENT
            else:
                code = self._highest(stretch, following, route[-1].end if blocked else None)
        if not code.permissive:
            return code, None
        if following is Code.ALTERNATING:
            return code, Code.ZERO
        return code, following if following.speed < code.speed else code

    def _route(self, first: Section, direction: Direction) -> tuple[list[_Stretch], bool]:
        """The free circuits ahead, and whether something ends them."""
        start = first.end(-direction)
        behind = first.next(-direction)
        while behind and behind.circuit is first.circuit:
            start, behind = behind.end(-direction), behind.next(-direction)
        route = [_Stretch(first.circuit, start, start, first.limit, direction in first.coded)]
        for section in first.onward(direction):
            last = route[-1]
            if section.circuit is not last.circuit:
                if section.circuit.occupied():
                    break
                if abs(last.end - start) > LOOK_AHEAD:
                    return route, False
                last = _Stretch(
                    section.circuit, last.end, last.end, section.limit, direction in section.coded
                )
                route.append(last)
            last.end, last.limit = section.end(direction), min(last.limit, section.limit)
            signal = section.signals.get(direction)
            if not section.leads_on(direction) or (signal and self.at_danger(signal)):
                break
        return route, True

    def _highest(self, stretch: _Stretch, following: Code, obstacle: Metres | None) -> Code:
        """The highest code from which the ARS stops a train short of the obstacle."""
        if obstacle == stretch.end:
            return Code.ZERO
        for code in PERMISSIVE:
            if code.speed > stretch.limit:
                continue
            if obstacle is not None and not self._stops_by(code, stretch.end, obstacle):
                continue
            if code is Code.S40 or self._can_slow(stretch, code, following):
                return code
        return Code.ZERO

    def _stops_by(self, code: Code, start: Metres, obstacle: Metres) -> bool:
        return ars_distance(code.speed, 1000 * self._alignment.slope(start, obstacle)) <= abs(
            obstacle - start
        )

    def _can_slow(self, stretch: _Stretch, code: Code, following: Code) -> bool:
        speed, target = code.speed / KMH, (following.speed or WARNING_STOP_SPEED) / KMH
        if target >= speed:
            return True
        deceleration = WARNING_DECELERATION + GRAVITY * min(
            0, self._alignment.slope(stretch.start, stretch.end)
        )
        needed = speed * WARNING_REACTION + (speed**2 - target**2) / (2 * deceleration)
        return needed <= abs(stretch.end - stretch.start)
