"""A YAML file whose values stay text and remember their lines."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from trainer.content.files import read_text
from trainer.content.language import N_, _
from trainer.content.paths import shipped
from trainer.content.problems import InputError, Problem

Location = tuple[str | int, ...]

MAX_VALUES = 100_000
MAX_DEPTH = 30

_OPEN_QUOTATION = re.compile("«[^»]*|“[^”]*|„[^“”]*")
_QUOTED_COLON = re.compile(r"[:-] +[«“„][^»”]*: ")
_STRAIGHT_QUOTES = N_(
    'Typographic quotes do not hold a comma or a colon. Put the text in straight ones: "…".'
)


def _loader(file: str) -> Any:
    """libyaml is ten times as fast, but deep nesting crashes it, so it reads only our own files."""
    ours = any(file.startswith(str(shipped(folder))) for folder in ("assets", "lessons", "maps"))
    return yaml.CBaseLoader if ours and yaml.__with_libyaml__ else yaml.BaseLoader


class Document:
    """PyYAML's own conversions turn clause 6.10 into 6.1 and 18:30 into 1110, so none is used."""

    def __init__(self, file: str, text: str) -> None:
        self.file = file
        self.text = text
        self._lines: dict[Location, int] = {}
        try:
            root = yaml.compose(text, Loader=_loader(file))
        except yaml.MarkedYAMLError as error:
            raise self._refusal(*_explain(error, text)) from None
        except yaml.reader.ReaderError as error:
            line = text.count("\n", 0, error.position) + 1
            raise self._refusal(
                line, _("There is an invisible control character. Retype the line.")
            ) from None
        except RecursionError:
            raise self._too_large(1) from None
        if root is None:
            raise self._refusal(1, _("The file is empty."))
        self.data = self._convert(root, (), root.start_mark.line + 1)

    @classmethod
    def read(cls, path: Path) -> "Document":
        return cls(str(path), read_text(path))

    def problem(self, location: Sequence[str | int], message: str) -> Problem:
        """A problem on the line of the deepest part of `location` that the file has."""
        known: Location = ()
        for part in location:
            if (*known, part) in self._lines:
                known = (*known, part)
        return Problem(self.file, self._lines[known], message)

    def _convert(self, node: yaml.Node, location: Location, line: int) -> Any:
        self._lines[location] = line
        if len(self._lines) > MAX_VALUES or len(location) > MAX_DEPTH:
            raise self._too_large(line)
        if isinstance(node, yaml.SequenceNode):
            self._refuse_split_quotation(node, node.value)
            items = enumerate(node.value)
            return [self._convert(item, (*location, i), item.start_mark.line + 1) for i, item in items]
        if isinstance(node, yaml.MappingNode):
            self._refuse_split_quotation(node, [value for _key, value in node.value])
            return self._mapping(node, location)
        return node.value.strip()

    def _refuse_split_quotation(self, node: yaml.Node, items: list[yaml.Node]) -> None:
        """Inside brackets a comma parts the items, and only straight quotes stop it."""
        for item in items if getattr(node, "flow_style", False) else ():
            if isinstance(item, yaml.ScalarNode) and not item.style and _OPEN_QUOTATION.fullmatch(item.value):
                raise self._refusal(item.start_mark.line + 1, _(_STRAIGHT_QUOTES))

    def _mapping(self, node: yaml.MappingNode, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise self._refusal(line, _("A key must be a plain word. Check the brackets on this line."))
            if key.value in mapping:
                raise self._refusal(
                    line, _("The key «{key}» is given twice. Keep one.").format(key=key.value)
                )
            mapping[key.value] = self._convert(value, (*location, key.value), line)
        return mapping

    def _too_large(self, line: int) -> InputError:
        message = _("The file has more than {values} values or {depth} levels, counting aliases.")
        return self._refusal(line, message.format(values=MAX_VALUES, depth=MAX_DEPTH))

    def _refusal(self, line: int, message: str) -> InputError:
        return InputError(Problem(self.file, line, message))


def _explain(error: yaml.MarkedYAMLError, text: str) -> tuple[int, str]:
    """The line to look at, and advice that someone who does not know YAML can follow."""
    problem, context = error.problem or "", error.context or ""
    line = error.problem_mark.line + 1 if error.problem_mark else 1
    opened = error.context_mark.line + 1 if error.context_mark else line
    if "mapping values" in problem and _QUOTED_COLON.search(text.split("\n")[line - 1]):
        return line, _(_STRAIGHT_QUOTES)
    if "'\\t'" in problem:
        advice = _("there is a tab. Use spaces instead.")
    elif "flow" in context:
        line, advice = opened, _("a bracket is not closed, or a comma is missing. Check each { } and [ ].")
    elif "quoted" in context:
        line, advice = opened, _("a quotation is not closed, or has a stray backslash. Check its quotes.")
    elif "simple key" in context:
        line, advice = opened, _("a key has no colon. Write «key: value», with a space after the colon.")
    elif "mapping values" in problem:
        advice = _("a colon is out of place. Check the indent, and put text that has a colon in quotes.")
    elif "single document" in context:
        advice = _("a second document starts here. Remove the «---» line.")
    elif "block" in context:
        advice = _("the indent does not match the lines above. Line up the items of one level.")
    else:
        advice = _("a character here has a special meaning. Put the value in quotes.")
    return min(line, text.rstrip().count("\n") + 1), _("Broken YAML: {advice}").format(advice=advice)
