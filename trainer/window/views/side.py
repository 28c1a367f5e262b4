"""The train from the side, in the tunnel and at a platform. Ahead, it shows only what is in sight."""

from pygame import FRect

from trainer.content.language import _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures, sights, signals, staff
from trainer.window.views.outlook import Hall, Outlook
from trainer.world.hazards import WATER_LEVELS
from trainer.world.on_foot import TO_TELEPHONE
from trainer.world.units import PICKET, Metres, picket

SPAN: Metres = 240
BEHIND: Metres = 104
# With a train behind, the strip looks back further.
BEHIND_WITH_TRAIN: Metres = 200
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
        self._from_behind = outlook.other if outlook.other and not outlook.other["ahead"] else None
        self._behind = BEHIND_WITH_TRAIN if self._from_behind else BEHIND
        self._span = SPAN + self._behind - BEHIND
        self._unit = rect.w / self._span
        self._rail = rect.bottom - RULER - 3

    def _x(self, distance: Metres) -> float:
        return self._rect.x + (distance + self._behind) * self._unit

    def paint(self) -> None:
        canvas, rect, outlook, rail = self._canvas, self._rect, self._outlook, self._rail
        canvas.box(rect, (28, 25, 22))
        canvas.box(FRect(rect.x, rail - 50, rect.w, 50), (36, 36, 39))
        canvas.box(FRect(rect.x, rail - 53, rect.w, 3), (78, 76, 74))
        for _number, distance in outlook.every(5, -self._behind - 5, SPAN - BEHIND):
            if outlook.in_the_open(distance):
                canvas.box(
                    FRect(self._x(distance), rect.y, 5 * self._unit + 1, rail - rect.y), (112, 146, 182)
                )
        for _number, distance in outlook.every(15, -self._behind - 5, SPAN - BEHIND + 5):
            if outlook.lit and not outlook.in_the_open(distance):
                canvas.glow((self._x(distance), rail - 45), 13, (190, 150, 96))
        for hall in outlook.halls:
            self._hall(hall)
        canvas.box(FRect(rect.x, rail, rect.w, 2), (176, 176, 180))
        for pool in outlook.pools:
            depth = 2 * (1 + WATER_LEVELS.index(pool.level))
            size = ((pool.far - pool.near) * self._unit, depth)
            canvas.box(FRect((self._x(pool.near), rail + 3 - depth), size), figures.WATER)
        if outlook.haze is not None:
            canvas.veil(FRect(self._x(outlook.haze), rect.y, rect.w, rail - rect.y), 0.15, (84, 84, 88))
        train = outlook.train
        self._sights()
        if other := self._from_behind:
            front = -train.stock.length - other["distance"]
            self._train(front, other["doors"])
            self._lights(front, [] if train.partner else other["lights"])
        self._train(0, max(train.doors.opening.values()), train.carries_passengers)
        if train.leads:
            self._lights(0, ["white"] * train.headlights + ["red"] * train.red_lights(train.direction))
        if train.exposed(-train.direction):
            self._lights(-train.stock.length, ["red"] * train.red_lights(-train.direction))
        if points := train.trailed_points:
            figures.plate(canvas, (self._x(outlook.distance(points.at)), rail - 43), f"{points.name} ✕", 15)
        self._driver()
        self._stop_mark()
        self._gap()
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
            (room.centerx, room.y + 12), min(room.w, canvas.measure(name, 12, "bold") + 28), 17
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
                signals.signal(canvas, (x, rail), sight, 14, outlook.time, plates=False)
                figures.plate(canvas, (x, rail - 62), sight["name"], 15)
            elif kind == "sign" and sight["name"] not in ("circuit", "setting_back"):
                figures.sign(canvas, (x - 18, rail - 34), sight["name"], sight.get("value"), 16)
            elif kind == "train":
                self._train(sight["distance"] + outlook.train.stock.length, sight.get("doors", 0))
                self._lights(sight["distance"], sight["lights"] * outlook.train.leads)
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
        x = self._x(station.distance + (outlook.train.head - outlook.head) * outlook.direction)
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

    def _train(self, front: Metres, doors_open: float, passengers: bool = False) -> None:
        canvas, length = self._canvas, self._outlook.train.stock.car_length
        for car in range(self._outlook.train.stock.cars):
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
                    window = FRect(door.right + body.w * 0.02, body.y + 6, body.w * 0.1, 8)
                    canvas.box(window, figures.GLASS, 1)
                    if passengers:
                        canvas.disc((window.centerx, window.bottom - 3), 2.2, (70, 60, 60))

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
        for _number, distance in outlook.every(PICKET, -self._behind - PICKET, SPAN - BEHIND):
            words = _("PK {number}").format(number=picket(outlook.head + direction * (distance + PICKET / 2)))
            canvas.line([(self._x(distance), self._rail), (self._x(distance), self._rail + 7)], theme.EDGE, 2)
            place = figures.centred((self._x(distance + PICKET / 2), y), 54, 14)
            if place.collidelist(taken) < 0:
                canvas.text(words, place.center, 11, theme.QUIET, anchor="center")
