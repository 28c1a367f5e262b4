"""The lesson format: what an instructor writes. A lesson sets a scene; it holds no answers."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from trainer.books.clauses import ClauseId
from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.schema import Choice, Format, Name, Number, Schema, one_of
from trainer.content.text import Text
from trainer.scenario.deeds import Deeds
from trainer.scenario.ranges import Distance, Duration, Range, Share
from trainer.scenario.seats import SEATS
from trainer.scenario.station_file import Workplace
from trainer.world.map_file import MAIN_TRACKS

# What a works train may carry or do that sets its speed (irp:VIII.3.14).
CONSISTS = ("rail_carriers", "gauge_frame", "out_of_gauge", "washer", "single_rail", "cable")


class Start(Choice):
    station: Name | None = None
    at: Distance | None = None
    track: Name = "1"
    doors: Annotated[Literal["closed", "open"], one_of(("closed", "open"))] = "closed"
    passengers: bool = True
    cars: Annotated[int, Field(ge=1, le=20)] | None = None
    wrong_direction: bool = False
    load: Share = Range(0.5, 0.5)

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        self.need_one("station", "at")
        if self.at and self.doors == "open":
            self.refuse("at", "doors")
        return self


class OtherTrain(Start):
    name: Name | None = None
    waits: Duration = Range(0, 0)


class When(Choice):
    time: Duration | None = None
    travelled: Distance | None = None
    stopped_at: Name | None = None

    @model_validator(mode="after")
    def _one_trigger(self) -> Self:
        self.need_one("time", "travelled", "stopped_at")
        return self


class Event(Choice):
    when: When | None = None
    do: Deeds | None = None
    one_of: Annotated[tuple["Event", ...], Field(min_length=1)] | None = None

    @model_validator(mode="after")
    def _a_deed_or_a_choice(self) -> Self:
        self.need_one("do", "one_of")
        if self.do is not None:
            self.need_one("when")
        else:
            self.refuse("one_of", "when")
        return self


class Goal(Choice):
    arrive: Name | None = None
    bring_in: Name | None = None
    stable: Name | None = None
    track: Annotated[str, one_of(MAIN_TRACKS)] | None = None
    wrong_direction: bool = False

    @model_validator(mode="after")
    def _one_goal(self) -> Self:
        self.need_one("arrive", "bring_in", "stable")
        if self.arrive is None:
            self.refuse("bring_in" if self.bring_in else "stable", "track", "wrong_direction")
        return self

    @property
    def kind(self) -> Literal["arrive", "bring_in", "stable"]:
        return "arrive" if self.arrive else "bring_in" if self.bring_in else "stable"

    @property
    def station(self) -> str:
        return self.arrive or self.bring_in or ""


class Incident(Schema):
    """`teaches` names the clauses by which it is drawn more often for a trainee who needs them."""

    teaches: Annotated[tuple[ClauseId, ...], Field(min_length=1)]
    do: Deeds


class Incidents(Schema):
    """`chance` is that of an incident on each run between two stations; `together`, of a second with it."""

    chance: Annotated[Number, Field(gt=0, le=1)]
    together: Annotated[Number, Field(ge=0, le=1)] = 0
    pool: Annotated[tuple[Incident, ...], Field(min_length=1, max_length=200)]


class Service(Schema):
    """`trains` counts the trainee's too."""

    trains: Annotated[int, Field(ge=2, le=100)]


class LessonFile(Schema):
    format: Format = 1
    title: Text
    briefing: Text | None = None
    profile: Name = DEFAULT_PROFILE
    map: Annotated[str, Field(min_length=1)]
    seat: Annotated[str, one_of(SEATS)]
    workplace: Workplace | None = None
    guided: bool = False
    start: Start
    duty: tuple[Annotated[str, one_of(("turns_back", "first_train", "assistant"))], ...] = ()
    consist: Annotated[str, one_of(CONSISTS)] | None = None
    timetable: dict[str, Duration] = Field(default_factory=dict)
    trains: Annotated[tuple[OtherTrain, ...], Field(max_length=100)] = ()
    service: Service | None = None
    events: Annotated[tuple[Event, ...], Field(max_length=500)] = ()
    incidents: Incidents | None = None
    goal: Goal
    time_limit: Duration | None = None
