"""Starting the instructor's office, which is a program of its own and opens in a browser."""

import sys
from subprocess import DEVNULL, Popen
from tempfile import TemporaryFile

from pygame import FRect

from trainer.content.language import _, language
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import top_bar

WIDTH = 760


class OfficeScreen(Screen):
    def __init__(self, go: Navigator) -> None:
        super().__init__(go)
        # A pipe that nobody reads would fill, and stop the office.
        self._output = TemporaryFile()  # noqa: SIM115 - it is read for as long as the screen is open
        self._said = ""
        command = [sys.executable, "-u", "-m", "trainer", "--lang", language(), "office"]
        self._office = Popen(command, stdin=DEVNULL, stdout=self._output, stderr=self._output)

    def update(self, seconds: float) -> None:
        self._output.seek(0)
        self._said = self._output.read()[:600].decode(errors="replace").strip()

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("Office"))
        x, failed = canvas.area.centerx - WIDTH / 2, bool(self._office.poll())
        words = _("The office could not be started.") if failed else _("The office opens in your browser.")
        y = canvas.paragraph(words, (x, 160), WIDTH, 22, theme.RED if failed else theme.TEXT, "bold")
        note = _("Instructors write lessons there, manage people and see results. It needs a password.")
        y = canvas.paragraph(note, (x, y + 12), WIDTH, 15, theme.QUIET)
        self.ui.button(_("Back"), FRect(x, y + 24, 170, 40), self.back, main=True)
        canvas.paragraph(self._said, (x, y + 92), WIDTH, 14)
