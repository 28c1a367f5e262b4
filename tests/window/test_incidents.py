"""The controls that the incidents need, worked by key and mouse events."""

import pytest

from tests.window.keyboard import User
from trainer.content.language import set_language
from trainer.reports import wording
from trainer.scenario import model_run
from trainer.window.cab.advice import advise
from trainer.window.cab.equipment import control_id
from trainer.window.cab.keys import KEYS
from trainer.window.cab.operations import PAGES
from trainer.window.views.couplers import couplers_in_sight
from trainer.window.views.outlook import Outlook
from trainer.world import actions
from trainer.world.cab_view import CabView
from trainer.world.faults import SYMPTOMS
from trainer.world.switches import POSITIONS

SEND = "Transmit  ⏎"


@pytest.fixture
def user():
    return User()


def asked(view):
    return any(each.wants_read_back for each in view.messages)


def said(attempt):
    return next(each for each in reversed(attempt.conversation) if each.sender == attempt.train.number)


def wait_until(user, done, seconds=30):
    for _ in range(4 * seconds):
        if done():
            return
        user.wait(0.25)
    pytest.fail("It did not happen in time.")


def test_every_action_and_every_value_reaches_the_train(user):
    attempt = user.take_over("assistance-train", lambda view: view.other_train and view.other_train.gap < 200)
    attempt.train.drive.velocity = 0
    done = []
    attempt.act = lambda name, arguments: done.append((name, actions.parse(name, arguments).model_dump()))
    attempt.railway.say("dispatcher", attempt.train.number, "proceed", {"track": "1"}, needs_read_back=True)
    user.tap("R", "1", "RETURN")
    attempt.cab.view.messages[-1].answered = True
    user.tap("R", "RIGHT", "RETURN")
    for control in KEYS:
        if KEYS[control].action and not control.startswith(("say_", "call_")):
            user.click(control)
    attempt.train.people_aboard, attempt.train.platform = 1, attempt.train.platforms_ahead[0]
    user.click("people")
    user.click("equipment")
    for page in range(len(PAGES)):
        for place in ("cab", "couplers", "cars"):
            attempt.train.driver_at = place
            user.click(("page", page))
            groups = user.app.screen.equipment.groups(page)
            user.click(*(control_id(each) for group in groups for each in group.operations))

    def values(action, *names):
        return {tuple(each[name] for name in names) for did, each in done if did == action}

    assert {name for name, _arguments in done} == set(actions.ACTIONS)
    assert values("switch", "switch", "position") == {(s, p) for s in POSITIONS for p in POSITIONS[s]}
    assert values("walk", "to") == {(each,) for each in actions.PLACES}
    assert values("intercom", "say") == {(each,) for each in actions.INTERCOM}
    assert values("announce", "text") == {("doors",), ("delay",), ("detrain",)}
    assert values("horn", "pattern") == {(each,) for each in ("-", ".-", "...", "..", "--", "-..", "-...")}
    assert values("call_out", "what") == {(each,) for each in actions.CALLS}


@pytest.mark.parametrize("topic", actions.TOPICS)
def test_every_topic_and_fact_can_be_reported_by_mouse(user, topic):
    attempt = user.take_over("failed-signal")
    user.click("radio")
    user.click((0, topic))
    composer = user.app.screen.radio.composer
    assert composer.action() == ("report", {"topic": topic, "to": "dispatcher"})
    if topic == "hazard":
        user.click((2, "water"))
    for index, row in enumerate(composer.rows[1:-1], 1):
        if row.chosen == "water":
            continue
        user.click((index, next(iter(row.options), "digits")))
        if row.takes_digits:
            user.click(("keypad", "7"))
        if (topic, row.name) == ("fault", "what"):
            assert set(row.options) == set(SYMPTOMS) - {"weak_traction"}  # only a locomotive has that fault
    user.click(SEND)
    assert set(said(attempt).fields) == set(actions.TOPICS[topic].model_fields) - {"to", "picket"}


@pytest.mark.parametrize(("station", "right"), [("Річкова", True), ("Лугова", False)])
def test_an_instruction_to_assist_is_repeated_rightly_or_wrongly(user, station, right):
    attempt = user.take_over("assistance-train", asked)
    user.tap("R")
    assert user.app.screen.radio.composer.action()[1]["fields"] == {}
    user.tap(*"253", "DOWN", "1")
    user.click((3, station))
    user.tap("RETURN")
    assert said(attempt).repeats_rightly is right


def test_an_order_for_two_signals_is_repeated(user):
    attempt = user.take_over("failed-signal")
    facts, number = {"signals": ["ВЗ-71", "ВЗ-73"], "speed": 20}, attempt.train.number
    attempt.railway.say(
        "dispatcher", number, "order_to_pass", facts, needs_read_back=True, about={"order": 5}
    )
    user.tap("R")
    user.click((1, "ВЗ-"))
    user.tap(*"71", "COMMA", *"73", "DOWN", *"20", "RETURN")
    assert said(attempt).fields == facts


def test_a_sealed_switch_and_the_valve_are_worked_by_keys(user):
    view = user.take_over("first-drive").cab.view
    full = view.pressures["pipe"]
    user.tap("TAB", "RIGHT", "RIGHT", "RETURN", "A", "A", "A", "Q")
    user.wait(2)
    assert (view.switches["ars"], view.valve) == ("off", 2)
    assert view.pressures["pipe"] < full
    assert user.app.screen.equipment.groups(0)[0].note == "seal broken"


def test_the_failed_trains_driver_walks_signals_couples_and_commands(user):
    attempt = user.take_over("failed-train", lambda view: view.place == "rear_cab")
    view, screen = attempt.cab.view, user.app.screen
    user.tap("W")
    assert view.controller == 0
    assert "That is out of reach from here" in dict(screen.captions.noticed())
    while not (view.horn_heard and view.horn_heard[1] == "..."):
        attempt.advance(1)
    assert any("another train" in words for words, _colour in screen.captions.noticed())
    assert [each["lights"] for each in Outlook(attempt, on_foot=True).sights] == [["white"]]
    user.tap("TAB", "TAB")
    user.click(("walk", "couplers"))
    wait_until(user, lambda: view.place == "couplers", 1)
    assert not couplers_in_sight(Outlook(attempt))
    user.click(("hand_signal", "come_on"))
    attempt.advance(60)
    assert 1.5 <= view.other_train.gap <= 2
    assert couplers_in_sight(Outlook(attempt))
    user.click(("prepare_couplers",))
    wait_until(user, lambda: view.other_train.couplers_ready, 2)
    user.click(("page", 2))
    user.click(("intercom", "couple"))
    wait_until(user, lambda: view.coupling)
    while view.speed < 5:
        model_run.drive(attempt, view.time + 1)
    user.tap("R")
    for key, word in zip("YUIO", ("power", "coast", "brake", "stop"), strict=True):
        user.tap(key)
        assert said(attempt).kind == f"intercom.{word}"
    user.click("say_coast")
    assert said(attempt).kind == "intercom.coast"


def test_the_helper_sees_the_last_word_and_hints_point_at_the_equipment(user):
    attempt = user.take_over("assistance-train", lambda view: view.coupling)
    assert user.app.screen.captions.last_word()[1] == "The couplers are ready. Couple up."
    advice = advise(attempt, hints=True)
    assert (advice.controls, advice.hint[-5:]) == ({"equipment"}, "[Tab]")


def test_a_person_is_warned_and_taken_aboard(user):
    attempt = user.take_over(
        "people-on-track", lambda view: view.standing and view.hazards and view.time > 70
    )
    view = attempt.cab.view
    while not any(name == "warn_people" for name, _arguments in attempt.model.plan().actions):
        model_run.drive(attempt, view.time + 0.05)
    user.tap("G")
    assert view.hazards[0]["warned"]
    user.tap("P")
    assert view.people_aboard == 1


def test_a_wait_runs_fast_until_a_copy_is_handed_over_which_can_be_reopened(user):
    attempt = user.take_over("assistance-wrong-direction", lambda view: view.wrong_way)
    papers = user.app.screen.papers
    user.tap("T")
    wait_until(user, lambda: papers.shown, 3)
    assert user.app.screen.pace.rate == 1
    assert attempt.cab.view.time - papers.shown.time <= 0.3
    user.tap("ESCAPE")
    assert (papers.shown, user.app.screen.paused) == (None, False)
    user.tap("D")
    assert papers.shown.kind == "copy_wrong_way"


def test_a_goal_of_bringing_in_is_worded_so_in_the_debrief(user):
    debrief = user.take_over("assistance-train").finish()
    assert "coupled trains were emptied at Richkova" in wording.shortfall(debrief)


def test_an_unknown_sight_sign_or_field_is_shown_plainly(user, monkeypatch):
    attempt = user.take_over("first-drive")
    user.look()
    before = user.surface.copy()
    strange = [{"kind": "flood", "distance": 9}, {"kind": "sign", "name": "novel", "distance": 20}]
    monkeypatch.setattr(CabView, "ahead", lambda _view: strange)
    user.look()
    assert user.surface.get_buffer().raw != before.get_buffer().raw
    attempt.railway.say("dispatcher", attempt.train.number, "proceed", {"mood": "calm"}, needs_read_back=True)
    user.tap("R", "RIGHT", "RETURN")
    assert said(attempt).repeats_rightly


@pytest.mark.parametrize(
    ("lesson", "code", "size", "every"),
    [
        ("turnback", "uk", (1280, 720), 22),
        *(
            pytest.param(lesson, code, size, 17, marks=pytest.mark.sweep)
            for lesson in (
                "failed-train",
                "assistance-wrong-direction",
                "silent-train",
                "turnback",
                "flooding",
            )
            for code, size in (("uk", (1280, 720)), ("en", (1920, 1080)))
        ),
    ],
)
def test_no_text_is_cut_short_in_an_incident(lesson, code, size, every):
    set_language(code)
    user = User(size)
    attempt = user.take_over(lesson, mode="learn")
    while not attempt.over:
        user.tap("TAB")
        assert user.look().overflows == []
        model_run.drive(attempt, attempt.railway.time + every)
