"""Running a playback on to a given moment, without freezing the window."""

from collections.abc import Callable
from time import perf_counter

from pygame import FRect

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.content.text import minutes
from trainer.scenario.playback import Playback
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import Deed, progress_bar
from trainer.world.units import Seconds

SLICE: Seconds = 0.05


class WindingScreen(Screen):
    def __init__(
        self, go: Navigator, playback: Playback, to: Seconds, then: Callable[[Playback], None], leave: Deed
    ) -> None:
        super().__init__(go)
        self._playback = playback.anew() if playback.time > to else playback
        self._to, self._then, self._leave = to, then, leave

    def back(self) -> None:
        self._leave()

    def update(self, seconds: float) -> None:
        playback, until = self._playback, perf_counter() + SLICE
        try:
            while not (playback.over or playback.time >= self._to):
                if perf_counter() > until:
                    return
                playback.step()
        except InputError:
            self.back()
            raise
        self._then(playback)

    def paint(self, canvas: Canvas) -> None:
        x, y = canvas.area.center
        words = _("Winding on to {time}").format(time=minutes(self._to))
        canvas.text(words, (x, y - 30), 16, theme.QUIET, anchor="center")
        progress_bar(canvas, FRect(x - 200, y, 400, 8), self._playback.time / max(self._to, 1))
        self.ui.button(_("Cancel"), FRect(x - 80, y + 36, 160, 38), self.back)
