"""A way to every screen of exams and revision, with the shipped plan and bank."""

from unittest.mock import patch

import pygame

from tests.depot import BY, PASSWORD, PIN, answer_all, ticket_of
from trainer.content.language import _
from trainer.exams.plans import load_plan
from trainer.records import credentials, instructors, people, sittings
from trainer.records.exams import WINDOW, Exam

NUMBER = "0412"


def typing(user, *texts):
    for text in texts:
        user.post(pygame.TEXTINPUT, text=text)
        user.tap("RETURN")


def entrance(user):
    if not instructors.everyone():
        with patch.object(credentials, "COST", (2, 1, 1)):
            instructors.add(BY, PASSWORD)
            people.add(NUMBER, "Працівник із довгим прізвищем, ім’ям та по батькові", "driver", BY, PIN)
    user.app.open("exams")
    user.look()


def opened(user):
    entrance(user)
    return Exam(
        sittings.open_sitting(load_plan("driver"), [NUMBER], ["Голова", "Член комісії"], BY).id, NUMBER
    )


def lobby(user):
    opened(user)
    typing(user, NUMBER, PIN)


def answering(user):
    opened(user).begin(WINDOW)
    typing(user, NUMBER, PIN)


def practical(user):
    (exam := opened(user)).begin(WINDOW)
    answer_all(exam, miss=[each.id for each in ticket_of(exam)[:1]])
    exam.hand_in()
    typing(user, NUMBER, PIN)
    return exam


def briefing(user):
    practical(user)
    user.tap("RETURN")


def result(user):
    practical(user).give_up()
    user.app.screen._onward()
    user.look()


def review(user):
    result(user)
    user.tap("RETURN")


def desk(*buttons):
    def open_(user):
        opened(user)
        user.press(_("Instructor"))
        typing(user, BY, PASSWORD)
        for each in buttons:
            user.press(_(each) if isinstance(each, str) else each)

    return open_


def revising(user):
    user.app.open("revision")
    user.look()
    user.tap("RETURN")


STOPS = {
    "entrance": entrance,
    "lobby": lobby,
    "answering": answering,
    "practical": practical,
    "exam briefing": briefing,
    "result": result,
    "review": review,
    "desk": desk(),
    "staff": desk("Staff"),
    "person": desk("Staff", ("person", NUMBER)),
    "new sitting": desk("Open a sitting"),
    "sitting": desk(("sitting", 1)),
    "revising": revising,
}
