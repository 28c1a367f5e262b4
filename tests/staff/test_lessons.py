"""Every shipped lesson, played by the model and by drivers who are not."""

import re
from pathlib import Path

import pytest

from tests.lessons import sampled
from tests.staff import drivers, officers
from trainer.books.profile import all_profiles
from trainer.scenario import index, model_run
from trainer.scenario.courses import all_courses
from trainer.scenario.debrief import DESKS
from trainer.scenario.lessons import all_lessons

LESSONS = {lesson.id: lesson for lesson in all_lessons()[0]}
DRIVEN = [name for name, lesson in LESSONS.items() if lesson.spec.seat not in DESKS]
AT_A_STATION = [name for name, lesson in LESSONS.items() if lesson.spec.seat == "station"]
INCIDENTS = ("och-in-tunnel", "failed-signal", "people-on-track", "work-gang", "assistance-train")
ASSISTANCE = ("failed-train", "assistance-wrong-direction", "silent-train")
LISTED = [(name, mistake) for name, entry in index.stored().items() for mistake in entry["mistakes"]]


def seeds(names, count):
    return [(name, seed) for seed in range(count) for name in names]


def outcome(debrief):
    return debrief.goal_reached, [finding.rule for finding in debrief.findings]


def model_runs():
    once = [pytest.param(name, 0) for name in LESSONS]
    more = {*seeds(LESSONS, 20), *seeds(INCIDENTS + ASSISTANCE, 50), *seeds(["shift"], 200)}
    return once + [pytest.param(*row, marks=pytest.mark.sweep) for row in sorted(more) if row[1]]


@pytest.mark.parametrize(("name", "seed"), model_runs())
def test_the_model_passes(name, seed):
    assert outcome(model_run.play(LESSONS[name], seed)) == (True, [])


@pytest.mark.parametrize(("name", "seed"), sampled(seeds(DRIVEN, 3), every=26))
def test_a_slow_but_correct_driver_passes(name, seed):
    assert outcome(drivers.slow_but_correct(LESSONS[name], seed)) == (True, [])


def test_a_helper_that_is_called_off_on_the_move_stops_short():
    assert outcome(drivers.slow_but_correct(LESSONS["works-breakdown"], 14)) == (True, [])


@pytest.mark.parametrize("driver", [drivers.idle, drivers.crawler, drivers.chatterer])
@pytest.mark.parametrize(("name", "seed"), sampled(seeds(DRIVEN, 1), every=24, first=3))
def test_no_cheap_trick_passes(driver, name, seed):
    assert not driver(LESSONS[name], seed).passed


@pytest.mark.parametrize(("name", "seed"), sampled(seeds(AT_A_STATION, 20), every=174, first=12))
def test_a_slow_but_correct_officer_passes(name, seed):
    assert outcome(officers.slow_but_correct(LESSONS[name], seed)) == (True, [])


@pytest.mark.parametrize("officer", [drivers.idle, officers.yes_man])
@pytest.mark.parametrize(("name", "seed"), sampled(seeds(AT_A_STATION, 6), every=160, first=15))
def test_an_officer_who_does_no_work_never_passes(officer, name, seed):
    assert not officer(LESSONS[name], seed).passed


@pytest.mark.parametrize(("name", "mistake"), sampled(LISTED, every=100))
def test_a_listed_mistake_gives_its_findings(name, mistake):
    listed = index.stored()[name]["mistakes"][mistake]
    assert index.first_findings(LESSONS[name], listed["seed"], mistake) == listed["finds"]


def test_the_index_is_that_of_these_lessons():
    """Rebuild it with `python -m tests.lesson_index`."""
    digests = {name: entry["digest"] for name, entry in index.stored().items()}
    assert digests == {name: index.digest(lesson) for name, lesson in LESSONS.items()}


def test_every_duty_in_a_lesson_has_a_mistake_that_breaks_it():
    entries = index.stored().values()
    found = {rule for entry in entries for mistake in entry["mistakes"].values() for rule in mistake["finds"]}
    # The only uncoded track in a lesson is the yard, where the shunting limit is lower and is broken first.
    assert {rule for entry in entries for rule in entry["rules"]} - found == {"uncoded-speed"}


def test_the_courses_hold_every_lesson_once_and_under_its_own_profile():
    courses, problems = all_courses()
    held = [(name, course.spec.profile) for course in courses for name in course.lessons]
    assert (sorted(held), problems) == (sorted((name, each.profile.id) for name, each in LESSONS.items()), [])


def test_no_rule_and_no_member_of_staff_names_a_lesson():
    source = Path(__file__).parents[2] / "trainer"
    code = "".join(
        path.read_text(encoding="utf-8")
        for part in ("rules", "staff")
        for path in (source / part).rglob("*.py")
    )
    # A rule may share its name with a lesson, and so may a plain word.
    ids = set(re.findall(r'"([a-z]+(?:-[a-z]+)+)"', code)) - {
        rule for profile in all_profiles()[0] for rule in profile.rules
    }
    assert "no-stop" in ids
    assert ids & set(LESSONS) == set()
