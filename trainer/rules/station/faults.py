"""Faults: who is told, what is written, and what is left alone (irp:II.6, II.7, VII.2, VII.5, VII.9)."""

from collections.abc import Iterable
from functools import partial

from trainer.rules.station.scene import Authorised, Owed, Rule
from trainer.rules.watcher import on
from trainer.world.panel_events import Commanded
from trainer.world.radio import DISPATCHER, Facts
from trainer.world.routes import Route
from trainer.world.station import SIGNALLING, TRACK
from trainer.world.station.events import Fault, Glanced, Mended
from trainer.world.track import Points, Signal


class _AboutFault(Owed):
    def true_of(self, fault: Fault, said: Iterable[Facts]) -> bool:
        """Any true name for it will do, unless the device has a second fault that goes by that name."""
        others = {each.what for each in self.senses.faults if each.device == fault.device} - {fault.what}
        names = self.senses.truths(fault.device) - others | {fault.what}
        if fault.what == "broken_rail":  # called a false occupancy, it would be run over
            names = {fault.what}
        return any(each["device"] == fault.device and each["what"] in names for each in said)

    def reported(self, fault: Fault, post: str) -> bool:
        return self.true_of(fault, (each.fields for each in self.post.spoken("report.fault", to=post)))

    def named(self, fault: Fault) -> dict[str, object]:
        return {"device": self.now.words("device", fault.device), "what": self.now.words("what", fault.what)}


class FaultReport(_AboutFault):
    id = "post-fault-report"

    @on(Fault)
    def _shown(self, fault: Fault) -> None:
        self.expect((self.id, fault), partial(self.reported, fault, DISPATCHER), None, **self.named(fault))


class FaultService(_AboutFault):
    id = "post-fault-service"

    @on(Fault)
    def _shown(self, fault: Fault) -> None:
        keeper = TRACK if fault.what == "broken_rail" else SIGNALLING
        self.expect((self.id, fault), partial(self.reported, fault, keeper), None, **self.named(fault))


class FaultEntry(_AboutFault):
    id = "post-fault-entry"

    @on(Fault)
    def _shown(self, fault: Fault) -> None:
        def written() -> bool:
            return self.true_of(fault, (each.facts for each in self.post.written("fault")))

        self.expect((self.id, fault), written, self.figures.entry_time, **self.named(fault))


class ButtonEntry(Owed):
    """One entry covers every press up to the reading that it gives."""

    id = "post-button-entry"

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        button = "auxiliary" if event.value == "auxiliary" else event.command
        if event.refusal in ("no_control", "capped") or not isinstance(event.device, Signal | Points):
            return
        if button in ("auxiliary", "release") or (button == "call_on" and event.value):
            name, then, reading = event.device.name, self.now.time, self.post.counter

            def written() -> bool:
                entries = self.post.written("button", then, button=button, device=name)
                if button != "call_on":
                    return bool(entries or self.post.written("button", button=button, device=name))
                return any(reading <= each.facts.get("counter", -1) <= self.post.counter for each in entries)

            words = self.now.words("button", button)
            self.expect((button, name), written, self.figures.entry_time, button=words, device=name)


class RepairEntry(Owed):
    id = "post-repair"

    @on(Mended)
    def _mended(self, event: Mended) -> None:
        device, then, post = event.fault.device, self.now.time, self.post

        def done() -> bool:
            told = event.by is None or post.spoken(
                "report.repaired", since=then, to=DISPATCHER, device=device
            )
            return bool(told and post.written("repair", then, device=device))

        self.expect(event, done, self.figures.entry_time, device=self.now.words("device", device))


class FaultyEquipment(Rule):
    id = "post-faulty-points"

    @on(Commanded)
    def _moved(self, event: Commanded) -> None:
        for points in event.moved:
            if self.senses.knows(points.name, "no_detection") or points in self.senses.disconnected:
                self.broken("default", points, points=points.name)

    @on(Mended)
    def _mended(self, event: Mended) -> None:
        if event.fault.what == "no_detection":
            self.kept()


class SignalReopened(Rule):
    id = "post-signal-reopen"

    @on(Authorised)
    def _authorised(self, event: Authorised) -> None:
        signal = event.signal
        for fault in self.senses.faults:
            if fault.device == signal.name and fault.dropped and not fault.mended:
                tried = any(
                    time >= fault.time
                    and (each.command, each.device, each.refusal) == ("route", signal, None)
                    for time, each in self.post.commands
                )
                self.require(tried, "default", fault, signal=signal.name)


def _lying(rule: Rule, route: Route) -> list[str]:
    return [each.name for each in route.circuits if rule.senses.knows(each.name, "false_clear")]


class FalseClearByHand(Owed):
    """It is owed from when the panel is the officer's."""

    id = "post-false-clear"
    _named: frozenset[Signal] = frozenset()

    @on(Glanced)
    def _glanced(self, _event: Glanced) -> None:
        if not (self.senses.faults and self.territory.local_control):
            return
        automatic = self.interlocking.automatic
        self._named = frozenset(each for each in self._named if each in automatic)
        for signal in self.territory.routes:
            if signal in automatic and signal not in self._named and _lying(self, automatic[signal]):
                self._named |= {signal}
                self.expect(signal, partial(self._by_hand, signal), signal=signal.name)

    def _by_hand(self, signal: Signal) -> bool:
        return signal not in self.interlocking.automatic


class FalseClearLook(Rule):
    id = "post-false-clear-look"

    @on(Commanded)
    def _pressed(self, event: Commanded) -> None:
        device, circuits = event.device, []
        if event.command == "route" and isinstance(device, Signal) and event.refusal is None:
            circuits = _lying(self, self.territory.routes[device][str(event.value)])
        elif event.command == "throw" and event.moved:
            under = self.territory.circuits_of(event.moved[0])
            circuits = [each.name for each in under if self.senses.knows(each.name, "false_clear")]
        for name in circuits:
            seen = self.senses.fresh(self.post.railway.line.circuits[name])
            self.require(
                seen is not None and seen.found == "clear", "default", (self.id, device), circuit=name
            )
