"""One change that a form asks for, made to a file's plain data."""

from contextlib import suppress
from typing import Any, Literal

from pydantic import BaseModel, JsonValue

from trainer.authoring.shapes import Key, Model, Shape, fit, heads, keys_of, model_for
from trainer.content.document import Location
from trainer.content.language import _
from trainer.exams.refusal import RefusedError

_FIRST_FIGURES = {"s": "30", "m": "300", "": "0.5"}
_GONE: Any = object()


class Change(BaseModel):
    """`add` with no value adds a starter. `swap` puts the key `value` in the place of the one at `path`."""

    do: Literal["set", "add", "remove", "up", "down", "swap"]
    path: Location
    value: JsonValue = None


def changed(model: Model, data: Any, change: Change) -> Any:
    with suppress(LookupError, TypeError, AttributeError):
        if change.path:
            return _within(Shape("group", models=(model,)), data, change.path, change)
    raise RefusedError(_("The form no longer matches the text, so nothing was changed. Try again."))


def starter(shape: Shape) -> Any:
    """A value to begin with. A name is left empty, because any guess at it would pass unnoticed."""
    match shape.kind:
        case "group":
            return settled(shape.models[0], {})
        case "list" if shape.lone and shape.item.nests:
            return starter(shape.item)
        case "list":
            return [starter(shape.item)]
        case "table":
            return {"": starter(shape.item)}
        case "choice":
            return shape.choices[0]
        case "flag":
            return "true"
        case "range":
            return _FIRST_FIGURES[shape.unit]
        case "number" if shape.whole and shape.least is not None:
            return f"{shape.least:g}"
    return ""


def settled(model: Model, data: dict[str, Any]) -> dict[str, Any]:
    """Without the keys that no longer fit, and with those that are now needed."""
    keys = keys_of(model)
    for _each in keys:
        now = fit(model, data)
        lacking = [group[0] for group in now.groups if not data.keys() & set(group)]
        # The needed keys come first, since they decide what is refused.
        if first := next((name for name in keys if name in lacking), None):
            data = _with(model, data, first, _first_value(keys[first]))
        elif data.keys() & now.refused:
            data = {name: value for name, value in data.items() if name not in now.refused}
        else:
            break
    return data


def _first_value(key: Key) -> Any:
    if key.shape.kind == "flag":
        return "false" if key.default == "true" else "true"
    return key.default or starter(key.shape)


def _with(model: Model, data: dict[str, Any], name: str, value: Any) -> dict[str, Any]:
    """A new key goes where the schema has it."""
    if name in data:
        return data | {name: value}
    order, pairs = list(keys_of(model)), list(data.items())
    earlier = order[: order.index(name)]
    pairs.insert(
        max((index + 1 for index, (key, _value) in enumerate(pairs) if key in earlier), default=0),
        (name, value),
    )
    return dict(pairs)


def _within(shape: Shape, data: Any, path: Location, change: Change) -> Any:
    if not path:
        return _here(shape, data, change)
    if shape.kind == "list":
        return _in_list(shape, data, path, change)
    name, data = str(path[0]), data or {}
    if shape.kind == "group":
        return _in_group(shape, data, path, change)
    if change.do == "swap" and len(path) == 1:
        if change.value in data:
            raise RefusedError(_("The key «{key}» is given twice. Keep one.").format(key=change.value))
        return {str(change.value) if key == name else key: value for key, value in data.items()}
    value = _within(shape.item, data.get(name), path[1:], change)
    gone = value is _GONE or (shape.kind == "text" and value == "")
    return {key: each for key, each in (data | {name: value}).items() if not (gone and key == name)}


def _here(shape: Shape, data: Any, change: Change) -> Any:
    if change.do == "remove":
        return _GONE
    if change.do == "set":
        return _as_text(change.value)
    if shape.kind == "list":
        item = starter(shape.item) if change.value is None else _as_text(change.value)
        return [*(data if isinstance(data, list) else [data] if data else []), item]
    return (data or {}) | starter(shape) if shape.kind == "table" else starter(shape)


def _in_list(shape: Shape, data: Any, path: Location, change: Change) -> Any:
    items, index = [*data] if isinstance(data, list) else [data], path[0]
    if not isinstance(index, int):
        raise TypeError
    if len(path) == 1 and change.do in ("up", "down"):
        items.insert(max(0, index + (1 if change.do == "down" else -1)), items.pop(index))
    else:
        items[index] = _within(shape.item, items[index], path[1:], change)
    items = [each for each in items if each is not _GONE]
    return items[0] if len(items) == 1 and not isinstance(data, list) else items


def _in_group(shape: Shape, data: dict[str, Any], path: Location, change: Change) -> dict[str, Any]:
    model, name, last = model_for(shape, data), str(path[0]), len(path) == 1
    others = {key: value for key, value in data.items() if key != name}
    if last and change.do == "remove":
        return others
    if last and change.do == "swap":
        return _swapped(shape, data, name, str(change.value))
    key = keys_of(model)[name]
    if last and change.do == "add" and name not in data and change.value is None:
        return _with(model, data, name, _first_value(key))
    value = _within(key.shape, data.get(name), path[1:], change)
    idle = value in ("", [], {}) or (key.shape.kind == "flag" and value == key.default)
    if idle and not fit(model, data).group_of(name):
        return others
    data = _with(model, data, name, value)
    return settled(model, data) if last and key.shape.kind == "choice" else data


def _swapped(shape: Shape, data: dict[str, Any], old: str, new: str) -> dict[str, Any]:
    was = model_for(shape, data)
    model = heads(shape).get(new, was) if old in heads(shape) else was
    key = keys_of(model)[new]
    # An event becomes one of several, and the first of several becomes the event.
    if key.shape.item.models == (model,):
        return {new: [data]}
    if keys_of(was)[old].shape.item.models == (model,) and data.get(old):
        return dict(data[old][0])
    alike = key.shape == keys_of(was)[old].shape and key.shape.kind == "choice" and old in data
    kept = {name: value for name, value in data.items() if name != old and name in keys_of(model)}
    return settled(model, _with(model, kept, new, data[old] if alike else _first_value(key)))


def _as_text(value: Any) -> Any:
    """As `Document` would read it back."""
    if isinstance(value, dict):
        return {key: _as_text(each) for key, each in value.items()}
    if isinstance(value, list):
        return [_as_text(each) for each in value]
    return "" if value is None else str(value).replace("\r\n", "\n").strip()
