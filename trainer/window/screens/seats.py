"""Which screen plays each seat, and which watches it."""

from __future__ import annotations

from collections.abc import Callable
from pkgutil import resolve_name
from typing import TYPE_CHECKING

from trainer.window.screen import Navigator, Screen
from trainer.window.widgets import Deed

if TYPE_CHECKING:
    from trainer.scenario.attempt import Attempt
    from trainer.scenario.playback import Playback

_SCREENS = {
    "works-driver": ("screens.cab:CabScreen", "screens.watch:WatchScreen"),
    "driver": ("screens.cab:CabScreen", "screens.watch:WatchScreen"),
    "station": ("station.screen:StationScreen", "station.screen:watch"),
    "dispatcher": ("dispatcher.screen:DispatcherScreen", "dispatcher.screen:DispatcherScreen.watching"),
}


def playing(go: Navigator, attempt: Attempt, then: Callable[[Attempt], None]) -> Screen:
    """`then` is called when the run ends."""
    screen: Screen = resolve_name(f"trainer.window.{_SCREENS[attempt.lesson.spec.seat][0]}")(
        go, attempt, then
    )
    return screen


def watching(go: Navigator, playback: Playback, leave: Deed) -> Screen:
    seat = playback.attempt.lesson.spec.seat
    screen: Screen = resolve_name(f"trainer.window.{_SCREENS[seat][1]}")(go, playback, leave)
    return screen
