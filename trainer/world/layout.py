"""Laying a line from a map: circuits, points and platforms."""

from collections.abc import Iterator
from itertools import count, pairwise

from trainer.world import lineside, signal_layout
from trainer.world.alignment import Alignment
from trainer.world.berths import berths
from trainer.world.map_file import BLOCK_SIGNALS, MAIN_TRACKS, PLATFORM_LENGTH, Crossover, MapFile
from trainer.world.track import TOP_SPEED, Haul, Line, Platform, Points, Section, TrackCircuit
from trainer.world.units import Direction, Metres, Side

# Estimates; real signalling plans are not public.
CIRCUIT_LENGTH: Metres = 220
RAILWAY_CIRCUIT: Metres = 450
SHORTEST_CIRCUIT: Metres = 25
MARK_TO_PLATFORM_END: Metres = 5
SIDING_SPEED = 40

_OTHER_SIDE: dict[Side, Side] = {"left": "right", "right": "left"}


def lay_line(spec: MapFile) -> Line:
    line = Line(Alignment(spec.gradients, spec.curves, spec.surface), spec.main_line)
    for track, right in MAIN_TRACKS.items():
        for direction in (right, -right):
            line.platforms[track, direction] = _platforms(spec, track, direction)
        names = ["", *(station.name for station in spec.stations[::right]), ""]
        line.hauls[track] = [Haul(" – ".join(filter(None, pair)), spec.main_line) for pair in pairwise(names)]
    numbers = {parity: _free_numbers(spec, parity) for parity in (1, 0)}
    for track in spec.extents():
        _lay_track(line, spec, track, numbers[0 if track == "2" else 1])
    for crossover in spec.crossovers:
        _lay_crossover(line, crossover)
    for siding in spec.sidings:
        for berth in berths(spec, siding):
            line.section_at(siding.name, berth.mark).berths[berth.direction] = berth.mark
    signal_layout.place_signals(line, spec)
    if not spec.main_line:  # the signs are those of the metro
        lineside.place_signs(line, spec)
    return line


def _platforms(spec: MapFile, track: str, direction: Direction) -> list[Platform]:
    half = direction * PLATFORM_LENGTH / 2
    return [
        Platform(
            station,
            track,
            direction,
            start=station.at - half,
            end=station.at + half,
            mark=station.at + half - direction * MARK_TO_PLATFORM_END,
            side=station.platform if direction == MAIN_TRACKS[track] else _OTHER_SIDE[station.platform],
        )
        for station in spec.stations[::direction]
    ]


def _free_numbers(spec: MapFile, parity: int) -> Iterator[str]:
    taken = {circuit.name for circuit in spec.circuits}
    return (str(n) for n in count(spec.first_circuit) if n % 2 == parity and str(n) not in taken)


def _joints(line: Line, spec: MapFile, track: str) -> list[Metres]:
    """The author's joints, then those at platforms, then as many more as keep circuits short."""
    own = [circuit for circuit in spec.circuits if circuit.track == track]
    spans = [*own, *(span for span in spec.uncoded if span.track == track)]
    fixed = {*spec.extents()[track], *(at for span in spans for at in (span.low, span.high))}
    fixed |= {signal.at for signal in spec.signals if signal.track == track and signal.kind in BLOCK_SIGNALS}

    def inside_own(at: Metres) -> bool:
        return any(circuit.low < at < circuit.high for circuit in own)

    wanted = [at for each in line.platforms_of(track) for at in (each.start, signal_layout.exit_place(each))]
    for siding in spec.sidings:
        wanted += [at for each in berths(spec, siding) if siding.name == track for at in each.joints]
    for at in wanted:
        if not inside_own(at) and all(abs(at - other) >= SHORTEST_CIRCUIT for other in fixed):
            fixed.add(at)
    joints = set(fixed)
    for low, high in pairwise(sorted(fixed)):
        if not inside_own((low + high) / 2):
            parts = max(1, round((high - low) / (RAILWAY_CIRCUIT if spec.main_line else CIRCUIT_LENGTH)))
            joints |= {round(low + (high - low) * part / parts) for part in range(1, parts)}
    return sorted(joints)


def _lay_track(line: Line, spec: MapFile, track: str, numbers: Iterator[str]) -> None:
    ends = [place for each in spec.crossovers for place in (each.start, each.end)]
    points = sorted(place.at for place in ends if place.track == track)
    named = {each.low: each.name for each in spec.circuits if each.track == track}
    yard = any(each.yard for each in spec.sidings if each.name == track)
    sections = line.tracks[track] = []
    for low, high in pairwise(_joints(line, spec, track)):
        circuit = TrackCircuit(named.get(low) or next(numbers))
        line.circuits[circuit.name] = circuit
        limit, coded = _limit(line, spec, track, low, high), _coded(spec, track, low, high)
        cuts = [low, *(at for at in points if low < at < high), high]
        haul = _haul(line, track, (low + high) / 2)
        circuit.sections = [
            Section(track, start, end, circuit, haul, limit, coded, yard=yard)
            for start, end in pairwise(cuts)
        ]
        sections += circuit.sections
    for before, after in pairwise(sections):
        before.ends[1], after.ends[-1] = after, before


def _haul(line: Line, track: str, at: Metres) -> Haul:
    """A siding is fed and lit with track 1."""
    track = track if track in MAIN_TRACKS else "1"
    passed = sum(
        (at - signal_layout.exit_place(each)) * each.direction > 0 for each in line.platforms_of(track)
    )
    return line.hauls[track][passed]


def _limit(line: Line, spec: MapFile, track: str, low: Metres, high: Metres) -> int:
    """A circuit carries one code, so the lowest limit that touches it holds for all of it."""
    limits = [TOP_SPEED if track in MAIN_TRACKS else SIDING_SPEED]
    limits += [
        limit.speed
        for limit in spec.limits
        if limit.track in (None, track) and limit.low < high and low < limit.high
    ]
    if any(low <= platform.station.at < high for platform in line.platforms_of(track)):
        limits.append(spec.platform_speed)
    return min(limits)


def _coded(spec: MapFile, track: str, low: Metres, high: Metres) -> tuple[Direction, ...]:
    """A main track is coded one way only, a siding both ways (irp:III.1.3)."""
    if any(span.track == track and span.low < high and low < span.high for span in spec.uncoded):
        return ()
    return (MAIN_TRACKS[track],) if track in MAIN_TRACKS else (1, -1)


def _lay_crossover(line: Line, crossover: Crossover) -> None:
    """Two halves with a joint between them, each in the circuit of its own points."""
    middle = (crossover.start.at + crossover.end.at) / 2
    halves = []
    for name, place, facing in zip(crossover.points, (crossover.start, crossover.end), (1, -1), strict=True):
        above = line.section_at(place.track, place.at)
        below = line.tracks[place.track][line.tracks[place.track].index(above) - 1]
        toe, normal = (below, above) if facing > 0 else (above, below)
        low, high = sorted((place.at, middle))
        half = Section(
            "/".join(crossover.points), low, high, normal.circuit, normal.haul, SIDING_SPEED, (1, -1)
        )
        half.yard, half.coded = normal.yard, half.coded if normal.coded else ()
        toe.circuit.has_points = normal.circuit.has_points = True
        normal.circuit.sections.append(half)
        points = line.points[name] = Points(name, toe, normal, half)
        toe.ends[facing] = normal.ends[-facing] = half.ends[-facing] = points
        halves.append(half)
    one, other = (line.points[name] for name in crossover.points)
    one.mate, other.mate = other, one
    first, second = line.tracks[halves[0].track] = halves
    first.ends[1], second.ends[-1] = second, first
