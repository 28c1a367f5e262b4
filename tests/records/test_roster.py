"""Rosters as personnel offices save them."""

from datetime import date, datetime

import pytest
from openpyxl import Workbook

from tests.depot import BY, PIN
from trainer.content.problems import InputError
from trainer.content.text import Text
from trainer.exams.plans import POST_NAMES
from trainer.records import due, people, roster, teams
from trainer.records.roster_file import read_roster
from trainer.records.typed import day_in

TABLE = """Список працівників електродепо на 21.12.2026;;;;

№ з/п;Таб. №;Прізвище, ім’я, по батькові;Посада;Колона;Дата перевірки знань;Телефон
1;2;3;4;5;6;7
1;0412;Працівник Ґ;Машиніст електропоїзда 2 класу;Колона 1;21.12.2026;
;;;;;;
2;0413;Працівник Є;ДСП;;01.02.26;
3;0414;Працівник Г;поїзний диспетчер;колона 1;;
Усього:;3;;;;;
"""


@pytest.fixture
def saved(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "кадри.csv").write_bytes(text.encode(encoding))
        return tmp_path / "кадри.csv"

    return save


def faults(call):
    with pytest.raises(InputError) as raised:
        call()
    return [(each.line, each.message) for each in raised.value.problems]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1251", "utf-16"])
@pytest.mark.parametrize("separator", [";", "\t"])
def test_it_is_read_however_it_was_saved(saved, encoding, separator):
    read = read_roster(saved(TABLE.replace(";", separator).replace("\n", "\r\n"), encoding))
    assert [(each.line, each.number, each.name, each.examined) for each in read.lines] == [
        (5, "0412", "Працівник Ґ", date(2026, 12, 21)),
        (7, "0413", "Працівник Є", date(2026, 2, 1)),
        (8, "0414", "Працівник Г", None),
    ]
    assert (read.unused, [line for line, _words in read.skipped]) == (("№ з/п", "Телефон"), [4, 9])


def test_a_workbook_keeps_the_zeros_that_its_format_shows(tmp_path):
    book = Workbook()
    book.active.append(["Титульний аркуш"])
    sheet = book.create_sheet()
    sheet.append(["Табельний\nномер", "Прізвище", "Ім'я", "По батькові", "Дата звільнення"])
    sheet.append([412, "Працівник", "А", "Б", datetime(2026, 12, 21)])
    sheet.append([413.0, "Працівник", "В"])
    sheet["A2"].number_format = "00000"
    book.save(tmp_path / "a.xlsx")
    assert [(x.number, x.name, x.dismissed) for x in read_roster(tmp_path / "a.xlsx").lines] == [
        ("00412", "Працівник А Б", date(2026, 12, 21)),
        ("413", "Працівник В", None),
    ]


def test_a_second_import_changes_nothing(bare_depot, saved):
    bare_depot.staff()
    read = read_roster(saved(TABLE))
    assert (roster.preview(read, {}).count("new"), people.everyone()) == (3, [])
    roster.take_in(read, {}, BY)
    assert roster.take_in(read, {}, BY).count("same") == 3
    assert [(each.name[-1], each.post) for each in people.everyone()] == [
        ("Г", "dispatcher"),
        ("Ґ", "driver"),
        ("Є", "station"),
    ]
    assert [(each.name, each.size) for each in teams.listed()] == [("колона 1", 2)]


def test_the_last_exam_counts_until_there_is_a_result(depot, saved):
    roster.take_in(read_roster(saved("Таб. №;ПІБ;Дата іспиту\n007;Працівник 007;20.01.2026")), {}, BY)
    assert (due.due_of("007").state, due.due_of("007").by) == ("overdue", date(2027, 1, 20))
    depot.sit("007")
    assert (due.due_of("007").state, due.due_of("007").earlier) == ("valid", None)


def test_dropped_zeros_make_no_second_person_and_pins_stay(depot, saved):
    text = "Number,Name,Post,Leaving date\n07,Працівник 007,ДЦХ,\n"
    text += "0007,Працівник 9,driver,\n7,Працівник 7,,1.1.2027"
    taken = roster.take_in(read_roster(saved(text)), {}, BY)
    assert [(x.person.number, x.kind, bool(x.warning)) for x in taken.changes] == [
        ("007", "changed", True),
        ("7", "changed", False),
        ("0007", "new", True),
    ]
    assert people.sign_in("007", PIN).post == "dispatcher" and not people.find("7").active


def test_one_bad_row_imports_nothing(depot, saved):
    read = read_roster(saved("Таб. №;ПІБ;Посада;Група\n1;А;ДСП;Нова\n2;Б;ДСП;\n1;В;ДСП;"))
    [(line, message)] = faults(lambda: roster.take_in(read, {}, BY))
    assert line == 4 and "also in line 2" in message
    assert (len(people.everyone()), teams.listed()) == (2, [])


def test_an_unknown_post_is_never_guessed(depot, saved):
    read = read_roster(saved("Таб. №;ПІБ;Посада\n1;А;Машиніст ескалатора\n2;Б;Машиніст-інструктор\n3;В;"))
    assert [line for line, _message in faults(lambda: roster.take_in(read, {}, BY))] == [2, 3, 4]
    posts = {"машиніст ескалатора": "skip", "Машиніст-інструктор": "driver", "": "station"}
    taken = roster.take_in(read, posts, BY)
    assert ([each.person.post for each in taken.changes], taken.left_out) == (["driver", "station"], 1)


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("№;ПІБ\n1;А", None, "No row of headings"),
        ("Номер;ПІБ\n1;А\n2;Б", None, "No row of headings"),
        ("Таб. №;ПІБ\n", None, "nobody below"),
        ("Таб. №;ПІБ;Посада\n;А;ДСП", 2, "«Таб. №» is empty"),
        ("Таб. №;ПІБ\n12;", 2, "«ПІБ» is empty"),
        ("Таб. №;ПІБ\n1,2E+11;А", 2, "spoilt"),
        ("Таб. №;ПІБ\n12;Прац?вник", 2, "Letters are lost"),
        ("Таб. №,ПІБ\n12,Працівник, А", 2, "more cells"),
        ('Таб. №;ПІБ\n12;"А\n13;Б\n', 2, "never closed"),
        ("Таб. №;ПІБ;Дата іспиту\n12;А;31.02.2026", 2, "not a clear date"),
        ("PK\x03\x04", None, "cannot be read as a workbook"),
    ],
)
def test_a_fault_is_named_with_its_line(saved, text, line, words):
    [(found, message)] = faults(lambda: read_roster(saved(text)))
    assert found == line and words in message


def test_a_date_is_taken_only_if_it_reads_one_way():
    for text in ("21.12.2026", "21.12.26 р.", "2026-12-21 00:00:00", "21/12/2026", "12/21/2026"):
        assert day_in(text, "") == date(2026, 12, 21)
    for text in ("01/02/2026", "46377", "21.12.202", "21.12.9999"):
        assert faults(lambda text=text: day_in(text, ""))


@pytest.mark.parametrize("encoding", ["cp866", "mac_cyrillic", "cp1252"])
@pytest.mark.parametrize("headings", ["Таб. №;ПІБ;Посада", "Personnel number;Name;Post"])
def test_letters_that_excel_spoilt_are_named_as_the_cause(tmp_path, encoding, headings):
    (tmp_path / "a.csv").write_bytes(f"{headings}\n12;Працівник А;Машиніст".encode(encoding, "replace"))
    [(_line, message)] = faults(lambda: read_roster(tmp_path / "a.csv"))
    assert "etters" in message and "Save the table as XLSX" in message


def test_a_second_sheet_of_people_is_not_dropped_unseen(tmp_path):
    book = Workbook()
    for number, sheet in enumerate((book.active, book.create_sheet())):
        sheet.append(["Таб. №", "ПІБ"])
        sheet.append([f"041{number}", "Працівник"])
    book.save(tmp_path / "a.xlsx")
    assert "More than one sheet" in faults(lambda: read_roster(tmp_path / "a.xlsx"))[0][1]
    sheet.sheet_state = "hidden"
    book.save(tmp_path / "a.xlsx")
    assert [each.number for each in read_roster(tmp_path / "a.xlsx").lines] == ["0410"]


@pytest.mark.parametrize("post", POST_NAMES)
def test_every_post_can_be_chosen_and_is_known_by_its_own_names(depot, saved, post):
    name = Text.translated(POST_NAMES[post])
    read = read_roster(saved(f"Таб. №;ПІБ;Посада\n1;А;Слюсар\n2;Б;{name.uk}\n3;В;{name.en}"))
    assert [each.person.post for each in roster.preview(read, {"Слюсар": post}).changes] == [post] * 3


@pytest.mark.parametrize(
    ("text", "words"),
    [("Таб. №;ПІБ" + "\n" * 50_000 + "1;А", "than 50000 rows"), (" " * 10_000_001, "than 10 MB")],
    ids=["rows", "bytes"],
)
def test_the_limits_are_named(saved, text, words):
    assert words in faults(lambda: read_roster(saved(text)))[0][1]
