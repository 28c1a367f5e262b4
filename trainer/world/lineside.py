"""Placing signs along a laid line."""

from trainer.world.map_file import MAIN_TRACKS, MapFile
from trainer.world.track import TOP_SPEED, Line, Section, Sign
from trainer.world.units import Direction, Metres

# Estimates; real signalling plans are not public.
BRAKE_SIGN_TO_MARK: Metres = 250
HORN_SIGN_TO_CURVE: Metres = 50
SETTING_BACK: Metres = 12


def place_signs(line: Line, spec: MapFile) -> None:
    for track, direction in MAIN_TRACKS.items():
        _driving_signs(line, spec, track, direction)
    for track in spec.extents():
        for direction in (MAIN_TRACKS[track],) if track in MAIN_TRACKS else (1, -1):
            _joint_signs(line.tracks[track][::direction], direction)


def _driving_signs(line: Line, spec: MapFile, track: str, direction: Direction) -> None:
    """An author who places one sign of a kind on a track places them all."""
    own = [Sign(sign.name, sign.at, direction, sign.value) for sign in spec.signs if sign.track == track]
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
    placed = {sign.name for sign in own}
    for sign in own + [sign for sign in laid if sign.name not in placed]:
        line.section_at(track, sign.at).signs.append(sign)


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
