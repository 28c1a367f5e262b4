"""A Word document as lines of text. Word stores no list numbers, so they are counted here as it does."""

import io
import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from trainer.books.from_html import row
from trainer.books.numerals import numeral, whole_number

MAX_UNPACKED = 60_000_000
MAX_ELEMENTS = 1_500_000
LEVELS = 9

_UNSEEN = {"del", "moveFrom", "Fallback", "pPr", "rPr", "txbxContent"}
_CHARACTERS = {"tab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_FORMATS = {"upperRoman": "I", "lowerRoman": "i", "upperLetter": "A", "lowerLetter": "a"}
_FORMATS |= {"russianUpper": "А", "russianLower": "а"}
_OFF = ("0", "false", "off")


class TooLargeError(Exception):
    pass


class _Plain(TreeBuilder):
    """Drops namespaces, which differ between Word's strict and usual formats."""

    _count = 0

    def start(self, tag: str, attrs: dict[str, str], /) -> Element:
        self._count += 1
        if self._count > MAX_ELEMENTS:
            raise TooLargeError
        return super().start(_local(tag), {_local(name): value for name, value in attrs.items()})

    def end(self, tag: str, /) -> Element:
        return super().end(_local(tag))

    def doctype(self, *_declaration: object) -> None:
        raise ValueError("Word declares no entities, and they can swell without limit")


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _part(archive: zipfile.ZipFile, name: str) -> Element:
    if name not in archive.namelist():
        return Element("missing")
    entry = archive.getinfo(name)
    if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise ValueError("Word packs in no other way, and other ways cannot be unpacked bit by bit")
    if entry.file_size > MAX_UNPACKED:
        raise TooLargeError
    parser = XMLParser(target=_Plain())
    with archive.open(entry) as file:
        while chunk := file.read(1 << 16):
            parser.feed(chunk)
    root: Element = parser.close()
    return root


def _value(element: Element | None, path: str) -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val", "")


class _Document:
    def __init__(self, styles: Element, numbering: Element) -> None:
        self._styles = {each.get("styleId"): each for each in styles.findall("style")}
        self._lists = {each.get("numId"): each for each in numbering.findall("num")}
        self._schemes = {each.get("abstractNumId"): each for each in numbering.findall("abstractNum")}
        # Lists of one scheme share their counters, unless one says that it starts afresh.
        self._counters: dict[Element, dict[int, int]] = {}
        self._begun: set[tuple[Element, int]] = set()

    def lines(self, parent: Element) -> Iterator[str]:
        for element in parent:
            if element.tag == "p":
                yield from self._paragraph(element).split("\n")
            elif element.tag == "tr":
                yield from row(["\n".join(self.lines(cell)) for cell in element.findall("tc")]).split("\n")
            elif element.tag not in _UNSEEN:
                yield from self.lines(element)

    def _paragraph(self, paragraph: Element) -> str:
        text, chain = "".join(_text(paragraph)), self._with_styles(paragraph)
        names = [(_value(style, "name") or "").lower() for style in chain[1:]]
        removed = any(paragraph.find(f"pPr/rPr/{mark}") is not None for mark in ("del", "moveFrom"))
        if (removed and not text) or any(name.startswith("toc ") for name in names):
            return ""
        return "# " * any(name.startswith("heading ") for name in names) + self._label(chain) + text

    def _with_styles(self, paragraph: Element) -> list[Element]:
        chain, name = [paragraph], _value(paragraph, "pPr/pStyle")
        while name and (style := self._styles.get(name)) is not None and style not in chain:
            chain.append(style)
            name = _value(style, "basedOn")
        return chain

    def _label(self, chain: list[Element]) -> str:
        def inherited(path: str) -> str | None:
            return next((value for each in chain if (value := _value(each, path)) is not None), None)

        list_ = self._lists.get(inherited("pPr/numPr/numId") or "")
        scheme = self._scheme(list_)
        if list_ is None or scheme is None:
            return ""
        styles = {each.get("styleId") for each in chain[1:]}
        tied = (each.get("ilvl") for each in scheme.findall("lvl") if _value(each, "pStyle") in styles)
        depth = min(LEVELS - 1, whole_number(inherited("pPr/numPr/ilvl") or next(tied, None), 0))
        levels = [_level(list_, scheme, each) for each in range(LEVELS)]
        counters = self._count(list_, scheme, levels, depth)
        if _value(levels[depth], "numFmt") == "bullet":
            return "— "

        def number(place: re.Match[str]) -> str:
            at = int(place[1]) - 1
            kind = "" if _value(levels[depth], "isLgl") is not None else _value(levels[at], "numFmt") or ""
            return "" if kind == "none" else numeral(counters.get(at, 1), _FORMATS.get(kind, "1"))

        return re.sub(r"%([1-9])", number, (_value(levels[depth], "lvlText") or "")[:60]) + " "

    def _scheme(self, list_: Element | None) -> Element | None:
        scheme = self._schemes.get(_value(list_, "abstractNumId"))
        if link := _value(scheme, "numStyleLink"):
            linked = self._lists.get(_value(self._styles.get(link), "pPr/numPr/numId"))
            return self._schemes.get(_value(linked, "abstractNumId"))
        return scheme

    def _count(
        self, list_: Element, scheme: Element, levels: list[Element | None], depth: int
    ) -> dict[int, int]:
        counters = self._counters.setdefault(scheme, {})
        for at in range(depth + 1):
            afresh = _value(list_, f"lvlOverride[@ilvl='{at}']/startOverride")
            if at not in counters or (afresh is not None and (list_, at) not in self._begun):
                counters[at] = whole_number(afresh or _value(levels[at], "start"), 0)
            elif at == depth:
                counters[at] += 1
            self._begun.add((list_, at))
        for at in range(depth + 1, LEVELS):
            if depth < whole_number(_value(levels[at], "lvlRestart"), at):
                counters.pop(at, None)
        return counters


def _level(list_: Element, scheme: Element, depth: int) -> Element | None:
    own = list_.find(f"lvlOverride[@ilvl='{depth}']/lvl")
    return scheme.find(f"lvl[@ilvl='{depth}']") if own is None else own


def _text(parent: Element) -> Iterator[str]:
    for element in parent:
        if element.tag == "t":
            yield element.text or ""
        elif element.tag in _CHARACTERS:
            yield _CHARACTERS[element.tag]
        elif element.tag not in _UNSEEN and _value(element, "rPr/vanish") in (None, *_OFF):
            yield from _text(element)


def docx_lines(raw: bytes) -> list[str] | None:
    """None if the archive holds something else."""
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        main = next(
            (name for name in archive.namelist() if re.fullmatch(r"word/document\d?\.xml", name)), None
        )
        if main is None:
            return None
        document = _Document(_part(archive, "word/styles.xml"), _part(archive, "word/numbering.xml"))
        return list(document.lines(_part(archive, main)))
