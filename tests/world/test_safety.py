"""Whatever drivers and desks do and whatever fails, the checks in oracles.py hold and brakes come off."""

from collections import Counter

import pytest

from tests.world.random_run import RandomRun

# A check proves nothing unless the runs came to where it could fail.
COMMON = {
    *("stop code behind a train", "permissive code behind a train", "signal behind a train"),
    *("blue light", "green light", "yellow light", "call-on", "conflict over track alone"),
    *("points moved", "refused: occupied", "refused: locked", "refused: conflict", "refused: no_control"),
    *("too fast for 0", "too fast for 20", "too fast for 40"),
    *("too fast with the limiter", "too fast with the pedal"),
    *("brakes released", "left coupled"),
    *("Coupled", "EndsChanged", "TrainStopStruck", "crash: struck", "at a buffer stop"),
}
RARE = {
    *("white light", "refused: no_detection", "PointsTrailed", "left with the ARS tripped"),
    *("too fast for 60", "too fast for 70", "too fast for 80", "left with an empty pipe"),
}


def play(seeds):
    reached = Counter()
    for seed in seeds:
        run = RandomRun(seed, reached)
        try:
            run.play()
        except AssertionError as error:
            error.add_note(f"Seed {seed}, at {run.scene.railway.time} s")
            raise
    return set(+reached)


def test_a_few_random_runs_are_safe():
    assert COMMON - play(range(4)) == set()


def test_blades_that_lie_wrong_do_not_hide_a_train_from_a_signal():
    assert "signal behind a train" in play([101])


@pytest.mark.sweep
def test_many_random_runs_are_safe():
    assert (COMMON | RARE) - play(range(160)) == set()
