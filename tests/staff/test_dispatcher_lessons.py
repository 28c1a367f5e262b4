"""The dispatcher's lessons, played by people who are not the model; and what comes of a wrong act."""

import pytest

from tests.lessons import sampled
from tests.staff import dispatchers
from trainer.scenario import index, model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.headings import all_headings
from trainer.scenario.lessons import load_lesson
from trainer.scenario.playback import Playback
from trainer.staff.line_dispatcher import MISTAKES

NAMES = [each.id for each in all_headings()[0] if each.seat == "dispatcher"]


@pytest.mark.parametrize(
    ("name", "seed"), sampled([(name, seed) for seed in range(20) for name in NAMES], every=170)
)
def test_a_slow_dispatcher_who_takes_the_steps_in_any_order_passes(name, seed):
    debrief = dispatchers.slow_but_correct(load_lesson(name), seed)
    assert (debrief.goal_reached, [each.rule for each in debrief.findings]) == (True, [])


@pytest.mark.parametrize("player", [dispatchers.idle, dispatchers.yes_man])
@pytest.mark.parametrize(
    ("name", "seed"), sampled([(name, seed) for seed in range(3) for name in NAMES], every=80, first=4)
)
def test_deciding_nothing_never_passes(player, name, seed):
    assert not player(load_lesson(name), seed).passed


def test_every_named_mistake_can_be_made_in_some_lesson():
    assert {mistake for name in NAMES for mistake in index.stored()[name]["mistakes"]} == set(MISTAKES)


def consequences(debrief):
    return [each.text.en for each in debrief.log if each.kind == "consequence"]


def test_an_order_to_the_wrong_train_leaves_one_standing_and_lets_the_other_pass_unchecked():
    lesson = load_lesson("dispatcher-failed-signal")
    attempt = Attempt(lesson, index.entry(lesson).seeds["order-to-wrong-train"], "order-to-wrong-train")
    journal = attempt.seat.console.journal
    while not journal.given("order_to_pass"):
        model_run.drive(attempt, attempt.railway.time + 1)
    [wrong], (behind, first) = journal.given("order_to_pass"), attempt.railway.trains
    attempt.advance(130)
    assert (wrong.train, attempt.railway.trains[first].standing) == (behind, True)

    signals = wrong.facts["signals"]
    attempt.act(
        "send",
        {
            "form": "order_to_pass",
            "number": wrong.number + 1,
            "train": first,
            "signals": signals,
            "speed": 20,
        },
    )
    attempt.act("approve", {"message": journal.entries[-1].message.id})
    attempt.advance(400)

    told = consequences(attempt.finish())
    assert any(each.startswith(f"Train {first} stood for") for each in told)
    assert f"Train {behind} passed {signals[0]} at danger on order No. {wrong.number}." in told


def test_a_call_on_over_points_that_lie_wrong_is_in_the_debrief():
    lesson = load_lesson("dispatcher-failed-signal")
    attempt = Attempt(lesson, index.entry(lesson).seeds["trust-wrong-points"], "trust-wrong-points")
    model_run.drive(attempt, 300)
    debrief = attempt.finish()
    assert any("on its call-on signal" in each for each in consequences(debrief))
    assert any("points that lie wrong" in each.text.en for each in debrief.radio)


def test_a_wrong_repeat_that_is_passed_is_what_gets_done():
    attempt = Attempt(load_lesson("dispatcher-works-closure"), 0)
    attempt.seat.console.to_mishear = 1
    attempt.act("send", {"form": "hold", "at_station": "Паркова", "track": "1"})
    attempt.advance(3)
    [task] = attempt.seat.console.waiting
    assert task.repeat.fields["track"] == "2"
    attempt.act("confirm", {"message": task.message.id})
    attempt.advance(80)
    assert attempt.train.travelled > 300


def test_a_run_replays_from_its_actions():
    debrief = dispatchers.slow_but_correct(load_lesson("dispatcher-first-shift"), 3)
    assert Playback.of(debrief).finish().model_dump() == debrief.model_dump()


def test_the_model_would_withdraw_an_order_that_is_wrong():
    attempt = Attempt(load_lesson("dispatcher-failed-signal"), 0)
    order = {
        "form": "order_to_pass",
        "number": 9,
        "train": attempt.train.number,
        "signals": ["ВЗ-73"],
        "speed": 20,
    }
    attempt.act("send", order)
    attempt.advance(4)
    assert attempt.model.plan().actions == [("void", {"message": attempt.seat.console.log[0].id})]
