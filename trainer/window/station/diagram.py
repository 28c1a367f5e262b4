"""The station's panel: its tracks as their circuits show them, with signals, points and train numbers."""

from collections.abc import Callable
from functools import partial
from itertools import product

from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.desk.screen import LOOK
from trainer.window.widgets import Ui
from trainer.world.map_file import MAIN_TRACKS, PLATFORM_LENGTH
from trainer.world.station.post import Post
from trainer.world.station.snapshot import circuit_shows, points_show, signal_shows
from trainer.world.track import Points, Section, Signal, TrackCircuit
from trainer.world.units import Metres

FACE = (30, 38, 40)
IDLE, LOCKED, OCCUPIED = (84, 96, 100), (238, 236, 220), (255, 70, 58)
# The throat takes this share of the width at least, so that its points can be told apart.
THROAT_SHARE = 0.34
# Where else a label may stand when its own place is taken, the nearest first.
_SHIFTS = sorted(
    product(range(-120, 121, 8), range(-72, 73, 12)), key=lambda by: abs(by[0]) + 1.5 * abs(by[1])
)
_BOARDS = {"stop": "red", "slow": "yellow", "clear": "green"}


class Diagram:
    def __init__(self, post: Post, ui: Ui, choose: Callable[[str], object]) -> None:
        self._post, self._ui, self._choose = post, ui, choose
        territory = post.territory
        self._sidings = [each for each in territory.tracks if each not in MAIN_TRACKS]
        places = [each.at for each in territory.points.values()]
        self._throat = (min(places) - 12, max(places) + 20) if places else (territory.low, territory.low)
        self._rect = FRect()
        self._taken: list[FRect] = []

    def state(self) -> object:
        post, territory = self._post, self._post.territory
        return (
            [signal_shows(post, each) for each in territory.signals.values()],
            [points_show(post, each) for each in territory.points.values()],
            [circuit_shows(post, each) for each in territory.circuits.values()],
            [self._announced(track) for track in territory.platforms],
            [territory.platform_section(track).haul.live for track in territory.platforms],
            (territory.local_control, post.counter, len(post.railway.interlocking.broken_seals)),
            (
                round(post.officer.at / 3),
                post.officer.place,
                len(post.field.boards),
                len(post.senses.hazards),
            ),
        )

    def _x(self, at: Metres) -> float:
        territory, (start, end), room = self._post.territory, self._throat, self._rect.inflate(-36, 0)
        whole, throat = territory.high - territory.low, end - start
        share = max(THROAT_SHARE, throat / whole) if throat else 0
        at = min(territory.high, max(territory.low, at))
        inside = min(end, max(start, at)) - start
        outside = at - territory.low - inside
        return room.x + room.w * (share * inside / (throat or 1) + (1 - share) * outside / (whole - throat))

    def _y(self, track: str) -> float:
        """Track 2 runs along the top, and the sidings lie between the two."""
        order = ["2", *self._sidings, "1"]
        top, bottom = self._rect.y + 68, self._rect.bottom - 44
        return top + (bottom - top) * order.index(track) / (len(order) - 1) if track in order else top

    def _ends(self, section: Section) -> tuple[Point, Point]:
        if "/" not in section.track:
            y = self._y(section.track)
            return (self._x(section.low), y), (self._x(section.high), y)
        line = self._post.railway.line
        first, last = sorted((line.points[each] for each in section.track.split("/")), key=lambda it: it.at)

        def along(at: Metres) -> Point:
            share, near, far = (
                (at - first.at) / (last.at - first.at),
                self._y(first.toe.track),
                self._y(last.toe.track),
            )
            return self._x(first.at) + (self._x(last.at) - self._x(first.at)) * share, near + (
                far - near
            ) * share

        return along(section.low), along(section.high)

    def paint(self, canvas: Canvas, rect: FRect, chosen: str | None, hinted: set[str]) -> None:
        self._rect, territory = rect, self._post.territory
        self._taken = []
        canvas.box(rect, FACE)
        self._paint_heading(canvas, rect)
        for track in territory.platforms:
            self._paint_platform(canvas, track)
        for circuit in territory.circuits.values():
            self._paint_circuit(canvas, circuit, chosen, hinted)
        self._paint_lineside(canvas)
        for signal in territory.signals.values():
            self._paint_signal(canvas, signal, chosen, hinted)
        for points in territory.points.values():
            self._paint_points(canvas, points, chosen, hinted)

    def _free_place(self, box: FRect, margin: float) -> FRect:
        """The nearest to `box` that is clear of the tracks and of every other label."""
        room = FRect(self._rect.x, self._rect.y + 26, self._rect.w, self._rect.h - 26)
        places = (box.move(by) for by in _SHIFTS)
        free = (
            it for it in places if room.contains(it) and it.inflate(margin, 0).collidelist(self._taken) < 0
        )
        place = next(free, box)
        self._taken.append(place.inflate(margin, 2))
        return place

    def _announced(self, track: str) -> tuple[str, int] | None:
        train = self._post.territory.arriving(track)
        return (train.number, train.direction) if train else None

    def _paint_heading(self, canvas: Canvas, rect: FRect) -> None:
        post, territory, y = self._post, self._post.territory, rect.y + 15
        for side, station in territory.neighbours.items():
            coming = [
                each[0]
                for track in territory.platforms
                if (each := self._announced(track)) and each[1] == -side
            ]
            words = f"‹ {station.title}" if side < 0 else f"{station.title} ›"
            x, anchor = (rect.x + 12, "midleft") if side < 0 else (rect.right - 12, "midright")
            if coming:
                words = _("train {number} is coming").format(number=coming[0])
            canvas.text(words, (x, y), 12, theme.AMBER if coming else theme.QUIET, anchor=anchor, fit=165)
        parts = [str(territory.station.title).upper()]
        if territory.signals:
            broken = any(
                station == territory.name for station, _button in post.railway.interlocking.broken_seals
            )
            parts += [
                _("local control") if territory.local_control else _("the dispatcher's control"),
                _("call-on counter {reading}").format(reading=post.counter),
                *([_("a seal is broken")] if broken else []),
            ]
        canvas.text(
            "  ·  ".join(parts), (rect.centerx, y), 12.5, theme.TEXT, anchor="center", fit=rect.w - 370
        )

    def _paint_platform(self, canvas: Canvas, track: str) -> None:
        territory, inward = self._post.territory, 1 if track == "2" else -1
        left, right = (self._x(territory.centre + side * PLATFORM_LENGTH / 2) for side in (-1, 1))
        edge = FRect(left, self._y(track) + inward * 22 - 8, right - left, 16)
        live = territory.platform_section(track).haul.live
        self._taken.append(edge)
        canvas.box(edge, (58, 66, 68), 3)
        words = _("track {track}").format(track=track) + ("" if live else f" · {_('rail off')}")
        canvas.text(
            words, edge.center, 10.5, theme.QUIET if live else theme.AMBER, anchor="center", fit=edge.w - 6
        )

    def _frame(self, canvas: Canvas, name: str, rect: FRect, chosen: str | None, hinted: set[str]) -> None:
        hovered = self._ui.area((LOOK, "device", name), rect, partial(self._choose, name))
        if name == chosen or name in hinted or hovered or self._ui.focus == (LOOK, "device", name):
            colour = theme.BLUE if name == chosen else theme.AMBER if name in hinted else theme.QUIET
            canvas.box(rect, colour, 5, outline=2 if colour != theme.QUIET else 1)

    def _paint_circuit(
        self, canvas: Canvas, circuit: TrackCircuit, chosen: str | None, hinted: set[str]
    ) -> None:
        shown, territory = circuit_shows(self._post, circuit), self._post.territory
        colour = OCCUPIED if shown["occupied"] else LOCKED if shown["locked"] else IDLE
        plain = [each for each in circuit.sections if "/" not in each.track]
        left, right = min(self._x(each.low) for each in plain), max(self._x(each.high) for each in plain)
        for section in circuit.sections:
            (x, y), (to_x, to_y) = self._ends(section)
            leg = any(
                section in (it.normal, it.reverse) and section is not it.lie and it.detected
                for it in territory.points.values()
            )
            crossing = "/" in section.track
            gap = (0, 0) if crossing else (1.5 * (x == left), 1.5 * (to_x == right))
            canvas.line(
                [(x + gap[0], y), (to_x - gap[1], to_y)], IDLE if leg else colour, 4 if crossing else 5
            )
        self._taken.append(FRect(left, self._y(plain[0].track) - 9, right - left, 18))
        if right - left < 24:
            return
        longest = max(plain, key=lambda each: self._x(each.high) - self._x(each.low))
        x, y = (self._x(longest.low) + self._x(longest.high)) / 2, self._y(longest.track)
        words = circuit.name + (f" · №{', '.join(shown['trains'])}" if shown["trains"] else "")
        width = canvas.measure(words, 11, "bold") + 12
        label = FRect(x - width / 2, y - 9, width, 18)
        canvas.box(label, theme.DEEP_RED if shown["occupied"] else FACE, 4)
        canvas.text(
            words, label.center, 11, theme.TEXT if shown["occupied"] else theme.QUIET, "bold", "center"
        )
        self._frame(canvas, circuit.name, label.inflate(4, 4), chosen, hinted)

    def _outward(self, track: str) -> int:
        return -1 if track == "2" else 1

    def _paint_signal(self, canvas: Canvas, signal: Signal, chosen: str | None, hinted: set[str]) -> None:
        shown, track, way = signal_shows(self._post, signal), signal.section.track, signal.direction
        x, y = self._x(signal.at), self._y(track)
        main = track in MAIN_TRACKS
        y += self._outward(track) * 24 if main else -22
        lit = ("white" if signal.role == "shunting" else "green") if shown["open"] else "red"
        words = signal.name + " А" * shown["automatic"]
        # A main track's signal is labelled behind its mast, away from the points that it guards.
        width, side = canvas.measure(signal.name, 11.5, "bold") + 55, -way if main else 1
        box = FRect(min(x - side * 6, x + side * (width - 6)), y - 11, width, 22)
        place = self._free_place(box, 14)
        mast, x, y, box = (x, self._y(track)), x + place.x - box.x, place.centery, place
        canvas.line([(x, y), mast], theme.QUIET)
        canvas.box(box, theme.WELL, 5)
        lamp = (x + side * 6, y)
        canvas.disc(lamp, 6.5, theme.LAMPS[lit])
        canvas.disc((x + side * 20, y), 4, theme.LAMPS["white"] if shown["call_on"] else (48, 54, 60))
        canvas.text(
            words, (x + side * 29, y), 11.5, theme.TEXT, "bold", "midleft" if side > 0 else "midright"
        )
        tip = x + way * 9 if side != way else box.right + 3 if way > 0 else box.left - 3
        canvas.polygon([(tip, y - 4), (tip, y + 4), (tip + way * 5, y)], theme.QUIET)
        if shown["capped"]:
            canvas.box(FRect(box.x + 3, box.y - 4, box.w - 6, 5), theme.LAMPS["red"], 2)
        self._frame(canvas, signal.name, box, chosen, hinted)

    def _paint_points(self, canvas: Canvas, points: Points, chosen: str | None, hinted: set[str]) -> None:
        shown, track = points_show(self._post, points), points.toe.track
        x, y = self._x(points.at), self._y(track)
        mate = points.mate or points
        # On a siding the label stands beside the crossover, clear of its slope.
        toward = 1 if self._y(mate.toe.track) > y else -1
        y += 24 * self._outward(track) if track in MAIN_TRACKS else 20 * toward
        mark, ink = {"normal": ("+", theme.GREEN), "reverse": ("−", theme.AMBER), None: ("?", theme.RED)}[
            shown["position"]
        ]
        width = canvas.measure(points.name, 11.5, "bold") + 26
        box = FRect(
            x - 8 if track in MAIN_TRACKS or mate.at <= points.at else x + 8 - width, y - 10, width, 20
        )
        place = self._free_place(box, 2)
        if place != box:
            canvas.line([place.center, (x, self._y(track))], theme.EDGE)
        box, y = place, place.centery
        canvas.box(box, theme.WELL, 5)
        canvas.text(mark, (box.x + 10, y), 14, ink, "bold", "center")
        canvas.text(points.name, (box.x + 20, y), 11.5, theme.TEXT, "bold")
        if shown["capped"]:
            canvas.box(FRect(box.x + 3, box.y - 4, box.w - 6, 5), theme.LAMPS["red"], 2)
        if shown["clamped"]:
            canvas.box(
                FRect(x - 4, self._y(track) - 4, 8, 8), theme.AMBER if shown["padlocked"] else theme.QUIET, 2
            )
        self._frame(canvas, points.name, box, chosen, hinted)

    def _paint_lineside(self, canvas: Canvas) -> None:
        """What the officer knows to be out there, and where the officer is."""
        post = self._post
        for hazard in post.senses.hazards:
            x, y = self._x(hazard.at), self._y(hazard.section.track)
            canvas.polygon([(x, y - 18), (x - 7, y - 5), (x + 7, y - 5)], theme.AMBER)
        for board in post.field.boards:
            x, y = self._x(board.at), self._y(board.section.track)
            canvas.box(FRect(x - 5, y - 16, 10, 9), theme.LAMPS[_BOARDS[board.signal or "stop"]], 1)
            canvas.line([(x, y - 7), (x, y)], theme.TEXT)
        if post.officer.place != "desk":
            canvas.disc((self._x(post.officer.at), self._rect.bottom - 6), 4, theme.BLUE)
