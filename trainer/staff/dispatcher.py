"""The computer-played dispatcher, who answers what was actually said."""

from collections import deque

from trainer.books.profile import Profile
from trainer.world.codes import Code
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds, elapsed

ANSWER_AFTER: Seconds = 2
HOLD_FOR: Seconds = 15

# For each topic: the fact that says what was seen, the question if it is lacking, and if it has a place.
_NEEDED = {
    "als": ("indication", "ask_indication", True),
    "signal": ("signal", "ask_signal", False),
    "hazard": ("what", "ask_what", True),
    "fault": ("what", "ask_what", False),
    "people": (None, "", True),
    "stop": (None, "", True),
}


class Listener:
    """Someone at a desk who takes messages in turn, a moment after each is spoken."""

    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self._answered = 0

    def step(self) -> None:
        messages = self.desk.messages
        while self._answered < len(messages):
            message = messages[self._answered]
            if elapsed(message.time, self.desk.time) < ANSWER_AFTER:
                break
            self._answered += 1
            self.answer(message)

    def answer(self, message: Message) -> None:
        raise NotImplementedError


class StationOfficer(Listener):
    def answer(self, message: Message) -> None:
        if message.kind == "report":
            self.desk.say(message.sender, "tell_dispatcher", {})


class Dispatcher(Listener):
    def __init__(self, desk: Desk, profile: Profile) -> None:
        super().__init__(desk)
        self._figures = profile.values()
        self._waiting_to_leave: dict[str, str] = {}
        self._told_to_stop: set[str] = set()
        self._releases: deque[tuple[Seconds, str]] = deque()

    def ask_for_code(self, train: str, circuit: str) -> None:
        self.desk.say(train, "code_question", {"circuit": circuit})

    def warn_of_circuits(self, train: str, circuits: list[str]) -> None:
        self._instruct(train, "faulty_circuits", {"circuits": circuits, "speed": self._speed("och_speed")})

    def order_stop(self, train: str) -> None:
        self._told_to_stop.add(train)
        self._instruct(train, "stop_order", {"track": self.desk.look_at(train).track})

    def step(self) -> None:
        super().step()
        for train, station in list(self._waiting_to_leave.items()):
            seen = self.desk.look_at(train)
            if seen.station != station or not seen.stop_code:
                del self._waiting_to_leave[train]
            elif not seen.train_ahead and not seen.red_signal:
                del self._waiting_to_leave[train]
                self._permit_leaving(train, seen)
        if self._releases and self._releases[0][0] <= self.desk.time:
            train = self._releases.popleft()[1]
            self._instruct(train, "proceed", {"track": self.desk.look_at(train).track})

    def answer(self, message: Message) -> None:
        train = message.sender
        if message.kind == "call":
            if message is self.desk.messages[-1]:
                self.desk.say(train, "go_ahead", {})
        elif message.original is None:
            self._answer_report(train, dict(message.fields))
        elif message.repeats_rightly:
            self.desk.say(train, "correct", {})
        else:
            original = message.original
            self.desk.say(train, "correction", dict(original.fields), needs_read_back=True, original=original)

    def _answer_report(self, train: str, facts: Facts) -> None:
        topic, seen = facts.pop("topic"), self.desk.look_at(train)
        subject, question, placed = _NEEDED.get(topic, (None, "", False))
        if topic in ("done", "stop") and train in self._told_to_stop and seen.standing:
            self._told_to_stop.remove(train)
            self._releases.append((self.desk.time + HOLD_FOR, train))
        if subject and subject not in facts:
            self.desk.say(train, question, {})
        elif placed and "circuit" not in facts and "picket" not in facts:
            self.desk.say(train, "ask_place", {})
        elif topic == "als" and not Code(facts["indication"]).permissive:
            self._answer_stop_code(train, facts, seen)
        elif topic == "signal" and self.desk.is_past(train, facts["signal"]):
            self._instruct(
                train, "order_past_signal", {"signal": facts["signal"], "speed": self._speed("order_speed")}
            )
        elif topic == "signal" and seen.station:
            self._hold_at_station(train, facts, seen.station)
        else:
            self.desk.say(train, "wait" if topic == "signal" else "understood", facts)

    def _answer_stop_code(self, train: str, facts: Facts, seen: TrainOnDiagram) -> None:
        code = Code(facts["indication"])
        if code is Code.ALTERNATING:
            self.desk.say(train, "stay", facts)
        elif seen.station and seen.stop_code and (seen.train_ahead or seen.red_signal):
            self._hold_at_station(train, facts, seen.station)
        elif seen.station and seen.stop_code:
            self._permit_leaving(train, seen)
        elif seen.train_ahead:
            self.desk.say(train, "train_ahead", facts)
        elif code is Code.ABSENT and seen.standing and seen.stop_code:
            place = "circuit" if "circuit" in facts else "picket"
            self._instruct(train, "caution", {place: facts[place], "speed": self._speed("och_speed")})
        else:
            self.desk.say(train, "understood", facts)

    def _hold_at_station(self, train: str, facts: Facts, station: str) -> None:
        self._waiting_to_leave[train] = station
        self.desk.say(train, "wait", facts)

    def _permit_leaving(self, train: str, seen: TrainOnDiagram) -> None:
        """Only once the line ahead is known to be clear (irp:III.2.11)."""
        facts = {"track": seen.track, "speed": self._speed("och_speed")}
        self.desk.say(
            train, "permission_to_leave", facts, needs_read_back=True, about={"station": seen.station}
        )

    def _instruct(self, train: str, kind: str, facts: Facts) -> None:
        self.desk.say(train, kind, facts, needs_read_back=True)

    def _speed(self, name: str) -> int:
        return round(self._figures[name])
