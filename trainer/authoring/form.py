"""The form for a draft: a tree of controls, made from its schema and whatever it holds so far."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import zip_longest
from typing import Any

from trainer.authoring import words
from trainer.authoring.drafts import Draft
from trainer.authoring.naming import ON_THE_MAP, Option, kind_named, names
from trainer.authoring.playable import barred
from trainer.authoring.shapes import Key, Shape, fit, heads, keys_of, model_for, models_under
from trainer.books.local import unit_name
from trainer.content.document import Location
from trainer.content.language import _
from trainer.content.names import match
from trainer.content.problems import Problem
from trainer.scenario.deeds import DEEDS, DEVICE_OF

# Shown even while they are empty.
_ALWAYS = ("events",)
# Prose gets a box of several lines.
_PROSE = ("briefing", "say", "text", "explanation")
# Lists of plain values whose order matters.
_ORDERED = ("steps", "lessons")
# Choosing among more than this is done by typing.
LONGEST_LIST = 200


@dataclass
class Extra:
    """A button that adds the key at `path`, or with `swap` puts that key in its place."""

    label: str
    path: Location
    swap: str = ""


@dataclass
class Node:
    """`kind` is that of its shape, or `ticks` for a list of choices, or `foreign` if no control fits.

    `switch` lists the keys that may stand in its place. `names` is the kind of name that it takes.
    """

    kind: str
    path: Location
    label: str
    value: Any = ""
    hint: str = ""
    unit: str = ""
    default: str = ""
    names: str = ""
    options: Sequence[Option] = ()
    switch: Sequence[Option] = ()
    children: list["Node"] = field(default_factory=list)
    extras: list[Extra] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    removable: bool = False
    prose: bool = False
    room: bool = True
    ordered: bool = False
    # What a list calls one of its items.
    item: str = ""

    @property
    def nests(self) -> bool:
        return self.kind in ("group", "list", "table")

    @property
    def typed(self) -> bool:
        return len(self.options) > LONGEST_LIST

    @property
    def chosen(self) -> Option | None:
        return next((each for each in self.options if each.value == self.value), None)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()


class Form:
    def __init__(self, draft: Draft, further: Sequence[Problem] = ()) -> None:
        """`further` are problems that a check has found."""
        self._draft, self._names = draft, cache(partial(names, draft=draft))
        self._barred = barred(draft)
        self.root = self._group(Shape("group", models=(draft.kind.model,)), draft.data, (), "")
        self._nodes = {node.path: node for node in self.root.walk()}
        for problem in (*draft.problems, *further):
            self.node_of(problem).problems.append(self.in_words(problem))

    @property
    def long_lists(self) -> dict[str, Sequence[Option]]:
        return {node.names: node.options for node in self._nodes.values() if node.typed}

    @property
    def places(self) -> frozenset[tuple[str, str]]:
        """What the events name on the map."""
        named = (node for node in self._nodes.values() if node.names in ON_THE_MAP and len(node.path) > 2)
        return frozenset((node.names, node.value) for node in named if isinstance(node.value, str))

    def node_of(self, problem: Problem) -> Node:
        place = self._draft.document.places.get(problem, ()) if self._draft.document else ()
        return next(
            self._nodes[place[:end]] for end in range(len(place), -1, -1) if place[:end] in self._nodes
        )

    def way_to(self, problem: Problem) -> str:
        """The headings above it, but for those that the next label repeats: «Event 2 → When»."""
        path = self.node_of(problem).path
        nodes = [node for end in range(len(path) + 1) if (node := self._nodes.get(path[:end])) and node.label]
        return " → ".join(
            node.label
            for node, below in zip_longest(nodes, nodes[1:])
            if node.nests and not (below and below.path[:-1] == node.path and node.kind == "list")
        )

    def in_words(self, problem: Problem) -> str:
        """With the form's labels in the place of keys."""
        node = self.node_of(problem)
        if node.kind == "foreign":
            return problem.message
        known = {
            name: words.label(key)
            for model in models_under(self._draft.kind.model)
            for name, key in keys_of(model).items()
        }
        known |= {
            str(each.path[-1]): each.label for each in (*node.children, node) if each.path and each.label
        }
        if node.value == "" and node.kind in ("words", "text", "number", "range"):
            return _("Fill in «{label}».").format(label=node.label)
        return re.sub(r"«([a-z_]+)»", lambda found: f"«{known.get(found[1], found[1])}»", problem.message)

    def _group(self, shape: Shape, data: dict[str, Any], path: Location, label: str) -> Node:
        model = model_for(shape, data)
        keys, now, node = keys_of(model), fit(model, data), Node("group", path, label, value=None)
        kinds = {
            head: keys_of(owner)[head]
            for head, owner in heads(shape).items()
            if head in data or (head, "") not in self._barred
        }
        for name, key in keys.items():
            group, here = now.group_of(name), (*path, name)
            if name == "format" and data.get(name, key.default) == key.default:
                continue
            needed = group[:1] == (name,) and not data.keys() & set(group)
            idle = name in now.refused or bool(group) or (not path and (name, "") in self._barred)
            if name in data or needed or (not path and not idle and (not key.shape.nests or name in _ALWAYS)):
                child = self._node(key, key.shape, data.get(name), here)
                child.removable = name in data and (
                    name in now.refused
                    or len(data.keys() & set(group)) > 1
                    or (
                        not group
                        and (bool(path) or key.shape.nests or bool(key.shape.choices))
                        and name not in _ALWAYS
                    )
                )
                rivals = kinds if name in kinds else {each: keys[each] for each in group}
                if any(each.shape.item.kind == "group" for each in rivals.values()):
                    node.extras += [
                        Extra(words.instead(keys[each]), here, each) for each in group if each != name
                    ]
                elif len(rivals) > 1:
                    child.switch = [Option(each, words.label(rival)) for each, rival in rivals.items()]
                node.children.append(child)
            elif not idle:
                node.extras.append(Extra(words.label(key), here))
        node.children += [
            Node("foreign", (*path, name), name, removable=True) for name in data if name not in keys
        ]
        return node

    def _node(self, key: Key, shape: Shape, value: Any, path: Location) -> Node:
        label = words.label(key)
        if not _can_show(shape, value):
            return Node("foreign", path, label, removable=True)
        if shape.kind == "group":
            node = self._group(shape, value or {}, path, label)
        elif shape.kind == "table":
            node = self._table(key, value or {}, path)
        elif shape.kind == "list":
            node = self._list(key, value if isinstance(value, list) else [value] if value else [], path)
        else:
            node = self._plain(key, shape, value, path)
        node.hint = node.hint or (words.hint(key) if shape is key.shape else "")
        return node

    def _list(self, key: Key, items: list[Any], path: Location) -> Node:
        shape, node = key.shape, Node("list", path, words.label(key), value=None)
        if shape.item.kind == "choice":
            ticked = [match(each, shape.item.choices) or each for each in items]
            return Node("ticks", path, node.label, ticked, options=_choices(key, shape.item))
        node.item = words.item_label(key)
        node.ordered = key.name in _ORDERED
        node.room = shape.most is None or len(items) < shape.most
        for index, item in enumerate(items):
            child = self._node(key, shape.item, item, (*path, index))
            child.label = f"{node.item or node.label} {index + 1}" if node.item or not child.nests else ""
            child.removable = True
            node.children.append(child)
        return node

    def _table(self, key: Key, data: dict[str, Any], path: Location) -> Node:
        node = Node("table", path, words.label(key), value=None)
        known = self._names(kind_named(key)) if kind_named(key) else []
        for name, value in data.items():
            child = self._node(key, key.shape.item, value, (*path, name))
            child.switch = (
                known if name in (each.value for each in known) else [Option(name, name or "—"), *known]
            )
            child.removable = True
            node.children.append(child)
        return node

    def _plain(self, key: Key, shape: Shape, value: Any, path: Location) -> Node:
        node = Node(shape.kind, path, words.label(key), value or "", default=key.default or "")
        node.unit, node.prose = (
            unit_name(shape.unit),
            key.name in _PROSE or (shape.kind == "words" and (shape.most or 0) > 500),
        )
        if shape.kind == "flag":
            node.value = str(value or key.default).lower() in ("true", "yes", "on", "1", "y", "t")
        elif shape.kind == "range":
            node.value = value if isinstance(value, list) else [node.value, ""]
        elif shape.kind == "choice":
            unfit = self._barred if DEEDS.get(key.name) is key.owner else ()
            node.options = [
                each
                for each in _choices(key, shape)
                if each.value == value or (key.name, each.value) not in unfit
            ]
        elif key.shape.kind != "table" and (kind := kind_named(key)):
            node.names, node.options = kind, self._names(kind)
        if node.options:
            typed = node.value or node.default
            found = (each.value for each in node.options if typed in (each.value, each.label))
            node.value = (
                next(found, None) or (typed and match(typed, (each.value for each in node.options))) or typed
            )
            node.hint = words.value_hint(key.name, node.value) if shape.kind == "choice" else ""
        return node


def _choices(key: Key, shape: Shape) -> list[Option]:
    """Faults are listed under their devices."""
    devices = DEVICE_OF if set(shape.choices) <= DEVICE_OF.keys() else {}
    return [
        Option(each, words.value_label(key.name, each), words.value_label("device", devices.get(each, "")))
        for each in shape.choices
    ]


def _can_show(shape: Shape, value: Any) -> bool:
    if not value or shape.kind == "list":
        return True
    if shape.kind in ("group", "table"):
        return isinstance(value, dict)
    if shape.kind == "range" and isinstance(value, list):
        return len(value) == 2 and all(isinstance(each, str) for each in value)
    if shape.kind == "text" and isinstance(value, dict):
        return value.keys() <= {"uk", "en"} and all(isinstance(each, str) for each in value.values())
    return isinstance(value, str)
