"""What each deed of a lesson does to the world."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from trainer.content.names import match
from trainer.scenario import deeds
from trainer.scenario.crew import Crew
from trainer.scenario.deeds import DEVICE_OF, Deed, Fault, OnCircuits, Radio, Remark
from trainer.staff.dispatcher import Dispatcher
from trainer.staff.hauled.control import HauledControl, Works
from trainer.world.faults import WARNED
from trainer.world.hazards import Worker
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.radio import SUPERVISOR
from trainer.world.railway import Railway
from trainer.world.track import Haul, Section, Sign, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import PICKET, Metres, Seconds, picket

# How long a gang keeps a train that it has stopped.
GANG_CLEARS_IN: Seconds = 20
BOARD_TO_SITE: Metres = 100  # isi:IV.3.2, for five cars
ZONE_SIGN_TO_PERSON: Metres = 15
USUAL_FLOOD: Metres = 40
# A works train that stands this near the gang has come, and the work then takes this long.
AT_THE_SITE: Metres = 50
WORK_TAKES: Seconds = 70


@dataclass(eq=False)
class Cue:
    due: Callable[[], bool]
    fire: Callable[[], None]


class Effects:
    def __init__(
        self, railway: Railway, train: Train, dispatcher: Dispatcher, crews: dict[str, Crew]
    ) -> None:
        self.railway = railway
        self.train = train
        self._dispatcher = dispatcher
        self._crews = crews
        self._broken: list[tuple[list[str], str]] = []
        self.remarks: list[tuple[Seconds, Remark]] = []
        self.cues: list[Cue] = []
        # Kinds of deed that the trainee's seat carries out, with their figures.
        self.by_seat: dict[type, Callable[[Any, dict[str, float]], None]] = {}

    @property
    def in_force(self) -> list[str]:
        return list(
            dict.fromkeys(fault for faults, fault in self._broken if fault in faults and fault != WARNED)
        )

    def perform(self, deed: Deed, figures: dict[str, float]) -> None:
        railway = self.railway
        match deed:
            case _ if type(deed) in self.by_seat:
                self.by_seat[type(deed)](deed, figures)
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
            case deeds.Board():
                self._release_once_stopped(railway.add_worker("board", *self._ahead(figures), deed.board))
            case deeds.Restriction():
                self.restrict(deed, figures)
            case deeds.Crowd():
                for platform in list(self.train.platforms_ahead)[:1]:
                    railway.add_worker("passenger", *self._place(platform.station.at), deed.passengers)
            case deeds.CutOut():
                train = self.train_named(deed.train)
                train.drive.cut_out.update(range(1, min(deed.cut_out_brakes, train.stock.cars) + 1))
            case deeds.Person() | deeds.Danger():
                self._endanger(deed, figures)

    def _endanger(self, deed: deeds.Person | deeds.Danger, figures: dict[str, float]) -> None:
        direction = self.train.direction
        what = deed.person if isinstance(deed, deeds.Person) else deed.hazard
        hazard = self.railway.add_hazard(what, *self._ahead(figures))
        hazard.by_contact_rail = isinstance(deed, deeds.Person) and deed.by_contact_rail
        if isinstance(deed, deeds.Danger) and what == "water":
            hazard.level, hazard.length = deed.level or "rail_foot", figures.get("length", USUAL_FLOOD)
        elif what == "in_danger_zone":
            section, at = self._place(hazard.at - direction * ZONE_SIGN_TO_PERSON)
            section.signs.append(Sign("danger_zone", at, direction, f"{2 * ZONE_SIGN_TO_PERSON:g}"))
        self._undo_later(figures, partial(self.railway.remove_hazard, hazard))

    def restrict(self, deed: deeds.Restriction, figures: dict[str, float]) -> None:
        """A site is a whole number of pickets."""
        direction, start = self.train.direction, self._ahead(figures)[1]
        first, last = picket(start), picket(start + direction * figures["length"])
        ends = (min(first, last) * PICKET - BOARD_TO_SITE, (max(first, last) + 1) * PICKET + BOARD_TO_SITE)
        for at, signal in zip(ends[::direction], ("slow", "clear"), strict=True) if deed.boards else ():
            self.railway.add_worker("board", *self._place(at), signal).facing = direction
        if deed.warning:
            self._dispatcher.notices.restrict(self.train.number, first, last, deed.restriction)

    def _place(self, at: Metres) -> tuple[Section, Metres]:
        return self.train.section.holding(at, self.train.direction), at

    def train_named(self, name: str | None) -> Train:
        return self.railway.trains[self._crew(name).cab.view.duty.number] if name else self.train

    def _ahead(self, figures: dict[str, float]) -> tuple[Section, Metres]:
        return self._place(self.train.head + self.train.direction * figures["ahead"])

    def _release_once_stopped(self, gang: Worker) -> None:
        train, lookout = self.train, self.railway.lookouts[self.train.number]
        wave_on = partial(setattr, gang, "signal", "attention")
        lift = wave_on if gang.who == "gang" else partial(self.railway.remove_worker, gang)
        release = partial(self.railway.later, GANG_CLEARS_IN, lift)
        if gang.signal == "stop":
            self.cues.append(Cue(lambda: train.standing and gang in lookout.workers, release))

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
        number, dispatcher, known = self.train.number, self._dispatcher, self.railway.line.signals
        signals = [match(name, known) or name for name in deed.signals or ()]
        shunts, directions, notices = dispatcher.shunts, dispatcher.directions, dispatcher.notices

        def circuits() -> list[str]:
            return [each.name for each in self._circuits(deed, figures)]

        calls: dict[str, Callable[[], None]] = {
            "stop": lambda: dispatcher.running.order_stop(number),
            "ask_code": lambda: dispatcher.running.ask_for_code(number, circuits()[0]),
            "warn_of_circuits": lambda: dispatcher.running.warn_of_circuits(number, circuits()),
            "warn_of_people": lambda: dispatcher.people.warn(number),
            "call_on": lambda: dispatcher.signals.call_on(signals),
            "give_copy": lambda: dispatcher.signals.give_copy(number, signals, deed.slip),
            "use_paper": lambda: dispatcher.signals.use_paper(deed.slip),
            "use_hand_signal": dispatcher.signals.use_hand_signal,
            "warn_of_signal": lambda: dispatcher.signals.warn_of(number, signals),
            "cancel_route": lambda: shunts.cancel_routes(signals),
            "set_route": lambda: shunts.set_route(signals[0], deed.to or ""),
            "shunt": lambda: shunts.shunt(number, deed.to or "", deed.set_for),
            "send_back": lambda: directions.send_back(number, False, deed.speed),
            "permit_back": lambda: directions.send_back(number, True, None),
            "two_way": lambda: directions.work_both_ways(number),
            "run_through": lambda: notices.run_through(number),
            "partly_occupied": lambda: notices.partly_occupied(number),
            "tail_lights": lambda: dispatcher.failures.tell_of_tail_lights(number),
            "relieve": lambda: notices.relieve(number),
        }
        if isinstance(dispatcher, HauledControl):
            works, slip = dispatcher.works, deed.slip is not None
            calls["send_back"] = lambda: works.send_wrong_way(number, self.train.duty.bound_for, slip)
            calls["close_track"] = lambda: self._close_track(works, deed, figures)
        calls[deed.dispatcher]()

    def _close_track(self, works: Works, deed: Radio, figures: dict[str, float]) -> None:
        """From the platform that the train stands at to the next. A gang waits for it at the site."""
        railway, train = self.railway, self.train
        if not (train.platform and train.platforms_ahead and train.standing):
            return
        low, high = sorted((train.platform.end, train.platforms_ahead[0].start))
        site = self._ahead(figures)[1] if deed.ahead else self._circuits(deed, figures)[0].sections[0].low
        site = min(max(site, low + 2 * AT_THE_SITE), high - 2 * AT_THE_SITE)
        gang = railway.add_worker("gang", *self._place(site), "attention")
        works.close_track(train.number, (low, high), picket(site), deed.slip is not None)

        def within(metres: Metres) -> bool:
            return (site - train.head) * train.direction <= metres

        self.cues.append(Cue(partial(within, 3 * AT_THE_SITE), partial(setattr, gang, "signal", "stop")))

        def finish() -> None:
            gang.signal = None
            railway.say(SUPERVISOR, train.number, "work_finished", {})

        self.cues.append(
            Cue(
                lambda: train.standing and within(AT_THE_SITE),
                partial(railway.later, WORK_TAKES, finish),
            )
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
        line = self.railway.line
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
        return [self.train_named(deed.train).faults]

    def _hauls(self, deed: OnCircuits, figures: dict[str, float]) -> list[Haul]:
        if deed.ahead is None and deed.circuit is None:
            return [haul for hauls in self.railway.line.hauls.values() for haul in hauls]
        return list(dict.fromkeys(circuit.sections[0].haul for circuit in self._circuits(deed, figures)))

    def _circuits(self, deed: OnCircuits, figures: dict[str, float]) -> list[TrackCircuit]:
        circuits, direction = self.railway.line.circuits, self.train.direction
        if deed.circuit:
            first = circuits[match(deed.circuit, circuits) or ""].sections[0]
            start = first.end(-direction)
        else:
            start = self.train.head + direction * figures["ahead"]
            first = self.train.section.holding(start, direction)
        last = first.holding(start + direction * figures.get("length", 0), direction)
        found = []
        for section in first.onward(direction):
            found.append(section.circuit)
            if section is last:
                break
        return list(dict.fromkeys(found))

    def _undo_later(self, figures: dict[str, float], undo: Callable[[], None]) -> None:
        if "lasts" in figures:
            railway, end = self.railway, round(self.railway.time + figures["lasts"], 3)
            self.cues.append(Cue(lambda: railway.time >= end, undo))


def _mend(faults: list[str], fault: str) -> None:
    if fault in faults:
        faults.remove(fault)
