"""The dispatcher's desk, worked by mouse alone."""

import pytest

from tests.window.keyboard import User
from trainer.window.dispatcher import labels
from trainer.world.dispatching import actions
from trainer.world.dispatching.forms import FORMS

SIZE = (640, 360)


def fill_in(user, action, arguments):
    arguments = dict(arguments)
    name = arguments.pop("form", action)
    user.click(("group", labels.GROUP_OF[name]))
    user.click(("form", name))
    form = user.app.screen.composer.form
    for line in form.fields:
        value = arguments.get(line.name)
        if value in (None, []) or line.value == value:
            continue
        if form.current is not line:
            user.click(("line", line.name))
        for each in str(value) if line.digits else value if isinstance(value, list) else [value]:
            user.click(("keypad" if line.digits else line.name, each))
    user.click("form:send")
    assert user.app.screen.composer.form is None


def play(user, name):
    attempt = user.take_over(name, mode="learn")
    while not attempt.over:
        for action, arguments in attempt.model.plan().actions:
            if "message" in arguments:
                user.click((action, arguments["message"]))
            else:
                fill_in(user, action, arguments)
        attempt.advance(1)
    return attempt.finish()


@pytest.mark.parametrize(
    "name",
    [
        "dispatcher-first-shift",
        *(
            pytest.param(f"dispatcher-{each}", marks=pytest.mark.sweep)
            for each in (
                "och-in-tunnel",
                "failed-signal",
                "people-on-track",
                "assistance-train",
                "wrong-direction",
                "ars-off",
                "flooding",
                "two-way",
                "false-code",
            )
        ),
    ],
)
def test_a_lesson_is_passed_by_mouse(name):
    debrief = play(User(SIZE), name)
    assert (debrief.passed, [each.observed.en for each in debrief.findings]) == (True, [])


def test_what_is_clicked_on_the_diagram_is_written_in_the_form():
    user = User(SIZE)
    attempt = user.take_over("dispatcher-failed-signal")
    first = list(attempt.railway.trains)[1]
    user.click(("look", "line", first))
    user.click(("group", "Orders"))
    user.click(("form", "order_to_pass"))
    user.click(("line", "signals"))
    user.click(("look", "station", "Вузлова"))
    user.click(("diagram", "signal", "ВЗ-73"))
    assert user.app.screen.composer.form.values == {"train": first, "signals": ["ВЗ-73"]}


def test_a_form_that_makes_no_sense_stays_open_and_says_why():
    user = User(SIZE)
    attempt = user.take_over("dispatcher-first-shift")
    with pytest.raises(AssertionError):
        fill_in(user, "send", {"form": "lights_on", "from": "Паркова", "station": "Паркова"})
    assert "A stretch lies between two different stations." in user.reads()
    assert attempt.seat.console.log == []


def test_the_interlocking_says_why_it_refuses():
    user = User(SIZE)
    user.take_over("dispatcher-first-shift")
    fill_in(user, "throw", {"points": "ВЗ-1", "reverse": True})
    assert "A route holds the points." in user.reads()


def test_the_menu_holds_every_form_and_every_command():
    by_button = {"send", "answer", "confirm", "approve", "correct", "void"}
    assert set(labels.TITLES) == set(FORMS) | (set(actions.ACTIONS) - by_button)
