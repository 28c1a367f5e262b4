"""The train dispatcher's seat. The computer drives every train, and plays the stations and the services."""

from functools import partial
from random import Random
from typing import Any

from trainer.content.names import match
from trainer.rules.dispatcher import DISPATCHER_RULES
from trainer.rules.dispatcher.board import Board
from trainer.rules.judge import Judge
from trainer.scenario import deeds
from trainer.scenario.chronicle import Chronicle
from trainer.scenario.colleagues.post import ring
from trainer.scenario.colleagues.services import services
from trainer.scenario.colleagues.stations import Stations
from trainer.scenario.colleagues.turnbacks import AutomaticTurnbacks
from trainer.scenario.goals import LONG_PROCEDURE, SPARE_TIME
from trainer.scenario.lessons import Lesson
from trainer.scenario.seats.base import Seat
from trainer.scenario.stage import Stage
from trainer.scenario.train_graph import TrainGraph
from trainer.staff.line_dispatcher import MISTAKES, LineDispatcher
from trainer.staff.station_officer import StationOfficer
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.forms import NOTICES
from trainer.world.dispatching.snapshot import snapshot
from trainer.world.radio import DISPATCHER, STATION, Facts, Message
from trainer.world.units import STEPS_PER_SECOND, Seconds, picket


class DispatcherSeat(Seat):
    mistakes = MISTAKES
    call_sign = DISPATCHER

    def __init__(self, stage: Stage, lesson: Lesson) -> None:
        super().__init__(stage, lesson)
        railway, profile, officer = stage.railway, lesson.profile, stage.posts[STATION]
        assert isinstance(officer, StationOfficer)
        misheard = profile.values()["misheard_share"] / 100
        self.console = console = Console(railway, Random(f"line {stage.seed}"), misheard)
        self.stations = Stations(railway, console.diagram, console.journal, officer)
        stage.posts[DISPATCHER] = turnbacks = AutomaticTurnbacks(railway)
        stage.posts |= {"stations": self.stations, **services(railway, console.diagram, console.journal)}
        console.diagram.worked_automatically = turnbacks.signals
        stage.drive_by_computer()
        stage.effects.by_seat |= {
            deeds.Notice: self._ring,
            deeds.Mishearing: lambda deed, _figures: setattr(console, "to_mishear", deed.mishear),
            deeds.Restriction: self._inherit,
        }
        self.judge = Judge(partial(Board, railway, console, profile), DISPATCHER_RULES, profile)
        self.graph = TrainGraph(railway)
        self._chronicle = Chronicle(railway, console)
        self._got_there = self._reached = self._set_off = False
        self._said: set[Message] = set()

    def model(self, mistake: str | None) -> LineDispatcher:
        return LineDispatcher(self.console, self.lesson.profile, mistake)

    def view(self) -> dict[str, Any]:
        return snapshot(self.console, self.lesson.profile.phrases)

    def check(self, name: str, arguments: dict[str, Any]) -> None:
        self.console.check(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any]:
        return self.console.act(name, arguments)

    def follow_goal(self) -> bool:
        """The lesson's own train has got there, and the line is in order."""
        if self.stage.railway.steps % STEPS_PER_SECOND == 0:
            self.graph.sample()
            self._got_there = self._got_there or self._is_there()
            self._reached = self._got_there and self._in_order()
        return self._reached and not self.crashed

    def _is_there(self) -> bool:
        goal, train = self.lesson.spec.goal, self.stage.train
        self._set_off = self._set_off or train.platform is None
        if not train.standing:
            return False
        if goal.stable:
            return train.section.track == goal.stable and train.direction in train.section.berths
        name = self.lesson.station(goal.station)
        here = any(
            each.platform and each.berthed and each.platform.station.name == name for each in train.formation
        )
        if goal.bring_in:
            return (
                here and bool(train.partner) and not any(each.carries_passengers for each in train.formation)
            )
        on_its_track = train.section.track == (goal.track or self.lesson.spec.start.track)
        return here and self._set_off and on_its_track and train.wrong_way == goal.wrong_direction

    def _in_order(self) -> bool:
        console, journal = self.console, self.console.journal
        held = self.stations.holding or any(map(journal.stop_order, console.diagram.numbers))
        # Behind two coupled trains the next one is rightly kept back.
        held = held and not any(each.partner for each in self.stage.railway.trains.values())
        return not (
            console.queue
            or console.waiting
            or journal.standing_closures
            or (held and self.lesson.spec.goal.arrive)
        )

    @property
    def time_allowed(self) -> Seconds:
        return SPARE_TIME + LONG_PROCEDURE

    @property
    def crashed(self) -> bool:
        return self._chronicle.crashed

    def write_up(self) -> dict[str, Any]:
        return {"log": self._chronicle.moments(), "graph": self.graph.graph()}

    def in_conversation(self, message: Message) -> bool:
        self._said.update(self.console.log[len(self._said) :])
        return message in self._said

    def _ring(self, deed: deeds.Notice, figures: dict[str, float]) -> None:
        railway, geography, own = self.stage.railway, self.console.diagram.geography, self.stage.train
        facts: Facts = {}
        if "ahead" in figures:
            section = own.section.holding(own.head + own.direction * figures["ahead"], own.direction)
            facts |= geography.facts(geography.run_of(section))
        if deed.signal:
            facts["signal"] = match(deed.signal, railway.line.signals)
        if deed.to:
            facts["track"] = deed.to
        if deed.train or deed.notice in ("two_way", "send_back", "reroute", "works_in_place"):
            facts["train"] = self.stage.effects.train_named(deed.train).number
        if deed.absent:
            self.stations.absent = self.lesson.station(deed.absent)
        ring(railway, NOTICES[deed.notice], deed.notice, facts)

    def _inherit(self, deed: deeds.Restriction, figures: dict[str, float]) -> None:
        """A speed restriction is an order of the shift before."""
        train = self.stage.train
        self.stage.effects.restrict(deed.model_copy(update={"warning": False}), figures)
        start = train.head + train.direction * figures["ahead"]
        first, last = picket(start), picket(start + train.direction * figures["length"])
        site = {"track": self.lesson.spec.start.track, "from_picket": first, "to_picket": last}
        if deed.warning:
            facts = site | {"speed": deed.restriction, "reason": "works"}
            self.stations.inherit(self.console.inherit("order_warnings", facts))
