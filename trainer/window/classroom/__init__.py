"""This PC and its depot's office. On a PC that is not paired, nothing more is imported."""

from __future__ import annotations

from typing import TYPE_CHECKING

from trainer.classroom import places

if TYPE_CHECKING:
    from trainer.window.screen import Navigator, Screen

SECONDS_AT_CLOSING = 5.0


def sync() -> None:
    """In the background, if this PC is paired."""
    if places.is_paired():
        from trainer.window.classroom.background import courier

        courier.nudge()


def finish() -> None:
    """The window has closed. A run that ended with it gets a moment to reach the office."""
    if places.is_paired():
        from trainer.window.classroom.background import courier

        courier.wait(SECONDS_AT_CLOSING)


def status() -> str:
    """One line, from memory; empty if this PC is not paired."""
    if not places.is_paired():
        return ""
    from trainer.window.classroom.background import courier

    return courier.status()


def pairing(go: Navigator) -> Screen:
    """Pairing, or on a paired PC its assignments and the state of its link."""
    from trainer.window.classroom.pairing_pages import first_page

    return first_page(go)


def exams(go: Navigator) -> Screen:
    """What a paired PC shows in place of its own exams."""
    from trainer.window.classroom.exam_pages import OfficeEntrance

    return OfficeEntrance(go)
