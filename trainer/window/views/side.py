"""The train from the side, in the tunnel and at a platform. Ahead, it shows only what is in sight."""

from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures
from trainer.window.views.outlook import Hall, Outlook
from trainer.world.units import PICKET, Metres, picket

SPAN: Metres = 240
BEHIND: Metres = 104
RULER = 19
CAR_HEIGHT = 30
MARK_SHOWN_WITHIN: Metres = 130


def paint_side(canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
    with canvas.clipped(rect):
        _Strip(canvas, rect, outlook).paint()
    canvas.line([rect.topleft, rect.topright], theme.EDGE)


class _Strip:
    def __init__(self, canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
        self._canvas, self._rect, self._outlook = canvas, rect, outlook
        self._unit = rect.w / SPAN
        self._rail = rect.bottom - RULER - 3

    def _x(self, distance: Metres) -> float:
        return self._rect.x + (distance + BEHIND) * self._unit

    def paint(self) -> None:
        canvas, rect, outlook, rail = self._canvas, self._rect, self._outlook, self._rail
        canvas.box(rect, (28, 25, 22))
        canvas.box(FRect(rect.x, rail - 50, rect.w, 50), (36, 36, 39))
        canvas.box(FRect(rect.x, rail - 53, rect.w, 3), (78, 76, 74))
        for _number, distance in outlook.every(15, -BEHIND - 5, SPAN - BEHIND + 5):
            canvas.glow((self._x(distance), rail - 45), 13, (190, 150, 96))
        for hall in outlook.halls:
            self._hall(hall)
        canvas.box(FRect(rect.x, rail, rect.w, 2), (176, 176, 180))
        self._sights()
        canvas.glow((self._x(2), rail - 13), 26, (210, 205, 180))
        self._train(0, outlook.train.stock.cars, max(outlook.train.doors.opening.values()))
        self._ruler()

    def _hall(self, hall: Hall) -> None:
        canvas, rail = self._canvas, self._rail
        room = FRect(self._x(hall.near), self._rect.y + 6, (hall.far - hall.near) * self._unit, 0)
        room.h = rail - room.y
        canvas.box(room, (208, 200, 182))
        canvas.box(FRect(room.x, room.y, room.w, 8), (238, 235, 226))
        for number, distance in self._outlook.every(12, hall.near + 2, hall.far - 6):
            canvas.box(FRect(self._x(distance), room.y + 8, 11, room.h - 8), (168, 102, 78))
            figures.person(canvas, (self._x(distance + 4.5 + number % 4), rail - 9), 12, number)
        canvas.box(FRect(room.x, rail - 9, room.w, 9), (112, 110, 108))
        canvas.box(FRect(room.x, rail - 10, room.w, 2), (232, 196, 60))
        name = str(hall.platform.station.title).upper()
        board = figures.centred(
            (room.centerx, room.y + 22), min(room.w, canvas.measure(name, 12, "bold") + 28), 17
        )
        canvas.box(board, (22, 58, 124), 2)
        canvas.text(name, board.center, 12, theme.WHITE, "bold", "center", board.w - 8)

    def _sights(self) -> None:
        canvas, rail, outlook = self._canvas, self._rail, self._outlook
        for sight in outlook.sights:
            x, kind = self._x(sight["distance"]), sight["kind"]
            if x > self._rect.right + 30:
                break
            if kind == "signal":
                figures.signal(canvas, (x, rail), "", sight["lights"], 15)
                figures.plate(canvas, (x, rail - 60), sight["name"], 15)
            elif kind == "sign" and sight["name"] != "circuit":
                figures.sign(canvas, (x - 18, rail - 34), sight["name"], sight["value"], 16)
            elif kind == "person":
                figures.person(canvas, (x, rail - (0 if sight["in_gauge"] else 12)), 14, 3)
            elif kind == "hazard":
                figures.hazard(canvas, (x, rail), sight["what"], 11, 1)
            elif kind == "train":
                self._train(sight["distance"] + outlook.train.stock.length, outlook.train.stock.cars, 0)
                canvas.glow((x, rail - 27), 12, theme.LAMPS["red"])
            elif kind == "buffer_stop":
                figures.stop_mark(canvas, (x + 4, rail - 9), 8, 18)
        station = outlook.view.station
        if station and station.distance < min(MARK_SHOWN_WITHIN, outlook.reach):
            x = self._x(station.distance + (outlook.train.head - outlook.head) * outlook.direction)
            canvas.line([(x, rail - 38), (x, rail)], theme.BLACK)
            figures.stop_mark(canvas, (x, rail - 42), 15, 10)
            words = _("to the mark {metres} m") if station.distance > -0.5 else _("past the mark {metres} m")
            label = figures.centred((self._x(-24), rail - 41), 150, 16)
            canvas.box(label, theme.BACKGROUND, 4)
            canvas.text(words.format(metres=abs(round(station.distance))), label.center, 11, anchor="center")

    def _train(self, front: Metres, cars: int, doors_open: float) -> None:
        canvas, length = self._canvas, self._outlook.train.stock.car_length
        for car in range(cars):
            left = self._x(front - (car + 1) * length)
            body = FRect(left + 1, self._rail - CAR_HEIGHT - 3, length * self._unit - 2, CAR_HEIGHT - 2)
            for share in (0.13, 0.24, 0.76, 0.87):
                canvas.disc((body.x + body.w * share, self._rail - 3), 3.4, (12, 12, 14))
            canvas.box(body, figures.LIVERY, 4)
            canvas.box(FRect(body.x, body.bottom - 9, body.w, 2.5), figures.STRIPE)
            for bay in range(4):
                door = figures.centred(
                    (body.x + body.w * (0.14 + 0.24 * bay), body.centery + 1), body.w * 0.1, 21
                )
                canvas.box(door, theme.dim(figures.LIVERY, 0.72))
                if doors_open:
                    canvas.box(figures.centred(door.center, door.w * doors_open, door.h), figures.GLASS)
                if bay < 3:
                    canvas.box(
                        FRect(door.right + body.w * 0.02, body.y + 6, body.w * 0.1, 8), figures.GLASS, 1
                    )

    def _ruler(self) -> None:
        """The signs that the train has passed stay readable, as they would stay in a driver's mind."""
        canvas, outlook, rect = self._canvas, self._outlook, self._rect
        y, direction = rect.bottom - RULER / 2, outlook.direction
        signs = [each for each in outlook.sights if each["kind"] == "sign" and each["name"] == "circuit"]
        starts = [(each["distance"], each["value"]) for each in signs]
        for section in reversed(outlook.train.sections):
            start = min((each.end(-direction) for each in section.circuit.sections), key=outlook.distance)
            starts.insert(0, (outlook.distance(start), section.circuit.name))
        taken: list[FRect] = []
        for distance, name in reversed(dict.fromkeys(starts)):
            x, words = self._x(distance), _("circuit {name}").format(name=name)
            canvas.line([(x, self._rail), (x, rect.bottom)], theme.QUIET)
            place = FRect(max(x, rect.x) + 5, y - 7, canvas.measure(words, 11.5) + 8, 14)
            if place.collidelist(taken) < 0:
                taken.append(place)
                canvas.text(words, place.midleft, 11.5, theme.TEXT)
        for _number, distance in outlook.every(PICKET, -BEHIND - PICKET, SPAN - BEHIND):
            words = _("PK {number}").format(number=picket(outlook.head + direction * (distance + PICKET / 2)))
            canvas.line([(self._x(distance), self._rail), (self._x(distance), self._rail + 7)], theme.EDGE, 2)
            place = figures.centred((self._x(distance + PICKET / 2), y), 54, 14)
            if place.collidelist(taken) < 0:
                canvas.text(words, place.center, 11, theme.QUIET, anchor="center")
