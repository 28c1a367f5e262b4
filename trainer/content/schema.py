"""Checking a document against a pydantic model, with errors that an instructor can act on."""

import re
from collections.abc import Iterable, Iterator
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from trainer.content.document import Document
from trainer.content.language import N_, _
from trainer.content.names import match, suggestion
from trainer.content.problems import InputError, Problem

FORMAT = 1
# What Word makes of the hyphen that starts an item of a list.
FALSE_BULLET = re.compile(r"[–—•]\s")
PLAIN_HYPHEN = N_("Start each item of a list with a plain hyphen and a space, not with a dash or a bullet.")


def complaint(message: str) -> PydanticCustomError:
    """An error to raise from a validator; the message is already in the user's language."""
    return PydanticCustomError("complaint", "{message}", {"message": message})


class Schema(BaseModel):
    """Part of a file. Unknown keys are errors."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    @classmethod
    def file_keys(cls) -> list[str]:
        return [field.alias or name for name, field in cls.model_fields.items()]

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        # Stopping here keeps a misspelt key from also being reported as a missing one.
        known = cls.file_keys()
        if isinstance(data, dict) and (unknown := [key for key in data if key not in known]):
            raise PydanticCustomError("unknown_keys", "unknown keys", {"keys": unknown, "known": known})
        return data


def _plain_number(value: Any) -> Any:
    if not isinstance(value, str):
        return value
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", value):
        raise complaint(_("«{value}» can be read two ways. Write it without the comma.").format(value=value))
    return re.sub(r"(?<=\d)\s(?=\d{3}\b)", "", value).translate(str.maketrans(",−–—", ".---"))


Number = Annotated[float, BeforeValidator(_plain_number)]
Name = Annotated[str, Field(min_length=1, max_length=60)]


def _readable_format(value: Any) -> Any:
    if str(value) != str(FORMAT):
        message = _("This version reads format {known}, not «{value}». Update Metro Trainer.")
        raise complaint(message.format(known=FORMAT, value=value))
    return value


Format = Annotated[int, BeforeValidator(_readable_format)]


class OneOf:
    """A class, so that an editor can read the words off a schema."""

    def __init__(self, known: Iterable[str]) -> None:
        self.words = tuple(known)

    def __call__(self, value: Any) -> str:
        if (found := match(value, self.words)) is None:
            message = _("Unknown value «{value}».").format(value=value)
            raise complaint(f"{message} {suggestion(str(value), self.words)}")
        return found


def one_of(known: Iterable[str]) -> BeforeValidator:
    """Accept one of these words, however it was typed."""
    return BeforeValidator(OneOf(known))


Model = TypeVar("Model", bound=BaseModel)


def validate(document: Document, model: type[Model]) -> Model:
    try:
        return model.model_validate(document.data)
    except ValidationError as error:
        problems = (problem for detail in error.errors() for problem in _problems(document, detail))
        raise InputError(*dict.fromkeys(problems)) from None


def _problems(document: Document, detail: ErrorDetails) -> Iterator[Problem]:
    if detail["type"] != "unknown_keys":
        yield document.problem(detail["loc"], describe(detail))
        return
    for key in detail["ctx"]["keys"]:
        yield document.problem((*detail["loc"], key), _unknown_key(key, detail["ctx"]["known"]))


def _unknown_key(key: str, known: list[str]) -> str:
    message = _("Unknown key «{key}».").format(key=key)
    if FALSE_BULLET.match(key):
        return f"{message} {_(PLAIN_HYPHEN)}"
    if key.isdigit():
        # Inside { } a decimal comma splits the number, and its second half arrives as a key.
        return f"{message} " + _("Inside brackets write a fraction with a point: 1.5.")
    return f"{message} {suggestion(key, known)}" if known else message


def describe(detail: ErrorDetails) -> str:
    kind, context = detail["type"], detail.get("ctx", {})
    if kind == "complaint":
        return str(context["message"])
    if kind == "unknown_keys":
        return " ".join(_unknown_key(key, context["known"]) for key in context["keys"])
    key = next((part for part in reversed(detail["loc"]) if isinstance(part, str)), None)
    if key is None:
        return _("The file must consist of «key: value» lines.")
    if kind == "missing":
        return _("The key «{key}» is missing. Add it.").format(key=key)
    bound = context.get("max_length", next(iter(context.values()), None))
    bound = f"{bound:g}" if isinstance(bound, float) else bound
    return _requirement(kind).format(key=key, bound=bound, value=str(detail["input"])[:60])


def _requirement(kind: str) -> str:
    if kind.startswith("int_"):
        return _("«{key}» must be a whole number, not «{value}».")
    if kind.startswith(("float_", "finite_")):
        return _("«{key}» must be a number with no unit, not «{value}».")
    if kind.startswith("bool_"):
        return _("«{key}» must be true or false, not «{value}».")
    if kind in ("list_type", "tuple_type"):
        return _("«{key}» must be a list: start each item with «- ».")
    if kind in ("model_type", "dict_type"):
        return _("«{key}» must hold keys with values, such as {{key: value}}.")
    return {
        "greater_than": _("«{key}» must be more than {bound}."),
        "greater_than_equal": _("«{key}» must be {bound} or more."),
        "less_than_equal": _("«{key}» must be {bound} or less."),
        "string_type": _("«{key}» must be plain text."),
        "string_too_short": _("«{key}» is empty. Fill it in."),
        "too_short": _("«{key}» has too few items."),
        "string_too_long": _("«{key}» is longer than {bound} characters."),
        "too_long": _("«{key}» has more than {bound} items."),
    }.get(kind, _("«{key}» cannot be «{value}»."))


class Choice(Schema):
    """A mapping in which some keys need, or rule out, others.

    The editor learns which keys to offer by listening to these three methods.
    """

    def need(self, *keys: str) -> None:
        for key in keys:
            if getattr(self, key) in (None, (), ""):
                raise complaint(_("The key «{key}» is missing. Add it.").format(key=key))

    def need_one(self, *keys: str) -> None:
        if len(keys) == 1 and getattr(self, keys[0]) is None:
            raise complaint(_("The key «{key}» is missing. Add it.").format(key=keys[0]))
        if sum(getattr(self, key) is not None for key in keys) != 1:
            raise complaint(_("Give exactly one of these keys: {keys}.").format(keys=", ".join(keys)))

    def refuse(self, subject: str, *keys: str) -> None:
        for key in keys:
            if getattr(self, key):
                message = _("«{key}» does not go with «{subject}». Remove it.")
                raise complaint(message.format(key=key, subject=subject))
