"""The dispatcher's seat through the public interface."""

import json
from contextlib import suppress
from pathlib import Path
from random import Random

import pytest

import trainer
from tests.lessons import sampled, write_lesson
from trainer.content.problems import InputError
from trainer.scenario.attempt import Attempt
from trainer.scenario.headings import all_headings
from trainer.scenario.lessons import load_lesson
from trainer.world.dispatching import actions
from trainer.world.dispatching.forms import FORMS, REASONS, is_order

NAMES = [each.id for each in all_headings()[0] if each.seat == "dispatcher"]


def test_the_model_passes_through_the_public_interface():
    run = trainer.start("dispatcher-first-shift")
    while not run.over:
        for name, arguments in run.suggest():
            run.act(name, **arguments)
        run.advance(0.5)
    assert [each["state"] for each in json.loads(json.dumps(run.view()))["orders"]] == ["approved"] * 2
    assert run.finish()["score"] == 100


def test_a_call_says_nothing_until_it_is_taken():
    run = trainer.start("dispatcher-people-on-track")
    run.advance(10)
    [call] = run.view()["calls"]
    assert "people" not in json.dumps(run.view())
    run.act("answer", message=call["id"])
    assert run.view()["messages"][0]["fields"]["says"] == "people"


def test_an_order_binds_only_once_it_is_approved():
    def travels(approves):
        attempt = Attempt(load_lesson("dispatcher-first-shift"), 0)
        attempt.seat.console.to_mishear = 0
        closure = {"track": 1, "from_": "Північна", "station": "Паркова", "reason": "works"}
        attempt.act("send", {"form": "order_close", "number": 1} | closure)
        attempt.advance(4)
        [order] = attempt.seat.console.waiting
        assert order.repeat.repeats_rightly
        if approves:
            attempt.act("approve", {"message": order.message.id})
        attempt.advance(60)
        return attempt.train.travelled > 0

    assert (travels(approves=False), travels(approves=True)) == (True, False)


@pytest.mark.parametrize(
    ("name", "arguments", "complaint"),
    [
        ("pedal", {}, "Unknown action"),
        ("send", {"form": "hold", "at_station": "Паркова"}, "«track» is missing"),
        ("send", {"form": "hold", "at_station": "Паркава", "track": 1}, "Паркова"),
        ("send", {"form": "roll_call", "speed": 20}, "does not go with"),
        ("send", {"form": "proceed", "train": "1"}, "Unknown value"),
        ("send", {"form": "order_open", "number": 5, "cancels": 999}, "No order number 999"),
        ("answer", {"message": 7}, "No call number 7"),
        ("approve", {"message": 7}, "not waiting"),
        ("throw", {"points": "ВЗ-1", "reverse": "yes"}, "throw"),
    ],
)
def test_nonsense_is_refused_and_changes_nothing(name, arguments, complaint):
    run = trainer.start("dispatcher-first-shift")
    before = run.view()
    with pytest.raises(trainer.ActionError, match=complaint):
        run.act(name, **arguments)
    assert run.view() == before


@pytest.mark.parametrize(
    ("keys", "complaint"),
    [
        (
            {"seat": "driver", "events": [{"when": {"time": 0}, "do": {"notice": "relief"}}]},
            "does not go with",
        ),
        ({"events": [{"when": {"time": 0}, "do": {"dispatcher": "stop"}}]}, "does not go with"),
        ({"events": [{"when": {"time": 0}, "do": {"notice": "people"}}]}, "ahead"),
        (
            {"events": [{"when": {"time": 0}, "do": {"notice": "relief", "absent": "Ніде"}}]},
            "Unknown station",
        ),
        ({"profile": "ru-metro"}, "no rules for this seat"),
    ],
)
def test_a_lesson_that_does_not_fit_the_seat_is_refused(keys, complaint, tmp_path):
    with pytest.raises(InputError, match=complaint):
        load_lesson(write_lesson(tmp_path, **{"seat": "dispatcher"} | keys))


def test_the_manual_names_every_key_action_and_form():
    page = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")
    names = (*trainer.start("dispatcher-first-shift").view(), *actions.ACTIONS, *FORMS)
    assert [name for name in names if f"`{name}`" not in page] == []


def random_act(console, chance):
    name = chance.choice([*actions.ACTIONS, *["send"] * 20])
    form = chance.choice(list(FORMS)) if name == "send" else ""
    keys = actions.ACTIONS[name].file_keys()
    if form:
        keys = [
            "form",
            *FORMS[form].fields,
            *chance.choice([(), FORMS[form].optional]),
            *["number"] * is_order(form),
        ]
    numbers = [each.number for each in console.journal.orders] or [1]
    known = actions.choices(name, form, console.diagram) | {
        "form": [form],
        "message": [each.message.id for each in console.waiting] or [1],
        "number": [console.journal.next_number],
        "cancels": numbers,
        "in_force": numbers,
        "speed": [5, 20, 60],
        "reason": REASONS,
        "from_picket": range(200),
        "to_picket": range(200),
        "on": [True, False],
        "reverse": [True, False],
    }
    lists = ("signals", "circuits", "in_force")
    return name, {
        key: [chance.choice(known[key])] if key in lists else chance.choice(known[key]) for key in keys
    }


@pytest.mark.parametrize(
    ("name", "seed"), sampled([(name, seed) for seed in range(4) for name in NAMES], every=50, first=9)
)
def test_whatever_is_said_or_pressed_nothing_breaks(name, seed):
    """The model works the desk, and somebody else keeps interfering."""
    attempt, chance = Attempt(load_lesson(name), seed), Random(f"{name} {seed}")
    while not attempt.over and attempt.railway.time < 400:
        with suppress(trainer.ActionError):
            attempt.act(*random_act(attempt.seat.console, chance))
        for _ in range(2):
            attempt.advance(2)
            for action in attempt.model.plan().actions:
                attempt.act(*action)
    assert json.dumps(attempt.seat.view())
    debrief = attempt.finish()
    assert len(debrief.actions) > 5
    assert not any("{" in str(each.text) for each in debrief.radio)
