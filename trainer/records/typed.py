"""Names and reasons that people type into the records."""

import unicodedata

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


def alphabetical(name: str) -> str:
    """A sort key. Unicode's own order puts Є, І and Ґ out of place."""
    return name.casefold().translate(_ORDER)
