"""What is said over the radio and the intercom, or handed over on paper."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from trainer.content.names import fold
from trainer.content.text import Text
from trainer.world.units import Seconds

DISPATCHER = "dispatcher"
STATION = "station"
# Whoever is in charge of the work on a closed track.
SUPERVISOR = "supervisor"
# The kinds of message that are handed over on paper.
PAPERS = (
    *("copy_to_pass", "copy_wrong_way", "copy_two_way"),
    *("permit_wrong_way", "written_warning", "signal_warning"),
    *("copy_closed_track", "copy_works_wrong_way"),
)

Facts = dict[str, Any]


@dataclass(eq=False, slots=True)
class Message:
    """`sender` and `to` are a post or a train number. `fields` are the facts; a read-back repeats them."""

    id: int
    time: Seconds
    sender: str
    to: str
    kind: str
    fields: Facts
    about: Facts = field(default_factory=dict)
    needs_read_back: bool = False
    # The message that a read-back answers, or that a correction says again.
    original: "Message | None" = None
    answered: bool = False
    # It was said, but nobody heard it.
    lost: bool = False
    # What the listener took the facts to be, over a bad line.
    heard_as: Facts | None = None
    # The names of the line's stations, in both languages.
    titles: Mapping[str, Text] = field(default_factory=dict, repr=False)

    @property
    def wants_read_back(self) -> bool:
        return self.needs_read_back and not self.answered

    @property
    def repeats_rightly(self) -> bool:
        return self.original is not None and same_facts(self.original.fields, self.fields)


def same_facts(said: Facts, repeated: Facts) -> bool:
    return all(name in repeated and _plain(repeated[name]) == _plain(value) for name, value in said.items())


def _plain(value: Any) -> set[str]:
    """20, 20.0 and "20" are the same fact, and a list may be repeated in any order."""
    items = value if isinstance(value, list | tuple) else str(value).replace(",", " ").split()
    return {fold(item).removesuffix(".0") for item in items}


def wording(message: Message, phrases: Mapping[str, Text]) -> Text:
    """The message's phrase. `{facts}` in it becomes each fact that was given, in its own phrase."""
    named = message.fields | message.about

    def word(name: str, value: Any) -> Text:
        if name in ("station", "at_station", "from", "bound_for", "toward", "held_at"):
            value = message.titles.get(str(value), value)
        return phrases.get(f"fact.{name}.{value}") or phrases.get(f"fact.{name}", phrases["fact"]).format(
            value=value
        )

    facts = [word(name, value) for name, value in message.fields.items() if name != "topic"]
    key = f"report.{named['topic']}" if message.kind == "report" else message.kind
    phrase = phrases[key].format(**(named | {"facts": facts}))
    return Text.made(lambda: str(phrase).replace(": .", "."))
