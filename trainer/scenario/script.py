"""A lesson's events, settled by the seed and fired at the world."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from random import Random

from trainer.content.names import match
from trainer.scenario.lesson_file import Danger, Deed, Event, Fault, OnCircuits, Person, Radio, Range, Remark
from trainer.scenario.lessons import Lesson
from trainer.staff.dispatcher import Dispatcher
from trainer.world.railway import Railway
from trainer.world.signalling import CODE_FAULTS, WARNED
from trainer.world.track import TrackCircuit
from trainer.world.train import Train
from trainer.world.units import Seconds


@dataclass(eq=False)
class _Cue:
    due: Callable[[], bool]
    fire: Callable[[], None]


class Script:
    def __init__(
        self, lesson: Lesson, chance: Random, railway: Railway, train: Train, dispatcher: Dispatcher
    ) -> None:
        self._lesson = lesson
        self._chance = chance
        self._railway = railway
        self._train = train
        self._dispatcher = dispatcher
        self.remarks: list[tuple[Seconds, Remark]] = []
        # Everything is drawn now, so that what the trainee does cannot change what the seed gives.
        self._cues = [cue for event in lesson.spec.events for cue in self._draw(event)]

    def step(self) -> None:
        while due := [cue for cue in self._cues if cue.due()]:
            for cue in due:
                self._cues.remove(cue)
                cue.fire()
            self._railway.signalling.changed()
            self._railway.refresh()

    def _draw(self, event: Event) -> Iterator[_Cue]:
        if event.one_of:
            yield from self._draw(event.one_of[int(self._chance.random() * len(event.one_of))])
        elif event.when:
            due = self._trigger(
                self._settle(event.when.time), self._settle(event.when.travelled), event.when.stopped_at
            )
            for deed in event.do or ():
                figures = {
                    name: value.settle(self._chance) for name, value in deed if isinstance(value, Range)
                }
                yield _Cue(due, partial(self._perform, deed, figures))

    def _settle(self, value: Range | None) -> float | None:
        return None if value is None else value.settle(self._chance)

    def _trigger(
        self, time: float | None, travelled: float | None, station: str | None
    ) -> Callable[[], bool]:
        railway, train = self._railway, self._train
        if time is not None:
            return lambda: railway.time >= time
        if travelled is not None:
            return lambda: train.travelled >= travelled
        name = self._lesson.station(station or "")
        return lambda: train.berthed and train.platform is not None and train.platform.station.name == name

    def _perform(self, deed: Deed, figures: dict[str, float]) -> None:
        railway, train = self._railway, self._train
        if isinstance(deed, Remark):
            self.remarks.append((railway.time, deed))
        elif isinstance(deed, Radio):
            self._speak(deed, figures)
        elif isinstance(deed, Person | Danger):
            at = train.head + train.direction * figures["ahead"]
            what = deed.person if isinstance(deed, Person) else deed.hazard
            hazard = railway.add_hazard(what, train.section.holding(at, train.direction), at)
            self._undo_later(figures, partial(railway.remove_hazard, hazard))
        else:
            for faults in self._devices(deed, figures):
                for fault in (deed.fault, WARNED) if deed.warned else (deed.fault,):
                    faults.append(fault)
                    self._undo_later(figures, partial(_mend, faults, fault))

    def _speak(self, deed: Radio, figures: dict[str, float]) -> None:
        number = self._train.number
        if deed.dispatcher == "stop":
            self._dispatcher.order_stop(number)
            return
        names = [circuit.name for circuit in self._circuits(deed, figures)]
        if deed.dispatcher == "ask_code":
            self._dispatcher.ask_for_code(number, names[0])
        else:
            self._dispatcher.warn_of_circuits(number, names)

    def _devices(self, deed: Fault, figures: dict[str, float]) -> list[list[str]]:
        """The fault lists of whatever the deed breaks."""
        signals = self._railway.line.signals
        if deed.fault in CODE_FAULTS:
            return [circuit.faults for circuit in self._circuits(deed, figures)]
        return [signals[match(deed.signal, signals) or ""].faults if deed.signal else self._train.faults]

    def _circuits(self, deed: OnCircuits, figures: dict[str, float]) -> list[TrackCircuit]:
        circuits, direction = self._railway.line.circuits, self._train.direction
        if deed.circuit:
            first = circuits[match(deed.circuit, circuits) or ""].sections[0]
            start = first.end(-direction)
        else:
            start = self._train.head + direction * figures["ahead"]
            first = self._train.section.holding(start, direction)
        last = first.holding(start + direction * figures.get("length", 0), direction)
        found = []
        for section in first.onward(direction):
            found.append(section.circuit)
            if section is last:
                break
        return list(dict.fromkeys(found))

    def _undo_later(self, figures: dict[str, float], undo: Callable[[], None]) -> None:
        if "lasts" in figures:
            railway, end = self._railway, round(self._railway.time + figures["lasts"], 3)
            self._cues.append(_Cue(lambda: railway.time >= end, undo))


def _mend(faults: list[str], fault: str) -> None:
    if fault in faults:
        faults.remove(fault)
