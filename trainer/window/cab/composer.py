"""Composing a report from a topic and facts, or repeating a message. Nothing is filled in for the trainee."""

import re
from dataclasses import dataclass, field
from typing import Any

from trainer.content.language import N_
from trainer.scenario.attempt import Attempt
from trainer.world.codes import Code
from trainer.world.radio import DISPATCHER, Facts, Message

MOST_DIGITS, LONGEST_LIST = 4, 30
READ_BACK = "read_back"

TOPICS = {
    "als": N_("ALS code"),
    "signal": N_("Signal"),
    "people": N_("People"),
    "hazard": N_("Track"),
    "fault": N_("Train fault"),
    "stop": N_("Forced stop"),
    "missed_stop": N_("Overrun"),
    "timetable": N_("Timetable"),
    "done": N_("Done"),
}
_DANGERS = {
    "obstacle": N_("obstacle"),
    "smoke": N_("smoke"),
    "water": N_("water"),
    "track_damage": N_("damage"),
}
_FAULTS = {"no_traction": N_("no traction"), "smoke_in_car": N_("smoke in a car")}
_FIGURES = {
    "circuit": N_("Track circuit"),
    "circuits": N_("Track circuits, with commas"),
    "picket": N_("Picket"),
    "speed": N_("Speed, km/h"),
    "track": N_("Track number"),
}


@dataclass
class Row:
    """A choice, some digits, or both. Letters are never typed, so the driving keys stay free."""

    name: str
    label: str
    options: dict[Any, str] = field(default_factory=dict)
    takes_digits: bool = False
    chosen: Any = None
    digits: str = ""

    def step(self, by: int) -> None:
        if values := list(self.options):
            start = values.index(self.chosen) if self.chosen in values else -1 if by > 0 else 0
            self.chosen = values[(start + by) % len(values)]

    def type(self, character: str) -> None:
        listing = self.name == "circuits"
        if (character.isdigit() or listing) and len(self.digits) < (LONGEST_LIST if listing else MOST_DIGITS):
            self.digits += character

    def facts(self) -> Facts:
        if not self.takes_digits:
            return {} if self.chosen is None else {self.name: self.chosen}
        value = f"{self.chosen or ''}{self.digits}" if self.name == "signal" else self.digits
        name = self.chosen if self.name == "place" else self.name
        if name == "circuits":
            return {name: numbers} if (numbers := re.findall(r"\d+", value)) else {}
        return {name: int(value) if name in ("picket", "speed") else value} if value else {}


class Composer:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self.topic = Row("topic", N_("About"), dict(TOPICS))
        self.repeating: Message | None = None
        self.row = 0
        self._facts: dict[Any, list[Row]] = {}
        self.notice_messages()
        if self.repeating:
            self.topic.chosen, self.row = READ_BACK, 1

    @property
    def rows(self) -> list[Row]:
        topic = self.topic.chosen
        if topic not in self._facts:
            self._facts[topic] = self._rows_for(topic)
        return [self.topic, *self._facts[topic]]

    @property
    def current(self) -> Row:
        self.row = min(self.row, len(self.rows) - 1)
        return self.rows[self.row]

    def notice_messages(self) -> None:
        """Offer to repeat the oldest message that is waiting for it."""
        waiting = next((each for each in self._attempt.cab.view.messages if each.wants_read_back), None)
        if waiting is not self.repeating:
            self.repeating = waiting
            self._facts.pop(READ_BACK, None)
            self.topic.options = ({READ_BACK: N_("Repeat")} if waiting else {}) | TOPICS
            self.topic.chosen = self.topic.chosen if self.topic.chosen in self.topic.options else None

    def move(self, by: int) -> None:
        self.row = (self.row + by) % len(self.rows)

    def choose(self, index: int, value: Any) -> None:
        self.row = index
        if value in self.current.options:
            self.current.chosen = value

    def type(self, character: str) -> None:
        """Digits go to the row in hand if it takes them, and else to the next that does."""
        rows = self.rows
        if index := next((i for i in range(self.row, len(rows)) if rows[i].takes_digits), None):
            self.row = index
            rows[index].type(character)

    def erase(self) -> None:
        self.current.digits = self.current.digits[:-1]

    def action(self) -> tuple[str, dict[str, Any]] | None:
        facts = {name: value for row in self.rows[1:] for name, value in row.facts().items()}
        if self.topic.chosen == READ_BACK and self.repeating:
            return "read_back", {"message": self.repeating.id, "fields": facts}
        return ("report", {"topic": self.topic.chosen, **facts}) if self.topic.chosen else None

    def preview(self) -> str:
        if (action := self.action()) is None:
            return ""
        (kind, arguments), duty = action, self._attempt.train.duty
        fields = arguments.get("fields", arguments)
        return str(
            self._attempt.words(Message(0, 0, duty.number, DISPATCHER, kind, fields, {"route": duty.route}))
        )

    def _rows_for(self, topic: str | None) -> list[Row]:
        if topic == READ_BACK and self.repeating:
            return [self._row_for(name) for name in self.repeating.fields]
        places = {"circuit": N_("track circuit"), "picket": N_("picket")}
        place = Row("place", N_("Where"), places, takes_digits=True, chosen="circuit")
        codes = (Code.ABSENT, Code.ZERO, Code.ALTERNATING, Code.S40, Code.S60, Code.S70, Code.S80)
        passed = Row("passed", N_("The train is"), {False: N_("short of it"), True: N_("past it")})
        return {
            "als": [
                Row("indication", N_("The display showed"), {each.value: each.value for each in codes}),
                place,
            ],
            "signal": [self._row_for("signal"), passed],
            "people": [place],
            "hazard": [Row("what", N_("What"), dict(_DANGERS)), place],
            "fault": [Row("what", N_("What"), dict(_FAULTS))],
            "stop": [place],
        }.get(topic or "", [])

    def _row_for(self, fact: str) -> Row:
        if fact != "signal":
            return Row(fact, _FIGURES.get(fact, fact), takes_digits=True)
        letters = sorted({name.rstrip("0123456789") for name in self._attempt.railway.line.signals})
        return Row(
            fact, N_("Signal: letters and number"), {each: each or "—" for each in letters}, takes_digits=True
        )
