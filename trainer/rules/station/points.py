"""Throwing points, and points that fail (irp:IV.1.5, IV.4.7, VII.6, VII.7, VII.11, VII.13, VII.14)."""

from collections.abc import Hashable
from math import inf

from trainer.rules.base import Due
from trainer.rules.station.scene import Owed, Rule, Station
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.panel_events import Commanded
from trainer.world.station.events import Fault, Said, Worked
from trainer.world.track import Points, Signal
from trainer.world.train import Train
from trainer.world.units import Seconds


def _thrown(event: Commanded) -> Points | None:
    obeyed = event.command == "throw" and event.refusal not in ("no_control", "capped")
    return event.device if obeyed and isinstance(event.device, Points) else None


def _in_section(rule: Rule, points: Points) -> list[Train]:
    sections = (section for each in rule.territory.circuits_of(points) for section in each.sections)
    return list(dict.fromkeys(train for section in sections for train in section.trains))


class ThrowCheck(Rule):
    """The panel showed that it would refuse."""

    id = "post-throw-check"

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        if (points := _thrown(event)) and event.refusal in ("locked", "occupied"):
            self.broken("default" if event.refusal == "locked" else "occupied", points, points=points.name)


class AuxiliaryLook(Rule):
    """A look serves for one throw."""

    id = "post-auxiliary-look"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._used: dict[Points, Seconds] = {}

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        points = _thrown(event)
        if points is None or event.value != "auxiliary" or not event.moved:
            return
        since, circuits = self._used.get(points, -inf), self.territory.circuits_of(points)
        self._used[points] = self.now.time
        if any(each.shows_occupied for each in circuits):
            blades, around = (
                self.senses.fresh(points, since),
                [self.senses.fresh(it, since) for it in circuits],
            )
            free = (blades and not blades.covered) or all(each and each.found == "clear" for each in around)
            self.require(bool(free), points=points.name)


class AuxiliaryWarning(Rule):
    id = "post-auxiliary-warning"

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        points = _thrown(event)
        for train in _in_section(self, points) if points and event.moved else ():
            told = self.post.spoken("tell.points_change", "tell.proceed", to=train.number)
            warned = bool(told) and told[-1].kind.endswith("points_change")
            self.require(warned, points=event.moved[0].name, train=train.number)


class CrankSteps(Rule):
    """Points without detection may not be tried from the panel, so for them that step falls away."""

    id = "post-crank-steps"

    @on(Worked)
    def _worked(self, event: Worked) -> None:
        points = event.points
        if event.work != "crank":
            return
        tried = [each for _time, each in self.post.commands if each.refusal == "jammed"]
        both_sets = any(each.device is points and each.value == "reserve" for each in tried)
        asked = self.post.spoken("ask.crank", points=points.name)
        steps = {
            "default": both_sets or not points.detected,
            "unseen": points in self.senses.sightings,
            "untold": bool(asked),
        }
        left = next((name for name, done in steps.items() if not done), None)
        self.require(left is None, left or "default", (self.id, points), points=points.name)


class ShutterFirst(Rule):
    id = "post-shutter-first"

    @on(Worked)
    def _worked(self, event: Worked) -> None:
        points = event.points
        if event.work == "clamp" and not points.detected:
            self.require(points.shutter, "default", (self.id, points), points=points.name)


class DetectionLost(Owed):
    id = "post-detection-lost"
    urgent = True

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._on_them: dict[Hashable, Seconds] = {}

    def tick(self) -> bool:
        for fault in self.owed:
            assert isinstance(fault, Fault)
            if fault.train in _in_section(self, self.territory.points[fault.device]):
                self._on_them[fault] = self.now.since(fault.time)
        return super().tick()

    @on(Fault)
    def _shown(self, fault: Fault) -> None:
        if train := fault.train:
            post, number = self.post, train.number

            def stopped() -> bool:
                by_hand = any(it.train is train and it.meaning == "stop" for it in post.field.given)
                return by_hand or bool(post.spoken("tell.stop", since=fault.time, to=number))

            self.expect(fault, stopped, self.figures.urgent_time, points=fault.device, train=number)

    def missed(self, key: Hashable, due: Due) -> None:
        """A train that was off the points before anyone could speak is nobody's fault."""
        if self._on_them.get(key, 0) > self.figures.listening_time:
            super().missed(key, due)

    @on(Said)
    def _released(self, event: Said) -> None:
        message = event.message
        for fault in self.senses.faults if message.kind == "officer.tell.proceed" else ():
            if fault.train and fault.train.number == message.to and not fault.mended:
                seen = self.senses.sightings.get(self.territory.points[fault.device])
                if seen is None or seen.time < fault.time:
                    self.broken("went_on", fault, points=fault.device, train=message.to)


class TrailedPoints(Rule):
    id = "post-trailed"

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        device = event.device
        if (points := _thrown(event)) and self._known(points):
            self.broken("default", points, points=points.name)
        elif event.command in ("cancel", "release") and isinstance(device, Signal) and not event.refusal:
            allowed = {each.fields["points"] for each in self.post.told("may_release")}
            over = {lie.points for route in self.territory.routes[device].values() for lie in route.lies}
            for each in filter(self._known, sorted(over, key=lambda it: it.name)):
                self.require(each.name in allowed, "route", each, points=each.name)

    def _known(self, points: Points) -> bool:
        seen = self.senses.sightings.get(points)
        return points.trailed and (
            self.senses.knows(points.name, "trailed") or bool(seen and seen.found == "trailed")
        )
