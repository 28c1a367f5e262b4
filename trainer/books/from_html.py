"""A web page as lines of text, with its lists numbered as a browser would show them."""

import re
from dataclasses import dataclass
from html.parser import HTMLParser

from trainer.books.numerals import numeral, whole_number

_UNSEEN = {"script", "style", "title", "nav", "template", "noscript", "del", "xml", "button", "select"}
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_BLOCKS = {*_HEADINGS, "p", "div", "br", "hr", "li", "ol", "ul", "pre", "dd", "dt", "blockquote", "center"}
_BLOCKS |= {"table", "caption", "section", "article", "main", "header", "footer", "aside", "figcaption"}
_STYLES = {"upper-roman": "I", "lower-roman": "i", "upper-alpha": "A", "lower-alpha": "a"}


@dataclass
class _List:
    first: str | None
    next: int


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []
        self._cells: list[list[str]] = [[]]
        self._lists: list[_List] = []
        self._label = ""
        self._unseen: list[str] = []
        self._verbatim = self._in_row = False

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = dict(attrs)
        if tag in _UNSEEN:
            self._unseen.append(tag)
        if self._unseen:
            return
        self._boundary(tag)
        if tag in ("ol", "ul"):
            styled = (first for name, first in _STYLES.items() if name in (given.get("style") or ""))
            first = next(styled, given.get("type") or "1") if tag == "ol" else None
            self._lists.append(_List(first, whole_number(given.get("start"), 1)))
        elif tag == "li" and self._lists and (current := self._lists[-1]).first:
            number = whole_number(given.get("value"), current.next)
            self._label, current.next = f"{numeral(number, current.first)}. ", number + 1
        elif tag in _HEADINGS:
            self._label = f"# {self._label}"
        elif tag in ("td", "th") and "".join(self._cells[-1]).strip():
            self._cells.append([])
        self._verbatim |= tag == "pre"
        self._in_row |= tag == "tr"

    def handle_endtag(self, tag: str) -> None:
        if self._unseen:
            if tag == self._unseen[-1]:
                self._unseen.pop()
            return
        self._boundary(tag)
        if tag in ("ol", "ul") and self._lists:
            self._lists.pop()
        if tag in (*_HEADINGS, "li"):
            self._label = ""
        self._verbatim &= tag != "pre"
        self._in_row &= tag not in ("tr", "table")

    def handle_data(self, data: str) -> None:
        if self._unseen:
            return
        first, *rest = data.split("\n") if self._verbatim else [re.sub(r"\s+", " ", data)]
        if first.strip():
            first, self._label = self._label + first, ""
        self._cells[-1].append(first)
        for line in rest:
            self.end_line()
            self._cells[-1].append(line)

    def _boundary(self, tag: str) -> None:
        if tag in ("tr", "table") or (tag in _BLOCKS and not self._in_row):
            self.end_line()
        elif tag in _BLOCKS:
            self._cells[-1].append("\n")

    def end_line(self) -> None:
        self.lines += row(["".join(cell) for cell in self._cells]).split("\n")
        self._cells = [[]]


def row(cells: list[str]) -> str:
    """A table's row as one line. A cell of many paragraphs only lays the page out, so they stay apart."""
    split = [[line.strip() for line in cell.split("\n") if line.strip()] for cell in cells]
    if len(cells) == 1 or any(len(cell) > 8 for cell in split):
        return "\n".join(line for cell in split for line in cell)
    return "\t".join(" ".join(cell) for cell in split)


def html_lines(text: str) -> list[str]:
    page = _Page()
    # Word's own conditional marks; the parser of some Python versions refuses other sections of this shape.
    page.feed(re.sub(r"<!\[[^<>]*>?", "", text))
    page.close()
    page.end_line()
    return page.lines
