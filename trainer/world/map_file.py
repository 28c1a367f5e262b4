"""The map format: what an author writes."""

from typing import Annotated

from pydantic import Field

from trainer.content.schema import Format, Name, Number, Schema, one_of
from trainer.content.text import Text
from trainer.world.units import Direction, Metres, Side

MAIN_TRACKS = {"1": 1, "2": -1}
# The kinds of signal that stand at a joint and set the codes.
BLOCK_SIGNALS = ("automatic", "semi_automatic")
PLATFORM_LENGTH: Metres = 106
END_OF_LINE: Metres = 450

Chainage = Annotated[Number, Field(ge=0, le=200_000)]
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


class SignalSpec(Place):
    name: Name
    kind: Annotated[str, one_of((*BLOCK_SIGNALS, "danger", "extra_danger"))] = "automatic"
    facing: Annotated[str, one_of(("up", "down"))] | None = None
    role: Annotated[str, one_of(("entrance", "exit", "shunting"))] | None = None
    train_stop: bool | None = None
    repeater: bool = False
    route_indicator: bool = False
    distant: Annotated[Number, Field(ge=20, le=1000)] | None = None

    @property
    def direction(self) -> Direction:
        return MAIN_TRACKS.get(self.track, 1) if self.facing is None else 1 if self.facing == "up" else -1


class GateSpec(Place):
    name: Name


class SignSpec(Place):
    name: Annotated[str, one_of(("brake", "horn", "speed_limit", "speed_limit_end"))]
    value: Name | None = None


class MapFile(Schema):
    format: Format = 1
    title: Text
    stock: Name = "81-717"
    stations: Annotated[tuple[StationSpec, ...], Field(min_length=2, max_length=200)]
    platform_speed: Annotated[int, Field(ge=40, le=80)] = 60
    first_circuit: Annotated[int, Field(ge=1, le=9000)] = 1
    gradients: tuple[Gradient, ...] = ()
    curves: tuple[Curve, ...] = ()
    surface: tuple[Span, ...] = ()
    gates: tuple[GateSpec, ...] = ()
    limits: tuple[Limit, ...] = ()
    sidings: tuple[Siding, ...] = ()
    crossovers: tuple[Crossover, ...] = ()
    uncoded: tuple[TrackSpan, ...] = ()
    circuits: tuple[CircuitSpec, ...] = ()
    signals: tuple[SignalSpec, ...] = ()
    signs: tuple[SignSpec, ...] = ()

    def extents(self) -> dict[str, tuple[Metres, Metres]]:
        """Where each track begins and ends."""
        main = (max(0, self.stations[0].at - END_OF_LINE), self.stations[-1].at + END_OF_LINE)
        return dict.fromkeys(MAIN_TRACKS, main) | {each.name: (each.low, each.high) for each in self.sidings}
