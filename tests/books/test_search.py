import pytest

from trainer.books.search import Index, excerpt


def finds(query, text):
    return Index({"text": text}).search(query)[0] == ["text"]


@pytest.mark.parametrize(
    ("query", "text"),
    [
        ("червоний вогонь", "за червоного вогню"),
        ("стрілка", "стрілок"),
        ("стрілок", "на стрілці"),
        ("перегін", "перегонами"),
        ("швидкість", "швидкістю"),
        ("колія", "колій"),
        ("рейкове коло", "рейкових кіл"),
        ("показання", "показань"),
        ("люди", "людину"),
        ("дія", "дії"),
        ("поезд", "поездами"),
        ("ЗВ'ЯЗОК", "зв’язку"),
        ("звʼязок", "зв'язком"),
        ("звязок", "зв`язок"),
        ("CИГHAЛ", "сигнали"),
        ("гальм", "гальмування"),
        ("алс-арш", "(АЛС-АРШ)"),
        ('"стій* (поїзд) -рух: %_\\', "«Стій!» Рух поїзда"),
        ("поі\u0308зд", "по\u0301їзд"),
    ],
)
def test_a_word_is_found_in_its_other_forms(query, text):
    assert finds(query, text)


@pytest.mark.parametrize(
    ("query", "text"),
    [
        ("колія", "коло"),
        ("коло", "коли"),
        ("вогонь", "вагон"),
        ("20", "200"),
        ("поїзд OR стрілка", "поїзд"),
        ("поїзд стрілка", "поїзд"),
        ("*", "поїзд"),
        ("", "поїзд"),
    ],
)
def test_other_words_are_not_found(query, text):
    assert not finds(query, text)


def test_words_that_stand_together_come_first():
    index = Index({"apart": "сигнал і щит ручний", "together": "щит і ручні сигнали"})
    assert index.search("ручний сигнал")[0] == ["together", "apart"]


def test_an_excerpt_shows_the_match():
    text = "Вступ.\n" + "слово " * 50 + "стрілкою" + " слово" * 50
    shown = excerpt(text, Index({"text": text}).search("стрілка")[1])
    assert ("стрілкою" in shown, shown[0], shown[-1], len(shown) < 170) == (True, "…", "…", True)
