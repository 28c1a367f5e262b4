"""Finding a lesson, and checking it against its map."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations
from os import PathLike
from pathlib import Path
from typing import Any

from trainer.books.local import local_profile
from trainer.books.profile import Profile, profile_ids
from trainer.content.document import Document, Location
from trainer.content.language import N_, _
from trainer.content.names import match, suggestion
from trainer.content.paths import YAML_SUFFIXES, catalogue
from trainer.content.problems import InputError, Problem
from trainer.content.schema import validate
from trainer.content.text import Text
from trainer.scenario import hauled
from trainer.scenario.courses import all_courses
from trainer.scenario.deeds import DEEDS, Deed, Mishearing, Notice, Radio
from trainer.scenario.headings import lesson_files as lesson_files
from trainer.scenario.lesson_file import Event, LessonFile, Start
from trainer.scenario.ranges import Range
from trainer.scenario.service import why_no_service
from trainer.scenario.station_checks import deed_faults
from trainer.scenario.station_file import AtStation
from trainer.world.layout import lay_line
from trainer.world.map_file import MAIN_TRACKS, MapFile
from trainer.world.maps import Map, load_map
from trainer.world.stock import load_stock
from trainer.world.track import Line

_Faults = Iterator[tuple[Location, str]]


@dataclass(frozen=True)
class Lesson:
    id: str
    spec: LessonFile
    map: Map
    profile: Profile
    source: str

    def station(self, typed: str) -> str:
        """The map's own name for a station that the lesson names."""
        return _station(self.map.spec, typed) or typed

    @property
    def hauled(self) -> bool:
        """Its trains have no ARS, and are driven by lineside signals."""
        return hauled.is_hauled(self.spec, self.map.spec)

    @property
    def ends_by_coupling(self) -> bool:
        return self.hauled and any(each.track == self.spec.goal.stable for each in self.spec.trains)

    @cached_property
    def with_its_stock(self) -> Map:
        return _with_its_stock(self.spec, self.map)

    @cached_property
    def phrases(self) -> dict[str, Text]:
        """A phrase whose key begins with the seat's name takes the place of the common one."""
        common, prefix = self.profile.phrases, f"{self.spec.seat}."
        return common | {
            key.removeprefix(prefix): each for key, each in common.items() if key.startswith(prefix)
        }

    @property
    def goal_title(self) -> Text:
        if track := self.spec.goal.stable:
            return Text(uk=track, en=track)
        name = self.station(self.spec.goal.station)
        return next(each.title for each in self.map.spec.stations if each.name == name)


def _with_its_stock(spec: LessonFile, plan: Map) -> Map:
    if spec.seat != hauled.WORKS_DRIVER:
        return plan
    return replace(plan, stock=load_stock(catalogue("assets", "stock")[hauled.WORKS_STOCK]))


def _station(spec: MapFile, typed: str) -> str | None:
    return next((each.name for each in spec.stations if match(typed, (each.title.uk, each.title.en))), None)


def all_lessons() -> tuple[list[Lesson], list[Problem]]:
    """Every lesson that loads, in the order of the courses. A broken file never hides the others."""
    lessons: list[Lesson] = []
    courses, problems = all_courses()
    place = {name: number for number, name in enumerate(name for each in courses for name in each.lessons)}
    for path in lesson_files().values():
        try:
            lessons.append(load_lesson(path))
        except InputError as error:
            problems += [each for each in error.problems if each not in problems]
    return sorted(lessons, key=lambda lesson: (place.get(lesson.id, len(place)), lesson.id)), problems


def load_lesson(name: str | PathLike[str]) -> Lesson:
    """`name` is an id or a path."""
    path, known = Path(name), lesson_files()
    if isinstance(name, str) and name in known:
        path = known[name]
    elif path.name == name and path.suffix.lower() not in YAML_SUFFIXES and not path.is_file():
        raise InputError(
            Problem(str(name), None, f"{_('There is no such lesson.')} {suggestion(str(name), known)}")
        )
    return read_lesson(Document.read(path))


def read_lesson(document: Document) -> Lesson:
    path, spec = Path(document.file), validate(document, LessonFile)
    maps = catalogue("maps")
    if (path.parent / spec.map).suffix.lower() in YAML_SUFFIXES and (path.parent / spec.map).is_file():
        maps[spec.map] = path.parent / spec.map
    faults = [
        *_unknown(("map",), N_("Unknown map «{name}»."), spec.map, maps),
        *_unknown(("profile",), N_("Unknown profile «{name}»."), spec.profile, profile_ids()),
    ]
    if not faults:
        plan = load_map(maps[match(spec.map, maps) or ""])
        profile = local_profile(match(spec.profile, profile_ids()) or "")
        faults = [*hauled.unfit_scene(spec, plan.spec, profile), *_Checker(spec, plan).faults()]
    if faults:
        raise InputError(*(document.problem(*fault) for fault in faults))
    return Lesson(
        path.stem, spec, plan, local_profile(match(spec.profile, profile_ids()) or ""), document.text
    )


def read_deed(lesson: Lesson, do: dict[str, Any]) -> Deed:
    """As it would be read in an event of that lesson."""
    document = Document(lesson.id, json.dumps({"when": {"time": 0}, "do": do}, ensure_ascii=False))
    try:
        event = validate(document, Event)
        checked = _Checker(lesson.spec, lesson.map).events((), (event,))
        problems = [Problem(lesson.id, None, message) for _location, message in checked]
    except InputError as error:
        problems = [Problem(lesson.id, None, each.message) for each in error.problems]
    if problems or not event.do:
        raise InputError(*problems)
    return event.do[0]


def can_play(lesson: Lesson, deed: Deed) -> bool:
    """Whether its seat has a use for such a deed, whatever places that names."""
    event = Event.model_construct(None, do=(deed,))
    faults = _Checker(lesson.spec, lesson.map).events((), (event,))
    # Past the event, `do` and the deed's number comes the key at fault, if there is one.
    return not any(set(location[3:4]) <= DEEDS.keys() for location, _message in faults)


def _unknown(location: Location, message: str, name: str | None, known: Iterable[str]) -> _Faults:
    if name is not None and match(name, known) is None:
        yield location, f"{_(message).format(name=name)} {suggestion(name, known)}"


@lru_cache(maxsize=4)
def _laid(plan: Map) -> Line:
    return lay_line(plan.spec)


class _Checker:
    def __init__(self, spec: LessonFile, plan: Map) -> None:
        self._spec = spec
        self._plan = plan
        self._map = plan.spec
        self._length = _with_its_stock(spec, plan).stock.length
        self._line = _laid(plan)

    def faults(self) -> _Faults:
        spec = self._spec
        starts: dict[Location, Start] = {("start",): spec.start}
        starts |= {("trains", index): train for index, train in enumerate(spec.trains)}
        named = [
            *self._station(("goal", "arrive"), spec.goal.arrive),
            *self._station(("goal", "bring_in"), spec.goal.bring_in),
            *self._track(("goal", "stable"), spec.goal.stable, self._berths),
            *self.events(("events",), spec.events),
            *self._incidents(),
            *self._workplace(),
        ]
        named += [fault for name in spec.timetable for fault in self._station(("timetable", name), name)]
        named += [fault for location, start in starts.items() for fault in self._start(location, start)]
        yield from named
        if not named:
            yield from self._goal_ahead()
            yield from self._apart(starts)
            yield from self._service()
        names = [train.name for train in spec.trains]
        for index, name in enumerate(names):
            if name and match(name, filter(None, names[:index])):
                yield (
                    ("trains", index, "name"),
                    _("The name «{name}» is already taken. Choose another.").format(name=name),
                )

    @property
    def _berths(self) -> list[str]:
        return [name for name, sections in self._line.tracks.items() if any(each.berths for each in sections)]

    def _track(self, location: Location, name: str | None, known: Iterable[str]) -> _Faults:
        if name is not None and name not in known:
            unfit = _("Track «{name}» cannot be used here. Choose from: {tracks}.")
            unknown = f"{_('Unknown track «{name}».').format(name=name)} {suggestion(name, known)}"
            exists = name in self._map.extents()
            yield location, unfit.format(name=name, tracks=", ".join(known)) if exists else unknown

    def _workplace(self) -> _Faults:
        spec = self._spec
        if spec.seat == "station" and spec.workplace is None:
            yield ("seat",), _("The key «{key}» is missing. Add it.").format(key="workplace")
        elif spec.workplace and spec.seat != "station":
            yield ("workplace",), _("This needs «seat: station» and a «workplace».")
        elif spec.workplace:
            yield from self._station(("workplace", "station"), spec.workplace.station)
            if "officer.understood" not in local_profile(match(spec.profile, profile_ids()) or "").phrases:
                yield ("seat",), _("The profile «{name}» has no station seat.").format(name=spec.profile)

    def _incidents(self) -> _Faults:
        for index, incident in enumerate(self._spec.incidents.pool if self._spec.incidents else ()):
            for number, deed in enumerate(incident.do):
                yield from self._deed(("incidents", "pool", index, "do", number), deed)

    def _service(self) -> _Faults:
        spec = self._spec
        if spec.service and (spec.trains or not spec.start.station):
            yield (
                ("service",),
                _("A service places the trains itself. Start at a station, and remove «trains»."),
            )
        elif spec.service and (reason := why_no_service(self._plan, spec.service.trains)):
            yield ("service",), reason

    def _station(self, location: Location, name: str | None) -> _Faults:
        if name is not None and _station(self._map, name) is None:
            latin = name.isascii()
            names = [each.title.en if latin else each.name for each in self._map.stations]
            yield from _unknown(location, N_("Unknown station «{name}»."), name, names)

    def _start(self, location: Location, start: Start) -> _Faults:
        yield from self._station((*location, "station"), start.station)
        on_siding = location != ("start",) and start.at is not None
        extents = self._map.extents()
        yield from self._track((*location, "track"), start.track, extents if on_siding else MAIN_TRACKS)
        low, high = extents.get(start.track, extents["1"])
        low, high = low + self._length, high - self._length * (start.track in MAIN_TRACKS)
        if start.at and not low <= start.at.low <= start.at.high <= high:
            message = _("The train would be off the line. Choose a place between {low:g} and {high:g} m.")
            yield (*location, "at"), message.format(low=low, high=high)

    def events(self, location: Location, events: tuple[Event, ...]) -> _Faults:
        for index, event in enumerate(events):
            here = (*location, index)
            yield from self.events((*here, "one_of"), event.one_of or ())
            yield from self._station(
                (*here, "when", "stopped_at"), event.when.stopped_at if event.when else None
            )
            for number, deed in enumerate(event.do or ()):
                yield from self._deed((*here, "do", number), deed)

    def _deed(self, where: Location, deed: Deed) -> _Faults:
        yield from hauled.unfit_deed(where, deed, self._spec, self._map)
        line, workplace = self._line, self._spec.workplace
        if isinstance(deed, AtStation):
            station = _station(self._map, workplace.station) if workplace else None
            if station or not workplace:
                yield from deed_faults(where, deed, self._plan, station)
        named: dict[str, tuple[str, Iterable[str]]] = {
            "circuit": (N_("Unknown track circuit «{name}»."), line.circuits),
            "signal": (N_("Unknown signal «{name}»."), line.signals),
            "points": (N_("Unknown points «{name}»."), line.points),
            "gate": (N_("Unknown gate «{name}»."), line.gates),
            "train": (
                N_("No train has the name «{name}»."),
                [each.name for each in self._spec.trains if each.name],
            ),
        }
        if isinstance(deed, Radio if self._spec.seat == "dispatcher" else Notice | Mishearing):
            yield (
                where,
                _("This event does not go with the seat «{seat}». Remove it.").format(seat=self._spec.seat),
            )
        yield from self._station((*where, "absent"), getattr(deed, "absent", None))
        for key, (message, known) in named.items():
            yield from _unknown((*where, key), message, getattr(deed, key, None), known)
        for key in ("to", "set_for"):
            yield from self._track((*where, key), getattr(deed, key, None), self._map.extents())
        worked = [name for name, signal in line.signals.items() if signal.semi_automatic]
        for index, name in enumerate(deed.signals or () if isinstance(deed, Radio) else ()):
            yield from _unknown(
                (*where, "signals", index), N_("There is no semi-automatic signal «{name}»."), name, worked
            )

    def _head(self, start: Start) -> Range:
        if start.at:
            return start.at
        name = _station(self._map, start.station or "") or ""
        mark = self._line.platform(name, start.track, start.wrong_direction).mark
        return Range(mark, mark)

    def _goal_ahead(self) -> _Faults:
        start = self._spec.start
        if (
            not self._spec.goal.arrive
            or self._spec.goal.wrong_direction
            or self._spec.goal.track not in (None, start.track)
        ):
            return
        goal = self._line.platform(_station(self._map, self._spec.goal.station) or "", start.track)
        head = self._head(start)
        if max(goal.past_mark(head.low), goal.past_mark(head.high)) >= 0:
            message = _(
                "«{name}» is not ahead of the start on track {track}. Choose another station or track."
            )
            yield ("goal", "arrive"), message.format(name=goal.station.name, track=start.track)

    def _apart(self, starts: dict[Location, Start]) -> _Faults:
        for (_first, one), (location, other) in combinations(starts.items(), 2):
            a, b = self._head(one), self._head(other)
            if one.track == other.track and a.low - self._length <= b.high and b.low - self._length <= a.high:
                yield location, _("This train would stand on top of another. Move it.")
