"""Closures for works, and works trains (irp:VIII.4.6, VIII.4.10, VIII.5.2)."""

from trainer.rules.dispatcher.directions import unsafe_points
from trainer.rules.dispatcher.shapes import Rule, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.journal import Instruction, Taken, Worked


class ClosedForWorks(Steps):
    id = "dispatch-works-closure"

    @on(Taken)
    def _taken(self, event: Taken) -> None:
        if (report := event.report).subject == "close_for_works":
            now, run = self.now, report.run
            self.demand(
                report, "default", lambda: now.told("order_close", run), run=now.where(run), track=run.track
            )


class WorksPoints(Rule):
    id = "dispatch-works-points"

    def binds(self, said: Instruction) -> None:
        if said.form == "order_close" and said.facts["reason"] == "works" and said.train and said.stretch:
            self.require(not (loose := unsafe_points(self, said.stretch)), number=said.number, points=loose)


class SecondWorksTrain(Rule):
    id = "dispatch-works-second"

    def binds(self, said: Instruction) -> None:
        if said.form != "enter_occupied" or not (stretch := said.stretch):
            return
        first = [each.number for each in self.diagram.on(stretch) if each.number != said.train]
        in_place = {each.train for each in self.now.heard("works_in_place", over=stretch)}
        limit, speed = self.figures.second_works_speed, said.facts["speed"]
        if first:
            self.require(set(first) <= in_place, "default", said, train=said.train, other=first)
            self.require(self.now.told("works_stand", stretch), "stand", said, other=first)
            self.require(speed <= limit, "speed", said, speed=speed)


class WorksWrongWay(Rule):
    id = "dispatch-works-wrong-way"

    def sent(self, said: Instruction) -> None:
        if said.form != "order_works_wrong_way" or not (stretch := said.stretch):
            return
        others = [each.number for each in self.diagram.within(stretch) if each.number != said.train]
        self.require(not others, "default", said, other=others)
        self.require(not (loose := unsafe_points(self, stretch)), "points", said, points=loose)
        self.require(
            self.now.reported_done("protect", "unprotect", stretch),
            "boards",
            said,
            run=self.now.where(stretch),
        )

    @on(Worked)
    def _thrown(self, event: Worked) -> None:
        for order in self.journal.sent("order_works_wrong_way"):
            arrived = any(each.train == order.train for each in self.now.heard("arrived", since=order.time))
            if (
                order.ended_at is None
                and order.stretch
                and not arrived
                and (
                    moved := [
                        each.name
                        for each in event.command.moved
                        if each in self.geography.points(order.stretch)
                    ]
                )
            ):
                self.broken("thrown", points=moved)
