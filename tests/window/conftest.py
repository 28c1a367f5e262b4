from functools import cache
from unittest.mock import Mock

import pytest

from trainer.scenario import lessons

_lesson_at = cache(lessons.load_lesson)


@pytest.fixture(autouse=True)
def _read_each_file_once(monkeypatch):
    monkeypatch.setattr(lessons, "load_lesson", _lesson_at)


@pytest.fixture(autouse=True)
def office(monkeypatch):
    """In place of the office's own process, which would open a browser."""
    start = Mock(return_value=Mock(poll=lambda: None))
    monkeypatch.setattr("trainer.window.screens.office.Popen", start)
    return start


@pytest.fixture(autouse=True)
def _no_network(monkeypatch):
    """Random keys may type any address, so no page gets to call one."""
    monkeypatch.setattr("trainer.window.classroom.calling.CallingPage.call", Mock())
    monkeypatch.setattr("trainer.window.classroom.background.Courier.nudge", Mock())
    monkeypatch.setattr("trainer.window.classroom.exam_pages.begin", Mock())
    monkeypatch.setattr("socket.gethostname", lambda: "ПК 1")
