"""Putting changed data back into a YAML text, so that the rest stays as its author wrote it."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from io import StringIO
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.emitter import RoundTripEmitter
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString

from trainer.content.document import Document, Location
from trainer.content.problems import InputError

# A list or mapping that is shorter than this goes on one line.
ONE_LINE = 80

_Moves = dict[Location, Location]


class _AllText(VersionedResolver):
    """As in `Document`: 6.10 and 007 are text, and are written back as they were."""

    @property
    def versioned_resolver(self) -> dict[str, Any]:
        return {}


class _Braces(RoundTripEmitter):
    """It would write [{a: 1}] as [a: 1]."""

    def expect_flow_mapping(
        self, single: bool | None = False, force_flow_indent: bool | None = False
    ) -> None:
        super().expect_flow_mapping(False, force_flow_indent)


def as_yaml(data: Any) -> str:
    return _dump(_engine(""), _fresh(data, top=True))


def rewritten(text: str, data: Any) -> str:
    """If the layout cannot be kept, as when an alias is edited, only the data is; `dropped` tells."""
    old = Document("", text)
    if old.data == data:
        return text
    with suppress(YAMLError, InputError):
        notes, engine, moves = _own_lines(text), _engine(text), _Moves()
        bare = "".join(line for number, line in enumerate(text.splitlines(True)) if number not in notes)
        tree = _merged(engine.load(bare), old.data, data, (), (), moves)
        result = _with_notes(Document("", _dump(engine, tree)), old, notes, moves)
        if Document("", result).data == data:
            return result
    return as_yaml(data)


def dropped(before: str, after: str) -> list[str]:
    """The comments and anchors that the first text has and the second has not."""
    try:
        return list((Counter(_extras(before)) - Counter(_extras(after))).elements())
    except yaml.YAMLError:
        return []


def _extras(text: str) -> Iterator[str]:
    yield from (found[0].strip() for found in re.finditer(r"#.*", _masked(text, keep_comments=True)))
    tokens = yaml.scan(text, Loader=yaml.BaseLoader)
    yield from (f"&{token.value}" for token in tokens if isinstance(token, yaml.AnchorToken))


def _masked(text: str, keep_comments: bool = False) -> str:
    """With every value blotted out, so that a # or an empty line that remains is not part of one."""
    parts, done = [], 0
    for token in yaml.scan(text, Loader=yaml.BaseLoader):
        if isinstance(token, yaml.ScalarToken):
            start, end = token.start_mark.index, token.end_mark.index
            if keep_comments and token.style in ("|", ">"):
                start = max(start, text.find("\n", start))  # a comment may follow the | or >
            value = text[start:end].rstrip()
            parts += [text[done:start], "\n" * (value[:1] == "\n"), "x\n" * value[1:].count("\n"), "x"]
            done = start + len(value)
    return "".join([*parts, text[done:]])


def _own_lines(text: str) -> dict[int, str]:
    """Comments and gaps by line. ruamel.yaml ties them to the line above, and authors to the line below."""
    lines = zip(_masked(text).splitlines(), text.splitlines(), strict=False)
    return {number: line for number, (mask, line) in enumerate(lines) if re.match(r"\s*(#|$)", mask)}


def _with_notes(new: Document, old: Document, notes: dict[int, str], moves: _Moves) -> str:
    starts: dict[int, Location] = {}
    for location in _locations(old.data, ()):
        starts.setdefault((old.problem(location, "").line or 1) - 1, location)
    lines = new.text.splitlines()
    above: dict[int, list[str]] = {}
    for number, note in notes.items():
        following = min((line for line in starts if line > number), default=None)
        if number < min(starts, default=0):
            above.setdefault(0, []).append(note)
        elif following is None:
            above.setdefault(len(lines), []).append(note)
        elif starts[following] in moves:
            above.setdefault((new.problem(moves[starts[following]], "").line or 1) - 1, []).append(note)
    return "\n".join(
        each for number, line in enumerate([*lines, ""]) for each in (*above.get(number, ()), line)
    )


def _locations(data: Any, location: Location) -> Iterator[Location]:
    parts = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for part, value in parts:
        yield (*location, part)
        yield from _locations(value, (*location, part))


def _merged(node: Any, old: Any, new: Any, was: Location, now: Location, moves: _Moves) -> Any:
    """`node` is `old` with its layout. `moves` learns where each part that is kept has gone."""
    moves[was] = now
    if old == new:
        moves.update({(*was, *rest): (*now, *rest) for rest in _locations(old, ())})
    elif old and isinstance(node, CommentedMap) and isinstance(new, dict):
        for key in old.keys() - new.keys():
            del node[key]
        for index, (key, value) in enumerate(new.items()):
            if key in old:
                node[key] = _merged(node[key], old[key], value, (*was, key), (*now, key), moves)
            else:
                node.insert(index, _fresh(key), _fresh(value))
    elif old and new and isinstance(node, CommentedSeq) and isinstance(new, list):
        sources, items, remarks = _sources(old, new), list(node), dict(node.ca.items)
        del node[:]
        node.ca.items.clear()
        for index, value in enumerate(new):
            if (source := sources.get(index)) is None:
                node.append(_fresh(value))
                continue
            node.append(_merged(items[source], old[source], value, (*was, source), (*now, index), moves))
            if source in remarks:
                node.ca.items[index] = remarks[source]
    else:
        return _fresh(new)
    return node


def _sources(old: list[Any], new: list[Any]) -> dict[int, int]:
    """For each new item, the old one that it is: unchanged, moved, or edited in its place."""
    steps = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False).get_opcodes()
    found = {j + n: i + n for step, i, end, j, _end in steps if step == "equal" for n in range(end - i)}
    for index, value in enumerate(new):
        if index not in found:
            free = (i for i, each in enumerate(old) if each == value and i not in found.values())
            if (source := next(free, None)) is not None:
                found[index] = source
    for step, i, old_end, j, new_end in steps:
        for source, index in zip(range(i, old_end), range(j, new_end), strict=False):
            if step == "replace" and index not in found and source not in found.values():
                found[index] = source
    return found


def _fresh(value: Any, top: bool = False) -> Any:
    if isinstance(value, str):
        # PyYAML, which reads the file, is stricter about these inside brackets than ruamel.yaml.
        return (
            DoubleQuotedScalarString(value)
            if re.search(r"^$|^:|[?,\n\x85\u2028\u2029]|:( |$)", value)
            else value
        )
    node: Any
    if isinstance(value, dict):
        node = CommentedMap((_fresh(key), _fresh(each)) for key, each in value.items())
    else:
        node = CommentedSeq(map(_fresh, value))
    inner = [
        each for each in (value.values() if isinstance(value, dict) else value) if not isinstance(each, str)
    ]
    flat = all(isinstance(each, list) and all(isinstance(item, str) for item in each) for each in inner)
    if flat and not top and len(str(value).replace("'", "")) < ONE_LINE:
        node.fa.set_flow_style()
    return node


def _engine(text: str) -> YAML:
    """It indents as the text does."""
    engine = YAML()
    engine.Resolver, engine.Emitter = _AllText, _Braces
    engine.preserve_quotes, engine.width = True, 100_000
    below_key = r"(?m)^[^\s#-][^\n]*:[ \t]*(?:#.*)?\n(?:[ \t]*(?:#.*)?\n)*"
    mapping, dash = re.search(below_key + r"( +)[^\s#-]", text), re.search(below_key + r"( *)(- +)", text)
    offset, gap = (len(dash[1]), len(dash[2])) if dash else (2, 2)
    engine.indent(mapping=len(mapping[1]) if mapping else 2, sequence=offset + gap, offset=offset)
    return engine


def _dump(engine: YAML, tree: Any) -> str:
    written = StringIO()
    engine.dump(tree, written)
    return written.getvalue()
