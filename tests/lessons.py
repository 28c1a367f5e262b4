"""Small lessons for tests, and ways to play them."""

import pytest
import yaml

import trainer

SCENE = {
    "title": "A test",
    "map": "kharkiv-1",
    "seat": "driver",
    "start": {"station": "Левада", "track": 1},
    "goal": {"arrive": "Спортивна"},
}


def write_lesson(folder, **keys):
    path = folder / "lesson.yaml"
    path.write_text(yaml.safe_dump(SCENE | keys, allow_unicode=True), encoding="utf-8")
    return path


def start(folder, seed=0, **keys):
    return trainer.start(write_lesson(folder, **keys), seed)


def follow_model(run, until=lambda view: False, every=0.1):
    """Returns the timed actions."""
    done = []
    while not run.over and not until(view := run.view()):
        for name, arguments in run.suggest():
            run.act(name, **arguments)
            done.append((view["time"], name, arguments))
        run.advance(every)
    return done


def rules_broken(result):
    return [finding["rule"] for finding in result["findings"]]


def sampled(rows, every, first=0):
    """One row in `every` runs by default, and the rest in the sweep."""
    return [
        pytest.param(*row, marks=() if number % every == first else pytest.mark.sweep)
        for number, row in enumerate(rows)
    ]
