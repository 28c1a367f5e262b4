"""Placing signals and signs along a laid line."""

from trainer.world.map_file import MAIN_TRACKS, MapFile
from trainer.world.track import TOP_SPEED, Line, Platform, Section, Sign, Signal
from trainer.world.units import Direction, Metres

# Estimates; real signalling plans are not public.
PLATFORM_TO_EXIT_SIGNAL: Metres = 8
BRAKE_SIGN_TO_MARK: Metres = 250
HORN_SIGN_TO_CURVE: Metres = 50


def exit_place(platform: Platform) -> Metres:
    return platform.end + platform.direction * PLATFORM_TO_EXIT_SIGNAL


def equip(line: Line, spec: MapFile) -> None:
    for track, direction in MAIN_TRACKS.items():
        _signals(line, spec, track, direction)
        _driving_signs(line, spec, track, direction)
    for track in spec.extents():
        for direction in (MAIN_TRACKS[track],) if track in MAIN_TRACKS else (1, -1):
            _joint_signs(line.tracks[track][::direction], direction)


def _signals(line: Line, spec: MapFile, track: str, direction: Direction) -> None:
    """The author's signals; then one at each exit and at every second joint, where there is none."""
    own = {signal.at: signal for signal in spec.signals if signal.track == track}
    taken = {signal.name for signal in spec.signals}
    exits = {exit_place(platform): platform.station for platform in line.platforms[track]}
    joints_passed = 0
    for section in line.tracks[track][::direction]:
        beyond, at = section.next(direction), section.end(direction)
        if beyond is None or beyond.circuit is section.circuit:
            continue
        joints_passed += 1
        station = exits.get(at)
        if at in own:
            name, semi_automatic = own[at].name, own[at].kind == "semi_automatic"
        elif station and station.code:
            name, semi_automatic = f"{station.code}-{beyond.circuit.name}", True
        elif station or (joints_passed > 1 and not any(p.alongside(at) for p in line.platforms[track])):
            name, semi_automatic = beyond.circuit.name, False
        else:
            continue
        if at in own or name not in taken:
            line.signals[name] = section.signals[direction] = Signal(
                name, at, direction, semi_automatic, section
            )
            joints_passed = 0


def _driving_signs(line: Line, spec: MapFile, track: str, direction: Direction) -> None:
    """An author who places one sign of a kind on a track places them all."""
    own = [Sign(sign.name, sign.at, direction, sign.value) for sign in spec.signs if sign.track == track]
    laid = [Sign("brake", p.mark - direction * BRAKE_SIGN_TO_MARK, direction) for p in line.platforms[track]]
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
