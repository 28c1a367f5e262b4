"""Watching a run from the cab: the model's, with each step explained, or a replay of one's own."""

from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.scenario.playback import Playback
from trainer.window import theme
from trainer.window.cab.advice import Advice
from trainer.window.cab.bindings import bindings, cap
from trainer.window.cab.cockpit import Cockpit
from trainer.window.cab.commentary import Commentary
from trainer.window.canvas import Canvas
from trainer.window.header import Aid
from trainer.window.screen import Navigator
from trainer.window.widgets import ENTER, Deed, key_cap
from trainer.world.units import STEP, Seconds

RATES = (1, 2, 4, 8)
SKIP: Seconds = 15


class WatchScreen(Cockpit):
    def __init__(self, go: Navigator, playback: Playback, leave: Deed) -> None:
        super().__init__(go, playback.attempt)
        self.playback, self._leave = playback, leave
        self.paused = False
        self.hints = playback.record is None
        self.commentary = Commentary(playback.attempt, self.ui, by_model=self.hints)
        self._inputs = 0
        playback.on_action = self.hands.echo

    def handle(self, event: pygame.Event) -> None:
        self.paused = self.paused or event.type == pygame.WINDOWFOCUSLOST
        self._inputs += event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL)
        super().handle(event)

    def key(self, event: pygame.Event) -> None:
        deeds: dict[object, Deed] = {
            pygame.KSCAN_ESCAPE: self.back,
            pygame.KSCAN_SPACE: self._toggle_pause,
            pygame.KSCAN_LEFT: partial(self._skip, -SKIP),
            pygame.KSCAN_RIGHT: partial(self._skip, SKIP),
            **dict.fromkeys(ENTER, self._take_over),
            "side_view": self.swap_views,
            "paper": self.papers.turn,
            "faster": self._change_rate,
        }
        if event.scancode == pygame.KSCAN_ESCAPE and self.papers.shown:
            self.papers.put_away()
        elif deed := deeds.get(event.scancode) or deeds.get(bindings.control_at(event.scancode)):
            deed()
        elif not self.radio.key(event):
            self.commentary.scroll.key(event.scancode)

    def back(self) -> None:
        self.sounds.hush()
        self._leave()

    def update(self, seconds: float) -> None:
        if self.paused or self.playback.over:
            self.sounds.hush()
            return
        seconds *= self.pace.rate
        self.hands.update(seconds)
        try:
            # A step at a time, so that the commentary misses none.
            for _step in range(steps := 1 + int(seconds / STEP)):
                self.playback.advance(seconds / steps)
                self.commentary.update()
        except InputError:
            self.back()
            raise
        self.notice_changes(seconds)

    def _toggle_pause(self) -> None:
        self.paused = not self.paused

    def _change_rate(self) -> None:
        self.pace.rate = RATES[(RATES.index(self.pace.rate) + 1) % len(RATES)]

    def _skip(self, by: Seconds) -> None:
        self.sounds.hush()
        self.go.watch(self.playback, max(0, self.playback.time + by), self._leave)

    def _take_over(self) -> None:
        if not self.playback.over:
            self.sounds.hush()
            self.go.resume(self.playback, self.playback.time, self._leave)

    def badge(self) -> tuple[str, theme.Colour]:
        return _("Replay") if self.playback.record else _("The model drives"), theme.AMBER

    def aids(self) -> list[Aid]:
        return [
            Aid("leave", _("Back"), "Esc", self.back),
            Aid("faster", _("Faster"), cap("faster"), self._change_rate),
            Aid("aid:side_view", _("View"), cap("side_view"), self.swap_views),
        ]

    def paint(self, canvas: Canvas) -> None:
        super().paint(canvas)
        # The desk is there to be looked at.
        self.ui.controls = [each for each in self.ui.controls if each.id in _OWN_CONTROLS]

    def paint_column(self, rect: FRect, advice: Advice) -> None:
        view = self.attempt.cab.view
        said = (len(self.attempt.railway.messages), view.in_touch, view.place)
        state = (said, len(self.commentary.steps), self.paused, self.playback.over, self._inputs)
        self.ui.part("column", rect, state, partial(self._paint_column, rect))

    def _paint_column(self, rect: FRect) -> None:
        canvas, ui, over = self.ui.canvas, self.ui, self.playback.over
        self.radio.paint_title(rect)
        self.papers.paint_button(FRect(rect.right - 112, rect.y + 8, 104, 25))
        log = FRect(rect.x + 12, rect.y + 40, rect.w - 24, rect.h * 0.27)
        self.radio.paint_log(log)
        canvas.line([(log.x, log.bottom + 4), (log.right, log.bottom + 4)], theme.EDGE)
        self.commentary.paint(FRect(rect.x + 4, log.bottom + 8, rect.w - 16, rect.bottom - log.bottom - 100))
        y, x = rect.bottom - 86, rect.x + 8
        play = _("The end") if over else _("Resume") if self.paused else _("Pause")
        buttons = (
            ("rewind", "", "←", FRect(x, y, 52, 36), partial(self._skip, -SKIP)),
            ("play", play, _("Space"), FRect(x + 58, y, rect.w - 132, 36), self._toggle_pause),
            ("skip", "", "→", FRect(rect.right - 60, y, 52, 36), partial(self._skip, SKIP)),
            ("take_over", _("Drive from here"), "Enter", FRect(x, y + 42, rect.w - 16, 36), self._take_over),
        )
        for name, label, key, place, deed in buttons:
            ui.tile(
                name, place, deed, theme.BUTTON if name == "take_over" and not over else theme.RAISED, False
            )
            taken = key_cap(
                canvas,
                key,
                (place.right - 10, place.centery) if label else place.center,
                "midright" if label else "center",
            )
            canvas.text(
                label,
                (place.x + 12, place.centery),
                14,
                theme.DISABLED if over else theme.TEXT,
                fit=taken.x - place.x - 16,
            )


_OWN_CONTROLS = {
    "leave",
    "faster",
    "aid:side_view",
    "side_view",
    "paper",
    "sheet",
    "rewind",
    "play",
    "skip",
    "take_over",
}
