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
from trainer.window.cab.hands import Hands
from trainer.window.cab.keys import KEYS, cap
from trainer.window.cab.operations import ANNOUNCEMENTS, PLACES, WORDS, plain
from trainer.window.cab.pace import Pace
from trainer.window.canvas import Canvas, Point
from trainer.window.views.outlook import facing_back
from trainer.window.widgets import Ui, key_cap
from trainer.world.units import Seconds

STATUS_HEIGHT = 22
HORN_SHOWN: Seconds = 8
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


def _blasts(pattern: str) -> str:
    return " ".join(pattern).replace(".", "•").replace("-", "—").replace(" ", "\N{NO-BREAK SPACE}")


class Captions:
    def __init__(self, attempt: Attempt, hands: Hands, pace: Pace, ui: Ui) -> None:
        self._attempt, self._view = attempt, attempt.cab.view
        self._hands, self._pace, self._ui = hands, pace, ui

    def paint(self, rect: FRect, advice: Advice) -> None:
        canvas, widest = self._ui.canvas, min(600, rect.w - 2 * MARGIN - 40)
        if advice.hint:
            banner(canvas, advice.hint, "midtop", (rect.centerx, rect.y + 8), theme.AMBER, widest)
        y = rect.bottom - 8
        if self._view.coupling:
            y = self._paint_commands(FRect(rect.centerx - 230, y - 28, 460, 28), advice) - 6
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
        view, hands, phrases = self._view, self._hands, self._attempt.lesson.profile.phrases
        for fault in view.faults:
            words = str(phrases.get(f"fact.what.{fault}", plain(fault)))
            yield words[0].upper() + words[1:], theme.RED
        alarms = (
            (view.ars_alarm, N_("ARS alarm")),
            (view.rolling_back, N_("Rolling back")),
            (view.trip_valve_open, N_("The trip valve is venting air")),
            (view.uava_tripped and not view.trip_valve_open, N_("The УАВА has tripped")),
        )
        yield from ((_(words), theme.RED) for sounding, words in alarms if sounding)
        if view.horn_heard and view.time - view.horn_heard[0] < HORN_SHOWN:
            yield f"{_('Horn of another train')}: {_blasts(view.horn_heard[1])}", theme.GREEN
        blasts = hands.blasts or (hands.just_done("horn") or {}).get("pattern", "")
        if blasts or "horn" in hands.held:
            yield f"{_('Horn')} {_blasts(blasts)}", theme.TEXT
        if (announced := hands.just_done("announce")) is not None:
            yield _(ANNOUNCEMENTS[announced.get("text", "doors")][1]), theme.TEXT
        if hands.just_done("warn_people") is not None:
            yield _("«Keep away from the contact rail!»"), theme.TEXT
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

    def _paint_commands(self, rect: FRect, advice: Advice) -> float:
        canvas, commands = self._ui.canvas, [each for each in KEYS if each.startswith("say_")]
        said = (each for each in reversed(self._attempt.conversation) if each.kind.startswith("intercom."))
        last, width = next(said, None), (rect.w + 6) / len(commands)
        for index, control in enumerate(commands):
            button, word = FRect(rect.x + index * width, rect.y, width - 6, rect.h), control[len("say_") :]
            ours = last and (last.sender, last.kind) == (self._attempt.train.number, f"intercom.{word}")
            fill = theme.DEEP_BLUE if ours else theme.RAISED
            self._ui.tile(control, button, partial(self._hands.press, control), fill, focusable=False)
            key = key_cap(canvas, cap(control), (button.right - 5, button.centery), "midright")
            ink = theme.TEXT if self._hands.reaches_key(control) else theme.DISABLED
            canvas.text(
                f"«{_(WORDS[word])}»", (button.x + 7, button.centery), 12, ink, fit=key.x - button.x - 9
            )
            if control in advice.controls:
                canvas.box(button, theme.AMBER, 7, outline=2)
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
        bar = FRect(card.x + 16, card.y + 40, card.w - 32, 8)
        canvas.box(bar, theme.RAISED, 4)
        canvas.box(FRect(bar.x, bar.y, max(8, bar.w * share), bar.h), theme.BLUE, 4)

    def status(self) -> list[tuple[str, bool]]:
        """Each item, and whether it is out of the ordinary."""
        view, gradient = self._view, round(self._view.gradient)
        slope = _("rising {n}‰") if gradient > 0 else _("falling {n}‰") if gradient else _("level")
        items = [
            (_("Train No. {number}").format(number=view.duty.number), False),
            (_("with passengers") if view.passengers else _("empty"), not view.passengers),
            (slope.format(n=abs(gradient)), False),
            (_("contact rail {volts} V").format(volts=view.voltage), not view.voltage),
        ]
        unusual = (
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

    def paint_status(self, rect: FRect) -> None:
        canvas, items = self._ui.canvas, self.status()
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
