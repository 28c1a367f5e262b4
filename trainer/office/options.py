"""What the command tells the office."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from flask import current_app

from trainer.books.pictures import Picture
from trainer.content.language import language

LOOPBACK_NAMES = ("127.0.0.1", "localhost", "::1")


@dataclass(frozen=True)
class Network:
    """How the depot's other computers reach the office."""

    address: str
    fingerprint: str
    certificate: bytes


@dataclass(frozen=True, kw_only=True)
class Options:
    """`hosts` are the names that the office answers to, without ports. `secure` says that it is behind TLS.

    The two callables come from the window, which the office may not import. `language` is the one that a
    browser gets until it chooses.
    """

    draw_picture: Callable[[Picture, tuple[int, int]], bytes]
    open_lesson: Callable[[Path], None] | None = None
    hosts: Collection[str] = LOOPBACK_NAMES
    secure: bool = False
    network: Network | None = None
    language: str = field(default_factory=language)


def options() -> Options:
    found: Options = current_app.extensions["options"]
    return found
