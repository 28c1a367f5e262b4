"""Processes that sit exams are killed at random moments. What they had confirmed must be there."""

import json
import os
import signal
import time
import traceback
from random import Random

import pytest

from tests.depot import BY, ticket_of
from trainer.records import chain, people, results
from trainer.records.exams import OFFICE, Exam
from trainer.records.people import Person

pytestmark = [
    pytest.mark.skipif(not hasattr(os, "fork"), reason="starting each process afresh would take minutes"),
    pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning"),
]


def sit(exam, tell):
    """Each question is answered and then flagged; `tell` is called once the records have confirmed a step."""
    paper = exam.begin(OFFICE)
    if paper.stage == "theory":
        ticket = ticket_of(exam)
        tell("ticket", [each.model_dump(mode="json") for each in ticket])
        for position, asked in enumerate(ticket):
            if not paper.answers[position]:
                exam.answer(position, asked.key)
                tell("answer", position)
            if not paper.flagged[position]:
                exam.flag(position, True)
    tell("result", exam.hand_in().result)


def start(exam):
    reading, writing = os.pipe()
    if process := os.fork():
        os.close(writing)
        return process, reading
    try:
        sit(exam, lambda *step: os.write(writing, json.dumps(step).encode() + b"\n"))
    except BaseException:
        os.write(writing, json.dumps(["error", traceback.format_exc()]).encode() + b"\n")
    finally:
        os._exit(0)


def check(exam, steps):
    assert [value for kind, value in steps if kind == "error"] == []
    paper = exam.paper()
    if paper.stage == "waiting":
        assert steps == []
        return
    if paper.result:
        questions = results.outcome(paper.result).questions
        ticket, answers = [each.asked for each in questions], [each.answer for each in questions]
    else:
        ticket, answers = ticket_of(exam), paper.answers
    for kind, value in steps:
        if kind == "ticket":
            assert value == [each.model_dump(mode="json") for each in ticket]
        else:
            assert answers[value] == ticket[value].key if kind == "answer" else value == paper.result


@pytest.mark.parametrize(
    ("count", "at_once"),
    [(4, 2), pytest.param(100, 1, marks=pytest.mark.sweep), pytest.param(30, 30, marks=pytest.mark.sweep)],
)
def test_a_kill_loses_no_confirmed_answer(depot, count, at_once):
    numbers, random, kills = [f"{each:04}" for each in range(count)], Random(count), 0
    people.save([Person(each, "Працівник", "driver") for each in numbers], BY)
    began = time.perf_counter()
    depot.sit("007")
    # Only to spread the kills over an exam's length on any machine.
    patience = (time.perf_counter() - began) * at_once / 2
    sitting = depot.open(*numbers)
    steps = {Exam(sitting, each): [] for each in numbers}
    while waiting := [exam for exam, told in steps.items() if "result" not in dict(told)][:at_once]:
        started = {exam: start(exam) for exam in waiting}
        time.sleep(random.uniform(0, patience))
        for process, _pipe in started.values():
            os.kill(process, signal.SIGKILL)
        for exam, (process, pipe) in started.items():
            kills += os.WIFSIGNALED(os.waitpid(process, 0)[1])
            with os.fdopen(pipe, "rb") as told:
                steps[exam] += [json.loads(line) for line in told if line.endswith(b"\n")]
        for exam in started:
            check(exam, steps[exam])
        patience *= 1.002
    print(f"{kills} kills in {count} exams")
    assert kills
    assert [each.right for each in results.of_sitting(sitting)] == [6] * count
    assert chain.verify() == []
