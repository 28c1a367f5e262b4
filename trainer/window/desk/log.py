"""What has been said at a desk, newest at the foot."""

from collections.abc import Callable, Sequence

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.text import Text, time_of_day
from trainer.reports.wording import speaker
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.widgets import Scroll, Ui
from trainer.world.radio import Message

SIZE = 12
OWN = (27, 54, 90)


class CallLog:
    def __init__(self, attempt: Attempt, ui: Ui, who: Callable[[Message], str] | None = None) -> None:
        """`who` names the sender of a message."""
        self._attempt, self._ui = attempt, ui
        self._who = who or (lambda message: speaker(message.sender))
        self._scroll = Scroll()
        self._said: dict[Message, Text] = {}
        self._heights: dict[Message, float] = {}
        self._measured: object = None
        self._showing: object = None

    def key(self, event: pygame.Event) -> bool:
        paging = event.scancode in (pygame.KSCAN_PAGEUP, pygame.KSCAN_PAGEDOWN)
        return paging and self._scroll.key(event.scancode)

    def words(self, message: Message) -> str:
        if message not in self._said:
            self._said[message] = self._attempt.words(message)
        return str(self._said[message])

    def _own(self, message: Message) -> str:
        return _("You")

    def paint(self, rect: FRect, messages: Sequence[Message]) -> None:
        attempt, canvas, width = self._attempt, self._ui.canvas, rect.w - 20
        if self._measured != (measured := (width, canvas.scale, _("You"))):
            self._measured, self._heights = measured, {}
        for message in messages:
            if message not in self._heights:
                self._heights[message] = canvas.height_of(self.words(message), width - 20, SIZE) + 27
        self._scroll.height = sum(self._heights[each] + 5 for each in messages)
        if self._showing != (len(messages), rect.h):
            self._showing, self._scroll.offset = (len(messages), rect.h), self._scroll.height
        with self._ui.scrolling(self._scroll, rect) as y:
            for message in messages:
                own = message.sender == attempt.seat.call_sign
                bubble = FRect(rect.right - width if own else rect.x, y, width, self._heights[message])
                y = bubble.bottom + 5
                if not bubble.colliderect(rect):
                    continue
                canvas.box(bubble, OWN if own else theme.RAISED, 8)
                if message.wants_read_back and not own:
                    canvas.box(bubble, theme.AMBER, 8, outline=1)
                who = self._own(message) if own else self._who(message)
                who += f" · {_('no answer')}" * message.lost
                heading = f"{who} · {time_of_day(attempt.stage.clock_at_start + message.time)}"
                ink = theme.RED if message.lost else theme.QUIET
                canvas.text(heading, (bubble.x + 10, bubble.y + 11), 10.5, ink, fit=width - 20)
                canvas.paragraph(self.words(message), (bubble.x + 10, bubble.y + 21), width - 20, SIZE)
