"""A lesson's events, settled by the seed and fired at the world."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from random import Random

from trainer.content.names import match
from trainer.scenario import deeds
from trainer.scenario.crew import Crew
from trainer.scenario.deeds import DEVICE_OF, Deed, Fault, OnCircuits, Radio, Remark
from trainer.scenario.lesson_file import Event
from trainer.scenario.lessons import Lesson
from trainer.scenario.ranges import Range
from trainer.staff.dispatcher import Dispatcher
from trainer.world.faults import WARNED
from trainer.world.hazards import Worker
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.railway import Railway
from trainer.world.track import Haul, Section, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

# How long a gang keeps a train that it has stopped.
GANG_CLEARS_IN: Seconds = 20


@dataclass(eq=False)
class _Cue:
    due: Callable[[], bool]
    fire: Callable[[], None]


class Script:
    def __init__(
        self,
        lesson: Lesson,
        chance: Random,
        railway: Railway,
        train: Train,
        dispatcher: Dispatcher,
        crews: dict[str, Crew],
    ) -> None:
        self._lesson = lesson
        self._chance = chance
        self._railway = railway
        self._train = train
        self._dispatcher = dispatcher
        self._crews = crews
        self._broken: list[tuple[list[str], str]] = []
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
        railway = self._railway
        match deed:
            case Remark():
                self.remarks.append((railway.time, deed))
            case Radio():
                self._speak(deed, figures)
            case Fault():
                self._break(deed, figures)
            case deeds.Repair():
                for faults, fault in self._broken:
                    if fault == deed.clear:
                        _mend(faults, fault)
            case deeds.Switching():
                self._switch(deed, figures)
            case deeds.Cue():
                self._cue_driver(deed)
            case deeds.Gang():
                self._release_once_stopped(railway.add_worker("gang", *self._ahead(figures), deed.gang))
            case deeds.Person() | deeds.Danger():
                what = deed.person if isinstance(deed, deeds.Person) else deed.hazard
                hazard = railway.add_hazard(what, *self._ahead(figures))
                hazard.by_contact_rail = isinstance(deed, deeds.Person) and deed.by_contact_rail
                self._undo_later(figures, partial(railway.remove_hazard, hazard))

    def _ahead(self, figures: dict[str, float]) -> tuple[Section, Metres]:
        train = self._train
        at = train.head + train.direction * figures["ahead"]
        return train.section.holding(at, train.direction), at

    def _release_once_stopped(self, gang: Worker) -> None:
        train, lookout = self._train, self._railway.lookouts[self._train.number]
        release = partial(self._railway.later, GANG_CLEARS_IN, partial(setattr, gang, "signal", "attention"))
        if gang.signal == "stop":
            self._cues.append(_Cue(lambda: train.standing and gang in lookout.workers, release))

    def _crew(self, name: str) -> Crew:
        return self._crews[match(name, self._crews) or ""]

    def _cue_driver(self, deed: deeds.Cue) -> None:
        crew = self._crew(deed.train)
        if deed.driver == "asks_for_help":
            crew.waits_until = 0.0
            crew.act("report", {"topic": "assistance", "circuit": crew.cab.view.circuit})
        else:
            crew.act("walk", {"to": "cars"})

    def _speak(self, deed: Radio, figures: dict[str, float]) -> None:
        number, dispatcher, known = self._train.number, self._dispatcher, self._railway.line.signals
        signals = [match(name, known) or name for name in deed.signals or ()]
        match deed.dispatcher:
            case "stop":
                dispatcher.running.order_stop(number)
            case "warn_of_people":
                dispatcher.people.warn(number)
            case "call_on":
                dispatcher.signals.call_on(signals)
            case "give_copy":
                dispatcher.signals.give_copy(number, signals, deed.slip)
            case "use_paper":
                dispatcher.signals.use_paper(deed.slip)
            case "ask_code":
                dispatcher.running.ask_for_code(number, self._circuits(deed, figures)[0].name)
            case _:
                dispatcher.running.warn_of_circuits(
                    number, [each.name for each in self._circuits(deed, figures)]
                )

    def _switch(self, deed: deeds.Switching, figures: dict[str, float]) -> None:
        on, what = deed.switch_on is not None, deed.switch_on or deed.switch_off
        for haul in self._hauls(deed, figures):
            if what == "automatic_block":
                haul.block_on = on
            elif what == "contact_rail":
                haul.power_on = on
            else:
                haul.lights = set(LIGHTING_GROUPS) if on else set()

    def _break(self, deed: Fault, figures: dict[str, float]) -> None:
        for haul in self._hauls(deed, figures) if "sight" in figures else ():
            haul.visibility = figures["sight"]
        for faults in self._devices(deed, figures):
            for fault in (deed.fault, WARNED) if deed.warned else (deed.fault,):
                faults.append(fault)
                self._broken.append((faults, fault))
                self._undo_later(figures, partial(_mend, faults, fault))

    def _devices(self, deed: Fault, figures: dict[str, float]) -> list[list[str]]:
        """The fault lists of whatever the deed breaks."""
        line = self._railway.line
        match DEVICE_OF[deed.fault]:
            case "circuit":
                return [circuit.faults for circuit in self._circuits(deed, figures)]
            case "haul":
                return [haul.faults for haul in self._hauls(deed, figures)]
            case "signal":
                return [line.signals[match(deed.signal, line.signals) or ""].faults]
            case "points":
                return [line.points[match(deed.points, line.points) or ""].faults]
            case "gate":
                return [line.gates[match(deed.gate, line.gates) or ""].faults]
        number = self._crew(deed.train).cab.view.duty.number if deed.train else self._train.number
        return [self._railway.trains[number].faults]

    def _hauls(self, deed: OnCircuits, figures: dict[str, float]) -> list[Haul]:
        if deed.ahead is None and deed.circuit is None:
            return [haul for hauls in self._railway.line.hauls.values() for haul in hauls]
        return list(dict.fromkeys(circuit.sections[0].haul for circuit in self._circuits(deed, figures)))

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
