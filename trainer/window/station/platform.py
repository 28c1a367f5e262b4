"""The platform from the side, with both its tracks; and the points close up, when the officer is at them."""

from pygame import FRect

from trainer.books.pictures import Hand
from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures, sprites, staff
from trainer.window.views.side import CAR_HEIGHT, car_picture
from trainer.window.widgets import progress_bar
from trainer.world.map_file import PLATFORM_LENGTH
from trainer.world.station.officer import PLATFORM
from trainer.world.station.phrasing import Phrasing
from trainer.world.station.post import Post
from trainer.world.track import Points
from trainer.world.train import Train
from trainer.world.units import Metres

SHOWN: Metres = 160
_HANDS = {
    "red_disc_raised": ("red_disc", "raised"),
    "red_disc_circle": ("red_disc", "circle"),
    "white_disc_raised": ("white_disc", "raised"),
    "white_disc_overhead": ("white_disc", "overhead"),
    "hands_meet": ("red_disc", "hands_meet"),
    "red_lamp_held": ("red_lamp", "held"),
    "yellow_lamp_held": ("yellow_lamp", "held"),
    "white_lamp_overhead": ("white_lamp", "overhead"),
}
_STATES = {
    "arriving": N_("running in"),
    "alighting": N_("passengers getting off"),
    "boarding": N_("passengers getting on"),
    "open": N_("doors open, nobody at them"),
    "empty": N_("empty, doors open"),
    "caught": N_("someone is caught in the doors"),
    "closed": N_("doors closed"),
    "leaving": N_("leaving"),
}
_BUSY = {
    "walking": N_("On your way"),
    "looking": N_("Looking it over"),
    "checking": N_("Checking"),
    "handing": N_("Handing the form over"),
    "placing": N_("Putting up the board"),
    "leading_out": N_("Leading the person out"),
}


class PlatformView:
    def __init__(self, post: Post, words: Phrasing) -> None:
        self._post, self._words = post, words

    def state(self) -> object:
        """The time, while anything in the picture can move."""
        post = self._post
        near = any(abs(each.middle - post.territory.centre) < SHOWN for each in post.railway.trains.values())
        moving = near or post.officer.busy_with or post.field.shown
        return (post.time if moving else int(post.time), post.officer.place, post.field.shown is None)

    def paint(self, canvas: Canvas, rect: FRect) -> None:
        post, officer = self._post, self._post.officer
        canvas.box(rect, (28, 25, 22))
        if officer.sees_platform:
            half = (rect.h - 4) / 2
            for row, track in enumerate(("2", "1")):
                self._paint_track(canvas, FRect(rect.x, rect.y + row * (half + 4), rect.w, half), track)
            self._paint_close_up(canvas, rect)
        else:
            self._paint_tunnel(canvas, rect, post.territory.points.get(officer.place or ""))
        if officer.busy_with:
            self._paint_progress(canvas, rect, officer.busy_with)

    def _paint_close_up(self, canvas: Canvas, rect: FRect) -> None:
        """The hand signal as the driver sees it, at the end of the picture that is away from the officer."""
        if shown := self._post.field.shown:
            box = FRect(0, rect.y + 6, 116, rect.h - 12)
            box.x = rect.x + 6 if shown.worker.at > self._post.territory.centre else rect.right - box.w - 6
            canvas.box(box, (120, 116, 106), 8)
            self._paint_officer(canvas, (box.centerx - 6, box.bottom - 4), 50)

    def _paint_progress(self, canvas: Canvas, rect: FRect, task: str) -> None:
        officer, box = self._post.officer, FRect(rect.right - 152, rect.y + 6, 146, 54)
        canvas.box(box, theme.BACKGROUND, 8)
        words = _(_BUSY[task]) if task in _BUSY else str(self._words.value("work", task)).capitalize()
        left = _("{seconds} s").format(seconds=round(officer.busy_until - self._post.time))
        canvas.text(words, (box.centerx, box.y + 13), 12, anchor="center", fit=box.w - 10)
        canvas.text(left, (box.centerx, box.y + 30), 12, theme.QUIET, anchor="center")
        share = (self._post.time - officer.busy_from) / (officer.busy_until - officer.busy_from)
        progress_bar(canvas, FRect(box.x + 12, box.bottom - 11, box.w - 24, 5), share)

    def _paint_track(self, canvas: Canvas, rect: FRect, track: str) -> None:
        post, territory, unit = self._post, self._post.territory, rect.w / SHOWN
        rail = rect.bottom - 5

        def x(at: Metres) -> float:
            return rect.centerx + (at - territory.centre) * unit

        hall = FRect(x(territory.centre - PLATFORM_LENGTH / 2), rect.y, PLATFORM_LENGTH * unit, rail - rect.y)
        canvas.box(hall, (208, 200, 182))
        canvas.box(FRect(hall.x, hall.y, hall.w, 19), (238, 235, 226))
        for column in range(5, int(PLATFORM_LENGTH), 12):
            canvas.box(FRect(hall.x + column * unit, hall.y + 19, 8, hall.h - 19), (150, 120, 104))
        for number in range(3, int(PLATFORM_LENGTH) - 3, 7):
            foot = (hall.x + (number + number * 7 % 3) * unit, rail - 9)
            sprites.stamp(
                canvas, sprites.PASSENGER, (number + int(track)) % sprites.PASSENGER_KINDS, foot, 11
            )
        canvas.box(FRect(hall.x, rail - 9, hall.w, 9), (112, 110, 108))
        canvas.box(FRect(hall.x, rail - 10, hall.w, 2), (232, 196, 60))
        canvas.box(FRect(rect.x, rail, rect.w, 2), (176, 176, 180))
        for train in post.railway.trains.values():
            if (
                any(each.track == track for each in train.sections)
                and abs(train.middle - territory.centre) < SHOWN
            ):
                self._paint_train(canvas, train, x(train.head), rail, unit)
        for hazard in (each for each in post.senses.hazards if each.section.track == track and each.present):
            if hazard.is_person:
                canvas.disc((x(hazard.at), rail - 11), 19, theme.RED, outline=2)
                figures.person(canvas, (x(hazard.at), rail + 2), 14, 2)
            else:
                figures.hazard(canvas, (x(hazard.at), rail), "obstacle", 14, 1)
        for board in (each for each in post.field.boards if each.section.track == track):
            figures.board(canvas, (x(board.at), rail), board.signal or "stop", 14)
        shown = post.field.shown
        if shown and shown.track == track:
            self._paint_officer(canvas, (x(shown.worker.at), rail - 4), 20)
        elif post.officer.place == PLATFORM and not shown and track == "1":
            self._paint_officer(canvas, (hall.right - 8, rail - 4), 20)
        self._paint_caption(canvas, hall, track)

    def _paint_caption(self, canvas: Canvas, hall: FRect, track: str) -> None:
        post, territory = self._post, self._post.territory
        parts, ink = [_("track {track}").format(track=track) + (" →" if track == "1" else " ←")], (40, 44, 52)
        if train := territory.at_platform(track):
            state = post.senses.platform.state(train)
            parts += [_("train {number}").format(number=train.number), _(_STATES[state])]
            if train in post.senses.platform.dark_tails and not train.red_lights(-train.direction):
                parts.append(_("tail lights dark"))
            ink = (176, 24, 20) if state == "caught" else ink
        if (train := territory.arriving(track)) and (far := territory.to_platform(train)) is not None:
            words = (
                _("train {number} stands {metres} m off")
                if train.standing
                else _("train {number} is {metres} m off")
            )
            parts.append(words.format(number=train.number, metres=int(round(far, -1 if far > 50 else 0))))
        canvas.text(" · ".join(parts), (hall.x + 8, hall.y + 9), 11.5, ink, "bold", fit=hall.w - 16)

    def _paint_train(self, canvas: Canvas, train: Train, cab: float, rail: float, unit: float) -> None:
        stock, way = train.stock, train.direction
        length, doors = stock.car_length * unit, round(max(train.doors.opening.values()) * 4) / 4
        load = int(train.drive.load > 0) + round(2 * train.drive.load)
        image = car_picture(round(length * canvas.scale), canvas.scale, doors, load)
        left = min(cab, cab - way * stock.cars * length)
        for car in range(stock.cars):
            canvas.surface.blit(
                image, ((left + car * length) * canvas.scale, rail * canvas.scale - image.height)
            )
        if train.headlights:
            figures.lamp(canvas, (cab, rail - 11), 1.6, "white")
        if train.red_lights(-way):
            figures.lamp(canvas, (cab - way * stock.cars * length, rail - CAR_HEIGHT + 4), 2, "red")
        state = self._post.senses.platform.state(train) if self._post.territory.is_in(train) else ""
        for door in range(4 * stock.cars if state in ("alighting", "boarding", "caught") else 0):
            at, walked = (
                left + length * (door // 4 + 0.14 + 0.24 * (door % 4)),
                (self._post.time * 0.5 + door * 0.37) % 1,
            )
            if state == "caught" and door != 9:
                continue
            walked = 0 if state == "caught" else 1 - walked if state == "boarding" else walked
            foot = (at + 1.6 * unit * walked * (door % 3 - 1), rail - 6 + 5 * walked)
            sprites.stamp(canvas, sprites.PASSENGER, door % sprites.PASSENGER_KINDS, foot, 11)
            if state == "caught":
                canvas.disc((at, rail - 15), 16, theme.RED, outline=2)

    def _paint_officer(self, canvas: Canvas, foot: tuple[float, float], unit: float) -> None:
        if shown := self._post.field.shown:
            holds, motion = _HANDS[shown.gesture]
            staff.signaller(
                canvas, foot, unit, Hand(holds=holds, motion=motion, officer=True), self._post.time
            )
        else:
            staff.worker(canvas, foot, unit, "officer", None, 0)

    def _paint_tunnel(self, canvas: Canvas, rect: FRect, points: Points | None) -> None:
        post, floor = self._post, rect.bottom - 12
        canvas.box(FRect(rect.x, rect.y + 12, rect.w, floor - rect.y - 12), (36, 36, 39))
        for ring in range(-1, int(rect.w / 40) + 2):
            canvas.box(
                FRect(rect.x + ring * 40 - post.officer.at * 16 % 40, rect.y + 12, 1.5, floor - rect.y - 12),
                (27, 27, 30),
            )
        canvas.box(FRect(rect.x, floor, rect.w, 2), (176, 176, 180))
        self._paint_officer(canvas, (rect.x + 250, floor), 46)
        where = _("Chainage {metres} m. The platform is out of sight.")
        if points is None:
            canvas.text(
                where.format(metres=round(post.officer.at)),
                (rect.x + 330, rect.y + 32),
                13,
                theme.QUIET,
                fit=rect.w - 490,
            )
            return
        seen = post.senses.sightings.get(points)
        figures.turnout(
            canvas, FRect(rect.x + 60, rect.y + 16, 130, rect.h - 34), True, points.reversed, False
        )
        position = self._words.value("position", "reverse" if points.reversed else "normal")
        lines = [
            f"{self._words.fact('points', points.name)}: {position}",
            _("The shutter is down.") if points.shutter else _("The shutter is up."),
            _("Clamped and padlocked.")
            if points.secured
            else _("Clamped, with no padlock.")
            if points.clamped
            else _("Not clamped."),
            "" if seen else _("You have not looked them over."),
        ]
        for row, line in enumerate(filter(None, lines)):
            words, ink = line[0].upper() + line[1:], theme.QUIET if row else theme.TEXT
            canvas.text(
                words,
                (rect.x + 330, rect.y + 32 + 22 * row),
                13,
                ink,
                "plain" if row else "bold",
                fit=290,
            )
