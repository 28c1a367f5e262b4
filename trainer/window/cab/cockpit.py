"""The cab as a picture: views, desk and radio. A trainee drives it, or watches it being driven."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from pygame import FRect

from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab import desk, radio
from trainer.window.cab.advice import Advice, advise
from trainer.window.cab.captions import STATUS_HEIGHT, Captions
from trainer.window.cab.feedback import Feedback
from trainer.window.cab.hands import Hands
from trainer.window.cab.hauled_desk import HauledDesk
from trainer.window.cab.pace import Pace
from trainer.window.cab.paper import Papers
from trainer.window.cab.sounds import Sounds
from trainer.window.canvas import Canvas
from trainer.window.header import Aid, paint_header
from trainer.window.screen import Navigator, Screen
from trainer.window.views import side
from trainer.window.views.closer import paint_closer_looks
from trainer.window.views.couplers import couplers_in_sight, paint_couplers
from trainer.window.views.forward import paint_forward
from trainer.window.views.mirror import paint_mirror
from trainer.window.views.outlook import Outlook
from trainer.window.widgets import TOP_BAR
from trainer.world.units import STEP, Seconds


class _Moment(NamedTuple):
    """All that is worked out once for each change of the run, and not for each frame."""

    version: object
    cab: Outlook
    drivers: Outlook
    advice: Advice
    status: list[tuple[str, bool]]


class Cockpit(Screen):
    opaque = True

    def __init__(self, go: Navigator, attempt: Attempt) -> None:
        super().__init__(go)
        self.attempt = attempt
        self.hints = attempt.mode == "learn"
        self.side_view = False
        self.hands = Hands(attempt)
        self.feedback = Feedback(attempt)
        self.radio = radio.RadioPanel(attempt, self.ui)
        self.papers = Papers(attempt, self.ui)
        self.pace = Pace(attempt)
        self.captions = Captions(attempt, self.hands, self.pace, self.ui)
        self.sounds = Sounds(attempt, self.hands, go.speaker)
        self._desk = (HauledDesk if attempt.lesson.hauled else desk.DeskPanel)(attempt, self.hands, self.ui)
        self._moment: _Moment | None = None
        self.forward = FRect()

    def swap_views(self) -> None:
        self.side_view = not self.side_view

    def notice_changes(self, seconds: Seconds) -> None:
        self.papers.update()
        self.feedback.update(seconds)
        self.sounds.update()

    def badge(self) -> tuple[str, theme.Colour] | None:
        raise NotImplementedError

    def aids(self) -> Sequence[Aid]:
        """From the right."""
        raise NotImplementedError

    def paint_column(self, rect: FRect, advice: Advice) -> None:
        raise NotImplementedError

    def paint(self, canvas: Canvas) -> None:
        area, moment, ui = canvas.area, self._now(canvas), self.ui
        width = area.w - radio.WIDTH
        controls = FRect(0, area.h - desk.HEIGHT, width, desk.HEIGHT)
        status = FRect(0, controls.y - STATUS_HEIGHT, width, STATUS_HEIGHT)
        strip = FRect(0, status.y - side.HEIGHT, width, side.HEIGHT)
        self.forward = FRect(0, TOP_BAR, width, strip.y - TOP_BAR)
        self._paint_views(canvas, self.forward, strip, moment)
        with canvas.clipped(self.forward):
            clear = FRect(self.forward.topleft, (width, self.forward.h - side.RULER * self.side_view))
            self.captions.paint(clear, moment.advice, self.feedback.lines)
            self.papers.paint(self.forward)
        ui.part("status", status, moment.status, partial(self.captions.paint_status, status, moment.status))
        self._desk.paint(controls, moment.advice)
        self.paint_column(FRect(width, TOP_BAR, radio.WIDTH, area.h - TOP_BAR), moment.advice)
        clock, aids = int(self.attempt.railway.time), self.aids()
        bar, state = FRect(0, 0, area.w, TOP_BAR), [(each.label, each.colour) for each in aids]
        header = partial(paint_header, ui, bar, self.attempt, aids, self.badge(), self.pace.rate)
        ui.part("bar", bar, (clock, self.pace.rate, state), header)

    def _now(self, canvas: Canvas) -> _Moment:
        attempt = self.attempt
        version = (attempt.version, self.hints)
        if not (self._moment and self._moment.version == version and canvas.intact):
            cab = Outlook(attempt)
            drivers = cab if cab.view.place == "cab" else Outlook(attempt, on_foot=True)
            self._moment = _Moment(version, cab, drivers, advise(attempt, self.hints), self.captions.status())
        return self._moment

    def _paint_views(self, canvas: Canvas, large: FRect, strip: FRect, moment: _Moment) -> None:
        run_on = STEP * self.attempt.between_steps
        outlook = moment.cab.later(run_on)
        drivers = outlook if moment.drivers is moment.cab else moment.drivers.later(run_on)
        close_up = paint_couplers if couplers_in_sight(outlook) and not outlook.train.stock.hauled else None
        if self.side_view:
            whole = FRect(large.x, large.bottom - side.HEIGHT, large.w, side.HEIGHT)
            (close_up or side.paint_side)(canvas, whole, outlook)
            side.paint_side(canvas, FRect(large.topleft, (large.w, whole.y - large.y)), outlook, close=True)
            canvas.box(strip, theme.BACKGROUND)
            paint_forward(
                canvas, FRect(strip.centerx - 1.4 * strip.h, strip.y, 2.8 * strip.h, strip.h), drivers
            )
        else:
            paint_forward(canvas, large, drivers)
            (close_up or side.paint_side)(canvas, strip, outlook)
        self.ui.area("side_view", strip, self.swap_views, focusable=False)
        with canvas.clipped(large):
            paint_closer_looks(canvas, large, drivers)
            if drivers is outlook and not outlook.train.stock.hauled:
                paint_mirror(canvas, large, outlook)
