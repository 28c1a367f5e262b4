"""The file in which questions are written."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from trainer.books.clauses import ClauseId
from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.language import _
from trainer.content.names import fold
from trainer.content.schema import (
    FALSE_BULLET,
    PLAIN_HYPHEN,
    Choice,
    Format,
    Name,
    Number,
    Schema,
    complaint,
    one_of,
)
from trainer.content.text import Text

TRAFFIC_POSTS = ("driver", "station", "dispatcher", "works-driver")
MAINTENANCE_POSTS = ("track", "signalling", "power", "escalators", "electromechanical", "rolling-stock")
POSTS = TRAFFIC_POSTS + MAINTENANCE_POSTS
Kind = Literal["one", "several", "number", "order", "matching", "form"]
Post = Annotated[str, one_of(POSTS)]
Words = Annotated[str, Field(min_length=1, max_length=2000)]
Options = Annotated[tuple[Words, ...], Field(max_length=10)]

# For each kind, the keys that it needs and those that it may also have.
_KEYS: dict[Kind, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "one": (("right", "wrong"), ()),
    "several": (("right", "wrong"), ()),
    "number": (("answer",), ("up_to", "unit")),
    "order": (("steps",), ()),
    "matching": (("pairs",), ("wrong",)),
    "form": (("form", "fields"), ()),
}
_ANSWER_KEYS = tuple(dict.fromkeys(key for keys in _KEYS.values() for key in keys[0] + keys[1]))


def _distinct(options: tuple[str, ...]) -> None:
    folded = [fold(each) for each in options]
    if twice := next((each for each in options if folded.count(fold(each)) > 1), None):
        raise complaint(_("The option «{option}» is given twice.").format(option=twice))


class Pair(Schema):
    left: Words
    right: Words


class FormField(Schema):
    """With `wrong`, the trainee chooses. Without it they type, and `right` must be a number or a name."""

    label: Words
    right: Words
    wrong: Options = ()

    @model_validator(mode="after")
    def _options_differ(self) -> Self:
        _distinct((self.right, *self.wrong))
        return self


class QuestionSpec(Choice):
    id: Annotated[Name, Field(pattern=r"^[\w.-]+$")]
    clause: ClauseId
    also: tuple[ClauseId, ...] = ()
    posts: Annotated[tuple[Post, ...], Field(min_length=1)]
    difficulty: Annotated[int, Field(ge=1, le=3)]
    critical: bool = False
    kind: Annotated[Kind, one_of(_KEYS)]
    text: Words
    right: Options = ()
    wrong: Options = ()
    answer: Number | None = None
    up_to: Number | None = None
    unit: str = ""
    steps: Options = ()
    pairs: Annotated[tuple[Pair, ...], Field(max_length=8)] = ()
    form: str = ""
    fields: Annotated[tuple[FormField, ...], Field(max_length=8)] = ()
    explanation: Words

    @model_validator(mode="before")
    @classmethod
    def _one_needs_no_list(cls, data: object) -> object:
        if not isinstance(data, dict):
            return data
        lists = ("right", "wrong", "posts", "also")
        if any(FALSE_BULLET.match(data[key]) for key in lists if isinstance(data.get(key), str)):
            raise complaint(_(PLAIN_HYPHEN))
        return data | {key: [data[key]] for key in lists if isinstance(data.get(key), str)}

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        needed, allowed = _KEYS[self.kind]
        self.need(*needed)
        self.refuse(f"kind: {self.kind}", *(key for key in _ANSWER_KEYS if key not in needed + allowed))
        if self.kind == "one" and len(self.right) > 1:
            raise complaint(_("With more than one right option, write «kind: several»."))
        if len(self.steps) == 1 or len(self.pairs) == 1:
            raise complaint(_("«{key}» has too few items.").format(key=needed[0]))
        if self.answer is not None and self.up_to is not None and self.up_to < self.answer:
            raise complaint(_("«{key}» must be {bound} or more.").format(key="up_to", bound="answer"))
        _distinct(self.right + self.wrong + self.steps + tuple(dict.fromkeys(p.right for p in self.pairs)))
        _distinct(tuple(pair.left for pair in self.pairs))
        return self


class QuestionFile(Schema):
    format: Format = 1
    profile: Name = DEFAULT_PROFILE
    origin: Annotated[Literal["model-written", "depot"], one_of(("model-written", "depot"))] = "depot"
    questions: tuple[QuestionSpec, ...]
    exempt: dict[ClauseId, Text] = Field(default_factory=dict)
