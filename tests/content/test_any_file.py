"""Seeded properties of the readers of YAML files, on the shipped files saved or damaged in other ways."""

import re
from functools import cache
from random import Random

import pytest

from tests.lessons import SCENE, write_lesson
from trainer.content.document import Document
from trainer.content.paths import shipped, yaml_files
from trainer.content.problems import InputError
from trainer.exams.bank import load_bank, read_questions
from trainer.exams.checking import check_file
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.model_run import drive, play
from trainer.world.maps import load_map

SEEDS = [
    pytest.param(range(12), id="sample"),
    pytest.param(range(12, 400), marks=pytest.mark.sweep, id="all"),
]
KINDS = {
    "lesson": ("lessons", r"^seat:(?s:.*)^goal:"),
    "map": ("maps", r"^stations:"),
    "questions": ("lessons/questions", r"^questions:"),
    "plan": ("lessons/exams", r"^topics:"),
    "course": ("lessons/courses", r"^stages:"),
    "stock": ("assets/stock", r"^brakes:"),
}
ODD_VALUES = (
    *(
        "",
        "0",
        "-1",
        "0.001",
        "1",
        "3",
        "450",
        "1e9",
        "nan",
        "inf",
        "1,5",
        "²",
        "так",
        "true",
        "~",
        "../x",
        "\\0",
    ),
    *(
        "[]",
        "{}",
        "[1, 2]",
        "[[1]]",
        "{a: b}",
        "*a",
        "!!python/name:os.system x",
        "я" * 300,
        "Левада",
        "'{x}'",
    ),
)
VALUE = re.compile(r"(?<=: )[^\s,{}\[\]][^,{}\[\]\n]*")
QUESTION = """questions:
  - id: own-1
    clause: irp:III.1.8
    posts: driver
    difficulty: 1
    kind: one
    text: Що робити?
    right: Зупинитися
    wrong: [Їхати, Чекати]
    explanation: Так треба.
"""
bank_of = cache(load_bank)


@cache
def samples(kind):
    folder, sign = KINDS[kind]
    texts = [each.read_text(encoding="utf-8") for each in yaml_files(shipped(*folder.split("/")))]
    return [each for each in texts if re.search(sign, each, re.MULTILINE) and len(each) < 12_000]


def saved(chance, text):
    """As Notepad or Word might."""
    if chance.random() < 0.5:
        text = re.sub(" ", lambda _space: chance.choice("   \N{NO-BREAK SPACE}"), text)
    text = (text.rstrip("\n") + chance.choice(("", "\n\n\n"))).replace(
        "\n", chance.choice(("\r\n", "\n", "\r"))
    )
    encoding = chance.choice(("utf-8", "utf-8-sig", "utf-16-le", "utf-16-be", "cp1251"))
    try:
        return ("\ufeff" * ("16" in encoding) + text).encode(encoding)
    except UnicodeEncodeError:
        return text.encode()


def damaged(chance, text):
    lines = text.split("\n")
    at, other = chance.randrange(len(lines)), chance.randrange(len(lines))
    match chance.randrange(8):
        case 0:
            del lines[at]
        case 1:
            lines.insert(other, lines[at])
        case 2:
            raw, cut = text.encode(), chance.randrange(len(text))
            return raw[:cut] + chance.randbytes(2) + raw[cut + chance.choice((0, 3, len(raw))) :]
        case _:
            values = list(VALUE.finditer(text))
            found = chance.choice(values)
            value = chance.choice((*ODD_VALUES, *(chance.choice(values)[0] for _each in range(20))))
            return (text[: found.start()] + value + text[found.end() :]).encode()
    return "\n".join(lines).encode()


def messages(folder, text):
    (folder / "файл.yaml").write_text(text, encoding="utf-8")
    return [(each.line, each.message) for each in check_file(folder / "файл.yaml", bank_of)]


@pytest.mark.parametrize("seeds", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_however_it_is_saved_it_reads_the_same(tmp_path, kind, seeds):
    for seed in seeds[:60]:
        text = (chance := Random(seed)).choice(samples(kind))
        (tmp_path / "файл.yaml").write_bytes(saved(chance, text))
        clean = Document("clean", text.replace("\N{NO-BREAK SPACE}", " ").rstrip("\n"))
        assert Document.read(tmp_path / "файл.yaml").data == clean.data, seed


@pytest.mark.parametrize("seeds", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_file_is_refused_with_its_cause_or_else_it_works(tmp_path, kind, seeds):
    path, refused = tmp_path / "файл.yaml", 0
    for seed in seeds:
        path.write_bytes(damaged(chance := Random(seed), chance.choice(samples(kind))))
        try:
            problems = check_file(path, bank_of)
            if not problems and kind == "lesson":
                drive(Attempt(load_lesson(path), 0), 5)
            elif not problems and kind == "map":
                first, second = (each.name for each in load_map(path).spec.stations[:2])
                keys = {"map": path.name, "start": {"station": first}, "goal": {"arrive": second}}
                keys |= {"profile": "ua-rail"} if load_map(path).spec.main_line else {}
                drive(Attempt(load_lesson(write_lesson(tmp_path, **keys)), 0), 5)
        except Exception as error:
            error.add_note(f"seed {seed}")
            raise
        assert all(each.file and each.message for each in problems), seed
        refused += bool(problems)
    assert refused > len(seeds) / 4


def test_names_typed_another_way_give_the_same_run(tmp_path):
    def result(station, signal, ahead):
        events = [
            {"when": {"time": 0}, "do": {"fault": "no_code", "ahead": ahead}},
            {"when": {"time": 0}, "do": {"fault": "dark_lamp", "signal": signal}},
        ]
        start, goal = {"station": station, "track": 1}, {"arrive": "Вузлова"}
        return play(
            load_lesson(write_lesson(tmp_path, map="training-line", start=start, goal=goal, events=events)), 0
        )

    clean, typed = result("Паркова", "ВЗ-71", "300.5"), result("«ПAPKOBA»", "bз – 71", "300,5")
    assert (typed.trace, typed.result()) == (clean.trace, clean.result())


@pytest.mark.parametrize("typed", ["IRP:iii.1.8", "irp:ІІІ.1.8", '"irp: III.1.8"'])
def test_a_clause_may_be_typed_in_cyrillic_numerals_or_another_case(typed):
    [question] = read_questions(Document("own", QUESTION.replace("irp:III.1.8", typed))).questions
    assert question.clause == "irp:III.1.8"


@pytest.mark.parametrize(
    ("before", "after", "line", "words"),
    [
        ("[Їхати, Чекати]", "[“Їхати, як їхав”, “Чекати”]", 9, "Typographic quotes"),
        ("Що робити?", "«Увага: що робити?»", 7, "Typographic quotes"),
        (" [Їхати, Чекати]", "\n      – Їхати\n      – Чекати", 2, "plain hyphen"),
        ("    kind", "\tkind", 6, "there is a tab"),
        ("    kind", "    Kind", 6, "Did you mean «kind»"),
    ],
)
def test_what_word_does_to_a_file_is_named(tmp_path, before, after, line, words):
    [(found, message)] = messages(tmp_path, QUESTION.replace(before, after))
    assert found == line and words in message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"events": [{"when": {"time": 1}, "do": {"say": "Так"}}] * 501}, "more than 500 items"),
        ({"trains": [{"at": 900}] * 101}, "more than 100 items"),
        ({"service": {"trains": 101}}, "100 or less"),
        ({"briefing": "я" * 500_000}, "larger than 1 MB"),
    ],
)
def test_a_lesson_past_a_limit_is_told_the_limit(tmp_path, keys, words):
    with pytest.raises(InputError, match=words):
        load_lesson(write_lesson(tmp_path, **keys))


def test_nesting_and_a_maps_lists_have_limits(tmp_path):
    assert "30 levels" in messages(tmp_path, f"title: {SCENE['title']}\nevents: {'[' * 40}{']' * 40}")[0][1]
    assert "30 levels" in messages(tmp_path, "events:\n" + "- " * 20_000)[0][1]
    line = "title: Л\nstations: [{name: А, at: 500}, {name: Б, at: 2000}]\nsurface: [&a {from: 1, to: 99}"
    assert "more than 2000 items" in messages(tmp_path, line + ", *a" * 2000 + "]")[0][1]
