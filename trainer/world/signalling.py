"""ALS codes, worked out from what lies ahead (pte-ru:6.11 to 6.13)."""

from __future__ import annotations

from collections.abc import Set
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from trainer.world.aspects import Aspects
from trainer.world.braking_table import ars_distance
from trainer.world.codes import PERMISSIVE, Code
from trainer.world.faults import CODE_FAULTS, WARNED
from trainer.world.interlocking import Interlocking
from trainer.world.track import Line, Section, TrackCircuit
from trainer.world.units import GRAVITY, KMH, Direction, Metres

if TYPE_CHECKING:
    from trainer.world.train import Train

LOOK_AHEAD: Metres = 2000
# Estimates: a warning code must leave room to slow in service braking, after this long to react.
WARNING_REACTION = 3.0
WARNING_DECELERATION = 0.9
WARNING_STOP_SPEED = 20
OPEN_TRACK_ALLOWANCE = 1.5  # pte-ru:13.1


@dataclass(slots=True)
class _Stretch:
    """The part of one circuit that a route runs over."""

    circuit: TrackCircuit
    start: Metres
    end: Metres
    limit: int
    coded: bool
    overlap: bool = False


class _Sent(NamedTuple):
    codes: tuple[Code, Code | None]
    reads: set[TrackCircuit]


class Signalling:
    """Nothing is worked out until a cab asks, and an answer is kept until what it was read from changes."""

    def __init__(self, line: Line, interlocking: Interlocking) -> None:
        self._alignment = line.alignment
        self._interlocking = interlocking
        self._circuits = frozenset(line.circuits.values())
        self.aspects = Aspects(line, interlocking)
        self.version = 0
        # Where something has changed since the cabs last looked.
        self.news: set[TrackCircuit] = set()
        self._sent: dict[tuple[Section, Direction], _Sent] = {}
        self._highest = cache(self._work_out_highest)

    def changed(self, circuits: Set[TrackCircuit] | None = None) -> None:
        """With `circuits`, nothing has changed elsewhere but what the interlocking has noted itself."""
        interlocking = self._interlocking
        interlocking.update()
        touched = self._circuits if circuits is None else interlocking.touched | circuits
        interlocking.touched = set()
        self.aspects.changed(None if circuits is None else touched)
        self._sent = {key: sent for key, sent in self._sent.items() if sent.reads.isdisjoint(touched)}
        self.news |= touched
        self.version += 1

    def reads(self, train: Train) -> set[TrackCircuit]:
        """The circuits on which the code at its cab depends."""
        return self._sending(train.section, train.direction).reads

    def received(self, train: Train) -> tuple[Code, Code | None]:
        """The code and the warning code at a train's leading cab."""
        section, direction = train.section, train.direction
        for each in section.circuit.sections:
            for other in each.trains:
                ahead = other is not train and (other.middle - train.head) * direction > 0
                if ahead and not {"false_clear", "false_code"}.intersection(section.circuit.faults):
                    return Code.ABSENT, None  # the axles ahead shunt the code away
        return self._sending(section, direction).codes

    def _sending(self, section: Section, direction: Direction) -> _Sent:
        key = (section, direction)
        if key not in self._sent:
            reads = {section.circuit}
            self._sent[key] = _Sent(self._transmitted(*self._route(section, direction, reads)), reads)
        return self._sent[key]

    def _transmitted(self, route: list[_Stretch], blocked: bool) -> tuple[Code, Code | None]:
        obstacle = route[-1].end if blocked else None
        code = following = Code.S80
        for index in reversed(range(len(route))):
            stretch, following = route[index], code
            faults = stretch.circuit.faults
            fault = next(filter(None, map(CODE_FAULTS.get, faults)), None) if faults else None
            if fault and (index == 0 or WARNED in faults):
                code = fault
            elif not stretch.coded:
                code = Code.ABSENT
            else:
                code = self._highest(stretch.start, stretch.end, stretch.limit, following, obstacle)
        if not code.permissive:
            return code, None
        if following is Code.ALTERNATING:
            return code, Code.ZERO
        return code, following if following.speed < code.speed else code

    def _route(
        self, first: Section, direction: Direction, reads: set[TrackCircuit]
    ) -> tuple[list[_Stretch], bool]:
        """The free circuits ahead, and whether something ends them. It adds what it looks at to `reads`."""
        start = first.end(-direction)
        behind = first.next(-direction)
        while behind and behind.circuit is first.circuit:
            start, behind = behind.end(-direction), behind.next(-direction)
        route = [self._stretch(first, start, direction)]
        overlap_only = False
        for section in first.onward(direction):
            last = route[-1]
            if section.circuit is not last.circuit:
                reads.add(section.circuit)
                opposed = self._interlocking.opposed(section.circuit, direction)
                if section.circuit.blocked or opposed or (overlap_only and last.overlap):
                    break
                if abs(last.end - start) > LOOK_AHEAD:
                    return route, False
                last = self._stretch(section, last.end, direction)
                last.overlap = overlap_only
                route.append(last)
            last.end, last.limit = section.end(direction), min(last.limit, section.limit)
            signal = section.signals.get(direction)
            if not section.leads_on(direction) or last.circuit.barred:
                break
            if signal:
                reads.update(self.aspects.reads(signal))
            if signal and self.aspects.closed(signal):
                if overlap_only or not self.aspects.admits_to_platform(signal):
                    break
                overlap_only = True
        return route, True

    def _stretch(self, section: Section, start: Metres, direction: Direction) -> _Stretch:
        """Points are coded only for a route that is set over them (isi:III.3)."""
        coded = direction in section.coded
        if coded and section.circuit.has_points:
            lock = self._interlocking.holder(section.circuit)
            coded = lock is not None and lock.route.signal.direction == direction
        return _Stretch(section.circuit, start, start, section.limit, coded)

    def _work_out_highest(
        self, start: Metres, end: Metres, limit: int, following: Code, obstacle: Metres | None
    ) -> Code:
        """The highest code from which the ARS stops a train short of the obstacle."""
        if obstacle == end:
            return Code.ZERO
        for code in PERMISSIVE:
            if code.speed > max(limit, Code.S40.speed):  # a lower limit has only its sign
                continue
            if obstacle is not None and not self._stops_by(code, end, obstacle):
                continue
            if code is Code.S40 or self._can_slow(start, end, code, following):
                return code
        return Code.ZERO

    def _stops_by(self, code: Code, start: Metres, obstacle: Metres) -> bool:
        needed = ars_distance(code.speed, 1000 * self._alignment.slope(start, obstacle))
        return needed * (OPEN_TRACK_ALLOWANCE if self._alignment.in_the_open(start) else 1) <= abs(
            obstacle - start
        )

    def _can_slow(self, start: Metres, end: Metres, code: Code, following: Code) -> bool:
        speed, target = code.speed / KMH, (following.speed or WARNING_STOP_SPEED) / KMH
        if target >= speed:
            return True
        deceleration = WARNING_DECELERATION + GRAVITY * min(0, self._alignment.slope(start, end))
        needed = speed * WARNING_REACTION + (speed**2 - target**2) / (2 * deceleration)
        return needed <= abs(end - start)
