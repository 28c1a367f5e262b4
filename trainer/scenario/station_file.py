"""A station officer's part of the lesson format: the workplace, and what happens there."""

from collections.abc import Iterator
from typing import Annotated, Self

from pydantic import Field, model_validator

from trainer.content.schema import Choice, Name, Schema, one_of
from trainer.scenario.ranges import Distance
from trainer.world.map_file import MAIN_TRACKS

# What an instructor's remark can point at in this seat.
PARTS = ("panel", "platform_view", "telephone", "journals", "forms")
# For each thing that can happen, the keys that it needs; one that ends in «?» may be left out.
_KEYS = {
    **dict.fromkeys(("give_control", "use_paper", "mechanic", "power_off", "power_on"), ""),
    **dict.fromkeys(("pass_through", "stop_through", "caught"), "train?"),
    "send_to": "track train?",
    "ready_signal": "track",
    "flaw": "item",
    **dict.fromkeys(("reverse", "disconnect", "trail"), "points"),
    **dict.fromkeys(("person", "obstacle"), "track at"),
    "people_in_tunnel": "toward_station",
    "slow_boards": "track at length cars?",
    **dict.fromkeys(("warning", "issue_warning", "standing_warning"), "track at length speed issued?"),
}
_ALL = ("train", "track", "item", "points", "at", "length", "cars", "speed", "issued", "toward_station")
_ON_A_SIDING_TOO = ("send_to", "obstacle")


class Workplace(Schema):
    station: Name
    place: Annotated[str, one_of(("desk", "platform"))] = "desk"
    on_duty: bool = True
    local_control: bool = False
    automatic: bool = True


class AtStation(Choice):
    officer: Annotated[str, one_of(_KEYS)]
    train: Name | None = None
    track: Name | None = None
    item: Annotated[str, one_of(("seals", "telephones", "tunnel_guard", "working_lights"))] | None = None
    points: Name | None = None
    at: Distance | None = None
    length: Distance | None = None
    cars: Annotated[int, Field(ge=4, le=6)] | None = None
    speed: Annotated[int, Field(ge=5, le=75)] | None = None
    issued: bool = False
    toward_station: Name | None = None

    @model_validator(mode="after")
    def _fitting_keys(self) -> Self:
        fitting = _KEYS[self.officer].split()
        for key in (each for each in fitting if not each.endswith("?")):
            self.need_one(key)
        self.refuse(self.officer, *(key for key in _ALL if key not in fitting and f"{key}?" not in fitting))
        return self

    def tracks(self, at_the_station: list[str]) -> Iterator[str]:
        """Those that it can name."""
        return (each for each in at_the_station if each in MAIN_TRACKS or self.officer in _ON_A_SIDING_TOO)
