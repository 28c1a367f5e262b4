"""A run told step by step as it is watched: what is done, and the duty behind it."""

from typing import NamedTuple

from pygame import FRect

from trainer.books.clauses import cite
from trainer.content.language import _
from trainer.content.text import Text, minutes
from trainer.scenario import scoring
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.widgets import Scroll, Ui
from trainer.world.units import Seconds

# A step that comes round again sooner than this is not told twice.
REPEATS_AFTER: Seconds = 20


class Step(NamedTuple):
    time: Seconds
    title: Text
    colour: theme.Colour = theme.TEXT
    clause: str | None = None
    explanation: tuple[Text, ...] = ()


class Commentary:
    def __init__(self, attempt: Attempt, ui: Ui, by_model: bool) -> None:
        self._attempt, self._ui, self._by_model = attempt, ui, by_model
        self.steps: list[Step] = []
        self.scroll = Scroll()
        self._told: set[object] = set()
        self._hinted: dict[str, Seconds] = {}
        self._shown = -1
        self._version: object = None

    def update(self) -> None:
        attempt, now = self._attempt, self._attempt.railway.time
        if attempt.version == self._version:
            return
        self._version, profile, verdicts = attempt.version, attempt.lesson.profile, attempt.grader.verdicts
        if self._by_model and not attempt.over and (hint := attempt.model.plan().hint):
            if now - self._hinted.get(hint.text, -REPEATS_AFTER) >= REPEATS_AFTER:
                self.steps.append(Step(now, profile.hint(hint.text), theme.AMBER))
            self._hinted[hint.text] = now
        for name, time in verdicts.kept.items():
            if name not in self._told:
                rule = profile.rules[name]
                self.steps.append(
                    Step(time, rule.kept, theme.GREEN, rule.clause, (profile.statement(name), rule.reason))
                )
                self._told.add(name)
        if not self._told.issuperset(verdicts.findings):
            for finding, worded in zip(verdicts.findings, scoring.findings(verdicts, profile), strict=True):
                if finding not in self._told:
                    self.steps.append(
                        Step(
                            worded.time,
                            worded.title,
                            theme.RED,
                            worded.clause,
                            (worded.observed, worded.reason),
                        )
                    )
                    self._told.add(finding)

    def paint(self, rect: FRect) -> None:
        canvas = self._ui.canvas
        canvas.text(_("Step by step"), (rect.x + 8, rect.y + 14), 14, weight="bold")
        body = FRect(rect.x, rect.y + 32, rect.w, rect.h - 32)
        x, width = body.x + 44, body.w - 48
        heights = [
            canvas.height_of(self._title(step), width, 12.5, "bold" if step.clause else "plain")
            + sum(canvas.height_of(words, width, 11.5) + 2 for words, _ink in self._details(step))
            + 10
            for step in self.steps
        ]
        self.scroll.height = sum(heights)
        if self._shown != len(self.steps):
            self._shown, self.scroll.offset = len(self.steps), self.scroll.height
        with self._ui.scrolling(self.scroll, body) as top:
            for step, height in zip(self.steps, heights, strict=True):
                canvas.text(minutes(step.time), (x - 8, top + 1), 11, theme.QUIET, anchor="topright")
                y = canvas.paragraph(
                    self._title(step), (x, top), width, 12.5, step.colour, "bold" if step.clause else "plain"
                )
                for words, ink in self._details(step):
                    y = canvas.paragraph(words, (x, y + 2), width, 11.5, ink)
                top += height

    @staticmethod
    def _title(step: Step) -> str:
        return {theme.GREEN: "✓ ", theme.RED: "✕ "}.get(step.colour, "") + str(step.title)

    @staticmethod
    def _details(step: Step) -> list[tuple[str, theme.Colour]]:
        told = list(zip(map(str, step.explanation), (theme.TEXT, theme.QUIET), strict=False))
        return [*told, (cite(step.clause), theme.BLUE)] if step.clause else told
