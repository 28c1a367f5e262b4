from functools import cache

import pytest

from trainer.scenario import lessons
from trainer.scenario.courses import all_courses
from trainer.window import course

_lesson_at, _courses = cache(lessons.load_lesson), cache(all_courses)
_files = cache(lessons.lesson_files)


@pytest.fixture(autouse=True)
def _read_each_file_once(home, monkeypatch):
    """The first screen reads every lesson each time that it opens."""
    listed = lessons.lesson_files
    monkeypatch.setattr(lessons, "load_lesson", _lesson_at)
    monkeypatch.setattr(
        lessons, "lesson_files", lambda: listed() if (home / "lessons").exists() else _files()
    )
    for module in (lessons, course):
        monkeypatch.setattr(module, "all_courses", lambda: (_courses()[0], []))
