"""A page that calls the office without holding up a frame."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from trainer.content.language import _
from trainer.window import theme
from trainer.window.classroom.background import begin
from trainer.window.exams.page import Column, Page

T = TypeVar("T")


class CallingPage(Page):
    _call: tuple[Future[Any], Callable[[Any], object]] | None = None

    @property
    def calling(self) -> bool:
        return self._call is not None

    def call(self, work: Callable[[], T], then: Callable[[T], object]) -> None:
        """`then` runs in the window's thread, and so does the showing of an error."""
        if not self.calling:
            self._call = begin(work), then

    def update(self, seconds: float) -> None:
        super().update(seconds)
        if self._call and self._call[0].done():
            (future, then), self._call = self._call, None
            answer = future.result()
            self.stop_typing()
            then(answer)

    def say_if_calling(self, column: Column) -> None:
        if self.calling:
            column.y += 8
            column.say(_("Calling the office…"), colour=theme.AMBER)
