import pygame
import pytest

from tests.sample_books import sample
from tests.window.keyboard import User
from trainer.content.language import set_language
from trainer.records.library_import import import_book
from trainer.window.screens.library import LibraryScreen


def opened(clause=None, size=(480, 270)):
    user = User(size)
    user.app.screen = LibraryScreen(user.app, clause)
    user.look()
    return user


def write(user, text):
    user.post(pygame.TEXTINPUT, text=text)
    user.wait(0)


def test_a_clause_is_found_and_read_to_its_end_by_keyboard(tmp_path):
    long = "Ліхтарника видно.\n" + "Рядок.\n" * 40 + "Кінцівка."
    import_book(sample(tmp_path, "ab", {"ab:5": "Ліхтарник.", "ab:4": long}))
    user = opened()
    write(user, "ліхтарники")
    user.tap("DOWN", "DOWN")
    assert (user.app.screen.chosen.clause, "Кінцівка" in user.reads()) == ("ab:4", False)
    user.tap("PAGEDOWN", "PAGEDOWN")
    assert "Кінцівка" in user.reads()
    user.click("ab:5")
    assert user.app.screen.chosen.clause == "ab:5"
    write(user, " ґґґ")
    user.tap("DOWN", "RETURN")
    assert "Nothing was found" in user.reads()
    user.tap("TAB", "RETURN")
    assert user.screen == "HomeScreen"


@pytest.mark.parametrize("code", ["uk", "en"])
def test_without_a_book_it_searches_our_statements_and_says_how_to_import(code):
    set_language(code)
    user = opened("irp:III.1.8", (1280, 720))
    assert user.app.screen.chosen.clause == "irp:III.1.8"
    assert user.reads().count("III, " + ("гл. 1, п. 8" if code == "uk" else "ch. 1, cl. 8")) == 2
    write(user, "педаль")
    assert "педал" in user.reads()
    assert "metro-trainer library import" in user.reads()
    assert user.look().overflows == []
