"""Numbers as people type them."""

import re
import unicodedata

from trainer.content.names import fold

_NUMBER = r"[+-]?(?:\d+[.,]\d+|\d+[.,]?|[.,]\d+)"


def numbers_in(typed: str, unit: str = "") -> tuple[float, ...]:
    """One number, or the two ends of a range; nothing if the text is anything else.

    A decimal comma, «№» before and the question's own unit after are all read.
    """
    spaced = unicodedata.normalize("NFKC", typed.replace("№", "")).replace("−", "-")
    joined = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", spaced)
    if re.search(r"\d\s+\d", joined):
        return ()
    bare = fold(joined).rstrip(".").removesuffix(fold(unit).rstrip("."))
    found = re.fullmatch(rf"({_NUMBER})(?:-({_NUMBER}))?", bare)
    return tuple(float(each.replace(",", ".")) for each in found.groups() if each) if found else ()


def written(number: float) -> str:
    return f"{number:.9f}".rstrip("0").rstrip(".").replace(".", ",")
