"""Reading a depot's copy of a book, whatever it was saved as, into lines."""

import codecs
import re
import unicodedata
import zipfile
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from xml.etree.ElementTree import ParseError

from trainer.books.from_docx import TooLargeError, docx_lines
from trainer.books.from_html import html_lines
from trainer.content.language import _
from trainer.content.problems import InputError, Problem

MAX_BYTES = 50_000_000
MAX_CHARACTERS = 3_000_000

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1251", "koi8-u", "cp866", "cp1125", "mac-cyrillic", "iso8859-5")
_OTHER_FORMATS = (b"%PDF", b"{\\rtf", b"\xd0\xcf\x11\xe0", b"MIME-Version", b"From: <Saved", b"AT&TFORM")
_PAGE = re.compile(r"\s*<(?:[!?]|(?:html|head|body|meta|div|p|h\d|ol|pre|table)\b)", re.IGNORECASE)
_UNSEEN = re.compile("[\x00-\x08\x0e-\x1f\x7f\u200b-\u200f\u2060\ufeff\ud800-\udfff]|\xad(?!\\s*$)")


@dataclass(frozen=True)
class Line:
    """`number` is its place in a text file; a page or a Word document has none that a user could find."""

    text: str
    number: int | None = None
    heading: bool = False
    indented: bool = False


class _UnusableError(Exception):
    def __init__(self, message: str, line: int | None = None) -> None:
        self.message, self.line = message, line


def read_lines(path: Path) -> list[Line]:
    """The lines that are not blank. What the file is goes by its content, not by its name."""
    try:
        with path.open("rb") as file:
            texts, numbered = _texts(file.read(MAX_BYTES + 1), path.suffix.lower())
        if sum(len(text) + 1 for text in texts) > MAX_CHARACTERS:
            raise TooLargeError
        lines = [_line(text, number if numbered else None) for number, text in enumerate(texts, 1)]
        if kept := [line for line in lines if line.text]:
            return kept
        raise _UnusableError(_("The file has no text. Scanned pages must first be turned into text."))
    except FileNotFoundError:
        error = _UnusableError(_("There is no such file."))
    except OSError as cause:
        error = _UnusableError(_("The file cannot be read: {cause}.").format(cause=cause.strerror))
    except TooLargeError:
        error = _UnusableError(_("The file is too large for a rule book. Save its text alone."))
    except _UnusableError as unusable:
        error = unusable
    raise InputError(Problem(str(path), error.line, error.message))


def _texts(raw: bytes, suffix: str) -> tuple[list[str], bool]:
    other = _UnusableError(_("This kind of file cannot be imported. Save it as text, HTML or DOCX."))
    if len(raw) > MAX_BYTES:
        raise TooLargeError
    if raw.startswith(b"PK"):
        try:
            lines = docx_lines(raw)
        except (zipfile.BadZipFile, zlib.error, ParseError, EOFError, ValueError, RuntimeError, LookupError):
            raise _UnusableError(_("The document is damaged. Open it in Word and save it again.")) from None
        if lines is None:
            raise other
        return lines, False
    if raw.startswith(_OTHER_FORMATS):
        raise other
    text = _decode(raw).lstrip("\ufeff").rstrip("\0")
    if "\0" in text:
        raise other if text.count("\0") > len(text) / 1000 else _damaged(text[: text.index("\0")])
    text = re.sub(r"\r+\n?", lambda ends: "\n" if ends[0][-1] == "\n" else "\n" * len(ends[0]), text)
    if suffix in (".html", ".htm", ".xhtml") or _PAGE.match(text):
        return html_lines(text), False
    return re.split("[\n\v\x85\u2028\u2029]", text), True


def _decode(raw: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    # In UTF-16 with no mark, every Cyrillic letter has a byte 4.
    even, odd = raw[::2].count(4), raw[1::2].count(4)
    if not encoding and max(even, odd) > len(raw) / 20:
        encoding = "utf-16-le" if odd > even else "utf-16-be"
    try:
        return raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        loose = raw.decode(encoding or "utf-8", "replace")
        if encoding or _likeness(loose[:200_000]) > 3 * loose[:200_000].count("\ufffd"):
            raise _damaged(raw[: error.start].decode(encoding or "utf-8", "replace")) from None
    # A book is long enough for its letters to tell the code page, which a page's own label often gets wrong.
    readings = []
    for page in _CODE_PAGES:
        with suppress(UnicodeDecodeError):
            readings.append(raw.decode(page))
    return max(readings, key=_likeness)


def _damaged(before: str) -> _UnusableError:
    message = _("This line has a damaged character. Type the line again, and save the file as UTF-8.")
    return _UnusableError(message, before.count("\n") + 1)


def _likeness(text: str) -> int:
    return sum(map(text.count, "оаниіевртс" + "абвгдеєжзиіїйклмнопрстуфхцчшщыьэюя"))


def _line(text: str, number: int | None) -> Line:
    """Without invisible characters, and without the Markdown that converters leave."""
    text = unicodedata.normalize("NFC", _UNSEEN.sub("", text)).replace("\N{NON-BREAKING HYPHEN}", "-")
    indented = text[:2].isspace()
    text = re.sub(r"[^\S\t]+", " ", text).strip()
    heading = bool(re.match(r"#{1,6} |\*\*[^*]+\*\*$", text))
    text = re.sub(r"^#{1,6}(?: |$)|\*\*|(?<=\d)\\(?=[.)])|^[-*] (?=\d+\))", "", text).strip()
    return Line(re.sub(r"^([\dIVX.]{1,8}[.)]) ?\t\s*(?=[^\t]*$)", r"\1 ", text), number, heading, indented)
