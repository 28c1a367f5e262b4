"""A way to every screen of the window, each with something on it."""

from functools import cache

from trainer.records import attempts
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.playback import Playback
from trainer.window.screens.debrief import DebriefScreen

LESSON = "och-in-tunnel"


@cache
def failed_run():
    attempt = Attempt(load_lesson(LESSON), 0, "move-before-report")
    model_run.drive(attempt, 70)
    return attempt.finish()


def home(user):
    attempts.save(failed_run())
    user.app.home()


def cab(user, *keys, mode="learn"):
    user.take_over(LESSON, 44, mode=mode)
    user.tap(*keys)


def debrief(user):
    user.app.show(DebriefScreen(user.app, failed_run(), load_lesson(LESSON)))
    user.app.screen.develop(0.3)


def winding(user, at=60):
    user.app.watch(Playback(Attempt(load_lesson(LESSON), 0, mode="learn")), at, user.app.home)


def watch(user):
    winding(user, 36)
    user.wind()
    user.wait(8)


def resumed(user):
    user.app.resume(Playback.of(failed_run()), 20, user.app.home)
    user.wind()


def place(name, *keys):
    def open_(user):
        attempts.save(failed_run())
        user.app.open(name)
        user.look()
        user.tap(*keys)

    return open_


STOPS = {
    "home": home,
    "briefing": lambda user: user.app.choose_lesson(LESSON),
    "cab": cab,
    "radio": lambda user: cab(user, "R", "RIGHT"),
    "equipment": lambda user: cab(user, "TAB", "TAB"),
    "side view": lambda user: cab(user, "M"),
    "pause": lambda user: cab(user, "ESCAPE"),
    "leaving": lambda user: cab(user, "ESCAPE", mode="exam"),
    "resumed": resumed,
    "debrief": debrief,
    "winding": lambda user: winding(user, 180),
    "watch": watch,
    "rebinding": place("settings", "RIGHT", "RETURN"),
    **{name: place(name) for name in ("history", "settings", "profile", "who", "library", "office")},
}
