"""Random shifts in which the computer plays every seat, each under its own rules."""

import pytest
import yaml

from tests.lessons import sampled
from trainer.rules.grader import Grader
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.seats.station import Manned, played_by_computer
from trainer.scenario.seats.station_scene import StationScene
from trainer.scenario.station_file import AtStation
from trainer.world.station import RELIEVED

# Incidents come on one train's first trip, which takes about twelve minutes.
SHIFT, LAST = 1500, 360
MANNED = ("Паркова", "Вузлова", "Річкова", "Лугова")


def give_the_officer_work(attempt, track):
    """The duty is to be taken over, and every train on that track leaves on the officer's signal."""
    [manned] = (each for each in attempt.stage.posts.values() if isinstance(each, Manned))
    manned.post.on_duty = False
    manned.post.note(RELIEVED, "officer.relieved", {})
    scene = StationScene(manned.chief, manned.services, str, attempt.stage.effects.train_named)
    attempt.railway.later(90, lambda: scene.perform(AtStation(officer="ready_signal", track=track), {}))


@pytest.mark.parametrize("seed", sampled(zip(range(100)), every=100, first=1))
def test_nobody_gets_a_finding_and_no_train_is_stranded(seed, tmp_path):
    # With a goal that is never reached, the shift goes on to its time limit.
    scene = yaml.safe_load(load_lesson("dispatcher-shift").source) | {
        "goal": {"stable": "Д3"},
        "time_limit": SHIFT,
    }
    path = tmp_path / "shift.yaml"
    path.write_text(yaml.safe_dump(scene, allow_unicode=True), encoding="utf-8")
    attempt = Attempt(load_lesson(path), seed)
    railway, profile, station = attempt.railway, attempt.lesson.profile, MANNED[seed % len(MANNED)]
    judges = {number: Grader(railway, train, profile) for number, train in railway.trains.items()}
    judges[station] = played_by_computer(attempt.stage, profile, station)
    give_the_officer_work(attempt, track=str(1 + seed // len(MANNED) % 2))
    before = {}
    while not attempt.over:
        for action in attempt.model.plan().actions:
            attempt.act(*action)
        attempt.step()
        for judge in judges.values():
            judge.tick()
        if railway.time == SHIFT - LAST:
            before = {number: train.travelled for number, train in railway.trains.items()}

    judges["dispatcher"] = attempt.grader
    found = [
        (who, each.rule, each.time, each.wording, each.facts)
        for who, judge in judges.items()
        for each in judge.verdicts.findings
    ]
    assert (found, attempt.ending) == ([], "time_limit")
    assert [
        number for number, train in railway.trains.items() if train.travelled - before[number] < 1000
    ] == []
    assert [who for who, judge in judges.items() if not judge.verdicts.kept] == []
