"""Aiken: a question, lettered options, and a line «ANSWER: B»."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from trainer.authoring.exchange import entry
from trainer.authoring.exchange.entry import Data, Entry, UnfitError
from trainer.content.language import _
from trainer.content.names import match

ANSWER = re.compile(r"^[ \t]*(?:answer|відповідь)[ \t]*:[ \t]*(.*)$", re.I | re.M)
_OPTION = re.compile(r"([^\W\d_])(?:\.\s|\))\s*(.+)")


def read(text: str) -> Iterator[Entry]:
    lines: list[str] = []
    first = 1
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        answer = ANSWER.match(line)
        # Text after the options is the next question, so this one has no answer.
        if answer or (line and len(lines) > 2 and _OPTION.match(lines[-1]) and not _OPTION.match(line)):
            yield entry.entry(
                first if lines else number,
                " ".join(lines[:1]),
                partial(_question, lines, answer[1] if answer else ""),
            )
            lines = []
        if line and not answer:
            first = first if lines else number
            lines.append(line)
    if lines:
        yield entry.entry(first, lines[0], partial(_question, lines, ""))


def _question(lines: list[str], answer: str) -> Data:
    options = [found for line in lines[1:] if (found := _OPTION.match(line))]
    text = "\n".join(lines[: len(lines) - len(options)])
    if not options or not all(map(_OPTION.match, lines[-len(options) :])):
        raise UnfitError(_("Each option must be one line that begins with a letter, as in «A) …»."))
    return {"text": text} | lettered([(each[1], each[2]) for each in options], answer)


def lettered(options: Sequence[tuple[str, str]], answer: str) -> Data:
    """`answer` names one or more of the options' letters."""
    letters = [letter for letter, _words in options]
    named = {typed: match(typed, letters) for typed in re.findall(r"[^\s,;.)]+", answer)}
    if unknown := [typed for typed, letter in named.items() if letter is None or letters.count(letter) > 1]:
        raise UnfitError(_("The answer «{value}» does not name one option.").format(value=unknown[0][:60]))
    return entry.choices(
        [(letter in named.values(), words) for letter, words in options], single=len(named) == 1
    )
