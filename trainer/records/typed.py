"""Names, reasons and dates that people type into the records."""

import re
import unicodedata
from contextlib import suppress
from datetime import date

from trainer.content.language import _
from trainer.exams.refusal import RefusedError

_ALPHABET = "абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя"
_ORDER = {ord(letter): chr(0xE000 + place) for place, letter in enumerate(_ALPHABET)} | dict.fromkeys(
    map(ord, "'’ʼ`"), ""
)


def tidy(text: str) -> str:
    """One line, with single spaces and no invisible characters."""
    spaced = " ".join(unicodedata.normalize("NFC", text).split())
    return "".join(each for each in spaced if each.isprintable()).strip()


def required(text: str, label: str, longest: int = 200) -> str:
    if not (line := tidy(text)):
        raise RefusedError(_("«{key}» is empty. Fill it in.").format(key=label))
    if len(line) > longest:
        raise RefusedError(_("«{key}» is longer than {bound} characters.").format(key=label, bound=longest))
    return line


def paragraphs(text: str, label: str, longest: int = 2000) -> str:
    """Like `required`, but it may be empty and keeps its lines."""
    lines = "\n".join(map(tidy, text.splitlines())).strip()
    if len(lines) > longest:
        raise RefusedError(_("«{key}» is longer than {bound} characters.").format(key=label, bound=longest))
    return lines


def day_in(text: str, label: str) -> date:
    """21.12.2026, 21.12.26 or 2026-12-21, with any time after it. With slashes, only if it reads one way."""
    shape = r"(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})(?: ?[рг]\.?|[ T]\d{1,2}:\d\d.*)?"
    if found := re.fullmatch(shape, tidy(text)):
        first, mark, month, last = found.groups()
        day, year = (last, first) if len(first) == 4 else (first, last)
        slashed = mark == "/" and len(first) < 4
        if slashed and int(month) > 12:
            day, month = month, day
        if len(year) in (2, 4) and not (slashed and int(month) != int(day) <= 12):
            with suppress(ValueError):
                read = date(int(year) + 2000 * (len(year) == 2), int(month), int(day))
                if 1971 <= read.year <= 2200:
                    return read
    message = _("«{key}»: «{value}» is not a clear date. Write it as 21.12.2026.")
    raise RefusedError(message.format(key=label, value=tidy(text)[:40]))


def alphabetical(name: str) -> str:
    """A sort key. Unicode's own order puts Є, І and Ґ out of place."""
    return name.casefold().translate(_ORDER)
