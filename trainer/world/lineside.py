"""Placing signs along a laid line."""

from collections.abc import Iterator

from trainer.world.map_file import MAIN_TRACKS, MapFile
from trainer.world.track import TOP_SPEED, Line, Section, Sign
from trainer.world.units import Direction, Metres

# Estimates; real signalling plans are not public.
BRAKE_SIGN_TO_MARK: Metres = 250
HORN_SIGN_TO_CURVE: Metres = 50
SETTING_BACK: Metres = 12
POINTS_TO_FOULING_POST: Metres = 28
POINTS_TO_STATION_LIMIT: Metres = 100  # pte-ru:16.2 allows up to 180
PLATFORM_TO_TELEPHONE: Metres = 20
# From isi:VI.4.3. The sign before a gate may be as near as 100 m, but its protection signal stands there.
STEPS_TO_TRIANGLE: Metres = 140
BEFORE_GATE: Metres = 110
AFTER_GATE: Metres = 140


def place_signs(line: Line, spec: MapFile) -> None:
    for track, direction in MAIN_TRACKS.items():
        _driving_signs(line, spec, track, direction)
    _fouling_posts(line, spec)
    for track in spec.extents():
        for direction in (MAIN_TRACKS[track],) if track in MAIN_TRACKS else (1, -1):
            _joint_signs(line.tracks[track][::direction], direction)


def _driving_signs(line: Line, spec: MapFile, track: str, direction: Direction) -> None:
    """An author who places one sign of a kind on a track places them all."""
    own = [Sign(each.name, each.at, each.direction, each.value) for each in spec.signs if each.track == track]
    for sign in own:
        if sign.name == "station_limit":
            sign.value = sign.value or line.station_near(sign.at).name
    laid = [
        Sign("brake", p.mark - direction * BRAKE_SIGN_TO_MARK, direction) for p in line.platforms_of(track)
    ]
    laid += [
        Sign("setting_back", p.mark + direction * SETTING_BACK, direction) for p in line.platforms_of(track)
    ]
    for curve in spec.curves:
        laid.append(
            Sign("horn", (curve.low, curve.high)[::direction][0] - direction * HORN_SIGN_TO_CURVE, direction)
        )
    limit = TOP_SPEED
    for section in line.tracks[track][::direction]:
        if section.limit != limit:
            limit, at = section.limit, section.end(-direction)
            lifted = limit == TOP_SPEED
            laid.append(
                Sign("speed_limit_end", at, direction)
                if lifted
                else Sign("speed_limit", at, direction, str(limit))
            )
    low, high = spec.extents()[track]
    laid += [sign for sign in _landmarks(line, spec, track, direction) if low < sign.at < high]
    placed = {sign.name for sign in own if sign.direction == direction}
    for sign in own + [sign for sign in laid if sign.name not in placed]:
        line.section_at(track, sign.at).signs.append(sign)


def _landmarks(line: Line, spec: MapFile, track: str, direction: Direction) -> Iterator[Sign]:
    """Signs that ask nothing of a driver."""
    points = [each.at for each in line.points.values() if each.toe.track == track]
    for platform in line.platforms_of(track):
        # There are steps down to the track at both ends of a platform.
        for steps, outward in ((platform.start, -direction), (platform.end, direction)):
            yield Sign("steps", steps, direction)
            for name, far in (("steps", STEPS_TO_TRIANGLE), ("telephone", PLATFORM_TO_TELEPHONE)):
                if not line.alignment.in_the_open(at := steps + outward * far):
                    yield Sign(name, at, direction)
        own = (at for at in points if line.station_near(at) is platform.station)
        if beyond := [ahead for at in own if (ahead := (at - platform.end) * direction) > 0]:
            at = platform.end + direction * (max(beyond) + POINTS_TO_STATION_LIMIT)
            yield Sign("station_limit", at, direction, platform.station.name)
    for gate in spec.gates:
        for far in (-BEFORE_GATE, AFTER_GATE) if gate.track == track else ():
            yield Sign("gate_guard", gate.at + direction * far, direction)


def _fouling_posts(line: Line, spec: MapFile) -> None:
    """Beyond the frog, by the straight track. A post is seen from both sides."""
    placed = {sign.track for sign in spec.signs if sign.name in ("fouling_post", "fouling_bar")}
    for points in line.points.values():
        track, way = points.normal.track, 1 if points.normal.low >= points.at else -1
        at, (low, high) = points.at + way * POINTS_TO_FOULING_POST, spec.extents()[track]
        if track not in placed and low < at < high:
            line.section_at(track, at).signs.extend(Sign("fouling_post", at, each) for each in (1, -1))


def _joint_signs(sections: list[Section], direction: Direction) -> None:
    """«Межа рейкового кола» at every joint; «ОЧ» and «АРШ» where ALS territory ends and begins."""
    before = None
    for section in sections:
        at = section.end(-direction)
        if before is None or before.circuit is not section.circuit:
            section.signs.append(Sign("circuit", at, direction, section.circuit.name))
        if before is not None and bool(before.coded) != bool(section.coded):
            section.signs.append(Sign("als_begins" if section.coded else "als_ends", at, direction))
        before = section
