"""A spreadsheet with a question in each row."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from trainer.authoring.exchange import entry
from trainer.authoring.exchange.aiken import lettered
from trainer.authoring.exchange.entry import Data, Entry, UnfitError
from trainer.content.language import _
from trainer.content.names import fold, match
from trainer.content.problems import InputError, Problem
from trainer.content.sheets import is_workbook, readings
from trainer.exams.numbers import numbers_in

_HEADINGS = {
    "text": "question, question text, text, запитання, питання, текст запитання, текст питання, вопрос",
    "right": "right, correct, answer, right answer, correct answer, правильна, відповідь, "
    "правильна відповідь, правильні відповіді, правильный ответ",
    "wrong": "wrong, wrong answer, хибна, неправильна, хибна відповідь, неправильна відповідь, "
    "неправильный ответ",
    "clause": "clause, пункт, пункт інструкції",
    "explanation": "explanation, пояснення, пояснение",
    "posts": "post, posts, посада, посади",
    "difficulty": "difficulty, складність",
    "unit": "unit, одиниця",
    "id": "id, код",
}
_KEY_OF = {fold(heading): key for key, headings in _HEADINGS.items() for heading in headings.split(",")}
_OPTION = re.compile(r"(?:(?:option|варіант відповіді|варіант|вариант)[\s№]*)?([^\W\d_]|\d\d?)[.)]?", re.I)

# What a column holds, and for an option its letter or number.
_Column = tuple[str, str]


def read(path: Path) -> Iterator[Entry]:
    found = False
    for sheet in readings(path):
        columns: list[_Column] = []
        for line, cells in sheet:
            headed = [_column(each) for each in cells]
            if {"text", "right"} <= {key for key, _letter in headed}:
                columns, found = _lettered(headed, cells), True
            elif columns and "".join(cells[len(columns) :]).strip():
                yield Entry(
                    line,
                    {"text": " ".join(cells)[:200]},
                    _("This row has more cells than there are headings."),
                )
            elif columns:
                row = [
                    (*column, cell.strip())
                    for column, cell in zip(columns, cells, strict=False)
                    if cell.strip()
                ]
                opening = next((cell for key, _letter, cell in row if key == "text"), " ".join(cells))
                yield entry.entry(line, opening, partial(_question, row))
        if found and not is_workbook(path):
            break
    if not found:
        message = _("No row has the headings «Question» and «Right». See the sample table.")
        raise InputError(Problem(str(path), None, message))


def sample() -> tuple[list[str], list[list[str]]]:
    header = ["Запитання", "Правильна", "Хибна 1", "Хибна 2", "Хибна 3", "Пункт", "Пояснення"]
    text = "З якою найбільшою швидкістю можна їхати за показання «ОЧ» після зупинки?"
    reason = "Без коду вільність колії попереду не підтверджено."
    return header, [[text, "20 км/год", "10 км/год", "35 км/год", "40 км/год", "ІРП III.1.8", reason]]


def _column(heading: str) -> _Column:
    option = _OPTION.fullmatch(heading.strip())
    return (
        ("option", option[1])
        if option
        else (_KEY_OF.get(fold(heading.replace("№", "")).rstrip("0123456789:"), ""), "")
    )


def _lettered(columns: list[_Column], cells: list[str]) -> list[_Column]:
    """«Answer 1», «Answer 2» beside «Right» are options. A lone «N» before the question numbers the rows."""
    answers = [re.fullmatch(r"(?:answer|відповідь)\s*№?\s*([^\W_])", each.strip(), re.I) for each in cells]
    columns = [
        ("option", found[1]) if found else column for column, found in zip(columns, answers, strict=True)
    ]
    first = columns.index(("text", ""))
    return [
        ("", "") if letter.upper() == "N" and place < first else (key, letter)
        for place, (key, letter) in enumerate(columns)
    ]


def _question(row: list[tuple[str, str, str]]) -> Data:
    data: Data = {key: cell for key, _letter, cell in row if key not in ("", "right", "wrong", "option")}
    right, wrong = ([cell for key, _letter, cell in row if key == wanted] for wanted in ("right", "wrong"))
    if "posts" in data:
        data["posts"] = re.split(r"\s*[,;\n]\s*", data["posts"])
    if options := [(letter, cell) for key, letter, cell in row if key == "option"]:
        return data | _among(options, ", ".join(right))
    if not wrong and len(right) == 1 and (ends := numbers_in(right[0], data.get("unit", ""))):
        return data | entry.between(ends[0], ends[-1])
    return data | entry.choices(
        [*((1, each) for each in right), *((0, each) for each in wrong)], len(right) == 1
    )


def _among(options: list[tuple[str, str]], answer: str) -> Data:
    """The answer is an option's letter or number, or its very words."""
    spelt = next((letter for letter, words in options if match(answer, [words])), None)
    if spelt is None:
        return lettered(options, answer)
    by_words = by_letter = lettered(options, spelt)
    with suppress(UnfitError):
        by_letter = lettered(options, answer)
    if by_letter != by_words:
        message = _("«{value}» is both the number of one option and the text of another. Use letters.")
        raise UnfitError(message.format(value=answer))
    return by_words
