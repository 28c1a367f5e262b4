from concurrent.futures import ThreadPoolExecutor
from datetime import date

import pytest

from tests.depot import BY, PLAN, QUESTIONS, answer_all, ticket_of
from trainer.exams.refusal import RefusedError
from trainer.records import attempts, chain, due, exams, people, results, revision, sittings
from trainer.records.clock import HEARTBEAT
from trainer.records.exams import OFFICE, WINDOW, Exam
from trainer.records.people import Person
from trainer.scenario import model_run
from trainer.scenario.lessons import load_lesson


def notes(exam):
    return [(each.kind, each.seconds) for each in results.outcome(exam.hand_in().result).notes]


@pytest.mark.parametrize(
    ("miss", "passed"), [((), True), (["form"], True), (["form", "order"], False), (["one"], False)]
)
def test_the_verdict_needs_the_pass_mark_and_every_decisive_question(depot, miss, passed):
    outcome = results.outcome(depot.sit(miss=miss))
    assert (outcome.passed, outcome.right, outcome.needed) == (passed, 6 - len(miss), 5)


def test_the_trainees_side_has_no_key_and_no_clause(depot):
    paper = depot.begin().paper()
    assert len(paper.prompts) == 6
    assert [
        word for word in ("Пояснення", "III.1.8", "214", "Левада", "key") if word in repr(paper.prompts)
    ] == []


def test_a_result_keeps_the_questions_as_they_were_asked(depot):
    exam = depot.begin()
    asked = ticket_of(exam)
    depot.write("questions/own.yaml", QUESTIONS.replace("answer: 20", "answer: 35"))
    depot.write("exams/small.yaml", "broken")
    answer_all(exam)
    outcome = results.outcome(exam.hand_in().result)
    assert ([each.asked for each in outcome.questions], outcome.right) == (asked, 6)


@pytest.mark.parametrize("boot", ["a", ""])
def test_closing_the_window_and_turning_the_clock_back_gain_nothing(depot, boot):
    depot.computer.boot = boot
    exam = depot.begin()
    before = exam.paper()
    exam.flag(2, True)
    depot.computer.wait(200)
    depot.computer.wall -= 3600
    after = exam.begin(WINDOW)
    assert (after.prompts, after.seconds_left, after.flagged[2]) == (before.prompts, 400, True)
    assert notes(exam) == [("resumed", 200)]


@pytest.mark.parametrize("boot", ["a", ""])
@pytest.mark.parametrize("on_for", [60, 9000])
def test_a_power_cut_costs_one_heartbeat_and_is_noted(depot, boot, on_for):
    depot.computer.boot = boot
    exam = depot.begin()
    depot.computer.wait(100)
    exams.keep_time(WINDOW)
    depot.computer.restart(7200, on_for)
    assert exam.begin(WINDOW).seconds_left == 500 - HEARTBEAT
    assert notes(exam) == [("outage", 7200 + on_for - HEARTBEAT)]


def test_leaving_and_then_switching_off_is_charged_in_full(depot):
    exam = depot.begin()
    exam.leave()
    depot.computer.restart(240, 60)
    assert exam.begin(WINDOW).seconds_left == 300


def test_a_server_that_was_down_charges_nobody_for_it(depot):
    served, local = depot.begin("007", place=OFFICE), depot.begin("7")
    depot.computer.wait(300)
    exams.after_outage(OFFICE)
    assert (served.paper().seconds_left, local.paper().seconds_left) == (600 - HEARTBEAT, 300)


def test_no_answer_is_taken_late_unless_an_instructor_gives_time(depot):
    exam = depot.begin()
    depot.computer.wait(9000)
    with pytest.raises(RefusedError, match="Time is up"):
        answer_all(exam)
    with pytest.raises(RefusedError, match="Only an instructor"):
        exam.give_time(5, "Збій", "007")
    exam.give_time(5, "Збій", BY)
    assert exam.answer(0, ()) == 300
    assert notes(exam) == [("time", 300)]


def test_nobody_gets_a_second_ticket(depot):
    exam = depot.begin()
    second = Exam(depot.open("007"), "007")
    with pytest.raises(RefusedError, match="Finish the exam"):
        second.begin(WINDOW)
    with pytest.raises(RefusedError, match="does not name"):
        Exam(exam.sitting, "7").begin(WINDOW)
    result = exam.hand_in().result
    assert (exam.begin(WINDOW).result, exam.hand_in().result) == (result, result)
    with pytest.raises(RefusedError, match="is over"):
        exam.answer(0, ())
    with pytest.raises(RefusedError, match=r"from 0[34]\.02\.2027"):
        second.begin(WINDOW)
    depot.computer.wait(days=3)
    assert second.begin(WINDOW).stage == "theory"


def test_many_threads_share_one_ticket_and_one_result(depot):
    exam = Exam(depot.open("007"), "007")
    with ThreadPoolExecutor(6) as pool:
        assert len({each.prompts for each in pool.map(exam.begin, [OFFICE] * 6)}) == 1
        list(pool.map(exam.answer, range(6), [each.key for each in ticket_of(exam)]))
        list(pool.map(Exam.hand_in, [exam] * 6))
    assert [each.right for each in results.history("007")] == [6]


def test_a_sitting_is_for_one_post_and_closing_it_marks_what_is_unfinished(depot):
    people.add("1", "Працівник 1", "station", BY)
    with pytest.raises(RefusedError, match="Station officer"):
        depot.open("007", "1")
    assert sittings.listed() == []
    sitting = depot.open("007", "7")
    Exam(sitting, "007").begin(WINDOW)
    answer_all(Exam(sitting, "007"))
    with pytest.raises(RefusedError, match="not finished: Працівник 007"):
        exams.close_sitting(sitting, BY)
    exams.close_sitting(sitting, BY, force=True)
    assert [(each.stage, each.result and each.result.passed) for each in sittings.roll(sitting)] == [
        ("finished", True),
        ("waiting", None),
    ]
    with pytest.raises(RefusedError, match="closed"):
        Exam(sitting, "7").begin(WINDOW)


def test_aids_are_closed_while_an_exam_runs_here(depot):
    served = depot.begin("7", place=OFFICE)
    assert (exams.running(), exams.running(None)) == ([], [served])
    with pytest.raises(RefusedError, match="closed"):
        revision.next_round("7")
    exam = depot.begin()
    depot.computer.restart(60)
    with pytest.raises(RefusedError, match="closed"):
        revision.next_round(None)
    exam.hand_in()
    assert revision.next_round(None)


@pytest.fixture
def at_the_cab(depot):
    exam = depot.begin(plan="with-drive")
    answer_all(exam)
    assert exam.hand_in().result is None
    return exam


def test_the_practical_part_is_the_drawn_lesson_and_joins_the_result(at_the_cab):
    attempt = at_the_cab.start_drive(0)
    model_run.drive(attempt)
    debrief = attempt.finish()
    with pytest.raises(RefusedError, match="not the lesson"):
        at_the_cab.end_drive(0, debrief.model_copy(update={"seed": debrief.seed + 1}))
    outcome = results.outcome(at_the_cab.end_drive(0, debrief).result)
    [entry] = attempts.history("007")
    assert (outcome.passed, outcome.practical[0].attempt, entry.mode) == (True, entry.id, "exam")
    assert (attempts.history("7"), chain.verify()) == ([], [])


def test_a_started_lesson_is_driven_again_only_by_an_instructors_leave(at_the_cab):
    for _go in range(2):
        at_the_cab.start_drive(0)
        with pytest.raises(RefusedError, match="cannot be driven again"):
            at_the_cab.start_drive(0)
        at_the_cab.replace_drive("Зникло живлення", BY)
    outcome = results.outcome(at_the_cab.give_up().result)
    assert (outcome.theory_passed, outcome.passed, len(outcome.notes)) == (True, False, 2)


def test_who_is_due(depot):
    def state(day=None):
        return due.due_of("007", today=day).state

    assert state() == "never"
    depot.sit(miss=["one"])
    assert [(each.person.number, each.state) for each in due.due_list()] == [
        ("007", "retake"),
        ("7", "never"),
    ]
    depot.computer.wait(days=10)
    passed = depot.sit()
    last = due.due_of("007").by
    days = (date(2027, 6, 1), last.replace(day=1), last, last.replace(day=last.day + 1))
    assert (last.year, last.month, *map(state, days)) == (2028, 2, "valid", "due", "due", "overdue")
    depot.write("exams/quiz.yaml", PLAN.replace("interval_months: 12,", ""))
    depot.sit(miss=["one"], plan="quiz")
    assert state() == "valid"
    results.annul(passed, "Підказка", BY)
    assert state() == "retake"
    people.save([Person("007", "Працівник 007", "dispatcher")], BY)
    assert state() == "never"


def test_revision_begins_with_what_was_broken_then_missed(depot):
    debrief = model_run.play(load_lesson("och-in-tunnel"), 0, "early-speed-up")
    depot.sit(miss=["form"])
    attempts.save(debrief, "007")
    items = revision.next_round("007", size=3)
    assert [(each.asked.id, each.cause) for each in items] == [
        ("number", "broken"),
        ("form", "missed"),
        ("one", "new"),
    ]
    assert {each.cause for each in revision.next_round("7")} == {"new"}
    again = [revision.record("007", each.asked, True) for each in items]
    assert again[0] < again[2]
    assert {each.cause for each in revision.next_round("007")} == {"new"}
    depot.computer.wait(days=30)
    assert [each.cause for each in revision.next_round("007")].count("due") == 3
