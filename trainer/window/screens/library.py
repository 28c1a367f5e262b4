"""The rule books: a search box, its results, and the chosen clause."""

from functools import partial

import pygame
from pygame import FRect

from trainer.books.about import about
from trainer.books.search import spans
from trainer.books.shelf import BOOKS, book_of, caption
from trainer.content.language import _
from trainer.records import library, settings
from trainer.records.library import Hit
from trainer.window import theme
from trainer.window.canvas import LINE_SPACING, Canvas
from trainer.window.screen import Navigator, Notice
from trainer.window.text_field import TextField, TypingScreen
from trainer.window.widgets import Scroll, top_bar

WIDTH, RESULTS = 1200, 440
ROW, GAP = 68, 4
SIZE, MARGIN = 15, 20


class LibraryScreen(TypingScreen):
    """With nothing typed it lists every clause that has something to read."""

    def __init__(self, go: Navigator, clause: str | None = None) -> None:
        super().__init__(go)
        self.query = TextField("query", limit=120, changed=self._search, enter=partial(self._step, 1))
        self.fields = [self.query]
        self.hits: list[Hit] = []
        self._excerpts: dict[Hit, str] = {}
        self._list, self._page = Scroll(), Scroll()
        self._imported, problems = library.copies()
        self._opened_at = clause
        # Another profile's book shows only if the depot has imported it, or a finding cites it.
        own = about(settings.profile()).books
        self._books = {*own, *self._imported, (clause or "").partition(":")[0]}
        self._search()
        self._choose(next((at for at, hit in enumerate(self.hits) if hit.clause == clause), 0))
        if problems:
            self.notice = Notice("\n".join(map(str, problems)))

    @property
    def chosen(self) -> Hit | None:
        return self.hits[self._at] if self.hits else None

    def _search(self) -> None:
        if self.query.text.strip():
            self.hits = library.search(self.query.text)
        else:
            written = {clause for copy in self._imported.values() for clause in copy.clauses}
            self.hits = [
                Hit(clause)
                for book in BOOKS.values()
                for clause in book.clauses
                if clause in written or clause == self._opened_at or library.statements(clause)
            ]
        self.hits = [hit for hit in self.hits if book_of(hit.clause).id in self._books]
        self._excerpts.clear()
        self._choose(0)

    def _choose(self, at: int) -> None:
        self._at, self._page.offset, self._just_chosen = at, 0.0, True

    def _step(self, by: int) -> None:
        if 0 <= self._at + by < len(self.hits):
            self._choose(self._at + by)

    def key(self, event: pygame.Event) -> None:
        if event.scancode in (pygame.KSCAN_UP, pygame.KSCAN_DOWN):
            self._step(1 if event.scancode == pygame.KSCAN_DOWN else -1)
        elif not self._page.key(event.scancode):
            super().key(event)

    def paint(self, canvas: Canvas) -> None:
        top_bar(canvas, _("Library"), _("↑ ↓ choose a clause · PgUp PgDn scroll its text · Esc back"))
        left, bottom = canvas.area.centerx - WIDTH / 2, canvas.area.bottom
        self.query.paint(self.ui, FRect(left, 54, RESULTS, 42), _("Words, or a clause number"))
        self._paint_results(canvas, FRect(left, 106, RESULTS, bottom - 176))
        self.ui.button(_("Back"), FRect(left, bottom - 58, 170, 40), self.back)
        tally = _("Clauses: {number}").format(number=len(self.hits))
        canvas.text(tally, (left + RESULTS, bottom - 38), 13, theme.QUIET, anchor="midright")
        page = FRect(left + RESULTS + 24, 54, WIDTH - RESULTS - 24, bottom - 72)
        if not self._imported:
            words = library.how_to_import()
            page.h -= canvas.height_of(words, page.w, 13) + 10
            canvas.paragraph(words, (page.x, page.bottom + 10), page.w, 13, theme.AMBER)
        canvas.box(page, theme.PANEL, 8)
        if self.chosen:
            self._paint_clause(canvas, self.chosen, page.inflate(-2 * MARGIN, -2 * MARGIN))
        else:
            canvas.text(_("Nothing was found."), page.center, 16, theme.QUIET, anchor="center")

    def _paint_results(self, canvas: Canvas, rect: FRect) -> None:
        pitch, scroll = ROW + GAP, self._list
        scroll.height = len(self.hits) * pitch - GAP
        if self._just_chosen:
            scroll.offset = min(max(scroll.offset, self._at * pitch + ROW - rect.h), self._at * pitch)
        with self.ui.scrolling(scroll, rect) as top:
            first = int(scroll.offset // pitch)
            for at in range(first, min(len(self.hits), first + int(rect.h // pitch) + 2)):
                self._paint_row(canvas, at, FRect(rect.x, top + at * pitch, rect.w, ROW))

    def _paint_row(self, canvas: Canvas, at: int, rect: FRect) -> None:
        hit, fill = self.hits[at], theme.DEEP_BLUE if at == self._at else theme.PANEL
        self.ui.tile(hit.clause, rect, partial(self._choose, at), fill, focusable=False)
        canvas.text(caption(hit.clause), (rect.x + 12, rect.y + 16), 13.5, weight="bold", fit=rect.w - 100)
        profile = book_of(hit.clause).profile
        canvas.text(profile, (rect.right - 12, rect.y + 16), 11.5, theme.QUIET, anchor="midright")
        if hit not in self._excerpts:
            self._excerpts[hit] = hit.excerpt
        lines = canvas.lines(self._excerpts[hit], rect.w - 36, 12)
        shown = "\n".join(lines[:2]) + "…" * (len(lines) > 2)
        colour = theme.TEXT if at == self._at else theme.QUIET
        canvas.paragraph(shown, (rect.x + 12, rect.y + 29), rect.w - 16, 12, colour)

    def _paint_clause(self, canvas: Canvas, hit: Hit, rect: FRect) -> None:
        book = book_of(hit.clause)
        canvas.text(caption(hit.clause), (rect.x, rect.y + 10), 19, weight="bold", fit=rect.w)
        canvas.text(f"{book.title} · {book.profile}", (rect.x, rect.y + 36), 12.5, theme.QUIET, fit=rect.w)
        body = FRect(rect.x, rect.y + 58, rect.w, rect.h - 58)
        self._first_match: float | None = None
        with self.ui.scrolling(self._page, body) as top:
            y = top
            if text := library.wording(hit.clause):
                y = self._paint_marked(canvas, text.replace("\t", "  |  "), hit, FRect(body.x, y, body.w, 0))
            elif self._imported:
                y = canvas.paragraph(library.why_no_wording(hit.clause), (body.x, y), body.w, 13, theme.AMBER)
            if statements := library.statements(hit.clause):
                y += 14 * (y > top)
                y = canvas.paragraph(
                    _("Our rules under this clause"), (body.x, y), body.w, 14, theme.BLUE, "bold"
                )
                text = "\n".join(f"• {statement}" for statement in statements)
                y = self._paint_marked(canvas, text, hit, FRect(body.x, y + 8, body.w, 0))
            self._page.height = y - top
        if self._just_chosen and self._first_match and self._first_match > body.bottom - 3 * SIZE:
            self._page.move(self._first_match - body.centery)
        self._just_chosen = False

    def _paint_marked(self, canvas: Canvas, text: str, hit: Hit, place: FRect) -> float:
        """Paragraphs, with the words that were searched for marked. Returns where they end."""
        y, pitch, visible = place.y, SIZE * LINE_SPACING, canvas.visible
        for paragraph in text.split("\n"):
            for line in canvas.lines(paragraph, place.w, SIZE):
                seen = visible.top - pitch < y < visible.bottom
                for start, end in spans(line, hit.matched) if seen or self._just_chosen else ():
                    self._first_match = self._first_match or y
                    x, right = (place.x + canvas.measure(line[:each], SIZE) for each in (start, end))
                    canvas.box(FRect(x - 1, y, right - x + 2, pitch - 1), theme.dim(theme.AMBER, 0.38), 3)
                if seen:
                    canvas.text(line, (place.x, y), SIZE, anchor="topleft")
                y += pitch
            y += 7
        return y
