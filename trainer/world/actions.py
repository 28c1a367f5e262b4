"""The driver's actions and their arguments. Anything else is refused before it changes a thing."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BeforeValidator,
    Field,
    JsonValue,
    StrictBool,
    ValidationError,
    model_validator,
)

from trainer.content.language import _
from trainer.content.names import suggestion
from trainer.content.schema import Schema, complaint, describe, one_of
from trainer.world.calls import CALLS
from trainer.world.codes import Code
from trainer.world.faults import SYMPTOMS
from trainer.world.hazards import DANGERS, WATER_LEVELS
from trainer.world.radio import DISPATCHER, STATION, Facts
from trainer.world.switches import POSITIONS

PLACES = ("cab", "rear_cab", "cars", "couplers", "other_train", "telephone", "points")
_DANGERS = (*DANGERS, "poor_visibility", "points_wrong", "points_trailed")
INTERCOM = ("test", "hear_you", "present", "need_coupling", "couple", "power", "coast", "brake", "stop")


class ActionError(ValueError):
    """An action that makes no sense: an unknown name or a bad argument. Nothing has changed."""


def _no_bool(value: Any) -> Any:
    return str(value) if isinstance(value, bool) else value


def _spoken(value: Any) -> Any:
    return str(value).strip() or None if type(value) in (int, str) else value


def _blasts(pattern: str) -> str:
    if not 0 < len(pattern) <= 12 or pattern.strip(".-"):
        raise complaint(_("«pattern» is up to 12 blasts, «.» for a short one and «-» for a long one."))
    return pattern


Whole = Annotated[int, BeforeValidator(_no_bool)]
Word = Annotated[Annotated[str, Field(max_length=60)] | None, BeforeValidator(_spoken)]


class Plain(Schema):
    pass


class Controller(Schema):
    position: Annotated[Whole, Field(ge=-3, le=3)]


class Pedal(Schema):
    down: StrictBool


class Horn(Schema):
    pattern: Annotated[str, AfterValidator(_blasts)]


class OpenDoors(Schema):
    side: Annotated[Literal["left", "right"], one_of(("left", "right"))]


class Announce(Schema):
    text: Annotated[str, one_of(("doors", "detrain", "delay"))] = "doors"


class Valve(Schema):
    position: Annotated[Whole, Field(ge=0, le=3)]


class Switch(Schema):
    switch: Annotated[str, one_of(POSITIONS)]
    position: str

    @model_validator(mode="after")
    def _has_that_position(self) -> Self:
        if self.position not in POSITIONS[self.switch]:
            unknown = _("Unknown value «{value}».").format(value=self.position)
            raise complaint(f"{unknown} {suggestion(self.position, POSITIONS[self.switch])}")
        return self


class CutOutBrakes(Schema):
    car: Annotated[Whole, Field(ge=1)]
    out: StrictBool = True


class Walk(Schema):
    to: Annotated[str, one_of(PLACES)]


class HandSignal(Schema):
    signal: Annotated[str, one_of(("come_on", "slow", "stop"))]


class Intercom(Schema):
    say: Annotated[str, one_of(INTERCOM)]


class CallOut(Schema):
    what: Annotated[str, one_of(CALLS)]


class ReadBack(Schema):
    message: Whole
    fields: dict[str, JsonValue]


class Report(Schema):
    """Any fact may be left out, as on a real radio; the dispatcher then asks for it."""

    topic: str
    to: Annotated[str, one_of((DISPATCHER, STATION))] = DISPATCHER

    def facts(self) -> Facts:
        return self.model_dump(exclude={"to"}, exclude_none=True)


class PlacedReport(Report):
    circuit: Word = None
    picket: Annotated[Whole, Field(ge=0, le=9999)] | None = None


class CodeReport(Report):
    indication: Annotated[str, one_of(code.value for code in Code if code is not Code.BLANK)] | None = None
    circuit: Word = None
    picket: Annotated[Whole, Field(ge=0, le=9999)] | None = None


class SignalReport(Report):
    signal: Word = None
    passed: StrictBool | None = None


class DangerReport(PlacedReport):
    what: Annotated[str, one_of(_DANGERS)] | None = None
    level: Annotated[str, one_of(WATER_LEVELS)] | None = None


class FaultReport(Report):
    what: Annotated[str, one_of(each for each in SYMPTOMS if each != "weak_traction")] | None = None


class PeopleReport(PlacedReport):
    aboard: StrictBool | None = None


class PowerRequest(Report):
    what: Annotated[str, one_of(("power_off", "power_on"))] | None = None


class PaperReport(Report):
    what: Annotated[str, one_of(("wrong_signal", "wrong_train"))] | None = None


class BlockReport(Report):
    what: Annotated[str, one_of(("block_wanted", "block_is_on"))] | None = None


class SignalFaultReport(Report):
    signal: Word = None
    what: Annotated[str, one_of(("dark_lamp", "dark_indicator", "wrong_route"))] | None = None


TOPICS: dict[str, type[Report]] = {
    "als": CodeReport,
    "signal": SignalReport,
    "people": PeopleReport,
    "hazard": DangerReport,
    "fault": FaultReport,
    "stop": PlacedReport,
    "missed_stop": Report,
    "timetable": Report,
    "done": Report,
    "power": PowerRequest,
    "paper": PaperReport,
    "assistance": PlacedReport,
    "no_driver": Report,
    "ready": Report,
    "withdrawal": Report,
    "block": BlockReport,
    "signal_fault": SignalFaultReport,
    "false_code": PlacedReport,
    "no_boards": Report,
    "slow_running": Report,
}

ACTIONS: dict[str, type[Schema]] = {
    "controller": Controller,
    "emergency_brake": Plain,
    "pedal": Pedal,
    "acknowledge": Plain,
    "horn": Horn,
    "open_doors": OpenDoors,
    "close_doors": Plain,
    "announce": Announce,
    "valve": Valve,
    "switch": Switch,
    "close_trip_valve": Plain,
    "restore_uava": Plain,
    "cut_out_brakes": CutOutBrakes,
    "walk": Walk,
    "change_ends": Plain,
    "check_lights": Plain,
    "hand_signal": HandSignal,
    "prepare_couplers": Plain,
    "uncouple": Plain,
    "intercom": Intercom,
    "warn_people": Plain,
    "take_aboard": Plain,
    "hand_over": Plain,
    "call_out": CallOut,
    "pass_warning": Plain,
    "call": Plain,
    "report": Report,
    "read_back": ReadBack,
}


def parse(
    name: str,
    arguments: dict[str, Any],
    known: Mapping[str, type[Schema]] = ACTIONS,
    topics: Mapping[str, type[Report]] = TOPICS,
) -> Schema:
    if not isinstance(name, str) or name not in known:
        unknown = _("Unknown action «{name}».").format(name=name)
        raise ActionError(f"{unknown} {suggestion(str(name), known)}")
    model = known[name]
    if model is Report:
        topic = str(arguments.get("topic", ""))
        if topic not in topics:
            unknown = _("Unknown topic «{name}».").format(name=topic)
            raise ActionError(f"{unknown} {suggestion(topic, topics)}")
        model = topics[topic]
    try:
        return model.model_validate(arguments)
    except ValidationError as error:
        raise ActionError(f"{name}: " + " ".join(map(describe, error.errors()))) from None
