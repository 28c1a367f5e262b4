"""The wrong direction and two-way working, and reopening (irp:III.4, III.5, III.6.5, III.6.22)."""

from typing import NamedTuple

from trainer.rules.dispatcher.shapes import Rule, SpeedGiven, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.diagram import Shown
from trainer.world.dispatching.journal import Instruction, Taken, Worked
from trainer.world.dispatching.stretches import Stretch
from trainer.world.track import Points, Signal

_TRIPS = ("order_wrong_way", "order_works_wrong_way")


class Trip(NamedTuple):
    """What an order sends a train over. `opposing` is the run by which other trains would meet it."""

    train: Shown
    path: Stretch
    opposing: Stretch
    failed: Shown | None


def _trip(rule: Rule, said: Instruction) -> Trip | None:
    if said.form != "order_wrong_way":
        return None
    train = rule.diagram.place(said.facts["train"])
    if "failed" in said.facts:
        failed = rule.diagram.place(said.facts["failed"])
        return Trip(train, failed.run.joined(train.run), failed.run, failed)
    path = rule.geography.leaving(said.facts["bound_for"], train.run.track or "1").joined(train.run)
    return Trip(train, path, path.before, None)


def _has_arrived(rule: Rule, order: Instruction) -> bool:
    return any(each.train == order.train for each in rule.now.heard("arrived", since=order.time))


def _under_way(rule: Rule, form: str) -> list[tuple[Instruction, Stretch]]:
    """The orders in force, with what they close, whose movement is neither over nor called off."""

    def over(order: Instruction) -> bool:
        train, journal = order.facts["train"], rule.journal
        called_off = journal.stop_order(train) or journal.given(
            "assist_cancelled", since=order.time, train=train
        )
        if form == "order_two_way":
            ended = any(rule.now.heard("two_way_over", over=order.stretch, since=order.time))
            return ended or bool(called_off and rule.diagram.place(train).standing)
        return _has_arrived(rule, order) or bool(called_off and rule.diagram.stood_since(train, order.time))

    return [(each, each.stretch) for each in rule.journal.given(form) if each.stretch and not over(each)]


def _cleared(event: Worked, signal: Signal | None) -> bool:
    command = event.command
    opens = command.command in ("route", "automatic", "call_on") and command.value and not command.refusal
    return bool(opens) and command.device is signal


def _cap_taken_off(rule: Rule, event: Worked, stretch: Stretch) -> Points | None:
    command = event.command
    off = command.command == "cap" and not command.value
    return next((each for each in rule.geography.points(stretch) if off and each is command.device), None)


def unsafe_points(rule: Rule, stretch: Stretch) -> list[str]:
    """Those that the diagram does not show lying for the main track, and that nobody has clamped so."""
    return [
        each.name
        for each in rule.geography.points(stretch)
        if each.reversed or not (each.detected or each.secured)
    ]


def _uncapped(rule: Rule, stretch: Stretch) -> list[str]:
    return [
        each.name for each in rule.geography.points(stretch) if each not in rule.diagram.interlocking.capped
    ]


class OpposingStopped(Rule):
    id = "dispatch-opposing"

    def sent(self, said: Instruction) -> None:
        if not (trip := _trip(self, said)) or not self.geography.on_the_line(trip.opposing):
            return
        self.require(
            self.journal.holds(trip.opposing), cause=(said, "opposing"), run=self.now.where(trip.opposing)
        )
        for other in () if trip.failed else self.diagram.on(trip.opposing):
            told = self.journal.stop_order(other.number)
            if other.number != trip.train.number and not other.station:
                self.require(bool(told and told.reply), "running", (said, "opposing"), train=other.number)

    def binds(self, said: Instruction) -> None:
        if said.form != "proceed":
            return
        other = self.diagram.place(said.facts["train"])
        for order, closed in _under_way(self, "order_wrong_way"):
            # The coupled pair and trains that have been sent back themselves are not opposing it.
            ours = other.number in (order.train, order.facts.get("failed")) or other.wrong_way
            ahead = self.diagram.place(order.facts["train"]).at
            # One at a platform is the affair of the rule on closed track.
            if not (ours or other.station) and other in self.diagram.on(closed) and other.short_of(ahead) > 0:
                self.broken("sent_on", (order, other.number), train=other.number, number=order.number)


class ClosureExtent(Rule):
    id = "dispatch-closure-extent"

    def binds(self, said: Instruction) -> None:
        if not (trip := _trip(self, said)):
            return
        needed = self.geography.inside(trip.path)
        entrance = None if trip.failed else self.geography.entrance(said.facts["bound_for"], trip.train.track)
        if not (trip.failed or entrance) and self.geography.on_the_line(trip.opposing):
            needed = needed.joined(trip.opposing)
        if not all(any(each.covers(run) for each in self.journal.standing_closures) for run in needed.runs):
            self.broken(run=self.now.where(needed), track=trip.train.track)
        elif entrance and not said.covers(trip.opposing):
            self.require(self.diagram.route_from(entrance) is None, "entrance", signal=entrance.name)
        else:
            self.kept()

    @on(Worked)
    def _worked(self, event: Worked) -> None:
        for order in self.journal.given("order_wrong_way"):
            entrance = self.geography.entrance(order.facts["bound_for"], order.facts["track"])
            if entrance and "failed" not in order.facts and _cleared(event, entrance):
                self.broken("reopened", (order, entrance), signal=entrance.name, number=order.number)


class WayClear(Rule):
    id = "dispatch-wrong-way-clear"

    def sent(self, said: Instruction) -> None:
        if not (trip := _trip(self, said)):
            return
        way, cause = trip.path.direction, (said, "clear")
        limit = trip.failed.at * way if trip.failed else float("-inf")
        there = (
            each for each in self.diagram.within(trip.path) if limit < each.at * way < trip.train.at * way
        )
        # Trains that were sent back before it are the affair of the rule on sending one at a time.
        others = [each.number for each in there if not self.journal.given(*_TRIPS, train=each.number)]
        self.require(not others, "default", cause, train=trip.train.number, other=others)
        loose = unsafe_points(self, trip.path)
        self.require(not loose, "points", cause, points=loose)


class WayPrepared(Rule):
    id = "dispatch-wrong-way-ready"

    def sent(self, said: Instruction) -> None:
        if trip := _trip(self, said):
            warned = self.journal.given("prepare_return", "prepare_wrong_way", train=trip.train.number)
            self.require(self.now.lit(trip.path), "lights", run=self.now.where(trip.path))
            self.require(bool(warned), "driver", train=trip.train.number)
            self.require(not (bare := _uncapped(self, trip.path)), "caps", points=bare)

    @on(Worked)
    def _worked(self, event: Worked) -> None:
        for order, _closed in _under_way(self, "order_wrong_way"):
            trip = _trip(self, order)
            if trip and not trip.train.partner and (points := _cap_taken_off(self, event, trip.path)):
                to_come = (trip.train.at - points.at) * trip.path.direction > 0
                if to_come or trip.train in self.diagram.over(points):
                    self.broken("uncapped", (order, "caps"), points=points.name)


class BoardsUp(Rule):
    id = "dispatch-boards"

    def sent(self, said: Instruction) -> None:
        if "failed" in said.facts:  # irp:III.6.5 asks for them sooner
            self._judge(said)

    def binds(self, said: Instruction) -> None:
        if "failed" not in said.facts:
            self._judge(said)
        for order, closed in _under_way(self, "order_wrong_way"):
            if said.form == "unprotect" and said.meets(closed):
                self.broken("removed", (order, "boards"), train=order.train, run=self.now.where(closed))

    def _judge(self, said: Instruction) -> None:
        if said.form == "order_wrong_way" and said.stretch:
            up = self.now.reported_done("protect", "unprotect", said.stretch)
            self.require(up, number=said.number, run=self.now.where(said.stretch))


class WrongWaySpeed(SpeedGiven):
    id = "dispatch-wrong-way-speed"

    def limit(self, said: Instruction) -> float | None:
        if not (trip := _trip(self, said)):
            return None
        figures = self.figures
        if trip.failed:
            return float(figures.wrong_way_occupied_speed)
        doubtful = any(map(self.diagram.falsely_occupied, self.geography.circuits(trip.path)))
        # From a station the passengers are put off first, so an order may be sent while they are leaving.
        loaded = trip.train.passengers and not trip.train.station
        return float(figures.wrong_way_speed if loaded or doubtful else figures.wrong_way_empty_speed)


class OneAtATime(Rule):
    id = "dispatch-one-at-a-time"

    def sent(self, said: Instruction) -> None:
        if said.form != "order_wrong_way" or not said.stretch:
            return
        for earlier in self.journal.given("order_wrong_way"):
            if earlier.train != said.train and earlier.meets(said.stretch):
                self.require(
                    _has_arrived(self, earlier), cause=(said, "clear"), train=said.train, other=earlier.train
                )


class TwoWaySafe(Rule):
    id = "dispatch-two-way-safe"

    def sent(self, said: Instruction) -> None:
        if said.form != "order_two_way" or not (stretch := said.stretch):
            return
        now, before = self.now, stretch.before
        others = [
            each.number for each in self.diagram.on(stretch.joined(before)) if each.number != said.train
        ]
        entrance = self.geography.entrance(self.geography.ends(stretch)[0], stretch.track or "1")
        self.require(not others, "occupied", other=others)
        self.require(
            not self.geography.on_the_line(before) or self.journal.holds(before),
            "hold",
            run=now.where(before),
        )
        self.require(now.reported_done("protect", "unprotect", stretch), "boards", run=now.where(stretch))
        self.require(not (loose := unsafe_points(self, stretch)), "points", points=loose)
        if entrance:
            self.require(self.diagram.route_from(entrance) is None, "entrance", signal=entrance.name)

    def binds(self, said: Instruction) -> None:
        for order, closed in _under_way(self, "order_two_way"):
            released = said.form == "release" and said.meets(closed.before)
            unprotected = said.form == "unprotect" and said.meets(closed)
            if unprotected or (released and not self.journal.holds(closed.before)):
                self.broken("lifted", (order, "lifted"), run=self.now.where(closed))

    @on(Worked)
    def _worked(self, event: Worked) -> None:
        for order, closed in _under_way(self, "order_two_way"):
            entrance = self.geography.entrance(self.geography.ends(closed)[0], closed.track or "1")
            if _cleared(event, entrance) or _cap_taken_off(self, event, closed):
                self.broken("lifted", (order, "lifted"), run=self.now.where(closed))


class TwoWayPrepared(Rule):
    id = "dispatch-two-way-ready"

    def sent(self, said: Instruction) -> None:
        if said.form == "order_two_way" and (stretch := said.stretch):
            self.require(self.now.lit(stretch), "lights", run=self.now.where(stretch))
            self.require(not (bare := _uncapped(self, stretch)), "caps", points=bare)
            self.require(
                bool(self.journal.given("prepare_two_way", train=said.train)), "driver", train=said.train
            )
            self.require(bool(self.journal.given("call_instructor")), "assistant", train=said.train)


def cancelled_by(rule: Rule, said: Instruction) -> Instruction | None:
    """The order that this one cancels."""
    numbered = (each for each in reversed(rule.journal.orders) if each.number == said.facts.get("cancels"))
    return next((each for each in numbered if each.passed_at is not None), None)


class ClosureKept(Rule):
    id = "dispatch-closed-track"

    def binds(self, said: Instruction) -> None:
        if said.form not in ("proceed", "permission_to_leave", "order_to_pass"):
            return
        train = self.diagram.place(said.facts["train"])
        closing = [each for each in self.journal.standing_closures if each.covers(train.next_run)]
        leaves = (
            train.station and train.standing and not (train.wrong_way or self.journal.errand(train.number))
        )
        if (
            leaves
            and closing
            and all(each.train not in (train.number, train.partner or "") for each in closing)
        ):
            self.broken(train=train.number, number=closing[0].number)


class OpenedAfterArrival(Rule):
    id = "dispatch-open-too-soon"

    def binds(self, said: Instruction) -> None:
        order = cancelled_by(self, said)
        if order and order.form in _TRIPS and order.stretch:
            # An order that the train never set off on may be cancelled at any time.
            unused = self.diagram.stood_since(order.facts["train"], order.time)
            for each in (order, *self.journal.given(*_TRIPS)):
                if each.meets(order.stretch) and not (each is order and unused):
                    self.require(_has_arrived(self, each), cause=said, train=each.train)


class OpenedAfterBoards(Rule):
    id = "dispatch-open-boards"

    def sent(self, said: Instruction) -> None:
        order = cancelled_by(self, said)
        if order and order.form in (*_TRIPS, "order_two_way") and order.stretch:
            told = [each for each in self.journal.given("protect", "unprotect") if each.meets(order.stretch)]
            if told:
                gone = told[-1].form == "unprotect" and told[-1].reply is not None
                self.require(gone, cause=said, run=self.now.where(order.stretch))


class OpenedInTime(Steps):
    id = "dispatch-open-due"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if event.report.subject == "arrived":
            for order in self.journal.given(*_TRIPS, train=event.report.train):
                self._owe_opening(order)

    def _owe_opening(self, order: Instruction) -> None:
        def another_follows() -> bool:
            later = self.journal.sent("prepare_return", *_TRIPS)
            return any(each.time > order.time and each.train != order.train for each in later)

        self.demand(
            order, "default", lambda: order.ended_at is not None, lapses=another_follows, number=order.number
        )
