"""Undoing what printing, scanning and copying did to a book's text."""

import re
from collections import Counter
from dataclasses import replace

from trainer.books.reading import Line
from trainer.books.shelf import Book
from trainer.books.words import stems

LOST = "\N{REPLACEMENT CHARACTER}"
SOFT = "\N{SOFT HYPHEN}"
LONGEST_PRINTED_LINE = 130
LONGEST_INSET = 120

_LETTER = r"[^\W\d_]"
_CLUTTER = re.compile(
    r"https?://\S+|Рис\. ?\d+\w?(, ?\w+)*|Продовження таблиці \d+|[-\t |:]{6,}"  # links, lost pictures, rules
    r"|.*(\.{5}|…{2}|(\. ){4}) ?\d+"  # a table of contents
)
_CONTENTS = ("ЗМІСТ", "СОДЕРЖАНИЕ", "ОГЛАВЛЕНИЕ")
_ITEM = re.compile(r"\d{1,2}\)|[а-яіє]\)|\d{1,2}\. ?[^\W\d]|• ")
_ENDED = re.compile(r"[.;:!?][»\"”)]*$")
# By shape where a letter has a twin, and otherwise by sound.
_CYRILLIC = str.maketrans("aceiopxyABCEHIKMOPTXuvlgdnkmtz", "асеіорхуАВСЕНІКМОРТХувлгднкмтз")
_FIGURE = re.compile(r"\b(?:З[О0]+|[1-9]\d*О+)(?= (?:мм|см|м|км|хв|с)\b)")
_LIGHT = re.compile(r"\bвагонь\b|\b((?i:червоний|жовтий|зелений|синій|білий|миготливий) )вагон\b")


def ends_sentence(text: str) -> bool:
    return bool(_ENDED.search(text[-8:]))


def without_clutter(lines: list[Line]) -> list[Line]:
    contents = (at for at in range(len(lines) // 2, len(lines)) if lines[at].text.upper() in _CONTENTS)
    lines = lines[: next(contents, None)]
    kept = [line for line in lines if len(line.text) > 300 or not _CLUTTER.fullmatch(line.text)]
    # A lone number between sentences is a page's; elsewhere it may be a figure of a table.
    pages = {
        index
        for index in range(1, len(kept) - 1)
        if re.fullmatch(r"\d{1,3}", kept[index].text)
        and kept[index - 1].text.endswith((".", ";"))
        and len(kept[index + 1].text) > 30
    }
    return [line for index, line in enumerate(kept) if index not in pages]


class Mender:
    """Learns the book's own spelling and line width, and mends by them. `counts` is by kind of repair."""

    def __init__(self, book: Book, lines: list[Line]) -> None:
        self._book = book
        self.counts: Counter[str] = Counter()
        text = "\n".join(line.text for line in lines).lower()
        text = text.replace(LOST, "-") if book.lost_hyphens else text
        self._words = set(re.findall(rf"{_LETTER}+", text))
        self._compounds = set(re.findall(r"\b(?=(\w+-\w{1,4}))", text))
        lengths = sorted(len(line.text) for line in lines)
        width = lengths[len(lengths) * 9 // 10] if lines else 0
        self._full = width * 0.8 if 40 < width < LONGEST_PRINTED_LINE else float("inf")

    def runs_on(self, line: Line) -> bool:
        """Whether it fills the width of a printed page without ending its sentence."""
        return len(line.text) >= self._full and not line.heading and not ends_sentence(line.text)

    def paragraphs(self, lines: list[Line]) -> list[Line]:
        lines = self._insets_moved([replace(line, text=self._hyphens(line.text)) for line in lines])
        groups: list[list[Line]] = []
        for line in lines:
            if groups and self._continues(groups[-1][-1], line):
                groups[-1].append(line)
            else:
                groups.append([line])
        return [replace(group[0], text=self._letters(self._joined(group))) for group in groups]

    def _hyphens(self, text: str) -> str:
        """Some copies have U+FFFD or the digit 1 wherever a hyphen was printed."""
        if not self._book.lost_hyphens:
            return text
        text = re.sub(rf"(?<={_LETTER}{{2}})1(?={_LETTER}{{2}}|$)", LOST, text)
        for number in re.findall(r"\b\d{2}1\d{3}\b", text):
            if (model := f"{number[:2]}-{number[3:]}") in self._compounds:
                text = text.replace(number, model.replace("-", LOST))
        text = self._mend("hyphens", f" {LOST}$", "", text)
        return self._mend("hyphens", LOST, "-", self._mend("hyphens", f"{LOST}$", SOFT, text))

    def _insets_moved(self, lines: list[Line]) -> list[Line]:
        """A table printed in the middle of a word goes after that word's sentence."""
        for at in range(len(lines) - 1):
            if not (lines[at].text.endswith(SOFT) and lines[at + 1].text[:1].isupper()):
                continue
            head = _last_word(lines[at].text[:-1])
            if not head.islower():
                continue
            ahead = range(at + 2, min(len(lines), at + LONGEST_INSET))
            rests = ((each, _first_word(lines[each].text)) for each in ahead)
            known = {stem for word in self._words - {head} if word.startswith(head) for stem in stems(word)}
            if rest := next((each for each, word in rests if word[1:] and known & stems(head + word)), None):
                ends = (each + 1 for each in range(rest, len(lines)) if lines[each].text.endswith("."))
                end = next(ends, len(lines))
                lines[at + 1 : end] = lines[rest:end] + lines[at + 1 : rest]
                self.counts["insets"] += 1
        return lines

    def _continues(self, before: Line, line: Line) -> bool:
        text = line.text
        if before.heading or line.heading or "\t" in before.text + text:
            return False
        if re.search(rf"\w[-{SOFT}]$", before.text[-2:]):
            return True
        if self.runs_on(before) and re.search(r"\b(пункт|глав|розділ)\w*$", before.text):
            return True
        if _ITEM.match(text) or (text[0] in "—–-" and before.text[-1] in ",;:."):
            return False
        if ends_sentence(before.text):
            # A full stop before a small letter or a figure closes an abbreviation.
            shortened = re.search(r"\b(пп?|рис|табл|ф|ст)\.$", before.text[-6:])
            return before.text[-1] == "." and (text[0].islower() or bool(shortened))
        return text[0].islower() or self.runs_on(before) or before.text[-1] == ","

    def _joined(self, group: list[Line]) -> str:
        parts = [group[0].text]
        for line in group[1:]:
            mark, head, rest = parts[-1][-1], _last_word(parts[-1][:-1]), _first_word(line.text)
            if mark not in ("-", SOFT) or not head:
                parts.append(" " + line.text)
                continue
            compound = f"{head}-{rest[:4]}".lower() in self._compounds or not rest.islower()
            whole = mark == SOFT or (head + rest).lower() in self._words
            broken = (head.isupper() and rest.isupper() and (head + rest).lower() in self._words) or (
                whole and not compound
            )
            # «одно- чи двоколійний» keeps its space.
            gap = " " * (not broken and rest in ("і", "й", "та", "чи", "або", "и", "или"))
            parts[-1] = parts[-1][:-1] + "-" * (not broken)
            parts.append(gap + line.text)
        return "".join(parts).replace(SOFT, "-")

    def _letters(self, text: str) -> str:
        text = re.sub("_{5,}", "____", text)  # a form's blanks were as wide as the page
        if re.search("[A-Za-z]", text):
            text = re.sub(rf"{_LETTER}+", self._cyrillic, text)
        text, count = _FIGURE.subn(lambda figure: figure[0].replace("З", "3").replace("О", "0"), text)
        self.counts["figures"] += count
        return self._mend("lights", _LIGHT, r"\1вогонь", text) if self._book.misread_lights else text

    def _cyrillic(self, found: re.Match[str]) -> str:
        word = found[0]
        if len(re.findall("[а-яіїє]", word)) < 2 or not re.search("[A-Za-z]", word):
            return word
        mended = re.sub("l(?=н)", "ль", word).translate(_CYRILLIC)
        if re.search("[A-Za-z]", mended):
            return word
        self.counts["letters"] += 1
        return mended

    def _mend(self, kind: str, pattern: str | re.Pattern[str], new: str, text: str) -> str:
        text, count = re.subn(pattern, new, text)
        self.counts[kind] += count
        return text


def _last_word(text: str) -> str:
    return re.split(r"\W", text[-40:])[-1]


def _first_word(text: str) -> str:
    return re.split(r"\W", text[:40])[0]
