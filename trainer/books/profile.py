"""A profile: one metro's parameters, the wording of its rules, and its radio phrases."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Annotated, Any, Literal

from pydantic import Field, RootModel

from trainer.books.about import ABOUT_FILE, About, profile_folder
from trainer.books.about import DEFAULT_PROFILE as DEFAULT_PROFILE
from trainer.books.about import profile_ids as profile_ids
from trainer.books.clauses import ClauseId
from trainer.content.document import Document
from trainer.content.files import read_text
from trainer.content.language import _
from trainer.content.paths import yaml_files
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Number, Schema, validate
from trainer.content.text import Text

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


class NoSuchFigureError(InputError, AttributeError):
    pass


class Figures(SimpleNamespace):
    """A profile's parameters as attributes."""

    def given(self, name: str) -> float | None:
        """For a figure that only some books have."""
        return vars(self).get(name)

    def __getattr__(self, name: str) -> Any:
        message = _("The profile needs the parameter «{name}». Add it.").format(name=name)
        raise NoSuchFigureError(Problem("parameters.yaml", None, message))


@dataclass(frozen=True)
class Profile:
    id: str
    parameters: dict[str, Parameter]
    rules: dict[str, RuleText]
    phrases: dict[str, Text]
    clauses: tuple[str, ...]
    about: About

    def values(self) -> dict[str, float]:
        return {name: parameter.value for name, parameter in self.parameters.items()}

    def hint(self, message: str) -> Text:
        """A message of the program, which may name parameters in braces."""
        return Text.translated(message).format(**self.values())

    def statement(self, rule: str) -> Text:
        return self.rules[rule].statement.format(**self.values())


def load_profile(name: str = DEFAULT_PROFILE) -> Profile:
    """All of it comes from its own folder: no profile falls back on another."""
    return _loaded(profile_folder(name))


def all_profiles() -> tuple[list[Profile], list[Problem]]:
    """A broken profile never hides the others."""
    found, problems = [], list[Problem]()
    for name in profile_ids():
        try:
            found.append(load_profile(name))
        except InputError as error:
            problems += error.problems
    return found, problems


def read_profile(folder: Path) -> Profile:
    rules: dict[str, RuleText] = {}
    for path in yaml_files(folder / "rules"):
        rules |= validate(Document.read(path), RootModel[dict[str, RuleText]]).root
    phrases = folder / "phrases.yaml"
    return Profile(
        id=folder.name,
        parameters=validate(Document.read(folder / "parameters.yaml"), RootModel[dict[str, Parameter]]).root,
        rules=rules,
        phrases=validate(Document.read(phrases), RootModel[dict[str, Text]]).root if phrases.exists() else {},
        clauses=tuple(read_text(folder / "clauses.txt").split()),
        about=validate(Document.read(folder / ABOUT_FILE), About),
    )


_loaded = cache(read_profile)
