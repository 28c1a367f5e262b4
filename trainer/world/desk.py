"""A seat that works by radio and the line diagram: the dispatcher's, or a station officer's."""

from typing import Any, NamedTuple

from trainer.content.names import match
from trainer.world.cab_signals import blocks
from trainer.world.contacts import nearest
from trainer.world.hazards import Worker
from trainer.world.panel import Panel
from trainer.world.radio import Facts, Message
from trainer.world.railway import Railway
from trainer.world.units import Metres, Seconds

# An estimate: how far beyond a train the diagram must be clear for it to be sent on.
CLEAR_AHEAD: Metres = 400
# A train further off than this is not sent to help.
HELP_WITHIN: Metres = 4000


class TrainOnDiagram(NamedTuple):
    route: str
    track: str
    wrong_way: bool
    station: str | None
    next_station: str | None
    to_mark: Metres | None
    standing: bool
    train_ahead: bool
    # The first semi-automatic signal ahead, if it is near and closed.
    red_signal: str | None
    stop_code: bool
    doors_open: bool
    passengers: bool
    coupled: bool
    turns_back: bool
    station_behind: str | None
    driver_at: str | None


class Desk:
    def __init__(self, railway: Railway, post: str) -> None:
        self._railway = railway
        self._post = post
        self.panel = Panel(railway, post)
        self.messages: list[Message] = railway.inboxes[post]

    @property
    def time(self) -> Seconds:
        return self._railway.time

    @property
    def trains(self) -> list[str]:
        return list(self._railway.trains)

    @property
    def standing_trains(self) -> list[str]:
        return [number for number, train in self._railway.trains.items() if train.standing]

    def look_at(self, number: str) -> TrainOnDiagram:
        train, aspects = self._railway.trains[number], self._railway.signalling.aspects
        signal = train.section.signals.get(train.direction)
        following = next(iter(train.platforms_ahead), None)
        platform = train.platform or following
        every = self._railway.line.platforms.get((train.section.track, train.direction), ())
        behind = [each for each in every if each is not train.platform and each.past_mark(train.head) > 0]
        return TrainOnDiagram(
            route=train.duty.route,
            track=train.section.track,
            wrong_way=train.wrong_way,
            station=train.platform.station.name if train.platform else None,
            next_station=following.station.name if following else None,
            to_mark=-train.past_mark(platform) if platform else None,
            standing=train.standing,
            train_ahead=nearest(train, train.direction, CLEAR_AHEAD) is not None,
            red_signal=signal.name if signal and signal.semi_automatic and aspects.closed(signal) else None,
            stop_code=not train.code.permissive,
            doors_open=not train.doors.shut,
            passengers=train.carries_passengers,
            coupled=train.partner is not None,
            turns_back=train.duty.turns_back,
            station_behind=behind[-1].station.name if behind else None,
            driver_at=train.driver_at,
        )

    def next_train(self, number: str, ahead: bool) -> str | None:
        train = self._railway.trains[number]
        other = nearest(train, train.direction if ahead else -train.direction, HELP_WITHIN)
        return other.train.number if other else None

    def bound_for_same_tunnel(self, number: str) -> list[str]:
        """Other trains between the same two stations on either track, or about to leave for there."""
        ours = self.panel.both_tracks(number)
        return [each for each in self.trains if each != number and self.panel.both_tracks(each) == ours]

    def beyond(self, number: str, signal_name: str) -> Metres | None:
        """How far the train's cab is past the named signal, which must face it and be near."""
        train, signals = self._railway.trains[number], self._railway.line.signals
        signal = signals.get(match(signal_name, signals) or "")
        if signal is None or signal.direction != train.direction:
            return None
        past = (train.head - signal.at) * train.direction
        return past if abs(past) < CLEAR_AHEAD else None

    def block_occupied(self, number: str, signal_name: str) -> bool:
        """Whether another train is really in the block that this train would enter at that signal."""
        train, signal = self._railway.trains[number], self._railway.line.signals[signal_name]
        first = train.section.holding(signal.at + train.direction, train.direction)
        sections = next(blocks(first, train.direction)).sections
        return any(each not in train.formation for section in sections for each in section.trains)

    def took_call_on(self, number: str, signal_name: str) -> bool:
        """As the station's journal has it (irp:II.8)."""
        passed = self._railway.lookouts[number].last_passed
        return passed is not None and passed.signal.name == signal_name and passed.aspect.call_on

    def partner(self, number: str) -> str | None:
        other = self._railway.trains[number].partner
        return other.number if other else None

    def short_of_brakes(self, number: str) -> bool:
        """As its driver has reported."""
        return "most_brakes" in self._railway.lookouts[number].faults

    def steepest_descent(self, number: str) -> float:
        return self._railway.lookouts[number].steepest_descent

    def mend_points(self, number: str) -> None:
        """What the track staff do at the points that this train has trailed, or is standing at."""
        train = self._railway.trains[number]
        if points := train.trailed_points or self._railway.lookouts[number].wrong_points:
            points.trailed, train.trailed_points = False, None
            points.faults[:] = [fault for fault in points.faults if fault != "points_wrong"]
            self._railway.changed()

    def answers(self, number: str) -> bool:
        """A radio check."""
        return self._railway.in_touch(self._railway.trains[number])

    def say(self, train: str, kind: str, fields: Facts, **details: Any) -> Message:
        return self._railway.say(self._post, train, kind, fields, **details)

    def show_disc(self, number: str, signal: str) -> Worker | None:
        """Step out where that train's driver will see it: by the cab, or at the near end of the platform."""
        train = self._railway.trains[number]
        platform = train.platform or next(iter(train.platforms_ahead), None)
        if platform is None:
            return None
        at = platform.end if train.platform else platform.start
        return self._railway.add_worker("officer", train.section.holding(at, train.direction), at, signal)

    def put_disc_away(self, worker: Worker) -> None:
        self._railway.remove_worker(worker)
