import random
from importlib import import_module
from pkgutil import walk_packages

import pygame
import pytest

import trainer.window
from tests.window.keyboard import User
from tests.window.proofreader import Proofreader
from tests.window.tour import STOPS
from trainer.content.language import set_language
from trainer.window.canvas import Canvas
from trainer.window.screen import Screen

SIZES = ((1280, 720), (1366, 768), (1920, 1080), (3840, 2160))
# As a window is dragged.
RESIZING = ((960, 540), (1024, 768), (1111, 977), (2560, 1080))
KEYS = [name.removeprefix("KSCAN_") for name in dir(pygame) if name.startswith("KSCAN_")]
KEYS += ["RETURN", "R", "RIGHT", "DOWN", "W", "TAB"] * 12


@pytest.mark.parametrize("stop", STOPS)
@pytest.mark.parametrize(
    ("code", "sizes"),
    [
        ("uk", SIZES[:1]),
        *(pytest.param(code, SIZES + RESIZING, marks=pytest.mark.sweep) for code in ("uk", "en")),
    ],
)
def test_nothing_is_clipped_overlapping_untranslated_or_drawn_as_a_box(stop, code, sizes):
    set_language(code)
    user = User()
    STOPS[stop](user)
    for size in sizes:
        user.surface = pygame.Surface(size)
        assert Proofreader(user).faults == [], size


@pytest.mark.parametrize(
    ("words", "at", "fault"),
    [
        ("Hello", (9, 99), "untranslated"),
        ("字", (9, 99), "no glyph"),
        ("край", (1270, 99), "clipped"),
        ("два", (9, 9), "overlap"),
    ],
)
def test_the_proofreader_finds_each_kind_of_fault(words, at, fault):
    class Faulty(Screen):
        def paint(self, canvas):
            canvas.text("один", (9, 9))
            canvas.text(words, at)

    set_language("uk")
    user = User((1280, 720))
    user.app.show(Faulty(user.app))
    assert [each.split(":")[0] for each in Proofreader(user).faults] == [fault]


@pytest.mark.sweep
def test_the_tour_leaves_out_no_screen(tmp_path, monkeypatch):
    def kinds(base):
        ours = [each for each in base.__subclasses__() if each.__module__.startswith("trainer.")]
        return {leaf for each in ours for leaf in kinds(each)} or {base.__name__}

    for module in walk_packages(trainer.window.__path__, "trainer.window."):
        import_module(module.name)
    seen = set()
    for name, stop in STOPS.items():
        monkeypatch.setenv("METRO_TRAINER_HOME", str(tmp_path / name))
        stop(user := User())
        seen.add(user.screen)
    assert seen == kinds(Screen)


def random_event(user, chance):
    width, height = user.surface.size
    at, kind = (chance.randrange(-5, width + 5), chance.randrange(-5, height + 5)), chance.random()
    if kind < 0.6:
        user.key(chance.choice((pygame.KEYDOWN, pygame.KEYDOWN, pygame.KEYUP)), chance.choice(KEYS))
    elif kind < 0.85:
        user.post(
            chance.choice((pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)),
            pos=at,
            button=chance.choice((1, 1, 3)),
        )
    elif kind < 0.92:
        user.post(pygame.MOUSEMOTION, pos=at)
    elif kind < 0.95:
        user.post(pygame.MOUSEWHEEL, x=0, y=chance.randint(-9, 9))
    elif kind < 0.995:
        user.post(pygame.TEXTINPUT, text=chance.choice("19аї'\"%{ ,"))
    else:
        user.post(pygame.WINDOWFOCUSLOST)


@pytest.mark.parametrize("stop", STOPS)
@pytest.mark.parametrize("events", [30, pytest.param(10_000, marks=pytest.mark.sweep, id="long")])
def test_random_keys_and_clicks_raise_nothing(stop, events):
    """Whatever screen an event leads to gets a few as well, which are not counted."""
    chance, user = random.Random(stop), User()
    STOPS[stop](user)
    screen, away = user.app.screen, 0
    while events:
        user.app.running = True
        away = 0 if user.app.screen is screen else away + 1
        if away > 2:
            user.app.show(screen)
            if hasattr(screen, "attempt") and screen.attempt.over:
                STOPS[stop](user)
                screen = user.app.screen
        events -= user.app.screen is screen
        random_event(user, chance)
        user.app.frame(user.surface, 0.05) if chance.random() < 0.3 else user.app.update(user.surface, 0.05)
    user.app.show(screen)
    user.look()
    assert user.app.screen.ui.controls


@pytest.mark.parametrize(
    ("stop", "frames"),
    [
        ("cab", 60),
        *(
            pytest.param(stop, 600, marks=pytest.mark.sweep)
            for stop in ("cab", "watch", "debrief", "leaving")
        ),
    ],
)
def test_a_frame_that_keeps_parts_of_the_last_is_the_same_as_one_drawn_afresh(stop, frames):
    chance, user, kept = random.Random(1), User((640, 360)), 0
    STOPS[stop](user)
    screen = user.app.screen
    for _ in range(frames):
        if chance.random() < 0.25:
            random_event(user, chance)
        intact = user.app.frame(user.surface, 0.07).intact
        if user.app.screen is not screen:
            user.app.show(screen)
            continue
        kept += intact
        fresh = pygame.Surface(user.surface.size)
        screen.draw(Canvas(fresh))
        assert fresh.get_buffer().raw == user.surface.get_buffer().raw
    assert kept > frames / 2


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
