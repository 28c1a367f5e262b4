"""People at the dispatcher's desk who are not the model."""

from random import Random

from trainer.scenario.attempt import Attempt
from trainer.world.dispatching.forms import FORMS

# Seconds to fill in a form, and to press a button.
FORM, BUTTON = 8, 3


def play_slowly(attempt):
    """Each act takes time, and of the steps that are equally pressing any may come first."""
    chance = Random(attempt.seed)
    while not attempt.over:
        due = attempt.model.plan().due
        if not due:
            attempt.advance(1)
            continue
        name, arguments = chance.choice([each for each in due if each.urgent == due[0].urgent]).action
        attempt.advance(FORM if name == "send" else BUTTON if "message" in arguments else FORM / 2)
        if (name, arguments) in [each.action for each in attempt.model.plan().due]:
            attempt.act(name, arguments)
    return attempt.finish()


def slow_but_correct(lesson, seed):
    return play_slowly(Attempt(lesson, seed))


def idle(lesson, seed):
    attempt = Attempt(lesson, seed)
    attempt.advance(attempt.time_limit)
    return attempt.finish()


def yes_man(lesson, seed):
    """Rings every service and takes every call, and decides nothing."""
    attempt = Attempt(lesson, seed)
    console = attempt.seat.console
    first, *_others, last = console.diagram.geography.names
    for form in (name for name in FORMS if name.startswith("call_")):
        attempt.act("send", {"form": form, "from": first, "station": last})
    while not attempt.over:
        for call in console.queue[:1]:
            attempt.act("answer", {"message": call.id})
        attempt.advance(5)
    return attempt.finish()
