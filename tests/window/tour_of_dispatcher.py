"""The dispatcher's desk in the tour of every screen."""

from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.window.screens.debrief import DebriefScreen


def desk(lesson, at, *clicks):
    def open_(user):
        user.take_over(f"dispatcher-{lesson}", at, mode="learn")
        for control in clicks:
            user.click(control)

    return open_


def debrief(user):
    lesson = load_lesson("dispatcher-people-on-track")
    attempt = Attempt(lesson, 0, "pass-wrong-repeat")
    attempt.seat.console.to_mishear = 1
    model_run.drive(attempt, 40)
    user.app.show(DebriefScreen(user.app, attempt.finish(), lesson))


STOPS = {
    "dispatcher briefing": lambda user: user.app.choose_lesson("dispatcher-first-shift"),
    "dispatcher desk": desk("flooding", 14, ("group", "Orders")),
    "dispatcher form": desk(
        "wrong-direction", 25, ("look", "journal"), ("group", "Orders"), ("form", "order_wrong_way")
    ),
    "dispatcher debrief": debrief,
}
