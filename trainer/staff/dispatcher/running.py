"""Stop codes, leaving a station on one, and telling a train to stop (irp:III.1.7 to III.1.11, III.2.11)."""

from collections import deque

from trainer.staff.dispatcher.job import Job
from trainer.world.codes import Code
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts
from trainer.world.units import Seconds

HOLD_FOR: Seconds = 15


class Running(Job):
    def __init__(self, desk: Desk, figures: dict[str, float]) -> None:
        super().__init__(desk, figures)
        self._waiting_to_leave: dict[str, str] = {}
        self._told_to_stop: set[str] = set()
        self._releases: deque[tuple[Seconds, str]] = deque()

    def ask_for_code(self, train: str, circuit: str) -> None:
        self.desk.say(train, "code_question", {"circuit": circuit})

    def warn_of_circuits(self, train: str, circuits: list[str]) -> None:
        self.instruct(train, "faulty_circuits", {"circuits": circuits, "speed": self.speed("och_speed")})

    def order_stop(self, train: str) -> None:
        self._told_to_stop.add(train)
        self.instruct(train, "stop_order", {"track": self.desk.look_at(train).track})

    def heard(self, train: str, topic: str, seen: TrainOnDiagram) -> None:
        if topic in ("done", "stop") and train in self._told_to_stop and seen.standing:
            self._told_to_stop.remove(train)
            self._releases.append((self.desk.time + HOLD_FOR, train))

    def look(self) -> None:
        for train, station in list(self._waiting_to_leave.items()):
            seen = self.desk.look_at(train)
            if seen.station != station or not seen.stop_code:
                del self._waiting_to_leave[train]
            elif not self._in_the_way(train, seen):
                del self._waiting_to_leave[train]
                self._permit_leaving(train, seen)
        if self._releases and self._releases[0][0] <= self.desk.time:
            train = self._releases.popleft()[1]
            self.instruct(train, "proceed", {"track": self.desk.look_at(train).track})

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        if topic == "signal":
            self._hold(train, facts, seen)
        elif topic == "als" and not Code(facts["indication"]).permissive and not seen.wrong_way:
            self._answer_stop_code(train, facts, seen)
        else:
            return False
        return True

    def _answer_stop_code(self, train: str, facts: Facts, seen: TrainOnDiagram) -> None:
        code = Code(facts["indication"])
        asks = seen.station and seen.stop_code and "leave-on-stop-code" in self.duties
        if code is Code.ALTERNATING:
            self.desk.say(train, "stay", facts)
        elif asks and self._in_the_way(train, seen):
            self._hold(train, facts, seen)
        elif asks:
            self._permit_leaving(train, seen)
        elif seen.train_ahead:
            self.desk.say(train, "train_ahead", facts)
        elif code is Code.ABSENT and seen.standing and seen.stop_code:
            place = "circuit" if "circuit" in facts else "picket"
            self.instruct(train, "caution", {place: facts[place], "speed": self.speed("och_speed")})
        else:
            self.desk.say(train, "understood", facts)

    def _in_the_way(self, train: str, seen: TrainOnDiagram) -> bool:
        return bool(seen.red_signal) or (seen.train_ahead and train not in self.helpers)

    def _hold(self, train: str, facts: Facts, seen: TrainOnDiagram) -> None:
        if "leave-on-stop-code" not in self.duties:
            # Only a semi-automatic signal waits for the dispatcher's word.
            self.desk.say(train, "wait" if seen.red_signal else "understood", facts)
            return
        if seen.station:
            self._waiting_to_leave[train] = seen.station
        self.desk.say(train, "wait", facts)

    def _permit_leaving(self, train: str, seen: TrainOnDiagram) -> None:
        """Only once the line ahead is known to be clear (irp:III.2.11)."""
        facts = {"track": seen.track, "speed": self.speed("och_speed")}
        self.instruct(train, "permission_to_leave", facts, station=seen.station)
