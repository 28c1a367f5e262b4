"""The reference: every signal, sign and horn code, with its meaning and its clause."""

from functools import partial

import pygame
from pygame import FRect

from trainer.books.clauses import cite
from trainer.books.reference import Entry, load_reference
from trainer.content.language import _
from trainer.records import settings
from trainer.window import theme
from trainer.window.canvas import LINE_SPACING, Canvas
from trainer.window.screen import Navigator, Screen
from trainer.window.views.pictures import paint_picture
from trainer.window.widgets import Scroll, top_bar

WIDTH, GROUPS, DETAIL, GUTTER = 1248, 226, 420, 18
COLUMNS, TILE, GAP, ROW = 4, 156, 6, 40
_STEPS = {pygame.KSCAN_LEFT: -1, pygame.KSCAN_RIGHT: 1, pygame.KSCAN_UP: -COLUMNS, pygame.KSCAN_DOWN: COLUMNS}


class ReferenceScreen(Screen):
    def __init__(self, go: Navigator) -> None:
        super().__init__(go)
        self._speaker, self._profile = go.speaker, settings.profile()
        self.groups = load_reference(self._profile)
        self._group = self._place = 0
        self._time = 0.0
        self._list, self._grid, self._words = Scroll(), Scroll(), Scroll()
        self.ui.move_focus("entry")

    @property
    def entry(self) -> Entry:
        return self.groups[self._group].entries[self._place]

    def update(self, seconds: float) -> None:
        self._time += seconds

    def back(self) -> None:
        self._speaker.horn("")
        super().back()

    def key(self, event: pygame.Event) -> None:
        """The chosen group and the chosen entry are one stop each for Tab, and the arrows change them."""
        code, focus = event.scancode, self.ui.focus
        if not self.groups:
            super().key(event)
        elif code in (pygame.KSCAN_PAGEUP, pygame.KSCAN_PAGEDOWN):
            self._choose(self._group + (1 if code == pygame.KSCAN_PAGEDOWN else -1), 0, "entry")
        elif code in (pygame.KSCAN_HOME, pygame.KSCAN_END):
            last = len(self.groups[self._group].entries) - 1
            self._choose(self._group, last * (code == pygame.KSCAN_END), "entry")
        elif focus == "group" and code in (pygame.KSCAN_UP, pygame.KSCAN_DOWN):
            self._choose(self._group + _STEPS[code] // COLUMNS, 0, "group")
        elif focus == "entry" and code == pygame.KSCAN_LEFT and self._place == 0:
            self.ui.move_focus("group")
        elif focus == "entry" and code in _STEPS:
            self._choose(self._group, self._place + _STEPS[code], "entry")
        else:
            super().key(event)

    def _choose(self, group: int, place: int, focus: str) -> None:
        before = self.entry
        self._group = max(0, min(group, len(self.groups) - 1))
        self._place = max(0, min(place, len(self.groups[self._group].entries) - 1))
        self.ui.move_focus(focus)
        if self.entry is not before:
            self._words.offset = 0
            self._grid.offset *= self._place > 0
            self._speaker.horn("")  # the last one's sound must not be taken for this one's

    def _open(self, place: int) -> None:
        self._choose(self._group, place, "entry")
        self._play()

    def _play(self) -> None:
        if self.entry.picture.horn:
            self._speaker.horn(self.entry.picture.horn)

    def paint(self, canvas: Canvas) -> None:
        title = f"{_('Signals and signs')} · {self._profile}"
        top_bar(canvas, title, _("arrows choose · PgUp PgDn group · Enter sound"))
        left, height = canvas.area.centerx - WIDTH / 2, canvas.area.h - 124
        grid = FRect(left + GROUPS + GUTTER, 54, WIDTH - GROUPS - DETAIL - 2 * GUTTER, height)
        if self.groups:
            self._paint_groups(canvas, FRect(left, 54, GROUPS, height))
            self._paint_grid(canvas, grid)
            self._paint_entry(canvas, FRect(grid.right + GUTTER, 54, DETAIL, height + 52))
            note = _(
                "The book's figures were not available. These pictures follow its words, and any shape "
                "that the words do not give is our guess. The meanings are model-written."
            )
            canvas.paragraph(note, (grid.x, grid.bottom + 10), grid.w, 11.5, theme.QUIET)
        else:
            canvas.text(_("This profile has no reference."), canvas.area.center, 16, anchor="center")
        self.ui.button(_("Back"), FRect(left, canvas.area.bottom - 58, 170, 40), self.back)

    def _paint_groups(self, canvas: Canvas, rect: FRect) -> None:
        with self.ui.scrolling(self._list, rect) as top:
            for index, group in enumerate(self.groups):
                row, chosen = FRect(rect.x, top + index * (ROW + 4), rect.w, ROW), index == self._group
                press, fill = (
                    partial(self._choose, index, 0, "entry"),
                    theme.DEEP_BLUE if chosen else theme.PANEL,
                )
                self.ui.tile("group" if chosen else ("group", index), row, press, fill, focusable=chosen)
                canvas.text(str(group.title), (row.x + 12, row.centery), 13.5, fit=row.w - 44)
                count = (row.right - 10, row.centery)
                canvas.text(str(len(group.entries)), count, 12, theme.QUIET, anchor="midright")
            self._list.height = len(self.groups) * (ROW + 4) - 4

    def _paint_grid(self, canvas: Canvas, rect: FRect) -> None:
        entries, width = self.groups[self._group].entries, (rect.w + GAP) / COLUMNS - GAP
        with self.ui.scrolling(self._grid, rect) as top:
            for index, entry in enumerate(entries):
                row, column = divmod(index, COLUMNS)
                tile = FRect(rect.x + column * (width + GAP), top + row * (TILE + GAP), width, TILE)
                chosen = index == self._place
                press, fill = partial(self._open, index), theme.DEEP_BLUE if chosen else theme.PANEL
                self.ui.tile("entry" if chosen else entry.id, tile, press, fill, focusable=chosen)
                if tile.colliderect(canvas.visible):
                    self._paint_tile(canvas, tile, entry)
                self._grid.height = tile.bottom - top

    def _paint_tile(self, canvas: Canvas, tile: FRect, entry: Entry) -> None:
        room = FRect(tile.x + 5, tile.y + 5, tile.w - 10, (tile.w - 10) * 0.75)
        paint_picture(canvas, room, entry.picture, None)
        lines = canvas.lines(str(entry.name), room.w, 11.5)
        for index, line in enumerate([*lines[:2], " ".join(lines[2:])]):
            at = (tile.centerx, room.bottom + 12 + index * 11.5 * LINE_SPACING)
            canvas.text(line, at, 11.5, anchor="center", fit=room.w)

    def _paint_entry(self, canvas: Canvas, rect: FRect) -> None:
        entry, listen = self.entry, f"▶ {_('Listen')}"
        canvas.box(rect, theme.PANEL, 9)
        room = FRect(rect.x + 14, rect.y + 14, rect.w - 28, (rect.w - 28) * 0.75)
        paint_picture(canvas, room, entry.picture, self._time)
        if entry.picture.horn:
            self.ui.button(listen, FRect(room.centerx - 80, room.bottom - 54, 160, 38), self._play, main=True)
        elif self.ui.focus == listen:
            self.ui.move_focus("entry")
        window = FRect(room.x, room.bottom + 12, room.w, rect.bottom - room.bottom - 20)
        with self.ui.scrolling(self._words, window) as top:
            y = canvas.paragraph(str(entry.name), (room.x, top), room.w, 17, weight="bold") + 6
            y = canvas.paragraph(str(entry.meaning), (room.x, y), room.w, 13.5) + 8
            for clause in (entry.clause, *entry.also):
                y = canvas.paragraph(cite(clause), (room.x, y), room.w, 12.5, theme.BLUE)
            if entry.guessed:
                words = _(
                    "This look is our guess: the book gives it only in a figure. Check it on your line."
                )
                y = canvas.paragraph(words, (room.x, y + 8), room.w, 12, theme.AMBER)
            self._words.height = y - top
