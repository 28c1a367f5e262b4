"""The computer-played staff of every station."""

from collections.abc import Callable
from dataclasses import dataclass
from math import inf
from typing import Protocol

from trainer.staff.listener import Listener
from trainer.world.desk import Desk
from trainer.world.hazards import Worker
from trainer.world.radio import Facts, Message
from trainer.world.units import Metres, Seconds

WRITING: Seconds = 12
LOOKS_EVERY: Seconds = 2
# A train this near the stop mark, and not yet in the station, is waiting at the end of the platform.
AT_THE_PLATFORM_END: Metres = 160


@dataclass(eq=False)
class _Paper:
    ready_at: Seconds
    train: str
    kind: str
    fields: Facts
    then: Callable[[], object]
    station: str | None = None


class Manned(Protocol):
    """A station that has an officer of its own, to whom its share of this work goes."""

    def take_paper(self, kind: str, fields: Facts, then: Callable[[], object]) -> None: ...

    def receive(self, train: str) -> None: ...


class StationOfficer(Listener):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.manned: dict[str | None, Manned] = {}
        self._papers: list[_Paper] = []
        self._to_receive: set[str] = set()
        self._to_wave_on: set[str] = set()
        self._discs: dict[str, Worker] = {}
        self._looks_at: Seconds = 0.0

    def bring_copy(
        self, train: str, kind: str, fields: Facts, then: Callable[[], object] = lambda: None
    ) -> None:
        """Write out a ДУ-63М, and hand it to the driver at the platform (irp:III.2.8)."""
        if manned := self.manned.get(self.desk.look_at(train).station):
            manned.take_paper(kind, fields, then)
        else:
            self._papers.append(_Paper(self.desk.time + WRITING, train, kind, fields, then))

    def writing_for(self, train: str) -> bool:
        return any(paper.train == train for paper in self._papers)

    def hand(self, train: str, kind: str, fields: Facts) -> None:
        self.desk.say(train, kind, fields)

    def receive(self, train: str) -> None:
        """Meet it at the end of the platform, and call it in once it stands."""
        if manned := self.manned.get(self.desk.look_at(train).next_station):
            manned.receive(train)
        else:
            self._to_receive.add(train)

    def wave_on(self, train: str) -> None:
        self._to_wave_on.add(train)

    def answer(self, message: Message) -> None:
        if message.fields.get("what") == "dark_indicator":
            self.desk.say(message.sender, "understood", dict(message.fields))
        elif message.kind == "report":
            self.desk.say(message.sender, "tell_dispatcher", {})

    def step(self) -> None:
        super().step()
        if self.desk.time < self._looks_at:
            return
        self._looks_at = self.desk.time + LOOKS_EVERY
        for paper in list(self._papers):
            seen = self.desk.look_at(paper.train)
            paper.station = paper.station or seen.station
            if seen.station != paper.station:
                self._papers.remove(paper)  # the train has left without it
            elif self.desk.time >= paper.ready_at and seen.station and seen.standing:
                self._papers.remove(paper)
                self.desk.say(paper.train, paper.kind, paper.fields)
                paper.then()
        for train in dict.fromkeys([*self._discs, *self.desk.standing_trains]):
            self._signal_to(train)

    def _signal_to(self, train: str) -> None:
        """Everyone is out (isi:V.3); or a train in the wrong direction may come in (irp:III.4.17)."""
        seen, wanted = self.desk.look_at(train), None
        if not seen.station:
            self._to_wave_on.discard(train)
        elif train in self._discs:
            self._to_receive.discard(train)
        awaited = (seen.wrong_way or train in self._to_receive) and not seen.station
        if train in self._to_wave_on or (awaited and (seen.to_mark or inf) < AT_THE_PLATFORM_END):
            wanted = "come_on"
        elif seen.station and seen.standing and seen.doors_open and not seen.passengers:
            wanted = "ready"
        if (seen.station or seen.next_station) in self.manned:
            wanted = None
        if wanted and train in self._discs:
            self._discs[train].signal = wanted
        if wanted is None and train in self._discs:
            self.desk.put_disc_away(self._discs.pop(train))
        elif wanted and train not in self._discs and (worker := self.desk.show_disc(train, wanted)):
            self._discs[train] = worker
