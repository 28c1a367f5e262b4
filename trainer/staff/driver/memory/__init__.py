"""What a driver remembers of all that the seat has seen and done."""

from collections.abc import Container
from dataclasses import replace
from math import inf
from typing import Any

from trainer.books.profile import Figures
from trainer.staff.driver.memory.assistance import Assistance
from trainer.staff.driver.memory.codes import Codes
from trainer.staff.driver.memory.failures import Failures
from trainer.staff.driver.memory.limits import Limits
from trainer.staff.driver.memory.line import Line
from trainer.staff.driver.memory.moves import Moves
from trainer.staff.driver.memory.notes import Notes
from trainer.staff.driver.memory.officer import Officer
from trainer.staff.driver.memory.orders import Orders
from trainer.staff.driver.memory.part import Part
from trainer.staff.driver.memory.signals import Signals
from trainer.staff.driver.memory.stands import Stands
from trainer.staff.driver.memory.visits import Visit, Visits
from trainer.world.cab_view import CabView
from trainer.world.radio import DISPATCHER, same_facts
from trainer.world.units import Seconds, elapsed


class Memory:
    def __init__(self, view: CabView, figures: Figures, duties: Container[str]) -> None:
        self.view, self.figures = view, figures
        # Whether the profile words a duty of that id.
        self.owes = duties.__contains__
        self.stood_since: Seconds | None = 0.0
        self.last_done: dict[str, Seconds] = {}
        # Something was said on the radio, and nobody answered.
        self.unheard = False
        self.heard_at: Seconds = -inf
        self.notes = Notes(view)
        self.orders = Orders(self)
        self.help = Assistance(self)
        self.signals = Signals(self)
        self._visits = Visits(self)
        self.codes = Codes(self)
        self.line = Line(self)
        self.failures = Failures(self)
        self.limits = Limits(self)
        self.moves = Moves(self)
        self.stands = Stands(self)
        self.officer = Officer(self)
        self._parts: tuple[Part, ...] = (
            *(self.orders, self.help, self.signals, self._visits, self.failures, self.codes),
            *(self.line, self.limits, self.moves, self.officer),
        )
        if any(map(self.owes, Stands.DUTIES)):
            self._parts += (self.stands,)
        self._heard = 0
        self.observe()
        self.visit.opened = self.visit.arrived_at is not None

    @property
    def visit(self) -> Visit:
        return self._visits.current

    def since(self, then: Seconds) -> Seconds:
        return elapsed(then, self.view.time)

    @property
    def stood_for(self) -> Seconds:
        return 0.0 if self.stood_since is None else self.since(self.stood_since)

    def observe(self) -> None:
        view = self.view
        if not view.standing:
            self.stood_since = None
        elif self.stood_since is None:
            self.stood_since = view.time
        for message in view.messages[self._heard :]:
            self.heard_at = view.time
            for part in self._parts:
                part.heard(message)
                if message.original and "as_repeated" in message.about:
                    # The dispatcher has passed the repeat, so that is what the driver goes by.
                    part.agreed(replace(message.original, fields=message.about["as_repeated"]))
        self._heard = len(view.messages)
        for part in self._parts:
            part.observe()

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        self.last_done[name] = self.view.time
        if name in ("call", "report", "read_back") and not self.view.in_touch:
            self.unheard = True
            return
        if name == "report" and arguments.get("to", DISPATCHER) == DISPATCHER:
            self.notes.told(arguments)
        elif name == "read_back":
            heard = next(message for message in self.view.messages if message.id == arguments["message"])
            binds = "awaits_approval" not in (heard.original or heard).about  # irp:V.5
            for part in self._parts if binds and same_facts(heard.fields, arguments["fields"]) else ():
                part.agreed(heard.original or heard)
        for part in self._parts:
            part.did(name, arguments)
