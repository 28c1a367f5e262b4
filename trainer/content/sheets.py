"""The cells of a CSV or XLSX file as text, however a spreadsheet saved it."""

import csv
import io
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from datetime import date
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from trainer.content.files import read_bytes, text_of
from trainer.content.language import _
from trainer.content.problems import InputError, Problem

# The number of a line or row, and its cells.
Sheet = list[tuple[int, list[str]]]

LARGEST, LARGEST_UNPACKED = 10_000_000, 100_000_000
MOST_ROWS, MOST_COLUMNS = 50_000, 100
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def readings(path: Path) -> Iterator[Sheet]:
    """Each visible sheet of a workbook, or a text file split by each likely separator in turn.

    The caller takes the one in which it finds its headings. Empty rows are left out.
    """
    raw = read_bytes(path, LARGEST)
    if raw.startswith(_OLD_EXCEL):
        message = _("This is an old Excel file, or one with a password. Save it as XLSX or CSV.")
        raise InputError(Problem(str(path), None, message))
    for sheet in _workbook(path, raw) if raw.startswith(_ZIP) else _separated(path, text_of(raw, path)):
        if sheet and sheet[-1][0] > MOST_ROWS:
            message = _("The table has more than {n} rows.").format(n=MOST_ROWS)
            raise InputError(Problem(str(path), None, message))
        yield sheet


def is_workbook(path: Path) -> bool:
    return read_bytes(path, LARGEST).startswith(_ZIP)


def _separated(path: Path, text: str) -> Iterator[Sheet]:
    """The wrong separator can make sound quotes look open, so that fault waits until the others are tried."""
    faults = []
    for separator in ";\t,|":
        try:
            yield _rows(path, text, separator)
        except InputError as fault:
            faults.append(fault)
    if faults:
        raise faults[0]


def _rows(path: Path, text: str, separator: str) -> Sheet:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows, line = [], 1
    try:
        for cells in reader:
            if any(each.strip() for each in cells):
                rows.append((line, [_unguarded(each) for each in cells]))
            line = reader.line_num + 1
    except csv.Error:
        raise _open_quotation(path, line) from None
    # An open quotation mark takes whole rows into one cell, and their people would be lost unseen.
    in_a_row = max([2, *(len(cells) for _line, cells in rows)]) - 1
    for line, cells in rows if any(len(cells) > 1 for _line, cells in rows) else ():
        if any(part.count(separator) >= in_a_row for each in cells for part in each.split("\n")[1:]):
            raise _open_quotation(path, line)
    return rows


def _open_quotation(path: Path, line: int) -> InputError:
    return InputError(Problem(str(path), line, _("A quotation mark here is never closed.")))


def _unguarded(cell: str) -> str:
    """="0412" and '0412 are how a spreadsheet is made to take a cell as text."""
    found = re.fullmatch(r"""="(.*)"|'(\d.*)""", cell.strip())
    return (found[1] or found[2] or "") if found else re.sub(r"(^|[,;])'(?=\s*[-=+@])", r"\1", cell)


def _workbook(path: Path, raw: bytes) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with ZipFile(io.BytesIO(raw)) as packed:
            if sum(each.file_size for each in packed.infolist()) > LARGEST_UNPACKED:
                raise ValueError
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")  # about styles, which are of no use here
            with closing(load_workbook(io.BytesIO(raw), read_only=True, data_only=True)) as book:
                return [_cells(each) for each in book.worksheets if each.sheet_state == "visible"]
    except Exception:  # openpyxl lets through whatever a damaged archive makes its parsers raise
        message = _("This file cannot be read as a workbook. Open it, and save it as XLSX or CSV.")
        raise InputError(Problem(str(path), None, message)) from None


def _cells(sheet: Any) -> Sheet:
    sheet.reset_dimensions()  # some programs write a wrong size
    rows = []
    for number, row in enumerate(sheet.iter_rows(), 1):
        cells = [_shown(each) for each in row[:MOST_COLUMNS]]
        if any(each.strip() for each in cells):
            rows.append((number, cells))
            if number > MOST_ROWS:
                break
    return rows


def _shown(cell: Any) -> str:
    value = cell.value
    if isinstance(value, date):
        return f"{value:%d.%m.%Y}"
    if isinstance(value, int | float) and (cell.number_format or "").endswith("%"):
        return f"{value * 100:g}%"
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        # 412 in the format 00000 is seen, and meant, as 00412.
        zeros = re.fullmatch(r"(0+)(;.*)?", cell.number_format or "")
        return str(int(value)).zfill(len(zeros[1]) if zeros else 0)
    return "" if value is None else str(value)
