"""What a station's own officer has told and signalled."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory
    from trainer.staff.driver.memory.visits import Visit

_STOPS = ("officer.tell.stop", "officer.tell.route_change", "officer.tell.points_change")


class Officer(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        # The officer has signalled «open the doors» (isi:V.6).
        self.reopen = False
        # The stations and tracks where a train leaves on the officer's signal (irp:III.2.16).
        self._signalled_at: set[tuple[str, str]] = set()
        self._released: Visit | None = None

    @property
    def awaited(self) -> bool:
        visit = self._memory.visit
        return (visit.name, self._view.track) in self._signalled_at and visit is not self._released

    def heard(self, message: Message) -> None:
        if message.kind == "await_signal":
            self._signalled_at.add((message.fields["at_station"], message.fields["track"]))
        elif message.kind in _STOPS:
            self._memory.orders.told_to_stop = True
        elif message.kind == "officer.tell.people":
            self._memory.line.warned_of_people = True

    def agreed(self, message: Message) -> None:
        if message.kind in ("officer.tell.proceed", "officer.tell.shunt"):
            self._memory.orders.told_to_stop = False
        if message.kind == "officer.tell.shunt":
            self._memory.signals.permit(message.fields["signals"])

    def observe(self) -> None:
        view, memory = self._view, self._memory
        self.reopen = self.reopen and view.doors != "open"
        for signal in (each["signal"] for each in memory.line.staff if each["staff"] == "officer"):
            moves, visit = memory.moves, memory.visit
            if signal == "ready" and visit.opened and (view.doors == "closed" or not view.passengers):
                self._released = visit
            elif signal == "open_doors":
                self.reopen, self._released = view.doors == "closed", None
            elif signal == "stop":
                moves.run_through = None
            elif signal == "come_on" and visit.arrived_at is None and not view.standing:
                called_in = view.wrong_way or moves.partly_occupied or moves.shunting or memory.help.role
                moves.run_through = moves.run_through if called_in else visit.name  # irp:III.2.18
