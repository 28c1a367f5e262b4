"""Sending a train in the wrong direction, and two-way working (irp:III.4, III.5)."""

from itertools import count

from trainer.staff.dispatcher.job import Job
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk
from trainer.world.radio import Facts

FIRST_ORDER = 71


class Directions(Job):
    def __init__(self, desk: Desk, figures: dict[str, float], officer: StationOfficer) -> None:
        super().__init__(desk, figures)
        self._officer = officer
        self._orders = count(FIRST_ORDER)

    def send_back(self, train: str, by_permit: bool, speed: int | None) -> None:
        """To the station behind. The authority is given once the driver is in the other cab."""
        seen = self.desk.look_at(train)
        if seen.station_behind is None:
            return
        facts: Facts = {"station": seen.station_behind}
        self.instruct(train, "prepare_permit" if by_permit else "prepare_return", facts)
        facts = facts | ({"speed": speed} if speed else {})
        self.when(
            lambda: self.desk.look_at(train).wrong_way, lambda: self._authorise(train, by_permit, facts)
        )

    def work_both_ways(self, train: str) -> None:
        seen = self.desk.look_at(train)
        if seen.station and seen.next_station:
            facts = {
                "order": next(self._orders),
                "train": train,
                "from": seen.station,
                "station": seen.next_station,
            }
            self._officer.hand(train, "copy_two_way", facts)

    def _authorise(self, train: str, by_permit: bool, facts: Facts) -> None:
        if self.desk.look_at(train).station is None:
            self.instruct(train, "order_wrong_way", facts, order=next(self._orders))
        elif by_permit:
            self._officer.bring_copy(train, "permit_wrong_way", {"train": train} | facts)
        else:
            self._officer.bring_copy(
                train, "copy_wrong_way", {"order": next(self._orders), "train": train} | facts
            )
