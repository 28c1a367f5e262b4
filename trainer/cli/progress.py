"""A line that shows a long command at work. It goes to a terminal alone, and is wiped at the end."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event, Thread
from time import monotonic

from trainer.content.text import minutes

TICK = 0.5  # seconds


@dataclass
class Work:
    label: str
    total: int | None
    done: int = 0

    def line(self, seconds: float) -> str:
        count = f" {self.done}/{self.total}" if self.total else ""
        return f"{self.label}...{count} {minutes(seconds)}"


@contextmanager
def working(label: str, total: int | None = None) -> Iterator[Work]:
    """Print nothing inside it. Work that ends within a tick shows nothing."""
    work, over, began = Work(label, total), Event(), monotonic()

    def show() -> None:
        widest = 0
        while not over.wait(TICK):
            line = work.line(monotonic() - began)
            widest = max(widest, len(line))
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
        if widest:
            print(f"\r{' ' * widest}\r", end="", file=sys.stderr, flush=True)

    if not sys.stderr.isatty():
        yield work
        return
    ticker = Thread(target=show, daemon=True)
    ticker.start()
    try:
        yield work
    finally:
        over.set()
        ticker.join()
