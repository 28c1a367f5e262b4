"""Failed equipment and brakes, and too permissive a code (irp:II.20, III.1.12 to III.1.16, VII.26)."""

from trainer.staff.dispatcher.job import Job
from trainer.world.desk import TrainOnDiagram
from trainer.world.radio import Facts
from trainer.world.units import Seconds

# To switch automatic block on, or to make sure of a whole run.
CHECKING: Seconds = 25


class Failures(Job):
    def tell_of_tail_lights(self, train: str) -> None:
        self.instruct(train, "tail_lights_out", {"track": self.desk.look_at(train).track})

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        what = facts.get("what")
        if what == "reserve_failed" and "ars-off-permission" in self.duties:
            self.instruct(train, "permission_ars_off", {"speed": self.speed("failure_speed")})
        elif what == "half_brakes":
            self.desk.say(train, "wait" if self._steep_ahead(train) else "understood", facts)
            self.when(lambda: self._steep_ahead(train), lambda: self._check_the_run(train))
        elif what == "block_wanted":
            self.desk.say(train, "block_coming", {})
            self.after(CHECKING, lambda: self.panel.switch_block(train, True))
        elif topic == "false_code" and "false-code-speed" in self.duties:
            self.desk.say(train, "wait", facts)
            self.once_clear_ahead(train, lambda: self._send_on_slowly(train))
        elif topic == "withdrawal":
            self.desk.say(train, "withdrawal_noted", {})
        else:
            return False
        return True

    def _send_on_slowly(self, train: str) -> None:
        seen = self.desk.look_at(train)
        facts = {"station": seen.station or seen.next_station, "speed": self.speed("false_code_speed")}
        self.instruct(train, "proceed_slowly", facts)

    def _check_the_run(self, train: str) -> None:
        self.after(CHECKING, lambda: self.once_clear_ahead(train, lambda: self.permit_descent(train)))
