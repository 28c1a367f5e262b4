"""The lines of a form for whatever an action still lacks. Nothing is filled in for the trainee."""

from typing import Any

from trainer.content.language import N_, _
from trainer.content.text import time_of_day
from trainer.window.desk.form import Field
from trainer.world.radio import Facts, Message
from trainer.world.station import actions
from trainer.world.station.phrasing import Phrasing
from trainer.world.station.post import Post

_LABELS = {
    "order": N_("Order No."),
    "train": N_("Train No."),
    "trains": N_("Trains"),
    "failed": N_("Failed train"),
    "signal": N_("Signal"),
    "signals": N_("Signal"),
    "points": N_("Points"),
    "track": N_("Track"),
    "device": N_("Device"),
    "what": N_("What is wrong"),
    "station": N_("As far as"),
    "toward": N_("Tunnel toward"),
    "held_at": N_("Opposing train at"),
    "speed": N_("Speed, km/h"),
    "counter": N_("Counter"),
    "button": N_("Button"),
    "by": N_("Authority"),
    "from_picket": N_("From picket"),
    "to_picket": N_("To picket"),
    "at": N_("Chainage, m"),
    "from_metre": N_("From chainage, m"),
    "to_metre": N_("To chainage, m"),
    "cars": N_("Cars in a train"),
    "which": N_("Which signal"),
    "message": N_("Instruction"),
}
_DIGITS = {
    **dict.fromkeys(("order", "counter", "from_picket", "to_picket"), 4),
    **dict.fromkeys(("at", "from_metre", "to_metre"), 6),
    "speed": 2,
    "cars": 1,
}
# These are never asked for: the button says them, or they are left as they are.
_SETTLED = ("to", "using", "toward")
_REPORTED = ("lights", "unprotect", "slow_boards", "light_signal")


class Blanks:
    def __init__(self, post: Post, words: Phrasing, clock_at_start: float) -> None:
        self._post, self._words, self._clock = post, words, clock_at_start

    def for_action(self, action: str, given: Facts) -> list[Field]:
        kind = given[actions.KINDS[action][0]] if action in actions.KINDS else None
        names = actions.arguments_of(action, kind)
        left = (each for each in names if each.rstrip("?") not in (*given, *_SETTLED))
        return [self._field(each.rstrip("?"), action, each.endswith("?")) for each in left]

    def for_repeat(self, message: Message) -> list[Field]:
        return [self._field(name, "read_back") for name in message.fields if name in _LABELS]

    def _field(self, name: str, action: str, optional: bool = False) -> Field:
        label, digits = _(_LABELS[name]), _DIGITS.get(name, 0)
        options = {} if digits else self._options(name, action)
        return Field(name, label, options, digits, many=name in ("signals", "trains"), optional=optional)

    def _options(self, name: str, action: str) -> dict[Any, str]:
        post = self._post
        if name == "message":
            done = {each.original for each in post.spoken("report.done")}
            tasks = (each for each in post.told(*(f"do.{it}" for it in _REPORTED)) if each not in done)
            named = ((it, self._words.value("task", it.kind.rpartition(".")[2])) for it in tasks)
            return {it.id: f"{time_of_day(self._clock + it.time)} {words}" for it, words in named}
        if name in ("train", "trains", "failed"):
            near = sorted(post.railway.trains.values(), key=lambda it: abs(it.middle - post.territory.centre))
            return {number: number for number in sorted(each.number for each in near[:12])}
        known = actions.CHOICES.get(name) or post.known("signal" if name == "signals" else name, action)
        return {each: str(self._words.value(name, each)) for each in known or ("time", "first", "second")}
