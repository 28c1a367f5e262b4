"""Choosing whose rules the window teaches."""

from functools import partial

from trainer.books.about import readable
from trainer.books.profile import load_profile
from trainer.content.language import _
from trainer.records import settings
from trainer.window import theme
from trainer.window.exams.page import Column, Page
from trainer.window.screen import Navigator


class ProfileScreen(Page):
    width = 860

    def __init__(self, go: Navigator) -> None:
        super().__init__(go, _("Whose rules"), go.home, "")
        self._profiles, self._chosen = readable(), settings.profile()

    def fill(self, column: Column) -> None:
        words = _(
            "Lessons, hints, the reference, revision and exams all follow one profile. "
            "The books differ, so what is right under one may be wrong under another."
        )
        column.say(words, 14, theme.QUIET)
        for name, about in self._profiles.items():
            column.row(name, str(about.title), name, partial(self._choose, name), chosen=name == self._chosen)
            column.say(about.notice, 13, theme.QUIET)

    def _choose(self, name: str) -> None:
        settings.remember("profile", load_profile(name).id)
        self.go.home()
