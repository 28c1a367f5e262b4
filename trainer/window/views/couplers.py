"""The couplers from the side, against a metre scale. It takes the strip's place as the trains near."""

from pygame import FRect

from trainer.content.language import _
from trainer.content.text import show
from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import figures, staff
from trainer.window.views.outlook import Outlook
from trainer.world.units import Metres

SHOWN_WITHIN = 12  # m
SPAN: Metres = 16
# From the edge of the picture to the face of our coupler; and from a coupler's face to its car.
OWN_END: Metres = 2.6
COUPLER: Metres = 0.45
SCALE = 26
IRON = (150, 152, 158)


def couplers_in_sight(outlook: Outlook) -> bool:
    """Coupled, they stay in the picture while there is work to do at them."""
    view = outlook.view
    if view.coupling:
        at_work = view.coupling.at_coupling and not view.coupling.pipes_joined
        return outlook.other is not None and view.standing and (at_work or view.place == "couplers")
    return outlook.other is not None and outlook.other["distance"] <= SHOWN_WITHIN


def paint_couplers(canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
    other, seen, coupling = outlook.other, outlook.view.other_train, outlook.view.coupling
    if other is None or seen is None:
        return
    # As on the strip, our train faces right.
    way, unit, rail = 1 if other["ahead"] else -1, rect.w / SPAN, rect.bottom - SCALE
    zero = rect.centerx - way * (SPAN / 2 - OWN_END) * unit
    theirs = zero + way * other["distance"] * unit
    with canvas.clipped(rect):
        canvas.box(rect, (36, 36, 39))
        canvas.box(FRect(rect.x, rail, rect.w, SCALE), theme.WELL)
        for face, facing in ((zero, way), (theirs, -way)):
            _car_end(
                canvas, face, facing, FRect(rect.x, rect.y, rect.w, rail - rect.y), unit, seen.couplers_ready
            )
        canvas.box(FRect(rect.x, rail - 2, rect.w, 3), (176, 176, 180))
        for tenth in range(10 * SHOWN_WITHIN + 1):
            x, length = zero + way * tenth * unit / 10, 11 if tenth % 10 == 0 else 8 if tenth % 5 == 0 else 4
            canvas.line([(x, rail + 1), (x, rail + length)], theme.TEXT if length > 4 else theme.QUIET)
            if tenth % 10 == 0 or (tenth % 5 == 0 and tenth < 30):
                canvas.text(show(tenth / 10), (x, rail + 18), 11, theme.TEXT, anchor="center")
        for face in (zero, theirs):
            canvas.line([(face, rail - 30), (face, rail + 11)], theme.AMBER, 1.5)
        if coupling:
            words = (
                _("coupled, brake pipes joined")
                if coupling.pipes_joined
                else _("coupled, brake pipes not joined")
            )
        else:
            words = _("between the couplers {metres} m").format(metres=show(other["distance"]))
            words += f" · {_('couplers prepared')}" * seen.couplers_ready
        if outlook.own_signal:
            words += f" · {_('your signal')}: {staff.described('driver', outlook.own_signal).lower()}"
        label = FRect(0, rect.y + 4, canvas.measure(words, 12.5) + 18, 20)
        label.centerx = rect.centerx
        canvas.box(label, theme.BACKGROUND, 5)
        canvas.text(words, label.center, 12.5, anchor="center")
    canvas.line([rect.topleft, rect.topright], theme.EDGE)


def _car_end(canvas: Canvas, face: float, facing: int, room: FRect, unit: float, ready: bool) -> None:
    """Lengths are to scale; heights are squeezed to fit."""

    def part(
        near: Metres, far: Metres, top: float, height: float, colour: theme.Colour, radius: float = 0
    ) -> None:
        left = min(face - facing * near * unit, face - facing * far * unit)
        canvas.box(FRect(left, room.bottom - top, (far - near) * unit, height), colour, radius)

    for axle in (2.1, 4.2):
        centre = (face - facing * axle * unit, room.bottom - 19)
        canvas.disc(centre, 18, (14, 14, 16))
        canvas.disc(centre, 18, IRON, outline=2)
    part(1.6, 4.7, 24, 9, (62, 62, 68), 3)
    part(0.2, 1.2, 33, 7, (96, 98, 104))
    part(COUPLER, 20, room.h + 8, room.h - 30, figures.LIVERY, 5)
    part(COUPLER, 20, 54, 5, figures.STRIPE)
    part(0, 0.3, 38, 17, theme.WHITE if ready else IRON, 2)
