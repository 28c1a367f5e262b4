"""Findings as they happen. An exam has none until its debrief."""

from trainer.books.clauses import cite
from trainer.scenario import scoring
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Finding
from trainer.world.units import Seconds

# In real time, so that it can be read however fast the clock runs.
SHOWN: Seconds = 10
AT_ONCE = 2


class Feedback:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self._told: set[object] = set()
        self._fresh: list[tuple[Finding, Seconds]] = []
        self.update(0)

    def update(self, seconds: Seconds) -> None:
        attempt = self._attempt
        if attempt.mode == "exam":
            return
        waiting = self._fresh[AT_ONCE:]
        self._fresh = [(each, age + seconds) for each, age in self._fresh[:AT_ONCE] if age < SHOWN] + waiting
        found = attempt.grader.verdicts.findings
        if not self._told.issuperset(found):
            worded = zip(
                found, scoring.findings(attempt.grader.verdicts, attempt.lesson.profile), strict=True
            )
            self._fresh += [(words, 0.0) for finding, words in worded if finding not in self._told]
            self._told.update(found)

    @property
    def lines(self) -> list[str]:
        return [f"✕ {each.title}\n{cite(each.clause)} · −{each.cost}" for each, _age in self._fresh[:AT_ONCE]]
