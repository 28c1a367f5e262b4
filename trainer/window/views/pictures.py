"""A `Picture`, drawn by the code that draws the tunnel: on the screen, or for paper."""

import io
from functools import lru_cache
from math import cos, pi, sin, tau

import pygame
from pygame import FRect

from trainer.books import picture_words
from trainer.books.pictures import Aspect, Cab, Face, Hand, Picture, Pulses, TrainEnd
from trainer.content.language import _, language
from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures, plans, signals, signs, staff
from trainer.world.units import Seconds

# Every picture is laid out on a stage of this size.
WIDE, HIGH, FLOOR = 400, 300, 280
NIGHT, DAY, PAPER = (38, 40, 46), (168, 196, 222), (255, 255, 255)
_CELLS = ("ОЧ", "0", "40", "60", "70", "80")
# The part of each motion that its arrow follows, and how far the arrow is moved clear of the hand.
_ARROWS: dict[str, tuple[float, float, Point]] = {
    "circle": (1.4, tau + 0.2, (0, 0)),
    "up_down": (-pi, pi, (0.62, 0)),
    "across": (-pi / 2, pi / 2, (0, -0.25)),
    "overhead": (-pi / 2, pi / 2, (0, 0.55)),
    "at_feet": (-pi / 2, pi / 2, (0, -0.52)),
    "hands_meet": (pi / 2, -pi / 2, (0.12, 0.5)),
}


def paint_picture(canvas: Canvas, rect: FRect, picture: Picture, time: Seconds | None) -> None:
    """In the largest 4:3 part of `rect`. With no `time` it is still, and arrows and rays show what moves."""
    place = pygame.Rect(0, 0, WIDE, HIGH).fit(canvas.pixels(rect))
    if place.h < 2 or not place.colliderect(canvas.surface.get_clip()):
        return
    if time is not None and picture.hand and picture.hand.motion in _ARROWS:
        image = _drawn(picture, place.size, time, paper=False)
    else:
        # All else that moves is either lit or dark, so two images serve.
        if time is not None:
            time = 0 if time % signals.FLASH < signals.FLASH_LIT else signals.FLASH_LIT
        image = _smooth(picture, place.size, time, False, language())
    canvas.surface.blit(image, place)


def as_png(picture: Picture, size: tuple[int, int]) -> bytes:
    """Still and on white, for printing. It needs no display."""
    page, encoded = pygame.Surface(size, depth=32), io.BytesIO()
    page.fill(PAPER)
    place = pygame.Rect(0, 0, WIDE, HIGH).fit(page.get_rect())
    page.blit(_smooth(picture, place.size, None, True, language()), place)
    pygame.image.save(page, encoded, ".png")
    return encoded.getvalue()


@lru_cache(maxsize=48)
def _smooth(
    picture: Picture, size: tuple[int, int], time: Seconds | None, paper: bool, _language: str
) -> pygame.Surface:
    if size[0] > 1000:
        return _drawn(picture, size, time, paper)
    times = 2 if size[0] > 200 else 4
    return pygame.transform.smoothscale(
        _drawn(picture, (times * size[0], times * size[1]), time, paper), size
    )


def _drawn(picture: Picture, size: tuple[int, int], time: Seconds | None, paper: bool) -> pygame.Surface:
    surface = pygame.Surface(size, depth=32)
    _Stage(Canvas(surface, max(1, size[0]) / WIDE), picture, time, paper).paint()
    return surface


def _by_day(picture: Picture) -> bool:
    """Flags, boards and bare hands serve only in daylight (isi:II.2)."""
    if picture.hand:
        return not picture.hand.holds.endswith("lamp")
    if picture.train:
        return not picture.train.shows or "pole_board" in picture.train.shows
    return bool(picture.portable) and not str(picture.portable).endswith("lamp")


class _Stage:
    def __init__(self, canvas: Canvas, picture: Picture, time: Seconds | None, paper: bool) -> None:
        self._canvas, self._picture = canvas, picture
        self._still, self._time = time is None, time or 0
        self._ground = PAPER if paper else DAY if _by_day(picture) else NIGHT
        self._ink = theme.TEXT if self._ground == NIGHT else theme.BLACK

    def paint(self) -> None:
        canvas, picture = self._canvas, self._picture
        canvas.surface.fill(self._ground)
        if picture.signal:
            self._signal(picture.signal, 112 if picture.cab else 200)
        if picture.cab:
            self._cab(picture.cab, (306, 150) if picture.signal else (200, 150), 1 if picture.signal else 1.5)
        if picture.sign:
            self._sign(picture.sign)
        if picture.hand:
            self._hand(picture.hand)
        if picture.portable:
            self._floor()
            figures.portable(canvas, (200, FLOOR), picture.portable, 124)
        if picture.train:
            self._train(picture.train)
        if picture.pulses:
            self._pulses(picture.pulses)
        if picture.plan:
            plans.paint_plan(canvas, picture.plan, self._ink, self._ground)
        if picture.horn:
            self._horn(picture.horn)

    def _floor(self) -> None:
        self._canvas.box(FRect(0, FLOOR, WIDE, HIGH), theme.mix(self._ground, (96, 92, 84), 0.45))

    def _rays(self, centre: Point, radius: float) -> None:
        for turn in (-0.5, 0, 0.5, pi - 0.5, pi, pi + 0.5):
            ray = [
                (centre[0] + each * cos(turn), centre[1] + each * sin(turn)) for each in (radius, radius + 16)
            ]
            figures.limb(self._canvas, ray[0], ray[1], 3, self._ink)

    def _signal(self, aspect: Aspect, x: float) -> None:
        shown = signals.lenses(aspect.type, aspect.lights, aspect.flashing, 0)
        # The head is what matters, so a tall mast runs out of the picture.
        top, drop = signals.lens_height(-1, len(shown)), signals.DWARF_DROP * (aspect.mount == "dwarf")
        unit = min(104 if self._picture.cab else 140, 250 / (top - 1.25))
        y = FLOOR + drop * unit if drop else 140 + (top + 1.25) / 2 * unit
        if drop:
            self._floor()
        sight = aspect.model_dump() | {"repeater": None, "is_repeater": aspect.repeater, "train_stop": None}
        signals.signal(self._canvas, (x, y - drop * unit), sight, unit, self._time)
        for colour in aspect.flashing if self._still else ():
            if colour in shown:
                self._rays((x, y - signals.lens_height(shown.index(colour), len(shown)) * unit), 0.26 * unit)

    def _cab(self, cab: Cab, centre: Point, zoom: float) -> None:
        canvas, alternating = self._canvas, cab.als == "0/ОЧ"
        lit = {cab.als, cab.als_next, cab.lamp}
        if alternating:
            lit |= {"0", "ОЧ"} if self._still else {"ОЧ" if self._time else "0"}
        panel = figures.centred(centre, 168 * zoom, 172 * zoom)
        canvas.box(panel, theme.EDGE, 10 * zoom)
        canvas.box(panel.inflate(-4, -4), theme.PANEL, 9 * zoom)
        title = (panel.x + 14 * zoom, panel.y + 25 * zoom)
        canvas.text(_("ALS"), title, 16 * zoom, theme.QUIET, "bold")
        cells = [
            (name, 52 * (index % 3 - 1), 56 * (index // 3) - 10, 48) for index, name in enumerate(_CELLS)
        ]
        for name, x, y, height in cells + ([(cab.lamp, 52, -60, 32)] if cab.lamp else []):
            cell = figures.centred((centre[0] + x * zoom, centre[1] + y * zoom), 47 * zoom, height * zoom)
            colour = theme.RED if name in _CELLS[:2] else theme.GREEN if name in _CELLS else theme.WHITE
            canvas.box(cell, colour if name in lit else theme.WELL, 6 * zoom)
            canvas.text(
                name, cell.center, 23 * zoom, theme.BLACK if name in lit else theme.RAISED, "bold", "center"
            )
        if alternating and self._still:
            path = [(centre[0] + x * zoom, centre[1] - y * zoom) for x, y in ((-48, 42), (-4, 42))]
            plans.arrow(canvas, path, theme.WHITE, both=True, width=2 * zoom)

    def _sign(self, face: Face) -> None:
        canvas, name = self._canvas, face.name
        height = min(170.0, 310 / signs.width_of(name, 1))
        if name in ("steps", "fouling_post", "fouling_bar"):
            self._floor()
            height = min(height, 150 if name == "fouling_post" else 110, 170 / signs.width_of(name, 1))
            # The triangle is on one track's sleeper, and the others between the sleepers of two.
            for x, width in ((30, 340),) if name == "steps" else ((0, 104), (296, 104)):
                canvas.box(FRect(x, FLOOR - 14, width, 14), (96, 72, 50))
            for x in (72, 328) if name == "steps" else (40, 360):
                for width, low, high in ((46, 14, 21), (10, 21, 50), (26, 50, 64)):
                    canvas.box(FRect(x - width / 2, FLOOR - high, width, high - low), theme.QUIET, 2)
            signs.sign(canvas, (200, FLOOR - 14 * (name == "steps") - height / 2), name, face.value, height)
            return
        if name != "live_lamp":
            canvas.box(FRect(195, 150, 10, 150), theme.DISABLED)
        signs.sign(canvas, (200, 136), name, face.value, height)

    def _hand(self, hand: Hand) -> None:
        foot, unit = (180, FLOOR), 99
        self._floor()
        # Still, an arm that crosses the body is shown clear of it.
        time = 0.2 * (hand.motion in ("across", "circle")) if self._still else self._time
        staff.signaller(self._canvas, foot, unit, hand, time)
        if hand.motion not in _ARROWS:
            return
        start, end, (right, up) = _ARROWS[hand.motion]
        path = [staff.PATHS[hand.motion](start + (end - start) * step / 24) for step in range(25)]
        for side in (1, -1) if hand.motion == "hands_meet" else (1,):
            points = [(foot[0] + side * (x + right) * unit, FLOOR - (y + up) * unit) for x, y in path]
            ink = self._ink if self._still else theme.mix(self._ink, self._ground, 0.35)
            plans.arrow(self._canvas, points, ink, hand.motion not in ("circle", "hands_meet"), 3)

    def _train(self, train: TrainEnd) -> None:
        canvas, shows, unit = self._canvas, train.shows, 66

        def at(right: float, up: float) -> Point:
            return 200 + right * unit, FLOOR - up * unit

        self._floor()
        if train.stock == "trolley":
            figures.portable(canvas, at(0, 0.5), "red_lamp" if "pole_lamp" in shows else "red_board", 105)
            canvas.box(figures.centred(at(0, 0.55), 190, 16), (176, 128, 70), 3)
            for side in (-1.15, 1.15):
                canvas.box(figures.centred(at(side, 0.25), 16, 33), theme.DISABLED, 3)
            return
        lights = [each.removesuffix("_pair") for each in shows]
        figures.train_end(canvas, at(0, 0), unit, 1, lights, works=train.stock == "works")
        for name, up, size in (("projector", 3.33, 1.7), ("hand_lamp", 2.35, 1.2)):
            if name in shows:
                figures.lantern(canvas, at(0, up), unit * size, "white")
        for name, right, up in (("cab_disc", 0.95, 2.45), ("end_disc", 0, 1.55)):
            if name in shows:
                canvas.disc(at(right, up), 16, theme.WHITE)
                canvas.disc(at(right, up), 14, theme.LAMPS["red"])
        if "stop_signal" in shows:
            figures.portable(canvas, at(0, -0.2), "red_board", 80)
        if "beacon" in shows:
            canvas.box(figures.centred(at(0, 3.78), 22, 18), signs.IRON, 5)
            if not self._time:
                figures.lamp(canvas, at(0, 3.8), 8, "yellow")
            if self._still:
                self._rays(at(0, 3.85), 17)

    def _pulses(self, pulses: Pulses) -> None:
        """A chart against time: the bright part is light, or sound."""
        canvas, lights = self._canvas, pulses.of == "lights"
        canvas.text(_(picture_words.PULSES[pulses.of]), (200, 66), 21, self._ink, "bold", "center", 380)
        count, chart = pulses.count or 8, FRect(25, 112, 350, 70)
        width = min(52, chart.w / (2 * count + 1))
        canvas.box(chart, signs.YELLOW if lights else theme.WELL, 6)
        for index in range(count):
            x = chart.centerx + width * (2 * index - count + 1)
            canvas.box(
                figures.centred((x, chart.centery), width, chart.h), theme.WELL if lights else theme.BLUE
            )
        canvas.box(chart, theme.QUIET, 6, outline=2)
        half = width / 2 if pulses.count else width * (count - 0.5)
        x = chart.centerx - width * (count - 1) * bool(pulses.count)
        plans.arrow(canvas, [(x - half + 2, 200), (x + half - 2, 200)], self._ink, both=True)
        canvas.text(
            _("{seconds} s").format(seconds=pulses.seconds), (x, 228), 22, self._ink, "bold", "center"
        )

    def _horn(self, pattern: str) -> None:
        widths = [1.0 if each == "." else 3.0 for each in pattern]
        dot = min(40, 340 / (sum(widths) + 0.7 * (len(widths) - 1)))
        x = 200 - dot * (sum(widths) + 0.7 * (len(widths) - 1)) / 2
        for width in widths:
            self._canvas.box(FRect(x, 150 - dot / 2, width * dot, dot), self._ink, dot / 2)
            x += (width + 0.7) * dot
