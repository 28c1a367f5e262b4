from datetime import date
from itertools import combinations, permutations
from random import Random

import pytest

from tests.depot import QUESTIONS
from trainer.exams import marking, outcome
from trainer.exams.asked import ask
from trainer.exams.bank import load_bank
from trainer.exams.plans import Local
from trainer.exams.refusal import RefusedError


@pytest.fixture
def asked(bare_depot):
    return lambda name, seed=0: ask(load_bank("ua-metro").find(name), Random(seed))


def right(asked, answer):
    return marking.is_right(asked, marking.checked(asked.prompt, answer))


@pytest.mark.parametrize("seed", range(4))
def test_of_all_possible_choices_only_the_written_one_is_right(asked, seed):
    def accepted(name, answers):
        question = asked(name, seed)
        return [[str(question.prompt.options[i]) for i in each] for each in answers if right(question, each)]

    assert accepted("one", [(), (0,), (1,), (2,), (3,)]) == [["так"]]
    subsets = [each[::-1] for size in range(5) for each in combinations(range(4), size)]
    assert [set(each) for each in accepted("several", subsets)] == [{"перше", "друге"}]
    orders = [*permutations(range(3)), *permutations(range(3), 2)]
    assert accepted("order", orders) == [["зупинитися", "доповісти", "рушити"]]


@pytest.mark.parametrize("seed", range(4))
def test_two_left_sides_may_share_a_right_one(asked, seed):
    question = asked("matching", seed)
    wanted = {"нуль": "стій", "ОЧ": "стій", "сорок": "їдь"}
    answer = [blank.options.index(wanted[blank.label]) for blank in question.prompt.blanks]
    assert right(question, answer)
    assert not right(question, [*answer[:2], None])
    assert not right(question, [*answer[:2], (answer[2] + 1) % 3])


@pytest.mark.parametrize(
    "typed", ["20", " 20 ", "20,0", "20.0", "020", "20 км/год", "20КМ/ГОД.", "20.", "２０", "20 км/час"]
)
def test_a_number_is_right_however_it_is_typed(asked, typed):
    assert right(asked("number"), [typed])


@pytest.mark.parametrize("typed", ["2", "200", "20,1", "-20", "10-20", "", "20 000"])
def test_another_number_is_wrong(asked, typed):
    assert not right(asked("number"), [typed])


@pytest.mark.parametrize("typed", ["двадцять", "20 м/с", "2 0", "2О", "nan", "1e1"])
def test_what_is_no_number_is_refused_and_not_marked(asked, typed):
    with pytest.raises(RefusedError, match="not a number"):
        right(asked("number"), [typed])


def test_a_range_takes_its_ends_its_middle_and_itself(bare_depot, asked):
    bare_depot.write("questions/own.yaml", QUESTIONS.replace("answer: 20,", "answer: 1.5, up_to: 30,"))
    typed = ["1,4", "1,5", "25", "30", "1,5–30", "1,5 - 31", "31"]
    assert [each for each in typed if right(asked("number"), [each])] == ["1,5", "25", "30", "1,5–30"]
    assert marking.key_in_words(asked("number")) == ["1,5–30 км/год"]


def test_a_form_is_right_only_in_every_field(asked):
    form = asked("form")
    track = form.prompt.blanks[0].options.index("перша")
    assert right(form, [track, "№ 214", " лeвада "])
    assert not any(right(form, each) for each in ([track, "241", "Левада"], [1 - track, "214", "Левада"]))
    assert not right(form, [track, "214", None])


@pytest.mark.parametrize(
    ("name", "answer"),
    [
        ("one", [0, 1]),
        ("one", [4]),
        ("one", [-1]),
        ("one", [True]),
        ("one", ["0"]),
        ("order", [0, 0, 1]),
        ("matching", [0]),
        ("number", [20]),
        ("form", [0, "1", "я" * 999]),
    ],
)
def test_an_answer_of_the_wrong_shape_is_refused(asked, name, answer):
    with pytest.raises(RefusedError):
        marking.checked(asked(name).prompt, answer)


def test_a_score_exactly_at_the_pass_mark_passes():
    assert [outcome.needed(*each) for each in ((80, 30), (56, 25), (81, 30), (100, 7))] == [24, 14, 25, 7]


def test_an_interval_ends_on_a_day_that_exists():
    local = Local(minutes=1, pass_mark=1, interval_months=13)
    assert outcome.next_dates(local, True, date(2027, 1, 31)) == (None, date(2028, 2, 29))
    assert outcome.next_dates(local, True, date(2027, 11, 30)) == (None, date(2028, 12, 30))
