"""A lesson at a desk: its header, clock, hints and pause. The same screen watches a run."""

from collections.abc import Callable
from functools import partial
from typing import Self

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.reports.wording import mode_name
from trainer.scenario.attempt import Attempt
from trainer.scenario.playback import Playback
from trainer.window import theme
from trainer.window.cab.advice import Advice
from trainer.window.cab.bindings import bindings, cap
from trainer.window.cab.commentary import Commentary
from trainer.window.cab.feedback import Feedback
from trainer.window.canvas import Canvas
from trainer.window.desk.keys import paint_desk_keys
from trainer.window.header import MODE_COLOURS, Aid, paint_header
from trainer.window.pause import paint_pause
from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import ENTER, TOP_BAR, Deed
from trainer.world.units import STEP, Seconds

STRIP = 50
RATES = (1, 2, 4, 8)
SKIP: Seconds = 15
# In real time: the last moment before the debrief, and a hint that was asked for in practice.
LINGER: Seconds = 1.5
HINT_SHOWN: Seconds = 10
REMARK_SHOWN: Seconds = 40
# While a run is watched only these controls work: the base's own, and any whose id is (LOOK, …).
LOOK = "look"
_OWN = ("leave", "faster", "rewind", "play", "skip", "take_over")


class DeskScreen(Screen):
    """A seat writes `paint_desk`, `desk_key` and `news`. Its parts may use `inputs` as state."""

    opaque = True

    def __init__(self, go: Navigator, attempt: Attempt, then: Callable[[Attempt], None]) -> None:
        super().__init__(go)
        self.attempt, self._then = attempt, then
        self.playback: Playback | None = None
        self.hints = attempt.mode == "learn"
        self.advice = Advice()
        self.paused = self.leaving = False
        # A run that is taken up in the middle stands still until the trainee is ready.
        self.waiting = attempt.resumed_at is not None
        self.rate = 1
        self.inputs = 0
        self._exam = attempt.mode == "exam"
        self._feedback = Feedback(attempt)
        self._commentary = Commentary(attempt, self.ui, by_model=False)
        self._leave: Deed = go.home
        self._advised: object = None
        self._news: object = None
        self._hint_age = self._lingered = 0.0
        go.speaker.prepare()

    @classmethod
    def watching(cls, go: Navigator, playback: Playback, leave: Deed) -> Self:
        screen = cls(go, playback.attempt, lambda _ended: None)
        screen.playback, screen._leave, screen.waiting = playback, leave, False
        screen.hints = playback.record is None
        return screen

    def paint_desk(self, rect: FRect) -> None:
        """All of `rect`."""
        raise NotImplementedError

    def desk_key(self, event: pygame.Event) -> bool:
        """Whether the key was the seat's. The rest move the focus, or are the header's."""
        return False

    def news(self) -> int:
        """A count that rises when something wants attention. It rings, and brings the clock back to ×1."""
        return sum(each.sender != self.attempt.seat.call_sign for each in self.attempt.conversation)

    def act(self, name: str, /, **arguments: object) -> None:
        if not self.playback:
            self.waiting = False
            self.attempt.act(name, dict(arguments))

    def handle(self, event: pygame.Event) -> None:
        self.inputs += event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL)
        if event.type == pygame.WINDOWFOCUSLOST and not (self._exam or self.paused):
            self._toggle_pause()
        super().handle(event)

    def key(self, event: pygame.Event) -> None:
        scancode, control = event.scancode, bindings.control_at(event.scancode)
        own = {"pause": self._toggle_pause, "hints": self._toggle_hints, "faster": self._change_rate}
        if self.playback:
            self._watcher_key(event, control)
        elif self.paused and control != "pause":
            self.ui.navigate(event)
        elif self.paused or (self.leaving and control == "pause"):
            self._toggle_pause()
        elif self.leaving and scancode in ENTER:
            self._finish()
        elif self.waiting and scancode in ENTER:
            self.waiting = False
        elif not self.desk_key(event):
            own.get(control or "", partial(self.ui.navigate, event))()

    def _watcher_key(self, event: pygame.Event, control: str | None) -> None:
        deeds: dict[object, Deed] = {
            pygame.KSCAN_ESCAPE: self._leave,
            pygame.KSCAN_SPACE: self._toggle_pause,
            pygame.KSCAN_LEFT: partial(self._skip, -SKIP),
            pygame.KSCAN_RIGHT: partial(self._skip, SKIP),
            **dict.fromkeys(ENTER, self._take_over),
            "faster": self._change_rate,
        }
        (deeds.get(event.scancode) or deeds.get(control) or partial(self.desk_key, event))()

    def update(self, seconds: float) -> None:
        if self.paused or self.waiting:
            return
        try:
            self._advance(seconds)
        except InputError:
            self._leave()
            raise
        self._feedback.update(seconds)
        self._hint_age += seconds
        if self.attempt.mode == "practice" and self._hint_age > HINT_SHOWN and not self.playback:
            self.hints = False
        self._lingered += seconds * (self.attempt.over and not self.playback)
        if self._lingered >= LINGER:
            self._finish()

    def _advance(self, seconds: Seconds) -> None:
        """A step at a time, so that the clock slows at the very moment when there is something to do."""
        seconds *= self.rate
        for _step in range(steps := 1 + int(seconds / STEP)):
            before = self.attempt.version
            (self.playback or self.attempt).advance(seconds / steps)
            if self.attempt.version == before:
                continue
            if self.playback:
                self._commentary.update()
            news, known = self.news(), self._news
            self._news = news
            if known not in (None, news):
                self.go.speaker.once("radio")
                if not self.playback and self.rate > 1:
                    self.rate = 1
                    return

    def may_close(self) -> bool:
        asked, self.leaving = self.leaving, self._exam
        return asked or not self._exam or self.attempt.over

    def close(self) -> None:
        self._finish()

    def _finish(self) -> None:
        self._then(self.attempt)

    def _toggle_pause(self) -> None:
        if self._exam:
            self.leaving = not self.leaving
        else:
            self.paused, self.waiting, self.ui.focus = not self.paused, False, None
            self.ui.let_go()
        self.ui.spoil()

    def _toggle_hints(self) -> None:
        self.hints, self._hint_age = not self.hints and not self._exam, 0.0

    def _change_rate(self) -> None:
        self.rate = 1 if self._exam else RATES[(RATES.index(self.rate) + 1) % len(RATES)]

    def _skip(self, by: Seconds) -> None:
        if self.playback:
            self.go.watch(self.playback, max(0, self.playback.time + by), self._leave)

    def _take_over(self) -> None:
        if self.playback and not self.playback.over:
            self.go.resume(self.playback, self.playback.time, self._leave)

    def _advise(self) -> Advice:
        attempt, advice = self.attempt, Advice()
        if self._exam:
            return advice
        plan = attempt.model.plan() if self.hints and not attempt.over else None
        if plan and plan.hint:
            advice.hint, advice.actions = _(plan.hint.text), list(plan.actions)
            advice.controls.add(plan.hint.control)
        elif plan and self.playback:
            advice.hint = self.advice.hint  # the model acts at once, and its reason must stay to be read
        elif plan and attempt.mode == "practice":
            advice.hint = _("Carry on as you are.")
        for time, remark in attempt.stage.script.remarks[-1:]:
            if attempt.railway.time - time < REMARK_SHOWN:
                advice.remark = f"{_('Instructor')}: {remark.say}"
                advice.controls.add(remark.show)
        return advice

    def paint(self, canvas: Canvas) -> None:
        area, ui, attempt = canvas.area, self.ui, self.attempt
        if self._advised != (advised := (attempt.version, self.hints)) or not canvas.intact:
            self._advised, self.advice = advised, self._advise()
        if self.paused and not self.playback:
            ui.spoil()
        self.paint_desk(FRect(0, TOP_BAR, area.w, area.h - TOP_BAR - STRIP))
        bar, strip, aids = FRect(0, 0, area.w, TOP_BAR), FRect(0, area.h - STRIP, area.w, STRIP), self._aids()
        state = (int(attempt.railway.time), self.rate, [each.colour for each in aids])
        ui.part("bar", bar, state, partial(paint_header, ui, bar, attempt, aids, self._badge(), self.rate))
        lines = self._lines()
        shown = (lines, self.paused, self.leaving, self.waiting, attempt.over)
        ui.part("strip", strip, shown, partial(self._paint_strip, canvas, strip, lines))
        if self.playback:
            ui.controls = [each for each in ui.controls if _for_watchers(each.id)]
        elif self.paused:
            self._paint_pause(canvas)

    def _badge(self) -> tuple[str, theme.Colour] | None:
        if self.playback:
            return _("Replay") if self.playback.record else _("The model works"), theme.AMBER
        return None if self._exam else (mode_name(self.attempt.mode), MODE_COLOURS[self.attempt.mode])

    def _aids(self) -> list[Aid]:
        lit = theme.GREEN if self.rate > 1 else theme.QUIET
        faster = Aid("faster", _("Faster"), cap("faster"), self._change_rate, lit)
        if self.playback:
            return [Aid("leave", _("Back"), "Esc", self._leave), faster]
        if self._exam:
            return [Aid("pause", _("End the exam"), cap("pause"), self._toggle_pause)]
        hints = _("Hints") if self.attempt.mode == "learn" else _("Hint")
        return [
            Aid("pause", _("Pause"), cap("pause"), self._toggle_pause),
            Aid("hints", hints, cap("hints"), self._toggle_hints, theme.GREEN if self.hints else theme.QUIET),
            faster,
        ]

    def _lines(self) -> list[tuple[str, theme.Colour]]:
        if self.leaving:
            note = _("The clock is running. The attempt is graded as it stands.")
            return [(_("End the exam?"), theme.RED), (note, theme.TEXT)]
        if self.waiting:
            return [(_("The desk is as it was. Press Enter, or do anything, to go on."), theme.BLUE)]
        lines = [(each.replace("\n", " · "), theme.RED) for each in self._feedback.lines]
        lines += [(self.advice.hint, theme.AMBER), (self.advice.remark, theme.BLUE)]
        for step in self._commentary.steps[-1:]:
            if step.colour == theme.GREEN:
                lines.append((f"✓ {step.title}. {step.explanation[-1]}", theme.GREEN))
        return [each for each in lines if each[0]][:2]

    def _paint_strip(self, canvas: Canvas, rect: FRect, lines: list[tuple[str, theme.Colour]]) -> None:
        canvas.box(rect, theme.WELL)
        canvas.box(FRect(rect.topleft, (rect.w, 1)), theme.EDGE)
        buttons: list[tuple[str, str, float, Deed]] = []
        if self.playback:
            play = _("The end") if self.playback.over else _("Resume") if self.paused else _("Pause")
            buttons = [
                ("take_over", f"{_('Work from here')} ⏎", 190, self._take_over),
                ("skip", "→", 40, partial(self._skip, SKIP)),
                ("play", play, 110, self._toggle_pause),
                ("rewind", "←", 40, partial(self._skip, -SKIP)),
            ]
        elif self.leaving:
            buttons = [
                ("end", f"{_('End the exam')}  [Enter]", 230, self._finish),
                ("stay", f"{_('Resume')}  [Esc]", 190, self._toggle_pause),
            ]
        elif self.waiting:
            buttons = [("go_on", f"{_('Resume')} ⏎", 190, partial(setattr, self, "waiting", False))]
        right = rect.right - 6
        for name, label, width, deed in buttons:
            place = FRect(right - width, rect.y + 8, width, rect.h - 15)
            self.ui.tile(name, place, deed, focusable=False)
            canvas.text(label, place.center, 13, anchor="center", fit=width - 12)
            right = place.x - 6
        for index, (words, colour) in enumerate(lines):
            y = rect.centery + 21 * (index - (len(lines) - 1) / 2)
            canvas.text(words, (16, y), 14, colour, fit=right - 26)

    def _paint_pause(self, canvas: Canvas) -> None:
        instruct = partial(self.go.instruct, self.attempt)
        keys = paint_pause(self.ui, canvas, 520, self._toggle_pause, self._finish, instruct)
        paint_desk_keys(canvas, keys, self.attempt.lesson.spec.seat)


def _for_watchers(id_: object) -> bool:
    return id_ in _OWN or (isinstance(id_, tuple) and id_[0] == LOOK)
