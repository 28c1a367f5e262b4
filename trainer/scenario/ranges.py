"""Numbers that a lesson's seed settles."""

from dataclasses import dataclass
from random import Random
from typing import Annotated, Any

from pydantic import Field, PlainValidator, TypeAdapter

from trainer.content.language import _
from trainer.content.schema import Number, complaint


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
