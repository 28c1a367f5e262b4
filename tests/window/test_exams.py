from random import Random

import pygame
import pytest

from tests.depot import BY, PASSWORD, PIN, answer_all, ticket_of
from tests.window.keyboard import User
from trainer.content.language import speaking
from trainer.exams.asked import ask
from trainer.exams.bank import load_bank
from trainer.records import exams, people, results, revision, sittings
from trainer.records.revision import Item
from trainer.scenario import model_run
from trainer.window import exams as screens
from trainer.window.canvas import Canvas
from trainer.window.exams.revising import Round


class Candidate(User):
    def __init__(self):
        super().__init__()
        self.app.show(screens.entrance(self.app))
        self.look()

    def type(self, *texts):
        for text in texts:
            self.post(pygame.TEXTINPUT, text=text)
            self.tap("RETURN")

    def reach(self, control):
        for _press in self.app.screen.ui.controls:
            if self.app.screen.ui.focus != control:
                self.tap("TAB")
        assert self.app.screen.ui.focus == control

    def press(self, control):
        self.reach(control)
        self.tap("RETURN")


def by_keys(user, asked):
    for each in asked.key:
        user.type(each) if isinstance(each, str) else user.tap(str(each + 1))


def by_mouse(user, asked):
    for place, each in enumerate(asked.key):
        if isinstance(each, str):
            user.click(("blank", place))
            user.post(pygame.TEXTINPUT, text=each)
        else:
            user.click(("fill", place, each) if asked.prompt.blanks else ("option", each))


@pytest.mark.parametrize("answer", [by_keys, by_mouse])
def test_every_kind_of_question_can_be_answered(depot, answer):
    exam, user = exams.Exam(depot.open("007"), "007"), Candidate()
    user.type("007", PIN)
    user.tap("RETURN")
    user.press("Begin")
    for asked in ticket_of(exam):
        assert "Пояснення" not in user.reads()
        answer(user, asked)
        user.tap("F8") if answer is by_keys else user.click("Next (F8)")
    user.press("Hand in")
    assert "Passed: 6 of 6 right" in user.reads()
    user.tap("RETURN")
    assert "Пояснення" in user.reads()


def test_a_closed_window_resumes_and_time_running_out_hands_in(depot):
    exam, user = depot.begin(), Candidate()
    answer_all(exam, miss=["number"])
    user.type("007", PIN)
    user.type("двадцять")
    assert "not saved" in user.reads()
    user.tap("F4")
    user.post(pygame.QUIT)
    user.wait(0)
    depot.computer.wait(540)
    user = Candidate()
    user.type("007", PIN)
    assert all(each in user.reads() for each in ("1:00", "Answered: 5 of 6", "⚑", "Скільки?"))
    depot.computer.wait(60)
    user.wait(0)
    assert "5 of 6 right" in user.reads()


def test_whoever_comes_back_too_late_can_still_be_given_time(depot):
    exam, user = depot.begin(), Candidate()
    depot.computer.wait(700)
    user.type("007", PIN)
    depot.computer.wait(10)
    assert "call the instructor" in user.reads()
    exam.give_time(5, "Збій", BY)
    depot.computer.wait(5)
    assert "Question 1 of 6" in user.reads()


@pytest.mark.parametrize("driven", [True, False])
def test_the_practical_part_ends_in_a_result_even_if_the_window_is_closed(depot, driven):
    exam, user = depot.begin(plan="with-drive"), Candidate()
    answer_all(exam)
    exam.hand_in()
    user.type("007", PIN)
    user.tap("RETURN", "RETURN")
    if driven:
        model_run.drive(user.app.screen.attempt)
        user.wait(4)
        assert "100 points" in user.reads()
    user.app.quit()
    assert [each.passed for each in results.history("007")] == [driven]


def test_an_instructor_opens_a_sitting_without_a_terminal(bare_depot):
    user = Candidate()
    user.press("Instructor")
    user.type(BY, PASSWORD, PASSWORD)
    user.press("Staff")
    user.tap("RETURN")
    user.type("0412", "Працівник 1")
    user.reach("pin")
    user.type(PIN)
    user.tap("ESCAPE")
    user.press("Open a sitting")
    for control in (("Exam", "small"), ("person", "0412"), "Open the sitting"):
        user.press(control)
    [sitting] = sittings.open_to(people.sign_in("0412", PIN).number)
    assert (sitting.plan.id, sitting.commission, user.screen) == ("small", (BY,), "SittingPage")
    user.app.screen.update(200)
    assert user.screen == "Entrance"


def test_revision_explains_each_answer_and_schedules_it(depot):
    user = Candidate()
    user.app.show(screens.revision(user.app))
    user.look()
    user.tap("RETURN")
    user.press("Check")
    assert all(each in user.reads() for each in ("Not correct", "Пояснення один"))
    assert revision.next_due(None) is not None


@pytest.mark.parametrize("language", ["uk", "en"])
@pytest.mark.parametrize("count", [2, pytest.param(2000, marks=pytest.mark.sweep)])
def test_the_longest_questions_are_never_cut_and_the_keys_bring_each_option_into_sight(language, count):
    asked = [ask(each, Random(0)) for each in load_bank("ua-metro").in_use()]
    asked.sort(key=lambda each: -len(each.prompt.model_dump_json()))
    user = User((640, 360))
    with speaking(language):
        for each in asked[:count]:
            user.app.show(Round(user.app, None, "", [Item(each, "new")]))
            assert user.look().overflows == []
            ui = user.app.screen.ui
            ui.move_focus([control for control in ui.controls if control.focusable][-3].id)
            user.look()
            user.app.screen.draw(Canvas(user.surface))
            [last] = [control for control in ui.controls if control.id == ui.focus]
            assert last.clickable.h > last.rect.h - 3, each.id
