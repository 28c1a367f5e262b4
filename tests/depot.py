"""A small depot for tests: one question of each kind, a plan, an instructor, and a clock that tests turn."""

from datetime import UTC, datetime

import pytest

from trainer.exams import bank, plans
from trainer.records import clock, credentials, instructors, people, sittings
from trainer.records.database import records
from trainer.records.exam_row import unfinished
from trainer.records.exams import WINDOW, Exam

BY, PASSWORD, PIN = "Інструктор 1", "довгий пароль", "4071"

QUESTIONS = """
questions:
  - {id: one, clause: "irp:III.1.8", posts: driver, difficulty: 1, critical: true, kind: one,
     text: "Один?", right: так, wrong: [ні, іноді, ніколи], explanation: Пояснення один.}
  - {id: several, clause: "irp:III.1.7", posts: driver, difficulty: 2, kind: several,
     text: "Кілька?", right: [перше, друге], wrong: [третє, четверте], explanation: Пояснення кілька.}
  - {id: number, clause: "irp:II.15", posts: driver, difficulty: 2, kind: number,
     text: "Скільки?", answer: 20, unit: км/год, explanation: Пояснення число.}
  - {id: order, clause: "irp:III.2.10", posts: driver, difficulty: 3, kind: order,
     text: "Порядок?", steps: [зупинитися, доповісти, рушити], explanation: Пояснення порядок.}
  - {id: matching, clause: "isi:III.3", posts: driver, difficulty: 1, kind: matching, text: "Пари?",
     pairs: [{left: нуль, right: стій}, {left: ОЧ, right: стій}, {left: сорок, right: їдь}], wrong: назад,
     explanation: Пояснення пари.}
  - {id: form, clause: "irp:VI.1.1", posts: driver, difficulty: 2, kind: form, form: ДУ-63М, text: "Бланк?",
     fields: [{label: Колія, right: перша, wrong: [друга]}, {label: Поїзд, right: "214"},
              {label: Станція, right: Левада}],
     explanation: Пояснення бланк.}
"""

PLAN = """
title: Малий іспит
post: driver
local: {minutes: 10, pass_mark: 80, must_be_right: 1, interval_months: 12, retake: {after_days: 3}}
topics:
  - {title: Усе, clauses: [irp, isi], count: 6}
"""
PRACTICAL = "practical: [{title: Поїздка, lessons: [och-in-tunnel]}]\n"


class Computer:
    def __init__(self):
        self.wall, self.uptime, self.boot = datetime(2027, 1, 31, 12, tzinfo=UTC).timestamp(), 1000.0, "a"

    def wait(self, seconds=0, days=0):
        self.wall += seconds + days * 86400
        self.uptime += seconds + days * 86400

    def restart(self, off_for, on_for=60):
        self.wall += off_for + on_for
        self.uptime, self.boot = on_for, self.boot and self.boot + "a"


class Depot:
    def __init__(self, home, computer):
        self.home, self.computer = home, computer
        self.write("questions/own.yaml", QUESTIONS)
        self.write("exams/small.yaml", PLAN)
        self.write("exams/with-drive.yaml", PLAN + PRACTICAL)

    def write(self, name, text):
        path = self.home / "lessons" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def staff(self, *numbers):
        instructors.add(BY, PASSWORD)
        for number in numbers:
            people.add(number, f"Працівник {number}", "driver", BY, PIN)

    def open(self, *numbers, plan="small"):
        return sittings.open_sitting(plans.load_plan(plan), numbers, ["Голова", "Член комісії"], BY).id

    def begin(self, number="007", plan="small", place=WINDOW):
        exam = Exam(self.open(number, plan=plan), number)
        exam.begin(place)
        return exam

    def sit(self, number="007", miss=(), plan="small"):
        exam = self.begin(number, plan)
        answer_all(exam, miss)
        return exam.hand_in().result


def ticket_of(exam):
    with records() as db:
        [row] = unfinished(db, "sitting = ? and person = ?", exam.sitting, exam.person)
        return [asked for asked, _answer, _flagged in row.questions(db)]


def answer_all(exam, miss=()):
    for position, asked in enumerate(ticket_of(exam)):
        if asked.id not in miss:
            exam.answer(position, asked.key)


@pytest.fixture
def bare_depot(home, tmp_path, monkeypatch):
    """No shipped questions, and nobody in the records."""
    computer = Computer()
    monkeypatch.setattr(bank, "shipped", tmp_path.joinpath("shipped").joinpath)
    monkeypatch.setattr(credentials, "COST", (2, 1, 1))
    monkeypatch.setattr(clock, "read", lambda: clock.Reading(computer.wall, computer.uptime, computer.boot))
    return Depot(home, computer)


@pytest.fixture
def depot(bare_depot):
    bare_depot.staff("007", "7")
    return bare_depot
