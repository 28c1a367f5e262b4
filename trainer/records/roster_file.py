"""A personnel office's list of staff, read from a table."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from trainer.content.language import _
from trainer.content.names import fold
from trainer.content.problems import InputError, Problem
from trainer.content.sheets import Sheet, is_workbook, readings
from trainer.exams.refusal import RefusedError
from trainer.records.teams import LONGEST_NAME
from trainer.records.typed import day_in, required, tidy

# Where a table has two headings of one column, the one that is listed first here is taken.
_HEADINGS = {
    "number": "табельний номер, табельний №, табельний, таб. номер, таб. №, табельный номер, табельный №, "
    "personnel number, personnel no, employee number, employee id, staff number",
    "name": "прізвище ім'я по батькові, прізвище ім'я та по батькові, ПІБ, ПІП, ПІБ працівника, "
    "прізвище та ім'я, прізвище ім'я, прізвище та ініціали, прізвище І.Б., ФИО, фамилия имя отчество, "
    "full name, name, працівник, співробітник, сотрудник, employee",
    "surname": "прізвище, фамилия, surname, last name",
    "given": "ім'я, имя, first name, given name",
    "patronymic": "по батькові, отчество, patronymic, middle name",
    "post": "посада, назва посади, посада (професія), професія (посада), професія, должность, профессия, "
    "post, position, job title",
    "team": "група, групи, навчальна група, колона, бригада, группа, колонна, group, groups, "
    "підрозділ, структурний підрозділ, подразделение, department",
    "examined": "остання перевірка знань, дата останньої перевірки знань, дата перевірки знань, "
    "дата останньої перевірки, остання перевірка, дата перевірки, останній іспит, дата останнього іспиту, "
    "дата іспиту, дата проверки знаний, последняя проверка знаний, last exam, last exam date",
    "dismissed": "дата звільнення, звільнено, звільнений, дата увольнения, уволен, dismissed, leaving date",
}
# A bare «№» counts the rows, so it is never taken. These are, but only if nothing counts with them.
_VAGUE_NUMBERS = "номер, number, id"
_NOTHING = ("", "-", "–", "—")
# What becomes of Cyrillic in Excel's CSV on a Western Windows, and in its CSV for MS-DOS or Macintosh.
_GARBLED = re.compile("[?\N{REPLACEMENT CHARACTER}ЂЃѓЉЊЌЋЏђљњќћџ†‡€‰™¤¦§¬®‚‹›]")
HEADER_WITHIN, FEW_STRAY_SIGNS = 30, 2


@dataclass(frozen=True)
class Line:
    """`title` is the post as the file words it."""

    line: int
    number: str
    name: str
    title: str = ""
    teams: tuple[str, ...] = ()
    examined: date | None = None
    dismissed: date | None = None


@dataclass(frozen=True)
class Roster:
    """`unused` are headings, and `skipped` the rows that name nobody, such as totals and signatures."""

    file: str
    lines: tuple[Line, ...]
    unused: tuple[str, ...] = ()
    skipped: tuple[tuple[int, str], ...] = ()


def key(words: str) -> str:
    """What is left of a heading or a post without case, spacing and punctuation."""
    return re.sub(r"[\W_]", "", fold(words))


def read_roster(path: Path) -> Roster:
    """Every fault of the file is raised at once."""
    tables, garbled = [], False
    for sheet in readings(path):
        garbled |= len(_GARBLED.findall(str(sheet[:HEADER_WITHIN]))) > FEW_STRAY_SIGNS
        if table := _table(sheet):
            tables.append(table)
            if not is_workbook(path):
                break
    if len(filled := [each for each in tables if each[2]]) > 1:
        message = _("More than one sheet lists people. Put them on one sheet, or hide the others.")
    elif tables:
        return _read(str(path), *(filled or tables)[0])
    elif garbled:
        message = _("The letters were spoilt when this file was saved. Save the table as XLSX or CSV UTF-8.")
    else:
        message = _(
            "No row of headings was found. The table needs the columns «Табельний номер» and «ПІБ», "
            "or «Personnel number» and «Name»."
        )
    raise InputError(Problem(str(path), None, message))


def _table(sheet: Sheet) -> tuple[list[str], dict[str, int], Sheet] | None:
    """The headings, the place of each column that is read, and the rows below."""
    for place, (_line, cells) in enumerate(sheet[:HEADER_WITHIN]):
        columns = _columns(cells, sheet[place + 1 :])
        if "number" in columns and columns.keys() & {"name", "surname"}:
            return cells, columns, sheet[place + 1 :]
    return None


def _columns(cells: list[str], below: Sheet) -> dict[str, int]:
    keys = [key(each) for each in cells]

    def find(headings: str) -> int | None:
        return next((keys.index(each) for each in map(key, headings.split(",")) if each in keys), None)

    found = {column: place for column, words in _HEADINGS.items() if (place := find(words)) is not None}
    if "number" not in found and (vague := find(_VAGUE_NUMBERS)) is not None:
        firsts = ["".join(row[vague : vague + 1]).strip(" .") for _line, row in below[:3]]
        if firsts != ["1", "2", "3"][: len(firsts)]:
            found["number"] = vague
    if "surname" in found and "name" in found and keys[found["name"]] == key("name"):
        found.setdefault("given", found.pop("name"))
    return found


def _read(file: str, header: list[str], columns: dict[str, int], rows: Sheet) -> Roster:
    lines: list[Line] = []
    skipped: list[tuple[int, str]] = []
    problems: list[Problem] = []
    labels = {column: tidy(header[place]) for column, place in columns.items()}
    for number, cells in rows:
        padded = cells + [""] * len(header)
        row = {column: tidy(padded[place]) for column, place in columns.items()}
        try:
            if _names_nobody(row, labels, [tidy(each) for each in cells if tidy(each)]):
                skipped.append((number, tidy(" ".join(cells))[:100]))
            elif any(map(tidy, cells[len(header) :])):
                raise RefusedError(_("This row has more cells than there are headings."))
            else:
                lines.append(_line(number, row, labels))
        except RefusedError as error:
            problems.append(Problem(file, number, error.problems[0].message))
    if problems or not lines:
        raise InputError(*problems or [Problem(file, None, _("There is nobody below the headings."))])
    unused = (tidy(each) for place, each in enumerate(header) if place not in columns.values())
    return Roster(file, tuple(lines), tuple(filter(None, unused)), tuple(skipped))


def _names_nobody(row: dict[str, str], labels: dict[str, str], filled: list[str]) -> bool:
    """The headings again, the numbers of the columns, a total, a signature or the title of a section."""
    if row == labels or filled == [str(each + 1) for each in range(max(2, len(filled)))]:
        return True
    if re.match(r"(?i)(усього|всього|разом|итого|всего|total)\b", "".join(filled[:1])):
        return True
    if len(filled) == 1:
        return not re.fullmatch(r"\S*\d\S*", row["number"])
    return not re.search(r"\d", row["number"]) and not (_name(row) and row.get("post", "unknown"))


def _name(row: dict[str, str]) -> str:
    return row.get("name") or tidy(" ".join(row.get(each, "") for each in ("surname", "given", "patronymic")))


def _line(line: int, row: dict[str, str], labels: dict[str, str]) -> Line:
    number = re.sub(r"^(\d+)[.,]00?$", r"\1", required(row["number"], labels["number"], 30))
    if re.fullmatch(r"[\d.,]+[EeЕе]\+\d+|#.*[!?A]", number):
        message = _("A spreadsheet has spoilt the personnel number «{number}». Make that column text.")
        raise RefusedError(message.format(number=number))
    name = required(_name(row), labels.get("name") or labels["surname"])
    if _GARBLED.search(name):
        raise RefusedError(_("Letters are lost in «{name}». Save the table as XLSX.").format(name=name))
    examined, dismissed = (
        None if row.get(each, "") in _NOTHING else day_in(row[each], labels[each])
        for each in ("examined", "dismissed")
    )
    teams = _teams(row.get("team", "").split(";"), labels.get("team", ""))
    return Line(line, number, name, row.get("post", ""), teams, examined, dismissed)


def _teams(names: Iterable[str], label: str) -> tuple[str, ...]:
    return tuple(required(each, label, LONGEST_NAME) for each in names if tidy(each) not in _NOTHING)
