"""Numbers as people type them."""

import re
import unicodedata

from trainer.content.names import fold

_NUMBER = r"[+-]?(?:\d+[.,]\d+|\d+[.,]?|[.,]\d+)"
_SAME_UNITS = (
    "км/год км/г км/ч км/час km/h",
    "с сек секунд секунди секунды s",
    "хв хвилин хвилини мин минут минуты min",
    "м метрів метри метров метра",
    "год годин години ч час часа часов",
)


def numbers_in(typed: str, unit: str = "") -> tuple[float, ...]:
    """One number, or the two ends of a range; nothing if the text is anything else.

    A decimal comma, «№» before and the question's own unit after are all read.
    """
    spaced = unicodedata.normalize("NFKC", typed.replace("№", "")).replace("−", "-")
    joined = re.sub(r"(?<=\d) (?=\d{3}(?!\d))", "", spaced)
    if re.search(r"\d\s+\d", joined):
        return ()
    found = re.fullmatch(rf"({_NUMBER})(?:-({_NUMBER}))?(?:{_spellings(unit)})?\.*", fold(joined))
    return tuple(float(each.replace(",", ".")) for each in found.groups() if each) if found else ()


def _spellings(unit: str) -> str:
    own = fold(unit).rstrip(".")
    groups = ([fold(each) for each in group.split()] for group in _SAME_UNITS)
    return "|".join(map(re.escape, next((each for each in groups if own in each), [own])))


def written(number: float) -> str:
    return f"{number:.9f}".rstrip("0").rstrip(".").replace(".", ",")
