"""The bar over a lesson in any seat: its title and goal, the mode, the clock and the aids."""

from collections.abc import Sequence
from typing import NamedTuple

from pygame import FRect

from trainer.content.language import _
from trainer.content.text import minutes, time_of_day
from trainer.scenario.attempt import Attempt
from trainer.window import task, theme
from trainer.window.cab.radio import WIDTH as COLUMN
from trainer.window.widgets import Deed, Ui, key_cap

MODE_COLOURS = {"learn": theme.BLUE, "practice": theme.GREEN}


class Aid(NamedTuple):
    """A key that is offered in the top bar."""

    id: str
    label: str
    key: str
    press: Deed
    colour: theme.Colour = theme.QUIET


def paint_header(
    ui: Ui,
    bar: FRect,
    attempt: Attempt,
    aids: Sequence[Aid],
    badge: tuple[str, theme.Colour] | None,
    rate: int,
) -> None:
    """`aids` are set out from the right."""
    canvas, x, y = ui.canvas, bar.right - 12, bar.centery
    canvas.box(bar, theme.PANEL)
    canvas.box(FRect(0, bar.bottom - 1, bar.w, 1), theme.EDGE)
    for aid in aids:
        key = key_cap(canvas, aid.key, (x, y), "midright")
        words = canvas.text(aid.label, (key.x - 6, y), 12, aid.colour, anchor="midright")
        ui.area(aid.id, key.union(words).inflate(8, 12), aid.press, focusable=False)
        x = words.left - 14
    clock = time_of_day(attempt.stage.clock_at_start + int(attempt.railway.time))
    x = (
        canvas.text(clock, (min(x, bar.right - COLUMN - 12), y), 16, theme.AMBER, "mono", "midright").left
        - 12
    )
    if rate > 1:
        x = canvas.text(f"×{rate}", (x, y), 16, theme.GREEN, "bold", "midright").left - 10
    if attempt.lesson.spec.time_limit:
        left = _("{time} left").format(time=minutes(max(0, attempt.time_limit - int(attempt.railway.time))))
        x = canvas.text(left, (x, y), 12, theme.QUIET, anchor="midright").left - 12
    if badge:
        pill = FRect(0, 0, canvas.measure(badge[0], 12) + 20, 20)
        pill.midright = (x, y)
        canvas.box(pill, theme.mix(theme.PANEL, badge[1], 0.18), 10)
        canvas.text(badge[0], pill.center, 12, badge[1], anchor="center")
        x = pill.left - 10
    title, goal = task.title(attempt.lesson, attempt.mode), task.goal(attempt.lesson, attempt.mode, True)
    goal, room = f"{goal} · {attempt.lesson.profile.id}", x - 16
    # They stand side by side if there is room, and else one over the other.
    if canvas.measure(title, 15, "bold") + canvas.measure(goal, 12.5) + 14 <= room:
        canvas.text(goal, (canvas.text(title, (16, y), 15, weight="bold").right + 14, y), 12.5, theme.QUIET)
    else:
        canvas.text(title, (16, y - 8), 13.5, weight="bold", fit=room)
        canvas.text(goal, (16, y + 9), 11, theme.QUIET, fit=room)
