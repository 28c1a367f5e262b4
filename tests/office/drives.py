"""Stored attempts for the office's tests, without driving each."""

from functools import cache

from trainer.records import attempts
from trainer.scenario import scoring
from trainer.scenario.lessons import load_lesson
from trainer.scenario.model_run import play


@cache
def _driven():
    return play(load_lesson("och-in-tunnel"), 0, "creep-too-fast")


def drive(person, passed=False, **changes):
    """A failed run has one finding."""
    debrief = _driven()
    assert len(debrief.findings) == 1 and not debrief.passed
    if passed:
        changes |= {"findings": [], "score": scoring.FULL_MARKS, "passed": True}
    return attempts.save(debrief.model_copy(update=changes), person)
