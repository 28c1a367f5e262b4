"""What waits for the dispatcher: repeats to be passed or corrected, and calls to be taken."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial

from pygame import FRect

from trainer.content.language import _
from trainer.content.text import minutes
from trainer.reports.wording import speaker
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.desk.log import CallLog
from trainer.window.widgets import Scroll, Ui
from trainer.world.actions import ActionError
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.forms import EVERYONE
from trainer.world.dispatching.journal import Instruction
from trainer.world.radio import Message

CALL, BUTTONS, SIZE = 34, 32, 11.5


class _Log(CallLog):
    def _own(self, message: Message) -> str:
        """Drivers are called by their routes, and the diagram has their trains' numbers."""
        return _("You") + (f" → {speaker(message.to)}" if message.to != EVERYONE else "")


class Calls:
    def __init__(self, attempt: Attempt, console: Console, ui: Ui, act: Callable[..., None]) -> None:
        self._console, self._ui, self._do = console, ui, act
        self._titles = {each.name: each.title for each in console.diagram.geography.stations}
        self.log = _Log(attempt, ui, self._who)
        self._scroll = Scroll()

    def _act(self, name: str, message: int) -> None:
        """A button may be pressed twice before the next picture takes it away."""
        with suppress(ActionError):
            self._do(name, message=message)

    def _who(self, message: Message) -> str:
        station = (
            self._titles.get(message.about.get("speaker") or "") if message.sender == "station" else None
        )
        return f"{speaker(message.sender)} {station or ''}".strip()

    def answer(self) -> None:
        for call in self._console.queue[:1]:
            self._act("answer", message=call.id)

    def settle(self, rightly: bool) -> None:
        """The first repeat that waits."""
        for task in [each for each in self._console.waiting if each.repeat][:1]:
            self._act(
                "correct" if not rightly else "approve" if task.number else "confirm", message=task.message.id
            )

    def _texts(self, task: Instruction) -> list[tuple[str, theme.Colour]]:
        heard = self.log.words(task.repeat) if task.repeat else _("No repeat has come yet.")
        said = f"{speaker(task.message.to)}: {self.log.words(task.message)}"
        return [("→ " + said, theme.QUIET), (heard, theme.TEXT)]

    def paint(self, rect: FRect, hinted: set[str | None]) -> None:
        canvas, console, width = self._ui.canvas, self._console, rect.w - 10
        tasks = sorted(console.waiting, key=lambda each: each.repeat is None)
        heights = [
            BUTTONS
            + 10
            + sum(canvas.height_of(words, width - 16, SIZE) + 2 for words, _ink in self._texts(each))
            for each in tasks
        ]
        self._scroll.height = sum(heights) + 4 * len(tasks) + CALL * len(console.queue)
        top = FRect(rect.x, rect.y, width, min(self._scroll.height, rect.h * 0.62))
        with self._ui.scrolling(self._scroll, top) as y:
            for index, call in enumerate(console.queue):
                self._paint_call(call, FRect(rect.x, y, width, CALL - 4), index == 0 and "answer" in hinted)
                y += CALL
            for index, (task, height) in enumerate(zip(tasks, heights, strict=True)):
                self._paint_repeat(task, FRect(rect.x, y, width, height), hinted if index == 0 else set())
                y += height + 4
        self.log.paint(FRect(rect.x, top.bottom + 2, width, rect.bottom - top.bottom - 2), console.log)

    def _paint_call(self, call: Message, rect: FRect, hinted: bool) -> None:
        canvas = self._ui.canvas
        self._ui.tile(
            ("answer", call.id), rect, partial(self._act, "answer", message=call.id), theme.DEEP_RED
        )
        waited = minutes(self._console.diagram.time - call.time)
        right = canvas.text(
            f"{waited}  {_('Take the call')}", (rect.right - 10, rect.centery), 12.5, anchor="midright"
        )
        canvas.text(
            self._who(call), (rect.x + 10, rect.centery), 12.5, weight="bold", fit=right.x - rect.x - 20
        )
        if hinted:
            canvas.box(rect, theme.AMBER, 7, outline=2)

    def _paint_repeat(self, task: Instruction, rect: FRect, hinted: set[str | None]) -> None:
        canvas, y = self._ui.canvas, rect.y + 6
        canvas.box(rect, theme.WELL, 7)
        canvas.box(rect, theme.BLUE, 7, outline=1)
        for words, ink in self._texts(task):
            y = canvas.paragraph(words, (rect.x + 8, y), rect.w - 16, SIZE, ink) + 2
        buttons = {"confirm": _("Right"), "correct": _("Wrong: say again")}
        if task.number:
            buttons = {"approve": _("Approve"), "correct": _("Wrong: say again"), "void": _("Withdraw")}
        width = (rect.w - 12) / len(buttons)
        for index, (action, label) in enumerate(buttons.items()):
            place = FRect(rect.x + 8 + index * width, rect.bottom - BUTTONS, width - 4, BUTTONS - 6)
            self._ui.tile(
                (action, task.message.id), place, partial(self._act, action, message=task.message.id)
            )
            canvas.text(label, place.center, 12, anchor="center", fit=place.w - 6)
            if action in hinted:
                canvas.box(place, theme.AMBER, 7, outline=2)
