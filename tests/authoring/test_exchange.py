"""Questions in other programs' formats."""

from contextlib import suppress
from random import Random

import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from tests.lessons import sampled
from trainer.authoring.exchange import crossing, table
from trainer.books.profile import profile_ids
from trainer.content.problems import InputError
from trainer.exams.bank import Bank, load_bank
from trainer.exams.question_file import QuestionSpec
from trainer.reports.tables import as_xlsx

GIFT = """// Колона 2
$CATEGORY: Рух

::Швидкість::Яка швидкість за «ОЧ»? {
=20 км/год#Коду немає.
~35 км/год
~40 км/год
}

Що зробити? {~%50%Зупинитися ~%50%Доповісти ~%-100%Їхати далі}

Скільки секунд? {#27.5:2.5}

Педаль треба тримати. {T}

Установіть відповідність. {=один довгий -> рушай =три короткі -> стій}
"""
AIKEN = """Яка швидкість за «ОЧ»?
А) 35 км/год
Б) 20 км/год
В) 40 км/год
Відповідь: Б

Хто дає наказ?
A. ДСП
B. ДЦХ
ANSWER: B
"""
CSV = """Запитання;Правильна;Хибна 1;Хибна 2;Пункт;Посади
Яка швидкість за «ОЧ»?;20 км/год;35 км/год;40 км/год;ІРП III.1.8;Машиніст, dispatcher
Скільки метрів?;1,5;;;irp:III.6.11;
"""
XML = """<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category"><category><text>Рух</text></category></question>
<question type="multichoice"><name><text>1</text></name>
<questiontext format="html"><text><![CDATA[<p>Яка швидкість за&nbsp;<b>«ОЧ»</b>?</p>]]></text></questiontext>
<single>true</single>
<answer fraction="0"><text>35 км/год</text></answer>
<answer fraction="100"><text>20 км/год</text></answer>
<answer fraction="0"><text>40 км/год</text></answer>
</question>
</quiz>
"""
SAMPLES = {"a.gift": GIFT, "a.txt": AIKEN, "a.csv": CSV, "a.xml": XML}


@pytest.fixture
def bring(tmp_path):
    def read(name, content, bank=None):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        entries = crossing.read(tmp_path / name)
        return crossing.arrivals(entries, bank or Bank("ua-metro"), "irp:III.1.8", ["driver"])

    return read


@pytest.mark.parametrize("name", SAMPLES)
def test_each_format_gives_the_same_question(bring, name):
    spec = bring(name, SAMPLES[name])[0].spec
    assert (spec.kind, spec.text) == ("one", "Яка швидкість за «ОЧ»?")
    assert (spec.right, spec.wrong) == (("20 км/год",), ("35 км/год", "40 км/год"))


def test_the_kinds_of_gift(bring):
    one, several, number, true, pairs = (each.spec for each in bring("a.gift", GIFT))
    assert one.explanation == "Коду немає."
    assert (several.kind, several.right) == ("several", ("Зупинитися", "Доповісти"))
    assert (number.answer, number.up_to, true.right) == (25, 30, ("Правильно",))
    assert [(each.left, each.right) for each in pairs.pairs] == [
        ("один довгий", "рушай"),
        ("три короткі", "стій"),
    ]


def test_a_table_names_clauses_and_posts_as_people_see_them(bring):
    first, second = (each.spec for each in bring("a.csv", CSV))
    assert (first.clause, first.posts) == ("irp:III.1.8", ("driver", "dispatcher"))
    assert (second.kind, second.answer, second.clause) == ("number", 1.5, "irp:III.6.11")


def test_the_columns_may_stand_in_any_order(bring):
    [found] = bring("a.csv", "N;В;Правильна;Питання;А;Б\n1;ТЧ;Б;Хто?;ДСП;ДЦХ")
    assert (found.spec.right, found.spec.wrong) == (("ДЦХ",), ("ТЧ", "ДСП"))


def test_a_workbook_is_read_as_it_is_seen(bring, tmp_path):
    book = Workbook()
    for row in (
        ["Білети"],
        [],
        ["№", "Питання", "А", "Б", "Правильна відповідь"],
        [1, "Скільки?", 0.8, 50, "а"],
    ):
        book.active.append(row)
    book.active["C4"].number_format = "0%"
    book.save(tmp_path / "made.xlsx")
    [found] = bring("a.xlsx", (tmp_path / "made.xlsx").read_bytes())
    assert (found.entry.line, found.spec.right, found.spec.wrong) == (4, ("80%",), ("50",))
    assert [each.state for each in bring("sample.xlsx", as_xlsx(*table.sample()))] == ["new"]


@pytest.mark.parametrize("name", SAMPLES)
def test_however_notepad_or_word_saved_it(bring, name):
    text = SAMPLES[name]
    saved = [text.replace("\n", "\r\n").encode(each) for each in ("utf-8-sig", "utf-16", "cp1251")]
    saved += [
        text.replace("\n", " \n\n"),
        text.replace("20 км", "20\xa0км").replace("->", "→"),
        text.rstrip(),
    ]
    clean = [each.spec for each in bring(name, text)]
    assert all(clean) and all([each.spec for each in bring(name, each)] == clean for each in saved)


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("a.gift", "А? {=так ~ні}\n\nБ? {=так ~%50%майже ~ні}", 3, "more than one option"),
        ("a.gift", "А? {=так ~ні}\nБ? {=так ~ні}", 1, "an empty line after it"),
        ("a.gift", "\nА? {~так ~ні}", 2, "No option is marked"),
        ("a.gift", "А? {=так =авжеж}", 1, "short answer"),
        ("a.gift", "А? {=так ~Так}", 1, "given twice"),
        ("a.gift", '[html]А? <img src\\="a.png"> {=так ~ні}', 1, "picture"),
        ("a.gift", "А? {=так ~ні}\n\nА? {=так ~ні}", 3, "repeats the question on line 1"),
        ("a.txt", AIKEN.replace("ANSWER: B", "ANSWER: D"), 7, "«D» does not name one option"),
        ("a.txt", AIKEN.replace("Відповідь: Б\n", ""), 1, "No option is marked"),
        ("a.csv", CSV.replace("III.6.11", "III.6.99"), 3, "no clause «irp:III.6.99»"),
        ("a.csv", CSV.replace("1,5;", "1;5;;"), 3, "more cells"),
        ("a.csv", "Питання;1;2;Правильна\nСкільки?;2;1;1", 2, "both the number of one option"),
        ("a.csv", "Питання;Правильна;Хибна\n;так;ні", 2, "question itself is missing"),
        ("a.csv", "Питання;Правильна;Хибна\nА?;так;", 2, "no wrong option"),
        ("a.xml", XML.replace("multichoice", "essay"), 4, "essay"),
    ],
)
def test_a_question_that_would_be_marked_otherwise_is_refused(bring, name, text, line, cause):
    [found] = [each for each in bring(name, text) if each.state == "unfit"]
    assert found.entry.line == line and cause in found.fault


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.xml", XML.replace("</single>", ""), "a.xml:10: The XML is broken"),
        ("a.xml", '<!DOCTYPE quiz [<!ENTITY a "b">]><quiz>&a;</quiz>', "entities"),
        ("a.docx", b"PK\x03\x04", "Save it as plain text"),
        ("a.csv", "а;б\n1;2", "headings"),
        ("a.txt", "", "No question was found"),
        pytest.param("a.txt", "?" * 10_000_001, "larger than 10 MB", id="large"),
        pytest.param("a.txt", "? {T}\n\n" * 5001, "more than 5000", id="many"),
    ],
)
def test_a_file_that_cannot_be_read(bring, name, content, cause):
    with pytest.raises(InputError, match=cause):
        bring(name, content)


def test_a_second_import_adds_nothing(bring, bare_depot):
    added = crossing.admit(bring("a.gift", GIFT), load_bank("ua-metro"))
    bank = load_bank("ua-metro")
    assert len(added) == 5 and not bank.problems and bank.questions[added[0]].origin == "depot"
    assert {each.state for each in bring("a.gift", GIFT, bank)} == {"known"}


@pytest.mark.parametrize("form", crossing.EXPORTS)
@pytest.mark.parametrize(
    "profile", [None, *(pytest.param(each, marks=pytest.mark.sweep) for each in profile_ids())]
)
def test_a_bank_comes_back_as_it_left(bring, request, form, profile):
    if profile is None:
        request.getfixturevalue("bare_depot")
    bank = load_bank(profile or "ua-metro")
    specs = [each.spec for each in bank.in_use()]
    text, left_out = crossing.exported(specs, form)
    assert set(left_out) == {each.id for each in specs if each.kind == "form" and form == "gift"}
    assert [each.state for each in bring("a.txt", text, bank)] == ["known"] * (len(specs) - len(left_out))


PIECES = [*"ая1 ~=#{}:\\%[]<>&/\"'", "\\n", "->", "[html]", "<b>", "&amp;", "//", "\nя"]
WORDS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=5).map(
    lambda each: " ".join("".join(each).split(" ")).strip()
)


@settings(
    derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
@given(
    st.lists(WORDS.filter(bool), min_size=5, max_size=5, unique=True),
    st.sampled_from(["one", "several", "order", "matching", "form"]),
)
def test_any_words_cross_both_ways(bring, words, kind):
    text, a, b, c, d = words
    keys = {
        "one": {"right": [a], "wrong": [b, c]},
        "several": {"right": [a, b], "wrong": [c]},
        "order": {"steps": [a, b, c]},
        "matching": {"pairs": [{"left": a, "right": b}, {"left": c, "right": d}]},
        "form": {"form": d, "fields": [{"label": a, "right": b, "wrong": [c]}]},
    }[kind]
    usual = {"id": "q", "clause": "irp:II.15", "posts": ["driver"], "difficulty": 1}
    try:
        spec = QuestionSpec(**usual, **keys, kind=kind, text=text, explanation=d)
    except ValueError:
        assume(False)
    for form in crossing.EXPORTS:
        written, left_out = crossing.exported([spec], form)
        if left_out:
            assert form == "gift" and (kind == "form" or "->" in a + b + c)
        else:
            assert bring("a.txt", written)[0].spec.model_dump_json().split() == spec.model_dump_json().split()


@pytest.mark.parametrize(
    ("name", "seed"), sampled([(name, seed) for name in SAMPLES for seed in range(40)], 40)
)
def test_a_damaged_file_gives_questions_or_causes_and_never_a_crash(bring, name, seed):
    random, read = Random(seed), 0
    # Most damage to XML spoils the whole file, so it takes more tries to get one that is read.
    for _each in range(90 if name.endswith(".xml") else 15):
        text = SAMPLES[name]
        for _cut in range(random.randint(1, 2)):
            at = random.randrange(len(text))
            text = (
                text[:at]
                + random.choice([*PIECES, "", "\n\n", ";", "9" * 400])
                + text[at + random.randint(0, 6) :]
            )
        with suppress(InputError):
            found = bring(name, text)
            assert all(bool(each.spec) != bool(each.fault) for each in found)
            assert all(1 <= each.entry.line <= text.count("\n") + 1 for each in found)
            read += 1
    assert read
