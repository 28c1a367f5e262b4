"""A map as a schematic SVG, with the names that lessons use."""

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise
from math import ceil
from typing import NamedTuple

from markupsafe import Markup

from trainer.authoring import words
from trainer.authoring.drafts import laid
from trainer.content.language import _
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.maps import Map
from trainer.world.track import Section, Signal
from trainer.world.units import Metres

PIXELS_PER_METRE = 0.16
# Short circuits are stretched, as on a dispatcher's diagram, so that each can be read and clicked.
NARROWEST, APART, MARGIN, LANE, SHEET_WIDTH = 28, 38, 50, 50, 1500
INK, QUIET, BLUE, RED, MARKED = "#1b2028", "#59626f", "#1d5fb8", "#b92323", "#ffd873"


class Place(NamedTuple):
    kind: str
    name: str
    track: str
    at: Metres

    @property
    def title(self) -> str:
        return f"{words.value_label('device', self.kind)} {self.name}"


class Flag(NamedTuple):
    label: str
    track: str
    at: Metres


def _tag(element: str, inside: str = "", **attributes: object) -> Markup:
    """Whatever is not `Markup` is escaped."""
    written = (
        Markup(' {}="{}"').format(
            name.strip("_").replace("_", "-"), f"{value:.1f}" if isinstance(value, float) else value
        )
        for name, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(element, Markup("").join(written), inside)


def _text(words: str, x: float, y: float, size: int = 10, fill: str = INK, **more: object) -> Markup:
    return _tag("text", words, x=x, y=y, font_size=size, fill=fill, **{"text_anchor": "middle"} | more)


class _Geometry:
    def __init__(self, plan: Map) -> None:
        spans = sorted(self._spans(plan), key=lambda span: span[1] - span[0])
        self._marks = sorted({end for span in spans for end in span[:2]})
        widths = [(high - low) * PIXELS_PER_METRE for low, high in pairwise(self._marks)]
        for low, high, least in spans:
            span = slice(self._marks.index(low), self._marks.index(high))
            if 0 < (width := sum(widths[span])) < least:
                widths[span] = [part * least / width for part in widths[span]]
        self._xs = list(accumulate(widths, initial=float(MARGIN)))
        self.width = ceil(self._xs[-1] + MARGIN)
        lanes = self._lanes(plan)
        self.y = {track: 88.0 + LANE * (lane - min(lanes.values())) for track, lane in lanes.items()}
        self.height = ceil(max(self.y["1"] + 80, max(self.y.values()) + 56))

    def x(self, at: Metres) -> float:
        index = min(max(bisect_right(self._marks, at), 1), len(self._marks) - 1)
        (low, high), (left, right) = self._marks[index - 1 : index + 1], self._xs[index - 1 : index + 1]
        return left + (right - left) * min(max((at - low) / (high - low), 0), 1)

    @staticmethod
    def _spans(plan: Map) -> Iterator[tuple[Metres, Metres, float]]:
        """Stretches of chainage, each with the pixels that it needs."""
        line = laid(plan)
        for track in plan.spec.extents():
            yield from ((each.low, each.high, NARROWEST) for each in line.tracks[track])
            signals = sorted({each.at for each in line.signals.values() if each.section.track == track})
            points = sorted({each.at for each in line.points.values() if each.toe.track == track})
            yield from ((*pair, APART) for row in (signals, points) for pair in pairwise(row))

    @staticmethod
    def _lanes(plan: Map) -> dict[str, int]:
        """A siding lies between the main tracks if it joins both, and else beyond the one it leaves."""
        lanes, extents = {"2": 0, "1": 2}, plan.spec.extents()
        joins = [{each.start.track, each.end.track} for each in plan.spec.crossovers]
        for siding in plan.spec.sidings:
            joined = {lanes[track] for pair in joins if siding.name in pair for track in pair & lanes.keys()}
            step = -1 if joined and max(joined) <= 0 else 1
            lane = 1 if {0, 2} <= joined else -1 if step < 0 else 3
            beside = [
                name for name, (low, high) in extents.items() if low < siding.high and siding.low < high
            ]
            while lane in map(lanes.get, beside):
                lane += step
            lanes[siding.name] = lane
        return lanes


_geometry = lru_cache(maxsize=4)(_Geometry)


class _Drawing:
    def __init__(self, plan: Map, marked: frozenset[tuple[str, str]]) -> None:
        self.plan, self.line, self.on, self.marked = plan, laid(plan), _geometry(plan), marked
        self._labels: list[tuple[float, float, float]] = []

    def parts(self) -> Iterator[Markup]:
        on = self.on
        low, high = self.plan.spec.extents()["1"]
        for at in range(ceil(low / 500) * 500, int(high) + 1, 500):
            yield _tag("line", x1=on.x(at), x2=on.x(at), y1=24, y2=on.height - 16, stroke="#e7ebf0")
            yield _text(_("{number} m").format(number=at), on.x(at), on.height - 4, fill=QUIET)
        for track, (start, end) in self.plan.spec.extents().items():
            arrow = {1: " →", -1: " ←"}.get(MAIN_TRACKS.get(track, 0), "")
            ends = ((on.x(start) - 6, "end"), (on.x(end) + 6, "start"))
            for x, anchor in ends[start > (low + high) / 2 and track not in MAIN_TRACKS :][
                : 1 + (track in MAIN_TRACKS)
            ]:
                yield _text(track + arrow, x, on.y[track] + 4, 12, text_anchor=anchor, font_weight="bold")
        for each in self.plan.spec.crossovers:
            a, b = each.start, each.end
            yield _tag(
                "line",
                x1=on.x(a.at),
                y1=on.y[a.track],
                x2=on.x(b.at),
                y2=on.y[b.track],
                stroke="#98a2b0",
                stroke_width=2,
            )
        yield from (self._circuit(each) for track in on.y for each in self.line.tracks[track])
        yield from self._stations()
        yield from (
            self._signal(each) for each in sorted(self.line.signals.values(), key=lambda each: each.at)
        )
        yield from self._points_and_gates()

    def _place(self, place: Place, box: tuple[float, float, float, float], *parts: Markup) -> Markup:
        """`box` is what can be clicked."""
        title = f"{place.title} · {_('{number} m').format(number=round(place.at))}"
        fill = MARKED if (place.kind, place.name) in self.marked else "none"
        x, y, width, height = box
        target = _tag("rect", x=x, y=y, width=width, height=height, rx=3, fill=fill, pointer_events="all")
        inside = Markup("").join([_tag("title", title), target, *parts])
        data = {f"data_{name}": value for name, value in place._asdict().items()}
        return _tag("g", inside, class_="place", **data)

    def _circuit(self, section: Section) -> Markup:
        left, right, y = self.on.x(section.low), self.on.x(section.high), self.on.y[section.track]
        circuit, above = section.circuit, section.track != "2"
        parts = [
            _tag(
                "line",
                x1=left + 1,
                x2=right - 1,
                y1=y,
                y2=y,
                stroke=INK if section.coded else "#98a2b0",
                stroke_width=3,
            )
        ]
        if section is max(
            (each for each in circuit.sections if each.track == section.track),
            key=lambda each: each.high - each.low,
        ):
            parts.append(_text(circuit.name, (left + right) / 2, y - 6 if above else y + 14, fill=QUIET))
        place = Place("circuit", circuit.name, section.track, (section.low + section.high) / 2)
        return self._place(place, (left, y - (17 if above else 5), right - left, 22), *parts)

    def _stations(self) -> Iterator[Markup]:
        for station in self.plan.spec.stations:
            x, title = self.on.x(station.at), str(station.title)
            name = _text(title, x, 16, 13, BLUE, font_weight="bold")
            yield self._place(
                Place("station", station.name, "", station.at),
                (x - 4.5 * len(title), 1, 9 * len(title), 21),
                name,
            )
            for track, way in MAIN_TRACKS.items():
                platform = self.line.platform(station.name, track)
                left, right = sorted((self.on.x(platform.start), self.on.x(platform.end)))
                box = (left, self.on.y[track] - 33 * way - 13, right - left, 26)
                slab = _tag(
                    "rect", x=left, y=box[1] + 3, width=box[2], height=20, rx=3, fill="#cfe0f6", stroke=BLUE
                )
                arrow = _text("1 →" if way > 0 else "← 2", (left + right) / 2, box[1] + 17, fill=BLUE)
                yield self._place(Place("station", station.name, track, station.at), box, slab, arrow)

    def _room(self, name: str, x: float, *heights: float) -> float:
        """The first of these heights at which the name runs into no other."""
        half = 3.3 * len(name) + 1

        def taken(y: float) -> bool:
            return any(abs(x - at) < half + wide and abs(y - high) < 10 for at, wide, high in self._labels)

        self._labels.append((x, half, min(heights, key=taken)))
        return self._labels[-1][2]

    def _signal(self, signal: Signal) -> Markup:
        track, x = signal.section.track, self.on.x(signal.at)
        side, y = -1 if track == "2" else 1, self.on.y[track]
        way = signal.direction
        reach = abs(self._room(signal.name, x + way * 4, y + side * 27 + 3, y + side * 38 + 3) - 3 - y)
        colour = RED if signal.semi_automatic else "#fff" if signal.kind == "automatic" else "#c98200"
        mast = _tag(
            "path", d=f"M{x:.1f} {y + side * 7}v{side * 10}m0 {-side * 5}h{way * 4}", stroke=INK, fill="none"
        )
        head = _tag("circle", cx=x + way * 8, cy=y + side * 12, r=4, fill=colour, stroke=INK)
        name = _text(signal.name, x + way * 4, y + side * reach + 3)
        box = (x + way * 4 - 12, y + 6 if side > 0 else y - reach - 6, 24, reach)
        return self._place(Place("signal", signal.name, track, signal.at), box, mast, head, name)

    def _points_and_gates(self) -> Iterator[Markup]:
        for points in self.line.points.values():
            track = points.toe.track
            x, y = self.on.x(points.at), self.on.y[track]
            dot = _tag("circle", cx=x, cy=y, r=5, fill="#fff", stroke="#14703a", stroke_width=2.5)
            high = self._room(
                points.name, x, *(y + each for each in ((27, -9) if track == "2" else (-19, 17)))
            )
            name = _text(
                points.name, x, high, 9, "#14703a", stroke="#fff", stroke_width=3, paint_order="stroke"
            )
            yield self._place(
                Place("points", points.name, track, points.at), (x - 8, y - 8, 16, 16), dot, name
            )
        for gate in self.plan.spec.gates:
            x, y = self.on.x(gate.at), self.on.y[gate.track]
            bar = _tag("rect", x=x - 2, y=y - 7, width=4, height=14, fill="#855400")
            name = _text(
                _("gate {name}").format(name=gate.name),
                x,
                y + (27 if gate.track == "2" else -19),
                9,
                "#855400",
            )
            yield self._place(
                Place("gate", gate.name, gate.track, gate.at), (x - 7, y - 9, 14, 18), bar, name
            )

    def flag(self, flag: Flag) -> Markup:
        x, y, half = self.on.x(flag.at), self.on.y.get(flag.track, self.on.y["1"]), 3.6 * len(flag.label) + 8
        out = y + (-52 if flag.track == "2" else 52)
        stem = _tag("line", x1=x, x2=x, y1=y, y2=out, stroke="#14703a", stroke_dasharray="2 2")
        pill = _tag("rect", x=x - half, y=out - 8, width=2 * half, height=16, rx=8, fill="#14703a")
        name = _text(flag.label, x, out + 4, 10, "#fff", font_weight="bold")
        return _tag("g", stem + pill + name, class_="flag", pointer_events="none")


def _svg(inside: str, width: int, height: int, **more: object) -> Markup:
    return _tag(
        "svg", inside, width=width, height=height, font_family="system-ui, DejaVu Sans, sans-serif", **more
    )


@lru_cache(maxsize=8)
def strip(plan: Map, marked: frozenset[tuple[str, str]], flags: tuple[Flag, ...], _language: str) -> Markup:
    """The whole line in one row. `marked` are kinds of place, each with a name."""
    drawing = _Drawing(plan, marked)
    return _svg(
        Markup("").join([*drawing.parts(), *map(drawing.flag, flags)]), drawing.on.width, drawing.on.height
    )


def legend() -> str:
    return _(
        "Numbers are track circuits. Red signals are semi-automatic, white automatic, amber of other kinds. "
        "Green rings are points. Not to scale."
    )


def sheet(plan: Map) -> str:
    """A file for printing, with the line cut into rows that overlap a little."""
    drawing = _Drawing(plan, frozenset())
    width, height, step = SHEET_WIDTH, drawing.on.height + 20, SHEET_WIDTH - 2 * MARGIN - 60
    rows = range(max(1, ceil((drawing.on.width - width + step) / step)))
    parts = [
        _tag("rect", width="100%", height="100%", fill="#fff"),
        _text(str(plan.spec.title), 20, 30, 20, text_anchor="start"),
        _text(legend(), 20, 52, 13, QUIET, text_anchor="start"),
        _tag("defs", _tag("g", Markup("").join(drawing.parts()), id="line")),
        *(_tag("use", href="#line", x=-row * step, y=70 + row * height) for row in rows),
    ]
    return f"{_svg(Markup('').join(parts), width, 70 + height * len(rows), xmlns='http://www.w3.org/2000/svg')}\n"
