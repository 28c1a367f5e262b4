import json

import pytest

import trainer
from tests.lessons import follow_model, rules_broken, start

WORKS = {"seat": "works-driver", "map": "training-line", "start": {"at": 900}, "goal": {"arrive": "Паркова"}}


def test_the_trolley_runs_with_the_contact_rail_off_and_has_no_cab_code(tmp_path):
    run = start(tmp_path, **WORKS)
    run.act("controller", position=3)
    run.advance(10)
    view = json.loads(json.dumps(run.view()))
    assert (view["voltage"], view["speed"] > 15) == (0, True)
    assert not {"als", "pedal", "doors", "cab_light"} & set(view)


@pytest.mark.parametrize(
    ("name", "arguments"),
    [
        ("pedal", {"down": True}),
        ("switch", {"switch": "ars", "position": "off"}),
        ("report", {"topic": "als"}),
        ("protect", {"end": "side", "metres": 50}),
        ("protect", {"end": "tail", "metres": 0}),
    ],
)
def test_an_action_that_this_cab_lacks_is_refused(tmp_path, name, arguments):
    with pytest.raises(trainer.ActionError):
        start(tmp_path, **WORKS).act(name, **arguments)


def test_protection_takes_a_walk_there_and_back(tmp_path):
    run = start(tmp_path, **WORKS)
    run.act("protect", end="tail", metres=80)
    seen = []
    for seconds in (50, 10, 50):
        run.advance(seconds)
        seen.append((run.view()["assistant"], run.view()["protection"]))
    assert seen == [("protecting", {}), ("returning", {"tail": 80}), ("aboard", {"tail": 80})]


def test_the_model_takes_over_after_an_overrun(tmp_path):
    red = {"when": {"time": 0}, "do": {"fault": "signal_at_danger", "signal": "21"}}
    run = start(tmp_path, **WORKS | {"start": {"at": 800}}, events=[red])
    run.act("controller", position=1)
    while run.view()["circuit"] != "21":
        run.advance(0.1)
    follow_model(run)
    result = run.finish()
    assert (rules_broken(result), result["goal_reached"]) == (["automatic-red-stop"], True)


def event(**deed):
    return {"events": [{"when": {"time": 0}, "do": deed}]}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (event(fault="epk_failed"), "«fault: epk_failed» cannot be played"),
        (event(dispatcher="close_track", ahead=300) | {"seat": "driver"}, "«dispatcher: close_track» cannot"),
        ({"profile": "ru-metro"}, "has no rules for this seat"),
        ({"seat": "driver", "consist": "cable"}, "«consist» does not apply"),
        ({"seat": "driver", "start": {"at": 900, "cars": 2}}, "3 to 5 cars"),
        ({"duty": ["turns_back"]}, "«duty» does not apply"),
    ],
)
def test_a_lesson_that_does_not_fit_its_cab_is_refused_with_its_line(tmp_path, keys, words):
    with pytest.raises(trainer.InputError) as refusal:
        start(tmp_path, **WORKS | keys)
    (problem,) = refusal.value.problems
    assert words in problem.message
    assert problem.line
