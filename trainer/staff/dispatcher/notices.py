"""Warnings and instructions about the line ahead (irp:III.2.12, III.2.18, VI.1.6, VI.2.6)."""

from trainer.staff.dispatcher.job import Job
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk


class Notices(Job):
    def __init__(self, desk: Desk, figures: dict[str, float], officer: StationOfficer) -> None:
        super().__init__(desk, figures)
        self._officer = officer

    def restrict(self, train: str, first: int, last: int, speed: int) -> None:
        """On a ДУ-61М at a platform, and by word elsewhere."""
        seen, facts = self.desk.look_at(train), {"from_picket": first, "to_picket": last, "speed": speed}
        if seen.station and seen.standing:
            self._officer.hand(train, "written_warning", {"train": train} | facts)
        else:
            self.instruct(train, "oral_warning", facts)

    def run_through(self, train: str) -> None:
        if station := self.desk.look_at(train).next_station:
            self.instruct(train, "run_through", {"at_station": station})

    def partly_occupied(self, train: str) -> None:
        if station := self.desk.look_at(train).next_station:
            self.instruct(train, "partly_occupied", {"at_station": station})
            self._officer.receive(train)

    def relieve(self, train: str) -> None:
        self._officer.hand(train, "relief", {})
