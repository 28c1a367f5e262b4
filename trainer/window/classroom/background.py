"""Work that waits on the network, off the window's thread."""

from __future__ import annotations

import logging
from collections.abc import Callable
from concurrent.futures import Future
from contextvars import copy_context
from threading import Condition, Event, Thread
from typing import TYPE_CHECKING, TypeVar

from trainer.classroom import places
from trainer.content.language import _, language, speaking
from trainer.content.problems import InputError

if TYPE_CHECKING:
    from trainer.classroom.syncing import Round

SECONDS_BETWEEN, SECONDS_TO_RETRY = 60.0, 10.0

T = TypeVar("T")


def begin(work: Callable[[], T]) -> Future[T]:
    """An executor's thread would keep a closed window's process waiting for the network."""
    future: Future[T] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    Thread(target=copy_context().run, args=(run,), daemon=True).start()
    return future


class Courier:
    """It may be stopped at any moment: a round that is cut short is done again."""

    def __init__(self) -> None:
        self.last: Round | None = None
        self._trouble: Callable[[], str] | None = None
        self._woken, self._language, self._behind, self._refused_too = Event(), "en", True, False
        self._changed = Condition()
        self._thread: Thread | None = None

    def nudge(self, refused_too: bool = False) -> None:
        with self._changed:
            # Until the next round ends, the last one's «every attempt» may be untrue.
            self._language, self._behind = language(), True
            self._refused_too |= refused_too
            self._woken.set()
        if self._thread is None:
            self._thread = Thread(target=self._run, name="classroom", daemon=True)
            self._thread.start()

    def wait(self, seconds: float) -> None:
        """Until a round has followed the last nudge."""
        with self._changed:
            self._changed.wait_for(lambda: not (self._thread and self._behind), seconds)

    def status(self) -> str:
        self._language, last, trouble = language(), self.last, self._trouble
        parts = [trouble()] if trouble else []
        if last and last.waiting:
            parts.append(_("Attempts waiting to be sent: {n}.").format(n=last.waiting))
        if last and last.refused:
            parts.append(_("Attempts that the office refused: {n}.").format(n=last.refused))
        return " ".join(parts) or (
            _("Calling the office…") if self._behind else _("The office has every named attempt.")
        )

    def _run(self) -> None:
        while True:
            self._woken.wait(SECONDS_TO_RETRY if self.last and self.last.waiting else SECONDS_BETWEEN)
            with self._changed:
                self._woken.clear()
                refused_too, self._refused_too = self._refused_too, False
            if places.is_paired():
                with speaking(self._language):
                    self.round(refused_too)
            with self._changed:
                self._behind = self._woken.is_set()
                self._changed.notify_all()

    def round(self, refused_too: bool = False) -> None:
        from trainer.classroom import link, syncing

        try:
            self.last = syncing.sync(refused_too)
            failure = self.last.failure
        except InputError as error:
            failure = error
        except Exception:
            logging.getLogger(__name__).exception("A round of syncing failed")
            self._trouble = lambda: _("Syncing failed. It will be tried again.")
            return
        if isinstance(failure, link.LinkError):
            cause = failure.cause
            self._trouble = lambda: link.explain(cause)
        else:
            self._trouble = (lambda: failure.problems[0].message) if failure else None


courier = Courier()
