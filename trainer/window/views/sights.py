"""How each kind of sight is drawn. One that is not in `KINDS` appears as a plate with its name."""

from collections.abc import Callable
from typing import NamedTuple

from pygame import FRect

from trainer.window import theme
from trainer.window.canvas import Canvas, Point
from trainer.window.views import figures, signals, signs, staff
from trainer.window.views.hauled_cars import train_end
from trainer.world.sights import Sight
from trainer.world.units import Metres, Seconds

PLATFORM_HEIGHT: Metres = 1.1
SIGNS_READ_WITHIN: Metres = 200


class Mount(NamedTuple):
    """The centre and the height of a face. Signs are larger than life, to be legible on a monitor."""

    right: Metres
    up: Metres
    height: Metres


# isi:VI.4.3 puts some signs on the right, where the signals are, so these go above and below a signal's
# plates. Those to which it gives no side go on the left. Kinds that may share a spot have a place each.
_SLEEPER = Mount(0, 0.08, 0.4)
_PLACES = {
    Mount(2.17, 2.68, 0.52): ("als_ends", "als_begins", "stabling", "gate_guard"),
    Mount(1.85, 1.0, 0.54): ("setting_back", "danger_zone"),
    Mount(1.8, 0.46, 0.42): ("circuit",),
    Mount(-1.9, 2.85, 0.66): ("speed_limit", "speed_limit_end"),
    Mount(-2.05, 2.2, 0.56): ("horn", "plough_prepare", "plough_raise", "plough_lower"),
    Mount(-2.05, 1.6, 0.56): ("brake", "braking_begins", "braking_ends", "power_on", "power_off"),
    Mount(-1.85, 1.0, 0.54): ("station_limit",),
    Mount(-1.45, 3.5, 0.4): ("telephone",),
    Mount(-1.25, 0.25, 0.7): ("fouling_post",),
    Mount(-1.35, 0.0, 0.16): ("fouling_bar",),
    _SLEEPER: ("steps", "stop_mark"),
}
MOUNTS = {name: mount for mount, names in _PLACES.items() for name in names}
# Indicators, and any sign that is not named above.
_BY_THE_TRACK = Mount(-1.9, 0.42, 0.5)
SMALLEST_FROM_SIDE = 12


class Spot(NamedTuple):
    """Where a sight stands: `foot` is the middle of the track, and `unit` the size of a metre there."""

    canvas: Canvas
    foot: Point
    unit: float
    light: float
    time: Seconds
    platform: int = 0  # its side, if there is one: -1 on the left
    from_side: bool = False

    def at(self, right: Metres, up: Metres = 0) -> Point:
        """From the side, what is off the track stands a little higher."""
        x, y = self.foot
        if self.from_side:
            return x, y - (up + 0.35 * abs(right)) * self.unit
        return x + right * self.unit, y - up * self.unit

    @property
    def wall(self) -> Metres:
        return -1.7 * self.platform if self.platform else 1.85


def paint(spot: Spot, sight: Sight) -> None:
    KINDS.get(sight["kind"], _unknown)(spot, sight)


def _unknown(spot: Spot, sight: Sight) -> None:
    words = " ".join(str(sight[key]) for key in ("kind", "name", "what", "value") if sight.get(key))
    figures.plate(spot.canvas, spot.at(0, 1.6), words.replace("_", " "), max(15, 0.4 * spot.unit))


def _signal(spot: Spot, sight: Sight) -> None:
    signals.signal(spot.canvas, spot.at(1.65), sight, spot.unit, spot.time, spot.light)


def _opposing_signal(spot: Spot, sight: Sight) -> None:
    signals.from_behind(spot.canvas, spot.at(-1.65), sight["name"], spot.unit, spot.light)


def mount_of(name: str, platform: int) -> Mount:
    mount = MOUNTS.get(name, _BY_THE_TRACK)
    if name == "circuit" and platform:  # isi:VI.4.3: between the rails, here clear of the triangle
        return Mount(0, 0.5, 0.36)
    if mount.right * platform > 0 and mount.up < PLATFORM_HEIGHT + 0.3:
        return mount._replace(right=mount.right + 1.3 * platform, up=mount.up + PLATFORM_HEIGHT)
    return mount


def _sign(spot: Spot, sight: Sight) -> None:
    if sight["distance"] >= SIGNS_READ_WITHIN:
        return
    canvas, name = spot.canvas, sight["name"]
    right, up, height = mount_of(name, spot.platform)
    (x, y), height = spot.at(right, up), height * spot.unit
    if spot.from_side:
        # Those on the right stand just before a signal at their spot, and those on the left just past it.
        height = max(height, SMALLEST_FROM_SIDE * (up > 0.3))
        x -= (signs.width_of(name, height) / 2 + 6) * ((right > 0) - (right < 0))
        y = spot.foot[1] - height / 2 - max(0, up - 0.4) * SMALLEST_FROM_SIDE * 1.1
    elif right and height > 5 and (up > 0.3 or name not in MOUNTS):
        # An arm to the wall. A post would cross the signs below.
        wall = spot.at(right + 0.5 * (1 if right > 0 else -1), up)
        canvas.line([(x, y), wall], theme.dim(theme.DISABLED, spot.light), 0.05 * spot.unit)
    signs.sign(canvas, (x, y), name, sight.get("value"), height, spot.light)


def _stop_mark(spot: Spot, _sight: Sight) -> None:
    figures.stop_mark(spot.canvas, spot.at(0, 0.1), 1.2 * spot.unit, 0.25 * spot.unit)
    signs.sign(spot.canvas, spot.at(spot.wall, 2.3), "stop_mark", None, 0.7 * spot.unit)


def _person(spot: Spot, sight: Sight) -> None:
    canvas, unit, light, who = spot.canvas, max(spot.unit, 4), max(spot.light, 0.7), sight.get("staff")
    if not who:
        right = 0 if sight["in_gauge"] else -1.9 if sight.get("by_contact_rail") else 1.95
        figures.person(canvas, spot.at(right), unit, 3, light)
        return
    if who == "passenger":
        figures.person(
            canvas, spot.at(1.55 * (spot.platform or 1), PLATFORM_HEIGHT * (not spot.from_side)), unit, 0
        )
        return
    foot = spot.at(2.2 * spot.platform, PLATFORM_HEIGHT) if spot.platform else spot.at(1.75)
    if who == "gang":
        staff.worker(canvas, (foot[0] + 0.45 * unit, foot[1]), unit * 0.94, who, None, spot.time, light * 0.8)
    staff.worker(canvas, foot, unit, who, sight["signal"], spot.time, light)


def _board(spot: Spot, sight: Sight) -> None:
    right = 0 if sight["signal"] == "stop" else 1.6
    figures.board(spot.canvas, spot.at(right), sight["signal"], max(spot.unit, 4), max(spot.light, 0.7))


def _hazard(spot: Spot, sight: Sight) -> None:
    if sight["what"] == "water":
        return  # it lies along the track, and is drawn with it
    figures.hazard(spot.canvas, spot.foot, sight["what"], max(spot.unit, 4), max(spot.light, 0.7))


def _train(spot: Spot, sight: Sight) -> None:
    train_end(spot.canvas, spot.foot, spot.unit, spot.light, sight)


def _points(spot: Spot, sight: Sight) -> None:
    lie = "✕" if sight["against"] else "↖" if sight["reversed"] else "↑"
    if spot.from_side:
        figures.plate(spot.canvas, spot.at(0, 0.6), f"{sight['name']} {lie}", 15)
    else:
        figures.plate(spot.canvas, spot.at(-1.8, 0.95), lie, 0.6 * spot.unit, spot.light)
        figures.plate(spot.canvas, spot.at(-1.8, 0.45), sight["name"], 0.3 * spot.unit, spot.light)


def _gate(spot: Spot, sight: Sight) -> None:
    canvas, unit = spot.canvas, spot.unit
    width, height = (0.7, 3.6) if spot.from_side else (4.2, 4.1)
    frame = FRect(spot.foot[0] - width * unit / 2, spot.foot[1] - height * unit, width * unit, height * unit)
    if sight["closed"]:
        canvas.box(frame, theme.dim((104, 112, 118), spot.light))
        for ends in ((frame.topleft, frame.bottomright), (frame.topright, frame.bottomleft)):
            canvas.line(ends, theme.dim(theme.RED, spot.light), 0.16 * unit)
    outline = [frame.bottomleft, frame.topleft, frame.topright, frame.bottomright]
    canvas.line(outline, theme.dim(figures.STRIPE, spot.light * 0.8), 0.14 * unit)


def _buffer_stop(spot: Spot, _sight: Sight) -> None:
    canvas, unit = spot.canvas, spot.unit
    for right in (-0.76, 0.76):
        canvas.line([spot.at(right), spot.at(right, 1.1)], theme.dim(theme.QUIET, spot.light), 0.14 * unit)
    figures.stop_mark(canvas, spot.at(0, 1.1), (1 if spot.from_side else 2.4) * unit, 0.4 * unit)
    figures.lamp(canvas, spot.at(0, 1.7), 0.09 * unit, "red")
    if not spot.from_side:  # isi:VI.3.2: on the right end of the beam
        signs.sign(canvas, spot.at(0.95, 1.58), "track_barred", None, 0.55 * unit, max(spot.light, 0.7))


KINDS: dict[str, Callable[[Spot, Sight], None]] = {
    "signal": _signal,
    "opposing_signal": _opposing_signal,
    "sign": _sign,
    "stop_mark": _stop_mark,
    "person": _person,
    "board": _board,
    "hazard": _hazard,
    "train": _train,
    "points": _points,
    "gate": _gate,
    "buffer_stop": _buffer_stop,
}
