"""The train from the side, in the tunnel and at a platform.

Ahead it shows what is in sight. A learner is also shown, dimmed, what the driver cannot see yet.
"""

from collections.abc import Sequence
from functools import lru_cache

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import crowd, figures, hauled_cars, sights, signals, sprites, staff
from trainer.window.views.forward.station import stone
from trainer.window.views.forward.tunnel import LAMP_SPACING
from trainer.window.views.outlook import Hall, Outlook
from trainer.world.hazards import WATER_LEVELS
from trainer.world.on_foot import TO_TELEPHONE
from trainer.world.sights import Sight
from trainer.world.units import PICKET, Metres, picket

# The strip is laid out this high, and enlarged to fill a taller place.
HEIGHT = 104
# How much is shown behind the cab and ahead of it: in all, with a train behind, and close up.
WHOLE, WITH_TRAIN_BEHIND, CLOSE = (104, 136), (200, 136), (41, 27)
RULER = 19
ROOF, RAIL = 6, HEIGHT - RULER - 3
CAR_HEIGHT = 30
NIGHT_SKY = (20, 28, 52)
MARK_SHOWN_WITHIN: Metres = 130


def paint_side(canvas: Canvas, rect: FRect, outlook: Outlook, close: bool = False) -> None:
    zoom = rect.h / HEIGHT
    with canvas.clipped(rect):
        enlarged = canvas.enlarged(zoom)
        _Strip(enlarged, FRect([each / zoom for each in rect]), outlook, close).paint()
        canvas.line([rect.topleft, rect.topright], theme.EDGE)


@lru_cache(maxsize=48)
def car_picture(length: int, scale: float, doors: float, load: int) -> pygame.Surface:
    """`length` is in pixels, and `load` from 0 to 3."""
    smoothing = 2
    surface = pygame.Surface(
        (length * smoothing, round((CAR_HEIGHT + 3) * scale) * smoothing), pygame.SRCALPHA
    )
    canvas = Canvas(surface, scale * smoothing)
    body = FRect(1, 0, canvas.area.w - 2, CAR_HEIGHT - 2)
    canvas.box(FRect(0, body.bottom - 4, canvas.area.w, 2.5), (120, 122, 128))
    canvas.box(FRect(body.w * 0.33, body.bottom, body.w * 0.36, 3), (22, 22, 24))
    for share in (0.13, 0.24, 0.76, 0.87):
        canvas.disc((body.x + body.w * share, CAR_HEIGHT), 3.2, (12, 12, 14))
        canvas.disc((body.x + body.w * share, CAR_HEIGHT), 1.1, (110, 110, 114))
    canvas.box(body, (120, 126, 134), 4)
    canvas.box(FRect(body.x, 2.5, body.w, body.h - 2.5), figures.LIVERY, 1.5)
    canvas.box(FRect(body.x, body.bottom - 9, body.w, 2.2), figures.STRIPE)
    for bay in range(4):
        door = figures.centred((body.x + body.w * (0.14 + 0.24 * bay), body.centery + 2), body.w * 0.09, 21)
        canvas.box(door, theme.dim(figures.LIVERY, 0.72))
        for leaf in (0.1, 0.58):
            canvas.box(FRect(door.x + door.w * leaf, door.y + 2, door.w * 0.32, 7), figures.GLASS, 0.6)
        if doors:
            canvas.box(figures.centred(door.center, door.w * doors, door.h), figures.GLASS)
        if bay < 3:
            window = FRect(door.right + body.w * 0.02, body.y + 7, body.w * 0.11, 8)
            canvas.box(window, figures.GLASS, 1)
            for head in range(load):
                x = window.x + window.w * (head + 0.5) / load
                canvas.disc((x, window.bottom - 4), 1.3, (70, 60, 60))
                canvas.box(FRect(x - 1.8, window.bottom - 2.5, 3.6, 2.5), figures.CLOTHES[bay + head], 1)
    return pygame.transform.smoothscale_by(surface, 1 / smoothing)


@lru_cache(maxsize=8)
def _tunnel(size: tuple[int, int], scale: float, unit: float, lit: bool, ring: Metres) -> pygame.Surface:
    """From a lamp onward."""
    canvas = Canvas(pygame.Surface(size, depth=32), scale)
    canvas.box(canvas.area, (28, 25, 22))
    canvas.box(FRect(0, RAIL - 50, canvas.area.w, 50), (36, 36, 39))
    canvas.box(FRect(0, RAIL - 53, canvas.area.w, 3), (78, 76, 74))
    for number in range(int(canvas.area.w / unit / ring) + 1):
        canvas.box(FRect(number * ring * unit, RAIL - 50, 0.8, 50), (27, 27, 30))
    for number in range(int(canvas.area.w / unit / LAMP_SPACING) + 2 if lit else 0):
        canvas.glow((number * LAMP_SPACING * unit, RAIL - 45), 13, (190, 150, 96))
    return canvas.surface


@lru_cache(maxsize=8)
def _platform(
    length: Metres, scale: float, unit: float, columns: theme.Colour, people: tuple[crowd.Waiting, ...]
) -> pygame.Surface:
    canvas = Canvas(
        pygame.Surface((round(length * unit * scale), round((RAIL - ROOF) * scale)), depth=32), scale
    )
    room = canvas.area
    canvas.box(room, (208, 200, 182))
    canvas.box(FRect(0, 0, room.w, 8), (238, 235, 226))
    for distance in range(4, int(length) - 4, 12):
        canvas.box(FRect(distance * unit, 8, 9, room.h - 8), columns)
    for along, _from_edge, kind in people:
        sprites.stamp(canvas, sprites.PASSENGER, kind, (along * unit, room.h - 9), 11)
    canvas.box(FRect(0, room.h - 9, room.w, 9), (112, 110, 108))
    canvas.box(FRect(0, room.h - 10, room.w, 2), (232, 196, 60))
    return canvas.surface


class _Strip:
    def __init__(self, canvas: Canvas, rect: FRect, outlook: Outlook, close: bool) -> None:
        self._canvas, self._rect, self._outlook, self._close = canvas, rect, outlook, close
        self._from_behind = outlook.other if outlook.other and not outlook.other["ahead"] else None
        self._behind, self._ahead = CLOSE if close else WITH_TRAIN_BEHIND if self._from_behind else WHOLE
        if outlook.train.stock.kind == "locomotive" and not close:
            self._behind = max(self._behind, round(outlook.train.stock.length) + 10)
        self._unit = rect.w / (self._behind + self._ahead)
        self._rail = rect.y + RAIL

    def _x(self, distance: Metres) -> float:
        return self._rect.x + (distance + self._behind) * self._unit

    def paint(self) -> None:
        canvas, rect, outlook, rail = self._canvas, self._rect, self._outlook, self._rail
        pixels = canvas.pixels(rect.inflate(LAMP_SPACING * self._unit + 2, 2)).size
        backdrop = _tunnel(pixels, canvas.scale, self._unit, outlook.lit, 1.5 if self._close else 5)
        _number, lamp = next(outlook.every(LAMP_SPACING, -self._behind - LAMP_SPACING, 0))
        canvas.surface.blit(backdrop, (self._x(lamp) * canvas.scale, canvas.pixels(rect).y))
        for low, high in outlook.line.alignment.surface:
            left, right = sorted(self._x(outlook.distance(end)) for end in (low, high))
            canvas.box(
                FRect(left, rect.y, right - left, rail - rect.y).clip(rect),
                NIGHT_SKY if outlook.night else (132, 166, 204),
            )
        for hall in outlook.halls:
            self._hall(hall)
        canvas.box(FRect(rect.x, rail, rect.w, 2), (176, 176, 180))
        for pool in outlook.pools:
            depth = 2 * (1 + WATER_LEVELS.index(pool.level))
            size = ((pool.far - pool.near) * self._unit, depth)
            canvas.box(FRect((self._x(pool.near), rail + 3 - depth), size), figures.WATER)
        train = outlook.train
        self._sights(outlook.unseen or ())
        if not outlook.view.coupling and outlook.reach < self._ahead:
            beyond = FRect(self._x(outlook.reach), rect.y, rect.w, rail - rect.y)
            canvas.veil(
                beyond, 0.3 if outlook.unseen is None else 0.6, (84, 84, 88) if outlook.haze else theme.BLACK
            )
            if outlook.unseen:
                canvas.text(
                    _("out of sight"), (rect.right - 6, rect.y + 9), 10.5, theme.AMBER, anchor="midright"
                )
        self._sights(outlook.sights)
        if other := self._from_behind:
            front = -train.stock.length - other["distance"]
            self._train(front, other["doors"], other=other)
            self._lights(front, [] if outlook.view.coupling else other["lights"])
        self._train(0, train.doors, train.load)
        for distance in outlook.protection:
            figures.board(canvas, (self._x(distance), rail), "stop", 14)
        self._lights(0, train.front_lights)
        self._lights(-train.stock.length, train.rear_lights)
        self._at_the_doors()
        if points := train.trailed_points:
            figures.plate(canvas, (self._x(outlook.distance(points.at)), rail - 43), f"{points.name} ✕", 15)
        self._driver()
        self._stop_mark()
        self._gap()
        if not self._close:
            self._ruler()

    def _hall(self, hall: Hall) -> None:
        canvas, rail = self._canvas, self._rail
        room = FRect(self._x(hall.near), self._rect.y + ROOF, (hall.far - hall.near) * self._unit, 0)
        room.h = rail - room.y
        if not room.colliderect(self._rect):
            return
        people = crowd.waiting(self._outlook, hall)[:: 1 if self._close else 2]
        image = _platform(round(hall.far - hall.near), canvas.scale, self._unit, stone(hall), people)
        canvas.surface.blit(image, canvas.pixels(room))
        name = str(hall.platform.station.title).upper()
        board = figures.centred((room.centerx, room.y + 12), canvas.measure(name, 12, "bold") + 28, 17)
        board.w = min(board.w, room.w)
        board = board.clamp(self._rect).clamp(room) if self._close else board
        canvas.box(board, (22, 58, 124), 2)
        canvas.text(name, board.center, 12, theme.WHITE, "bold", "center", board.w - 8)

    def _sights(self, seen: Sequence[Sight]) -> None:
        canvas, rail, outlook = self._canvas, self._rail, self._outlook
        for sight in seen:
            x, kind = self._x(sight["distance"]), sight["kind"]
            if x > self._rect.right + 30:
                continue
            if kind == "signal":
                signals.signal(canvas, (x, rail), sight, 14, outlook.time, plates=False)
                figures.plate(canvas, (x, rail - 62), sight["name"], 15)
            elif kind == "sign" and sight["name"] not in ("circuit", "setting_back"):
                figures.sign(canvas, (x - 18, rail - 34), sight["name"], sight.get("value"), 16)
            elif kind == "train":
                length = sight.get("stock", outlook.train.stock).length
                self._train(sight["distance"] + length, sight.get("doors", 0), other=sight)
                self._lights(sight["distance"], [] if outlook.view.coupling else sight["lights"])
            elif kind not in ("sign", "stop_mark") or sight.get("station", "") is None:
                sights.paint(sights.Spot(canvas, (x, rail), 14, 1, outlook.time, from_side=True), sight)

    def _lights(self, distance: Metres, lights: list[str]) -> None:
        for colour in lights:
            figures.lamp(
                self._canvas, (self._x(distance), self._rail - (27 if colour == "red" else 11)), 1.6, colour
            )

    def _driver(self) -> None:
        """A marker over the place, when it is not the cab."""
        outlook, length = self._outlook, self._outlook.train.stock.length
        ahead, gap = (outlook.other["ahead"], outlook.other["distance"]) if outlook.other else (False, 0)
        distance = {
            "rear_cab": 1.5 - length,
            "cars": -length / 2,
            "couplers": 2 if ahead else -length - 2,
            "other_train": gap if ahead else -length - gap,
            "telephone": TO_TELEPHONE,
            "points": -10,
        }.get(outlook.view.place or "")
        if distance is None:
            return
        x, y = self._x(distance), self._rail - CAR_HEIGHT - 5
        self._canvas.polygon([(x, y), (x - 5, y - 8), (x + 5, y - 8)], theme.AMBER)
        if outlook.view.place not in ("rear_cab", "cars"):
            staff.worker(self._canvas, (x, self._rail), 14, "driver", outlook.own_signal, outlook.time)

    def _stop_mark(self) -> None:
        canvas, rail, outlook = self._canvas, self._rail, self._outlook
        station = outlook.view.station
        if not station or not (station.reached or station.distance < min(MARK_SHOWN_WITHIN, outlook.reach)):
            return
        x = self._x(station.distance)
        canvas.line([(x, rail - 38), (x, rail)], theme.QUIET)
        figures.stop_mark(canvas, (x, rail - 42), 15, 10)
        words = _("to the mark {metres} m") if station.distance > -0.5 else _("past the mark {metres} m")
        words = words.format(metres=abs(round(station.distance)))
        self._label(f"{_('for the second train')}: {words}" if station.for_second_train else words, -3, 41)

    def _gap(self) -> None:
        other, length = self._outlook.other, self._outlook.train.stock.length
        if other and not self._outlook.view.coupling:
            words = _("to the train {metres} m").format(metres=round(other["distance"]))
            self._label(words, -3 if other["ahead"] else -length - 3, 60)

    def _label(self, words: str, ends_at: Metres, up: float) -> None:
        label = FRect(0, 0, self._canvas.measure(words, 11.5) + 16, 17)
        label.midright = (self._x(ends_at), self._rail - up)
        self._canvas.box(label, theme.BACKGROUND, 4)
        self._canvas.text(words, label.center, 11.5, anchor="center")

    def _train(self, front: Metres, doors: float, load: float = 0, other: Sight | None = None) -> None:
        canvas, stock = self._canvas, (other or {}).get("stock", self._outlook.train.stock)
        length = round(stock.car_length * self._unit * canvas.scale)
        if stock.hauled:
            for car in range(stock.cars):
                engine = car == 0 and not (other or {}).get("wagons")
                image = hauled_cars.side(stock.kind, engine, length, canvas.scale)
                left = self._x(front - (car + 1) * stock.car_length)
                canvas.surface.blit(image, (left * canvas.scale, self._rail * canvas.scale - image.height))
            return
        image = car_picture(length, canvas.scale, round(doors * 4) / 4, int(load > 0) + round(2 * load))
        for car in range(stock.cars):
            left = self._x(front - (car + 1) * stock.car_length)
            canvas.surface.blit(image, (left * canvas.scale, self._rail * canvas.scale - image.height))

    def _at_the_doors(self) -> None:
        """What the mirror shows."""
        outlook, stock = self._outlook, self._outlook.train.stock
        seen = outlook.view.mirror or {}
        for door in range(4 * stock.cars if any(seen.values()) else 0):
            at = -stock.car_length * (door // 4 + 0.14 + 0.24 * (door % 4))
            walked = (outlook.time * 0.5 + door * 0.37) % 1
            if door == 0 and seen["someone_caught"]:
                walked = 0
            elif seen["boarding"]:
                walked = 1 - walked
            elif not seen["alighting"]:
                continue
            foot = (self._x(at + 1.6 * walked * (door % 3 - 1)), self._rail - 6 + 5 * walked)
            sprites.stamp(self._canvas, sprites.PASSENGER, door % sprites.PASSENGER_KINDS, foot, 11)

    def _ruler(self) -> None:
        """The signs that the train has passed stay readable, as they would stay in a driver's mind."""
        canvas, outlook, rect = self._canvas, self._outlook, self._rect
        y, direction = rect.bottom - RULER / 2, outlook.direction
        signs = [each for each in outlook.sights if each["kind"] == "sign" and each["name"] == "circuit"]
        starts = [(outlook.distance(at), name) for at, name in outlook.train.circuits]
        starts += [(each["distance"], each["value"]) for each in signs if each["distance"] < self._ahead]
        taken: list[FRect] = []
        for distance, name in reversed(dict.fromkeys(starts)):
            x, words = self._x(distance), _("circuit {name}").format(name=name)
            canvas.line([(x, self._rail), (x, rect.bottom)], theme.QUIET)
            place = FRect(max(x, rect.x) + 5, y - 7, canvas.measure(words, 11.5) + 8, 14)
            if place.collidelist(taken) < 0:
                taken.append(place)
                canvas.text(words, place.midleft, 11.5, theme.TEXT)
        for _number, distance in outlook.every(PICKET, -self._behind - PICKET, self._ahead):
            words = _("PK {number}").format(number=picket(outlook.head + direction * (distance + PICKET / 2)))
            canvas.line([(self._x(distance), self._rail), (self._x(distance), self._rail + 7)], theme.EDGE, 2)
            place = figures.centred((self._x(distance + PICKET / 2), y), 54, 14)
            if place.collidelist(taken) < 0:
                canvas.text(words, place.center, 11, theme.QUIET, anchor="center")
