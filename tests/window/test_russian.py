from random import Random

import pytest

from tests.window.proofreader import Proofreader, has_glyph
from tests.window.test_exams import Candidate
from trainer.exams.asked import ask
from trainer.exams.bank import load_bank
from trainer.records import settings
from trainer.records.revision import Item
from trainer.window.exams.revising import Round


@pytest.mark.parametrize("weight", ["plain", "bold"])
def test_the_font_has_the_letters_that_ukrainian_lacks(weight):
    Candidate()
    assert [each for each in "ыэъёЫЭЪЁ" if not has_glyph(each, weight)] == []


@pytest.mark.parametrize("step", [100, pytest.param(1, marks=pytest.mark.sweep)])
def test_russian_questions_show_whole(step):
    settings.remember("profile", "ru-metro")
    user = Candidate()
    for question in load_bank("ru-metro").in_use()[::step]:
        asked = ask(question, Random(0))
        user.app.show(Round(user.app, None, "", [Item(asked, "new")]))
        assert (asked.id, Proofreader(user).faults) == (asked.id, [])
        assert question.spec.text in user.reads()
