"""One question with the controls that answer it, and the same question explained afterwards."""

from collections.abc import Callable, Hashable
from functools import partial

import pygame
from pygame import FRect

from trainer.books.clauses import cite
from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.exams import marking
from trainer.exams.asked import Answer, Asked, Blank, Prompt
from trainer.exams.numbers import numbers_in
from trainer.records import library
from trainer.reports import exam_words
from trainer.window import theme
from trainer.window.exams.page import Column, tick_box
from trainer.window.sound import Speaker
from trainer.window.text_field import TextField
from trainer.window.views.pictures import paint_picture
from trainer.window.widgets import Deed, Ui, key_cap

SIZE = 15
PICTURE = (300, 225)
QUESTION = "question"
_DIGITS = {
    getattr(pygame, f"KSCAN_{row}{(index + 1) % 10}"): index for row in ("", "KP_") for index in range(10)
}


class Sheet:
    """`changed` gets each new answer; if it raises, the sheet goes back to the last one.

    `onward` is the control that takes the focus when there is nothing more to choose.
    """

    def __init__(
        self, ui: Ui, prompt: Prompt, answer: Answer, changed: Callable[[Answer], object], onward: Hashable
    ) -> None:
        self.prompt, self.answer = prompt, answer
        self._ui, self._changed, self._onward = ui, changed, onward
        self._typed = {
            place: TextField(
                ("blank", place), str(self._value(place) or ""), changed=partial(self._type, place)
            )
            for place, blank in enumerate(prompt.blanks)
            if not blank.options
        }
        self._open = self._next_empty(0)
        ui.focus = ("blank", 0) if 0 in self._typed else QUESTION

    @property
    def fields(self) -> list[TextField]:
        return list(self._typed.values())

    def key(self, scancode: int) -> bool:
        """A digit chooses the option of that number. Whether the key was one."""
        if (index := _DIGITS.get(scancode)) is None:
            return False
        if index < len(self.prompt.options):
            self._choose(index)
        elif self._open is not None and index < len(self.prompt.blanks[self._open].options):
            self._fill(self._open, index)
        return True

    def paint(self, column: Column, speaker: Speaker, time: float) -> None:
        prompt, top = self.prompt, column.y
        # The focus rests here at first, so that Enter pressed twice chooses nothing.
        self._ui.area(QUESTION, FRect(column.x, top, column.width, 20), lambda: None)
        paint_question(column, prompt, speaker, time)
        column.say(exam_words.task(prompt), 13, theme.QUIET)
        for index, option in enumerate(prompt.options):
            mark = ""
            if index in self.answer:
                mark = str(self.answer.index(index) + 1) if prompt.kind == "order" else "✓"
            press = partial(self._choose, index)
            _option(column, ("option", index), index, str(option), mark, press, prompt.kind == "one")
        for place, blank in enumerate(prompt.blanks):
            self._paint_blank(column, place, blank)

    def _paint_blank(self, column: Column, place: int, blank: Blank) -> None:
        canvas, value, half = column.canvas, self._value(place), column.width / 2
        chosen = blank.options[value] if isinstance(value, int) else ""
        height = max(canvas.height_of(each, half - 44, SIZE) for each in (blank.label, chosen)) + 20
        row = column.take(max(40, height))
        slot = FRect(row.x + half, row.y, half, row.h) if blank.label else FRect(row.topleft, (half, row.h))
        canvas.paragraph(blank.label, (row.x, row.y + 11), half - 44, SIZE)
        if field := self._typed.get(place):
            field.paint(self._ui, slot, _("Type a number") if blank.numeric else "")
            canvas.text(blank.unit, (slot.right + 12, slot.centery), SIZE, fit=half - 12)
            if field.text.strip() and value is None:
                column.say(_("This is not a number, so it is not saved."), 13, theme.AMBER)
            return
        self._ui.tile(
            ("blank", place), slot, partial(self._unfold, place), theme.DEEP_BLUE if chosen else theme.WELL
        )
        colour = theme.TEXT if chosen else theme.QUIET
        canvas.paragraph(chosen or _("Choose…"), (slot.x + 12, slot.y + 11), half - 44, SIZE, colour)
        canvas.text(
            "▴" if self._open == place else "▾", (slot.right - 16, slot.centery), SIZE, anchor="center"
        )
        if self._open == place:
            inner = Column(self._ui, column.x + 40, column.y, column.width - 40)
            for index, option in enumerate(blank.options):
                mark, press = "✓" if index == value else "", partial(self._fill, place, index)
                _option(inner, ("fill", place, index), index, option, mark, press, True)
            column.y = inner.y + 4

    def _value(self, place: int) -> int | str | None:
        return self.answer[place] if self.answer else None

    def _next_empty(self, start: int) -> int | None:
        return next(
            (each for each in range(start, len(self.prompt.blanks)) if self._value(each) is None), None
        )

    def _set(self, answer: list[int | str | None]) -> None:
        tidy = marking.checked(self.prompt, answer)
        self._changed(tidy)
        self.answer = tidy

    def _put(self, place: int, value: int | str | None) -> None:
        self._set([value if each == place else self._value(each) for each in range(len(self.prompt.blanks))])

    def _choose(self, index: int) -> None:
        if self.prompt.kind == "one":
            self._set([index])
            self._ui.focus = self._onward
        else:
            others = [each for each in self.answer if each != index]
            self._set(others if index in self.answer else [*others, index])
            self._ui.move_focus(("option", index))

    def _unfold(self, place: int) -> None:
        self._open = None if self._open == place else place

    def _fill(self, place: int, index: int) -> None:
        self._put(place, index)
        self._open = self._next_empty(place + 1)
        self._ui.move_focus(self._onward if self._open is None else ("blank", self._open))

    def _type(self, place: int) -> None:
        field, blank = self._typed[place], self.prompt.blanks[place]
        readable = not blank.numeric or numbers_in(field.text, blank.unit)
        before = str(self._value(place) or "")
        try:
            self._put(place, field.text if readable else None)
        except InputError:
            field.text = before
            raise
        self._open = self._next_empty(place + 1)


def _option(column: Column, id_: Hashable, index: int, words: str, mark: str, press: Deed, one: bool) -> None:
    canvas, room = column.canvas, column.width - 92
    rect = column.take(canvas.height_of(words, room, SIZE) + 20)
    column.ui.tile(id_, rect, press, theme.DEEP_BLUE if mark else theme.RAISED)
    centre = (rect.x + 24, rect.centery)
    if one:
        canvas.disc(centre, 9, theme.TEXT, outline=1.5)
        if mark:
            canvas.disc(centre, 5, theme.TEXT)
    else:
        tick_box(canvas, centre, mark)
    canvas.paragraph(words, (rect.x + 46, rect.y + 11), room, SIZE)
    if index < 10:
        key_cap(canvas, str((index + 1) % 10), (rect.right - 22, rect.centery))


def sound(prompt: Prompt, speaker: Speaker) -> None:
    """Sound the question's horn, or stop that of the question before."""
    speaker.horn((prompt.picture and prompt.picture.horn) or "")


def paint_question(column: Column, prompt: Prompt, speaker: Speaker, time: float) -> None:
    picture = prompt.picture
    if picture is None:
        column.say(str(prompt.text), 17)
        return
    place = FRect((column.x, column.y), PICTURE)
    paint_picture(column.canvas, place, picture, time)
    beside = Column(column.ui, place.right + 20, column.y, column.width - place.w - 20)
    beside.say(str(prompt.text), 17)
    # In words too, for a PC with no sound and for a screen that shows colours badly.
    beside.say(str(picture.described()), 13, theme.QUIET)
    if picture.horn:
        button = FRect(beside.take(36).topleft, (190, 36))
        column.ui.tile("horn", button, partial(speaker.horn, picture.horn))
        column.canvas.text(_("Sound it again"), button.center, 14, anchor="center", fit=button.w - 14)
    column.y = max(beside.y, place.bottom + 10)


def paint_explained(column: Column, asked: Asked, answer: Answer, right: bool) -> None:
    column.label(_("Your answer"))
    given = "\n".join(marking.in_words(asked.prompt, answer)) or _("No answer")
    column.say(given, SIZE, theme.GREEN if right else theme.RED)
    if not right:
        column.label(_("Right answer"))
        column.say("\n".join(marking.key_in_words(asked)), SIZE, theme.GREEN)
    column.label(_("Why"))
    column.say(str(asked.explanation))
    column.say(exam_words.source(asked), 12.5, theme.QUIET)
    for clause in (asked.clause, *asked.also):
        if official := library.wording(clause):
            column.label(_("Official wording: {clause}").format(clause=cite(clause)))
            column.say(official, 13.5)
