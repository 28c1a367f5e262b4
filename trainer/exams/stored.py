"""The base of all that an exam keeps as JSON."""

from pydantic import BaseModel, ConfigDict


class Stored(BaseModel):
    """Old records must go on opening, so a field may be added only with a default."""

    model_config = ConfigDict(frozen=True, defer_build=True)
