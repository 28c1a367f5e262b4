"""Exams on a paired PC: the questions are in the browser, and the practical part is driven here."""

import webbrowser
from functools import partial

from trainer.classroom import drives, link, wire
from trainer.classroom.drives import Started, Trainee
from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.scenario.debrief import Debrief
from trainer.window import theme
from trainer.window.classroom.background import begin, courier
from trainer.window.classroom.calling import CallingPage
from trainer.window.exams.page import Buttons, Column
from trainer.window.exams.practical import _Briefing
from trainer.window.screen import Navigator, Notice

# The sign-in page for trainees.
EXAM_PAGE = "/exam"


class OfficeEntrance(CallingPage):
    width = 620

    def __init__(self, go: Navigator) -> None:
        super().__init__(go, _("Knowledge exam"), go.home)
        self._office = link.current()
        self._page = f"{self._office.address}{EXAM_PAGE}"
        self._number = self.add_field(_("Personnel number"))
        self._pin = self.add_field(_("PIN"), secret=True, enter=self._sign_in)

    def fill(self, column: Column) -> None:
        column.say(_("This PC is paired with the depot's office. Answer the questions in a browser:"))
        column.row("browser", self._page, _("Open in the browser"), self._browse)
        column.y += 16
        column.say(_("Practical part"), 17, weight="bold")
        column.say(_("When you have handed in the questions, sign in here to drive."))
        for field in self.fields:
            column.entry(str(field.id), field)
        self.say_if_calling(column)

    def buttons(self) -> Buttons:
        return [(_("Sign in"), self._sign_in)]

    def _browse(self) -> None:
        begin(partial(webbrowser.open, self._page))

    def _sign_in(self) -> None:
        if not self.calling:
            trainee = Trainee(self._office, self._number.text, self._pin.text)
            self._pin.text, self.ui.focus = "", self._pin.id
            self.call(trainee.practical, lambda part: self.go.show(OfficePractical(self.go, trainee, part)))


class OfficePractical(CallingPage):
    def __init__(self, go: Navigator, trainee: Trainee, part: wire.Practical) -> None:
        self.sign_out = self.back
        super().__init__(
            go, _("Practical part"), lambda: go.show(OfficeEntrance(go)), f"{part.name} · {part.number}"
        )
        self._trainee, self._part = trainee, part
        self._states = [each.state for each in part.drives]
        self._unsaved: tuple[int, Started, Debrief] | None = None

    def fill(self, column: Column) -> None:
        if not self._states:
            column.say(_("No lesson is waiting for you. Hand in the questions in the browser first."), 17)
            return
        column.say(
            _(
                "Each lesson is driven once, with no hints and no pause. "
                "Leaving it or closing the window ends it."
            )
        )
        names = {
            "waiting": _("Not begun"),
            "started": _("Begun, and not yet with the office"),
            "done": _("Driven"),
        }
        for number, (drive, state) in enumerate(zip(self._part.drives, self._states, strict=True), 1):
            column.say(f"{number}. {drive.title}: {names[state]}", weight="bold")
        if "started" in self._states:
            words = _(
                "A finished run is sent from the PC on which it was driven. If a fault stopped the run, "
                "call the instructor, who can have a new lesson drawn."
            )
            column.say(words, colour=theme.AMBER)
        elif "waiting" not in self._states:
            column.say(_("The office grades your runs. Your result will be in the browser."), 17)
        column.say(courier.status(), colour=theme.QUIET)
        self.say_if_calling(column)

    def buttons(self) -> Buttons:
        if self._unsaved:
            return [(_("Save the lesson again"), partial(self._driven, *self._unsaved))]
        return [(_("To the lesson"), self._start)] if "waiting" in self._states else []

    def back(self) -> None:
        """Leaving now would lose a run, or waste a lesson that the office has started."""
        if self._unsaved:
            self._driven(*self._unsaved)
        elif not self.calling:
            super().back()

    def close(self) -> None:
        if self._unsaved:
            self._driven(*self._unsaved)

    def _start(self) -> None:
        place = self._states.index("waiting")
        self.call(partial(self._trainee.start, self._part.sitting or 0, place), partial(self._brief, place))

    def _brief(self, place: int, started: Started) -> None:
        self._states[place] = "started"
        self.go.show(_Briefing(self.go, started.attempt, partial(self._driven, place, started)))

    def _driven(self, place: int, started: Started, debrief: Debrief) -> None:
        self._unsaved, self.ui.focus = (place, started, debrief), None
        self.go.show(self)
        try:
            started.keep(debrief)
        except InputError as error:
            # With no room on the disk, the office may still take it.
            self.notice = Notice(str(error))
            self.call(
                partial(drives.send, self._trainee.link, started.run(debrief)),
                lambda _none: self._kept(place),
            )
        else:
            self._kept(place)

    def _kept(self, place: int) -> None:
        self._unsaved, self._states[place], self.notice = None, "done", None
        courier.nudge()
