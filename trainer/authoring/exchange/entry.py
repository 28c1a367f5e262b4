"""A question as another program has it, and what the formats share."""

import re
from collections.abc import Callable, Iterable, Sequence
from html.parser import HTMLParser
from typing import Any, NamedTuple

from trainer.content.language import _
from trainer.exams.numbers import numbers_in
from trainer.exams.question_file import QuestionSpec

Data = dict[str, Any]


class UnfitError(Exception):
    """This question cannot cross. The message is in the user's language."""


class Entry(NamedTuple):
    """`data` has as many keys of a question as the file gave. With a `fault` it cannot be used."""

    line: int
    data: Data
    fault: str = ""


def entry(line: int, opening: str, read: Callable[[], Data]) -> Entry:
    try:
        return Entry(line, read())
    except UnfitError as error:
        return Entry(line, {"text": " ".join(opening.split())[:200]}, str(error))


def other_kind(name: str) -> UnfitError:
    return UnfitError(_("The trainer has no questions of the type «{name}».").format(name=name))


def has_picture() -> UnfitError:
    return UnfitError(_("It has a picture or a recording, which would be lost."))


def number(typed: str) -> float:
    if len(found := numbers_in(typed)) != 1:
        raise UnfitError(_("«{value}» is not a number.").format(value=typed[:60]))
    return found[0]


def figure(value: float) -> str:
    return f"{value:.9f}".rstrip("0").rstrip(".")


def between(low: float, high: float) -> Data:
    return {"kind": "number", "answer": figure(low)} | ({"up_to": figure(high)} if high != low else {})


def choices(weighted: Sequence[tuple[float, str]], single: bool) -> Data:
    """A question here is right or wrong as a whole, so one that would be marked otherwise is refused."""
    right, wrong = (
        [words for mark, words in weighted if mark > 0],
        [words for mark, words in weighted if mark <= 0],
    )
    if not right:
        raise UnfitError(_("No option is marked as right."))
    if single and len(right) > 1:
        raise UnfitError(_("It takes one answer, but gives marks for more than one option."))
    return {"kind": "one" if single else "several", "right": right, "wrong": wrong}


def weights(spec: QuestionSpec) -> list[tuple[str, str]]:
    share = f"{100 / len(spec.right):.5f}".rstrip("0").rstrip(".")
    return [
        *((share, each) for each in spec.right),
        *(("0" if spec.kind == "one" else "-100", each) for each in spec.wrong),
    ]


def true_or_false(true: bool) -> Data:
    """In Ukrainian, as the rest of the bank is."""
    right, wrong = ("Правильно", "Неправильно")[:: 1 if true else -1]
    return {"kind": "one", "right": [right], "wrong": [wrong]}


def sides(spec: QuestionSpec) -> list[tuple[str, str]]:
    """Steps travel as a matching of each to its number. A spare right side has nothing on its left."""
    steps = [(step, str(place)) for place, step in enumerate(spec.steps, 1)]
    return [*steps, *((pair.left, pair.right) for pair in spec.pairs), *(("", each) for each in spec.wrong)]


def matching(found: Sequence[tuple[str, str]]) -> Data:
    pairs = [{"left": left, "right": right} for left, right in found if left]
    return {"kind": "matching", "pairs": pairs, "wrong": [right for left, right in found if not left]}


def asked(spec: QuestionSpec) -> str:
    return f"{spec.text} ({spec.unit})" if spec.unit else spec.text


def tags_of(spec: QuestionSpec) -> list[str]:
    """What other programs have no field for. Moodle keeps tags through an import and an export."""
    return [
        f"clause={spec.clause}",
        *(f"also={each}" for each in spec.also),
        *(f"posts={each}" for each in spec.posts),
        f"difficulty={spec.difficulty}",
        *(["critical=true"] if spec.critical else []),
        *([f"unit={spec.unit}"] if spec.unit else []),
        *([f"kind={spec.kind}"] if spec.kind in ("order", "form") else []),
    ]


def with_tags(data: Data, tags: Iterable[str]) -> Data:
    for key, _sign, value in (tag.partition("=") for tag in tags):
        if key in ("also", "posts"):
            data.setdefault(key, []).append(value)
        elif key in ("clause", "difficulty", "critical"):
            data[key] = value
        elif key == "unit" and data["kind"] == "number":
            data |= {key: value, "text": data["text"].removesuffix(f" ({value})")}
        elif (key, value) == ("kind", "order") and data["kind"] == "matching" and not data["wrong"]:
            places = {pair["right"]: pair["left"] for pair in data["pairs"]}
            if places.keys() == set(order := [str(place + 1) for place in range(len(data["pairs"]))]):
                data |= {"kind": "order", "steps": [places[each] for each in order], "pairs": []}
    return data


class _Words(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[str] = []
        self._hidden = self._raised = False

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in ("img", "svg", "audio", "video", "object", "iframe"):
            raise has_picture()
        self._hidden, self._raised = tag in ("script", "style"), tag == "sup"
        self.parts.append(
            "\n" if tag in ("p", "br", "div", "li", "tr") else " " if tag in ("td", "th") else ""
        )

    def handle_endtag(self, tag: str) -> None:
        self._hidden = self._raised = False
        self.parts.append("\n" if tag in ("p", "div") else "")

    def handle_data(self, data: str) -> None:
        words = data.translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")) if self._raised else data
        self.parts.append("" if self._hidden else re.sub(r"\s+", " ", words))


def without_html(html: str) -> str:
    reader = _Words()
    reader.feed(html)
    reader.close()
    return re.sub(r"\s*\n\s*", "\n", "".join(reader.parts)).strip()
