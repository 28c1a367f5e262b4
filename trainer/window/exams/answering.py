"""The questions of an exam, against the clock."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from math import ceil

import pygame

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.content.text import minutes
from trainer.exams.asked import Answer
from trainer.exams.marking import is_complete
from trainer.exams.refusal import RefusedError
from trainer.records import clock
from trainer.records.exams import Exam, Paper
from trainer.window import theme
from trainer.window.exams.page import Buttons, Column
from trainer.window.exams.sheet import Sheet, sound
from trainer.window.exams.ticket_view import TicketView, Tile, keys
from trainer.window.screen import Navigator
from trainer.window.widgets import Deed

LAST_MINUTES = 5 * 60


class Answering(TicketView):
    """`onward` shows whatever stage the exam has reached; `leave` goes out with the exam unfinished."""

    def __init__(self, go: Navigator, exam: Exam, paper: Paper, name: str, onward: Deed, leave: Deed) -> None:
        spec = paper.sitting.plan.spec
        super().__init__(go, str(spec.title), f"{name} · {spec.profile}", len(paper.prompts))
        self._exam, self._prompts, self._onward, self._leave = exam, paper.prompts, onward, leave
        self._answers, self._flagged = list(paper.answers), list(paper.flagged)
        self._wind(paper.seconds_left)
        # Whoever comes back too late is not handed in at once, so that an instructor can still give time.
        self._late = paper.seconds_left <= 0
        self._asking: str | None = None
        self.turn_to(next(iter(self._unanswered()), 0))

    @property
    def seconds_left(self) -> float:
        return max(0.0, self._left - (clock.read().uptime - self._noted))

    def turn_to(self, position: int) -> None:
        super().turn_to(position)
        if self._late:
            self._ask("hand in")
            return
        prompt, store = self._prompts[self.position], partial(self._store, self.position)
        self._sheet = Sheet(self.ui, prompt, self._answers[self.position], store, _("Next (F8)"))
        self.fields, self._asking = self._sheet.fields, None
        sound(prompt, self.go.speaker)

    def step(self, by: int) -> None:
        if self._asking:
            self.turn_to(self.position)
        elif self.position + by == self.count:
            self._ask("hand in")
        else:
            super().step(by)

    def key(self, event: pygame.Event) -> None:
        if event.scancode == pygame.KSCAN_F10:
            self._ask("hand in")
        elif self._asking and event.scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            self.ui.navigate(event)
        elif event.scancode == pygame.KSCAN_F4 and not self._asking:
            self._flag()
        elif event.scancode == pygame.KSCAN_F6:
            self._to_pending()
        elif self._asking or not self._sheet.key(event.scancode):
            super().key(event)

    def back(self) -> None:
        if self._late:
            self._walk_away()
        elif self._asking:
            self.turn_to(self.position)
        else:
            self._ask("leave")

    def close(self) -> None:
        with suppress(InputError):
            self._exam.leave()

    def update(self, seconds: float) -> None:
        super().update(seconds)
        if clock.read().uptime - self._noted < (min(self._left, clock.HEARTBEAT) or clock.HEARTBEAT):
            return
        # If the records fail, they are tried again at the next beat and not in every frame.
        self._wind(self.seconds_left)
        try:
            self._wind(self._exam.tick())
        except RefusedError:  # an instructor has closed the sitting
            self._move_on()
            return
        if self._left <= 0 and not self._late:
            self._hand_in()
        elif self._left > 0 and self._late:
            self._late = False
            self.turn_to(self.position)

    def tiles(self) -> Sequence[Tile]:
        empty = self._unanswered()
        return [
            (theme.RAISED if position in empty else theme.DEEP_BLUE, "⚑" if flagged else "")
            for position, flagged in enumerate(self._flagged)
        ]

    def above_tiles(self, column: Column) -> None:
        left = self.seconds_left
        column.say(_("Time left"), 13, theme.QUIET)
        column.y -= 8
        column.say(minutes(ceil(left)), 34, theme.AMBER if left < LAST_MINUTES else theme.TEXT, "mono")

    def below_tiles(self, column: Column) -> None:
        answered = self.count - len(self._unanswered())
        column.say(_("Answered: {done} of {count}").format(done=answered, count=self.count), 13.5)
        column.say(_("Each answer is saved as you give it, and can be changed."), 12.5, theme.QUIET)
        column.say(keys() + "\n" + _("F6: next skipped or flagged"), 12.5, theme.QUIET)

    def fill(self, column: Column) -> None:
        if self._asking == "leave":
            column.say(_("Leave the exam for now?"), 22, weight="bold")
            column.say(_("The clock keeps running. Sign in again to go on with the same ticket."))
        elif self._asking:
            self._fill_summary(column)
        else:
            title = _("Question {number} of {count}").format(number=self.position + 1, count=self.count)
            decisive = self._sheet.prompt.must_be_right
            title += f" · {_('Must be right')}" if decisive else ""
            column.say(title, 13.5, theme.AMBER if decisive else theme.QUIET, "bold")
            self._sheet.paint(column, self.go.speaker, self.time)

    def buttons(self) -> Buttons:
        if self._asking:
            deed = (_("Leave"), self._walk_away) if self._asking == "leave" else (_("Hand in"), self._hand_in)
            return [deed, (_("Back"), self.back)]
        return [
            (_("Next (F8)"), partial(self.step, 1)),
            (_("Previous (F7)"), partial(self.step, -1)),
            (_("Flag (F4)"), self._flag),
            (_("Hand in (F10)"), partial(self._ask, "hand in")),
            (_("Leave (Esc)"), self.back),
        ]

    def _fill_summary(self, column: Column) -> None:
        column.say(_("Time is up.") if self._late else _("Hand in your answers?"), 22, weight="bold")
        if self._late:
            column.say(_("If a fault took your time, call the instructor before you hand in."))
        flagged = [position for position, each in enumerate(self._flagged) if each]
        for words, positions in (
            (_("Unanswered or incomplete"), self._unanswered()),
            (_("Flagged"), flagged),
        ):
            if positions:
                column.say(f"{words}: {', '.join(f'№ {each + 1}' for each in positions)}", 15, theme.AMBER)
        column.say(_("After this no answer can be changed."))

    def _unanswered(self) -> list[int]:
        pairs = enumerate(zip(self._prompts, self._answers, strict=True))
        return [position for position, pair in pairs if not is_complete(*pair)]

    def _to_pending(self) -> None:
        empty = self._unanswered()
        later = ((self.position + by) % self.count for by in range(1, self.count + 1))
        self.turn_to(next((each for each in later if each in empty or self._flagged[each]), self.position))

    def _wind(self, seconds_left: float) -> None:
        self._left, self._noted = seconds_left, clock.read().uptime

    def _store(self, position: int, answer: Answer) -> None:
        self._wind(self._exam.answer(position, answer))
        self._answers[position] = answer

    def _flag(self) -> None:
        self._exam.flag(self.position, not self._flagged[self.position])
        self._flagged[self.position] ^= True

    def _ask(self, what: str) -> None:
        self._asking, self.fields, self.ui.focus = what, [], _("Back")

    def _walk_away(self) -> None:
        self.close()
        self._leave()

    def _hand_in(self) -> None:
        self._exam.hand_in()
        self._move_on()

    def _move_on(self) -> None:
        self.stop_typing()
        self.go.speaker.horn("")
        self._onward()
