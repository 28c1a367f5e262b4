"""What the dispatcher has said, and what has become of it. The numbered part is the journal of orders."""

from dataclasses import dataclass

from trainer.world.dispatching.forms import CLOSURES, EVERYONE, HELP, WARNINGS
from trainer.world.dispatching.reports import Report
from trainer.world.dispatching.stretches import Stretch
from trainer.world.events import Event
from trainer.world.panel_events import Commanded
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds


@dataclass(eq=False, repr=False)
class Instruction:
    """`facts` are those of its form. `message` is what was said to whoever repeats it."""

    form: str
    facts: Facts
    stretch: Stretch | None
    message: Message
    number: int | None = None
    # The repeat that waits to be confirmed or corrected.
    repeat: Message | None = None
    # When it was confirmed or, for an order, approved; and whether the repeat was wrong.
    passed_at: Seconds | None = None
    misheard: bool = False
    # The report that it has been carried out, or of what was found.
    reply: Message | None = None
    # Withdrawn before its approval, or cancelled by a later order.
    ended_at: Seconds | None = None
    # An order of the shift before.
    inherited: bool = False

    @property
    def time(self) -> Seconds:
        return self.message.time

    @property
    def train(self) -> str | None:
        return self.facts.get("train")

    @property
    def in_force(self) -> bool:
        """An order binds only from its approval (irp:V.5)."""
        said = self.passed_at is not None if self.number else not self.message.lost
        return said and self.ended_at is None

    @property
    def unapproved(self) -> bool:
        return bool(self.number) and self.passed_at is None and self.ended_at is None

    @property
    def found(self) -> str | None:
        return self.reply.fields.get("found") if self.reply else None

    def reaches(self, train: str) -> bool:
        return self.train in (train, EVERYONE)

    def covers(self, stretch: Stretch) -> bool:
        return self.stretch is not None and self.stretch.covers(stretch)

    def meets(self, stretch: Stretch) -> bool:
        return self.stretch is not None and self.stretch.meets(stretch)


class Journal:
    def __init__(self, first_number: int) -> None:
        self.entries: list[Instruction] = []
        self.first_number = first_number
        self._by_form: dict[str, list[Instruction]] = {}

    def add(self, instruction: Instruction) -> None:
        self.entries.append(instruction)
        self._by_form.setdefault(instruction.form, []).append(instruction)

    @property
    def orders(self) -> list[Instruction]:
        return [each for each in self.entries if each.number]

    @property
    def next_number(self) -> int:
        return next((each.number + 1 for each in reversed(self.entries) if each.number), self.first_number)

    @property
    def standing_orders(self) -> list[Instruction]:
        """The closures and warnings in force."""
        return self.given(*CLOSURES, *WARNINGS)

    @property
    def standing_closures(self) -> list[Instruction]:
        return self.given(*CLOSURES)

    def sent(self, *forms: str) -> list[Instruction]:
        found = [each for form in forms for each in self._by_form.get(form, ())]
        return sorted(found, key=lambda each: each.message.id) if len(forms) > 1 else found

    def given(self, *forms: str, since: Seconds = -1e9, **facts: object) -> list[Instruction]:
        """Those in force that have these facts, oldest first."""
        return [
            each
            for each in self.sent(*forms)
            if each.in_force and each.time >= since and facts.items() <= each.facts.items()
        ]

    def state(self, on: str, off: str, run: Stretch) -> Instruction | None:
        """Of two opposite instructions about a run, the first one, if it was the last given."""
        last = next((each for each in reversed(self.given(on, off)) if each.covers(run)), None)
        return last if last and last.form == on else None

    def holds(self, run: Stretch) -> bool:
        """Whether the station before it has been told to let no train onto it."""
        return bool(self.state("hold", "release", run)) or any(
            each.covers(run) for each in self.standing_closures
        )

    def stop_order(self, train: str) -> Instruction | None:
        """The order to stand that it is under."""
        going = ("proceed", "resume", "order_wrong_way", *HELP[:2])
        told = self.given("stop_order", "route_change", *going, train=train)
        return told[-1] if told and told[-1].form in ("stop_order", "route_change") else None

    def errand(self, train: str) -> Instruction | None:
        """Its appointment as an assistance train."""
        told = self.given(*HELP, "assist_cancelled", train=train)
        return told[-1] if told and told[-1].form in HELP else None


@dataclass(frozen=True, slots=True)
class Called(Event):
    """A call has joined the queue."""

    message: Message


@dataclass(frozen=True, slots=True)
class Taken(Event):
    """The dispatcher has heard it."""

    report: Report


@dataclass(frozen=True, slots=True)
class Sent(Event):
    instruction: Instruction


@dataclass(frozen=True, slots=True)
class HeardBack(Event):
    instruction: Instruction


@dataclass(frozen=True, slots=True)
class Settled(Event):
    """`how` is confirm, approve, correct or void. `repeat` is what was waiting for it."""

    instruction: Instruction
    how: str
    repeat: Message | None


@dataclass(frozen=True, slots=True)
class Worked(Event):
    """A command that the dispatcher gave at the panel, and not one of the automatic turnbacks'."""

    command: Commanded


@dataclass(frozen=True, slots=True)
class BlockSwitched(Event):
    stretch: Stretch
    on: bool
