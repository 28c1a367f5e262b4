import os

import pytest

from trainer.content.language import set_language

pytest_plugins = ["tests.depot"]

os.environ["SDL_VIDEODRIVER"] = "dummy"
os.environ["SDL_AUDIODRIVER"] = "dummy"


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test speaks English, and has an empty data folder with a Cyrillic name."""
    folder = tmp_path / "Мої дані"
    monkeypatch.setenv("METRO_TRAINER_HOME", str(folder))
    monkeypatch.setenv("LANGUAGE", "en")
    set_language(None)
    return folder
