"""The equipment panel: all that is not on the desk. It leaves the view and the driving keys free."""

from collections.abc import Hashable
from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab import chips
from trainer.window.cab.advice import Advice
from trainer.window.cab.bindings import cap
from trainer.window.cab.hands import Hands
from trainer.window.cab.hauled_operations import hauled_pages
from trainer.window.cab.operations import PAGES, SWITCHES, Group, Operation, plain, position_label
from trainer.window.widgets import ENTER, Scroll, Ui, key_cap
from trainer.world.contacts import neighbour
from trainer.world.on_foot import WALKING_REACH
from trainer.world.reach import ERRANDS
from trainer.world.switches import NORMAL

TABS, FOOT, LINE = 40, 24, 31
FLASH = 0.4  # s
_ERRANDS = ("walk", "change_ends")


def control_id(operation: Operation) -> Hashable:
    return (operation.action, *(value for name, value in operation.arguments.items() if name != "out"))


class EquipmentPanel:
    def __init__(self, attempt: Attempt, hands: Hands, ui: Ui) -> None:
        self._attempt, self._view, self._hands, self._ui = attempt, attempt.cab.view, hands, ui
        self._pages = hauled_pages(attempt) if attempt.lesson.hauled else PAGES
        self.page: int | None = None
        self._row = self._column = 0
        self._scroll = Scroll()

    def show(self, page: int | None) -> None:
        self.page, self._row, self._column = page, 0, 0
        self._scroll.offset = 0

    def turn(self) -> None:
        """To the next page, and shut after the last."""
        following = 0 if self.page is None else self.page + 1
        self.show(following if following < len(self._pages) else None)

    def groups(self, page: int) -> list[Group]:
        return list(self._pages.values())[page](self._view, self._attempt.train.stock.cars)

    def key(self, event: pygame.Event) -> bool:
        """Whether the key was the panel's."""
        if self.page is None:
            return False
        groups, scancode = self.groups(self.page), event.scancode
        operations = groups[self._row].operations
        if scancode in (pygame.KSCAN_UP, pygame.KSCAN_DOWN):
            self._row = (self._row + (1 if scancode == pygame.KSCAN_DOWN else -1)) % len(groups)
            self._column = 0
            self._scroll.offset = self._scroll.height * self._row / len(groups) - 3 * LINE
        elif scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            self._column = (self._column + (1 if scancode == pygame.KSCAN_RIGHT else -1)) % len(operations)
        elif scancode in ENTER:
            self._work(self._row, self._column, operations[self._column])
        elif scancode == pygame.KSCAN_ESCAPE:
            self.show(None)
        else:
            return False
        return True

    def enabled(self, operation: Operation) -> bool:
        view = self._view
        if operation.action in _ERRANDS:
            if operation.arguments.get("to") == "other_train" and not neighbour(
                self._attempt.train, WALKING_REACH
            ):
                return False
            return not view.busy_with and (view.standing or view.place != "cab")
        if operation.action in ERRANDS:
            return view.standing
        if operation.action == "pass_warning":
            return view.berthed
        if operation.arguments.get("switch") == "reverser" and not view.standing:
            return False
        return self._hands.reaches(operation.action, operation.arguments)

    def _work(self, row: int, column: int, operation: Operation) -> None:
        self._row, self._column = row, column
        if operation.action in (*_ERRANDS, *ERRANDS) and not self.enabled(operation):
            self._hands.refuse()
        else:
            self._hands.do(operation.action, operation.arguments)

    def paint(self, room: FRect, advice: Advice) -> float:
        """At the foot of `room`. Returns where it begins."""
        if self.page is None:
            return self._paint_button(room, "equipment" in advice.controls)
        canvas, width = self._ui.canvas, room.w - 20
        # As tall as its tallest page, so that the tabs stay under the pointer.
        tallest = max(
            sum(self._places(group, width)[1] for group in self.groups(page))
            for page in range(len(self._pages))
        )
        panel = FRect(room.x, 0, room.w, min(room.h, TABS + tallest + FOOT))
        panel.bottom = room.bottom
        canvas.box(panel, theme.WELL, 8)
        self._paint_tabs(FRect(panel.x + 10, panel.y + 8, width, 26), advice)
        body = FRect(panel.x + 2, panel.y + TABS, panel.w - 8, panel.h - TABS - FOOT)
        with self._ui.scrolling(self._scroll, body) as top:
            y = top
            for row, group in enumerate(self.groups(self.page)):
                y += self._paint_group(row, group, FRect(panel.x + 10, y, width, 0), advice)
            self._scroll.height = y - top
        words = _("arrows choose · Enter does it · {key} next page").format(key=cap("equipment"))
        canvas.text(words, (panel.centerx, panel.bottom - 13), 10.5, theme.QUIET, anchor="center", fit=width)
        return panel.top

    def _paint_button(self, room: FRect, pointed: bool) -> float:
        canvas = self._ui.canvas
        unusual = "\n".join(
            f"{_(SWITCHES.get(name, plain(name)))}: {_(position_label(name, position))}"
            for name, position in self._view.switches.items()
            if position != NORMAL[name]
        )
        rect = FRect(room.x, 0, room.w, 40 + (canvas.height_of(unusual, room.w - 28, 11.5) if unusual else 0))
        rect.bottom = room.bottom
        self._ui.tile("equipment", rect, self.turn, focusable=False)
        canvas.text(
            _("Equipment and intercom"), (rect.x + 14, rect.y + 20), 14, weight="bold", fit=rect.w - 64
        )
        key_cap(canvas, cap("equipment"), (rect.right - 12, rect.y + 20), "midright")
        canvas.paragraph(unusual, (rect.x + 14, rect.y + 33), room.w - 28, 11.5, theme.AMBER)
        if pointed:
            canvas.box(rect, theme.AMBER, 8, outline=2)
        return rect.top

    def _paint_tabs(self, rect: FRect, advice: Advice) -> None:
        canvas, width = self._ui.canvas, (rect.w - 26) / len(self._pages)
        for page, title in enumerate(self._pages):
            tab, shown = FRect(rect.x + page * width, rect.y, width - 4, rect.h), page == self.page
            fill = theme.DEEP_BLUE if shown else theme.PANEL
            self._ui.tile(("page", page), tab, partial(self.show, page), fill, focusable=False)
            canvas.text(_(title), tab.center, 12, anchor="center", fit=tab.w - 6)
            offered = (each for group in self.groups(page) for each in group.operations)
            if not shown and any(advice.asks_for(each.action, each.arguments) for each in offered):
                canvas.box(tab, theme.AMBER, 7, outline=2)
        shut = FRect(rect.right - 26, rect.y, 26, rect.h)
        self._ui.tile("equipment", shut, partial(self.show, None), theme.PANEL, focusable=False)
        canvas.text("✕", shut.center, 12, theme.QUIET, anchor="center")

    def _places(self, group: Group, width: float) -> tuple[list[FRect], float]:
        """The chips stand beside the label if there is room, and else under it. Also the group's height."""
        canvas = self._ui.canvas
        places = chips.flow(canvas, (_(each.label) for each in group.operations), width)
        label = max(canvas.measure(_(group.label), 12), canvas.measure(_note(group), 10) + 13)
        if places[-1].y == 0 and label + 6 + places[-1].right <= width:
            return [each.move(width - places[-1].right, 4) for each in places], LINE
        drop = LINE if group.note else 22
        return [each.move(0, drop) for each in places], drop + places[-1].bottom + 8

    def _paint_group(self, row: int, group: Group, rect: FRect, advice: Advice) -> float:
        canvas = self._ui.canvas
        places, height = self._places(group, rect.w)
        usable = any(self.enabled(each) for each in group.operations)
        middle = rect.y + (9 if group.note else 11 if height > LINE else 15)
        canvas.text(_(group.label), (rect.x, middle), 12, theme.TEXT if usable else theme.DISABLED)
        if group.note:
            colour = theme.RED if group.alert else theme.QUIET
            canvas.disc((rect.x + 4, rect.y + 23), 3.5, colour, outline=1 if group.alert else 0)
            canvas.text(_note(group), (rect.x + 12, rect.y + 23), 10, colour)
        if row == self._row:
            canvas.box(FRect(rect.x - 8, rect.y + 3, 3, height - 6), theme.BLUE, 1)
        for column, (operation, place) in enumerate(zip(group.operations, places, strict=True)):
            place.move_ip(rect.topleft)
            done = self._hands.just_done(operation.action) == operation.arguments
            chosen = operation.current or (done and self._hands.since(operation.action) < FLASH)
            press = partial(self._work, row, column, operation)
            label, enabled = _(operation.label), self.enabled(operation)
            chips.chip(self._ui, control_id(operation), place, label, press, chosen, enabled)
            if (row, column) == (self._row, self._column):
                canvas.box(place, theme.WHITE if enabled else theme.DISABLED, chips.HEIGHT / 2, outline=1.2)
            if advice.asks_for(operation.action, operation.arguments):
                canvas.box(place.inflate(5, 5), theme.AMBER, chips.HEIGHT, outline=2)
        return height


def _note(group: Group) -> str:
    return _(group.note) if group.note else ""
