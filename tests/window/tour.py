"""A way to every screen of the window, each with something on it."""

from functools import cache
from pathlib import Path

from tests.window import tour_of_dispatcher, tour_of_exams, tour_of_station
from trainer.authoring.words import value_label
from trainer.classroom import disk, link, places, syncing, wire
from trainer.classroom.drives import Trainee
from trainer.classroom.link import Link
from trainer.content.language import _
from trainer.records import attempts, outbox, people
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.playback import Playback
from trainer.window.classroom.exam_pages import OfficePractical
from trainer.window.rescue import ErrorScreen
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


def works_cab(user, *keys):
    user.take_over("works-obstacle", 90)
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


def paired(name):
    def open_(user):
        office = Link(address=("127.0.0.1", 8443), fingerprint="12" * 32, token="", name="ПК 1")
        given = wire.Assigned(title="Несправності АЛС", lessons=(LESSON,), people=("1",), due="2027-02-01")
        disk.keep(places.link_path(), office)
        disk.keep(places.folder() / "office.json", syncing.Known(assignments=(given,)))
        outbox.take_roster([people.Person("1", "Працівник 1", "driver")])
        people.set_practising("1")
        user.app.open(name) if name else user.app.home()

    return open_


def office_practical(user):
    paired("exams")(user)
    drives = [wire.DriveState(title="Поїздка", state=state) for state in ("done", "started", "waiting")]
    part = wire.Practical(number="1", name="Працівник 1", sitting=1, drives=drives)
    user.app.show(OfficePractical(user.app, Trainee(link.current(), "1", ""), part))


def console(*controls):
    def open_(user):
        cab(user, "ESCAPE")
        user.app.screen.attempt.intervene({"fault": "no_horn"})
        user.press(_("Instructor"))
        for each in controls:
            user.press(each() if callable(each) else each)

    return open_


def signals():
    return "group", value_label("device", "signal")


STOPS = {
    "home": home,
    "briefing": lambda user: user.app.choose_lesson(LESSON),
    "cab": cab,
    "radio": lambda user: cab(user, "R", "RIGHT"),
    "equipment": lambda user: cab(user, "TAB", "TAB"),
    "side view": lambda user: cab(user, "M"),
    "pause": lambda user: cab(user, "ESCAPE"),
    "leaving": lambda user: cab(user, "ESCAPE", mode="exam"),
    "console": console(),
    "troubles": console(signals),
    "placing": console(signals, ("fault", "dark_lamp")),
    "works briefing": lambda user: user.app.choose_lesson("works-descent"),
    "works cab": lambda user: works_cab(user, "TAB"),
    "works radio": lambda user: works_cab(user, "R", "RIGHT"),
    "railway cab": lambda user: (user.take_over("rail-t-plate", 85), user.tap("TAB")),
    "railway radio": lambda user: (user.take_over("rail-failed-exit", 5), user.tap("R", "RIGHT")),
    "resumed": resumed,
    "debrief": debrief,
    "winding": lambda user: winding(user, 180),
    "watch": watch,
    "error": lambda user: user.app.show(ErrorScreen(user.app, "Поїздку збережено.", Path("журнал"))),
    "pairing": place("classroom"),
    "paired": paired("classroom"),
    "paired home": paired(None),
    "paired exams": paired("exams"),
    "paired practical": office_practical,
    "rebinding": place("settings", "RIGHT", "RETURN"),
    **{name: place(name) for name in ("history", "settings", "profile", "who", "library", "office")},
    **{name: place(name) for name in ("reference", "revision")},
    **tour_of_exams.STOPS,
    **tour_of_station.STOPS,
    **tour_of_dispatcher.STOPS,
}
