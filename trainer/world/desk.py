"""A seat that works by radio and the line diagram: the dispatcher's, or a station officer's."""

from itertools import takewhile
from typing import Any, NamedTuple

from trainer.content.names import match
from trainer.world.radio import Facts, Message
from trainer.world.railway import Railway
from trainer.world.units import Metres, Seconds

# An estimate: how far beyond a train the diagram must be clear for it to be sent on.
CLEAR_AHEAD: Metres = 400


class TrainOnDiagram(NamedTuple):
    track: str
    station: str | None
    standing: bool
    train_ahead: bool
    red_signal: bool
    stop_code: bool


class Desk:
    def __init__(self, railway: Railway, post: str) -> None:
        self._railway = railway
        self._post = post
        self.messages: list[Message] = railway.inboxes[post]

    @property
    def time(self) -> Seconds:
        return self._railway.time

    def look_at(self, number: str) -> TrainOnDiagram:
        train = self._railway.trains[number]
        direction = train.direction
        ahead = takewhile(
            lambda section: (section.end(-direction) - train.head) * direction < CLEAR_AHEAD,
            train.section.onward(direction),
        )
        others = (other for section in ahead for other in section.trains)
        signal = train.section.signals.get(direction)
        return TrainOnDiagram(
            track=train.section.track,
            station=train.platform.station.name if train.platform else None,
            standing=train.standing,
            train_ahead=any((other.head - train.head) * direction > 0 for other in others),
            red_signal=signal is not None and self._railway.signalling.at_danger(signal),
            stop_code=not train.code.permissive,
        )

    def is_past(self, number: str, signal_name: str) -> bool:
        """Whether the train has its cab just beyond the named signal."""
        train, signals = self._railway.trains[number], self._railway.line.signals
        signal = signals.get(match(signal_name, signals) or "")
        if signal is None or signal.direction != train.direction:
            return False
        return 0 < (train.head - signal.at) * train.direction < CLEAR_AHEAD

    def say(self, train: str, kind: str, fields: Facts, **details: Any) -> None:
        self._railway.say(self._post, train, kind, fields, **details)
