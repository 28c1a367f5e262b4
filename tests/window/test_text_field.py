import pygame
import pytest
from pygame import FRect

from tests.window.keyboard import User
from trainer.window.text_field import TextField, TypingScreen


class Form(TypingScreen):
    def __init__(self, go):
        super().__init__(go)
        self.fields = [TextField("name", limit=12), TextField("pin", secret=True, enter=go.home)]

    def paint(self, canvas):
        for index, field in enumerate(self.fields):
            field.paint(self.ui, FRect(20, 20 + 50 * index, 300, 40))
        self.ui.button("Back", FRect(20, 140, 100, 40), self.go.home)


@pytest.fixture
def typing(monkeypatch):
    """Each change of the system's text input."""
    changes = [False]
    monkeypatch.setattr(pygame.key, "start_text_input", lambda: changes.append(True))
    monkeypatch.setattr(pygame.key, "stop_text_input", lambda: changes.append(False))
    return changes


@pytest.fixture
def user(typing):
    user = User()
    user.app.screen = Form(user.app)
    user.look()
    return user


def write(user, text):
    user.post(pygame.TEXTINPUT, text=text)
    user.wait(0)


def test_text_is_edited_at_the_caret_up_to_the_limit(user):
    name = user.app.screen.fields[0]
    write(user, "поїзд")
    user.tap("SPACE", "LEFT", "LEFT", "BACKSPACE", "HOME", "BACKSPACE", "DELETE")
    write(user, "ґ")
    user.tap("END", "RIGHT", "DELETE")
    write(user, "\0\tєєєєєєєєєє")
    assert name.text == "ґозд єєєєєєє"


def test_a_held_key_repeats_until_it_is_let_go(user):
    write(user, "абвгдежзик")
    user.key(pygame.KEYDOWN, "BACKSPACE")
    user.wait(0.75)
    user.key(pygame.KEYUP, "BACKSPACE")
    user.wait(2)
    assert user.app.screen.fields[0].text == "абвгдеж"


def test_pasted_lines_become_one(user, monkeypatch):
    monkeypatch.setattr(pygame.scrap, "get_text", lambda: "один\nдва\n")
    user.post(pygame.KEYDOWN, scancode=pygame.KSCAN_V, mod=pygame.KMOD_LCTRL)
    user.wait(0)
    assert user.app.screen.fields[0].text == "один два"


def test_a_secret_is_never_drawn(user):
    user.tap("RETURN")
    write(user, "4071")
    assert user.app.screen.fields[1].text == "4071"
    assert "••••" in user.reads()
    assert "4071" not in user.reads()


def test_text_input_follows_the_focus(user, typing):
    states = [typing[-1]]
    for _ in range(3):
        user.tap("TAB")
        states.append(typing[-1])
    assert states == [True, True, False, True]


@pytest.mark.parametrize("keys", [["ESCAPE"], ["TAB", "RETURN"], []])
def test_text_input_is_off_on_the_next_screen(user, typing, keys):
    user.tap(*keys) if keys else user.click("Back")
    assert (user.screen, typing[-1]) == ("HomeScreen", False)
