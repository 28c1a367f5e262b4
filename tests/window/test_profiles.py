import pytest

from tests.lessons import write_lesson
from tests.window.keyboard import User
from trainer.records import settings


@pytest.fixture
def user():
    return User()


def choose(user, profile):
    user.press("Settings")
    user.press(f"Whose rules: {settings.profile()}")
    shown = user.reads()
    user.press(profile)
    return shown


def test_another_profile_appears_only_when_chosen(user, home):
    (home / "lessons" / "driver").mkdir(parents=True)
    write_lesson(home / "lessons" / "driver", profile="ru-metro")
    user.app.home()
    assert {each.profile for each in user.app.screen.syllabus.lessons} == {"ua-metro"}
    assert "ru-metro" not in user.reads()

    shown = choose(user, "ru-metro")

    assert shown.count("We have not checked whether this edition is in force.") == 3
    assert {each.profile for each in user.app.screen.syllabus.lessons} == {"ru-metro"}
    for place in ("reference", "revision", "library"):
        user.app.open(place)
        shown = user.reads()
        assert "ua-metro" not in shown and "ІРП" not in shown and "ІСИ" not in shown
        assert "ru-metro" in shown or place == "library"


def test_a_chosen_profile_that_is_gone_gives_way_to_the_default(user):
    settings.remember("profile", "gone")
    user.app.open("reference")
    assert "Signals and signs · ua-metro" in user.reads()
