"""Revision: a round of questions, each explained as soon as it is answered."""

from collections import Counter
from collections.abc import Sequence
from functools import partial

import pygame

from trainer.content.language import N_, _
from trainer.exams import marking
from trainer.exams.asked import Answer
from trainer.records import people, revision, settings
from trainer.records.revision import Item
from trainer.reports.exam_words import DAY
from trainer.window import theme
from trainer.window.exams.page import Buttons, Column, Form, Page
from trainer.window.exams.review import RIGHT_TILE, WRONG_TILE
from trainer.window.exams.sheet import Sheet, paint_explained, paint_question, sound
from trainer.window.exams.ticket_view import TicketView, Tile, keys
from trainer.window.screen import Navigator

_CAUSES = {
    "broken": N_("Broken in the simulator"),
    "missed": N_("Missed in an exam"),
    "due": N_("Time to go over it again"),
    "new": N_("New"),
}


def _show_start(go: Navigator) -> None:
    go.show(RevisionStart(go))


class RevisionStart(Page):
    width = 660

    def __init__(self, go: Navigator) -> None:
        person, profile = people.practising(), settings.profile()
        super().__init__(go, f"{_('Revision')} · {profile}", go.home, person.name if person else "")
        self._person = person.number if person else None
        self._items = revision.next_round(self._person, profile)
        self._next = revision.next_due(self._person, profile)

    def fill(self, column: Column) -> None:
        column.say(_("The next round") if self._items else _("Nothing to revise now."), 22, weight="bold")
        for cause, count in Counter(item.cause for item in self._items).items():
            column.say(f"{_(_CAUSES[cause])}: {count}", 17)
        if self._next:
            column.say(_("More comes up on {day}.").format(day=f"{self._next:{DAY}}"))
        words = _(
            "Clauses that you broke in the simulator or missed in an exam come first. "
            "Those that you know come back less and less often. Nothing here counts toward an exam."
        )
        column.say(words, 14, theme.QUIET)

    def buttons(self) -> Buttons:
        start = [(_("Start"), self._start)] if self._items else []
        return [*start, (_("Who is practising"), self._ask_who)]

    def _start(self) -> None:
        self.go.show(Round(self.go, self._person, self.aside, self._items))

    def _ask_who(self) -> None:
        def choose(number: str) -> None:
            people.set_practising(number.strip() or None)
            _show_start(self.go)

        words = _("Practice is kept under this number. Leave it empty to practise without a name.")
        back = partial(self.go.show, self)
        self.go.show(
            Form(self.go, _("Who is practising"), back, words, (_("Save"), choose), [_("Personnel number")])
        )


class Round(TicketView):
    def __init__(self, go: Navigator, person: str | None, name: str, items: list[Item]) -> None:
        self._profile = settings.profile()
        super().__init__(go, f"{_('Revision')} · {self._profile}", name, len(items))
        self._person, self._items = person, items
        self._answers: list[Answer] = [()] * len(items)
        self._right: dict[int, bool] = {}
        self.turn_to(0)

    def turn_to(self, position: int) -> None:
        super().turn_to(position)
        prompt, keep = (
            self._items[self.position].asked.prompt,
            partial(self._answers.__setitem__, self.position),
        )
        self._sheet = Sheet(self.ui, prompt, self._answers[self.position], keep, _("Check"))
        self.fields = self._sheet.fields
        sound(prompt, self.go.speaker)
        if self.position in self._right:
            self.fields, self.ui.focus = [], None

    def key(self, event: pygame.Event) -> None:
        if self.position in self._right or not self._sheet.key(event.scancode):
            super().key(event)

    def back(self) -> None:
        _show_start(self.go)

    def tiles(self) -> Sequence[Tile]:
        marks = {True: RIGHT_TILE, False: WRONG_TILE, None: (theme.RAISED, "")}
        return [marks[self._right.get(position)] for position in range(self.count)]

    def above_tiles(self, column: Column) -> None:
        column.say(f"{sum(self._right.values())} / {len(self._right)}", 34, weight="mono")

    def below_tiles(self, column: Column) -> None:
        column.say(keys(), 12.5, theme.QUIET)

    def fill(self, column: Column) -> None:
        item, right = self._items[self.position], self._right.get(self.position)
        if right is None:
            column.say(_(_CAUSES[item.cause]), 13.5, theme.QUIET, "bold")
            self._sheet.paint(column, self.go.speaker, self.time)
        else:
            column.say(
                _("Correct") if right else _("Not correct"), 13.5, theme.GREEN if right else theme.RED, "bold"
            )
            paint_question(column, item.asked.prompt, self.go.speaker, self.time)
            paint_explained(column, item.asked, self._answers[self.position], right)

    def buttons(self) -> Buttons:
        main = (_("Go on"), self._go_on) if self.position in self._right else (_("Check"), self._check)
        return [main, (_("Back"), self.back)]

    def _check(self) -> None:
        asked = self._items[self.position].asked
        right = marking.is_right(asked, self._answers[self.position])
        revision.record(self._person, asked, right, self._profile)
        self._right[self.position] = right
        self.turn_to(self.position)

    def _go_on(self) -> None:
        later = ((self.position + by) % self.count for by in range(1, self.count))
        if (position := next((each for each in later if each not in self._right), None)) is None:
            self.back()
        else:
            self.turn_to(position)
