"""The model at the controls."""

from math import inf

from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.scenario.lessons import Lesson
from trainer.world.units import Seconds

DEFAULT_SEED = 0


def drive(attempt: Attempt, until: Seconds = inf) -> set[str]:
    """Let the model drive, and return the mistakes that it had the chance to make."""
    pitfalls: set[str] = set()
    while not attempt.over and attempt.railway.time < until:
        plan = attempt.model.plan()
        pitfalls |= plan.pitfalls
        for name, arguments in plan.actions:
            attempt.act(name, arguments)
        attempt.step()
    return pitfalls


def play(lesson: Lesson, seed: int = DEFAULT_SEED, mistake: str | None = None) -> Debrief:
    attempt = Attempt(lesson, seed, mistake)
    drive(attempt)
    return attempt.finish()


def beside_model(debrief: Debrief, lesson: Lesson) -> Debrief:
    if debrief.at_a_desk:
        return debrief
    attempt = Attempt(lesson, debrief.seed, needs=debrief.needs)
    drive(attempt)
    return debrief.model_copy(update={"model_trace": attempt.finish().trace})
