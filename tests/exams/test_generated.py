import json
from dataclasses import replace
from random import Random

import pytest

from trainer.books.pictures import Picture
from trainer.books.profile import load_profile
from trainer.content.problems import InputError
from trainer.exams.generated import GENERATORS
from trainer.exams.generated.cases import ask, case_file, situations
from trainer.exams.question_file import TRAFFIC_POSTS

PROFILE = load_profile()


def every_situation(name):
    file = case_file(PROFILE.id, name)
    return [(case, each) for key, case in file.cases.items() for each in situations(file, key)]


def test_the_five_generators_are_there():
    assert set(GENERATORS) == {"aspects", "signs", "hand-signals", "horn-codes", "portable-signals"}


@pytest.mark.parametrize("name", GENERATORS)
def test_every_situation_makes_a_whole_question_with_an_id_of_its_own(name):
    questions = [ask(PROFILE, name, each, Random(0)) for _case, each in every_situation(name)]
    assert len({each.id for each in questions}) == len(questions) > 30
    for each in questions:
        assert {each.clause, *each.also} <= set(PROFILE.clauses)
        assert Picture.model_validate(json.loads(each.picture.model_dump_json())) == each.picture
        for language in ("uk", "en"):
            options = {getattr(option, language) for option in (each.right, *each.wrong)}
            words = " ".join([getattr(each.text, language), getattr(each.explanation, language), *options])
            assert len(options) == 4, each.id
            assert "{" not in words and "None" not in words, each.id


@pytest.mark.parametrize("name", GENERATORS)
def test_one_situation_has_one_answer(name):
    answers = {}
    for case, each in every_situation(name):
        answers.setdefault((each.picture, each.phrases), []).append(case)
    for cases in answers.values():
        assert not {case.right for case in cases} & {wrong for case in cases for wrong in case.wrong}


@pytest.mark.parametrize(
    "post", ["driver", *(pytest.param(each, marks=pytest.mark.sweep) for each in TRAFFIC_POSTS[1:])]
)
@pytest.mark.parametrize("name", GENERATORS)
def test_the_key_cannot_be_told_by_its_length(name, post):
    chance = Random(1)
    questions = [GENERATORS[name](PROFILE, post, chance) for _ in range(400)]
    for language in ("uk", "en"):
        lengths = [[len(getattr(option, language)) for option in (q.right, *q.wrong)] for q in questions]
        for pick in (max, min):
            score = sum((each[0] == pick(each)) / each.count(pick(each)) for each in lengths) / len(lengths)
            assert abs(score - 0.25) <= 0.10, (language, pick, score)


def test_the_same_seed_gives_the_same_question_and_an_id_outlasts_the_options():
    generate = GENERATORS["aspects"]
    assert generate(PROFILE, "driver", Random(3)) == generate(PROFILE, "driver", Random(3))
    _case, situation = every_situation("aspects")[0]
    drawn = [ask(PROFILE, "aspects", situation, Random(seed)) for seed in range(9)]
    assert len({each.id for each in drawn}) == 1 < len({each.wrong for each in drawn})


# All that each pattern means anywhere in isi:V.2, VII.2.1, IX, X and XI.5.
MEANINGS = {
    ".": {"less_power", "test_apply"},
    "..": {"slower", "quieter", "call", "more_power", "test_release"},
    "...": {"stop", "stop_signal", "at_red_board", "at_helper"},
    "-": {"depart", "take_over", "toward", "at_through", "at_edge", "at_no_lamp", "at_sign"},
    "--": {"away", "hand_over", "hand_brakes_off", "rail_dead"},
    "---": {"hand_brakes_on"},
    ".-": {"vigilance", "at_lamp", "at_entrance", "at_restriction"},
    "-.": {"chemical", "at_gas"},
    "-..": {"fire", "at_fire"},
    "-...": {"general", "at_obstacle", "at_no_brakes"},
    "........": {"air_raid"},
}


def test_no_wrong_option_is_another_meaning_of_the_same_horn_pattern():
    for case, each in every_situation("horn-codes"):
        assert MEANINGS[each.picture.horn] & {case.right, *case.wrong} == {case.right}, each.case


def test_the_distance_of_a_stop_signal_follows_the_gradient_and_the_curve_on_the_plan():
    asked = 0
    for _case, each in every_situation("portable-signals"):
        plan = each.picture.plan
        if plan.layout == "line" and "where" in each.phrases:
            far = plan.per_mille >= 40 or (plan.radius or 9999) <= 300  # isi:IV.2.1, IV.4.2
            right = ask(PROFILE, "portable-signals", each, Random(0)).right
            assert f"at least {75 if far else 50} m" in right.en, each
            asked += 1
    assert asked > 50


def test_figures_come_from_the_profile():
    slower = PROFILE.parameters["two_yellows_speed"].model_copy(update={"value": 30.0})
    profile = replace(PROFILE, parameters=PROFILE.parameters | {"two_yellows_speed": slower})
    situation = next(situations(case_file(PROFILE.id, "aspects"), "two-yellows"))
    rights = [ask(each, "aspects", situation, Random(0)).right.uk for each in (PROFILE, profile)]
    assert rights == ["35 км/год", "30 км/год"]


def test_a_works_driver_is_not_asked_about_cab_codes():
    chance = Random(2)
    assert not any(GENERATORS["aspects"](PROFILE, "works-driver", chance).picture.cab for _ in range(100))


def test_a_profile_without_such_questions_says_so():
    with pytest.raises(InputError, match="other"):
        GENERATORS["signs"](replace(PROFILE, id="other"), "driver", Random(0))
