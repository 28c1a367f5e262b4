"""The cab of a train with no ARS, driven by lineside signals: a works trolley, or a railway locomotive."""

from typing import Annotated, Any

from pydantic import Field

from trainer.content.schema import Schema, one_of
from trainer.world import actions, events
from trainer.world.actions import Plain, Report, Whole
from trainer.world.assistant import ENDS, Assistant
from trainer.world.cab import Cab
from trainer.world.hauled_view import SWITCHES, HauledView
from trainer.world.hazards import WATER_LEVELS
from trainer.world.radio import DISPATCHER, STATION
from trainer.world.railway import Railway
from trainer.world.train import Train

PLACES = ("cab", "couplers", "telephone")
WORDS = ("power", "coast", "brake", "stop")
FAULTS = ("no_traction", "weak_traction")


class Protect(Schema):
    end: Annotated[str, one_of(ENDS)]
    metres: Annotated[Whole, Field(ge=5, le=300)]


class _Switch(actions.Switch):
    switch: Annotated[str, one_of(SWITCHES)]


class _Walk(actions.Walk):
    to: Annotated[str, one_of(PLACES)]


class _Words(actions.Intercom):
    say: Annotated[str, one_of(WORDS)]


class _FaultReport(Report):
    what: Annotated[str, one_of(FAULTS)] | None = None


class _DangerReport(actions.PlacedReport):
    what: Annotated[str, one_of(("obstacle", "water"))] | None = None
    level: Annotated[str, one_of(WATER_LEVELS)] | None = None


class _DarkSignalReport(Report):
    signal: actions.Word = None
    what: Annotated[str, one_of(("dark_lamp",))] | None = None


_SHARED = ("controller", "emergency_brake", "valve", "horn", "call", "report")
_RAILWAY_ACTIONS: dict[str, type[Schema]] = {
    **{name: actions.ACTIONS[name] for name in _SHARED},
    "switch": _Switch,
    "intercom": _Words,
}
_WORKS_ACTIONS: dict[str, type[Schema]] = {
    **_RAILWAY_ACTIONS,
    "read_back": actions.ReadBack,
    "walk": _Walk,
    "hand_signal": actions.HandSignal,
    "prepare_couplers": Plain,
    "protect": Protect,
    "meet_helper": Plain,
    "lift_protection": Plain,
}
_RAILWAY_TOPICS: dict[str, type[Report]] = {
    **{name: actions.TOPICS[name] for name in ("signal", "stop", "assistance", "ready", "paper")},
    "fault": _FaultReport,
    "signal_fault": _DarkSignalReport,
}
_WORKS_TOPICS = _RAILWAY_TOPICS | {
    "hazard": _DangerReport,
    "at_site": actions.PlacedReport,
    "work_done": Report,
    "done": Report,
}


class HauledCab(Cab):
    view: HauledView

    def __init__(self, railway: Railway, train: Train) -> None:
        super().__init__(railway, train)
        main_line = railway.line.main_line
        self._actions = _RAILWAY_ACTIONS if main_line else _WORKS_ACTIONS
        self.topics = _RAILWAY_TOPICS if main_line else _WORKS_TOPICS
        self.post = STATION if main_line else DISPATCHER
        self.assistant = Assistant(railway, train)
        self.view = HauledView(railway, train, self.assistant, self._actions)

    def parse(self, name: str, arguments: dict[str, Any]) -> Schema:
        return actions.parse(name, arguments, self._actions, self.topics)

    def _protect(self, action: Protect) -> None:
        if self.train.standing:
            self.assistant.protect(action.end, action.metres)
            self.railway.emit(events.ProtectionOrdered(self.train.number, action.end, action.metres))

    def _meet_helper(self, _action: Plain) -> None:
        if self.train.standing:
            self.assistant.meet_helper()

    def _lift_protection(self, _action: Plain) -> None:
        if self.train.standing:
            self.assistant.lift_protection()


def cab_for(railway: Railway, train: Train) -> Cab:
    return HauledCab(railway, train) if train.stock.hauled else Cab(railway, train)
