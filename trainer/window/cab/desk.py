"""The driver's desk: controller, gauges, speedometer, ALS display and buttons."""

from functools import partial

from pygame import FRect

from trainer.content.language import N_, _
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab.dials import Dial
from trainer.window.cab.hands import Hands
from trainer.window.cab.keys import cap
from trainer.window.widgets import Ui, key_cap
from trainer.world.codes import Code

HEIGHT = 204
_SHARES = (0.145, 0.195, 0.38, 0.28)
_SPEEDOMETER, _PIPE, _CYLINDER = Dial(100, 10, 76), Dial(10, 2, 42), Dial(4, 1, 42)
_CODE_LAMPS = {
    Code.ABSENT: theme.RED,
    Code.ZERO: theme.RED,
    Code.S40: theme.AMBER,
    Code.S60: theme.GREEN,
    Code.S70: theme.GREEN,
    Code.S80: theme.GREEN,
}
_BUTTONS = {
    "pedal": N_("Vigilance pedal"),
    "acknowledge": N_("Vigilance button"),
    "doors_left": N_("Left doors"),
    "doors_right": N_("Right doors"),
    "announce": N_("Announcement"),
    "close_doors": N_("Close doors"),
    "horn": N_("Horn"),
    "people": N_("Take aboard"),
}


class DeskPanel:
    def __init__(self, attempt: Attempt, hands: Hands, ui: Ui) -> None:
        self._attempt, self._hands, self._ui = attempt, hands, ui
        self._view = attempt.cab.view
        self._pointed: set[str | None] = set()

    def paint(self, rect: FRect, pointed: set[str | None]) -> None:
        """`pointed` names the controls that a hint or the instructor is speaking of."""
        canvas, self._pointed = self._ui.canvas, pointed
        canvas.box(rect, theme.DESK)
        x, room = rect.x + 8, rect.w - 8 * (len(_SHARES) + 1)
        parts = (
            (_("Controller"), self._controller),
            (_("Pressure, kgf/cm²"), self._gauges),
            (_("Speed and ALS"), self._speed_and_code),
            ("", self._buttons),
        )
        for share, (title, paint) in zip(_SHARES, parts, strict=True):
            panel = FRect(x, rect.y + 8, room * share, rect.h - 16)
            canvas.box(panel, theme.PANEL, 8)
            canvas.text(title, (panel.x + 10, panel.y + 13), 10.5, theme.QUIET)
            paint(panel)
            x = panel.right + 8

    def _point_at(self, rect: FRect, *controls: str) -> None:
        if self._pointed.intersection(controls):
            self._ui.canvas.box(rect, theme.AMBER, 7, outline=2)

    def _controller(self, panel: FRect) -> None:
        canvas = self._ui.canvas
        canvas.box(FRect(panel.x + 20, panel.y + 27, 8, 132), theme.WELL, 4)
        for index, position in enumerate(range(3, -4, -1)):
            row = FRect(panel.x + 4, panel.y + 25 + 19.5 * index, panel.w - 8, 19.5)
            self._ui.area(position, row, partial(self._hands.set_controller, position), focusable=False)
            label = (_("Power {n}") if position > 0 else _("Brake {n}") if position else "0").format(
                n=abs(position)
            )
            if position == self._view.controller:
                canvas.box(FRect(row.x + 4, row.centery - 6, 32, 12), theme.TEXT, 5)
                canvas.text(label, (row.x + 46, row.centery), 12.5, theme.AMBER, "bold", fit=row.w - 46)
            else:
                canvas.text(label, (row.x + 46, row.centery), 12, theme.QUIET)
        for control, arrow, x in (("power", "▲", panel.centerx - 26), ("brake", "▼", panel.centerx + 26)):
            key = key_cap(canvas, f"{cap(control)} {arrow}", (x, panel.bottom - 14))
            self._ui.area(control, key, partial(self._hands.press, control), focusable=False)
            self._point_at(key.inflate(6, 6), control)

    def _gauges(self, panel: FRect) -> None:
        canvas, drive = self._ui.canvas, self._attempt.train.drive
        dials = (
            (_PIPE, self._attempt.train.air.pipe, _("Brake pipe"), -1),
            (_CYLINDER, drive.cylinder_pressure, _("Cylinders"), 1),
        )
        for dial, pressure, label, side in dials:
            x = panel.centerx + side * panel.w * 0.243
            dial.paint(canvas, (x, panel.y + 72), (pressure, theme.TEXT))
            canvas.text(label, (x, panel.y + 126), 10.5, theme.QUIET, anchor="center", fit=panel.w / 2 - 4)
        button = FRect(panel.x + 10, panel.bottom - 42, panel.w - 20, 32)
        self._ui.area(
            "emergency_brake", button, partial(self._hands.press, "emergency_brake"), focusable=False
        )
        canvas.box(button, (200, 40, 36) if self._view.emergency_brake else theme.DEEP_RED, 7)
        key = key_cap(canvas, cap("emergency_brake"), (button.right - 7, button.centery), "midright")
        canvas.text(_("Emergency brake"), (button.x + 9, button.centery), 12, fit=key.x - button.x - 13)
        self._point_at(button, "emergency_brake")

    def _speed_and_code(self, panel: FRect) -> None:
        canvas, view = self._ui.canvas, self._view
        centre = (panel.x + 88, panel.y + 104)
        _SPEEDOMETER.paint(canvas, centre, (view.speed, theme.AMBER))
        # It reads 0 only at a stand, as the rules understand one.
        shown = 0 if view.standing else max(1, round(view.speed))
        canvas.text(str(shown), (centre[0], centre[1] + 38), 25, weight="mono", anchor="center")
        canvas.text(_("km/h"), (centre[0], centre[1] + 59), 10, theme.QUIET, anchor="center")
        self._point_at(FRect(panel.x + 8, panel.y + 24, 160, 160), "speed")
        display = FRect(panel.x + 176, panel.y + 24, panel.w - 186, 84)
        self._code_lamps(display)
        self._point_at(display.inflate(8, 8), "als")
        warning = view.als_next
        words = _("Warning code: {code}").format(code=warning.value if warning else "—")
        lower = warning is not None and warning is not view.als
        canvas.text(
            words,
            (display.x, display.bottom + 14),
            11.5,
            theme.AMBER if lower else theme.QUIET,
            fit=display.w,
        )
        braking = self._attempt.train.ars.braking and (not view.ars_alarm or view.time % 0.5 < 0.3)
        doors_shut = view.doors == "closed"
        lamps = (
            (_("ARS brake"), braking, theme.AMBER),
            (_("Doors closed") if doors_shut else _("Doors open"), doors_shut, theme.GREEN),
        )
        for index, (label, lit, colour) in enumerate(lamps):
            y = display.bottom + 38 + 22 * index
            canvas.disc((display.x + 6, y), 5.5, colour if lit else theme.dim(colour, 0.2))
            canvas.text(label, (display.x + 18, y), 11.5, theme.TEXT if lit else theme.QUIET)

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
        canvas, hands, view = self._ui.canvas, self._hands, self._view
        width, height = (panel.w - 8) / 2, (panel.h - 8) / 4
        on = hands.held - {"pedal"} | {f"doors_{side}" for side in view.open_sides}
        for index, (control, label) in enumerate(_BUTTONS.items()):
            rect = FRect(
                panel.x + 7 + width * (index % 2), panel.y + 7 + height * (index // 2), width - 6, height - 6
            )
            # A mouse cannot hold the pedal and move the controller, so a click latches it.
            if control == "pedal":
                self._ui.area(control, rect, partial(hands.toggle, control), focusable=False)
            else:
                self._ui.area(
                    control, rect, partial(hands.press, control), partial(hands.release, control), False
                )
            lit = view.pedal if control == "pedal" else control in on
            canvas.box(rect, theme.DEEP_BLUE if lit else theme.RAISED, 7)
            words = _("Hand over") if control == "people" and view.people_aboard else _(label)
            canvas.text(words, (rect.centerx, rect.y + 11), 11.5, anchor="center", fit=rect.w - 8)
            key_cap(canvas, cap(control), (rect.centerx, rect.bottom - 11))
            self._point_at(rect, control)
