"""Speeds that aspects set, and faulty signalling (isi:III.4.2, irp:II.18, II.19, VII.25)."""

from __future__ import annotations

from math import inf

from trainer.rules.limits import LimitWhile, ZoneLimit
from trainer.rules.shapes import ReportDue, Rule, StopDue
from trainer.rules.situation.authority import Repeated, UntrustedPassed
from trainer.rules.situation.equipment import FalseCodeSeen
from trainer.rules.situation.reports import Matter
from trainer.rules.watcher import on
from trainer.world import events
from trainer.world.units import KmH


class AspectSpeed(ZoneLimit):
    """Green with yellow binds as far as the next signal; two yellows, until the tail is over the points."""

    id = "aspect-speed"

    _could_slow = True

    def _speed(self, lights: tuple[str, ...]) -> KmH | None:
        figures = self.figures
        reduced = figures.green_yellow_speed if self.now.in_tunnel else figures.green_yellow_open_speed
        speeds = {"green yellow": reduced, "yellow yellow": figures.two_yellows_speed}
        return speeds.get(" ".join(lights))

    @on(events.SignalSighted)
    def _sighted(self, event: events.SignalSighted) -> None:
        speed = self._speed(event.aspect.lights)
        self._could_slow = speed is None or self.now.room_to_slow(speed) <= self.now.lookout.distance(
            event.signal.at
        )

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        self.end_open_zones()
        if speed := self._speed(event.aspect.lights):
            route, train = self.now.route_from(event.signal), self.train
            ends = (
                [self.now.lookout.distance(lie.points.at) for lie in route.lies if lie.reversed]
                if route
                else []
            )
            self.mark_out(
                0, max(ends) + train.stock.length if ends else inf, speed
            ).could_slow = self._could_slow


class DarkLampReport(ReportDue):
    """A dark signal with no lit repeater is a stop signal, and is reported as one."""

    id = "dark-lamp-report"
    what = "dark_lamp"

    _matter: Matter | None = None

    def faulty(self, event: events.SignalSighted) -> bool:
        return "dark_lamp" in event.signal.faults and bool(event.aspect.repeater)

    @on(events.SignalSighted)
    def _sighted(self, event: events.SignalSighted) -> None:
        name = event.signal.name
        new = not (self._matter and self._matter.what == name)
        if new and (self.faulty(event) or (self.what in event.signal.faults and event.aspect.forbids)):
            self._matter = self.now.reports.add(
                Matter("signal_fault", name, details={"what": self.what}, needed=("what",))
            )
        self._due = self.faulty(event)

    _due = False

    @on(events.SignalPassed)
    def _passed(self, event: events.SignalPassed) -> None:
        if self._matter and self._due and self._matter.what == event.signal.name:
            self.owe_report(self._matter, signal=event.signal.name)


class DarkIndicatorReport(DarkLampReport):
    id, what = "dark-indicator-report", "dark_indicator"

    def faulty(self, event: events.SignalSighted) -> bool:
        should_show = event.aspect.call_on or not event.aspect.forbids
        return self.what in event.signal.faults and event.signal.route_indicator and should_show


class UntrustedSignal(Rule):
    id = "untrusted-signal"

    @on(events.Heard)
    def _warned(self, event: events.Heard) -> None:
        for name in event.message.fields["signals"] if event.message.kind == "signal_warning" else ():
            self.now.reports.add(Matter("signal", name))

    @on(UntrustedPassed)
    def _passed(self, event: UntrustedPassed) -> None:
        signal, speed = event.signal, self.train.speed
        if not (event.permitted and self.now.authority.stopped_before(signal)):
            self.broken(signal=signal.name)
        else:
            self.require(
                speed <= self.figures.order_speed + self.figures.speed_tolerance,
                "fast",
                signal=signal.name,
                speed=speed,
            )


class FalseCodeStop(StopDue):
    id = "false-code-stop"

    _held = False

    @on(FalseCodeSeen)
    def _seen(self, _event: FalseCodeSeen) -> None:
        self._held = True
        self.demand_stop(self.id, 2 * self.figures.reaction_time, code=self.train.code)

    @on(Repeated)
    def _sent_on(self, event: Repeated) -> None:
        self._held = self._held and event.message.kind != "proceed_slowly"

    @on(events.Started)
    def _started(self, _event: events.Started) -> None:
        if self._held:
            self._held = False
            self.broken("moved", self.id)


class FalseCodeReport(ReportDue):
    id = "false-code-report"

    @on(FalseCodeSeen)
    def _seen(self, _event: FalseCodeSeen) -> None:
        reports = self.now.reports
        self.owe_report(
            reports.add(Matter("false_code", place=reports.here(), stops_train=True)),
            circuit=self.now.circuit,
        )


class FalseCodeSpeed(LimitWhile):
    """Until the train is off the line."""

    id = "false-code-speed"

    @on(Repeated)
    def _sent_on(self, event: Repeated) -> None:
        if event.message.kind == "proceed_slowly":
            self.wake()

    def limit(self) -> KmH | None:
        by_block = self.train.section.haul.block_on and not self.train.carries_passengers
        return float(self.figures.failure_speed if by_block else self.figures.false_code_speed)
