"""Signing in, and a trainee's sittings and results."""

from functools import partial

from trainer.content.language import _
from trainer.records import due, exams, people, results, sittings
from trainer.records.exams import WINDOW, Exam
from trainer.records.people import Person
from trainer.records.sittings import Sitting
from trainer.reports import exam_words
from trainer.window import theme
from trainer.window.exams import instructor
from trainer.window.exams.answering import Answering
from trainer.window.exams.page import Buttons, Column, Form, Page
from trainer.window.exams.practical import Practical
from trainer.window.exams.review import ResultPage
from trainer.window.screen import Navigator

RECENT = 20


def _show_entrance(go: Navigator) -> None:
    go.show(Entrance(go))


class Entrance(Form):
    def __init__(self, go: Navigator) -> None:
        words = _("Sign in to sit an exam that an instructor has opened for you, or to see your results.")
        if exams.running():
            words = _("An exam is under way on this computer. Sign in to go on with it.")
        deed = (_("Sign in"), self._sign_in)
        super().__init__(go, _("Knowledge exam"), go.home, words, deed, [_("Personnel number")], [_("PIN")])

    def buttons(self) -> Buttons:
        way_in = partial(instructor.way_in, self.go, partial(_show_entrance, self.go))
        return [*super().buttons(), (_("Instructor"), way_in)]

    def _sign_in(self, number: str, pin: str) -> None:
        person = people.sign_in(number, pin)
        if begun := [exam for exam in exams.running(None) if exam.person == person.number]:
            _begin(self.go, begun[0], person)
        else:
            self.go.show(Lobby(self.go, person))


class Lobby(Page):
    def __init__(self, go: Navigator, person: Person) -> None:
        self.sign_out = partial(_show_entrance, go)
        super().__init__(go, _("Knowledge exam"), self.sign_out, f"{person.name} · {person.number}")
        self._person, self._due = person, due.due_of(person.number)
        self._sittings, self._results = sittings.open_to(person.number), results.history(person.number)

    def fill(self, column: Column) -> None:
        column.say(self._person.name, 22, weight="bold")
        column.say(exam_words.due_state(self._due), colour=theme.QUIET)
        column.label(_("Open for you"))
        if not self._sittings:
            column.say(_("No sitting is open for you. An instructor opens one."))
        for sitting in self._sittings:
            press = partial(self._offer, sitting)
            column.row(("sitting", sitting.id), exam_words.sitting_title(sitting), "", press)
        if self._results:
            column.label(_("Your results"))
        for result in self._results[:RECENT]:
            colour = theme.GREEN if result.passed and not result.annulment else theme.RED
            words, press = f"{result.at:{exam_words.DAY}} · {result.title}", partial(self._open, result.id)
            column.row(("result", result.id), words, exam_words.result_verdict(result), press, colour)

    def _open(self, result: int) -> None:
        self.lead_to(ResultPage(self.go, result, partial(self.go.show, self)))

    def _offer(self, sitting: Sitting) -> None:
        words = (
            exam_words.conditions(sitting.plan.spec),
            _(
                "You may skip a question, flag it and return to it. "
                "A question counts only if the whole answer is right."
            ),
            _("The clock starts when you begin, and runs on if you close the window."),
        )
        deed = (_("Begin"), partial(_begin, self.go, Exam(sitting.id, self._person.number), self._person))
        back = partial(self.go.show, self)
        self.lead_to(Form(self.go, exam_words.sitting_title(sitting), back, "\n\n".join(words), deed))


def _begin(go: Navigator, exam: Exam, person: Person) -> None:
    exam.begin(WINDOW)
    _show_stage(go, exam, person)


def _show_stage(go: Navigator, exam: Exam, person: Person) -> None:
    paper, leave = exam.paper(), partial(_show_entrance, go)
    if paper.result is not None:
        go.show(ResultPage(go, paper.result, leave))
    else:
        stage = Answering if paper.stage == "theory" else Practical
        go.show(stage(go, exam, paper, person.name, partial(_show_stage, go, exam, person), leave))
