"""The line diagram: the whole line, and the part round one station enlarged."""

from bisect import bisect_right
from collections.abc import Callable
from functools import partial

from pygame import FRect

from trainer.content.language import _
from trainer.content.text import minutes
from trainer.window import theme
from trainer.window.desk.screen import LOOK
from trainer.window.widgets import Ui
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.stretches import Stretch
from trainer.world.map_file import MAIN_TRACKS, MapFile
from trainer.world.track import Points, Section, Signal
from trainer.world.units import PICKET, Metres, Seconds

REACH: Metres = 1000
TRAIN_LENGTH: Metres = 96
STANDS_LONG: Seconds = 45
FREE = (84, 95, 114)
LIT = (255, 236, 150)

Pick = Callable[[str, str], None]


def _ink(train: Shown) -> theme.Colour:
    if (train.stood_for or 0) >= STANDS_LONG or (train.standing and not train.station):
        return theme.AMBER
    return theme.WHITE if train.passengers else theme.QUIET


def _label(train: Shown) -> str:
    return f"{train.number}▸" if train.direction > 0 else f"◂{train.number}"


class LineView:
    def __init__(self, console: Console, plan: MapFile, ui: Ui, pick: Pick, at: Metres) -> None:
        self._console, self._diagram, self._ui, self._pick = console, console.diagram, ui, pick
        self._plan, self._stations = plan, console.diagram.geography.stations
        self._places = [each.at for each in self._stations]
        self.centre = self._diagram.line.station_near(at)
        self.picked: str | None = None
        # Sidings that lead off both main tracks are drawn between them, and the rest below.
        joins = [{each.start.track, each.end.track} for each in plan.crossovers]
        sidings = [name for name in plan.extents() if name not in MAIN_TRACKS]
        outer = [name for name in sidings if not all({name, main} in joins for main in MAIN_TRACKS)]
        self._lanes = {"2": 44.0, "1": 108.0} | dict.fromkeys(sidings, 76.0)
        self._lanes |= {name: 124 + 22 * (index + 1) / len(outer) for index, name in enumerate(outer)}

    @property
    def in_view(self) -> set[str]:
        line, at = self._diagram.line, self.centre.at
        near = {
            name for name, each in line.circuits.items() if any(self._shows(part) for part in each.sections)
        }
        devices: dict[str, Signal | Points] = {**line.signals, **line.points}
        return near | {name for name, each in devices.items() if abs(each.at - at) < REACH}

    def _shows(self, section: Section) -> bool:
        return section.high > self.centre.at - REACH and section.low < self.centre.at + REACH

    def shift(self, by: int) -> None:
        self.centre = self._stations[
            max(0, min(len(self._stations) - 1, self._stations.index(self.centre) + by))
        ]

    def _look_at(self, kind: str, name: str, at: Metres) -> None:
        self.centre = self._diagram.line.station_near(at)
        self._pick(kind, name)

    def paint_line(self, rect: FRect) -> None:
        ui, canvas, diagram = self._ui, self._ui.canvas, self._diagram
        canvas.box(rect, theme.WELL)
        step = (rect.w - 130) / (len(self._stations) - 1)

        def x(at: Metres) -> float:
            index = max(0, min(len(self._places) - 2, bisect_right(self._places, at) - 1))
            low, high = self._places[index : index + 2]
            return max(
                rect.x + 22, min(rect.right - 22, rect.x + 65 + step * (index + (at - low) / (high - low)))
            )

        lanes = {"2": rect.y + 35, "1": rect.y + 59}
        lens = FRect(x(self.centre.at - REACH), rect.y + 20, 0, 54)
        lens.w = x(self.centre.at + REACH) - lens.x
        canvas.box(lens, theme.PANEL, 6)
        for track, y in lanes.items():
            canvas.text(track, (rect.x + 6, y), 10.5, theme.QUIET)
            canvas.line([(rect.x + 22, y), (rect.right - 22, y)], FREE, 2)
            for low in range(len(self._stations) - 1):
                self._paint_run(
                    Stretch(track, low, low + 1), x(self._places[low]), x(self._places[low + 1]), y
                )
        for circuit in filter(
            diagram.falsely_occupied, (each for each in diagram.line.circuits.values() if each.faults)
        ):
            for part in (each for each in circuit.sections if each.track in lanes):
                canvas.line(
                    [(x(part.low), lanes[part.track]), (x(part.high), lanes[part.track])], theme.RED, 3
                )
        alarms = {
            diagram.line.station_near(each.at).name
            for each in diagram.line.points.values()
            if not (each.detected or each.moving or each.secured)
        }
        for index, station in enumerate(self._stations):
            middle, y = x(station.at), rect.y + (10 if index % 2 else 84)
            ink = (
                theme.RED if station.name in alarms else theme.BLUE if station is self.centre else theme.TEXT
            )
            canvas.box(FRect(middle - 7, rect.y + 44, 14, 7), ink, 2)
            room = min(2 * step - 8, 2 * (min(middle - rect.x, rect.right - middle) - 3))
            name = canvas.text(str(station.title), (middle, y), 11.5, ink, anchor="center", fit=room)
            look = partial(self._look_at, "station", station.name, station.at)
            ui.area((LOOK, "station", station.name), name.inflate(6, 6), look, focusable=False)
            ui.area(
                (LOOK, "platform", station.name),
                FRect(middle - 14, rect.y + 20, 28, 54),
                look,
                focusable=False,
            )
        for train in diagram.trains.values():
            place = FRect(0, 0, 33, 14)
            place.center = (x(train.at), lanes.get(train.track, rect.y + 47))
            if train.partner and diagram.place(train.partner).short_of(train.at) < 0:
                place.x -= train.direction * 28
            self._paint_train(train, place, _label(train), "line")

    def _paint_run(self, run: Stretch, left: float, right: float, y: float) -> None:
        canvas, journal, side = self._ui.canvas, self._console.journal, run.direction
        haul = self._diagram.geography.hauls(run)[0]
        closed = any(each.covers(run) for each in journal.standing_closures)
        if closed or not haul.power_on:
            for dash in range(int(left), int(right) - 4, 9):
                canvas.line([(dash, y), (dash + 5, y)], theme.RED if closed else theme.BLUE, 3)
        if haul.lights:
            canvas.line([(left + 10, y - side * 6), (right - 10, y - side * 6)], LIT)
        if haul.block_on:
            canvas.line([(left + 10, y + side * 10), (right - 10, y + side * 10)], theme.GREEN)
        if journal.state("hold", "release", run):
            canvas.box(FRect((left if side > 0 else right) + side * 22 - 2, y - 9, 4, 18), theme.AMBER)

    def _paint_train(self, train: Shown, place: FRect, words: str, where: str) -> None:
        canvas = self._ui.canvas
        canvas.box(place, theme.BLUE if train.number == self.picked else _ink(train), 3)
        canvas.text(words, place.center, 10, theme.BLACK, "bold", "center")
        look = partial(self._look_at, "train", train.number, train.at)
        self._ui.area((LOOK, where, train.number), place.inflate(2, 6), look, focusable=False)

    def paint_station(self, rect: FRect) -> None:
        canvas, diagram, line = self._ui.canvas, self._diagram, self._diagram.line
        canvas.box(rect, theme.BACKGROUND)
        canvas.line([rect.bottomleft, rect.bottomright], theme.EDGE, 2)
        scale, lanes = rect.w / (2 * REACH), {track: rect.y + y for track, y in self._lanes.items()}

        def x(at: Metres) -> float:
            return rect.centerx + (at - self.centre.at) * scale

        for number in range(
            max(0, int(self.centre.at - REACH) // 200 * 2 + 2), int(self.centre.at + REACH) // 100, 2
        ):
            words = _("pk {number}").format(number=number)
            canvas.text(words, (x(number * PICKET), rect.y + 6), 9, theme.DISABLED)
        for platform in line.platforms_of("1"):
            island = FRect(x(platform.start), rect.y + 68, x(platform.end) - x(platform.start), 16)
            canvas.box(island, theme.EDGE, 3)
        for crossover in self._plan.crossovers:
            ends = [(x(each.at), lanes[each.track]) for each in (crossover.start, crossover.end)]
            near = (each for each in line.points.values() if each.at == crossover.start.at)
            canvas.line(ends, theme.WHITE if any(each.reversed for each in near) else FREE, 2)
        for track in self._lanes:
            for section in filter(self._shows, line.tracks[track]):
                self._paint_section(section, x(section.low), x(section.high), lanes[track], rect)
        taken: list[FRect] = []
        for signal in line.signals.values():
            if signal.kind in ("automatic", "semi_automatic") and abs(signal.at - self.centre.at) < REACH:
                self._paint_signal(signal, x(signal.at), lanes[signal.section.track], taken)
        for points in line.points.values():
            if abs(points.at - self.centre.at) < REACH:
                self._paint_points(points, x(points.at), lanes, taken)
        canvas.text(str(self.centre.title), (rect.x + 8, rect.y + 24), 13, theme.BLUE, "bold")
        for train in diagram.trains.values():
            if abs(train.at - self.centre.at) < REACH + TRAIN_LENGTH:
                place = FRect(
                    min(x(train.at), x(train.at - train.direction * TRAIN_LENGTH)),
                    lanes.get(train.track, rect.y + 76) - 7,
                    TRAIN_LENGTH * scale - 1,
                    14,
                )
                stood = (
                    f" {minutes(train.stood_for)}" if train.stood_for and 10 <= train.stood_for < 600 else ""
                )
                self._paint_train(train, place, _label(train) + stood, "near")

    def _paint_section(self, section: Section, left: float, right: float, y: float, rect: FRect) -> None:
        circuit, canvas = section.circuit, self._ui.canvas
        locked = self._diagram.interlocking.holder(circuit)
        ink = theme.RED if circuit.shows_occupied else theme.GREEN if locked else FREE
        canvas.line([(left + 1, y), (right - 1, y)], ink, 3)
        longest = max(circuit.sections, key=lambda each: each.high - each.low)
        left, right = max(left, rect.x), min(right, rect.right)
        if section is longest and section.track in MAIN_TRACKS and right - left > 20:
            at = ((left + right) / 2, y - 14 * MAIN_TRACKS[section.track])
            ink = theme.BLUE if circuit.name == self.picked else theme.QUIET
            name = canvas.text(circuit.name, at, 10, ink, anchor="center")
            self._ui.area(
                ("diagram", "circuit", circuit.name),
                name.inflate(14, 2),
                partial(self._pick, "circuit", circuit.name),
                focusable=False,
            )

    def _paint_signal(self, signal: Signal, x: float, y: float, taken: list[FRect]) -> None:
        canvas, interlocking, worked = self._ui.canvas, self._diagram.interlocking, signal.semi_automatic
        if not (worked or signal.section.haul.block_on or signal.name in self._told_of):
            return
        y += {"1": 27, "2": -26}.get(signal.section.track, 12)
        ink = theme.RED if self._diagram.closed(signal) else theme.GREEN
        canvas.disc((x, y), 5 if worked else 3, ink)
        if worked and interlocking.calling_on(signal):
            canvas.disc((x, y), 2.8, theme.WHITE)
        arrow = "▸" if signal.direction > 0 else "◂"
        words = f"{signal.name}{arrow}" + (f" {_('auto')}" if signal in interlocking.automatic else "")
        anchor, side = ("midleft", 8) if signal.direction > 0 else ("midright", -8)
        self._name(signal, "signal", words, (x + side, y), anchor, taken, FRect(x - 7, y - 7, 14, 14))

    @property
    def _told_of(self) -> set[object]:
        return {each.facts.get("signal") for each in self._console.reports}

    def _paint_points(self, points: Points, x: float, lanes: dict[str, float], taken: list[FRect]) -> None:
        track, canvas = points.normal.track, self._ui.canvas
        y, mate = lanes[track], lanes[points.mate.normal.track] if points.mate else 0
        lost = not (points.detected or points.moving)
        canvas.disc(
            (x, y), 5 if lost else 3, theme.RED if lost else theme.AMBER if points.moving else theme.WHITE
        )
        words = points.name + (" ?" if lost else " −" if points.reversed else " +")
        if points.secured:
            words += f" {_('clamped')}"
        away = {"1": 13, "2": -13}.get(track, 9 if mate > y else -9)
        self._name(points, "points", words, (x, y + away), "center", taken, FRect(x - 5, y - 5, 10, 10), lost)

    def _name(
        self,
        device: Signal | Points,
        kind: str,
        words: str,
        at: tuple[float, float],
        anchor: str,
        taken: list[FRect],
        spot: FRect,
        alarm: bool = False,
    ) -> None:
        """A name that would lie on another is left out; the device can still be clicked."""
        canvas = self._ui.canvas
        place = FRect(0, 0, canvas.measure(words, 10), 11)
        setattr(place, anchor, at)
        if device in self._diagram.interlocking.capped:
            canvas.box(spot.inflate(4, 4), theme.RED, 3, outline=1.5)
        if alarm or place.collidelist(taken) < 0:
            taken.append(place)
            ink = theme.RED if alarm else theme.BLUE if device.name == self.picked else theme.TEXT
            canvas.text(words, place.center, 10, ink, anchor="center")
            spot = spot.union(place)
        self._ui.area(
            ("diagram", kind, device.name), spot, partial(self._pick, kind, device.name), focusable=False
        )
