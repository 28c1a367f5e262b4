"""Loading a map, and refusing one that no railway could be laid from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations, pairwise
from pathlib import Path

from trainer.content.document import Document, Location
from trainer.content.files import read_text
from trainer.content.language import _
from trainer.content.names import fold, suggestion
from trainer.content.paths import catalogue
from trainer.content.problems import InputError
from trainer.content.schema import validate
from trainer.world.map_file import BLOCK_SIGNALS, MAIN_TRACKS, MapFile, Span
from trainer.world.stock import Stock, load_stock

MIN_STATION_SPACING = 400
MIN_LENGTH = 20

_Faults = Iterator[tuple[Location, str]]


@dataclass(frozen=True, eq=False)
class Map:
    spec: MapFile
    stock: Stock
    source: str


def load_map(path: Path) -> Map:
    return parse_map(str(path), read_text(path))


@lru_cache(maxsize=8)
def parse_map(file: str, text: str) -> Map:
    document = Document(file, text)
    spec = validate(document, MapFile)
    stocks = catalogue("assets", "stock")
    faults = [*_stations(spec), *_spans(spec), *_names(spec)]
    if not faults:
        faults = [*_places(spec), *_crossovers(spec)]
    if spec.stock not in stocks:
        unknown = _("Unknown stock «{name}».").format(name=spec.stock)
        faults.append((("stock",), f"{unknown} {suggestion(spec.stock, stocks)}"))
    elif load_stock(stocks[spec.stock]).kind != ("locomotive" if spec.main_line else "electric"):
        faults.append(
            (("stock",), _("A railway needs a locomotive as its stock, and a metro an electric train."))
        )
    if faults:
        raise InputError(*(document.problem(*fault) for fault in faults))
    return Map(spec, load_stock(stocks[spec.stock]), text)


def _stations(spec: MapFile) -> _Faults:
    if spec.stations[0].at < MIN_STATION_SPACING:
        message = _("The first station needs track behind it. Put it at {metres} m or further.")
        yield ("stations", 0, "at"), message.format(metres=MIN_STATION_SPACING)
    for index, (before, station) in enumerate(pairwise(spec.stations), 1):
        if station.at - before.at < MIN_STATION_SPACING:
            message = _("List the stations by rising chainage, at least {metres} m apart.")
            yield ("stations", index, "at"), message.format(metres=MIN_STATION_SPACING)


def _spans(spec: MapFile) -> _Faults:
    for key in ("gradients", "curves", "surface", "limits", "sidings", "uncoded", "circuits"):
        spans: Sequence[Span] = getattr(spec, key)
        for index, span in enumerate(spans):
            if span.high - span.low < MIN_LENGTH:
                message = _("«to» must be at least {metres} m more than «from».")
                yield (key, index, "to"), message.format(metres=MIN_LENGTH)
        if key in ("gradients", "curves", "circuits"):
            for (_first, one), (index, other) in combinations(enumerate(spans), 2):
                same_track = getattr(one, "track", None) == getattr(other, "track", None)
                if same_track and one.low < other.high and other.low < one.high:
                    yield (key, index), _("This overlaps an earlier item of the list. Shorten one of them.")


def _names(spec: MapFile) -> _Faults:
    named = {
        "stations": list(enumerate(each.name for each in spec.stations)),
        "sidings": [(0, name) for name in MAIN_TRACKS] + list(enumerate(each.name for each in spec.sidings)),
        "circuits": list(enumerate(each.name for each in spec.circuits)),
        "signals": list(enumerate(each.name for each in spec.signals)),
        "gates": list(enumerate(each.name for each in spec.gates)),
        "crossovers": [(index, name) for index, each in enumerate(spec.crossovers) for name in each.points],
    }
    for key, names in named.items():
        seen = set()
        for index, name in names:
            if fold(name) in seen:
                yield (key, index), _("The name «{name}» is already taken. Choose another.").format(name=name)
            seen.add(fold(name))


def _places(spec: MapFile) -> _Faults:
    for key in ("limits", "uncoded", "circuits"):
        for index, span in enumerate(getattr(spec, key)):
            for at in (span.low, span.high) if span.track else ():
                yield from _on_track(spec, (key, index), span.track, at, margin=0)
    for key in ("signals", "signs", "gates"):
        for index, place in enumerate(getattr(spec, key)):
            yield from _on_track(spec, (key, index), place.track, place.at, margin=1)
            if key != "signals" and place.track in spec.extents() and place.track not in MAIN_TRACKS:
                yield (key, index, "track"), _("Signs and gates can stand only on tracks 1 and 2.")
    for index, signal in enumerate(spec.signals):
        inside = any(
            each.track == signal.track and each.low < signal.at < each.high for each in spec.circuits
        )
        if inside and signal.kind in BLOCK_SIGNALS:
            yield ("signals", index, "at"), _("A signal must stand at the end of a circuit, not inside one.")
        place = (signal.track, signal.at, signal.direction)
        if any((each.track, each.at, each.direction) == place for each in spec.signals[:index]):
            yield ("signals", index, "at"), _("Another signal stands here. Move one of them.")
        if signal.t_plate and not (spec.main_line and signal.kind == "automatic"):
            yield ("signals", index, "t_plate"), _("Only an automatic signal of a railway has a «Т» plate.")
        if signal.kind == "automatic" and signal.direction != MAIN_TRACKS.get(signal.track):
            message = _(
                "An automatic signal stands on a main track and faces its trains. Give another «kind»."
            )
            yield ("signals", index), message


def _crossovers(spec: MapFile) -> _Faults:
    taken = set()
    for index, crossover in enumerate(spec.crossovers):
        start, end = crossover.start, crossover.end
        if start.track == end.track or end.at - start.at < MIN_LENGTH:
            message = _("A crossover joins two tracks, with «to» at least {metres} m beyond «from».")
            yield ("crossovers", index), message.format(metres=MIN_LENGTH)
        for key, place in (("from", start), ("to", end)):
            yield from _on_track(spec, ("crossovers", index, key), place.track, place.at, margin=1)
            if place in taken:
                yield ("crossovers", index, key), _("Other points lie here. Move one of them.")
            taken.add(place)


def _on_track(spec: MapFile, location: Location, track: str, at: float, margin: float) -> _Faults:
    extents = spec.extents()
    if track not in extents:
        unknown = _("Unknown track «{name}».").format(name=track)
        yield (*location, "track"), f"{unknown} {suggestion(track, extents)}"
        return
    low, high = extents[track]
    if not low + margin <= at <= high - margin:
        message = _("{at:g} m is off track {track}. Choose a place between {low:g} and {high:g} m.")
        yield location, message.format(at=at, track=track, low=low, high=high)
