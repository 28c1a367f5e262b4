"""The map format: what an author writes."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from trainer.books.picture_words import SIGNS
from trainer.content.language import _
from trainer.content.schema import Format, Name, Number, Schema, complaint, one_of
from trainer.content.text import Text
from trainer.world.units import Direction, Metres, Side

MAIN_TRACKS = {"1": 1, "2": -1}
# The kinds of signal that stand at a joint and set the codes.
BLOCK_SIGNALS = ("automatic", "semi_automatic")
PLATFORM_LENGTH: Metres = 106
END_OF_LINE: Metres = 450

Chainage = Annotated[Number, Field(ge=0, le=200_000)]
_BOUNDED = Field(max_length=2000)
SideName = Annotated[Side, one_of(("left", "right"))]


class Span(Schema):
    low: Chainage = Field(alias="from")
    high: Chainage = Field(alias="to")


class StationSpec(Schema):
    name: Name
    at: Chainage
    english: Name | None = None
    code: Name | None = None
    platform: SideName = "left"

    @property
    def title(self) -> Text:
        return Text(uk=self.name, en=self.english or self.name)


class Gradient(Span):
    per_mille: Annotated[Number, Field(ge=-60, le=60)]


class Curve(Span):
    radius: Annotated[Number, Field(ge=60)]
    turn: SideName


class Limit(Span):
    speed: Annotated[int, Field(ge=10, le=80)]
    track: Name | None = None


class Siding(Span):
    name: Name
    yard: bool = False


class TrackSpan(Span):
    track: Name


class Place(Schema):
    track: Name
    at: Chainage


class Crossover(Schema):
    start: Place = Field(alias="from")
    end: Place = Field(alias="to")
    points: tuple[Name, Name]


class CircuitSpec(TrackSpan):
    name: Name


def _direction(track: str, facing: str | None) -> Direction:
    return MAIN_TRACKS.get(track, 1) if facing is None else 1 if facing == "up" else -1


class SignalSpec(Place):
    name: Name
    kind: Annotated[str, one_of((*BLOCK_SIGNALS, "danger", "extra_danger"))] = "automatic"
    facing: Annotated[str, one_of(("up", "down"))] | None = None
    role: Annotated[str, one_of(("entrance", "exit", "shunting"))] | None = None
    train_stop: bool | None = None
    repeater: bool = False
    route_indicator: bool = False
    t_plate: bool = False
    distant: Annotated[Number, Field(ge=20, le=1000)] | None = None

    @property
    def direction(self) -> Direction:
        return _direction(self.track, self.facing)


class GateSpec(Place):
    name: Name


class SignSpec(Place):
    name: Annotated[str, one_of(SIGNS)]
    value: Name | None = None
    facing: Annotated[str, one_of(("up", "down"))] | None = None

    @model_validator(mode="after")
    def _can_be_read(self) -> Self:
        if self.name == "circuit":  # a plate away from its joint would make a true report false
            raise complaint(
                _("This sign stands at every joint. To place one, add the circuit to «circuits».")
            )
        if self.name == "stabling" and self.value is None:
            raise complaint(_("The key «{key}» is missing. Add it.").format(key="value"))
        return self

    @property
    def direction(self) -> Direction:
        return _direction(self.track, self.facing)


class MapFile(Schema):
    format: Format = 1
    title: Text
    stock: Name = "81-717"
    system: Annotated[str, one_of(("metro", "railway"))] = "metro"
    stations: Annotated[tuple[StationSpec, ...], Field(min_length=2, max_length=200)]
    platform_speed: Annotated[int, Field(ge=40, le=80)] = 60
    first_circuit: Annotated[int, Field(ge=1, le=9000)] = 1
    gradients: Annotated[tuple[Gradient, ...], _BOUNDED] = ()
    curves: Annotated[tuple[Curve, ...], _BOUNDED] = ()
    surface: Annotated[tuple[Span, ...], _BOUNDED] = ()
    gates: Annotated[tuple[GateSpec, ...], _BOUNDED] = ()
    limits: Annotated[tuple[Limit, ...], _BOUNDED] = ()
    sidings: Annotated[tuple[Siding, ...], _BOUNDED] = ()
    crossovers: Annotated[tuple[Crossover, ...], _BOUNDED] = ()
    uncoded: Annotated[tuple[TrackSpan, ...], _BOUNDED] = ()
    circuits: Annotated[tuple[CircuitSpec, ...], _BOUNDED] = ()
    signals: Annotated[tuple[SignalSpec, ...], _BOUNDED] = ()
    signs: Annotated[tuple[SignSpec, ...], _BOUNDED] = ()

    @property
    def main_line(self) -> bool:
        return self.system == "railway"

    def extents(self) -> dict[str, tuple[Metres, Metres]]:
        """Where each track begins and ends."""
        main = (max(0, self.stations[0].at - END_OF_LINE), self.stations[-1].at + END_OF_LINE)
        return dict.fromkeys(MAIN_TRACKS, main) | {each.name: (each.low, each.high) for each in self.sidings}
