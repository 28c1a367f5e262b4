"""After an unexpected error: keep the run, write a log, and say so."""

import traceback
from contextlib import suppress
from pathlib import Path

from pygame import FRect

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.records import attempts
from trainer.scenario import error_log
from trainer.scenario.debrief import Debrief
from trainer.window import classroom, theme
from trainer.window.app import App, Driving
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import top_bar

WIDTH = 860


class ErrorScreen(Screen):
    def __init__(self, go: Navigator, fate: str, log: Path | None) -> None:
        super().__init__(go)
        self._fate, self._log = fate, log

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("Metro Trainer"))
        x = canvas.area.centerx - WIDTH / 2
        words = _("The program has met a fault of its own. You did nothing wrong.")
        y = canvas.paragraph(words, (x, 150), WIDTH, 22, theme.AMBER, "bold") + 14
        if self._fate:
            y = canvas.paragraph(self._fate, (x, y), WIDTH, 16) + 14
        words = (
            _("Give this log to whoever looks after the program:")
            if self._log
            else _("No log could be written.")
        )
        y = canvas.paragraph(words, (x, y), WIDTH, 15, theme.QUIET) + 6
        y = canvas.paragraph(str(self._log or ""), (x, y), WIDTH, 13) + 24
        self.ui.button(_("Back"), FRect(x, y, 170, 40), self.back, main=True)
        self.ui.button(_("Quit"), FRect(x + 182, y, 170, 40), self.go.quit)


def rescue(app: App, error: Exception) -> None:
    """Any step may fail for the same cause, so none depends on the one before."""
    screen, driving, app.driving = app.screen, app.driving, None
    with suppress(Exception):
        traceback.print_exception(error)
    with suppress(Exception):
        app.speaker.keep({})
    run = log = None
    with suppress(Exception):
        run = _run_on(screen, driving)
    with suppress(Exception):
        log = error_log.write(error, type(screen).__name__, run)
    fate = _keep(driving) if driving else ""
    if not driving:
        with suppress(Exception):
            screen.close()
    app.show(ErrorScreen(app, fate, log))


def _run_on(screen: Screen, driving: Driving | None) -> Debrief | None:
    attempt = driving.attempt if driving else getattr(screen, "attempt", None)
    return attempt.so_far() if attempt else getattr(screen, "debrief", None)


def _keep(driving: Driving) -> str:
    # Graded as it stands, it would fail the trainee for the program's fault.
    if driving.in_a_sitting:
        return _("This run is not graded. Call the instructor, who can have a new lesson drawn.")
    try:
        attempts.save(driving.attempt.finish(), driving.person)
    except InputError as error:
        return str(error)
    except Exception:
        return _("The run so far could not be graded, so it is kept only in the log.")
    classroom.sync()
    return _("The run so far is saved in the history.")
