"""Words over the view: what the driver hears, feels and knows, and what the other driver last said."""

from collections.abc import Iterator
from functools import partial

from pygame import FRect

from trainer.content.language import N_, _
from trainer.content.text import show, time_of_day
from trainer.reports.wording import speaker
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab.advice import Advice
from trainer.window.cab.bindings import cap
from trainer.window.cab.hands import Hands
from trainer.window.cab.hauled_desk import hauled_status
from trainer.window.cab.key_list import blasts
from trainer.window.cab.keys import CALL_KEYS, KEYS
from trainer.window.cab.operations import ANNOUNCEMENTS, CALLS, FAULTS, PLACES, WORDS, plain
from trainer.window.cab.pace import Pace
from trainer.window.cab.sounds import doors_moving, on_the_radio
from trainer.window.canvas import Canvas, Point
from trainer.window.task import DUTIES
from trainer.window.views.outlook import facing_back, jolt
from trainer.window.widgets import Ui, key_cap, progress_bar
from trainer.world.hauled_view import HauledView
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.units import Seconds, picket

STATUS_HEIGHT = 22
HORN_SHOWN: Seconds = 8
CALL_SHOWN: Seconds = 3
# Between coupled trains the last word stands until the next.
WORD_SHOWN: Seconds = 25
# The width that the mirror and the closer looks leave free on each side.
MARGIN = 200

_TASKS = {"changing_ends": N_("Changing ends"), "preparing_couplers": N_("Preparing the couplers")}


def banner(
    canvas: Canvas, words: str, anchor: str, at: Point, colour: theme.Colour, widest: float, size: float = 14
) -> FRect:
    width = max(canvas.measure(line, size) for line in canvas.lines(words, widest, size))
    box = FRect(0, 0, width + 1.6 * size, canvas.height_of(words, widest, size) + 0.8 * size)
    setattr(box, anchor, at)
    canvas.box(box, theme.BACKGROUND, 8)
    canvas.box(box, colour, 8, outline=1)
    ink = colour if colour == theme.AMBER else theme.TEXT
    canvas.paragraph(words, (box.x + 0.8 * size, box.y + 0.48 * size), widest, size, ink)
    return box


class Captions:
    def __init__(self, attempt: Attempt, hands: Hands, pace: Pace, ui: Ui) -> None:
        self._attempt, self._view = attempt, attempt.cab.view
        self._hands, self._pace, self._ui = hands, pace, ui

    def paint(self, rect: FRect, advice: Advice, findings: list[str]) -> None:
        canvas, widest = self._ui.canvas, min(600, rect.w - 2 * MARGIN - 40)
        y = rect.y + 8
        if advice.hint:
            y = banner(canvas, advice.hint, "midtop", (rect.centerx, y), theme.AMBER, widest).bottom + 4
        for words in findings:
            y = banner(canvas, words, "midtop", (rect.centerx, y), theme.RED, widest, 13).bottom + 4
        y = rect.bottom - 8
        if self._view.coupling:
            y = self._paint_commands(FRect(rect.centerx - 230, y - 28, 460, 28), advice) - 6
        elif self._shunting or advice.controls.intersection(CALL_KEYS):
            y = self._paint_calls(FRect(rect.centerx - 274, y - 52, 548, 52), advice) - 6
        if word := self.last_word():
            box = banner(canvas, word[1], "midbottom", (rect.centerx, y), theme.GREEN, widest - 20, 20)
            y = banner(canvas, word[0], "midbottom", (rect.centerx, box.y + 3), theme.GREEN, widest, 11).y - 6
        if advice.remark:
            y = banner(canvas, advice.remark, "midbottom", (rect.centerx, y), theme.BLUE, widest).y - 6
        if self._view.busy_with:
            self._paint_task(self._view.busy_with, (rect.centerx, min(y, rect.centery + 40)))
        y = rect.bottom - 8
        for words, colour in self.noticed():
            y = banner(canvas, words, "bottomleft", (rect.x + 8, y), colour, MARGIN - 10, 12).y - 3

    def last_word(self) -> tuple[str, str] | None:
        """Who said it and when, and the words."""
        view = self._view
        heard = next((each for each in reversed(view.messages) if each.kind.startswith("intercom.")), None)
        if heard is None:
            return None
        age, command = view.time - heard.time, f"say_{heard.kind.removeprefix('intercom.')}" in KEYS
        if age > WORD_SHOWN and not (view.coupling and command):
            return None
        when = _("{seconds} s ago").format(seconds=int(age))
        return f"{speaker(heard.sender)} · {when}", str(self._attempt.words(heard))

    def noticed(self) -> Iterator[tuple[str, theme.Colour]]:
        """What a driver hears or feels, for a trainee with no sound."""
        view, hands = self._view, self._hands
        for fault in view.faults:
            words = _(FAULTS.get(fault, plain(fault)))
            yield words[0].upper() + words[1:], theme.RED
        alarms = (
            (view.ars_alarm, N_("ARS alarm")),
            (view.on_trailed_points, N_("A bang below: the wheels have forced the points")),
            (view.rolling_back, N_("Rolling back")),
            (view.trip_valve_open, N_("The trip valve is venting air")),
            (view.uava_tripped and not view.trip_valve_open, N_("The УАВА has tripped")),
        )
        yield from ((_(words), theme.RED) for sounding, words in alarms if sounding)
        train = self._attempt.train
        heard = (
            (
                train.air.venting and train.air.pipe > 0 and not view.trip_valve_open,
                N_("Air rushes from the brake pipe"),
            ),
            (doors_moving(train) and view.doors == "open", N_("The doors are opening")),
            (view.doors == "closing" and "doors_stuck" not in view.faults, N_("The doors are closing")),
            (
                any(view.time - each.time < CALL_SHOWN and on_the_radio(each) for each in view.messages[-1:]),
                N_("Radio call"),
            ),
        )
        yield from ((_(words), theme.TEXT) for sounding, words in heard if sounding)
        if felt := jolt(self._attempt):
            yield _("Jolts at picket {number}").format(number=picket(felt.at)), theme.RED
        if view.lights_flashing:
            yield _("The tunnel lights are flashing"), theme.TEXT
        if view.poor_visibility:
            yield _("You can see about {metres} m").format(metres=5 * round(view.sight / 5)), theme.TEXT
        if view.horn_heard and view.time - view.horn_heard[0] < HORN_SHOWN:
            yield f"{_('Horn of another train')}: {blasts(view.horn_heard[1])}", theme.GREEN
        pattern = hands.blasts or (hands.just_done("horn") or {}).get("pattern", "")
        if pattern or "horn" in hands.held:
            yield f"{_('Horn')} {blasts(pattern)}", theme.TEXT
        if (announced := hands.just_done("announce")) is not None:
            yield _(ANNOUNCEMENTS[announced.get("text", "doors")][1]), theme.TEXT
        if hands.just_done("warn_people") is not None:
            yield _("«Keep away from the contact rail!»"), theme.TEXT
        if called := hands.just_done("call_out"):
            yield f"«{_(CALLS[called['what']]).capitalize()}!»", theme.TEXT
        if hands.just_done("pass_warning") is not None:
            yield _("The warning is handed over") if view.berthed else _("Only at a platform"), theme.TEXT
        if hands.just_done("check_lights") is not None:
            yield self._lights(), theme.TEXT
        if hands.just_refused:
            yield _("That is out of reach from here"), theme.AMBER
        station = view.station
        if station and station.reached and station.departure is not None:
            due = time_of_day(self._attempt.stage.clock_at_start + station.departure)
            yield _("Departure {time}").format(time=due), theme.TEXT

    def _lights(self) -> str:
        train, back = self._attempt.train, facing_back(self._attempt.train)
        red = train.red_lights(-train.direction if back else train.direction)
        return _("The red lights at this end are lit") if red else _("The red lights at this end are dark")

    @property
    def _shunting(self) -> bool:
        view, signal, station = self._view, self._view.next_signal, self._view.station
        at_the_end = not view.passengers and (station is None or (station.last and station.reached))
        off_the_line = view.track not in MAIN_TRACKS or bool(signal and signal["role"] == "shunting")
        return view.within_reach("call_out") and (at_the_end or off_the_line)

    def _paint_calls(self, rect: FRect, advice: Advice) -> float:
        for index, (control, label) in enumerate(zip(CALL_KEYS, CALLS.values(), strict=True)):
            # The five colours, and under them the longer words.
            row, place, count = (0, index, 5) if index < 5 else (1, index - 5, len(CALLS) - 5)
            width = (rect.w + 4) / count
            button = FRect(rect.x + place * width, rect.y + row * 28, width - 4, 24)
            said = self._hands.just_done("call_out") == KEYS[control].arguments
            self._quick_word(control, label, button, said, advice)
        return rect.top

    def _quick_word(self, control: str, word: str, button: FRect, lit: bool, advice: Advice) -> None:
        canvas, fill = self._ui.canvas, theme.DEEP_BLUE if lit else theme.RAISED
        self._ui.tile(control, button, partial(self._hands.press, control), fill, focusable=False)
        key = key_cap(canvas, cap(control), (button.right - 5, button.centery), "midright")
        ink = theme.TEXT if self._hands.reaches_key(control) else theme.DISABLED
        canvas.text(f"«{_(word)}»", (button.x + 7, button.centery), 12, ink, fit=key.x - button.x - 9)
        if control in advice.controls:
            canvas.box(button, theme.AMBER, 7, outline=2)

    def _paint_commands(self, rect: FRect, advice: Advice) -> float:
        commands = [each for each in KEYS if each.startswith("say_")]
        said = (each for each in reversed(self._attempt.conversation) if each.kind.startswith("intercom."))
        last, width = next(said, None), (rect.w + 6) / len(commands)
        for index, control in enumerate(commands):
            button, word = FRect(rect.x + index * width, rect.y, width - 6, rect.h), control[len("say_") :]
            ours = last and (last.sender, last.kind) == (self._attempt.train.number, f"intercom.{word}")
            self._quick_word(control, WORDS[word], button, bool(ours), advice)
        return rect.top

    def _paint_task(self, task: str, foot: Point) -> None:
        canvas, (share, left) = self._ui.canvas, self._pace.progress
        place = task.removeprefix("walking_to_")
        walking = _("On your way: {place}").format(place=_(PLACES.get(place, plain(place))))
        card = FRect(foot[0] - 190, foot[1] - 62, 380, 62)
        canvas.box(card, theme.BACKGROUND, 10)
        canvas.box(card, theme.EDGE, 10, outline=1)
        words = walking if place != task else _(_TASKS.get(task, plain(task)))
        canvas.text(words, (card.x + 16, card.y + 21), 15, weight="bold", fit=290)
        time = _("{seconds} s").format(seconds=round(left))
        canvas.text(time, (card.right - 16, card.y + 21), 13, theme.QUIET, anchor="midright")
        progress_bar(canvas, FRect(card.x + 16, card.y + 40, card.w - 32, 8), share)

    def status(self) -> list[tuple[str, bool]]:
        """Each item, and whether it is out of the ordinary."""
        view, gradient = self._view, round(self._view.gradient)
        duty = view.duty
        slope = _("rising {n}‰") if gradient > 0 else _("falling {n}‰") if gradient else _("level")
        items = [
            (_("Train No. {number}, route {route}").format(number=duty.number, route=duty.route), False),
            (_("track {track}, PK {picket}").format(track=view.track, picket=view.picket), False),
            (_("with passengers") if view.passengers else _("empty"), not view.passengers),
            (slope.format(n=abs(gradient)), False),
            (_("contact rail {volts} V").format(volts=view.voltage), not view.voltage),
        ]
        if isinstance(view, HauledView):
            items = hauled_status(view, place=items[1], slope=items[3], rail=items[4])
        items += [(_(words), False) for name, (_full, words) in DUTIES.items() if getattr(duty, name)]
        unusual = (
            (view.in_yard, _("depot yard")),
            (view.wrong_way, _("wrong direction")),
            (
                view.coupling,
                _("coupled, first") if view.coupling and view.coupling.leading else _("coupled, second"),
            ),
            (view.people_aboard, _("a person in the cab")),
            (view.brakes_cut_out, _("brakes cut out: {cars}").format(cars=show(view.brakes_cut_out))),
        )
        items += [(words, True) for holds, words in unusual if holds]
        if view.place not in (None, "cab"):
            place = _(PLACES.get(view.place or "", plain(view.place)))
            items.append((_("you are at: {place}").format(place=place), True))
        return items

    def paint_status(self, rect: FRect, items: list[tuple[str, bool]]) -> None:
        canvas = self._ui.canvas
        canvas.box(rect, theme.PANEL)
        needed = sum(
            canvas.measure(words, 12, "bold" if not n else "plain") + 22
            for n, (words, _odd) in enumerate(items)
        )
        share, x = min(1.0, (rect.w - 40) / needed), rect.x + 12
        for index, (words, odd) in enumerate(items):
            colour = theme.AMBER if odd else theme.QUIET if index else theme.TEXT
            x = canvas.text(
                words, (x, rect.centery), int(12 * share), colour, "plain" if index else "bold"
            ).right
            x += 11 * share
            canvas.line([(x, rect.y + 5), (x, rect.bottom - 5)], theme.EDGE)
            x += 11 * share
