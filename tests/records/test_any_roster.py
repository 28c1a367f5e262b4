"""Properties of the roster reader, on rosters drawn from a seed."""

import csv
import io
from datetime import date, timedelta
from random import Random

import pytest
from openpyxl import Workbook

from trainer.content.problems import InputError
from trainer.records.roster_file import read_roster

HEADINGS = {
    "number": ("Табельний номер", "Таб. №", "ТАБЕЛЬНИЙ\nНОМЕР", " Personnel number "),
    "name": ("ПІБ", "П.І.Б.", "Прізвище, ім’я, по батькові", "ФИО", "Name"),
    "post": ("Посада", "Посада (професія)", "Post"),
    "teams": ("Група", "Колона"),
    "examined": ("Дата перевірки знань", "Last exam"),
    "note": ("Примітка",),
}
TITLES = (
    [],
    [[]],
    [["Список працівників"]],
    [["ЗАТВЕРДЖУЮ"], [], ["", 'Депо "Перше"; станом на 21.12.2026, зміна 2']],
)
PIECES = ("Ґ", "Є", "ї", "і", "’я", "'ю", "-Щ", " Ш", ", ", "; ", ' "Б" ', "|", " =1", "<i>")
NOTES = ("", "", "так", "перший рядок\nдругий рядок", 'а; б, "в"', "а,\nб;\nв", '"')
SEEDS = [
    pytest.param(range(100), id="sample"),
    pytest.param(range(100, 3000), marks=pytest.mark.sweep, id="all"),
]


def people(chance):
    return [
        {
            "number": str(number).zfill(chance.choice((0, 6))),
            "name": " ".join(f"Працівник {''.join(chance.choices(PIECES, k=3))}а".split()),
            "post": chance.choice(("Машиніст", "Слюсар, 4 розряд", "")),
            "teams": tuple(chance.sample(("Колона 1", "Зміна «А»"), chance.randrange(3))),
            "examined": chance.choice((None, date(2026, 1, 1) + timedelta(chance.randrange(365)))),
            "note": chance.choice(NOTES),
        }
        for number in chance.sample(range(10, 9999), chance.randint(1, 6))
    ]


def saved(chance, listed):
    """In one of the ways that Excel or Notepad would."""
    columns, margin = chance.sample(list(HEADINGS), len(HEADINGS)), [""] * chance.randrange(2)
    in_workbook = chance.random() < 0.2
    shape = chance.choice(("%d.%m.%Y", "%d.%m.%y", "%Y-%m-%d", "%d.%m.%Y 0:00", *[None] * 4 * in_workbook))
    rows = [*chance.choice(TITLES), margin + [chance.choice(HEADINGS[each]) for each in columns]]
    for person in listed:
        day = person["examined"]
        cells = person | {
            "teams": "; ".join(person["teams"]),
            "examined": (day and shape and f"{day:{shape}}") or day,
        }
        rows += [[]] * chance.randrange(2) + [margin + [cells[each] for each in columns]]
    rows += chance.choice(([], [[], []], [["Усього:", len(listed)]]))
    if in_workbook:
        book, packed = Workbook(), io.BytesIO()
        for row in rows:
            book.active.append(row)
        book.save(packed)
        return packed.getvalue()
    text, width = io.StringIO(), chance.choice((0, len(margin + columns)))
    quoting = chance.choice((csv.QUOTE_MINIMAL, csv.QUOTE_ALL))
    writer = csv.writer(text, delimiter=chance.choice(";,\t"), quoting=quoting)
    writer.writerows(row + [""] * (width - len(row)) for row in rows)
    encoding = chance.choice(("utf-8", "utf-8-sig", "cp1251", "utf-16-le", "utf-16-be"))
    whole = "\ufeff" * ("16" in encoding) + text.getvalue().replace(
        "\r\n", chance.choice(("\r\n", "\n", "\r"))
    )
    return whole.encode(encoding)


@pytest.mark.parametrize("seeds", SEEDS)
def test_however_it_is_saved_the_same_people_are_read(tmp_path, seeds):
    for seed in seeds:
        listed = people(chance := Random(seed))
        (tmp_path / str(seed)).write_bytes(saved(chance, listed))
        read = [
            (x.number, x.name, x.title, x.teams, x.examined) for x in read_roster(tmp_path / str(seed)).lines
        ]
        assert read == [tuple(each.values())[:5] for each in listed], seed


@pytest.mark.parametrize("seeds", SEEDS)
def test_a_damaged_file_gives_people_or_a_cause(tmp_path, seeds):
    path, refused = tmp_path / "кадри.csv", 0
    for seed in seeds:
        raw = bytearray(saved(chance := Random(seed), people(chance)))
        for _blow in range(chance.randint(1, 4)):
            at = chance.randrange(len(raw))
            raw[at : at + chance.randrange(8)] = chance.choice(
                (b'"', b"\n", b";", b"\0", chance.randbytes(3))
            )
        path.write_bytes(raw)
        try:
            assert all(each.number and each.name.isprintable() for each in read_roster(path).lines), seed
        except InputError as error:
            refused += 1
            assert all(each.file == str(path) and each.message for each in error.problems), seed
    assert 0 < refused < len(seeds)
