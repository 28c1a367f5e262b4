"""What the line shows and the dispatcher says in the later lessons, as the trainee meets it."""

import pytest

from tests.window.keyboard import User
from tests.window.test_incidents import asked, said
from trainer.window.cab import facts, operations
from trainer.window.views.outlook import Outlook
from trainer.world import actions, hauled_cab
from trainer.world.faults import SYMPTOMS
from trainer.world.switches import POSITIONS

LESSON = """title: T
map: training-line
seat: driver
start: {station: Північна, track: 1}
goal: {arrive: Паркова}
events: [{when: {time: 0}, do: %s}]
"""


@pytest.fixture
def user():
    return User((960, 540))


def meet(user, tmp_path, deed, at=1):
    path = tmp_path / "scene.yaml"
    path.write_text(LESSON % deed, encoding="utf-8")
    return user.take_over(path, at, mode="exam")


def test_every_name_of_the_world_has_a_label():
    assert set(operations.SWITCHES) == set(POSITIONS)
    assert set(operations.PLACES) == set(actions.PLACES)
    assert tuple(operations.CALLS) == actions.CALLS
    assert set(operations.FAULTS) == set(SYMPTOMS)
    assert set(facts._TOPICS) == {*actions.TOPICS, *hauled_cab._WORKS_TOPICS}


@pytest.mark.parametrize(
    ("deed", "words"),
    [
        ("{board: stop, ahead: 90}", "Red board"),
        ("{gang: slow, ahead: 90}", "Yellow lamp"),
        ("{hazard: water, level: over_rail_head, ahead: 90}", "Water over the rail head"),
        ("{fault: flashing_lights, ahead: 0}", "lights are flashing"),
        ("{fault: poor_visibility, ahead: 0, sight: 40}", "see about 40 m"),
        ("{fault: als_stuck}", "✕ ALS failed"),
        ("{fault: epk_failed}", "✕ЕПК"),
    ],
)
def test_it_is_put_into_words_even_in_an_exam(user, tmp_path, deed, words):
    meet(user, tmp_path, deed)
    assert words in user.reads()


def test_jolts_shake_the_cab_and_are_not_seen_beforehand(user, tmp_path):
    attempt = meet(user, tmp_path, "{hazard: jolts, ahead: 60}", lambda view: view.travelled > 50)
    assert "olts" not in user.reads()
    assert Outlook(attempt).shake == 0
    user.wait(2)
    assert "Jolts at picket" in user.reads()
    assert Outlook(attempt).shake != 0


def test_a_digit_calls_out_unless_the_radio_form_wants_it(user):
    attempt = user.take_over("turnback", 18)
    user.tap("1", "R", "7", "ESCAPE")
    user.click("call_points_right")
    called = [each.arguments["what"] for each in attempt.finish().actions if each.name == "call_out"]
    assert called == ["blue", "points_right"]


@pytest.mark.parametrize(
    ("lesson", "choice", "right"),
    [
        ("depot-yard", "Д2", True),
        ("depot-yard", "Д1", False),
        ("run-through", "Центральний ринок", True),
        ("run-through", "Левада", False),
    ],
)
def test_a_siding_or_a_station_is_repeated_rightly_or_wrongly(user, lesson, choice, right):
    attempt = user.take_over(lesson, asked)
    user.tap("R")
    user.click((1, choice))
    user.tap("RETURN")
    assert said(attempt).repeats_rightly is right


def test_an_oral_warning_is_repeated_by_its_pickets(user):
    attempt = user.take_over("speed-sign")
    fields = {"from_picket": 95, "to_picket": 97, "speed": 25}
    attempt.railway.say("dispatcher", attempt.train.number, "oral_warning", fields, needs_read_back=True)
    user.tap("R", *"95", "DOWN", *"97", "DOWN", *"25", "RETURN")
    assert said(attempt).fields == fields


def test_a_dead_radio_gets_no_answer_and_the_telephone_does(user, tmp_path):
    attempt = meet(user, tmp_path, "{fault: no_radio}", at=0)
    assert "Nobody answers" not in user.reads()
    user.tap("R", "ESCAPE", "TAB", "TAB")
    assert "Nobody answers" in user.reads()
    user.click(("walk", "telephone"))
    user.wait(8)
    user.tap("R", "ESCAPE")
    user.wait(5)
    assert attempt.cab.view.messages[-1].kind == "go_ahead"
    assert "Nobody answers" not in user.reads()
