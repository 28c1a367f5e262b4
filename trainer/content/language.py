"""The user's language, and the catalogue that translates the program's own words."""

import gettext
import io
import locale
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, cached_property
from pathlib import Path

from trainer.content.paths import shipped

LANGUAGES = ("uk", "en")

_chosen: ContextVar[str | None] = ContextVar("language", default=None)


def system_language() -> str:
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or _platform_locale()
    first = name.lower().split(":")[0]
    # Windows says "Ukrainian_Ukraine"; a PC set to another language of Ukraine also gets Ukrainian.
    return "uk" if first.startswith("uk") or "_ua" in first or "_ukraine" in first else "en"


def _platform_locale() -> str:
    try:
        return locale.getlocale()[0] or ""
    except ValueError:
        return ""


def language() -> str:
    return _chosen.get() or system_language()


def set_language(code: str | None) -> None:
    """Choose a language; None follows the system."""
    _chosen.set(code)


@contextmanager
def speaking(code: str) -> Iterator[None]:
    token = _chosen.set(code)
    try:
        yield
    finally:
        _chosen.reset(token)


class _Catalogue(gettext.NullTranslations):
    """Compiled in memory, so that no generated file can fall behind its source, and only when needed."""

    def __init__(self, paths: list[Path]) -> None:
        super().__init__()
        self._paths = paths

    @cached_property
    def _compiled(self) -> gettext.GNUTranslations:
        from babel.messages import mofile, pofile

        compiled = io.BytesIO()
        with self._paths[0].open("rb") as source:
            mofile.write_mo(compiled, pofile.read_po(source))
        compiled.seek(0)
        found = gettext.GNUTranslations(compiled)
        if self._paths[1:]:
            found.add_fallback(_Catalogue(self._paths[1:]))
        return found

    def gettext(self, message: str) -> str:
        return self._compiled.gettext(message)

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        return self._compiled.ngettext(msgid1, msgid2, n)


@cache
def translations(code: str) -> gettext.NullTranslations:
    """`messages.po` comes first, and holds all that the first screen says."""
    paths = sorted(
        shipped("assets", "locale", code).glob("*.po"), key=lambda path: (path.stem != "messages", path)
    )
    return _Catalogue(paths) if paths else gettext.NullTranslations()


def _(message: str) -> str:
    return translations(language()).gettext(message)


def ngettext(singular: str, plural: str, count: int) -> str:
    return translations(language()).ngettext(singular, plural, count)


def N_(message: str) -> str:  # noqa: N802 - the name that gettext tools look for
    """Mark a message for extraction; it is translated where it is shown."""
    return message
