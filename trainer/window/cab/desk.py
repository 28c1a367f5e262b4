"""The driver's desk: controller, gauges, speedometer, ALS display and buttons."""

from collections.abc import Callable
from functools import partial
from itertools import pairwise

from pygame import FRect

from trainer.content.language import N_, _
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab.advice import Advice
from trainer.window.cab.bindings import LEVERS, cap
from trainer.window.cab.dials import Dial
from trainer.window.cab.hands import Hands
from trainer.window.widgets import Ui, key_cap
from trainer.world.codes import Code

HEIGHT = 204
_SHARES = (0.128, 0.217, 0.365, 0.29)
_SPEEDOMETER, _PIPE, _CYLINDER = Dial(100, 10, 76), Dial(10, 2, 41), Dial(4, 1, 41)
_CODE_LAMPS = {
    Code.ABSENT: theme.RED,
    Code.ZERO: theme.RED,
    Code.S40: theme.AMBER,
    Code.S60: theme.GREEN,
    Code.S70: theme.GREEN,
    Code.S80: theme.GREEN,
}
_BUTTONS = (
    {"pedal": N_("Vigilance pedal"), "acknowledge": N_("Vigilance button")},
    {"doors_left": N_("Left doors"), "close_doors": N_("Close"), "doors_right": N_("Right doors")},
    {"announce": N_("Announce"), "warn_people": N_("Warn"), "people": N_("Take aboard")},
    {"horn": N_("Horn"), "horn_long": "—", "horn_vigilance": "• —", "horn_stop": "• • •"},
    {"horn_slow": "• •", "horn_back": "— —", "horn_fire": "— • •", "horn_alarm": "— • • •"},
)
# Each lamp's switch, the position in which it is in use, and its fault.
_SETS = {
    N_("Main"): ("ars", "main", "ars_failed"),
    N_("Reserve"): ("ars", "reserve", "reserve_failed"),
    N_("ЕПК"): ("epk", "on", "epk_failed"),
}


class DeskPanel:
    buttons: tuple[dict[str, str], ...] = _BUTTONS
    speed_title = N_("Speed and ALS")

    def __init__(self, attempt: Attempt, hands: Hands, ui: Ui) -> None:
        self._hands, self._ui = hands, ui
        self._view = attempt.cab.view
        self._advice = Advice()

    def paint(self, rect: FRect, advice: Advice) -> None:
        view, self._advice = self._view, advice
        first_half, blinking = (
            view.time % 1 < 0.5,
            view.als is Code.ALTERNATING or view.als_next is not view.als,
        )
        reach = (view.place, view.busy_with, view.coupling)
        lamps = (view.als, view.als_next, blinking and first_half, self._ars_lamp, view.doors, view.faults)
        pressures = [round(each * 50) for each in view.pressures.values()]
        parts = (
            (_("Controller"), self._controller, view.controller),
            (_("Pressure, kgf/cm²"), self._gauges, (pressures, view.valve, view.emergency_brake)),
            (_(self.speed_title), self._speed, (view.speed, view.standing, advice.permitted)),
            ("", self._code, (lamps, dict(view.switches), self._more_lamps)),
            ("", self._buttons, (set(self._hands.held), view.pedal, view.open_sides, view.people_aboard)),
        )
        x, room = rect.x + 8, rect.w - 8 * (len(_SHARES) + 1)
        panels = []
        for share in _SHARES:
            panels.append(FRect(x, rect.y + 8, room * share, rect.h - 16))
            x = panels[-1].right + 8
        # The speedometer shares its panel with the lamps, which change far less often.
        edges = [rect.x, panels[1].x, panels[2].x, panels[2].x + 170, panels[3].x, rect.right]
        for (title, paint, state), panel, (left, right) in zip(
            parts, (*panels[:3], *panels[2:]), pairwise(edges), strict=True
        ):
            place = FRect(left, rect.y, right - left, rect.h)
            self._ui.part(
                paint.__name__,
                place,
                (state, reach, advice.controls),
                partial(self._panel, place, panel, title, paint),
            )

    def _panel(self, place: FRect, panel: FRect, title: str, paint: Callable[[FRect], None]) -> None:
        canvas = self._ui.canvas
        canvas.box(place, theme.DESK)
        canvas.box(panel, theme.PANEL, 8)
        canvas.text(title, (panel.x + 10, panel.y + 13), 10.5, theme.QUIET)
        paint(panel)

    @property
    def _more_lamps(self) -> object:
        """What else the panel of lamps shows."""
        return None

    @property
    def _ars_lamp(self) -> bool:
        view = self._view
        return view.ars_braking and (not view.ars_alarm or view.time % 0.5 < 0.3)

    def _point_at(self, rect: FRect, *controls: str) -> None:
        if self._advice.controls.intersection(controls):
            self._ui.canvas.box(rect, theme.AMBER, 7, outline=2)

    def _grey_out(self, rect: FRect, control: str) -> None:
        if not self._hands.reaches_key(control):
            self._ui.canvas.veil(rect, 0.45, theme.PANEL)

    def _controller(self, panel: FRect) -> None:
        canvas = self._ui.canvas
        canvas.box(FRect(panel.x + 16, panel.y + 27, 8, 132), theme.WELL, 4)
        for index, position in enumerate(range(3, -4, -1)):
            row = FRect(panel.x + 4, panel.y + 25 + 19.5 * index, panel.w - 8, 19.5)
            self._ui.area(
                position, row, partial(self._hands.set_lever, "controller", position), focusable=False
            )
            label = (_("Power {n}") if position > 0 else _("Brake {n}") if position else "0").format(
                n=abs(position)
            )
            if position == self._view.controller:
                canvas.box(FRect(row.x + 4, row.centery - 6, 24, 12), theme.TEXT, 5)
                canvas.text(label, (row.x + 36, row.centery), 12.5, theme.AMBER, "bold", fit=row.w - 36)
            else:
                canvas.text(label, (row.x + 36, row.centery), 12, theme.QUIET)
        for control, arrow, x in (("power", "▲", panel.centerx - 26), ("brake", "▼", panel.centerx + 26)):
            key = key_cap(canvas, f"{cap(control)} {arrow}", (x, panel.bottom - 14))
            self._ui.area(control, key, partial(self._hands.press, control), focusable=False)
            self._point_at(key.inflate(6, 6), control)
        self._grey_out(panel.inflate(-6, -6), "power")

    def _valve(self, rect: FRect) -> None:
        canvas, hands = self._ui.canvas, self._hands
        canvas.text(_("Valve"), rect.midleft, 10.5, theme.QUIET, fit=32)
        for control, x in (("valve_off", rect.x + 44), ("valve_on", rect.right - 10)):
            key = key_cap(canvas, cap(control), (x, rect.centery))
            self._ui.area(control, key, partial(hands.press, control), focusable=False)
            self._point_at(key.inflate(6, 6), control)
        positions = range(LEVERS["valve"][1] + 1)
        width = (rect.w - 79) / len(positions)
        for position in positions:
            notch, there = FRect(rect.x + 58 + position * width, rect.y, width - 2, rect.h), self._view.valve
            fill = theme.RAISED if position != there else theme.AMBER if position else theme.DEEP_BLUE
            press = partial(hands.set_lever, "valve", position)
            self._ui.tile(("valve", position), notch, press, fill, focusable=False)
            ink = theme.BLACK if fill == theme.AMBER else theme.TEXT
            canvas.text(str(position), notch.center, 12, ink, anchor="center")
        self._grey_out(rect.inflate(4, 2), "valve_on")

    def _gauges(self, panel: FRect) -> None:
        canvas = self._ui.canvas
        pressures = {name: round(each * 50) / 50 for name, each in self._view.pressures.items()}
        left, right = ((panel.centerx + side * panel.w * 0.243, panel.y + 64) for side in (-1, 1))
        _PIPE.paint(canvas, left, (pressures["reservoir"], theme.RED), (pressures["pipe"], theme.TEXT))
        _CYLINDER.paint(canvas, right, (pressures["cylinders"], theme.TEXT))
        y, room = panel.y + 113, panel.w / 4
        canvas.text(_("Reservoir"), (left[0] - 1, y), 10.5, theme.RED, anchor="midright", fit=room)
        canvas.text(_("Brake pipe"), (left[0] + 5, y), 10.5, theme.QUIET, fit=room)
        canvas.text(_("Cylinders"), (right[0], y), 10.5, theme.QUIET, anchor="center", fit=1.6 * room)
        self._valve(FRect(panel.x + 8, panel.y + 125, panel.w - 16, 22))
        button = FRect(panel.x + 8, panel.bottom - 35, panel.w - 16, 28)
        self._ui.area(
            "emergency_brake", button, partial(self._hands.press, "emergency_brake"), focusable=False
        )
        canvas.box(button, (200, 40, 36) if self._view.emergency_brake else theme.DEEP_RED, 7)
        key = key_cap(canvas, cap("emergency_brake"), (button.right - 7, button.centery), "midright")
        canvas.text(_("Emergency brake"), (button.x + 9, button.centery), 12, fit=key.x - button.x - 13)
        self._point_at(button, "emergency_brake")
        self._grey_out(button, "emergency_brake")

    def _speed(self, panel: FRect) -> None:
        canvas, view = self._ui.canvas, self._view
        centre = (panel.x + 88, panel.y + 104)
        _SPEEDOMETER.paint(canvas, centre, (view.speed, theme.AMBER))
        if (permitted := self._advice.permitted) is not None:
            canvas.line(
                [_SPEEDOMETER.point(centre, permitted, share) for share in (0.8, 1.04)], theme.RED, 3.5
            )
        # It reads 0 only at a stand, as the rules understand one.
        shown = 0 if view.standing else max(1, round(view.speed))
        canvas.text(str(shown), (centre[0], centre[1] + 38), 25, weight="mono", anchor="center")
        canvas.text(_("km/h"), (centre[0], centre[1] + 59), 10, theme.QUIET, anchor="center")
        self._point_at(FRect(panel.x + 8, panel.y + 24, 160, 160), "speed")

    def _code(self, panel: FRect) -> None:
        canvas, view = self._ui.canvas, self._view
        display = FRect(panel.x + 176, panel.y + 24, panel.w - 186, 84)
        self._code_lamps(display)
        self._point_at(display.inflate(8, 8), "als")
        warning = view.als_next
        words = _("Warning code: {code}").format(code=warning.value if warning else "—")
        words = _("The display is blank") if view.als is Code.BLANK else words
        lower = warning is not None and warning is not view.als
        colour = theme.AMBER if lower else theme.QUIET
        if "als_failed" in view.faults:
            words, colour = f"✕ {_('ALS failed')}", theme.RED
        canvas.text(
            words,
            (display.x, display.bottom + 12),
            11.5,
            colour,
            fit=display.w,
        )
        doors_shut = view.doors == "closed"
        lamps = (
            (_("ARS brake"), self._ars_lamp, theme.AMBER),
            (_("Doors closed") if doors_shut else _("Doors open"), doors_shut, theme.GREEN),
        )
        for index, (label, lit, colour) in enumerate(lamps):
            y = display.bottom + 31 + 18 * index
            canvas.disc(
                (display.x + 6, y), 5.5, colour if lit else theme.dim(colour, 0.4), outline=0 if lit else 1
            )
            canvas.text(label, (display.x + 18, y), 11.5, theme.TEXT if lit else theme.QUIET)
        self._sets(FRect(display.x, display.bottom + 60, display.w, 16))

    def _sets(self, rect: FRect) -> None:
        """Which ARS set is in use, and the ЕПК. One that has failed is red and crossed."""
        canvas, view, width = self._ui.canvas, self._view, (rect.w + 3) / len(_SETS)
        for index, (label, (switch, position, fault)) in enumerate(_SETS.items()):
            lamp = FRect(rect.x + index * width, rect.y, width - 3, rect.h)
            failed, in_use = fault in view.faults, view.switches[switch] == position
            canvas.box(lamp, theme.RED if failed else theme.dim(theme.GREEN, 0.4 if in_use else 0.1), 4)
            ink = theme.BLACK if failed else theme.TEXT if in_use else theme.DISABLED
            canvas.text(
                ("✕" if failed else "•" * in_use) + _(label),
                lamp.center,
                10,
                ink,
                anchor="center",
                fit=lamp.w - 2,
            )

    def _code_lamps(self, rect: FRect) -> None:
        canvas, view = self._ui.canvas, self._view
        first_half = view.time % 1 < 0.5
        shown = (Code.ZERO if first_half else Code.ABSENT) if view.als is Code.ALTERNATING else view.als
        width, height = (rect.w + 5) / 3, (rect.h + 5) / 2
        for index, (code, colour) in enumerate(_CODE_LAMPS.items()):
            lamp = FRect(rect.x + width * (index % 3), rect.y + height * (index // 3), width - 5, height - 5)
            lit, warned = code is shown, code is view.als_next and code is not shown
            canvas.box(lamp, colour if lit else theme.dim(colour, 0.12), 6)
            if warned:
                canvas.box(lamp, colour if first_half else theme.dim(colour, 0.4), 6, outline=2)
            ink = theme.BLACK if lit else theme.dim(colour, 0.9 if warned and first_half else 0.36)
            canvas.text(code.value, lamp.center, 19, ink, "bold", "center")

    def _buttons(self, panel: FRect) -> None:
        height = (panel.h - 9) / len(self.buttons)
        for line, buttons in enumerate(self.buttons):
            width = (panel.w - 9) / len(buttons)
            for index, (control, label) in enumerate(buttons.items()):
                corner = (panel.x + 7 + width * index, panel.y + 6 + height * line)
                self._button(FRect(corner, (width - 5, height - 3)), control, label)

    def _button(self, rect: FRect, control: str, label: str) -> None:
        canvas, hands, view = self._ui.canvas, self._hands, self._view
        if control == "pedal":
            self._ui.area(control, rect, hands.latch_pedal, focusable=False)
            lit = view.pedal
        else:
            self._ui.area(
                control, rect, partial(hands.press, control), partial(hands.release, control), False
            )
            lit = control in hands.held or control.removeprefix("doors_") in view.open_sides
        canvas.box(rect, theme.DEEP_BLUE if lit else theme.RAISED, 7)
        words = _("Hand over") if control == "people" and view.people_aboard else _(label)
        canvas.text(words, (rect.centerx, rect.centery - 8), 11, anchor="center", fit=rect.w - 6)
        key_cap(canvas, cap(control), (rect.centerx, rect.centery + 7.5))
        self._point_at(rect, control)
        self._grey_out(rect, control)
