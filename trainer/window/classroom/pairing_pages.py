"""Pairing this PC, and what a paired PC shows: its link, and the assignments of whoever practises."""

import socket
from contextlib import suppress
from functools import partial

from trainer.classroom import codes, link, places, syncing
from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.records import people
from trainer.scenario.headings import all_headings
from trainer.window import theme
from trainer.window.classroom.background import courier
from trainer.window.classroom.calling import CallingPage
from trainer.window.exams.page import Buttons, Column, Form, Page
from trainer.window.screen import Navigator, Notice, Screen
from trainer.window.widgets import Deed


def first_page(go: Navigator) -> Screen:
    if not places.is_paired():
        return Pairing(go, go.home)
    try:
        return Paired(go, link.current())
    except InputError as error:
        page = Pairing(go, go.home)
        page.notice = Notice(str(error))
        return page


class Pairing(CallingPage):
    width = 560

    def __init__(self, go: Navigator, leave: Deed, earlier: link.Link | None = None) -> None:
        super().__init__(go, _("Pair this PC"), leave)
        self.add_field(_("Address of the office"), str(earlier.address) if earlier else "")
        self.add_field(_("Name of this PC"), earlier.name if earlier else socket.gethostname()[:60])
        self.add_field(_("Pairing code"), enter=self._pair)

    def fill(self, column: Column) -> None:
        column.say(
            _(
                "A paired PC takes lessons, names and assignments from the depot's office, and sends it "
                "every attempt that has a name on it. An instructor gets the address and a code on the "
                "office's «Classroom» page."
            )
        )
        for field in self.fields:
            column.entry(str(field.id), field)
        self.say_if_calling(column)

    def buttons(self) -> Buttons:
        return [(_("Pair"), self._pair)]

    def _pair(self) -> None:
        address, name, code = (field.text for field in self.fields)
        self.call(partial(link.pair, address, code, name), self._paired)

    def _paired(self, office: link.Link) -> None:
        courier.nudge(refused_too=True)
        self.go.show(Paired(self.go, office))


class Paired(Page):
    def __init__(self, go: Navigator, office: link.Link) -> None:
        super().__init__(go, _("Classroom"), go.home, office.name)
        self._office = office
        self._read()

    def _read(self) -> None:
        self._round, self._person = courier.last, None
        with suppress(InputError):
            self._person = people.practising()
        number = self._person.number if self._person else None
        self._set = [each for each in syncing.known().assignments if number in each.people]
        self._titles = {each.id: each.title for each in all_headings()[0]} if self._set else {}

    def update(self, seconds: float) -> None:
        super().update(seconds)
        if self._round is not courier.last:
            self._read()

    def fill(self, column: Column) -> None:
        column.say(courier.status(), 17, weight="bold")
        for note in self._round.notes[:10] if self._round else ():
            column.say(str(note), 13.5, theme.AMBER)
        column.label(_("Assignments") + (f" · {self._person.name}" if self._person else ""))
        if not self._set:
            column.say(
                _("Nothing is set for you.") if self._person else _("Say who is practising to see them.")
            )
        for number, assignment in enumerate(self._set):
            column.say(assignment.title, weight="bold")
            column.say(assignment.note, 13.5, theme.QUIET)
            due = _("by {day:%d.%m.%Y}").format(day=assignment.due)
            for name in assignment.lessons:
                title = str(self._titles.get(name, name))
                column.row((number, name), title, due, partial(self.go.choose_lesson, name))
        column.label(_("Address of the office"))
        column.say(str(self._office.address))
        column.label(_("Fingerprint of the certificate (SHA-256)"))
        column.say(codes.grouped(self._office.fingerprint), 13.5)

    def buttons(self) -> Buttons:
        here = partial(self.go.show, self)
        words = _("This PC will keep its own records again. Unsent attempts wait for the next pairing.")
        return [
            (_("Sync now"), partial(courier.nudge, refused_too=True)),
            (_("Who is practising"), partial(self.go.open, "who")),
            (_("Pair again"), lambda: self.go.show(Pairing(self.go, here, self._office))),
            (
                _("Unpair"),
                lambda: self.go.show(Form(self.go, self.title, here, words, (_("Unpair"), self._unpair))),
            ),
        ]

    def _unpair(self) -> None:
        link.unpair()
        self.go.home()
