"""A profile: one metro's parameters, the wording of its rules, and its radio phrases."""

from dataclasses import dataclass
from functools import cache
from typing import Annotated, Literal

from pydantic import Field, RootModel

from trainer.books.clauses import ClauseId
from trainer.content.document import Document
from trainer.content.language import _
from trainer.content.names import suggestion
from trainer.content.paths import shipped, yaml_files
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Number, Schema, validate
from trainer.content.text import Text

DEFAULT_PROFILE = "ua-metro"

Severity = Literal["minor", "major", "critical"]


class Parameter(Schema):
    value: Number
    unit: str
    origin: Annotated[str, Field(pattern=r"^(local|(borrowed )?[a-z-]+:[IVX\d.]+)$")]
    meaning: str


class RuleText(Schema):
    """What a rule says. `statement` may name parameters in braces, and `observed` the rule's facts."""

    seat: Literal["driver", "station", "dispatcher", "works-driver"] = "driver"
    clause: ClauseId
    also: tuple[ClauseId, ...] = ()
    severity: Severity
    kept: Text
    broken: Text
    statement: Text
    reason: Text
    observed: dict[str, Text]


@dataclass(frozen=True)
class Profile:
    id: str
    parameters: dict[str, Parameter]
    rules: dict[str, RuleText]
    phrases: dict[str, Text]
    clauses: tuple[str, ...]

    def values(self) -> dict[str, float]:
        return {name: parameter.value for name, parameter in self.parameters.items()}

    def statement(self, rule: str) -> Text:
        return self.rules[rule].statement.format(**self.values())


def profile_ids() -> list[str]:
    return sorted(path.name for path in shipped("assets", "profiles").iterdir() if path.is_dir())


@cache
def load_profile(name: str = DEFAULT_PROFILE) -> Profile:
    if name not in profile_ids():
        raise InputError(
            Problem(name, None, f"{_('There is no such profile.')} {suggestion(name, profile_ids())}")
        )
    folder = shipped("assets", "profiles", name)
    rules: dict[str, RuleText] = {}
    for path in yaml_files(folder / "rules"):
        rules |= validate(Document.read(path), RootModel[dict[str, RuleText]]).root
    return Profile(
        id=name,
        parameters=validate(Document.read(folder / "parameters.yaml"), RootModel[dict[str, Parameter]]).root,
        rules=rules,
        phrases=validate(Document.read(folder / "phrases.yaml"), RootModel[dict[str, Text]]).root,
        clauses=tuple((folder / "clauses.txt").read_text(encoding="utf-8").split()),
    )
