"""Letting a train past a signal at danger, or away on a stop code (irp:II.8, III.2.6 to III.2.11, VII.10)."""

from collections.abc import Hashable
from typing import ClassVar

from trainer.rules.dispatcher.board import Board
from trainer.rules.dispatcher.shapes import Rule, SpeedGiven
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.dispatching.diagram import Shown, guarding
from trainer.world.dispatching.journal import Instruction, Worked
from trainer.world.dispatching.reports import FOLLOWS_WITHIN
from trainer.world.events import SignalPassed
from trainer.world.track import Signal
from trainer.world.units import Metres, Seconds

# A train that has overrun a signal stands within this distance of it.
JUST_PAST: Metres = 400


class Authority(Rule):
    """Judged as a call-on button is pressed, or an order or instruction to pass takes effect."""

    def __init__(self, now: Board, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self.passed_at: dict[Signal, Seconds] = {}

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        self.passed_at[event.signal] = self.now.time

    @on(Worked)
    def _pressed(self, event: Worked) -> None:
        command = event.command
        if (
            command.command == "call_on"
            and command.value
            and not command.was_open
            and isinstance(command.device, Signal)
        ):
            self.judge(command.device, self.diagram.approaching(command.device, FOLLOWS_WITHIN))

    def binds(self, said: Instruction) -> None:
        names = said.facts["signals"] if said.form == "order_to_pass" else []
        signals, routes = self.diagram.line.signals, self.diagram.interlocking.routes
        if said.form == "shunt_to" and "signal" in said.facts:
            names = [said.facts["signal"]] * (said.facts["track"] in routes[signals[said.facts["signal"]]])
        for signal in (signals[name] for name in names):
            if signal.semi_automatic and self.diagram.closed(signal):
                self.judge(signal, self.diagram.place(said.facts["train"]))

    def judge(self, signal: Signal, train: Shown | None) -> None:
        raise NotImplementedError

    def occasion(self, signal: Signal, what: str) -> Hashable:
        """A call-on that will not light and the order that follows it are one occasion."""
        return what, signal, self.passed_at.get(signal)


def _finding(rule: Rule, signal: Signal, since: Seconds) -> str | None:
    """What the station last found on the route. Points that it has secured since are in order."""
    looks = [each for each in rule.journal.given("check_route", signal=signal.name) if each.reply]
    if not looks or not (reply := looks[-1].reply) or reply.time < since:
        return None
    mended = rule.journal.given("secure_points", points=reply.fields.get("points"))
    return (
        "clear" if any(each.reply and each.reply.time >= reply.time for each in mended) else looks[-1].found
    )


class RouteChecked(Authority):
    id = "dispatch-route-checked"

    def judge(self, signal: Signal, train: Shown | None) -> None:
        found, cause = _finding(self, signal, self.passed_at.get(signal, 0)), self.occasion(signal, "route")
        sent_up_to_it = (
            found == "train" and train is not None and self.journal.errand(train.number) is not None
        )
        if found is None:
            self.broken("default", cause, signal=signal.name)
        else:
            words = self.now.words("found", found)
            self.require(found == "clear" or sent_up_to_it, "ignored", cause, signal=signal.name, found=words)


class RouteLocked(Authority):
    id = "dispatch-route-locked"

    def judge(self, signal: Signal, train: Shown | None) -> None:
        route, cause = self.diagram.route_from(signal), self.occasion(signal, "route")
        way = route or self.diagram.interlocking.way(signal)
        points = guarding(way) if way else []
        # With no route set, only clamps hold the points.
        loose = [each.name for each in points if not (each.secured or (route and each.detected))]
        if way is None:
            self.broken("no_way", cause, signal=signal.name)
        elif points:
            self.require(not loose, "default", cause, signal=signal.name, points=loose)


class Caps(Authority):
    id = "dispatch-caps"

    def judge(self, signal: Signal, train: Shown | None) -> None:
        route = self.diagram.route_from(signal) or self.diagram.interlocking.way(signal)
        # The caps keep points from being thrown, so a route with none needs none.
        if route and (points := guarding(route)):
            bare = [each.name for each in points if each not in self.diagram.interlocking.capped]
            bare += [signal.name] * (signal not in self.diagram.interlocking.capped)
            self.require(not bare, cause=self.occasion(signal, "caps"), signal=signal.name, devices=bare)

    @on(Worked)
    def _taken_off(self, event: Worked) -> None:
        command = event.command
        if command.command != "cap" or command.value:
            return
        for signal in filter(self._is_to_be_passed, self.diagram.interlocking.routes):
            route = self.diagram.route_from(signal) or self.diagram.interlocking.way(signal)
            for each in guarding(route) if route else ():
                if each is command.device:
                    self.broken(
                        "removed", self.occasion(signal, "caps"), signal=signal.name, points=each.name
                    )

    def _is_to_be_passed(self, signal: Signal) -> bool:
        """A train has authority to pass it at danger, and has not yet done so."""
        train = self.diagram.approaching(signal, self.figures.place_reach)
        if train is None or self.journal.stop_order(train.number) or not self.diagram.closed(signal):
            return False
        orders = self.journal.given("order_to_pass", since=self.passed_at.get(signal, 0), train=train.number)
        return self.diagram.interlocking.calling_on(signal) or any(
            signal.name in each.facts["signals"] for each in orders
        )


class LineAhead(Authority):
    id = "dispatch-line-ahead"

    def binds(self, said: Instruction) -> None:
        super().binds(said)
        if said.form == "permission_to_leave":
            self._judge(self.diagram.place(said.facts["train"]))

    def judge(self, signal: Signal, train: Shown | None) -> None:
        if train and signal.role == "exit":
            self._judge(train)

    def _judge(self, train: Shown) -> None:
        if train.station and train.passengers and not self.journal.errand(train.number):
            there = (each for each in self.diagram.on(train.next_run) if not each.station)
            stuck = next(
                (each.number for each in there if (each.stood_for or 0) >= self.figures.long_stand), None
            )
            self.require(
                stuck is None, cause=(self.id, train.number, train.station), train=train.number, other=stuck
            )


class CallOnFirst(Rule):
    id = "dispatch-call-on-first"

    def binds(self, said: Instruction) -> None:
        if said.form != "order_to_pass":
            return
        signal = self.diagram.line.signals[said.facts["signals"][0]]
        route = self.diagram.route_from(signal)
        untrusted = self.journal.given("order_signal_warnings", signal=signal.name)
        if route and route.detected and not route.wrong_way and self.diagram.closed(signal) and not untrusted:
            tried = any(
                each.command == "call_on" and each.device is signal and each.refusal
                for _time, each in self.now.console.commands
            )
            # One that would not have lit was not worth trying.
            self.require(tried or "dead_call_on" in signal.faults, signal=signal.name)


class CallOnKept(Rule):
    id = "dispatch-call-on-kept"

    @on(Worked)
    def _put_out(self, event: Worked) -> None:
        command, signal = event.command, event.command.device
        put_out = (
            command.command == "call_on" and not command.value and command.was_open and not command.refusal
        )
        if put_out and isinstance(signal, Signal) and self.diagram.closed(signal):
            train = self.diagram.approaching(signal, self.figures.place_reach)
            if train and not train.standing and not self.journal.stop_order(train.number):
                self.broken(cause=(self.id, signal, train.number), signal=signal.name, train=train.number)

    @on(SignalPassed)
    def _passed(self, event: SignalPassed) -> None:
        if event.aspect.call_on:
            self.kept()


class RightTrain(Rule):
    id = "dispatch-right-train"

    def binds(self, said: Instruction) -> None:
        if said.form not in ("order_to_pass", "order_past_signal"):
            return
        train = self.diagram.place(said.facts["train"])
        for name in said.facts.get("signals") or [said.facts["signal"]]:
            signal = self.diagram.line.signals[name]
            way = signal.direction
            if said.form == "order_to_pass":
                first = self.diagram.approaching(signal, FOLLOWS_WITHIN)
                right = first is not None and train.number in (first.number, first.partner)
            else:
                right = train.direction == way and 0 <= -train.short_of(signal.at) <= JUST_PAST
            self.require(right, cause=said, number=said.number, train=train.number, signal=name)


class Overrun(Rule):
    id = "dispatch-overrun"

    def binds(self, said: Instruction) -> None:
        if said.form in ("proceed", "permission_to_leave"):
            self._sent_on_without_an_order(self.diagram.place(said.facts["train"]))
        if said.form != "order_past_signal":
            return
        signal, train = (
            self.diagram.line.signals[said.facts["signal"]],
            self.diagram.place(said.facts["train"]),
        )
        if signal.semi_automatic and train.standing:
            clear = _finding(self, signal, self.now.time - (train.stood_for or 0)) == "clear"
            self.require(clear, cause=said, train=train.number, signal=signal.name)

    def _sent_on_without_an_order(self, train: Shown) -> None:
        for report in self.now.heard("signal"):
            signal = self.diagram.line.signals.get(report.facts.get("signal", ""))
            overran = report.train == train.number and report.facts.get("passed")
            if not (overran and signal and signal.semi_automatic):
                continue
            # After a stop order, the word to go on only lifts that order.
            told = self.journal.given(
                "order_past_signal", "stop_order", since=report.time, train=train.number
            )
            stands = self.diagram.stood_since(train.number, report.time)
            if stands and not (told or self.now.console.authorised(train, signal)):
                self.broken("no_order", report, train=train.number, signal=signal.name)


class PassSpeed(SpeedGiven):
    id = "dispatch-pass-speed"
    limits: ClassVar = {"order_to_pass": "authority_speed"}


class OverrunSpeed(SpeedGiven):
    id = "dispatch-overrun-speed"
    limits: ClassVar = {"order_past_signal": "order_speed"}


class LeavingSpeed(SpeedGiven):
    id = "dispatch-leaving-speed"
    limits: ClassVar = {"permission_to_leave": "och_speed"}
