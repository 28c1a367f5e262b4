"""Telling which book a text is, and splitting it into that book's clauses."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import dropwhile, pairwise, takewhile, zip_longest

from trainer.books.outline import MOST_NUMBERS, Mark, Number, align, follows, marks, numbers
from trainer.books.reading import Line
from trainer.books.repair import LOST, Mender, ends_sentence, without_clutter
from trainer.books.shelf import ANNEX, BOOKS, Book
from trainer.content.language import _
from trainer.content.names import fold

TITLE_PAGES = 12_000
# How well a text must fit a book's outline to be taken for it unasked.
LIKENESS = 0.7

_CHAPTER = re.compile(r"(ГЛАВА|РОЗДІЛ|РАЗДЕЛ|Глава|Розділ|Раздел) ?\d+(\.|$| [А-ЯІЇЄ])")
_SIGNATURE = re.compile(r"(Директор|Міністр|Заступник Міністра|Начальник)\b[^,;:]{0,120}(?<![а-яії]\.)$")
_BACK_MATTER = re.compile(r"(ТЕРМІНИ|ТЕРМИНЫ|Терміни, що|Термины, при|Додаток|ДОДАТОК|ПРИЛОЖЕНИЕ)\b")


@dataclass(frozen=True)
class Remark:
    line: int | None
    message: str


@dataclass
class Split:
    """`strays` counts the numbered paragraphs that the book's outline has no place for."""

    book: Book
    expected: Sequence[str]
    clauses: dict[str, str] = field(default_factory=dict)
    repairs: dict[str, int] = field(default_factory=dict)
    remarks: list[Remark] = field(default_factory=list)
    strays: int = 0

    @property
    def missing(self) -> list[str]:
        return [clause for clause in self.expected if clause not in self.clauses]

    @property
    def likeness(self) -> float:
        return len(self.clauses) / (len(self.expected) + self.strays)


def recognise(lines: list[Line]) -> Split | None:
    """Other books are numbered alike, and each names its fellows, so the title and the outline must agree."""
    opening = fold(" ".join(line.text for line in lines[:TITLE_PAGES])[:TITLE_PAGES])
    tried = [split(lines, book) for book in BOOKS.values() if fold(book.known_by) in opening]
    return max(
        (each for each in tried if each.likeness >= LIKENESS), key=lambda each: each.likeness, default=None
    )


def split(lines: list[Line], book: Book, ids: Sequence[str] | None = None) -> Split:
    result = Split(book, ids or book.clauses)
    lines = without_clutter(lines)
    mender = Mender(book, lines)
    expected = marks([clause.partition(":")[2] for clause in result.expected])
    found = numbers(lines, mender.runs_on)
    if len(found) > MOST_NUMBERS:
        return result
    chosen = align(found, expected)
    chosen |= _misprints(found, expected, chosen, lines, result)
    present = {expected[place].path for place in chosen.values()}
    headings = {mark.path for mark in expected if mark.heading}
    order = sorted(chosen)
    for index, following in zip_longest(order, order[1:]):
        number, mark = found[index], expected[chosen[index]]
        end = len(lines) if following is None else found[following].at
        stray = _stray(found[index:following], mark)
        body = [replace(lines[number.at], text=number.rest, heading=False), *lines[number.at + 1 : end]]
        after = "" if following is None else expected[chosen[following]].path
        if mark.path != ANNEX:
            body = _before_other_matter(body, after, last=after in ("", ANNEX))
        if stray and stray.at - number.at < len(body):
            body = body[: stray.at - number.at]
            result.strays += 1
            message = _("Number {number} («{words}…») is not expected here, so its text is left out.")
            words = message.format(number=stray.label, words=stray.rest[:40])
            result.remarks.append(Remark(lines[stray.at].number, words))
        clause, parts = f"{book.id}:{mark.path}", mark.path.split(".")
        # Without its headings a number could belong anywhere, and wrong wording is worse than none.
        parents = {".".join(parts[:depth]) for depth in range(1, len(parts))} & headings
        if clause in result.expected and parents <= present:
            _keep(result, clause, _without_title(body) if mark.heading else body, mender)
    result.repairs = dict(+mender.counts)
    return result


def _keep(result: Split, clause: str, body: list[Line], mender: Mender) -> None:
    insets = mender.counts["insets"]
    paragraphs = mender.paragraphs([line for line in body if line.text])
    if not clause.endswith(ANNEX):
        _drop_next_headings(paragraphs, result.book)
    if not paragraphs:
        return
    result.clauses[clause] = "\n".join(each.text for each in paragraphs)
    if mender.counts["insets"] > insets:
        message = _("A table broke into the text of {clause} and now follows it. Check it against the book.")
        result.remarks.append(Remark(body[0].number, message.format(clause=clause)))
    if damaged := next((each for each in paragraphs if LOST in each.text), None):
        message = _("{clause} has characters that were lost before the file was saved.")
        result.remarks.append(Remark(damaged.number, message.format(clause=clause)))


def _misprints(
    found: list[Number], expected: list[Mark], chosen: dict[int, int], lines: list[Line], result: Split
) -> dict[int, int]:
    """A lone number in the place of a missing clause, with one digit wrong, is that clause."""
    mended = {}
    for (start, place), (end, next_place) in pairwise(chosen.items()):
        if next_place - place != 2 or end - start != 2:
            continue
        number, mark = found[start + 1], expected[place + 1]
        digits = list(zip(number.label, mark.label, strict=False))
        alike = len(number.label) == len(mark.label) and sum(one != other for one, other in digits) == 1
        if alike and not number.doubtful and number.label != "1":
            mended[start + 1] = place + 1
            message = _("Number {number} stands where {right} belongs, and is read as {right}.")
            words = message.format(number=number.label, right=mark.label)
            result.remarks.append(Remark(lines[number.at].number, words))
    return mended


def _stray(within: list[Number], mark: Mark) -> Number | None:
    """The first number in a clause that is no item of a list: a clause of another edition, or a repeat."""
    for index, number in enumerate(within[1:], 1):
        listed = number.label == "1" or (index > 1 and follows(number, within[index - 1]))
        sibling = ("." in number.label) == ("." in mark.label) or number.label.isalpha()
        if sibling and not listed and not number.doubtful and number.label != ANNEX and mark.path != ANNEX:
            return number
    return None


def _before_other_matter(body: list[Line], after: str, last: bool) -> list[Line]:
    """Up to the next chapter's title, or after the last clause up to the signature or the glossary."""
    chapter = after.removesuffix(".1") if after.endswith(".1") and after[0].isdigit() else None

    def belongs(at: int) -> bool:
        text = body[at].text
        if _CHAPTER.match(text) or (
            chapter and at >= len(body) - 2 and re.match(rf"{chapter}\. ?[А-ЯІЇЄ]", text)
        ):
            return False
        closing = _BACK_MATTER.match(text) or (_SIGNATURE.match(text) and _unsigned(body[at:]))
        return not (last and closing and ends_sentence(body[at - 1].text))

    return body[: 1 + len(list(takewhile(belongs, range(1, len(body)))))]


def _unsigned(rest: list[Line]) -> bool:
    """A post with no sentence after it is a signature; «Начальник станції…» may also begin a duty."""
    ending = next((line.text for line in rest[:4] if ends_sentence(line.text)), "")
    return not re.search(r"[а-яіїє»)][.;:]$", ending)


def _without_title(body: list[Line]) -> list[Line]:
    rest = body[1:] if body[0].text else body[2:]
    return list(dropwhile(lambda line: line.text[0].islower(), rest))


def _drop_next_headings(paragraphs: list[Line], book: Book) -> None:
    """Unnumbered headings after a clause belong to what follows."""
    while len(paragraphs) > 1:
        last = paragraphs[-1]
        capitals = last.text.isupper() and re.search(r"[^\W\d]{5}", last.text)
        plain = book.plain_subheadings and re.fullmatch(r"[А-ЯІЇЄ][^\d.;:]{3,160}", last.text)
        if not (last.heading or capitals or plain) or paragraphs[-2].text.endswith(":"):
            return
        paragraphs.pop()
