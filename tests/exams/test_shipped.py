from collections import Counter
from math import comb
from random import Random
from statistics import mean

import pytest

from trainer.books.profile import load_profile
from trainer.content.paths import shipped
from trainer.exams import marking
from trainer.exams.asked import Asked, ask
from trainer.exams.bank import load_bank
from trainer.exams.generated import GENERATORS
from trainer.exams.plans import POST_NAMES, all_plans, load_plan
from trainer.exams.question_file import POSTS, TRAFFIC_POSTS
from trainer.exams.tickets import draw, shortages

BANKS = sorted(each.name for each in shipped("lessons", "questions").iterdir() if each.is_dir())
PLANS = sorted(each.stem for each in shipped("lessons", "exams").glob("*.yaml"))
LEAST_QUESTIONS = {"ua-metro": 700, "ru-metro": 330}


@pytest.fixture(params=BANKS)
def bank(request):
    return load_bank(request.param)


def test_the_bank_is_large_and_every_clause_is_asked_or_exempt(bank):
    asked = {each.spec.clause for each in bank.in_use()}
    assert (bank.problems, {each.origin for each in bank.in_use()}) == ([], {"model-written"})
    assert len(bank.questions) >= LEAST_QUESTIONS.get(bank.profile, 250)
    assert sorted([*asked, *bank.exempt]) == sorted(load_profile(bank.profile).clauses)


STRATEGIES = {
    "longest": lambda each: -len(str(each)),
    "shortest": lambda each: len(str(each)),
    "first": lambda _: 0,
}


def choices(bank, kinds):
    """Every list of options as a trainee would see it, with the right ones. The shuffle settles ties.

    A kind with few questions is shuffled several times, so that luck is not taken for bias.
    """
    random, questions = Random(1), [each for each in bank.in_use() if each.spec.kind in kinds]
    for asked in (ask(each, random) for each in questions * (1 + 200 // len(questions))):
        fields = [(blank.options, [key]) for blank, key in zip(asked.prompt.blanks, asked.key, strict=False)]
        yield from (each for each in fields or [(asked.prompt.options, asked.key)] if each[0])


def ranked(options, strategy):
    return sorted(range(len(options)), key=lambda index: STRATEGIES[strategy](options[index]))


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_over_the_bank_the_longest_shortest_or_first_option_is_right_about_as_often_as_any(bank, strategy):
    lists = choices(bank, ("one", "several", "form"))
    gains = [(ranked(options, strategy)[0] in right) - len(right) / len(options) for options, right in lists]
    assert abs(mean(gains)) <= 0.10


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize("kind", ["one", "several", "form"])
def test_in_each_kind_choosing_so_scores_near_chance_even_knowing_how_many_are_right(bank, kind, strategy):
    gains = [
        (set(ranked(options, strategy)[: len(right)]) == set(right)) - 1 / comb(len(options), len(right))
        for options, right in choices(bank, [kind])
    ]
    assert abs(mean(gains)) <= 0.10


@pytest.mark.parametrize(
    ("name", "typed", "right"),
    [
        ("pte-ru-18.26-a", "35 км/ч", True),
        ("pte-ru-18.26-a", "35КМ/Ч", True),
        ("pte-ru-18.26-a", "40 км/ч", False),
        ("pte-ru-8.4-a", "0,04 м/с", True),
        ("pte-ru-8.4-a", "0.4 м/с", False),
        ("pte-ru-7.2-a", "975 в", True),
        ("pte-ru-3.7-a", "1 520 мм", True),
        ("pte-ru-18.52-a", "5 мин.", True),
        ("pte-ru-8.5-a", "30%", True),
    ],
)
def test_a_number_may_be_typed_with_its_russian_unit(name, typed, right):
    asked = ask(load_bank("ru-metro").find(name), Random(0))
    assert marking.is_right(asked, marking.checked(asked.prompt, [typed])) == right


def test_every_key_is_accepted_and_no_answer_is_not(bank):
    random = Random(0)
    for asked in (ask(each, random) for each in bank.in_use()):
        assert marking.is_right(asked, marking.checked(asked.prompt, asked.key)), asked.id
        assert not marking.is_right(asked, ()), asked.id


def test_each_post_that_a_bank_asks_has_one_plan_that_it_can_fill(bank):
    plans = [each.spec for each in all_plans()[0] if each.spec.profile == bank.profile]
    assert [each.post for each in plans] == [post for post in POSTS if bank.in_use(post)]
    assert [fault for each in plans for fault in shortages(each, bank)] == []


def test_every_post_has_a_name_and_the_default_plans_come_first():
    plans, problems = all_plans()
    assert (tuple(POST_NAMES), problems) == (POSTS, [])
    assert tuple(each.id for each in plans[:4]) == TRAFFIC_POSTS


@pytest.mark.parametrize("name", PLANS)
@pytest.mark.parametrize("count", [2, pytest.param(200, marks=pytest.mark.sweep)])
def test_tickets_are_fresh_and_balanced(name, count):
    plan, seen = load_plan(name).spec, set()
    bank, post = load_bank(plan.profile), plan.post
    mix = {30: {1: 9, 2: 14, 3: 7}, 20: {1: 6, 2: 9, 3: 5}}[plan.count]
    for seed in range(count):
        ticket = draw(plan, bank, Random(seed))
        written = [bank.questions[each.id].spec for each in ticket.questions if each.origin != "generated"]
        decisive = {each.id for each in ticket.questions if each.prompt.must_be_right}
        assert Counter(each.topic for each in ticket.questions) == {t.title: t.count for t in plan.topics}
        assert Counter(each.difficulty for each in ticket.questions) == mix
        assert len({each.clause for each in written}) == len(written)
        assert all(post in each.posts and (each.critical or each.id not in decisive) for each in written)
        assert (len(decisive), len(ticket.practical)) == (3, len(plan.practical))
        assert all(Asked.model_validate_json(each.model_dump_json()) == each for each in ticket.questions)
        seen |= {each.id for each in ticket.questions}
    assert len(seen) > plan.count * (1.5 if plan.profile == "ua-metro" or count > 2 else 1.2)


def test_of_the_default_plans_those_of_the_seats_that_can_be_played_have_a_lesson():
    assert [len(load_plan(post).spec.practical) for post in TRAFFIC_POSTS] == [1, 2, 1, 1]


def test_a_withdrawn_generated_question_is_not_drawn_again():
    bank, plan = load_bank("ua-metro"), load_plan("driver").spec
    bank.withdrawn = {each.id for each in draw(plan, bank, Random(0)).questions if each.origin == "generated"}
    assert len(bank.withdrawn) == sum(topic.count for topic in plan.topics if topic.generator) > 0
    assert bank.withdrawn.isdisjoint(each.id for each in draw(plan, bank, Random(0)).questions)


def test_the_drivers_plan_uses_every_generator():
    assert {topic.generator for topic in load_plan("driver").spec.topics} == {None, *GENERATORS}
