"""The menu of all that a dispatcher can say or work, and the form of the one chosen."""

from collections.abc import Callable
from functools import partial
from typing import Any

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.text import show
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab import chips
from trainer.window.desk.form import Field, Form, Values
from trainer.window.dispatcher import labels
from trainer.window.widgets import Scroll, Ui
from trainer.world.actions import ActionError
from trainer.world.dispatching import actions
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.forms import CANCELS, EVERYONE, FORMS, is_order

SPEEDS = (5, 10, 15, 20, 25, 35, 40, 60)
ROW, NOTE = 31, 46
LONG_LIST = 40
_PANEL = {
    "set_route": ("signal", "track"),
    "cancel_route": ("signal",),
    "release_route": ("signal",),
    "call_on": ("signal", "on"),
    "automatic": ("signal", "on"),
    "cap": ("device", "on"),
    "throw": ("points", "reverse"),
    "block": ("track", "from", "station", "on"),
}
_MANY = ("signals", "circuits", "in_force", "device")
# What is clicked on the diagram: the lines that it can be written in, and the group that it brings up.
_PICKED = {
    "train": (("train", "failed"), "stop_order"),
    "station": (("at_station", "from", "station", "bound_for"), "hold"),
    "signal": (("signal", "signals", "device"), "set_route"),
    "points": (("points", "device"), "set_route"),
    "circuit": (("circuit", "circuits"), "faulty_circuits"),
}


class Composer:
    def __init__(self, attempt: Attempt, console: Console, ui: Ui, act: Callable[..., None]) -> None:
        self._attempt, self._console, self._ui, self._act = attempt, console, ui, act
        self.group = next(iter(labels.GROUPS))
        self.form: Form | None = None
        self._name = ""
        self._scroll = Scroll()
        # What was last clicked on the diagram. It is written in the next form that has a line for it.
        self.picked: tuple[str, str] | None = None
        # The names on the enlarged part of the diagram: a long list offers these, and those in reports.
        self.in_view: set[str] = set()
        self.refusal = ""

    def pick(self, kind: str, name: str) -> None:
        lines, neighbour = _PICKED[kind]
        if self.form is None:
            self.picked, self.group = (kind, name), labels.GROUP_OF[neighbour]
        elif (line := self.form.current) and line.name in lines and name in self._choices(line.name):
            line.options.setdefault(name, name)
            self.form.pick(name)

    def open(self, name: str) -> None:
        self._name, self.refusal = name, ""
        names = _PANEL.get(name) or (
            *("number",) * is_order(name),
            *FORMS[name].fields,
            *FORMS[name].optional,
        )
        fields = [self._field(each) for each in names]
        if self.picked:
            kind, value = self.picked
            line = next((each for each in fields if each.name in _PICKED[kind][0]), None)
            if line and value in self._choices(line.name):
                line.options.setdefault(value, value)
                line.choose(value)
        button = _("Press") if name in _PANEL else None
        self.form = Form(
            self._ui, _(labels.TITLES[name]), fields, self._send, self.close, self._preview, button
        )
        self.form.changed = self._offer_routes
        self._offer_routes()

    def close(self) -> None:
        self.form = self.picked = None

    def key(self, event: pygame.Event) -> bool:
        return self.form is not None and self.form.key(event)

    def _choices(self, line: str) -> list[str]:
        action, form = (self._name, "") if self._name in _PANEL else ("send", self._name)
        return actions.choices(action, form, self._console.diagram).get(line, [])

    def _field(self, name: str) -> Field:
        label = _(labels.LINES[name])
        optional = self._name in FORMS and name in FORMS[self._name].optional
        if name in ("number", "from_picket", "to_picket"):
            return Field(name, label, digits=4)
        line = Field(name, label, self._options(name), many=name in _MANY, optional=optional)
        line.chosen = [True] * (name == "on")
        return line

    def _options(self, name: str) -> dict[Any, str]:
        console, journal = self._console, self._console.journal
        fixed: dict[str, dict[Any, str]] = {
            "reason": labels.REASONS,
            "on": labels.CAPPED if self._name == "cap" else labels.SWITCHED,
            "reverse": labels.LIES,
        }
        if name in fixed:
            return {value: _(words) for value, words in fixed[name].items()}
        if name == "speed":
            return {each: str(each) for each in SPEEDS}
        if name in ("cancels", "in_force"):
            orders = journal.given(*CANCELS[self._name]) if name == "cancels" else journal.standing_orders
            return {each.number: f"№ {each.number} · {_(labels.TITLES[each.form])}" for each in orders}
        titles = {each.name: str(each.title) for each in console.diagram.geography.stations}
        titles[EVERYONE] = _("all trains")
        known = self._choices(name)
        if name.startswith(("circuit", "signal", "device")) and len(known) > LONG_LIST:
            told = {str(value) for each in console.reports for value in _values(each.facts)}
            known = [each for each in known if each in self.in_view or each in told]
        return {
            each: each if name not in _PICKED["station"][0] and each != EVERYONE else titles[each]
            for each in known
        }

    def _offer_routes(self) -> None:
        if self.form and self._name == "set_route":
            signal, track = self.form.fields
            diagram = self._console.diagram
            routes = diagram.interlocking.routes[diagram.line.signals[signal.value]] if signal.value else {}
            track.options = {each: each for each in routes}
            track.chosen = [each for each in track.chosen if each in routes]

    def _preview(self, values: Values) -> str:
        return "" if self._name in _PANEL else self.words("send", {"form": self._name} | values)

    def words(self, action: str, arguments: Values) -> str:
        """An act as it would be said, or as its lines would be filled in."""
        if action == "send":
            try:
                message = self._console.draft(arguments)
            except ActionError as error:
                return str(error)
            to = _("To train {number}").format(number=message.to) + ": " if message.to.isdigit() else ""
            return to + str(self._attempt.words(message))
        if action not in _PANEL:
            return ""
        worded = {"on": labels.CAPPED if action == "cap" else labels.SWITCHED, "reverse": labels.LIES}
        titles = {each.name: each.title for each in self._console.diagram.geography.stations}
        facts = [
            _(worded[key][value]) if key in worded else titles.get(value, value)
            for key, value in arguments.items()
        ]
        return f"{_(labels.TITLES[action])}: {show(facts)}"

    def _send(self, values: Values) -> None:
        assert self.form
        try:
            if self._name == "cap":
                for device in values["device"]:
                    self._act("cap", device=device, on=values["on"])
            elif self._name in _PANEL:
                self._act(self._name, **values)
            else:
                self._act("send", form=self._name, **values)
        except ActionError as error:
            self.form.complaint = str(error)
            return
        refusal = self._console.refusal
        self.refusal = _(labels.REFUSALS[refusal]) if refusal else ""
        self.close()

    def paint(self, rect: FRect, hinted: set[str | None], suggestion: str) -> None:
        canvas = self._ui.canvas
        note, ink = (self.refusal, theme.RED) if self.refusal else (suggestion, theme.AMBER)
        # The form's buttons stay put as one hint follows another.
        if note or (self.form and self._attempt.mode == "learn"):
            height = max(canvas.height_of(note, rect.w - 12, 11.5), NOTE * bool(self.form))
            canvas.paragraph(note, (rect.x + 6, rect.bottom - height), rect.w - 12, 11.5, ink)
            rect = FRect(rect.x, rect.y, rect.w, rect.h - height - 6)
        if self.form:
            self.form.paint(rect)
        else:
            self._paint_menu(rect, hinted)

    def _paint_menu(self, rect: FRect, hinted: set[str | None]) -> None:
        ui, canvas = self._ui, self._ui.canvas
        places = [
            each.move(rect.topleft)
            for each in chips.flow(canvas, (f" {_(each)} " for each in labels.GROUPS), rect.w)
        ]
        for (group, names), place in zip(labels.GROUPS.items(), places, strict=True):
            fill = theme.BUTTON if group == self.group else theme.RAISED
            ui.tile(("group", group), place, partial(setattr, self, "group", group), fill)
            canvas.text(_(group), place.center, chips.SIZE, anchor="center")
            if group != self.group and hinted.intersection(names):
                canvas.box(place, theme.AMBER, 7, outline=2)
        top = places[-1].bottom + 8
        if self.picked:
            words = _("Chosen on the diagram: {name}").format(name=self._title(self.picked[1]))
            canvas.text(words, (rect.x + 4, top + 6), 12, theme.BLUE, fit=rect.w - 8)
            top += 20
        names, width = labels.GROUPS[self.group], (rect.w - 12) / 2
        self._scroll.height = ROW * ((len(names) + 1) // 2)
        with ui.scrolling(self._scroll, FRect(rect.x, top, rect.w - 8, rect.bottom - top)) as y:
            for index, (name, title) in enumerate(names.items()):
                place = FRect(rect.x + index % 2 * (width + 4), y + index // 2 * ROW, width, ROW - 4)
                ui.tile(("form", name), place, partial(self.open, name))
                canvas.text(_(title), (place.x + 8, place.centery), 12, fit=width - 14)
                if name in hinted:
                    canvas.box(place, theme.AMBER, 7, outline=2)

    def _title(self, name: str) -> object:
        return next(
            (each.title for each in self._console.diagram.geography.stations if each.name == name), name
        )


def _values(facts: Values) -> list[object]:
    return [each for value in facts.values() for each in (value if isinstance(value, list) else [value])]
