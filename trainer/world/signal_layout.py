"""Placing signals along a laid line: the author's, and then those that the line still needs."""

from trainer.world.berths import berths
from trainer.world.map_file import BLOCK_SIGNALS, MAIN_TRACKS, GateSpec, MapFile, Siding, SignalSpec
from trainer.world.track import Gate, Line, Platform, Points, Section, Signal
from trainer.world.units import Direction, Metres

# Estimates; real signalling plans are not public.
PLATFORM_TO_EXIT_SIGNAL: Metres = 8
ENTRANCE_WITHIN: Metres = 300
PROTECTION_TO_GATE: Metres = 100


def exit_place(platform: Platform) -> Metres:
    return platform.end + platform.direction * PLATFORM_TO_EXIT_SIGNAL


def place_signals(line: Line, spec: MapFile) -> None:
    for own in spec.signals:
        _own_signal(line, own)
    for track, direction in MAIN_TRACKS.items():
        _running_signals(line, track, direction)
        _protect_points(line, {own.name for own in spec.signals}, track, direction)
    for siding in spec.sidings:
        _siding_signals(line, spec, siding)
    for gate in spec.gates:
        _gate(line, gate)
    for signal in line.signals.values():
        signal.role = signal.role or _role(line, signal)
        signal.train_stop = signal.train_stop and not line.main_line


def _before(line: Line, track: str, at: Metres, direction: Direction) -> Section:
    return line.section_at(track, at - direction * 0.001)


def _put(line: Line, signal: Signal) -> None:
    line.signals[signal.name] = signal
    if signal.kind in BLOCK_SIGNALS:
        signal.section.signals[signal.direction] = signal
    else:
        signal.train_stop = False
        signal.section.wayside.append(signal)


def _own_signal(line: Line, own: SignalSpec) -> None:
    direction = own.direction
    section = _before(line, own.track, own.at, direction)
    signal = Signal(own.name, own.at, direction, own.kind, section, own.role)
    # A train sent in the wrong direction runs past such signals without stopping (irp:III.4.15).
    facing_wrong_way = MAIN_TRACKS.get(own.track, direction) != direction
    signal.train_stop = not facing_wrong_way if own.train_stop is None else own.train_stop
    signal.repeater, signal.route_indicator, signal.t_plate = own.repeater, own.route_indicator, own.t_plate
    if own.kind == "extra_danger":
        ends = (each.ends.get(direction) for each in section.onward(direction))
        signal.watches = next((end for end in ends if isinstance(end, Points)), None)
    _put(line, signal)
    if own.distant:
        at = own.at - direction * own.distant
        section = _before(line, own.track, at, direction)
        section.wayside.append(
            Signal(own.name, at, direction, "distant", section, None, False, watches=signal)
        )


def _running_signals(line: Line, track: str, direction: Direction) -> None:
    """One at each exit and at every second joint, where there is none."""
    exits = {exit_place(platform): platform.station for platform in line.platforms_of(track)}
    joints_passed = 0
    for section in line.tracks[track][::direction]:
        beyond, at = section.next(direction), section.end(direction)
        if beyond is None or beyond.circuit is section.circuit:
            continue
        joints_passed = 0 if direction in section.signals else joints_passed + 1
        station = exits.get(at)
        name, kind = beyond.circuit.name, "automatic"
        if station and station.code:
            name, kind = f"{station.code}-{name}", "semi_automatic"
        due = station or (joints_passed > 1 and not any(p.alongside(at) for p in line.platforms_of(track)))
        if due and joints_passed and name not in line.signals:
            _put(line, Signal(name, at, direction, kind, section))
            joints_passed = 0


def _protect_points(line: Line, own: set[str], track: str, direction: Direction) -> None:
    """The last signal before any points is worked by their interlocking."""
    last = None
    for section in line.tracks[track][::direction]:
        last = section.signals.get(direction, last)
        if last and not last.semi_automatic and isinstance(section.ends.get(direction), Points):
            last.kind = "semi_automatic"
            station = line.station_near(last.at)
            name = f"{station.code or station.name[:2].upper()}-{last.name}"
            if last.name not in own and name not in line.signals:
                line.signals[name] = line.signals.pop(last.name)
                last.name = name


def _siding_signals(line: Line, spec: MapFile, siding: Siding) -> None:
    for berth in berths(spec, siding):
        out = -berth.direction
        onward = line.section_at(siding.name, berth.mark).onward(out)
        section = next(
            each for each in onward if (beyond := each.next(out)) is None or beyond.circuit.has_points
        )
        name = siding.name if siding.name not in line.signals else f"{siding.name}-{section.circuit.name}"
        if out not in section.signals:
            _put(line, Signal(name, section.end(out), out, "semi_automatic", section))


def _gate(line: Line, spec: GateSpec) -> None:
    gate = line.gates[spec.name] = Gate(spec.name, spec.at)
    line.section_at(spec.track, spec.at).circuit.gates.append(gate)
    right = MAIN_TRACKS[spec.track]
    for letters, direction in (("М", right), ("МК", -right)):  # isi:III.1.4
        at = spec.at - direction * PROTECTION_TO_GATE
        section = _before(line, spec.track, at, direction)
        _put(line, Signal(letters + spec.name, at, direction, "protection", section, watches=gate))


def _role(line: Line, signal: Signal) -> str | None:
    track, direction = signal.section.track, signal.direction
    if signal.kind not in BLOCK_SIGNALS:
        return None
    if MAIN_TRACKS.get(track) != direction:
        return "shunting"
    for platform in line.platforms_of(track):
        if 0 <= (signal.at - platform.end) * direction <= 4 * PLATFORM_TO_EXIT_SIGNAL:
            return "exit"
        if 0 <= (platform.start - signal.at) * direction <= ENTRANCE_WITHIN:
            return "entrance"
    return None
