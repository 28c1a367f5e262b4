"""Who directs a hauled train: the metro's dispatcher at night, or a railway's station officer."""

from itertools import count

from trainer.books.profile import Profile
from trainer.staff.dispatcher import Dispatcher
from trainer.staff.dispatcher.job import Job
from trainer.staff.dispatcher.signals import SLIP_OF_THE_PEN
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts, Message
from trainer.world.units import Metres, Seconds

FIRST_ORDER = 81
# Time to switch the signals over, and to find an assistance train.
SWITCHING: Seconds = 15
FINDING_HELP: Seconds = 10


class HauledControl(Dispatcher):
    def __init__(self, desk: Desk, profile: Profile, officer: StationOfficer) -> None:
        super().__init__(desk, profile, officer)
        self.works = Works(desk, profile.values(), officer)
        self.works.helpers, self.works.duties = self.signals.helpers, self.signals.duties
        self._jobs = (self.works, self.shunts, self.signals, _Holding(desk, {}), self.running, self.notices)


class _Holding(Job):
    """A train at a signal waits for the signal alone. It has no code to be excused from."""

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        if topic == "signal":
            self.desk.say(train, "wait", facts)
        return topic == "signal"


class Works(Job):
    def __init__(self, desk: Desk, figures: dict[str, float], officer: StationOfficer) -> None:
        super().__init__(desk, figures)
        self._officer, self._orders = officer, count(FIRST_ORDER)
        self._miswritten: dict[str, tuple[str, Facts]] = {}
        self._after_repeat: dict[tuple[str, str], tuple[str, Facts, bool]] = {}
        self._helping: dict[str, str] = {}
        self._asked: set[str] = set()

    def close_track(self, train: str, between: tuple[Metres, Metres], site: int, miswritten: bool) -> None:
        """As far as the next station (irp:VIII.4.6, VIII.4.10)."""
        seen = self.desk.look_at(train)
        self.instruct(train, "track_closed", {"station": seen.next_station, "picket": site}, between=between)
        facts = {"from": seen.station, "station": seen.next_station}
        self._after_repeat[train, "track_closed"] = ("copy_closed_track", facts, miswritten)
        other = self.desk.next_train(train, ahead=True)
        if other and self._between(other, seen):
            self.instruct(train, "track_shared", {"speed": self.speed("shared_track_speed")})
            speed = {"speed": self.speed("closed_track_speed")}
            self.when(
                lambda: not self._between(other, seen), lambda: self.instruct(train, "track_vacated", speed)
            )

    def _between(self, other: str, ours: TrainOnDiagram) -> bool:
        theirs = self.desk.look_at(other)
        return theirs.station is None and theirs.next_station == ours.next_station

    def send_wrong_way(self, train: str, station: str | None, miswritten: bool) -> None:
        """From a station on a ДУ-65М, and from between stations on an oral order (irp:VIII.5.1, VIII.5.6)."""
        seen = self.desk.look_at(train)
        facts: Facts = {"station": station or seen.next_station}
        if seen.wrong_way and seen.station:
            self._write(train, "copy_works_wrong_way", {"from": seen.station} | facts, miswritten)
        elif seen.wrong_way and facts["station"]:
            self.instruct(train, "order_wrong_way", facts, order=next(self._orders))

    def _write(self, train: str, form: str, facts: Facts, miswritten: bool) -> None:
        if miswritten:
            self._miswritten[train] = (form, facts)
        number = str(int(train) + SLIP_OF_THE_PEN * miswritten)
        self._officer.bring_copy(train, form, {"order": next(self._orders), "train": number} | facts)

    def repeated(self, train: str, message: Message) -> None:
        if paper := self._after_repeat.pop((train, message.kind), None):
            self._write(train, *paper)

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        if topic == "paper" and train in self._miswritten:
            self.desk.say(train, "copy_void", facts)
            self._write(train, *self._miswritten.pop(train), miswritten=False)
        elif topic == "assistance":
            self.desk.say(train, "wait", facts)
            if train not in self._asked:
                self._asked.add(train)
                self.after(FINDING_HELP, lambda: self._send_help(train))
        elif topic == "ready" and train in self._asked:
            self._send_on(train, seen)
        elif topic in ("signal", "signal_fault"):
            return self._at_a_signal(train, facts, seen)
        else:
            return False
        return True

    def _at_a_signal(self, train: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        signal = self.panel.signal(facts["signal"])
        past = self.desk.beyond(train, signal.name) if signal else None
        if signal and past is None and signal.kind == "automatic" and seen.wrong_way:
            past = 0.0  # it faces the other way, and marks the end of a block
        if signal is None or past is None:
            return False
        if not self.panel.in_block_mode(signal.name):
            self.after(SWITCHING, lambda: self.panel.switch_block(train, True))
            if past <= 0:
                self.desk.say(train, "switching_to_block", facts)
            return past <= 0
        if signal.kind == "automatic" and past <= 0:
            occupied = self.desk.block_occupied(train, signal.name) and train not in self.helpers
            self.desk.say(train, "train_ahead" if occupied else "understood", facts)
            return True
        return False

    def _send_help(self, train: str) -> None:
        helper = self.desk.next_train(train, ahead=False)
        if helper and train in self._asked:
            self._helping[train] = helper
            self.helpers.add(helper)
            self.instruct(helper, "assist", {"failed": train})
            self.desk.say(train, "help_coming", {"helper": helper, "side": "behind"})

    def _send_on(self, train: str, seen: TrainOnDiagram) -> None:
        self._asked.discard(train)
        if seen.coupled:
            self.instruct(train, "proceed_coupled", {"station": seen.next_station})
            return
        if helper := self._helping.pop(train, None):
            self.helpers.discard(helper)
            self.instruct(helper, "assist_cancelled", {"failed": train})
        self.instruct(train, "proceed", {"track": seen.track})
