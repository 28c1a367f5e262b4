import random

import pygame
import pytest

from tests.window.keyboard import User
from trainer.content.language import set_language
from trainer.scenario import model_run


@pytest.mark.parametrize(
    ("size", "code"),
    [
        ((1280, 720), "uk"),
        ((1024, 768), "en"),
        *(
            pytest.param(size, code, marks=pytest.mark.sweep)
            for size in ((1366, 768), (1920, 1080))
            for code in ("uk", "en")
        ),
    ],
)
def test_no_text_is_cut_short_and_no_control_is_off_the_screen(size, code):
    set_language(code)
    user, seen = User(size), set()

    def look():
        seen.add(user.screen)
        canvas = user.look()
        assert canvas.overflows == []
        shown = [each.clickable for each in user.app.screen.ui.controls if each.clickable.w]
        assert all(canvas.area.inflate(2, 2).contains(rect) for rect in shown)

    look()
    user.open_lesson("och-in-tunnel")
    look()
    user.tap("RETURN", "F2")
    model_run.drive(user.app.screen.attempt, until=60)
    for key in (
        "R",
        *["RIGHT"] * 5,
        "ESCAPE",
        "ESCAPE",
        "DOWN",
        "RETURN",
        "ESCAPE",
        "END",
        "DOWN",
        "RETURN",
    ):
        user.tap(key)
        look()
    assert seen == {"HomeScreen", "BriefingScreen", "CabScreen", "DebriefScreen", "HistoryScreen"}


@pytest.mark.parametrize(
    ("seed", "events"), [(0, 50), *(pytest.param(n, 600, marks=pytest.mark.sweep) for n in range(1, 20))]
)
def test_random_keys_and_clicks_raise_nothing(seed, events):
    chance, user, seen = random.Random(seed), User(), set()
    keys = [name.removeprefix("KSCAN_") for name in dir(pygame) if name.startswith("KSCAN_")]
    keys += ["RETURN", "R", "RIGHT", "DOWN", "W", "TAB"] * 12
    user.tap("RETURN", "RETURN")
    for _ in range(events):
        user.app.running = True
        user.key(chance.choice((pygame.KEYDOWN, pygame.KEYDOWN, pygame.KEYUP)), chance.choice(keys))
        if chance.random() < 0.3:
            kind = chance.choice((pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP))
            user.post(kind, pos=(chance.randrange(480), chance.randrange(270)), button=1)
        user.app.frame(user.surface, 0.25)
        seen.add(user.screen)
    assert "CabScreen" in seen


def test_the_last_of_twenty_lessons_is_reached_and_found_again(home):
    folder = home / "lessons" / "driver"
    folder.mkdir(parents=True)
    for number in range(20):
        text = "title: T\nmap: kharkiv-1\nseat: driver\nstart: {station: Левада, track: 1}\n"
        text += "goal: {arrive: Спортивна}"
        (folder / f"z{number:02}.yaml").write_text(text, encoding="utf-8")
    user = User()
    user.tap("END")
    user.wait(0)
    user.click(("lesson", "z19"))
    assert user.screen == "BriefingScreen"
    user.tap("ESCAPE")
    user.look()
    [card] = [each for each in user.app.screen.ui.controls if each.id == user.app.screen.ui.focus]
    assert card.id == ("lesson", "z19")
    assert card.clickable.h == pytest.approx(card.rect.h, abs=3)
