"""GIFT, Moodle's format for writing questions as text."""

import re
from collections.abc import Iterator
from functools import partial

from trainer.authoring.exchange import entry
from trainer.authoring.exchange.entry import Data, Entry, UnfitError
from trainer.content.language import _
from trainer.exams.question_file import QuestionSpec

# While a question is taken apart, its escaped characters are out of the way, in a private plane of Unicode.
_ASIDE = 0xF0000
_FORMAT = r"\s*(?:\[(html|moodle|plain|markdown)\])?"


def written(spec: QuestionSpec) -> str:
    if spec.kind == "form":
        raise UnfitError(_("GIFT cannot hold a form. Moodle XML can."))
    if spec.answer is not None:
        ends = (spec.answer, spec.up_to) if spec.up_to is not None else (spec.answer,)
        answers = ["#" + "..".join(map(entry.figure, ends))]
    elif spec.kind == "one":
        answers = [f"={_option(spec.right[0])}", *(f"~{_option(each)}" for each in spec.wrong)]
    elif spec.kind == "several":
        answers = [f"~%{weight}%{_option(words)}" for weight, words in entry.weights(spec)]
    elif any("->" in left for left, _right in entry.sides(spec)):
        raise UnfitError(_("GIFT cannot hold «->» in a pair. Moodle XML can."))
    else:
        answers = [f"={_option(left)} -> {_escaped(right)}" for left, right in entry.sides(spec)]
    tags = " ".join(f"[tag:{' '.join(each.replace(']', ')').split())}]" for each in entry.tags_of(spec))
    body = "".join(f"\n\t{each}" for each in (*answers, f"####{_option(spec.explanation)}"))
    return f"// [id:{spec.id}] {tags}\n::{spec.id}::[plain]{_escaped(entry.asked(spec))}{{{body}\n}}\n"


def _escaped(words: str) -> str:
    return re.sub(r"([\\~=#{}:])", r"\\\1", words).replace("\n", "\\n")


def _option(words: str) -> str:
    return "[plain]" * words.startswith(("%", "[")) + _escaped(words)


def read(text: str) -> Iterator[Entry]:
    lines: list[str] = []
    first, comments, next_comments, parted = 1, "", "", False
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line or line.startswith("$CATEGORY:"):
            parted = True
        elif line.startswith("//"):
            next_comments += line
        else:
            # A word processor may put an empty line after every answer.
            if lines and parted and not line.startswith(("=", "~", "#", "}")):
                yield _entry(first, lines, comments)
                lines, comments = [], ""
            first = first if lines else number
            lines.append(line)
            comments, next_comments, parted = comments + next_comments, "", False
    if lines:
        yield _entry(first, lines, comments)


def _entry(line: int, lines: list[str], comments: str) -> Entry:
    source = "\n".join(lines)
    return entry.entry(line, source, partial(_question, source, comments))


def _question(source: str, comments: str) -> Data:
    hidden = re.sub(r"\\([\\~=#{}:n])", lambda found: chr(_ASIDE + ord(found[1].replace("n", "\n"))), source)
    parts = re.fullmatch(rf"(?:::.*?::)?{_FORMAT}([^{{}}]*)\{{([^{{}}]*)\}}([^{{}}]*)", hidden, re.S)
    if not parts:
        raise UnfitError(_("It needs one pair of braces with its answers, and an empty line after it."))
    form, before, inside, after = parts.groups()
    inside, _mark, explanation = inside.partition("####")
    text = f"{before.rstrip()} _____ {after.lstrip()}" if after.strip() else before
    data = _answers(inside.strip(), form) | {"text": _words(f"[{form or 'moodle'}]{text}", None)}
    remarks = re.findall(r"=[^=~#]*#([^=~#]+)", inside) if data["kind"] == "one" else []
    data["explanation"] = _words(explanation or "".join(remarks), form)
    if named := re.search(r"\[id:([^\]]+)\]", comments):
        data["id"] = named[1].strip()
    return entry.with_tags(data, re.findall(r"\[tag:([^\]]+)\]", comments))


def _answers(inside: str, form: str | None) -> Data:
    if not inside:
        raise entry.other_kind("essay")
    if inside.startswith("#"):
        return _numeric(inside[1:])
    if (verdict := inside.partition("#")[0].strip().upper()) in ("T", "TRUE", "F", "FALSE"):
        return entry.true_or_false(verdict.startswith("T"))
    if inside[0] not in "=~":
        raise UnfitError(_("Each answer must begin with = or ~."))
    if "~" in inside:
        return entry.choices(
            [(mark, _words(words, form)) for mark, words in _marked(inside)], single="=" in inside
        )
    pairs = [each.partition("->" if "->" in each else "→") for each in inside.split("=")[1:]]
    if not all(arrow for _left, arrow, _right in pairs):
        raise entry.other_kind("short answer")
    return entry.matching([(_words(left, form), _words(right, "plain")) for left, _arrow, right in pairs])


def _marked(inside: str) -> list[tuple[float, str]]:
    """Each answer's percent and text, without its feedback."""
    found = re.findall(r"([=~])\s*(?:%(-?[\d.,]+)%)?([^=~#]*)[^=~]*", inside)
    return [(entry.number(weight) if weight else 100 * (sign == "="), words) for sign, weight, words in found]


def _numeric(inside: str) -> Data:
    given = [words for mark, words in _marked("=" + inside.strip().removeprefix("=")) if mark >= 100]
    if len(given) != 1:
        raise UnfitError(_("It must have exactly one answer that gets full marks."))
    low, dots, high = given[0].strip().partition("..")
    if dots:
        return entry.between(entry.number(low), entry.number(high))
    middle, _colon, spread = low.partition(":")
    value, error = entry.number(middle), abs(entry.number(spread or "0"))
    return entry.between(value - error, value + error)


def _words(source: str, form: str | None) -> str:
    parts = re.fullmatch(rf"{_FORMAT}(.*)", source, re.S)
    own, words = parts.groups() if parts else (None, source)
    words = re.sub(
        f"[{chr(_ASIDE)}-{chr(_ASIDE + 127)}]",
        lambda found: chr(ord(found[0]) - _ASIDE),
        words.replace("\n", " "),
    )
    # Moodle's default format is text in which HTML may stand.
    form = own or form or "moodle"
    html = form == "html" or (form != "plain" and re.search(r"</[a-z]+>|<(br|img)\b", words, re.I))
    return entry.without_html(words) if html else words.strip()
