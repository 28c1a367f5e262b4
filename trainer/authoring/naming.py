"""The names that a key can take: a map's stations and signals, lessons, clauses and so on."""

from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from trainer.authoring.drafts import Draft, laid
from trainer.authoring.shapes import Key
from trainer.books.clauses import cite
from trainer.books.profile import all_profiles, load_profile
from trainer.content.document import Document
from trainer.content.files import read_text
from trainer.content.paths import catalogue
from trainer.content.problems import InputError
from trainer.content.schema import validate
from trainer.records.typed import alphabetical
from trainer.scenario.headings import Heading, lesson_files

_KEYS = {
    "station": ("arrive", "bring_in", "stopped_at", "timetable", "absent"),
    "track": ("to", "set_for", "stable"),
    "clause": ("also", "teaches"),
    "part": ("clauses",),
}
ON_THE_MAP = ("station", "circuit", "signal", "points", "gate", "track")
_KINDS = (*ON_THE_MAP, "train", "map", "profile", "lesson", "clause")


class Option(NamedTuple):
    value: str
    label: str
    group: str = ""


def kind_named(key: Key) -> str:
    """A key such as `signals` or `from_station` needs no entry."""
    if key.shape.kind != "table" and key.shape.item.kind != "words":
        return ""
    last = key.name.rpartition("_")[2]
    listed = (kind for kind, names in _KEYS.items() if key.name in names)
    return next(listed, "") or next((kind for kind in _KINDS if last in (kind, f"{kind}s")), "")


def names(kind: str, draft: Draft) -> list[Option]:
    if kind in ON_THE_MAP:
        return _on_the_map(kind, draft)
    if kind == "train":
        trains = draft.data.get("trains", ())
        return [
            Option(name, name)
            for each in trains
            if isinstance(each, dict) and (name := str(each.get("name", "")))
        ]
    if kind == "profile":
        return [Option(each.id, str(each.about.title)) for each in all_profiles()[0]]
    if kind == "map":
        return maps()
    if kind == "lesson":
        found = ((name, heading(path)) for name, path in lesson_files().items())
        own = (
            Option(name, str(each.title)) for name, each in found if each and each.profile == draft.profile
        )
        return sorted(own, key=lambda option: alphabetical(option.label.strip("«")))
    clauses = load_profile(draft.profile).clauses
    if kind == "part":
        return [
            Option(part, _cite_part(part))
            for part in dict.fromkeys(p for each in clauses for p in _parts(each))
        ]
    return [Option(clause, cite(clause)) for clause in clauses]


def maps() -> list[Option]:
    return [
        Option(name, str(each.title)) for name, path in catalogue("maps").items() if (each := heading(path))
    ]


def heading(path: Path) -> Heading | None:
    """Of any file that has a title."""
    with suppress(InputError):
        return _heading(str(path), read_text(path))
    return None


@lru_cache(maxsize=1024)
def _heading(file: str, text: str) -> Heading:
    return validate(Document(file, text), Heading)


def _on_the_map(kind: str, draft: Draft) -> list[Option]:
    if draft.map is None:
        return []
    spec, line = draft.map.spec, laid(draft.map)
    if kind == "station":
        return [Option(each.name, str(each.title)) for each in spec.stations]
    if kind == "track":
        return [Option(name, name) for name in spec.extents()]
    places = {
        "circuit": {name: each.sections[0].low for name, each in line.circuits.items()},
        "signal": {name: each.at for name, each in line.signals.items()},
        "points": {name: each.at for name, each in line.points.items()},
        "gate": {name: each.at for name, each in line.gates.items()},
    }[kind]
    return [
        Option(name, name, str(line.station_near(places[name]).title))
        for name in sorted(places, key=places.__getitem__)
    ]


def _parts(clause: str) -> list[str]:
    book, _colon, number = clause.partition(":")
    steps = number.split(".")
    return [book, *(f"{book}:{'.'.join(steps[: count + 1])}" for count in range(len(steps)))]


def _cite_part(part: str) -> str:
    return cite(part) if ":" in part else cite(f"{part}:1").partition(",")[0]
