import subprocess
import sys
from pathlib import Path

import pygame
import pytest

from tests.depot import PIN, answer_all
from tests.window.keyboard import User
from trainer.records import attempts, exams, people, results
from trainer.window.classroom import background


@pytest.fixture
def courier(monkeypatch):
    """Its rounds are made at once, and not in a thread that would outlive the test."""
    monkeypatch.setattr(background.Courier, "nudge", background.Courier.round)
    monkeypatch.setattr(background.courier, "last", None)
    monkeypatch.setattr(background.courier, "_trouble", None)


def fill_in(user, *texts):
    for field, text in zip(user.app.screen.fields, texts, strict=True):
        field.text = ""
        user.click(field.id)
        user.post(pygame.TEXTINPUT, text=text)
        user.wait(0)
    user.tap("RETURN")
    answered(user)


def answered(user):
    if call := getattr(user.app.screen, "_call", None):
        call[0].exception(10)
    user.wait(0)


def test_a_pc_is_paired_and_used_through_the_window(office, depot, courier, tmp_path, monkeypatch):
    exam, code = depot.begin(plan="with-drive", place=exams.OFFICE), office.code()
    answer_all(exam)
    exam.hand_in()
    monkeypatch.setenv("METRO_TRAINER_HOME", str(tmp_path / "pc"))
    user = User()
    user.click("Settings")
    user.click("Classroom")
    fill_in(user, office.address, "ПК 1", code)
    assert user.screen == "Paired"
    people.set_practising("7")
    office.stop()
    user.take_over("och-in-tunnel", 3)
    user.app.screen.close()
    user.app.home()
    assert "does not answer. Attempts waiting to be sent: 1." in user.reads()
    office.start()
    user.click("Knowledge exam")
    fill_in(user, "007", PIN)
    user.click("To the lesson")
    answered(user)
    user.click("Start")
    user.wait(1)
    user.tap("ESCAPE", "RETURN")
    assert "The office grades your runs" in user.reads()
    with office.here():
        assert [each.passed for each in results.history("007")] == [False]
        assert {(each.person, each.mode) for each in attempts.history()} == {
            ("7", "practice"),
            ("007", "exam"),
        }


def test_the_first_screen_of_a_paired_pc_loads_nothing_of_the_network(office):
    script = """
import sys
from tests.window.keyboard import User
assert "Calling the office" in User().reads()
heavy = {"flask", "cheroot", "cryptography", "http.client", "trainer.classroom.link"} & set(sys.modules)
assert not heavy, heavy
"""
    with office.pc():
        subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[2], check=True)
