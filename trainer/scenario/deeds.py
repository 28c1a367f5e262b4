"""What an event of a lesson can do."""

from typing import Annotated, Any, Self

from pydantic import Field, PlainValidator, TypeAdapter, model_validator
from pydantic_core import PydanticCustomError

from trainer.content.language import _
from trainer.content.schema import Choice, Name, Schema, complaint, one_of
from trainer.content.text import Text
from trainer.scenario.ranges import Distance, Duration
from trainer.scenario.station_file import PARTS, AtStation
from trainer.world import faults
from trainer.world.hazards import DANGERS, PEOPLE, WATER_LEVELS

CONTROLS = (
    *("power", "brake", "emergency_brake", "pedal", "acknowledge", "horn", "people", "radio"),
    *("doors_left", "doors_right", "close_doors", "announce", "speed", "als", "valve_on", "equipment"),
    *("valve_off", "warn_people", "paper", "horn_long", "horn_vigilance", "horn_stop"),
    *PARTS,
)
# The kind of device that each fault belongs to.
DEVICE_OF = {
    **dict.fromkeys(faults.CIRCUIT_FAULTS, "circuit"),
    **dict.fromkeys(faults.SIGNAL_FAULTS, "signal"),
    **dict.fromkeys(faults.POINTS_FAULTS, "points"),
    **dict.fromkeys(faults.GATE_FAULTS, "gate"),
    **dict.fromkeys(faults.HAUL_FAULTS, "haul"),
    **dict.fromkeys(faults.TRAIN_FAULTS, "train"),
}
_ON_CIRCUITS = ("ahead", "circuit", "length")
_SWITCHED = one_of(("automatic_block", "lighting", "contact_rail"))
_KEYS_OF_CALL = {
    "ask_code": ("ahead", "circuit"),
    "warn_of_circuits": _ON_CIRCUITS,
    "stop": (),
    "warn_of_people": (),
    "call_on": ("signals",),
    "give_copy": ("signals", "slip"),
    "use_paper": ("slip",),
    "use_hand_signal": (),
    "warn_of_signal": ("signals",),
    "cancel_route": ("signals",),
    "set_route": ("signals", "to"),
    "shunt": ("to", "set_for"),
    "send_back": ("speed", "slip"),
    "close_track": ("ahead", "circuit", "slip"),
    "permit_back": (),
    "two_way": (),
    "run_through": (),
    "partly_occupied": (),
    "tail_lights": (),
    "relieve": (),
}

_KEYS_OF_NOTICE = {
    "relief": ("absent",),
    **dict.fromkeys(("people", "people_gone", "signalling_lost", "water_gone", "line_fit"), ("ahead",)),
    **dict.fromkeys(("two_way", "close_for_works", "works_in_place"), ("ahead", "train")),
    "false_aspect": ("signal",),
    "signal_mended": ("signal",),
    "send_back": ("train",),
    "reroute": ("signal", "to", "train"),
}
Speed = Annotated[int, Field(ge=5, le=75)]


class OnCircuits(Choice):
    ahead: Distance | None = None
    circuit: Name | None = None
    length: Distance | None = None


class Fault(OnCircuits):
    fault: Annotated[str, one_of(DEVICE_OF)]
    signal: Name | None = None
    points: Name | None = None
    gate: Name | None = None
    train: Name | None = None
    warned: bool = False
    sight: Distance | None = None
    lasts: Duration | None = Field(None, alias="for")

    @model_validator(mode="after")
    def _fitting_place(self) -> Self:
        device = DEVICE_OF[self.fault]
        fitting = {"circuit": (*_ON_CIRCUITS, "warned"), "haul": _ON_CIRCUITS}.get(device, (device,))
        if device in ("circuit", "haul"):
            self.need_one("ahead", "circuit")
        elif device != "train":
            self.need_one(device)
        keys = (*_ON_CIRCUITS, "warned", "signal", "points", "gate", "train")
        self.refuse(self.fault, *(key for key in keys if key not in fitting))
        if self.fault != "poor_visibility":
            self.refuse(self.fault, "sight")
        return self


class Repair(Schema):
    """It ends that fault wherever the lesson has put it."""

    clear: Annotated[str, one_of(DEVICE_OF)]


class Switching(OnCircuits):
    switch_on: Annotated[str, _SWITCHED] | None = None
    switch_off: Annotated[str, _SWITCHED] | None = None

    @model_validator(mode="after")
    def _one_way(self) -> Self:
        self.need_one("switch_on", "switch_off")
        if self.ahead or self.circuit or self.length:
            self.need_one("ahead", "circuit")
        return self


class Person(Schema):
    person: Annotated[str, one_of(PEOPLE)]
    ahead: Distance
    by_contact_rail: bool = False
    lasts: Duration | None = Field(None, alias="for")


class Danger(Choice):
    hazard: Annotated[str, one_of(DANGERS)]
    ahead: Distance
    level: Annotated[str, one_of(WATER_LEVELS)] | None = None
    length: Distance | None = None
    lasts: Duration | None = Field(None, alias="for")

    @model_validator(mode="after")
    def _only_water_has_depth(self) -> Self:
        if self.hazard != "water":
            self.refuse(self.hazard, "level", "length")
        return self


class Restriction(Schema):
    restriction: Speed
    ahead: Distance
    length: Distance
    boards: bool = True
    warning: bool = True


class Board(Schema):
    board: Annotated[str, one_of(("stop",))]
    ahead: Distance


class Crowd(Schema):
    passengers: Annotated[str, one_of(("over_the_line",))]


class CutOut(Schema):
    cut_out_brakes: Annotated[int, Field(ge=1, le=8)]
    train: Name | None = None


class Gang(Schema):
    gang: Annotated[str, one_of(("attention", "slow", "stop"))]
    ahead: Distance


class Radio(OnCircuits):
    dispatcher: Annotated[str, one_of(_KEYS_OF_CALL)]
    signals: Annotated[tuple[Name, ...], Field(min_length=1, max_length=3)] | None = None
    slip: Annotated[str, one_of(("wrong_signal", "wrong_train"))] | None = None
    to: Name | None = None
    set_for: Name | None = None
    speed: Speed | None = None

    @model_validator(mode="after")
    def _fitting_keys(self) -> Self:
        fitting = _KEYS_OF_CALL[self.dispatcher]
        if "ahead" in fitting:
            self.need_one("ahead", "circuit")
        for key in {"signals", "to"}.intersection(fitting):
            self.need_one(key)
        self.refuse(
            self.dispatcher,
            *(
                key
                for key in (*_ON_CIRCUITS, "signals", "slip", "to", "set_for", "speed")
                if key not in fitting
            ),
        )
        return self


class Cue(Schema):
    """What the driver of another train decides to do."""

    driver: Annotated[str, one_of(("asks_for_help", "goes_into_cars"))]
    train: Name


class Notice(Choice):
    """A post rings the trainee at the dispatcher's desk. It speaks of the run that lies so far `ahead`."""

    notice: Annotated[str, one_of(_KEYS_OF_NOTICE)]
    ahead: Distance | None = None
    signal: Name | None = None
    to: Name | None = None
    train: Name | None = None
    absent: Name | None = None

    @model_validator(mode="after")
    def _fitting_keys(self) -> Self:
        fitting = _KEYS_OF_NOTICE[self.notice]
        for key in fitting:
            if key not in ("train", "absent"):
                self.need_one(key)
        self.refuse(
            self.notice, *(key for key in ("ahead", "signal", "to", "train", "absent") if key not in fitting)
        )
        return self


class Mishearing(Schema):
    """So many of the dispatcher's next messages are repeated wrongly."""

    mishear: Annotated[int, Field(ge=1, le=20)]


class Remark(Schema):
    say: Text
    show: Annotated[str, one_of(CONTROLS)] | None = None


Deed = (
    Fault
    | AtStation
    | Repair
    | Switching
    | Person
    | Danger
    | Gang
    | Restriction
    | Board
    | Crowd
    | CutOut
    | Radio
    | Cue
    | Notice
    | Mishearing
    | Remark
)
DEEDS: dict[str, type[Deed]] = {
    "officer": AtStation,
    "fault": Fault,
    "clear": Repair,
    "switch_on": Switching,
    "switch_off": Switching,
    "person": Person,
    "hazard": Danger,
    "gang": Gang,
    "restriction": Restriction,
    "board": Board,
    "passengers": Crowd,
    "cut_out_brakes": CutOut,
    "dispatcher": Radio,
    "driver": Cue,
    "notice": Notice,
    "mishear": Mishearing,
    "say": Remark,
}


def _read_deeds(value: Any) -> tuple[Deed, ...]:
    return TypeAdapter(tuple[_OneDeed, ...]).validate_python(value if isinstance(value, list) else [value])


def _read_deed(value: Any) -> Deed:
    keys = list(value) if isinstance(value, dict) else []
    for key, deed in DEEDS.items():
        if key in keys:
            return deed.model_validate(value)
    known = {key for deed in DEEDS.values() for key in deed.file_keys()}
    if unknown := [key for key in keys if key not in known]:
        raise PydanticCustomError("unknown_keys", "unknown keys", {"keys": unknown, "known": list(DEEDS)})
    raise complaint(_("Give exactly one of these keys: {keys}.").format(keys=", ".join(DEEDS)))


_OneDeed = Annotated[Deed, PlainValidator(_read_deed)]
Deeds = Annotated[tuple[Deed, ...], PlainValidator(_read_deeds)]
