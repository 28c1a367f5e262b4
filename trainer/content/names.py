"""Matching names the way people type them."""

import difflib
import unicodedata
from collections.abc import Iterable

from trainer.content.language import _

_TWINS = str.maketrans("abcehikmoptxy’ʼ`–—", "авсенікмортху'''--", '«»"“”„')


def fold(name: object) -> str:
    """Drop letter case, spacing, quotes, the kind of apostrophe, and Latin twins of Cyrillic letters."""
    return "".join(unicodedata.normalize("NFKC", str(name)).casefold().translate(_TWINS).split())


def match(name: object, known: Iterable[str]) -> str | None:
    folded = fold(name)
    return next((each for each in known if fold(each) == folded), None)


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists some."""
    by_fold = {fold(each): each for each in known}
    close = difflib.get_close_matches(fold(name), by_fold, n=1, cutoff=0.6)
    if close:
        return _("Did you mean «{name}»?").format(name=by_fold[close[0]])
    names = list(by_fold.values())
    if not names:
        return _("There is none to choose from.")
    return _("Choose from: {names}.").format(names=", ".join(names[:16] + ["…"] * (len(names) > 16)))
