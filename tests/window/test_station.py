"""The station officer's screen, worked by mouse."""

from itertools import combinations

import pytest

from tests.lessons import sampled, write_lesson
from tests.window.keyboard import User
from trainer.scenario.lessons import all_lessons
from trainer.window.station.menu import TABS

LESSONS = [each.id for each in all_lessons()[0] if each.spec.seat == "station"]


def press(user, control):
    """Scrolled into sight first, as with the wheel."""
    user.app.screen.ui.move_focus(control)
    user.look()
    user.click(control)


def fill_in(user, facts):
    form = user.app.screen.form
    for line in form.fields:
        if line.name not in facts:
            continue
        press(user, ("line", line.name))
        value = facts[line.name]
        if line.digits:
            user.click(*(("keypad", digit) for digit in str(value)))
        for each in () if line.digits else value if isinstance(value, list) else [value]:
            press(user, (line.name, each))
    user.click("form:send")
    assert user.app.screen.form is None, form.complaint


def do(user, action, facts):
    """What the model asks for, through the controls alone."""
    screen = user.app.screen
    if action == "read_back":
        user.click("repeat")
        fill_in(user, facts["fields"])
        return
    if action == "go" and facts["place"] in ("desk", "platform"):
        user.click(("go", facts["place"]))
        return
    if action not in ("report", "ask", "tell", "write", "fill"):
        for name in (facts[key] for key in ("signal", "points", "device", "target") if key in facts):
            user.click(("look", "device", name))
    if action in ("signal", "cut_power"):
        user.click(("look", "tab", "platform_view"))
        user.click(("choose_track", facts["track"]))
    fitting = [
        (len(item.facts), tab, item)
        for tab in TABS
        for _title, row in screen.menu.rows(tab)
        for item in row
        if item.action == action and item.facts.items() <= facts.items()
    ]
    _size, tab, item = max(fitting, key=lambda each: each[0])
    user.click(("look", "tab", tab))
    press(user, (action, *(value for key, value in item.facts.items() if key != "on")))
    if screen.form:
        fill_in(user, facts)


@pytest.mark.parametrize(
    ("lesson", "seed"), sampled([(name, seed) for seed in range(4) for name in LESSONS], every=200, first=8)
)
def test_all_that_the_model_does_can_be_done_by_mouse(lesson, seed):
    user = User()
    attempt = user.take_over(lesson, seed=seed)
    while not attempt.over:
        for action, facts in attempt.model.plan().actions:
            before = attempt.version
            do(user, action, facts)
            assert attempt.version != before, (action, facts, user.app.screen.note)
        attempt.advance(0.5)
    debrief = attempt.finish()
    assert (debrief.score, debrief.passed) == (100, True)


def test_the_screen_says_why_nothing_happened():
    user = User()
    user.take_over("false-clear")
    do(user, "route", {"signal": "ЦН-51", "track": "1"})
    assert "the dispatcher works this station" in user.reads()
    do(user, "signal", {"gesture": "red_disc_raised", "track": "1"})
    assert "That is done on the platform" in user.reads()


def test_a_form_that_is_refused_keeps_what_was_written():
    user = User()
    user.take_over("speed-boards")
    user.tap("3")
    user.click(("place_board", "yellow"))
    user.click(("track", "1"))
    user.tap("9", "9", "9", "9", "9", "RETURN")
    assert "Choose a place between" in user.reads()
    assert user.app.screen.form.values == {"track": "1", "at": 99999}


def test_a_press_on_the_panel_writes_the_device_in_an_open_form():
    user = User()
    user.take_over("order-to-pass")
    user.tap("4")
    user.click(("report", "fault", "dispatcher"))
    user.click(("look", "device", "ЦН-53"))
    assert user.app.screen.form.values == {"device": "ЦН-53"}


@pytest.mark.parametrize("station", ["Північна", "Вузлова", "Деповська"])
def test_no_signal_or_points_hide_another_on_a_crowded_panel(station, tmp_path):
    user = User((1280, 720))
    keys = {"start": {"station": "Паркова"}, "goal": {"arrive": "Річкова"}, "workplace": {"station": station}}
    user.take_over(write_lesson(tmp_path, map="training-line", seat="station", **keys))
    territory = user.app.screen.post.territory
    ids = [("look", "device", name) for name in (*territory.signals, *territory.points)]
    boxes = [each.rect for each in user.app.screen.ui.controls if each.id in ids]
    assert len(boxes) == len(ids) > 4
    assert [one for one, other in combinations(boxes, 2) if one.colliderect(other)] == []
