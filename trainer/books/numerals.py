"""The numbers that Word and browsers put before the items of a list."""

from string import ascii_lowercase

_ROMAN = (("C", 100), ("XC", 90), ("L", 50), ("XL", 40), ("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))
_ALPHABETS = {"a": ascii_lowercase, "а": "абвгдежзиклмнопрстуфхцчшщыэюя"}


def numeral(number: int, first: str) -> str:
    """`first` is how such a list begins: 1, I, i, or a Latin or Cyrillic A in either case."""
    letters = _ALPHABETS.get(first.lower(), "")
    if first in ("I", "i") and 0 < number < 400:
        written = ""
        for sign, worth in _ROMAN:
            count, number = divmod(number, worth)
            written += sign * count
    elif 0 < number <= len(letters):
        written = letters[number - 1]
    else:
        return str(number)
    return written.upper() if first.isupper() else written.lower()


def whole_number(text: str | None, default: int) -> int:
    text = (text or "").strip()
    return int(text) if text.isdecimal() and len(text) < 10 else default
