"""What must hold after every step, worked out from where trains are and how points lie.

Nothing here asks the signalling what is occupied, where a route leads or what the ARS allows.
"""

from collections import defaultdict
from itertools import combinations, pairwise

from trainer.world.track import Points

WRONG_SIDE = {"false_clear", "false_code", "false_aspect"}
ROUNDING = 1e-6
# The ARS trips 1.5 km/h over. On 45‰ a train gains up to 3 km/h more before the brakes bite, within 2 s,
# and a full one then loses 0.6 m/s², of which we ask for three quarters.
MARGIN, GAIN, BITES_WITHIN, LOSS = 1.5, 3, 2, 0.45 * 3.6


def track_ahead(section, way):
    """Each section after this one, with the points that lead onto it and whether they lie for it."""
    while beyond := section.ends.get(way):
        points, lie_right = None, True
        if isinstance(beyond, Points):
            points, leg = beyond, beyond.reverse if beyond.reversed else beyond.normal
            beyond, lie_right = (leg, True) if section is points.toe else (points.toe, section is leg)
        yield beyond, points, lie_right
        section = beyond


def way_from(signal, whole_block):
    """Up to the next signal, or with `whole_block` false only as far as the last points before it."""
    way = []
    for section, points, lie_right in track_ahead(signal.section, signal.direction):
        way.append((section, points, lie_right))
        ends = any(each.kind == "danger" and each.direction == signal.direction for each in section.wayside)
        if ends or signal.direction in section.signals:
            break
    last = max((index for index, (_section, points, _lie) in enumerate(way) if points), default=0)
    return way if whole_block else way[: last + 1]


def extent(train):
    return min(train.head, train.tail), max(train.head, train.tail)


def ars_allows(train):
    """In km/h, by pte-ru:6.12 and irp:III.1.13; None with the ARS off."""
    switches, shown = train.switches, train.code.value
    code = int(shown) if shown.isdigit() else 0
    if switches["ars"] == "off":
        return None
    if f"ars_{switches['ars']}_failed" in train.faults:
        return 0
    if switches["limiter"] == "on":
        return (40 if code >= 60 else 20) * train.pedal
    return 0 if switches["epk"] == "off" else code or 20 * train.pedal


class Oracles:
    """`reached` counts the situations in which a check had something to catch."""

    def __init__(self, scene, signals, reached):
        self._scene, self._signals, self._reached = scene, signals, reached
        self._trains = list(scene.railway.trains.values())
        self._lies = {points: points.reversed for points in scene.line.points.values()}
        self._occupied, self._version = {}, None
        self._too_fast = {}

    def check(self, wrong_side):
        occupied = self._trains_stay_apart()
        self._points_stay_still(occupied)
        for train in self._trains:
            self._ars_holds(train)
        version = self._scene.railway.signalling.version
        if (occupied, version) != (self._occupied, self._version):
            self._routes_agree()
            if not wrong_side:
                self._aspects_are_safe(occupied)
                for train in self._trains:
                    self._code_is_safe(train, occupied)
        self._occupied, self._version = occupied, version

    def _trains_stay_apart(self):
        """Returns the trains in each circuit."""
        occupied, spans = defaultdict(set), defaultdict(list)
        for train in self._trains:
            (low, high), sections = extent(train), list(train.sections)[:: train.direction]
            inside = sections[0].low - ROUNDING <= low and high <= sections[-1].high + ROUNDING
            assert inside, f"train {train.number} is beyond a buffer stop"
            assert all(one.high == other.low for one, other in pairwise(sections))
            for section in sections:
                start, end = max(low, section.low), min(high, section.high)
                for other_start, other_end in spans[section]:
                    overlap = min(end, other_end) - max(start, other_start)
                    assert overlap < ROUNDING, f"train {train.number} is inside another"
                spans[section].append((start, end))
                if end > start:
                    occupied[section.circuit].add(train)
            if train.partner:
                apart = abs(train.middle - train.partner.middle)
                assert abs(apart - train.stock.length) < ROUNDING, "coupled trains have parted"
        return dict(occupied)

    def _points_stay_still(self, occupied):
        for points, lay in self._lies.items():
            if points.reversed != lay:
                self._lies[points] = points.reversed
                self._reached["points moved"] += 1
                circuit = points.toe.circuit
                under = occupied.get(circuit, set()) & self._occupied.get(circuit, set())
                assert not under or "false_clear" in circuit.faults, f"{points.name} moved under a train"

    def _routes_agree(self):
        locks = self._scene.railway.interlocking.locks
        for one, other in combinations(locks, 2):
            shared = one.route is not other.route and set(one.circuits) & set(other.circuits)
            assert not shared, f"routes from {one.route.signal.name} and {other.route.signal.name} conflict"
        for lock in locks:
            for points, lay, circuit in lock.route.lies + lock.route.flank:
                held = circuit in lock.circuits
                assert not held or points.reversed == lay, f"{points.name} moved in a route that is set"

    def _aspects_are_safe(self, occupied):
        claimed = {}
        for signal in self._signals:
            aspect = self._scene.aspect(signal.name)
            lights = set(aspect.lights or aspect.repeater) - ({"white"} if aspect.call_on else set())
            proceed = lights and "red" not in lights
            # Blue and white leave the open line to the codes.
            way = way_from(signal, whole_block=bool(lights & {"green", "yellow"}))
            circuits = {section.circuit for section, _points, _lie in way}
            if lights and circuits & occupied.keys():
                self._reached["signal behind a train"] += 1
                assert not proceed, f"{signal.name} shows {lights} into an occupied circuit"
            if not (proceed or aspect.call_on):
                continue
            self._reached["call-on" if aspect.call_on else f"{min(lights)} light"] += 1
            for _section, points, lie_right in way:
                unsure = points and (points.moving or points.trailed or "no_detection" in points.faults)
                assert lie_right and not unsure, f"{signal.name} leads over {points.name}, which is not set"
            for circuit in circuits if signal.kind == "semi_automatic" else ():
                other = claimed.setdefault(circuit, signal)
                assert other is signal, f"{signal.name} and {other.name} both lead into {circuit.name}"

    def _code_is_safe(self, train, occupied):
        """From the end of its circuit, at the code's speed, the ARS's 1.2 m/s² must stop it in free track."""
        own, way = train.section.circuit, train.direction
        speed = int(train.code.value) / 3.6 if train.code.value.isdigit() else 0
        room, obstacle = 0, any((each.middle - train.head) * way > 0 for each in occupied[own])
        for section, _points, _lie in () if obstacle else track_ahead(train.section, way):
            if section.circuit is not own:
                obstacle = section.circuit in occupied
                if obstacle or room > 400:
                    break
                room += section.high - section.low
        if obstacle:
            self._reached["permissive code behind a train" if speed else "stop code behind a train"] += 1
            assert speed**2 / (2 * 1.2) <= room, f"code {train.code} leads into an occupied circuit"

    def _ars_holds(self, train):
        allowed, now = ars_allows(train), self._scene.railway.time
        weakened = any(each.drive.cut_out or "no_brake_control" in each.faults for each in train.formation)
        if allowed is None or weakened or train.speed <= (allowed and allowed + MARGIN):
            self._too_fast.pop(train, None)
            return
        since, speed = self._too_fast.setdefault(train, (now, train.speed))
        ceiling = speed + GAIN - LOSS * max(0, now - since - BITES_WITHIN)
        assert train.speed <= ceiling, f"{train.speed:.1f} km/h where the ARS allows {allowed}"
        if now == since:
            self._reached[f"too fast for {allowed}"] += 1
            self._reached["too fast with the limiter"] += train.switches["limiter"] == "on"
            self._reached["too fast with the pedal"] += train.pedal
