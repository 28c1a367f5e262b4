"""Saying whose practice this computer records. It takes no PIN."""

from functools import partial

from pygame import FRect

from trainer.content.language import _
from trainer.content.names import fold
from trainer.records import people
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator
from trainer.window.text_field import TextField, TypingScreen
from trainer.window.widgets import top_bar

WIDTH, ROW, SHOWN = 700, 44, 9


class WhoScreen(TypingScreen):
    def __init__(self, go: Navigator) -> None:
        super().__init__(go)
        self._people = [(fold(f"{each.number} {each.name}"), each) for each in people.everyone()]
        self._typed = TextField("search", limit=60)
        self.fields = [self._typed]

    def _choose(self, number: str | None) -> None:
        people.set_practising(number)
        self.go.home()

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("Who is practising"))
        x, bottom = canvas.area.centerx - WIDTH / 2, canvas.area.bottom
        self._typed.paint(self.ui, FRect(x, 70, WIDTH, 44), _("Type your name or personnel number"))
        sought = fold(self._typed.text)
        found = [person for words, person in self._people if sought in words]
        for index, person in enumerate(found[:SHOWN]):
            row = FRect(x, 130 + index * (ROW + 4), WIDTH, ROW)
            self.ui.tile(("person", person.number), row, partial(self._choose, person.number), theme.PANEL)
            canvas.text(person.name, (row.x + 14, row.centery), 15, fit=row.w - 220)
            canvas.text(
                person.number, (row.right - 14, row.centery), 13, theme.QUIET, anchor="midright", fit=180
            )
        if not found:
            words = _("Nobody is found. An instructor adds people; until then, practise with no name.")
            canvas.paragraph(words, (x, 136), WIDTH, 14, theme.QUIET)
        self.ui.button(
            _("Practise with no name"), FRect(x, bottom - 60, 280, 40), partial(self._choose, None)
        )
        self.ui.button(_("Back"), FRect(x + 292, bottom - 60, 170, 40), self.back)
