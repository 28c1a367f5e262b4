"""A depot's own figures and phrases."""

import pytest

from tests.lessons import write_lesson
from trainer.books import local
from trainer.books.profile import load_profile, profile_ids
from trainer.content.document import Document
from trainer.content.language import speaking
from trainer.content.problems import InputError
from trainer.records import library
from trainer.reports.page import as_html
from trainer.reports.plain import as_text
from trainer.scenario.debrief import Debrief
from trainer.scenario.lessons import load_lesson
from trainer.scenario.model_run import play
from trainer.scenario.playback import Playback


def keep(text):
    path = local.local_path("ua-metro")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def to_the_end(replay):
    while not replay.over:
        replay.step()
    return replay.finish()


def test_a_result_keeps_the_values_that_it_was_graded_under():
    keep('parameters: {major_cost: 10}\nphrases: {fact.indication: "код {value}"}')
    graded = play(load_lesson("och-in-tunnel"), 0, "early-speed-up")
    assert (graded.score, graded.passed) == (90, True) and "код ОЧ" in graded.model_dump_json()
    keep("parameters: {major_cost: 50}")
    stored = Debrief.model_validate_json(graded.model_dump_json())
    assert all("Cost of a major finding: 10 pts" in each(stored) for each in (as_text, as_html))
    again = to_the_end(Playback.of(stored))
    assert (again.score, again.radio) == (90, graded.radio)


def test_the_model_the_rule_and_the_library_follow_a_local_speed():
    usual = play(load_lesson("turnback"))
    keep("parameters: {shunt_speed: 12}")
    slow = play(load_lesson("turnback"))
    assert slow.score == 100 and slow.refigured == ["shunt_speed"] and not usual.refigured
    assert slow.duration > usual.duration + 30
    as_before = to_the_end(Playback.of(usual, load_lesson("turnback")))
    assert {each.rule for each in as_before.findings} == {"shunt-speed"}
    [clause] = [each.clause for each in load_profile().rules.values() if "{shunt_speed}" in each.statement.en]
    assert any("Shunting: 12 km/h" in each for each in library.statements(clause))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("parameters: {yard_speed: 30}", "a depot cannot change it"),
        ("parameters: {report_tim: 30}", "Did you mean «report_time»"),
        ("parameters: {report_time: 6000}", "from 6 to 600"),
        ("parameters: {report_time: довго}", "number"),
        ("phrases: {fact.picket: пікет}", "must have these in braces"),
        ('phrases: {fact.picket: "{value} {value.real}"}', "must have these in braces"),
        ('phrases: {fact.picket: "{value"}', "must have these in braces"),
    ],
)
def test_nobody_is_graded_while_the_file_has_an_error(tmp_path, line, cause):
    path = keep(f"format: 1\n{line}")
    with pytest.raises(InputError) as raised:
        load_lesson(write_lesson(tmp_path))
    [problem] = raised.value.problems
    assert (problem.file, problem.line) == (str(path), 2) and cause in problem.message
    assert local.local_profile("ru-metro") is load_profile("ru-metro")


def test_a_least_figure_cannot_pass_its_greatest():
    with pytest.raises(InputError, match=r"from 0\.15 to 2"):
        local.read_local(Document("ru-metro.yaml", "parameters: {coupling_gap_least: 3}"))
    both = "parameters: {coupling_gap_least: 3, coupling_gap_most: 4}"
    assert local.read_local(Document("ru-metro.yaml", both)).values()["coupling_gap_least"] == 3


@pytest.mark.parametrize("profile", profile_ids())
def test_every_figure_that_can_be_changed_is_explained_in_ukrainian(profile):
    figures = filter(local.changeable, load_profile(profile).parameters.values())
    with speaking("uk"):
        lacking = [each.meaning for each in figures if local.meaning(each) == each.meaning]
    assert lacking == [], "add them to assets/locale/uk/parameters.yaml"
