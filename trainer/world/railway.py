"""The world: one line, its trains and its clock, advanced in fixed steps."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial
from heapq import heappop, heappush
from itertools import count
from typing import Any

from trainer.world import events, running, stops
from trainer.world.cab_signals import CabSignals
from trainer.world.codes import Code
from trainer.world.glide import Glide
from trainer.world.hazards import Hazard, Worker
from trainer.world.interlocking import Interlocking
from trainer.world.layout import lay_line
from trainer.world.lookout import Lookout
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.maps import Map
from trainer.world.radio import DISPATCHER, Facts, Message
from trainer.world.signalling import Signalling
from trainer.world.track import Section
from trainer.world.train import Duty, Train
from trainer.world.units import STEPS_PER_SECOND, Metres, Seconds


class Railway:
    def __init__(self, plan: Map) -> None:
        self.map = plan
        self.line = lay_line(plan.spec)
        self.steps = 0
        self.time: Seconds = 0.0
        self._serial = count(1)
        self._timers: list[tuple[int, int, Callable[[], None], bool]] = []
        self.interlocking = Interlocking(self.line, partial(self.later, noted=True))
        self.signalling = Signalling(self.line, self.interlocking)
        self.cab_signals = CabSignals(self.signalling)
        self.trains: dict[str, Train] = {}
        self.lookouts: dict[str, Lookout] = {}
        self._running: list[tuple[Train, Lookout, Glide]] = []
        self.hazards: list[Hazard] = []
        self.workers: list[Worker] = []
        self.messages: list[Message] = []
        self.inboxes: dict[str, list[Message]] = defaultdict(list)
        self._titles = {station.name: station.title for station in plan.spec.stations}
        self._figures = count(1)
        self._listeners: dict[str, list[Callable[[events.Event], None]]] = defaultdict(list)
        self._hear_all: list[Callable[[events.Event], None]] = []

    def listen(self, train: str, listener: Callable[[events.Event], None]) -> None:
        self._listeners[train].append(listener)

    def listen_to_all(self, listener: Callable[[events.Event], None]) -> None:
        self._hear_all.append(listener)

    def emit(self, event: events.Event) -> None:
        if event.train in self.trains and not isinstance(event, events.SignPassed):
            self.trains[event.train].news += 1
        for listener in (*self._listeners[event.train], *self._hear_all):
            listener(event)

    def later(self, seconds: Seconds, deed: Callable[[], None], noted: bool = False) -> None:
        """`noted` says that the interlocking notes whatever the deed changes."""
        heappush(
            self._timers, (self.steps + round(seconds * STEPS_PER_SECOND), next(self._serial), deed, noted)
        )

    def add_train(
        self,
        duty: Duty,
        track: str,
        head: Metres,
        load: float = 0.5,
        cars: int | None = None,
        wrong_way: bool = False,
    ) -> Train:
        stock = self.map.stock.formed_of(cars) if cars else self.map.stock
        direction = MAIN_TRACKS.get(track, 1) * (-1 if wrong_way else 1)
        train = Train(duty, stock, load, self.line.section_at(track, head), head, direction)
        self.trains[train.number] = train
        self.lookouts[train.number] = lookout = Lookout(train, self)
        self._running.append((train, lookout, Glide(self, train)))
        stops.follow_platforms(self, train, new_section=True)
        self.changed()
        return train

    def add_hazard(self, what: str, section: Section, at: Metres) -> Hazard:
        self.hazards.append(Hazard(next(self._figures), what, section, at))
        self._all_look()
        return self.hazards[-1]

    def remove_hazard(self, hazard: Hazard) -> None:
        if hazard.present:
            hazard.present = False
            self.hazards.remove(hazard)

    def add_worker(self, who: str, section: Section, at: Metres, signal: str | None) -> Worker:
        self.workers.append(Worker(next(self._figures), who, section, at, signal))
        self._all_look()
        return self.workers[-1]

    def remove_worker(self, worker: Worker) -> None:
        if worker in self.workers:
            self.workers.remove(worker)

    def in_touch(self, train: Train) -> bool:
        """Whether the driver and the dispatcher can hear each other."""
        haul = train.section.haul.faults
        if train.driver_at == "telephone":
            return "no_telephone" not in haul
        radio = train.driver_at == "other_train" or any(
            "no_radio" not in each.faults for each in train.formation
        )
        return radio and "no_radio_cover" not in haul

    def say(self, sender: str, to: str, kind: str, fields: Facts, **details: Any) -> Message:
        message = Message(
            len(self.messages) + 1, self.time, sender, to, kind, fields, titles=self._titles, **details
        )
        train = self.trains.get(sender if sender in self.trains else to)
        if train is None:  # a telephone call between two posts
            self.messages.append(message)
            self.inboxes[to].append(message)
            self.emit(events.Spoke("", message))
            self.emit(events.Heard("", message))
            return message
        message.about["route"] = train.duty.route
        message.lost = message.lost or (DISPATCHER in (sender, to) and not self.in_touch(train))
        self.messages.append(message)
        if sender in self.trains:
            train.called_in_vain = train.called_in_vain or (message.lost and to == DISPATCHER)
            self.emit(events.Spoke(sender, message))
        if not message.lost:
            self.inboxes[to].append(message)
            if to in self.trains:
                self.emit(events.Heard(to, message))
        return message

    def step(self) -> None:
        self.steps += 1
        self.time = self.steps / STEPS_PER_SECOND
        while self._timers and self._timers[0][0] <= self.steps:
            *_when, deed, noted = heappop(self._timers)
            deed()
            self.signalling.changed(set() if noted else None)
        moved: set[Train] = set()
        for train, lookout, glide in self._running:
            if not (train.wrecked or glide.step()):
                lookout.due = 0
                if train not in moved:
                    running.run(self, train)
                if train.partner:
                    moved.add(train.partner)
        self.refresh()

    def changed(self, near: Metres | None = None) -> None:
        """Something has been switched or broken between steps, and every cab is to see it at once."""
        self.signalling.changed(None if near is None else self.line.circuits_near(near))
        self.refresh()

    def refresh(self) -> None:
        """Bring every cab's display and outlook up to date, without moving anything."""
        if news := self.signalling.news:
            for lookout in self.lookouts.values():
                if not lookout.reads.isdisjoint(news):
                    lookout.look_afresh()
            news.clear()
        steps = self.steps
        for train, lookout, _glide in self._running:
            if lookout.due <= steps:
                self._show_code(train)
                for event in lookout.look():
                    self.emit(event)

    def _show_code(self, train: Train) -> None:
        if train.stock.hauled:
            train.code = Code.BLANK
            for event in self.cab_signals.follow(train) if self.line.main_line else ():
                self.emit(event)
            return
        code, warning = self.signalling.received(train)
        if train.no_als:
            code, warning = Code.BLANK if "als_dead" in train.faults else Code.ABSENT, None
        elif train.switches["ars"] == "reserve":
            warning = None  # irp:III.1.12
        if code is not train.code or warning is not train.warning:
            train.code, train.warning = code, warning
            self.emit(events.CodeChanged(train.number, code, warning))

    def _all_look(self) -> None:
        for lookout in self.lookouts.values():
            lookout.due = 0
