"""Long lists, a page at a time. `pager` and `search` in parts.html are the controls."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from math import ceil
from typing import Generic, TypeVar
from urllib.parse import urlencode

from flask import request

from trainer.content.names import fold

Row = TypeVar("Row")
PAGE_SIZE = 50


@dataclass(frozen=True)
class Page(Generic[Row]):
    """`key` is the argument of the address that holds its number."""

    rows: Sequence[Row]
    number: int
    last: int
    total: int
    key: str


def paged(rows: Sequence[Row], key: str = "page", size: int = PAGE_SIZE) -> Page[Row]:
    return fetched(len(rows), lambda limit, offset: rows[offset : offset + limit], key, size)


def fetched(
    total: int, fetch: Callable[[int, int], Sequence[Row]], key: str = "page", size: int = PAGE_SIZE
) -> Page[Row]:
    """For a list too long to read whole. `fetch` takes a limit and an offset."""
    last = max(1, ceil(total / size))
    number = min(max(1, request.args.get(key, 1, type=int)), last)
    return Page(fetch(size, (number - 1) * size), number, last, total, key)


def searched(rows: Iterable[Row], words_of: Callable[[Row], str]) -> list[Row]:
    """The rows that hold every word of the search box."""
    if not (wanted := [fold(word) for word in request.args.get("q", "").split()]):
        return list(rows)
    return [row for row in rows if (words := fold(words_of(row))) and all(each in words for each in wanted)]


def here(**changes: object) -> str:
    """The address of this page, with some arguments changed, or with None removed."""
    arguments = {
        name: value for name, value in (request.args.to_dict() | changes).items() if value is not None
    }
    return f"?{urlencode(arguments)}"
