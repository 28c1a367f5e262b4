"""The world: one line, its trains and its clock, advanced in fixed steps."""

from collections import defaultdict, deque
from collections.abc import Callable
from typing import Any

from trainer.world import events
from trainer.world.hazards import Hazard
from trainer.world.layout import lay_line
from trainer.world.lookout import Lookout
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.maps import Map
from trainer.world.radio import Facts, Message
from trainer.world.signalling import Signalling
from trainer.world.track import Section
from trainer.world.train import Duty, Train
from trainer.world.units import STEPS_PER_SECOND, Metres, Seconds

# A cab this far past the stop mark has left the station.
OVERRUN: Metres = 40


class Railway:
    def __init__(self, plan: Map) -> None:
        self.map = plan
        self.line = lay_line(plan.spec)
        self.signalling = Signalling(self.line)
        self.trains: dict[str, Train] = {}
        self.lookouts: dict[str, Lookout] = {}
        self.hazards: list[Hazard] = []
        self.messages: list[Message] = []
        self.inboxes: dict[str, list[Message]] = defaultdict(list)
        self.steps = 0
        self.time: Seconds = 0.0
        self._hazards_placed = 0
        self._listeners: dict[str, list[Callable[[events.Event], None]]] = defaultdict(list)

    def listen(self, train: str, listener: Callable[[events.Event], None]) -> None:
        self._listeners[train].append(listener)

    def emit(self, event: events.Event) -> None:
        for listener in self._listeners[event.train]:
            listener(event)

    def add_train(self, duty: Duty, track: str, head: Metres, load: float = 0.5) -> Train:
        direction = MAIN_TRACKS.get(track, 1)
        train = Train(duty, self.map.stock, load, self.line.section_at(track, head), head, direction)
        platforms = self.line.platforms.get(track, ())
        train.platforms_ahead = deque(each for each in platforms if each.past_mark(head) < OVERRUN)
        self.trains[train.number] = train
        self.lookouts[train.number] = Lookout(train, self.line, self.signalling)
        self._follow_platforms(train)
        self.signalling.changed()
        self.refresh()
        return train

    def add_hazard(self, what: str, section: Section, at: Metres) -> Hazard:
        self._hazards_placed += 1
        self.hazards.append(Hazard(self._hazards_placed, what, section, at))
        return self.hazards[-1]

    def remove_hazard(self, hazard: Hazard) -> None:
        if hazard.present:
            hazard.present = False
            self.hazards.remove(hazard)

    def throw_points(self, name: str, reverse: bool) -> bool:
        """Points do not move under a train. Whether they now lie as asked."""
        points = self.line.points[name]
        if not (points.toe.circuit.occupied() or points.normal.circuit.occupied()):
            points.reversed = reverse
            self.signalling.changed()
        return points.reversed == reverse

    def say(self, sender: str, to: str, kind: str, fields: Facts, **details: Any) -> Message:
        message = Message(len(self.messages) + 1, self.time, sender, to, kind, fields, **details)
        message.about["route"] = self.trains[sender if sender in self.trains else to].duty.route
        self.messages.append(message)
        self.inboxes[to].append(message)
        self.emit(events.Spoke(sender, message) if sender in self.trains else events.Heard(to, message))
        return message

    def step(self) -> None:
        self.steps += 1
        self.time = self.steps / STEPS_PER_SECOND
        for train in self.trains.values():
            if not train.wrecked:
                self._run(train)
        self.refresh()

    def refresh(self) -> None:
        """Bring every cab's display and outlook up to date, without moving anything."""
        for train in self.trains.values():
            code, warning = self.signalling.received(train)
            if code is not train.code or warning is not train.warning:
                train.code, train.warning = code, warning
                self.emit(events.CodeChanged(train.number, code, warning))
            for event in self.lookouts[train.number].look(self.hazards):
                self.emit(event)

    def _run(self, train: Train) -> None:
        if train.ars.step(train.code, train.pedal, train.speed, train.rolled_back):
            self.emit(events.ArsTripped(train.number))
        if not train.doors.shut:
            self._work_doors(train)
        was_standing = train.standing
        distance = train.move(self.line.alignment)
        if was_standing and not train.standing:
            self.emit(events.Started(train.number))
            if (
                train.platform
                and "stop_signal" in train.faults
                and train.platform.past_mark(train.head) > -10
            ):
                train.faults.remove("stop_signal")
                train.stop_signalled = True
                self.emit(events.StopSignalled(train.number))
        if distance:
            self._advance(train, distance)
        if train.standing and not was_standing:
            train.stop_signalled = False
            self.emit(events.Stopped(train.number))

    def _advance(self, train: Train, distance: Metres) -> None:
        section = train.section
        signal = section.signals.get(train.direction)
        passed = signal if signal and (train.head - signal.at) * train.direction > 0 else None
        # The aspect is read before the train itself puts the signal to danger.
        at_danger = passed is not None and self.signalling.at_danger(passed)
        if train.occupy():
            self.signalling.changed()
        if passed:
            self.emit(events.SignalPassed(train.number, passed, at_danger))
        if train.section.circuit is not section.circuit:
            self.emit(events.CircuitEntered(train.number, train.section.circuit.name))
        self._follow_platforms(train)
        if depth := train.overrun():
            self._crash(train, "stock", depth)
        for hazard in self.hazards:
            depth = (train.head - hazard.at) * train.direction
            if hazard.blocks and 0 <= depth <= distance and hazard.section in train.sections:
                self._crash(train, "person" if hazard.is_person else "obstacle", depth, hazard)

    def _crash(self, train: Train, into: str, depth: Metres, hazard: Hazard | None = None) -> None:
        self.emit(events.Crashed(train.number, into, hazard))
        train.head -= depth * train.direction
        train.drive.velocity = 0.0
        train.wrecked = True

    def _follow_platforms(self, train: Train) -> None:
        platform, ahead = train.platform, train.platforms_ahead
        if platform and platform.past_mark(train.head) > OVERRUN:
            train.platform = None
            self.emit(events.PlatformLeft(train.number, platform))
        elif not platform and ahead and (train.head - ahead[0].start) * train.direction > 0:
            platform = ahead.popleft()
            if platform.track == train.section.track:
                train.platform, train.exchange.open_for = platform, 0.0
                self.emit(events.PlatformEntered(train.number, platform))

    def _work_doors(self, train: Train) -> None:
        doors, platform = train.doors, train.platform
        doors.step()
        if platform and train.berthed and doors.opening[platform.station.platform] == 1:
            train.exchange.step()
            train.someone_caught = False
