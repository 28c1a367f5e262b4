import io
import random
from itertools import combinations
from unittest.mock import Mock

import pygame
import pytest
from pygame import FRect

from trainer.books.picture_words import SIGNS
from trainer.books.pictures import Picture
from trainer.books.reference import load_reference
from trainer.content.language import speaking
from trainer.window.canvas import Canvas
from trainer.window.screens.reference import ReferenceScreen
from trainer.window.views import sights, signs
from trainer.window.views.pictures import as_png, paint_picture

ENTRIES = {entry.id: entry for group in load_reference() for entry in group.entries}


class Reader:
    def __init__(self, size=(640, 360)):
        self.go, self.speaker, self.surface = Mock(), Mock(), pygame.Surface(size)
        self.go.speaker = self.speaker
        self.screen = ReferenceScreen(self.go)
        self.look()

    def look(self):
        canvas = Canvas(self.surface)
        self.screen.draw(canvas)
        return canvas

    def tap(self, *names):
        for name in names:
            self.screen.handle(pygame.Event(pygame.KEYDOWN, scancode=getattr(pygame, f"KSCAN_{name}"), mod=0))
            canvas = self.look()
        return canvas


def pixels(picture, time):
    surface = pygame.Surface((120, 90))
    paint_picture(Canvas(surface, 1), FRect(0, 0, 120, 90), picture, time)
    return surface.get_buffer().raw


@pytest.mark.parametrize(
    ("size", "code"),
    [
        ((1280, 720), "uk"),
        pytest.param((1280, 720), "en", marks=pytest.mark.sweep),
        *(
            pytest.param(size, code, marks=pytest.mark.sweep)
            for size in ((1366, 768), (1920, 1080), (3840, 2160))
            for code in ("uk", "en")
        ),
    ],
)
def test_the_keyboard_reaches_every_entry_and_all_its_words_fit(size, code):
    with speaking(code):
        reader, seen = Reader(size), []
        for group in reader.screen.groups:
            for _entry in group.entries:
                seen.append(reader.screen.entry.id)
                words = reader.screen._words
                assert words.height <= words.window.h, seen[-1]
                assert reader.tap("RIGHT").overflows == []
            reader.tap("PAGEDOWN")
    assert seen == list(ENTRIES)


def test_a_horn_code_is_played_and_stops_on_leaving():
    reader = Reader()
    reader.tap("LEFT", *["DOWN"] * 10, "RIGHT", "END", "RETURN")
    assert reader.screen.entry.id == "horn-vigilance"
    reader.speaker.horn.assert_called_with(".-")
    reader.tap("ESCAPE")
    reader.speaker.horn.assert_called_with("")
    reader.go.home.assert_called_once()


@pytest.mark.parametrize("events", [40, pytest.param(10_000, marks=pytest.mark.sweep)])
def test_random_keys_and_clicks_leave_the_focus_on_a_control(events):
    reader, chance = Reader((320, 180)), random.Random(1)
    for _ in range(events):
        place = (chance.randrange(320), chance.randrange(180))
        reader.screen.handle(pygame.Event(pygame.MOUSEBUTTONDOWN, pos=place, button=1))
        reader.screen.handle(pygame.Event(pygame.MOUSEWHEEL, y=chance.randint(-3, 3)))
        reader.tap(
            chance.choice(["UP", "DOWN", "LEFT", "RIGHT", "TAB", "END", "PAGEUP", "PAGEDOWN", "RETURN"])
        )
        assert reader.screen.ui.focus in [each.id for each in reader.screen.ui.controls]


def test_pictures_that_differ_look_different_on_paper():
    pictures = {entry.picture for entry in ENTRIES.values()}
    printed = {as_png(each, (90, 60)) for each in pictures}
    assert len(printed) == len(pictures)
    page = pygame.image.load(io.BytesIO(printed.pop()))
    assert page.get_size() == (90, 60) and page.get_at((0, 0))[:3] == (255, 255, 255)


def test_what_moves_is_animated_and_what_does_not_is_still():
    def moves(name):
        return pixels(ENTRIES[name].picture, 0) != pixels(ENTRIES[name].picture, 0.9)

    assert all(map(moves, ("call-on", "als-alternating", "hand-stop-circle", "works-beacon")))
    assert not any(map(moves, ("red", "als-och", "hand-people", "horn-stop")))


def test_paper_tells_a_flashing_light_from_a_steady_one():
    steady = {"name": "1", "lights": ["yellow"]}
    pages = {as_png(Picture(signal=each), (120, 90)) for each in (steady, steady | {"flashing": ["yellow"]})}
    assert len(pages) == 2


@pytest.mark.parametrize("height", [10, 300])
def test_every_sign_has_a_face_of_its_own_at_any_size(height):
    faces = set()
    for name in SIGNS:
        surface = pygame.Surface((2 * height, height))
        signs.sign(Canvas(surface, 1), (height, height / 2), name, "4", height)
        faces.add(surface.get_buffer().raw)
    assert len(faces) == len(SIGNS) and set(SIGNS) <= set(signs.FACES)


@pytest.mark.parametrize("platform", [0, -1, 1])
def test_signs_at_one_spot_cover_neither_a_signal_nor_one_another(platform):
    unit, foot = 40, (160, 170)

    def covered(sight):
        surface = pygame.Surface((320, 200), pygame.SRCALPHA)
        sights.paint(sights.Spot(Canvas(surface, 1), foot, unit, 1, 0, platform), sight | {"distance": 9})
        return pygame.mask.from_surface(surface)

    names = ("circuit", "setting_back", "als_ends", "speed_limit", "horn", "brake", "telephone", "steps")
    masks = {
        name: covered({"kind": "sign", "name": name, "value": "117"}) for name in (*names, "station_limit")
    }
    for (one, first), (other, second) in combinations(masks.items(), 2):
        assert first.count() and not first.overlap(second, (0, 0)), (one, other)
    aspect = {"type": "semi_automatic", "lights": [], "flashing": [], "repeater": [], "indicator": "1"}
    signal = covered({"kind": "signal", "name": "ВЗ-73", "train_stop": None, **aspect})
    signal.erase(pygame.Mask((8, 52), fill=True), (foot[0] + 62, foot[1] - 52))  # signs are fixed to its mast
    assert [name for name, mask in masks.items() if mask.overlap(signal, (0, 0))] == []
