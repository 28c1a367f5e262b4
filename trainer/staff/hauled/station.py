"""The station officer of a railway, who directs its trains (pte-rail:16.8, 16.16, 16.18)."""

from typing import Any

from trainer.books.profile import Profile
from trainer.staff.dispatcher.job import Job
from trainer.staff.dispatcher.signals import Signals
from trainer.staff.hauled.control import HauledControl
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds

# From the paper, or the call-on signal, to the word to leave.
LAST_LOOK: Seconds = 25


class RailwayDesk(Desk):
    """The railway's books do not ask a driver to repeat an order, so none waits for that."""

    unrepeated: tuple[Message, ...] = ()

    def say(self, train: str, kind: str, fields: Facts, **details: Any) -> Message:
        is_order = details.pop("needs_read_back", False)
        message = super().say(train, kind, fields, **details)
        self.unrepeated += (message,) * is_order
        return message


class Clerk(StationOfficer):
    """Writes papers out and hands them over. The radio is the officer's, and the discs are the metro's."""

    def answer(self, message: Message) -> None:
        pass

    def _signal_to(self, train: str) -> None:
        pass


class RailwayStation(HauledControl):
    desk: RailwayDesk

    def __init__(self, desk: RailwayDesk, profile: Profile, clerk: StationOfficer) -> None:
        super().__init__(desk, profile, clerk)
        self._jobs = (_Departures(desk, self.signals), *self._jobs)

    def step(self) -> None:
        super().step()
        orders, self.desk.unrepeated = self.desk.unrepeated, ()
        for order in orders:
            for job in self._jobs:
                job.repeated(order.to, order)


class _Departures(Job):
    def __init__(self, desk: Desk, signals: Signals) -> None:
        super().__init__(desk, {})
        self._signals = signals
        self._sent: set[tuple[str, str]] = set()

    def repeated(self, train: str, message: Message) -> None:
        if message.kind == "order_to_pass":
            self._sent.update((train, name) for name in message.fields["signals"])

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        """A shunting signal has no call-on."""
        signal = self.panel.signal(facts["signal"]) if topic == "signal" else None
        held = signal is not None and signal.role == "shunting" and not facts.get("passed")
        if held:
            self.desk.say(train, "wait", facts)
        return held

    def look(self) -> None:
        for train in self.desk.standing_trains:
            seen = self.desk.look_at(train)
            signal = self.panel.signal(seen.red_signal) if seen.red_signal else None
            if signal is None or signal.role != "exit" or (train, signal.name) in self._sent:
                continue
            if signal.call_on or self._signals.has_authority(train, signal.name):
                self._sent.add((train, signal.name))
                self._give_the_word(train, seen.track)

    def _give_the_word(self, train: str, track: str) -> None:
        self.after(LAST_LOOK, lambda: self.desk.say(train, "may_depart", {"track": track}))
