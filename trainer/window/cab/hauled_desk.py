"""The desk of a works trolley or a locomotive: no ALS display, no doors and no pedal."""

from pygame import FRect

from trainer.content.language import N_, _
from trainer.window import theme
from trainer.window.cab.desk import DeskPanel
from trainer.window.task import CONSISTS
from trainer.world.hauled_view import HauledView

Item = tuple[str, bool]

_ERRANDS = {
    None: N_("on the last wagon"),
    "protecting": N_("taking a signal out"),
    "lifting": N_("fetching a signal"),
    "meeting": N_("meeting the helper"),
    "returning": N_("coming back"),
}
_ENDS = {"tail": N_("behind the tail: {metres} m"), "head": N_("ahead of the cab: {metres} m")}
# From the top, so that each can be read by its place.
_CAB_LIGHTS = {
    "green": N_("green"),
    "yellow": N_("yellow"),
    "yellow_red": N_("yellow with red"),
    "red": N_("red"),
    "white": N_("white"),
}


def hauled_status(view: HauledView, place: Item, slope: Item, rail: Item) -> list[Item]:
    """The line under the view. It gives the profile ahead, which a driver knows by heart."""
    items = [(_("Train No. {number}").format(number=view.duty.number), False), place, slope]
    if change := view.gradient_ahead:
        words = _("rising {n}‰") if change[1] > 0 else _("falling {n}‰") if change[1] else _("level")
        then = words.format(n=abs(round(change[1])))
        items.append(
            (_("in {metres} m: {gradient}").format(metres=round(change[0] / 10) * 10, gradient=then), False)
        )
    if view.radius:
        items.append((_("curve of {metres} m").format(metres=view.radius), False))
    if not view.main_line:
        items.append((rail[0], bool(view.voltage)))
    if view.duty.consist:
        items.append((_(CONSISTS[view.duty.consist]), True))
    return items


class HauledDesk(DeskPanel):
    _view: HauledView
    speed_title = N_("Speed")
    buttons = (
        {"horn": N_("Horn"), "horn_long": "—"},
        {"horn_vigilance": "• —", "horn_stop": "• • •"},
        {"horn_slow": "• •", "horn_back": "— —"},
        {"horn_fire": "— • •", "horn_alarm": "— • • •"},
    )

    @property
    def _more_lamps(self) -> object:
        view = self._view
        return view.cab_light, view.assistant_doing, list(view.protection)

    def _code(self, panel: FRect) -> None:
        room = FRect(panel.x + 176, panel.y + 6, panel.w - 184, panel.h - 12)
        if self._view.main_line:
            self._cab_signal(room)
        else:
            self._crew(room)

    def _crew(self, room: FRect) -> None:
        canvas, view = self._ui.canvas, self._view
        away = view.assistant_doing is not None
        signals = [_(_ENDS[end]).format(metres=round(metres)) for end, metres in view.protection.items()]
        y = room.y + 7
        for title, lines, colour in (
            (_("Assistant"), [_(_ERRANDS[view.assistant_doing])], theme.AMBER if away else theme.TEXT),
            (_("Stop signals"), signals or [_("none out")], theme.RED if signals else theme.TEXT),
        ):
            canvas.text(title, (room.x, y), 10.5, theme.QUIET, fit=room.w)
            box = FRect(room.x, y + 11, room.w, 60)
            canvas.box(box, theme.WELL, 6)
            canvas.paragraph("\n".join(lines), (box.x + 8, box.y + 8), box.w - 12, 12, colour)
            y = box.bottom + 16

    def _cab_signal(self, room: FRect) -> None:
        canvas = self._ui.canvas
        canvas.text(_("Cab signal"), (room.x, room.y + 7), 10.5, theme.QUIET, fit=room.w)
        case = FRect(room.x, room.y + 19, 36, room.h - 21)
        canvas.box(case, theme.WELL, 17)
        for index, (light, words) in enumerate(_CAB_LIGHTS.items()):
            x, y = case.centerx, case.y + case.h * (index + 0.55) / (len(_CAB_LIGHTS) + 0.1)
            lit, colours = light == self._view.cab_light, light.split("_")
            for half, colour in zip((-1, 0), (colours[0], colours[-1]), strict=True):
                with canvas.clipped(FRect(case.x, y + 13 * half, case.w, 13)):
                    canvas.disc((x, y), 12, theme.dim(theme.LAMPS[colour], 1 if lit else 0.17))
            ink = theme.TEXT if lit else theme.DISABLED
            canvas.text(_(words), (case.right + 7, y), 11.5, ink, fit=room.right - case.right - 7)
        self._point_at(case.inflate(8, 8), "als")
