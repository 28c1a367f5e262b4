"""Routes and points under the dispatcher's control (irp:II.16, III.2.3, IV.2.1, VII.14)."""

from trainer.rules.dispatcher.board import Board
from trainer.rules.dispatcher.shapes import Rule, Steps
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.dispatching.journal import Instruction, Worked
from trainer.world.dispatching.stretches import Stretch
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.track import Points, Signal

_EMERGENCIES = ("people", "obstacle", "track_damage", "smoke", "points_trailed")


class RouteChange(Rule):
    id = "dispatch-route-change"

    @on(Worked)
    def _cancelled(self, event: Worked) -> None:
        command, signal = event.command, event.command.device
        if (
            command.command != "cancel"
            or command.refusal
            or not command.was_open
            or not isinstance(signal, Signal)
        ):
            return
        train = self.diagram.approaching(signal, self.figures.approach_reach)
        if train is None or self._emergency(signal):
            return
        told, facts = self.journal.stop_order(train.number), {"signal": signal.name, "train": train.number}
        if not (told and told.form == "route_change" and told.facts["signal"] == signal.name):
            self.broken("default", None, **facts)
        else:
            self.require(told.reply is not None, "unconfirmed", None, **facts)

    def _emergency(self, signal: Signal) -> bool:
        """The book leaves those to the metro's own procedure."""
        run = self.geography.run_of(signal.section)
        near, since = Stretch(None, run.low - 1, run.high + 1), self.now.time - self.figures.dispatch_time
        return any(self.now.heard(*_EMERGENCIES, over=near, since=since))


class RouteClear(Rule):
    id = "dispatch-route-clear"

    @on(Worked)
    def _set(self, event: Worked) -> None:
        command, signal = event.command, event.command.device
        if command.command != "route" or command.was_open or not isinstance(signal, Signal):
            return
        route = self.diagram.interlocking.routes[signal].get(str(command.value))
        coming = self.diagram.approaching(signal, self.figures.approach_reach)
        if route and command.refusal != "capped" and not (coming and self.journal.errand(coming.number)):
            there = self.diagram.on_route(route)
            self.require(not there, cause=(route, *there), signal=signal.name, train=there)


class PointsLost(Steps):
    id = "dispatch-points-lost"

    def __init__(self, now: Board, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._lost: set[Points] = set()
        # The trains that were on points as they lost detection.
        self._caught: dict[str, Points] = {}
        self.wake()

    def look(self) -> bool:
        lost = [each for each in self.diagram.line.points.values() if not (each.detected or each.moving)]
        for points in (each for each in lost if each not in self._lost):
            for train in self.diagram.over(points):
                self._caught[train.number] = points
                if not train.standing:
                    self._owe_stop(train.number, points)
        self._lost = set(lost)
        return True

    def _owe_stop(self, train: str, points: Points) -> None:
        self.demand(
            (train, points),
            "default",
            lambda: self.journal.stop_order(train),
            lapses=lambda: all(each.number != train for each in self.diagram.over(points)),
            within=self.figures.alarm_time,
            train=train,
            points=points.name,
        )

    def binds(self, said: Instruction) -> None:
        if said.form == "proceed" and (points := self._caught.pop(said.facts["train"], None)):
            on_them = any(each.number == said.train for each in self.diagram.over(points))
            if on_them:
                self.require(
                    points.detected or points.secured, "sent_on", train=said.train, points=points.name
                )


class ShuntProtected(Rule):
    """A shunt onto a main track against its direction, by a way that is not in the table of routes."""

    id = "dispatch-shunt-protected"

    def binds(self, said: Instruction) -> None:
        track = said.facts.get("track", "")
        if said.form != "shunt_to" or track not in MAIN_TRACKS:
            return
        train, line = self.diagram.place(said.facts["train"]), self.diagram.line
        ours = (
            routes
            for signal, routes in self.diagram.interlocking.routes.items()
            if signal.section.track == train.track
            and signal.direction == train.direction
            and 0 <= train.short_of(signal.at) <= self.figures.place_reach
        )
        if train.direction == MAIN_TRACKS[track] or any(track in routes for routes in ours):
            return
        station = line.station_near(train.at).name
        run, entrance = self.geography.leaving(station, track).before, self.geography.entrance(station, track)
        limits = (each for each in line.signals.values() if each.kind == "danger" or each.role == "shunting")
        bounded = any(
            each.direction == train.direction
            and each.section.track == track
            and self.geography.run_of(each.section) == run
            for each in limits
        )
        if entrance and not self.diagram.closed(entrance):
            self.broken("entrance", signal=entrance.name)
        else:
            self.require(bool(entrance and bounded) or self.journal.holds(run), run=self.now.where(run))
