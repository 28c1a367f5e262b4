"""Moves other than the ordinary run: shunts, the wrong direction, special entries and trailed points."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING, Any, Literal

from trainer.staff.driver.memory.part import Part
from trainer.world.codes import Code
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Message
from trainer.world.units import Metres

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory


class Moves(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        # The instruction to get ready for the wrong direction, and then the authority itself.
        self.to_return: Message | None = None
        self.authority: Message | None = None
        # Told to face the right way again, once that trip is over.
        self.resumes = False
        self.doubtful = False
        self.run_through: str | None = None
        self.partly_occupied: str | None = None
        self.called_in = self.waved_on = False
        self.indication: str | None = None
        self.trailed: Literal["held", "inspected", "secured", "ready"] | None = None
        self.held_at_points = self.to_yard = False
        # The last thing done of each kind, and how far the train had travelled then.
        self.done_at: dict[str, Metres] = {}
        self.called_signal: str | None = None
        self.leaving_siding = False
        self._queried = False
        self._direction = self._view.direction

    @property
    def shunting(self) -> bool:
        view, station = self._view, self._view.station if self._view.duty.turns_back else None
        at_the_end = station is not None and station.last and self._memory.visit.arrived_at is not None
        return bool(self.indication) or view.track not in MAIN_TRACKS or at_the_end

    def ends_at(self, station: str) -> bool:
        """Whether the trip in the wrong direction does."""
        fields = self.authority.fields if self.authority else {}
        return "failed" not in fields and station == fields.get("from", fields.get("station"))

    def done_within(self, act: str, metres: Metres) -> bool:
        return self._view.travelled - self.done_at.get(act, -inf) <= metres

    def heard(self, message: Message) -> None:
        kind, fields = message.kind, message.fields
        if kind in ("prepare_return", "prepare_permit"):
            self.to_return = message
        elif (
            kind in ("copy_wrong_way", "permit_wrong_way", "copy_two_way")
            and fields["train"] == self._view.duty.number
        ):
            self.authority = message
        elif kind == "run_through":
            self.run_through = fields["at_station"]
        elif kind == "partly_occupied":
            self.partly_occupied = fields["at_station"]
        elif kind == "shunt_to":
            self.indication = message.about["indication"]
            self.to_yard = self.indication == "Д"
        elif kind == "blade_secured":
            self.trailed = "secured"

    def agreed(self, message: Message) -> None:
        if message.kind == "order_wrong_way":
            self.authority = message
        elif message.kind == "resume":
            self.to_return, self.authority, self.resumes = None, None, self._view.wrong_way
        elif message.kind == "order_clear_points":
            self.trailed = None
        elif message.kind == "proceed":
            self.held_at_points = False

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        view = self._view
        if name == "horn":
            self.done_at[arguments["pattern"]] = view.travelled
        elif name == "call_out" and arguments["what"].startswith("points"):
            self.done_at[arguments["what"]] = view.travelled
        elif name == "call_out" and (signal := view.next_signal):
            self.called_signal = f"{signal['name']} {arguments['what']}"
        elif name == "report" and arguments["topic"] == "ready" and self.trailed == "secured":
            self.trailed = "ready"

    def observe(self) -> None:
        view, memory = self._view, self._memory
        if view.direction != self._direction:
            self._direction, self.done_at, self.resumes = view.direction, {}, False
            self.leaving_siding = view.duty.turns_back and view.track not in MAIN_TRACKS
        if view.track in MAIN_TRACKS:
            self.leaving_siding = False
        else:
            self.indication = None
        loss = memory.codes.loss
        if loss and loss.at_platform and memory.visit.name == self.run_through:
            self.run_through = None
        if not view.wrong_way and (memory.signals.beyond_one or (loss and loss.code is Code.ABSENT)):
            self.doubtful = True
        waved = any(each["staff"] == "officer" and each["signal"] == "come_on" for each in memory.line.staff)
        self.waved_on = waved
        self.called_in = waved or (self.called_in and not view.berthed)
        if self.indication:
            self._check_route()
        self._watch_points()

    def _check_route(self) -> None:
        if self.route_is_wrong and not self._queried and (signal := self._view.next_signal):
            self._queried = True
            self._notes.add("signal_fault", signal=signal["name"], what="wrong_route")

    @property
    def route_is_wrong(self) -> bool:
        signal = self._view.next_signal if self.indication else None
        return signal is not None and signal["indicator"] not in (None, "", self.indication)

    def _watch_points(self) -> None:
        view = self._view
        if view.on_trailed_points and self.trailed is None:
            self.trailed, self.held_at_points = "held", False
            for note in [each for each in self._notes.untold if each.facts.get("what") == "points_wrong"]:
                self._notes.drop(note)
            self._notes.add("hazard", after_stopping=True, what="points_trailed", picket=view.picket)
        elif view.wrong_points is not None and not self.held_at_points and not self.trailed:
            self.held_at_points = True
            self._notes.add("hazard", after_stopping=True, what="points_wrong", picket=view.picket)
        if self.trailed == "held" and view.place == "points":
            self.trailed = "inspected"
