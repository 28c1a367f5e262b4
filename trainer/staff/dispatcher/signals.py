"""Getting a train past a semi-automatic signal that will not clear (irp:II.8, III.2.6 to III.2.10)."""

from itertools import count

from trainer.staff.dispatcher.job import Job
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.panel import SignalOnPanel
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds

# Time to make sure of the route; and to clamp points that have lost their detection.
CHECKING: Seconds = 12
CLAMPING: Seconds = 90
FIRST_ORDER = 41
# How a careless pen changes a number.
SLIP_OF_THE_PEN = 6


class Signals(Job):
    def __init__(self, desk: Desk, figures: dict[str, float], officer: StationOfficer) -> None:
        super().__init__(desk, figures)
        self._officer = officer
        self._orders = count(FIRST_ORDER)
        self._waiting: dict[str, tuple[str, Seconds]] = {}
        self._may_pass: set[tuple[str, str]] = set()
        self._miswritten: dict[str, list[str]] = {}
        self._on_paper = self._by_hand = False
        self._untrusted: set[str] = set()
        self._slip: str | None = None

    def use_paper(self, slip: str | None) -> None:
        self._on_paper, self._slip = True, slip

    def use_hand_signal(self) -> None:
        self._by_hand = True

    def has_authority(self, train: str, signal: str) -> bool:
        return (train, signal) in self._may_pass

    def warn_of(self, train: str, signals: list[str]) -> None:
        """A signal that may show clear when it should not (irp:VII.30)."""
        self._untrusted.update(signals)
        self._officer.hand(train, "signal_warning", {"train": train, "signals": list(signals)})

    def call_on(self, signals: list[str]) -> None:
        for name in signals:
            self.panel.call_on(name)

    def give_copy(self, train: str, signals: list[str], slip: str | None = None) -> None:
        fields: Facts = {"order": next(self._orders), "train": train, "signals": list(signals)}
        if slip == "wrong_train":
            fields["train"] = _miswritten(train)
        elif slip == "wrong_signal":
            fields["signals"] = [_miswritten(name) for name in signals]
        if slip:
            self._miswritten[train] = signals
        granted = [] if slip else [(train, name) for name in signals]
        self._officer.bring_copy(train, "copy_to_pass", fields, lambda: self._may_pass.update(granted))

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        if topic == "paper" and train in self._miswritten:
            signals = self._miswritten.pop(train)
            self.desk.say(train, "copy_void", facts)
            if seen.station and seen.standing:
                self.give_copy(train, signals)
            return True
        held_by_it = topic == "signal" or (facts.get("what") == "dark_lamp" and seen.standing)
        signal = self.panel.signal(facts["signal"]) if held_by_it else None
        past = self.desk.beyond(train, signal.name) if signal else None
        if signal is None or past is None:
            return False
        authorised = (
            (train, signal.name) in self._may_pass
            or signal.call_on
            or self.desk.took_call_on(train, signal.name)
        )
        if signal.semi_automatic and self.panel.worked_locally(signal.station):
            self.desk.say(train, "understood" if past > 0 else "wait", facts)
            return True
        if past > 0 and signal.semi_automatic:
            # Over a faulty circuit the route does not release by itself.
            self.when(
                lambda: self.desk.beyond(train, signal.name) is None,
                lambda: self.panel.release_route(signal.name),
            )
        if authorised:
            self.desk.say(train, "understood", facts)
        elif past > 0:
            self.instruct(
                train, "order_past_signal", {"signal": facts["signal"], "speed": self.speed("order_speed")}
            )
        elif signal.name in self._untrusted or (signal.kind == "extra_danger" and seen.wrong_way):
            self.after(CHECKING, lambda: self._order(train, [signal.name]))
        elif signal.semi_automatic:
            self._waiting[train] = (signal.name, self.desk.time)
        return authorised or past > 0

    def repeated(self, train: str, message: Message) -> None:
        if message.kind == "order_to_pass":
            ahead = (name for name in message.fields["signals"] if (self.desk.beyond(train, name) or 0) <= 0)
            self._may_pass.update((train, name) for name in ahead)

    def look(self) -> None:
        for train, (name, since) in list(self._waiting.items()):
            signal, past = self.panel.signal(name), self.desk.beyond(train, name)
            if signal is None or not signal.closed or past is None or past > 0:
                del self._waiting[train]
            elif not (signal.track_free or train in self.helpers):
                self._waiting[train] = (name, self.desk.time)
            elif self.desk.time - since >= (CHECKING if signal.points_detected else CLAMPING):
                del self._waiting[train]
                self._authorise(train, signal)

    def _authorise(self, train: str, signal: SignalOnPanel) -> None:
        if self.panel.call_on(signal.name) is None:
            return
        # One order may cover the signals of one station that have failed together (irp:III.2.9).
        names, following = [signal.name], self.panel.signal(signal.next_signal or "")
        if following and following.semi_automatic and following.station == signal.station:
            names += [following.name] * (
                following.closed and following.track_free and following.role == signal.role
            )
        at_station = self.desk.look_at(train).station is not None
        if self._by_hand and at_station:
            self._may_pass.add((train, signal.name))
            self._officer.wave_on(train)
        elif self._on_paper and at_station:
            self.give_copy(train, names, self._slip)
            self._slip = None
        else:
            self._order(train, names)

    def _order(self, train: str, names: list[str]) -> None:
        facts = {"signals": names, "speed": self.speed("order_speed")}
        self.instruct(train, "order_to_pass", facts, order=next(self._orders))


def _miswritten(name: str) -> str:
    letters = name.rstrip("0123456789")
    return f"{letters}{int(name[len(letters) :] or 0) + SLIP_OF_THE_PEN}"
