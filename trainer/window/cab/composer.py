"""Composing a report from a topic and facts, or repeating a message. Nothing is filled in for the trainee."""

from typing import Any

from trainer.content.language import _
from trainer.scenario.attempt import Attempt
from trainer.window.cab.facts import Row, accepts, read_back_rows, report_rows, topics
from trainer.world.radio import DISPATCHER, Message

READ_BACK = "read_back"


class Composer:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self.topic = Row("topic", _("About"), topics(attempt))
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
        rows = self._facts[topic]
        water = any(row.chosen == "water" for row in rows)
        return [self.topic, *(row for row in rows if row.name != "level" or water)]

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
            self.topic.options = ({READ_BACK: _("Repeat")} if waiting else {}) | topics(self._attempt)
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
        if self.current.name == "track" and character in self.current.options:
            self.current.chosen = character
            return
        order = (*range(self.row, len(rows)), *range(self.row))
        if index := next((i for i in order if rows[i].takes_digits), None):
            self.row = index
            rows[index].type(character)

    def erase(self) -> None:
        self.current.erase()

    def action(self) -> tuple[str, dict[str, Any]] | None:
        facts = {name: value for row in self.rows[1:] for name, value in row.facts().items()}
        if self.topic.chosen == READ_BACK and self.repeating:
            return "read_back", {"message": self.repeating.id, "fields": facts}
        report = {"topic": self.topic.chosen, **facts}
        return ("report", report) if self.topic.chosen and accepts(self._attempt, report) else None

    def preview(self) -> str:
        if (action := self.action()) is None:
            return ""
        (kind, arguments), duty = action, self._attempt.train.duty
        fields = arguments.get("fields", {name: fact for name, fact in arguments.items() if name != "to"})
        return str(
            self._attempt.words(Message(0, 0, duty.number, DISPATCHER, kind, fields, {"route": duty.route}))
        )

    def _rows_for(self, topic: str | None) -> list[Row]:
        if topic == READ_BACK and self.repeating:
            return read_back_rows(self._attempt, self.repeating.fields)
        return report_rows(self._attempt, topic) if topic else []
