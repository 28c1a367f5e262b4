from collections import Counter
from random import Random

from tests.lessons import write_lesson
from trainer.books.profile import load_profile
from trainer.records import attempts, progress
from trainer.scenario import incidents, model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson


def draws(needs):
    lesson = load_lesson("shift")
    train = Attempt(lesson, 0).train
    return lesson, [list(incidents.draw(lesson, train, Random(seed), needs)) for seed in range(400)]


def test_a_shift_may_have_no_incident_or_two_together():
    _lesson, shifts = draws({})
    at_once = [max(Counter(event.when.travelled for event in shift).values(), default=0) for shift in shifts]
    assert set(at_once) == {0, 1, 2}


def test_an_incident_comes_more_often_to_one_who_needs_it():
    def times(needs):
        lesson, shifts = draws(needs)
        epk = next(each.do for each in lesson.spec.incidents.pool if "irp:III.1.13" in each.teaches)
        return sum(event.do is epk for shift in shifts for event in shift)

    assert times({"irp:III.1.13": progress.BROKEN}) > 3 * times({})


def test_needs_follow_the_last_meeting_with_a_clause():
    lesson, profile = load_lesson("och-in-tunnel"), load_profile()
    assert progress.needs(profile)["irp:II.15"] == progress.NEVER_MET
    attempts.save(model_run.play(lesson, 0, "early-speed-up"))
    assert progress.needs(profile)["irp:II.15"] == progress.BROKEN
    attempts.save(model_run.play(lesson, 0))
    needs = progress.needs(profile)
    assert (needs["irp:II.15"], needs["irp:III.7.3"]) == (1, progress.NEVER_MET)


def test_the_model_beside_a_debrief_meets_the_same_incidents(tmp_path):
    pool = [
        {"teaches": ["irp:III.1.8"], "do": {"fault": "no_code", "ahead": 100}},
        {"teaches": ["isi:V.7"], "do": {"gang": "attention", "ahead": 400}},
    ]
    lesson = load_lesson(write_lesson(tmp_path, incidents={"chance": 1, "pool": pool}))
    traces = []
    for clause in ("irp:III.1.8", "isi:V.7"):
        attempt = Attempt(lesson, 0, needs={clause: 1e6})
        model_run.drive(attempt)
        debrief = model_run.beside_model(attempt.finish(), lesson)
        assert debrief.model_trace == debrief.trace
        traces.append(debrief.trace)
    assert traces[0] != traces[1]
