"""What can be seen from a leading cab."""

from collections.abc import Iterator

from trainer.world import events
from trainer.world.hazards import Hazard
from trainer.world.signalling import Signalling
from trainer.world.track import Line, Section, Signal
from trainer.world.train import Train
from trainer.world.units import Metres


class Lookout:
    """Tells when something that matters comes into sight, so that nobody is blamed before it does."""

    def __init__(self, train: Train, line: Line, signalling: Signalling) -> None:
        self._train = train
        self._line = line
        self._signalling = signalling
        self._signals_near: list[Signal] = []
        self._signals_from: Section | None = None
        self.danger_signal: Signal | None = None
        self.hazards: list[Hazard] = []
        self.faults: set[str] = set()

    @property
    def reach(self) -> Metres:
        return self._line.alignment.sight(self._train.head, self._train.direction)

    def distance(self, at: Metres) -> Metres:
        return (at - self._train.head) * self._train.direction

    def sections(self, reach: Metres) -> Iterator[Section]:
        direction = self._train.direction
        for section in self._train.section.onward(direction):
            yield section
            if self.distance(section.end(direction)) > reach:
                return

    def look(self, hazards: list[Hazard]) -> Iterator[events.Event]:
        yield from self._look_at_signals()
        if hazards or self.hazards:
            yield from self._look_for(hazards)
        if self._train.faults or self.faults:
            yield from self._notice_faults()

    def _look_at_signals(self) -> Iterator[events.Event]:
        train = self._train
        if self._signals_from is not train.section:
            self._signals_from = train.section
            signals = (section.signals.get(train.direction) for section in self.sections(1000))
            self._signals_near = [signal for signal in signals if signal and signal.semi_automatic]
        known = self.danger_signal
        red = next((signal for signal in self._signals_near if self._signalling.at_danger(signal)), None)
        if red is known:
            return
        if known in self._signals_near and not self._signalling.at_danger(known):
            yield events.DangerSignalCleared(train.number, known)
        self.danger_signal = red if red and self.distance(red.at) <= self.reach else None
        if self.danger_signal:
            yield events.DangerSignalSighted(train.number, self.danger_signal)

    def _look_for(self, hazards: list[Hazard]) -> Iterator[events.Event]:
        number, reach = self._train.number, self.reach
        for hazard in list(self.hazards):
            if not hazard.present or self.distance(hazard.at) < 0:
                self.hazards.remove(hazard)
                yield (events.HazardPassed if hazard.present else events.HazardGone)(number, hazard)
        for hazard in hazards:
            near = hazard not in self.hazards and 0 <= self.distance(hazard.at) <= reach
            if near and hazard.section in self.sections(reach):
                self.hazards.append(hazard)
                yield events.HazardSighted(number, hazard)

    def _notice_faults(self) -> Iterator[events.Event]:
        """Smoke shows at once, on the intercom and in the mirror; dead motors only when asked for power."""
        train = self._train
        self.faults &= set(train.faults)
        showing = {"smoke_in_car": True, "no_traction": train.controller > 0 and train.doors.shut}
        for fault in train.faults:
            if showing.get(fault) and fault not in self.faults:
                self.faults.add(fault)
                yield events.FaultNoticed(train.number, fault)
