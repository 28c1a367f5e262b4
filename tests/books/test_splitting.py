"""The texts here are written for these tests. Only their numbering is like that of the books."""

from dataclasses import replace

import pytest

from trainer.books.reading import read_lines
from trainer.books.shelf import BOOKS, caption, clauses_named
from trainer.books.splitting import split


@pytest.fixture
def parts(tmp_path):
    def call(text, ids, book="irp", **flags):
        path = tmp_path / "book.txt"
        path.write_text(text, encoding="utf-8")
        found = split(read_lines(path), replace(BOOKS[book], **flags), [f"{book}:{n}" for n in ids.split()])
        found.texts = {clause.split(":")[1]: words for clause, words in found.clauses.items()}
        return found

    return call


SECTIONS = """\
Наказ
1. Затвердити зразок.
2. Розіслати зразок.
I. Вступ
1. Перше.
2. Друге:
1) один;
2) два.
ІІ. Розділ із главами
1. Назва глави,
що не вмістилася
Глава без пунктів.
2. Друга глава
1. Третє.
2. Четверте.
III. Цілий розділ
П'яте.
Директор установи
Додаток
Шосте.
"""
IDS = "I.1 I.2 II.1 II.2.1 II.2.2 III annex"
TEXTS = {
    "I.1": "Перше.",
    "I.2": "Друге:\n1) один;\n2) два.",
    "II.1": "Глава без пунктів.",
    "II.2.1": "Третє.",
    "II.2.2": "Четверте.",
    "III": "П'яте.",
    "annex": "Шосте.",
}
CONTENTS = "ЗМІСТ\nI. Вступ\nII. Розділ із главами\n1. Назва глави\n2. Друга глава\nIII. Цілий розділ\n"


@pytest.mark.parametrize(
    "text",
    [
        SECTIONS,
        CONTENTS + SECTIONS,
        SECTIONS + CONTENTS,
        SECTIONS.replace("2. Друга глава", "### **2. Друга глава**").replace("\n", "  \n\n"),
    ],
)
def test_sections_chapters_and_clauses_are_told_apart(parts, text):
    found = parts(text, IDS)
    assert (found.texts, found.missing, found.remarks) == (TEXTS, [], [])


def test_a_missing_clause_is_reported_and_shifts_no_other(parts):
    found = parts(SECTIONS.replace("1. Третє.\n", ""), IDS)
    assert found.missing == ["irp:II.2.1"]
    assert found.texts == {number: words for number, words in TEXTS.items() if number != "II.2.1"}


def test_numbers_under_a_lost_heading_are_not_guessed_at(parts):
    found = parts(SECTIONS.replace("ІІ. Розділ із главами\n", ""), IDS)
    assert found.missing == ["irp:II.1", "irp:II.2.1", "irp:II.2.2"]
    assert found.texts["I.2"] == TEXTS["I.2"]


def test_a_clause_of_another_edition_is_reported_and_joins_no_other(parts):
    found = parts(SECTIONS.replace("2. Четверте.\n", "2. Четверте.\n3. Нове.\n"), IDS)
    assert (found.texts, found.strays) == (TEXTS, 1)
    assert [(each.line, "«Нове." in each.message) for each in found.remarks] == [(16, True)]


LISTS = "1.1. Причини:\n1. одна;\n2. друга;\n3. третя.\n2.Дозволи:\n  1. Один\n  2. Другий\n3.Кінець."


def test_a_list_inside_a_clause_is_not_taken_for_the_next_clauses(parts):
    assert parts(LISTS, "1.1 2 3", "ab").texts == {
        "1.1": "Причини:\n1. одна;\n2. друга;\n3. третя.",
        "2": "Дозволи:\n1. Один\n2. Другий",
        "3": "Кінець.",
    }
    assert parts(LISTS.split("2.Дозволи")[0], "1.1 2 3", "ab").missing == ["ab:2", "ab:3"]


def test_a_misprinted_number_is_read_by_its_place(parts):
    found = parts(
        "1.1. Раз.\n7.2. Два.\n1.3. Три.\n1.6. Чотири.\n1.5. П'ять.\n1.6. Шість.", "1.1 1.2 1.3 1.4 1.5 1.6"
    )
    assert list(found.texts.values()) == ["Раз.", "Два.", "Три.", "Чотири.", "П'ять.", "Шість."]
    assert [each.line for each in found.remarks] == [2, 4]


def test_headings_and_the_glossary_belong_to_no_clause(parts):
    text = "1.1. Раз.\nПідзаголовок\n1.2. Два.\nЧАСТИНА\nРОЗДІЛ 2\nНАЗВА\n2.1. Три.\nТЕРМІНИ\nСлово - зміст."
    assert parts(text, "1.1 1.2 2.1", "pte-rail").texts == {"1.1": "Раз.", "1.2": "Два.", "2.1": "Три."}


def test_a_duty_in_the_last_clause_is_not_taken_for_a_signature(parts):
    text = "1.1. Раз.\nНачальник зміни читає\nцей рядок."
    assert parts(text, "1.1").texts == {"1.1": "Раз.\nНачальник зміни читає цей рядок."}


def test_printed_lines_are_joined_and_a_wrapped_reference_starts_no_clause(parts):
    first, second = "Цей рядок займає всю ширину сторінки й посилається на пункт", "2. Далі йде текст."
    text = f"I. Вступ\n1. {first}\n\n{second}\n2. {first}\nДЦХ."
    assert parts(text, "I.1 I.2").texts == {"I.1": f"{first} {second}", "I.2": f"{first} ДЦХ."}


@pytest.mark.parametrize(
    ("book", "damaged", "mended"),
    [
        ("pte-ru", "Длин\ufffd\nное сло1\nво и стоп\ufffdкран.", "Длинное слово и стоп-кран."),
        ("pte-ru", "АЛС1АРС и АЛС\ufffd\nАРС, путь 1.", "АЛС-АРС и АЛС-АРС, путь 1."),
        ("pte-ru", "Стоп\ufffdкран, стоп\ufffd\nкраны.", "Стоп-кран, стоп-краны."),
        ("pte-ru", "Тип 81\ufffd717, 811717, но 121500.", "Тип 81-717, 81-717, но 121500."),
        (
            "pte-ru",
            "Синего, си\ufffd\nТАБЛИЦА\nпусто\nнему.\nКонец.",
            "Синего, синему.\nТАБЛИЦА пусто\nКонец.",
        ),
        ("pte-rail", "ЗО мм, З0 мм, ЗО і З місця.", "30 мм, 30 мм, ЗО і З місця."),
        ("isi", "Синій вагон, вагонь, останній вагон.", "Синій вогонь, вогонь, останній вагон."),
        ("irp", "Синій вагон.", "Синій вагон."),
        ("isi", "Смugoю, гальмуvalний, cигнал, Wi-Fi, XІX.", "Смугою, гальмувальний, сигнал, Wi-Fi, XІX."),
        ("irp", "Блок-\nділянка, одно-\nчи двобічна.", "Блок-ділянка, одно- чи двобічна."),
        ("irp", "Пере-\nгін і перегін.", "Перегін і перегін."),
        ("irp", "Початок\nhttps://example.org/a#1\nРис. 3\nі кінець (рис. 3).", "Початок і кінець (рис. 3)."),
        (
            "ab",
            "Раз.\n13\nРечення з наступної сторінки зошита.",
            "Раз.\nРечення з наступної сторінки зошита.",
        ),
        ("irp", "Відстані:\n13\nА\tБ\n4\t80", "Відстані:\n13\nА\tБ\n4\t80"),
    ],
)
def test_damage_is_repaired_and_sound_text_is_not(parts, book, damaged, mended):
    assert parts(f"1.1. {damaged}", "1.1", book).texts == {"1.1": mended}


def test_lost_letters_are_reported_and_not_turned_into_hyphens(parts):
    found = parts("1.1. Раз.\nСл\ufffdво.", "1.1")
    assert (found.texts["1.1"], [each.line for each in found.remarks]) == ("Раз.\nСл\ufffdво.", [2])


def test_every_clause_is_found_by_its_id_and_by_its_caption():
    counts = {book.id: len(set(book.clauses)) for book in BOOKS.values()}
    assert counts == {"irp": 387, "isi": 102, "pte-ru": 334, "pte-rail": 284, "ab": 9}
    for clause in (clause for book in BOOKS.values() for clause in book.clauses):
        assert clauses_named(clause) == clauses_named(caption(clause)) == [clause]
    assert clauses_named("ірп, розд. ІІІ, гл. 1, п. 8") == ["irp:III.1.8"]
    assert clauses_named("II.2") == ["irp:II.2", "isi:II.2"]
