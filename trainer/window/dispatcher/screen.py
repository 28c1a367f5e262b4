"""The dispatcher's desk: the line above; the papers, the forms and the calls below."""

from collections.abc import Callable, Hashable
from functools import partial

import pygame
from pygame import FRect

from trainer.scenario.attempt import Attempt
from trainer.scenario.seats.dispatcher import DispatcherSeat
from trainer.window import theme
from trainer.window.desk.screen import DeskScreen
from trainer.window.dispatcher.calls import Calls
from trainer.window.dispatcher.composer import Composer
from trainer.window.dispatcher.line_view import LineView
from trainer.window.dispatcher.papers import Papers
from trainer.window.screen import Navigator
from trainer.window.widgets import Deed
from trainer.world.radio import DISPATCHER

LINE, STATION = 94, 152


class DispatcherScreen(DeskScreen):
    def __init__(self, go: Navigator, attempt: Attempt, then: Callable[[Attempt], None]) -> None:
        super().__init__(go, attempt, then)
        assert isinstance(attempt.seat, DispatcherSeat)
        self.console = console = attempt.seat.console
        self.composer = Composer(attempt, console, self.ui, self.act)
        self.line = LineView(
            console, attempt.lesson.map.spec, self.ui, self.composer.pick, attempt.train.head
        )
        self.calls = Calls(attempt, console, self.ui, self.act)
        self.papers = Papers(attempt, attempt.seat, self.ui)
        self._centre: object = None
        self._suggestion: tuple[object, str] = (None, "")
        self._incoming = (0, 0)

    def news(self) -> int:
        console, (read, count) = self.console, self._incoming
        self._incoming = (
            len(console.log),
            count + sum(each.sender != DISPATCHER for each in console.log[read:]),
        )
        lost = sum(not (each.detected or each.moving) for each in console.diagram.line.points.values())
        return self._incoming[1] + len(console.queue) + lost

    def desk_key(self, event: pygame.Event) -> bool:
        deeds: dict[int, Deed] = {
            pygame.KSCAN_A: self.calls.answer,
            pygame.KSCAN_C: partial(self.calls.settle, True),
            pygame.KSCAN_X: partial(self.calls.settle, False),
            pygame.KSCAN_J: self.papers.turn,
            pygame.KSCAN_COMMA: partial(self.line.shift, -1),
            pygame.KSCAN_PERIOD: partial(self.line.shift, 1),
        }
        if deed := deeds.get(event.scancode):
            deed()
        return bool(deed) or self.calls.log.key(event) or self.composer.key(event)

    def paint_desk(self, rect: FRect) -> None:
        steps, said, hinted = self.attempt.railway.steps, self.console.version, set(self.advice.controls)
        if self._centre is not self.line.centre:
            self._centre, self.composer.in_view = self.line.centre, self.line.in_view
        self.line.picked = self.composer.picked[1] if self.composer.picked else None
        top = rect.y + LINE + STATION
        width, height = rect.w / 100, rect.bottom - top
        papers = FRect(rect.x, top, 32 * width, height)
        forms = FRect(papers.right, top, 37 * width, height)
        calls = FRect(forms.right, top, rect.right - forms.right, height)
        if self._suggestion[0] != self.advice.actions:
            actions = self.advice.actions
            self._suggestion = actions, self.composer.words(*actions[0]) if actions else ""
        suggestion, focus = self._suggestion[1], self.ui.focus
        # The parts that move with the clock take turns, so that no one frame draws them all.
        whole, near = FRect(rect.x, rect.y, rect.w, LINE), FRect(rect.x, rect.y + LINE, rect.w, STATION)
        self.ui.part("line", whole, (steps // 10, self.inputs, said), partial(self.line.paint_line, whole))
        self.ui.part(
            "near", near, ((steps + 3) // 5, self.inputs, said), partial(self.line.paint_station, near)
        )
        changes: Hashable = (steps + 6) // 50 if self.papers.page == "graph" else said
        self._column("papers", papers, changes, self.papers.paint)
        self._column(
            "forms",
            forms,
            (hinted, suggestion, focus),
            partial(self.composer.paint, hinted=hinted, suggestion=suggestion),
        )
        waited = (steps + 4) // 10 if self.console.queue else None
        self._column("calls", calls, (said, hinted, waited, focus), partial(self.calls.paint, hinted=hinted))

    def _column(self, name: str, rect: FRect, state: object, paint: Callable[[FRect], None]) -> None:
        def painted() -> None:
            self.ui.canvas.box(rect, theme.PANEL)
            self.ui.canvas.box(FRect(rect.topleft, (1, rect.h)), theme.EDGE)
            paint(rect.inflate(-16, -14))

        self.ui.part(name, rect, (state, self.inputs), painted)
