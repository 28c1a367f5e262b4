"""A table as XLSX or CSV, in which text stays text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import date, datetime
from itertools import chain, islice
from typing import Any

from trainer.content.language import language

Cell = str | int | date | None
_MEASURED, _WIDEST = 200, 60


def as_csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """With the mark and the separator that Excel expects in the user's language."""
    written = io.StringIO()
    writer = csv.writer(written, delimiter=";" if language() == "uk" else ",")
    writer.writerows(map(_guarded, row) for row in chain([header], rows))
    return written.getvalue().encode("utf-8-sig")


def as_xlsx(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Metro Trainer")

    def cell(value: Cell, bold: bool = False) -> Any:
        if isinstance(value, str):
            made = WriteOnlyCell(sheet, re.sub("[\0-\b\v-\x1f\ufffe\uffff]", "", value))
            # Left to itself, openpyxl takes «=…» for a formula.
            made.data_type, made.number_format = "s", "@"
            if bold:
                made.font = Font(bold=True)
        elif isinstance(value, datetime):
            made = WriteOnlyCell(sheet, value.replace(tzinfo=None, microsecond=0))
            made.number_format = "dd.mm.yyyy hh:mm"
        else:
            made = WriteOnlyCell(sheet, value)
            if isinstance(value, date):
                made.number_format = "dd.mm.yyyy"
        return made

    rest = iter(rows)
    firsts = list(islice(rest, _MEASURED))
    for place, column in enumerate(zip(header, *firsts, strict=True), 1):
        width = max(len(_words(each)) for each in column) + 3
        sheet.column_dimensions[get_column_letter(place)].width = min(width, _WIDEST)
    sheet.freeze_panes = "A2"
    sheet.append([cell(each, bold=True) for each in header])
    for row in chain(firsts, rest):
        sheet.append([None if each == "" else cell(each) for each in row])
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def _words(value: Cell) -> str:
    if isinstance(value, date):
        return f"{value:%d.%m.%Y %H:%M}" if isinstance(value, datetime) else f"{value:%d.%m.%Y}"
    return "" if value is None else str(value)


def _guarded(value: Cell) -> str:
    """A spreadsheet set to the other separator splits a cell there, so a formula is also kept from that."""
    if not isinstance(value, str):
        return _words(value)
    return re.sub(r"""(^|[,;\t\n])(?=[\s"]*[-=+@])""", r"\1'", value)
