"""The stops of the tour that are in a station officer's seat."""

from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.window.screens.debrief import DebriefScreen


def at(lesson, time, *keys, click=()):
    def stop(user):
        user.take_over(lesson, time, mode="learn")
        user.tap(*keys)
        for control in click:
            user.click(control)

    return stop


def debrief(user):
    attempt = Attempt(load_lesson("person-at-platform"), 0, "go-down-live")
    model_run.drive(attempt, 45)
    user.app.show(DebriefScreen(user.app, attempt.finish(), attempt.lesson))


STOPS = {
    "station panel": at("order-to-pass", 30, click=[("look", "device", "ЦН-53")]),
    "station platform": at("person-at-platform", 11, "2"),
    "station points": at("lost-detection", 50, "3"),
    "station telephone": at("issuing-warnings", 7, "4", "R"),
    "station journals": at("taking-over", 20, "5"),
    "station form": at("sending-back", 1, "6", click=[("fill", "copy_wrong_way")]),
    "station debrief": debrief,
}
