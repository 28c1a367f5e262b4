"""The rows of the radio form: how each topic is named, and how each fact is entered."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from trainer.content.language import N_, _
from trainer.scenario.attempt import Attempt
from trainer.window.cab.operations import FAULTS, plain
from trainer.world import actions
from trainer.world.codes import Code
from trainer.world.radio import DISPATCHER, STATION, Facts

MOST_DIGITS, LONGEST_LIST = 4, 8

_TOPICS = {
    "als": N_("ALS code"),
    "signal": N_("Signal"),
    "people": N_("People"),
    "hazard": N_("Track"),
    "fault": N_("Train fault"),
    "stop": N_("Forced stop"),
    "missed_stop": N_("Overrun"),
    "timetable": N_("Timetable"),
    "done": N_("Done"),
    "power": N_("Contact rail"),
    "paper": N_("Copy of an order"),
    "assistance": N_("Need assistance"),
    "no_driver": N_("No driver"),
    "ready": N_("Ready"),
    "withdrawal": N_("Take off the line"),
    "block": N_("Automatic block"),
    "signal_fault": N_("Signal fault"),
    "false_code": N_("False code"),
    "no_boards": N_("No boards"),
    "slow_running": N_("Running slowly"),
    "at_site": N_("At the site"),
    "work_done": N_("Work finished"),
}
LABELS = {
    "indication": N_("The display showed"),
    "what": N_("What"),
    "passed": N_("The train is"),
    "aboard": N_("The people are"),
    "signal": N_("Signal: letters and number"),
    "signals": N_("Signals, with commas"),
    "circuit": N_("Track circuit"),
    "circuits": N_("Track circuits, with commas"),
    "picket": N_("Picket"),
    "speed": N_("Speed, km/h"),
    "track": N_("Track number"),
    "failed": N_("Number of the failed train"),
    "station": N_("As far as the station"),
    "at_station": N_("Station"),
    "from": N_("From the station"),
    "from_picket": N_("From picket"),
    "to_picket": N_("To picket, inclusive"),
    "level": N_("Water level"),
}
_LISTS = ("signals", "circuits")
_NUMBERS = ("picket", "from_picket", "to_picket", "speed")
_CODES = (Code.ABSENT, Code.ZERO, Code.ALTERNATING, Code.S40, Code.S60, Code.S70, Code.S80)


def _signal_letters(attempt: Attempt) -> dict[Any, str]:
    letters = sorted({name.rstrip("0123456789") for name in attempt.railway.line.signals})
    return {each: each or "—" for each in letters}


def _stations(attempt: Attempt) -> dict[Any, str]:
    return {each.name: str(each.title) for each in attempt.lesson.map.spec.stations}


# Facts that are chosen from all there are. Any other is chosen from its phrases, or else typed.
_CHOICES: dict[str, Callable[[Attempt], dict[Any, str]]] = {
    "indication": lambda _attempt: {each.value: each.value for each in _CODES},
    "passed": lambda _attempt: {False: _("short of it"), True: _("past it")},
    **dict.fromkeys(("station", "at_station", "from"), _stations),
    "track": lambda attempt: {name: name for name in attempt.lesson.map.spec.extents()},
    "signal": _signal_letters,
    "signals": _signal_letters,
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
    # The items of a list that a comma has closed.
    listed: list[str] = field(default_factory=list)

    @property
    def typed(self) -> str:
        return ", ".join([*self.listed, self._item])

    @property
    def _item(self) -> str:
        return self.digits if self.name == "place" else f"{self.chosen or ''}{self.digits}"

    def step(self, by: int) -> None:
        if values := list(self.options):
            start = values.index(self.chosen) if self.chosen in values else -1 if by > 0 else 0
            self.chosen = values[(start + by) % len(values)]

    def type(self, character: str) -> None:
        if character.isdigit():
            self.digits = (self.digits + character)[:MOST_DIGITS]
        elif self.name in _LISTS and self._complete and len(self.listed) < LONGEST_LIST:
            self.listed.append(self._item)
            self.digits = ""

    def erase(self) -> None:
        if self.digits:
            self.digits = self.digits[:-1]
        elif self.listed:
            self.listed.pop()

    @property
    def _complete(self) -> bool:
        """Some signals are named by letters alone."""
        return bool(self.digits) or (self._item[-1:].isalpha() and self._item not in self.listed)

    def facts(self) -> Facts:
        if not self.takes_digits:
            return {} if self.chosen is None else {self.name: self.chosen}
        name = self.chosen if self.name == "place" else self.name
        if name in _LISTS:
            items = self.listed + [self._item] * self._complete
            return {name: items} if items else {}
        if not self._complete:
            return {}
        return {name: int(self._item) if name in _NUMBERS else self._item}


def topics(attempt: Attempt) -> dict[Any, str]:
    return {name: _(_TOPICS.get(name, plain(name))) for name in attempt.cab.topics}


def report_rows(attempt: Attempt, topic: str) -> list[Row]:
    """A row for each fact that the topic takes."""
    names = [name for name in attempt.cab.topics[topic].model_fields if name not in ("topic", "to")]
    rows = []
    for name in names:
        if name == "circuit" and "picket" in names:
            places = {"circuit": _("track circuit"), "picket": _("picket")}
            usual = "picket" if attempt.lesson.hauled else "circuit"
            rows.append(Row("place", _("Where"), places, takes_digits=True, chosen=usual))
        elif name != "picket" or "circuit" not in names:
            row = _row(attempt, name)
            row.options = {
                value: label
                for value, label in row.options.items()
                if row.takes_digits or accepts(attempt, {"topic": topic, name: value})
            }
            rows.append(row)
    posts = {DISPATCHER: _("Dispatcher"), STATION: _("Station")}
    if attempt.cab.post == STATION:  # on a railway the station officer answers every call
        del posts[DISPATCHER]
    return [*rows, Row("to", _("To"), posts, chosen=attempt.cab.post)]


def read_back_rows(attempt: Attempt, fields: Facts) -> list[Row]:
    rows = [_row(attempt, name) for name in fields]
    for row, said in zip(rows, fields.values(), strict=True):
        items = said if row.name in _LISTS and isinstance(said, list) else [said]
        if not row.options and not all(str(each).isdigit() for each in items):
            # It cannot be typed and no choice is known for it, yet it must be possible to repeat it.
            whole = ", ".join(map(str, items))
            row.options, row.takes_digits = {whole: plain(whole)}, False
    return rows


def accepts(attempt: Attempt, report: Facts) -> bool:
    try:
        attempt.cab.parse("report", report)
    except actions.ActionError:
        return False
    return True


def _row(attempt: Attempt, name: str) -> Row:
    prefix = f"fact.{name}."
    phrased = {
        {"True": True, "False": False}.get(value := key.removeprefix(prefix), value): str(phrase)
        for key, phrase in attempt.lesson.phrases.items()
        if key.startswith(prefix)
    }
    phrased |= {fault: _(label) for fault, label in FAULTS.items() if fault in phrased}
    options = _CHOICES[name](attempt) if name in _CHOICES else phrased
    typed = not options or _CHOICES.get(name) is _signal_letters
    return Row(name, _(LABELS.get(name, plain(name))), options, typed)
