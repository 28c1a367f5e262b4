"""Calls at stations."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message
from trainer.world.units import Metres, Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

NEAR_MARK: Metres = 3
TO_GET_AWAY: Seconds = 2


@dataclass
class Visit:
    """A call at one station. A coupled train may make two there, one for each half."""

    name: str | None
    for_second_train: bool = False
    arrived_at: Seconds | None = None
    opened: bool = False
    doors_worked: bool = False
    announced_at: Seconds | None = None
    asked: bool = False
    may_leave: bool = False
    left: bool = False
    late: bool = False
    noted_delay: bool = False


class Visits(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.current = Visit(None)
        self._left_late = False
        self._entered = False

    def agreed(self, message: Message) -> None:
        if message.kind == "permission_to_leave" and message.about["station"] == self.current.name:
            self.current.may_leave = True

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        visit = self.current
        if name == "open_doors":
            visit.doors_worked = True
        elif name == "announce" and arguments["text"] == "doors" and self._view.doors == "open":
            visit.announced_at = self._view.time
        elif name == "report" and arguments["topic"] == "als" and visit.arrived_at is not None:
            visit.asked = visit.asked or "circuit" in arguments or "picket" in arguments
        self.observe()

    def observe(self) -> None:
        view, station, visit = self._view, self._view.station, self.current
        name, for_second = (station.name, station.for_second_train) if station else (None, False)
        if (name, for_second) != (visit.name, visit.for_second_train):
            meant_to = self._memory.help.second or visit.name == self._memory.moves.run_through
            if self._entered and visit.arrived_at is None and not meant_to:
                self._notes.add("missed_stop")
            self._left_late = visit.late
            visit = self.current = Visit(name, for_second)
            visit.may_leave = not self._memory.owes("leave-on-stop-code")
        self._entered = station is not None and station.reached
        if station is None or not station.reached:
            return
        berthed, second = view.berthed, self._memory.help.second
        serving = berthed and station.side in view.open_sides
        visit.opened = visit.opened or serving
        there = berthed if second else station.distance <= NEAR_MARK or serving
        if visit.arrived_at is None and view.standing and there:
            visit.arrived_at = view.time
            if station.distance < -self._figures.mark_tolerance and not second:
                self._notes.add("missed_stop")
        if visit.arrived_at is not None:
            visit.left = not berthed and (visit.left or not view.standing)
        if station.departure is not None and view.standing and self._memory.owes("timetable-report"):
            self._watch_the_clock(visit, view.time - station.departure - self._figures.timetable_deviation)

    def _watch_the_clock(self, visit: Visit, over: Seconds) -> None:
        """One report serves for as long as the train stays plainly late; near the limit it is made again."""
        if over >= -TO_GET_AWAY and not (visit.noted_delay or self._left_late):
            visit.noted_delay = True
            self._notes.add("timetable")
        # A train that set off in time, and was stopped again before it was out, left on time.
        stopped_again = visit.arrived_at is not None and (self._memory.stood_since or 0) > visit.arrived_at
        visit.late = over >= 0 and not stopped_again
