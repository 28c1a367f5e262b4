"""The short way through a step, and looking only after a change, give what the long way gives."""

import pytest

from tests.lessons import write_lesson
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.model_run import drive
from trainer.scenario.playback import Playback
from trainer.world.glide import Glide
from trainer.world.railway import Railway


def story(attempt):
    told = []
    attempt.railway.listen_to_all(
        lambda event: told.append((attempt.railway.steps, event.train, type(event)))
    )
    return told


def same_the_long_way(lesson, seconds, monkeypatch):
    short = Attempt(lesson, 0)
    told = story(short)
    drive(short, seconds)
    refresh = Railway.refresh

    def look_at_everything(railway):
        railway.signalling.changed()
        refresh(railway)

    monkeypatch.setattr(Glide, "step", lambda _glide: False)
    monkeypatch.setattr(Railway, "refresh", look_at_everything)
    long = Playback.of(short.finish(), lesson)
    retold = story(long.attempt)
    long.finish()
    assert len(told) > 20
    assert retold == told
    for one, other in zip(short.railway.trains.values(), long.attempt.railway.trains.values(), strict=True):
        assert (one.head, one.air.reservoir) == pytest.approx((other.head, other.air.reservoir), abs=1e-6)


LESSONS = ["assistance-train", "block-aspects", "depot-yard", "failed-signal", "flooding", "people-on-track"]
LESSONS += ["steep-descent", "turnback", "two-way-working", "work-gang"]


@pytest.mark.parametrize(
    "name", ["zero-behind-train", *(pytest.param(each, marks=pytest.mark.sweep) for each in LESSONS)]
)
def test_a_lesson(name, monkeypatch):
    same_the_long_way(load_lesson(name), 600, monkeypatch)


@pytest.mark.sweep
def test_a_service(tmp_path, monkeypatch):
    scene = {
        "start": {"station": "Холодна гора"},
        "goal": {"arrive": "Індустріальна"},
        "service": {"trains": 30},
    }
    same_the_long_way(load_lesson(write_lesson(tmp_path, **scene)), 200, monkeypatch)
