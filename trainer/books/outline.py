"""Finding where each expected section, chapter and clause begins.

Sections, chapters, clauses and plain lists all number from 1, so a number alone says little. The numbered
lines are aligned with the book's expected outline as a whole, and the best alignment is taken.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from operator import itemgetter

from trainer.books.reading import Line
from trainer.books.shelf import ANNEX

MOST_NUMBERS = 3000

_NUMBER = re.compile(
    r"(?:(?:Розділ|РОЗДІЛ) )?(?P<roman>[IVXІХ]{1,5})(?: ?\.\s*(?![А-ЯІЇЄ]\.)|$)"
    r"|(?P<dotted>\d{1,2}\. ?\d{1,2})(?:\.(?!\d)\s*|\s+(?=[А-ЯІЇЄҐ]))"
    r"|(?:Глава )?(?P<plain>\d{1,2}) ?\.(?!\d)\s*"
    r"|(?P<annex>Додаток|ДОДАТОК)(?: \d+)?(?:$| (?=до ))"
)
_ROMAN_TWINS = str.maketrans("ІХ", "IX", " ")
# What an alignment gains and loses.
_MATCH, _HEADING, _DOUBT = 10, 3, 2

# A number's index, its mark's, and the pairs before them.
_Pairs = tuple[int, int, "_Pairs"] | None
_score = itemgetter(0)


@dataclass(frozen=True)
class Number:
    """A line that starts with a number. `rest` is its text after that."""

    at: int
    label: str
    rest: str
    heading: bool
    indented: bool
    doubtful: bool


@dataclass(frozen=True)
class Mark:
    """What the outline expects. A heading that has no numbered clauses under it is itself a clause."""

    path: str
    label: str
    heading: bool


def numbers(lines: Sequence[Line], runs_on: Callable[[Line], bool]) -> list[Number]:
    found = []
    for at, line in enumerate(lines):
        if start := _NUMBER.match(line.text):
            label = ANNEX if start["annex"] else start[start.lastgroup or 0].translate(_ROMAN_TWINS)
            rest = line.text[start.end() :]
            doubtful = (rest[:1].islower() and label != ANNEX) or (at > 0 and runs_on(lines[at - 1]))
            found.append(Number(at, label, rest, line.heading, line.indented, doubtful))
    return found


def marks(paths: Sequence[str]) -> list[Mark]:
    chaptered = {path.split(".")[0] for path in paths if path.count(".") == 2}
    expected: dict[str, Mark] = {}
    for path in paths:
        parts = path.split(".")
        if path[0].isdigit() or path == ANNEX:
            expected[path] = Mark(path, path, heading=False)
            continue
        for depth, label in enumerate(parts, 1):
            heading = depth == 1 or (depth == 2 and parts[0] in chaptered)
            expected.setdefault(own := ".".join(parts[:depth]), Mark(own, label, heading))
    return list(expected.values())


def follows(number: Number, before: Number) -> bool:
    return number.label.isdigit() and before.label == str(int(number.label) - 1)


def align(found: Sequence[Number], expected: Sequence[Mark]) -> dict[int, int]:
    """Which mark each number is, both by index.

    A number left over costs nothing if it makes a list with its neighbours, and one taken from the middle
    of such a list costs more the more it looks like an item. So a list is not mistaken for the next clauses.
    """
    never, size = -(10**9), len(expected) + 1
    places: dict[str, list[int]] = {}
    for index, mark in enumerate(expected):
        places.setdefault(mark.label, []).append(index)
    # By how many marks lie behind: the best score and its pairs, if the last number was left or was taken.
    nothing: tuple[int, _Pairs] = (never, None)
    left: list[tuple[int, _Pairs]] = [(0, None)] * size
    taken = [nothing] * size
    for index, number in enumerate(found):
        listed = index > 0 and follows(number, found[index - 1])
        free = number.doubtful or number.label == "1"
        in_list, alone = _DOUBT * (not free and not listed), _DOUBT * (not free)
        torn = listed * (_DOUBT + _MATCH * (number.indented and found[index - 1].indented))
        torn = -never if listed and number.doubtful else torn
        now = [nothing] * size
        for place in places.get(number.label, ()):
            gain = _gain(number, expected[place])
            after_left, after_taken = left[place][0] - torn, taken[place][0]
            pairs = taken[place][1] if after_taken >= after_left else left[place][1]
            now[place + 1] = (max(after_left, after_taken) + gain, (index, place, pairs))
        for place in range(1, size):
            if now[place - 1][0] >= now[place][0]:
                now[place] = now[place - 1]
        # Whatever comes before the first mark, such as an order or a table of contents, is left freely.
        left = [
            max((0, None), (other[0] - alone, other[1]), (one[0] - in_list, one[1]), key=_score)
            for one, other in zip(left, taken, strict=True)
        ]
        taken = now
    chosen, pairs = {}, max(taken[-1], left[-1], key=_score)[1]
    while pairs:
        index, chosen[index], pairs = pairs
    return dict(sorted(chosen.items()))


def _gain(number: Number, mark: Mark) -> int:
    unlike = number.heading and not mark.heading
    return _MATCH + _HEADING * mark.heading - _DOUBT * (number.doubtful + unlike)
