from functools import cache

import pytest

from trainer.scenario import lessons
from trainer.window import app

_lesson_at = cache(lessons.load_lesson)


@pytest.fixture(autouse=True)
def _no_model_run_beside_each_debrief(monkeypatch):
    monkeypatch.setattr(app, "beside_model", lambda debrief, _lesson: debrief)


@pytest.fixture(autouse=True)
def _read_each_file_once(monkeypatch):
    monkeypatch.setattr(lessons, "load_lesson", _lesson_at)
