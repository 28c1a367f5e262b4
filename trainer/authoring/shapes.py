"""What a file may hold, read off its pydantic schema. Forms and the reference are made from this."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from inspect import get_annotations
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, TypeAdapter
from pydantic.fields import FieldInfo

from trainer.content.schema import OneOf
from trainer.content.text import Text
from trainer.scenario.deeds import DEEDS, Deeds
from trainer.scenario.ranges import Distance, Duration, Range

Model = type[BaseModel]
Kind = Literal["words", "text", "flag", "number", "range", "choice", "group", "list", "table"]

_UNITS = ((get_args(Duration)[1], "s"), (get_args(Distance)[1], "m"))


@dataclass(frozen=True)
class Shape:
    """`text` is in two languages and `words` in one. A `group` with several models is any one of them.

    `least` and `most` bound a number or a length. A `lone` list may be written as its only item.
    """

    kind: Kind
    choices: tuple[str, ...] = ()
    models: tuple[Model, ...] = ()
    items: "Shape | None" = None
    least: float | None = None
    most: float | None = None
    whole: bool = False
    unit: str = ""
    lone: bool = False

    @property
    def item(self) -> "Shape":
        return self.items or self

    @property
    def nests(self) -> bool:
        return self.kind in ("group", "table") or (self.kind == "list" and self.item.kind != "choice")


@dataclass(frozen=True)
class Key:
    name: str
    attribute: str
    owner: Model
    shape: Shape
    required: bool
    # As a file would have it.
    default: str | None
    description: str | None


@dataclass
class Fit:
    """What a mapping's values imply: one key of each group is needed, and the refused ones must go."""

    groups: list[tuple[str, ...]] = field(default_factory=list)
    refused: set[str] = field(default_factory=set)

    def group_of(self, key: str) -> tuple[str, ...]:
        return next((group for group in self.groups if key in group), ())


def shape_of(annotation: Any, notes: Iterable[Any] = ()) -> Shape:
    origin, arguments, notes = get_origin(annotation), get_args(annotation), [*notes]
    if origin is Annotated:
        return shape_of(arguments[0], [*arguments[1:], *notes])
    if origin in (Union, UnionType):
        members = [shape_of(each, notes) for each in arguments if each is not NoneType]
        return replace(
            members[0],
            models=tuple(model for each in members for model in each.models),
            choices=tuple(word for each in members for word in each.choices),
        )
    notes = [part for note in notes for part in (note.metadata if isinstance(note, FieldInfo) else [note])]
    shape = Shape(
        "words", least=_bound(notes, "ge", "gt", "min_length"), most=_bound(notes, "le", "max_length")
    )
    listed = [note.func.words for note in notes if isinstance(getattr(note, "func", None), OneOf)]
    if listed or origin is Literal:
        return Shape("choice", choices=tuple(map(str, listed[0] if listed else arguments)))
    if origin in (tuple, list, set, frozenset):
        return replace(shape, kind="list", items=shape_of(arguments[0]), lone=get_args(Deeds)[1] in notes)
    if origin is dict:
        return replace(shape, kind="table", items=shape_of(arguments[1]))
    if annotation is Range:
        return Shape("range", unit=next((unit for note, unit in _UNITS if note in notes), ""), least=0)
    if annotation is Text:
        return Shape("text")
    if annotation is bool:
        return Shape("flag")
    if annotation in (int, float):
        return replace(shape, kind="number", whole=annotation is int)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return Shape("group", models=(annotation,))
    return shape


def _bound(notes: list[Any], *names: str) -> float | None:
    found = (getattr(note, name, None) for note in notes for name in names)
    return next((each for each in found if each is not None), None)


@cache
def keys_of(model: Model) -> dict[str, Key]:
    """In the order of the schema, but with the key that names a deed first."""
    model.model_rebuild()
    keys = {}
    for attribute, info in model.model_fields.items():
        name, shape = info.alias or attribute, shape_of(info.annotation, info.metadata)
        if shape.kind == "list" and _takes_one(model, name):
            shape = replace(shape, lone=True)
        keys[name] = Key(
            name, attribute, model, shape, info.is_required(), _written(info.default), info.description
        )
    return {name: keys[name] for name, deed in DEEDS.items() if deed is model} | keys


def _takes_one(model: Model, name: str) -> bool:
    for validator in model.__pydantic_decorators__.model_validators.values():
        with suppress(Exception):
            if validator.info.mode == "before" and validator.func({name: "one"})[name] == ["one"]:
                return True
    return False


def _written(default: Any) -> str | None:
    if isinstance(default, Range):
        default = default.low
    if isinstance(default, bool):
        return str(default).lower()
    if isinstance(default, int | float):
        return f"{default:g}"
    return default if isinstance(default, str) and default else None


def heads(shape: Shape) -> dict[str, Model]:
    """For a group of several models, the key that tells each from the others."""
    found: dict[str, Model] = {}
    for model in shape.models if len(shape.models) > 1 else ():
        own = sorted(keys_of(model).values(), key=lambda key: key.attribute not in get_annotations(model))
        named = [name for name, deed in DEEDS.items() if deed is model]
        found |= dict.fromkeys(named or [key.name for key in own if key.name not in found][:1], model)
    return found


def model_for(shape: Shape, data: Mapping[str, Any]) -> Model:
    named = (model for head, model in heads(shape).items() if head in data and head in DEEDS)
    return next(named, None) or max(shape.models, key=lambda model: len(data.keys() & keys_of(model)))


def fit(model: Model, data: Mapping[str, Any]) -> Fit:
    """Runs the schema's own validators on what is there so far, and notes what they ask for."""
    keys, found = keys_of(model), Fit()
    names = {key.attribute: key.name for key in keys.values()}
    values = {name: None for name, key in keys.items() if key.required}
    draft = model.model_construct(
        None, **values | {name: _read(keys[name], data[name]) for name in data.keys() & keys}
    )
    vars(draft).update(
        need=lambda *needed: found.groups.extend((names[each],) for each in needed),
        need_one=lambda *group: found.groups.append(tuple(names[each] for each in group)),
        refuse=lambda _subject, *refused: found.refused.update(names[each] for each in refused),
    )
    for validator in model.__pydantic_decorators__.model_validators.values():
        # A draft is unfinished, so a validator may stumble over it in any way.
        with suppress(Exception):
            if validator.info.mode == "after":
                validator.func(draft)
    # A validator may go through a set.
    found.groups.sort(key=lambda group: list(keys).index(group[0]))
    found.groups += [(name,) for name, key in keys.items() if key.required]
    return found


def _read(key: Key, value: Any) -> Any:
    try:
        return _adapter(key.owner, key.attribute).validate_python(value)
    except ValueError:
        return value


@cache
def _adapter(model: Model, attribute: str) -> TypeAdapter[Any]:
    info = model.model_fields[attribute]
    annotation: Any = Annotated[info.annotation, *info.metadata] if info.metadata else info.annotation
    return TypeAdapter(annotation)


def models_under(model: Model) -> list[Model]:
    """It and every model that can stand inside it."""
    found = [model]
    for each in found:
        for key in keys_of(each).values():
            found += [inner for inner in key.shape.item.models if inner not in found]
    return found
