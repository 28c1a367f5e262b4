"""Generators whose situations are data: each case is crossed with its pictures, cab codes and settings."""

import re
from collections.abc import Iterator
from functools import cache
from hashlib import sha256
from itertools import product
from random import Random
from typing import Annotated, NamedTuple

from pydantic import Field

from trainer.books.about import profile_folders
from trainer.books.clauses import ClauseId
from trainer.books.pictures import Cab, Picture
from trainer.books.profile import Parameter, Profile
from trainer.content.document import Document
from trainer.content.language import _
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Format, Name, Schema, validate
from trainer.content.text import Text
from trainer.exams.generated.question import Generated, Generator, three_wrong
from trainer.exams.question_file import POSTS, Post


class Case(Schema):
    """`text` names phrases, which are joined; `a|b` is either. `right` and `wrong` name answers."""

    clause: ClauseId
    also: tuple[ClauseId, ...] = ()
    posts: tuple[Post, ...] = POSTS
    difficulty: Annotated[int, Field(ge=1, le=3)]
    critical: bool = False
    pictures: Annotated[tuple[Picture, ...], Field(min_length=1)]
    cabs: tuple[Cab, ...] = ()
    text: tuple[Name, ...]
    right: Name
    wrong: Annotated[tuple[Name, ...], Field(min_length=3)]
    why: Text


class CaseFile(Schema):
    format: Format = 1
    # Figures that only these questions use. One of the same name in the profile takes its place.
    parameters: dict[str, Parameter] = Field(default_factory=dict)
    phrases: dict[str, Text]
    answers: dict[str, Text]
    cases: dict[str, Case]


class Situation(NamedTuple):
    case: str
    picture: Picture
    phrases: tuple[str, ...]


@cache
def case_file(profile: str, name: str) -> CaseFile:
    folder = profile_folders().get(profile)
    if folder is None or not (path := folder / "generated" / f"{name}.yaml").is_file():
        message = _("Profile {profile} has no generated questions «{name}».")
        raise InputError(Problem(profile, None, message.format(profile=profile, name=name)))
    return validate(Document.read(path), CaseFile)


def situations(file: CaseFile, name: str) -> Iterator[Situation]:
    case = file.cases[name]
    pictures = [each.model_copy(update={"cab": cab}) for each in case.pictures for cab in case.cabs]
    for picture, *phrases in product(pictures or case.pictures, *(each.split("|") for each in case.text)):
        assert isinstance(picture, Picture)
        yield Situation(name, picture, tuple(map(str, phrases)))


def _facts(profile: Profile, file: CaseFile, picture: Picture) -> dict[str, object]:
    """What a text may name in braces."""
    found: dict[str, object] = {name: each.value for name, each in file.parameters.items()}
    found |= profile.values()
    if picture.cab:
        found |= {"als": picture.cab.als, "als_next": picture.cab.als_next}
    if picture.sign:
        found["value"] = picture.sign.value
    return found


def _filled(text: Text, known: dict[str, object]) -> Text:
    named = re.findall(r"{(\w+)}", text.uk + text.en)
    return text.format(**{name: known[name] for name in named}) if named else text


def ask(profile: Profile, generator: str, situation: Situation, random: Random) -> Generated:
    file = case_file(profile.id, generator)
    case, known = file.cases[situation.case], _facts(profile, file, situation.picture)
    text = Text.made(lambda: " ".join(str(file.phrases[each]) for each in situation.phrases))
    right = _filled(file.answers[case.right], known)
    seen = situation.picture.model_dump_json(exclude_defaults=True) + " ".join(situation.phrases)
    return Generated(
        id=f"{generator}.{situation.case}.{sha256(seen.encode()).hexdigest()[:6]}",
        clause=case.clause,
        also=case.also,
        difficulty=case.difficulty,
        critical=case.critical,
        text=_filled(text, known),
        picture=situation.picture,
        right=right,
        wrong=three_wrong(right, (_filled(file.answers[each], known) for each in case.wrong), random),
        explanation=_filled(case.why, known),
    )


def from_cases(generator: str) -> Generator:
    def generate(profile: Profile, post: str, random: Random) -> Generated:
        file = case_file(profile.id, generator)
        names = [name for name, case in file.cases.items() if post in case.posts] or list(file.cases)
        situation = random.choice(list(situations(file, random.choice(names))))
        return ask(profile, generator, situation, random)

    return generate
