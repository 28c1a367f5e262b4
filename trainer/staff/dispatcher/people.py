"""People on the line: warnings, tunnel lighting and the contact rail (irp:III.8.2 to III.8.5)."""

from trainer.staff.dispatcher.job import Job
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts
from trainer.world.units import Seconds

SWITCHING: Seconds = 10


class People(Job):
    def __init__(self, desk: Desk, figures: dict[str, float]) -> None:
        super().__init__(desk, figures)
        self._switching: dict[str, tuple[Seconds, bool]] = {}
        self._warned: set[str] = set()

    def warn(self, train: str) -> None:
        seen = self.desk.look_at(train)
        self._warned.add(train)
        self.panel.switch_lights(train, True)
        self.instruct(train, "people_warning", {"track": seen.track}, station=seen.next_station)

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        if topic == "power":
            self._switching[train] = (self.desk.time + SWITCHING, facts["what"] == "power_on")
            self.desk.say(train, "wait", facts)
        elif topic == "people" and facts.get("aboard"):
            self.panel.switch_lights(train, False)
            if not self.panel.live(train):
                self._switching[train] = (self.desk.time + SWITCHING, True)
        elif topic == "people":
            self.panel.switch_lights(train, True)
            for other in self.desk.bound_for_same_tunnel(train):
                if other not in self._warned:
                    self.warn(other)
        return topic == "power"

    def look(self) -> None:
        for train, (due, on) in list(self._switching.items()):
            if self.desk.time >= due:
                del self._switching[train]
                self.panel.switch_power(train, on)
                self.desk.say(train, "power_is_on" if on else "power_is_off", {})
