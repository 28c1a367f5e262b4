import json
import subprocess
import sys

import pytest

import trainer
from tests.lessons import follow_model, rules_broken
from trainer.scenario import model_run
from trainer.scenario.lessons import load_lesson

TWO_INCIDENTS = """
title: Два випадки за один перегін
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1}
events:
  - when: {time: 0}
    do: {fault: no_code, ahead: 500}
  - when: {travelled: 900}
    do: {person: in_gauge, ahead: 250}
goal: {arrive: Спортивна}
"""


def test_a_ten_line_lesson_is_graded_in_full(tmp_path):
    (tmp_path / "two.yaml").write_text(TWO_INCIDENTS, encoding="utf-8")
    run = trainer.start(tmp_path / "two.yaml")
    follow_model(run)
    result = run.finish()
    assert (result["lesson"], result["passed"], result["score"]) == ("two", True, 100)
    assert {"irp:III.1.8", "irp:II.15", "irp:III.8.1"} <= {kept["clause"] for kept in result["kept"]}


def test_view_and_result_are_ready_for_json_and_nothing_is_stored(home):
    run = trainer.start("och-in-tunnel", seed=7)
    follow_model(run, until=lambda view: view["messages"])
    view, result = run.view(), run.finish()
    assert json.loads(json.dumps([view, result])) == [view, result]
    assert set(view["messages"][0]) == {"id", "time", "sender", "kind", "fields", "text", "wants_read_back"}
    assert set(result) == {"lesson", "seed", "passed", "score", "goal_reached", "findings", "kept"}
    assert [sight["distance"] for sight in view["ahead"]] == sorted(
        sight["distance"] for sight in view["ahead"]
    )
    assert not home.exists()


@pytest.mark.parametrize("mistake", [None, "early-speed-up", "no-stop"])
@pytest.mark.parametrize("slice_", [0.1, 5, 1 / 60, 0.37])
def test_the_slicing_of_time_changes_nothing(mistake, slice_):
    played = model_run.play(load_lesson("och-in-tunnel"), 5, mistake)
    run, now = trainer.start("och-in-tunnel", seed=5), 0.0
    for time, name, arguments in [*played.actions, (played.duration, "acknowledge", {})]:
        while now < time - 1e-9:
            step = min(slice_, time - now)
            run.advance(step)
            now += step
        run.act(name, **arguments)
    assert run.over
    assert run.finish() == played.result()


def test_suggesting_changes_nothing():
    run = trainer.start("och-in-tunnel")
    while not run.over:
        first = run.suggest()
        assert run.suggest() == first
        for name, arguments in first:
            run.act(name, **arguments)
        run.advance(0.1)
    assert run.finish() == model_run.play(load_lesson("och-in-tunnel")).result()


def test_finishing_early_counts_open_duties_as_missed():
    run = trainer.start("och-in-tunnel")
    follow_model(run, until=lambda view: view["als"] == "ОЧ" and view["speed"] == 0)
    result = run.finish()
    assert (rules_broken(result), result["goal_reached"], run.over) == (["och-report"], False, True)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("controler", {"position": 1}),
        ("controller", {}),
        ("controller", {"position": 4}),
        ("controller", {"position": 1.5}),
        ("controller", {"position": True}),
        ("controller", {"position": 1, "gently": True}),
        ("pedal", {"down": "yes"}),
        ("horn", {"pattern": "long"}),
        ("report", {"topic": "weather"}),
        ("report", {"topic": "als", "indication": "55"}),
        ("report", {"topic": "als", "to": "nobody"}),
        ("read_back", {"message": 9, "fields": {}}),
    ],
)
def test_nonsense_is_refused_and_changes_nothing(name, arguments):
    run, untouched = trainer.start("och-in-tunnel"), trainer.start("och-in-tunnel")
    with pytest.raises(trainer.ActionError):
        run.act(name, **arguments)
    for each in (run, untouched):
        each.advance(5)
    assert (run.view(), run.finish()) == (untouched.view(), untouched.finish())


@pytest.mark.parametrize("seconds", [-1, float("nan"), float("inf"), "5"])
def test_time_only_goes_forward(seconds):
    with pytest.raises(trainer.ActionError):
        trainer.start("och-in-tunnel").advance(seconds)


def test_the_library_does_not_load_pygame():
    program = (
        "import sys, trainer, trainer.cli; trainer.start('och-in-tunnel'); sys.exit('pygame' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
