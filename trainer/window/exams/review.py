"""After an exam: the result, and each question explained."""

from collections.abc import Sequence
from functools import partial

from trainer.books.clauses import cite
from trainer.content.language import _
from trainer.exams.outcome import Outcome
from trainer.records import exams, results
from trainer.reports import exam_words, wording
from trainer.window import theme
from trainer.window.exams.page import Buttons, Column, Page
from trainer.window.exams.sheet import paint_explained, paint_question
from trainer.window.exams.ticket_view import TicketView, Tile
from trainer.window.screen import Navigator
from trainer.window.widgets import Deed

RIGHT_TILE: Tile = (theme.mix(theme.RAISED, theme.GREEN, 0.3), "")
WRONG_TILE: Tile = (theme.DEEP_RED, "✗")


class ResultPage(Page):
    def __init__(self, go: Navigator, result: int, leave: Deed) -> None:
        self._result, self._outcome = results.find(result), results.outcome(result)
        super().__init__(go, str(self._result.title), leave, self._outcome.name)

    def fill(self, column: Column) -> None:
        result, outcome = self._result, self._outcome
        colour = theme.AMBER if result.annulment else theme.GREEN if result.passed else theme.RED
        column.say(exam_words.result_verdict(result), 32, colour, "bold")
        column.say(
            exam_words.annulled(result.annulment) if result.annulment else exam_words.what_next(result)
        )
        column.label(_("Questions"))
        column.say(exam_words.theory(outcome))
        for driven in outcome.practical:
            column.label(f"{_('Practical part')}: {driven.task.title}")
            column.say(exam_words.drive(driven))
            for finding in driven.findings:
                column.say(f"{finding.title} · {cite(finding.clause)}", 14, theme.AMBER)
                column.say(
                    "\n".join(f"{label}: {words}" for label, words in wording.explanation(finding)), 13.5
                )
        if outcome.notes:
            column.label(_("Notes"))
            column.say("\n".join(map(exam_words.note, outcome.notes)), 13.5)
        column.y += 8
        column.say(exam_words.unapproved(each.asked for each in outcome.questions), 12.5, theme.QUIET)

    def buttons(self) -> Buttons:
        return [(_("Go through the questions"), self._review)]

    def _review(self) -> None:
        exams.refuse_during_exam(self._outcome.person)
        self.go.show(Review(self.go, self._outcome, partial(self.go.show, self)))


class Review(TicketView):
    def __init__(self, go: Navigator, outcome: Outcome, leave: Deed) -> None:
        super().__init__(go, str(outcome.plan.spec.title), outcome.name, len(outcome.questions))
        self._outcome, self._leave = outcome, leave
        self.position = -1
        self._next_mistake()

    def back(self) -> None:
        self._leave()

    def tiles(self) -> Sequence[Tile]:
        return [RIGHT_TILE if each.right else WRONG_TILE for each in self._outcome.questions]

    def above_tiles(self, column: Column) -> None:
        column.say(f"{self._outcome.right} / {self.count}", 34, weight="mono")

    def below_tiles(self, column: Column) -> None:
        column.say(exam_words.theory(self._outcome), 13.5)

    def fill(self, column: Column) -> None:
        marked = self._outcome.questions[self.position]
        asked = marked.asked
        parts = (
            _("Question {number} of {count}").format(number=self.position + 1, count=self.count),
            str(asked.topic or ""),
            _("Must be right") if asked.prompt.must_be_right else "",
        )
        column.say(" · ".join(filter(None, parts)), 13.5, theme.QUIET, "bold")
        paint_question(column, asked.prompt, self.go.speaker, self.time)
        paint_explained(column, asked, marked.answer, marked.right)

    def buttons(self) -> Buttons:
        mistakes = [(_("Next mistake"), self._next_mistake)] if self._outcome.right < self.count else []
        steps = [(_("Next (F8)"), partial(self.step, 1)), (_("Previous (F7)"), partial(self.step, -1))]
        return [*mistakes, *steps, (_("Back"), self.back)]

    def _next_mistake(self) -> None:
        later = ((self.position + by) % self.count for by in range(1, self.count + 1))
        self.turn_to(next((each for each in later if not self._outcome.questions[each].right), 0))
