"""The view from the cab: lengths of the line painted from far to near, with what stands in each."""

from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter
from typing import NamedTuple

import pygame
from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas
from trainer.window.views import sights
from trainer.window.views.forward.lens import CUTS, NEAREST, Lens
from trainer.window.views.forward.station import Standing, Station
from trainer.window.views.forward.surface import Surface
from trainer.window.views.forward.track import Track
from trainer.window.views.forward.tunnel import CABLES_WITHIN, Tunnel
from trainer.window.views.outlook import Hall, Outlook
from trainer.world.sights import Sight
from trainer.world.units import Metres

FARTHEST: Metres = CUTS[-1]
DARK = (3, 3, 4)


class _Stretch(NamedTuple):
    """Lengths of one kind, by their ends, and the part of the picture in which they can be seen."""

    hall: Hall | None
    in_the_open: bool
    cuts: list[Metres]
    seen_in: pygame.Rect


def paint_forward(canvas: Canvas, rect: FRect, outlook: Outlook) -> None:
    with canvas.clipped(rect):
        _Scene(Lens(canvas, rect, outlook)).paint()
        if outlook.place not in ("cab", "rear_cab", "couplers", "other_train"):
            canvas.veil(rect, 0.35)  # the driver is not looking out
        if outlook.place in ("cab", "rear_cab"):
            for side, x in ((rect.w, rect.left), (-rect.w, rect.right)):
                edge = [(x + side * 0.064, rect.top), (x + side * 0.025, rect.bottom)]
                canvas.polygon([(x, rect.top), *edge, (x, rect.bottom)], theme.BACKGROUND)
                canvas.line(edge, theme.EDGE, 1.5)


class _Scene:
    def __init__(self, lens: Lens) -> None:
        self._lens, self._outlook = lens, lens.outlook
        self._track = Track(lens)
        self._tunnel = Tunnel(lens, self._track)
        self._surface = Surface(lens, self._track, self._tunnel)

    def paint(self) -> None:
        lens, (stretches, beyond) = self._lens, self._stretches()
        # A sign at the foot of a signal is painted over its mast.
        seen = sorted(self._outlook.sights, key=lambda each: each["kind"] != "sign")
        standing: list[Standing] = [(_drawn_at(each), partial(self._sight, each)) for each in seen]
        lens.surface.fill(lens.shade(DARK, 1, FARTHEST), beyond)
        beyond_open = True
        for hall, in_the_open, cuts, seen_in in reversed(stretches):
            lens.surface.set_clip(seen_in)
            station = hall and Station(lens, self._track, self._tunnel, hall)
            standing += station.standing() if station else []
            if in_the_open:
                if not beyond_open or cuts is stretches[-1].cuts:
                    self._surface.backdrop(cuts[-1], portal=not beyond_open)
                standing += self._surface.standing(cuts[0], cuts[-1])
            standing.sort(key=itemgetter(0))
            for far, near in pairwise(reversed(cuts)):
                if in_the_open:
                    self._surface.paint(near, far, in_station=hall is not None)
                if station:
                    station.paint(near, far)
                elif not in_the_open:
                    self._tunnel.paint(near, far)
                # Further off, the wall of a curve may hide them.
                if near >= CABLES_WITHIN and not station:
                    _paint_beyond(near, standing)
            if station:
                station.furnish(cuts)
            elif not in_the_open:
                self._tunnel.furnish(cuts)
            _paint_beyond(cuts[0], standing)
            beyond_open = in_the_open

    def _stretches(self) -> tuple[list[_Stretch], pygame.Rect]:
        """From near to far, for as long as any of them can be seen; and what is left for the darkness."""
        outlook, seen_in = self._outlook, self._lens.surface.get_clip()
        cuts = set(CUTS)
        spans = [(each.near, each.far) for each in outlook.halls] + [
            each[:2] for each in self._tunnel.chambers
        ]
        ends = [end for span in spans for end in span]
        cuts.update(each for each in (*ends, *outlook.portals()) if NEAREST < each < FARTHEST)

        def kind(length: tuple[Metres, Metres]) -> tuple[Hall | None, bool]:
            return outlook.hall_at(sum(length) / 2), outlook.in_the_open(sum(length) / 2)

        stretches = []
        for (hall, in_the_open), lengths in groupby(pairwise(sorted(cuts)), kind):
            stretch = _Stretch(hall, in_the_open, [], seen_in)
            stretches.append(stretch)
            for near, far in lengths:
                stretch.cuts.extend((far,) if stretch.cuts else (near, far))
                if not hall and not in_the_open:
                    x, y, radius = self._tunnel.circle(far, self._tunnel.bore(far - 0.01))
                    seen_in = seen_in.clip(x - radius - 2, y - radius - 2, 2 * radius + 5, 2 * radius + 5)
                if not seen_in:
                    return stretches, seen_in
        return stretches, seen_in

    def _sight(self, sight: Sight) -> None:
        lens, outlook, distance = self._lens, self._outlook, _drawn_at(sight)
        if sight["kind"] == "stop_mark" and distance < 2:
            return  # it is beside the cab
        hall, (foot, unit) = outlook.hall_at(distance), lens.place(distance)
        # Signs reflect the headlights, and are drawn larger than life to be legible on a monitor.
        light = (
            1.0
            if hall or outlook.in_the_open(distance)
            else min(1.0, 0.3 + 2.2 * lens.tunnel_light(distance))
        )
        sights.paint(
            sights.Spot(lens.canvas, foot, unit, light, outlook.time, hall.side if hall else 0), sight
        )


def _paint_beyond(distance: Metres, standing: list[Standing]) -> None:
    while standing and standing[-1][0] >= distance:
        standing.pop()[1]()


def _drawn_at(sight: Sight) -> Metres:
    """The station officer stands at the very end of the platform, and is to be drawn on it."""
    return float(max(0, sight["distance"] - 0.1 * (sight.get("staff") == "officer")))
