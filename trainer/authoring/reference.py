"""The reference of every key, trigger and fault of a lesson, made from the schema."""

from collections.abc import Iterator
from typing import NamedTuple

from trainer.authoring import words
from trainer.authoring.naming import kind_named
from trainer.authoring.shapes import Key, Model, Shape, fit, heads, keys_of, models_under
from trainer.books.local import unit_name
from trainer.content.language import _
from trainer.scenario.lesson_file import Event, LessonFile


class Section(NamedTuple):
    """The first cell of a row is as a file has it. In the others, so is whatever stands in backticks."""

    title: str
    header: tuple[str, str, str]
    rows: list[tuple[str, str, str]]


def sections() -> Iterator[Section]:
    deeds = heads(keys_of(Event)["do"].shape.item)
    models = models_under(LessonFile)
    keys = [key for model in models for key in keys_of(model).values()]
    for model in models:
        own = [keys_of(model)[name] for name, deed in deeds.items() if deed is model]
        named = own or [key for key in keys if model in key.shape.item.models][:1]
        title = ", ".join(f"{words.label(key)} (`{key.name}`)" for key in named) or _("Lesson")
        rows = [
            (key.name, _meaning(words.label(key), words.hint(key)), _value(key, key in own))
            for key in keys_of(model).values()
        ]
        yield Section(title, (_("In the file"), _("Meaning"), _("Value")), rows)
        for key in own:
            if _has_a_table(key):
                rows = [
                    (
                        each,
                        _meaning(words.value_label(key.name, each), words.value_hint(key.name, each)),
                        _company(model, key, each),
                    )
                    for each in key.shape.choices
                ]
                yield Section("", (f"`{key.name}`", _("Meaning"), _("Goes with")), rows)


def _has_a_table(head: Key) -> bool:
    """A list that an earlier deed has, as `clear` has that of `fault`, is given once."""
    return bool(head.shape.choices) and _first_with(head) == head.name


def _first_with(head: Key) -> str:
    deeds = heads(keys_of(Event)["do"].shape.item)
    return next(
        name for name, model in deeds.items() if keys_of(model)[name].shape.choices == head.shape.choices
    )


def _meaning(label: str, hint: str) -> str:
    return f"{label}. {hint}" if hint else label


def _company(model: Model, head: Key, value: str) -> str:
    now = fit(model, {head.name: value})
    needed = [
        f" {_('or')} ".join(f"`{name}`" for name in group) for group in now.groups if head.name not in group
    ]
    free = ", ".join(
        f"`{name}`" for name in keys_of(model) if name not in now.refused and not now.group_of(name)
    )
    return "; ".join([*needed, *([_("optionally {keys}").format(keys=free)] if free else [])])


def _value(key: Key, head: bool) -> str:
    parts = [
        _("As listed under `{key}`").format(key=_first_with(key))
        if head and key.shape.choices
        else _holds(key.shape, key)
    ]
    group = () if head else fit(key.owner, {}).group_of(key.name)
    if len(group) > 1:
        parts.append(_("Exactly one of {keys}").format(keys=", ".join(f"`{each}`" for each in group)))
    elif key.required:
        parts.append(_("Must be given"))
    elif key.default:
        parts.append(_("By default `{value}`").format(value=key.default))
    return ". ".join(parts)


def _holds(shape: Shape, key: Key) -> str:
    if shape.kind == "choice":
        return ", ".join(f"`{each}`" for each in shape.choices)
    if shape.kind in ("list", "table"):
        outer = _("By name") if shape.kind == "table" else _("One, or a list") if shape.lone else _("A list")
        return f"{outer}: {(inner := _holds(shape.item, key))[0].lower()}{inner[1:]}"
    if shape.kind == "range":
        return ", ".join(filter(None, [_("A number or a range"), unit_name(shape.unit)]))
    if shape.kind == "number":
        bounded = shape.least is not None and shape.most is not None
        return (_("A whole number") if shape.whole else _("A number")) + (
            f", {shape.least:g}–{shape.most:g}" if bounded else ""
        )
    if shape.kind == "words":
        return _("A name") if kind_named(key) else _("Text")
    return {"flag": "`true`, `false`", "text": _("Text, or `{uk: …, en: …}`")}.get(
        shape.kind, _("Keys, as below")
    )
