"""What instructors and trainees both see: pictures, lessons' titles, results and debriefs."""

from base64 import b64encode
from collections.abc import Collection
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from flask import render_template

from trainer.books.pictures import Picture
from trainer.content.language import language
from trainer.office.options import options
from trainer.records import attempts, remarks, results
from trainer.records.attempts import Entry
from trainer.records.people import Person
from trainer.scenario.headings import Heading, all_headings, lesson_files

PICTURE = (560, 420)


def picture_address(picture: Picture) -> str:
    """Inside the page, so that it is there however long the office is away."""
    return _drawn(picture, language())


@lru_cache(maxsize=256)
def _drawn(picture: Picture, _language: str) -> str:
    return f"data:image/png;base64,{b64encode(options().draw_picture(picture, PICTURE)).decode()}"


def headings() -> dict[str, Heading]:
    stamps = []
    for path in lesson_files().values():
        with suppress(OSError):
            stamps.append((path, path.stat().st_mtime_ns))
    return _headings(tuple(stamps))


@lru_cache(maxsize=1)
def _headings(_stamps: tuple[tuple[Path, int], ...]) -> dict[str, Heading]:
    return {each.id: each for each in all_headings()[0]}


def lesson_titles(names: Collection[str]) -> dict[str, str]:
    """A lesson whose file is gone or broken goes by its id."""
    known = headings() if names else {}
    return {name: str(known[name].title) if name in known else name for name in names}


def result_page(result: int) -> str:
    return render_template(
        "results/result.html", result=results.find(result), outcome=results.outcome(result)
    )


def attempt_page(entry: Entry, person: Person | None) -> str:
    debrief, said = attempts.reopen(entry.id), remarks.of_attempt(entry.id)
    void = remarks.overruled(said)
    return render_template(
        "results/attempt.html",
        entry=entry,
        person=person,
        debrief=debrief,
        reviewed=remarks.without(debrief, void),
        remarks=said,
        overruled=void,
    )
