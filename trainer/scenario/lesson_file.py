"""The lesson format: what an instructor writes. A lesson sets a scene; it holds no answers."""

from dataclasses import dataclass
from random import Random
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, TypeAdapter, model_validator
from pydantic_core import PydanticCustomError

from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.language import _
from trainer.content.schema import Format, Name, Number, Schema, complaint, one_of
from trainer.content.text import Text
from trainer.world.hazards import DANGERS, PEOPLE
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.signalling import CODE_FAULTS
from trainer.world.train import TRAIN_FAULTS

SIGNAL_FAULTS = ("signal_at_danger",)
CONTROLS = (
    *("power", "brake", "emergency_brake", "pedal", "acknowledge", "horn", "people", "radio"),
    *("doors_left", "doors_right", "close_doors", "announce", "speed", "als"),
)


@dataclass(frozen=True)
class Range:
    """A number, or `[low, high]` for the seed to settle."""

    low: float
    high: float

    def settle(self, chance: Random) -> float:
        # random() alone is promised to give the same numbers in every version of Python.
        return round(self.low + (self.high - self.low) * chance.random(), 2)


def _ranged(most: float) -> PlainValidator:
    number = TypeAdapter[float](Annotated[Number, Field(ge=0, le=most, allow_inf_nan=False)])

    def read(value: Any) -> Range:
        ends = [number.validate_python(end) for end in (value if isinstance(value, list) else [value, value])]
        if len(ends) != 2 or ends[0] > ends[1]:
            raise complaint(_("A range is two numbers with the lower first, such as [300, 600]."))
        return Range(*ends)

    return PlainValidator(read)


Duration = Annotated[Range, _ranged(86_400)]
Distance = Annotated[Range, _ranged(200_000)]
Share = Annotated[Range, _ranged(1)]


class _Choice(Schema):
    def need_one(self, *keys: str) -> None:
        if len(keys) == 1 and getattr(self, keys[0]) is None:
            raise complaint(_("The key «{key}» is missing. Add it.").format(key=keys[0]))
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise complaint(_("Give exactly one of these keys: {keys}.").format(keys=", ".join(keys)))

    def refuse(self, subject: str, *keys: str) -> None:
        for key in keys:
            if getattr(self, key):
                message = _("«{key}» does not go with «{subject}». Remove it.")
                raise complaint(message.format(key=key, subject=subject))


class Start(_Choice):
    station: Name | None = None
    at: Distance | None = None
    track: Annotated[str, one_of(MAIN_TRACKS)] = "1"
    doors: Annotated[Literal["closed", "open"], one_of(("closed", "open"))] = "closed"
    load: Share = Range(0.5, 0.5)

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        self.need_one("station", "at")
        if self.at and self.doors == "open":
            self.refuse("at", "doors")
        return self


class OtherTrain(Start):
    waits: Duration = Range(0, 0)


class When(_Choice):
    time: Duration | None = None
    travelled: Distance | None = None
    stopped_at: Name | None = None

    @model_validator(mode="after")
    def _one_trigger(self) -> Self:
        self.need_one("time", "travelled", "stopped_at")
        return self


class OnCircuits(_Choice):
    ahead: Distance | None = None
    circuit: Name | None = None
    length: Distance | None = None


class Fault(OnCircuits):
    fault: Annotated[str, one_of((*CODE_FAULTS, *SIGNAL_FAULTS, *TRAIN_FAULTS))]
    signal: Name | None = None
    warned: bool = False
    lasts: Duration | None = Field(None, alias="for")

    @model_validator(mode="after")
    def _fitting_place(self) -> Self:
        if self.fault in CODE_FAULTS:
            self.need_one("ahead", "circuit")
            self.refuse(self.fault, "signal")
        elif self.fault in SIGNAL_FAULTS:
            self.need_one("signal")
            self.refuse(self.fault, "ahead", "circuit", "length", "warned")
        else:
            self.refuse(self.fault, "ahead", "circuit", "length", "warned", "signal")
        return self


class Person(Schema):
    person: Annotated[str, one_of(PEOPLE)]
    ahead: Distance
    lasts: Duration | None = Field(None, alias="for")


class Danger(Schema):
    hazard: Annotated[str, one_of(DANGERS)]
    ahead: Distance
    lasts: Duration | None = Field(None, alias="for")


class Radio(OnCircuits):
    dispatcher: Annotated[str, one_of(("ask_code", "warn_of_circuits", "stop"))]

    @model_validator(mode="after")
    def _fitting_place(self) -> Self:
        if self.dispatcher == "stop":
            self.refuse(self.dispatcher, "ahead", "circuit", "length")
        else:
            self.need_one("ahead", "circuit")
        if self.dispatcher == "ask_code":
            self.refuse(self.dispatcher, "length")
        return self


class Remark(Schema):
    say: Text
    show: Annotated[str, one_of(CONTROLS)] | None = None


Deed = Fault | Person | Danger | Radio | Remark
_DEEDS: dict[str, type[Deed]] = {
    "fault": Fault,
    "person": Person,
    "hazard": Danger,
    "dispatcher": Radio,
    "say": Remark,
}


def _read_deeds(value: Any) -> tuple[Deed, ...]:
    return TypeAdapter(tuple[_OneDeed, ...]).validate_python(value if isinstance(value, list) else [value])


def _read_deed(value: Any) -> Deed:
    keys = list(value) if isinstance(value, dict) else []
    for key, deed in _DEEDS.items():
        if key in keys:
            return deed.model_validate(value)
    known = {key for deed in _DEEDS.values() for key in deed.file_keys()}
    if unknown := [key for key in keys if key not in known]:
        raise PydanticCustomError("unknown_keys", "unknown keys", {"keys": unknown, "known": list(_DEEDS)})
    raise complaint(_("Give exactly one of these keys: {keys}.").format(keys=", ".join(_DEEDS)))


_OneDeed = Annotated[Deed, PlainValidator(_read_deed)]


class Event(_Choice):
    when: When | None = None
    do: Annotated[tuple[Deed, ...], PlainValidator(_read_deeds)] | None = None
    one_of: Annotated[tuple["Event", ...], Field(min_length=1)] | None = None

    @model_validator(mode="after")
    def _a_deed_or_a_choice(self) -> Self:
        self.need_one("do", "one_of")
        if self.do is not None:
            self.need_one("when")
        else:
            self.refuse("one_of", "when")
        return self


class Goal(Schema):
    arrive: Name


class LessonFile(Schema):
    format: Format = 1
    title: Text
    briefing: Text | None = None
    profile: Name = DEFAULT_PROFILE
    map: Annotated[str, Field(min_length=1)]
    seat: Annotated[Literal["driver"], one_of(("driver",))]
    guided: bool = False
    start: Start
    timetable: dict[str, Duration] = Field(default_factory=dict)
    trains: Annotated[tuple[OtherTrain, ...], Field(max_length=100)] = ()
    events: Annotated[tuple[Event, ...], Field(max_length=500)] = ()
    goal: Goal
    time_limit: Duration | None = None
