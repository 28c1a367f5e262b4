"""What the dispatcher means to do now.

A procedure says what should have been said, and what should be in force. Whatever the journal lacks becomes
due, and whatever no procedure wants any more is put back, so the model can take over from anyone.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from math import inf
from typing import Any, NamedTuple

from trainer.books.profile import Figures
from trainer.content.language import N_
from trainer.staff.intent import Action, Hint, Intent
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.diagram import Diagram, Shown
from trainer.world.dispatching.forms import FORMS, is_order
from trainer.world.dispatching.journal import Instruction, Journal
from trainer.world.dispatching.reports import Report
from trainer.world.dispatching.stretches import Stretch
from trainer.world.track import Points, Signal
from trainer.world.units import Seconds

# A message that nobody heard is said again after this long.
TRY_AGAIN: Seconds = 60
# The facts by which one instruction is told from another of its form.
_PARTICULARS = ("signal", "points", "circuit", "failed", "at_station", "cancels", "reason")
_SETTLING = ("confirm", "approve", "correct", "void")


class Step(NamedTuple):
    action: Action
    hint: Hint
    urgent: bool


@dataclass
class Plan(Intent):
    console: Console
    figures: Figures
    due: list[Step] = field(default_factory=list)
    held: set[Stretch] = field(default_factory=set)
    lit: set[Stretch] = field(default_factory=set)
    stopped: set[str] = field(default_factory=set)
    capped: set[Signal | Points] = field(default_factory=set)
    # Signals that are kept at danger, or set for something other than the straight route.
    taken_over: set[Signal] = field(default_factory=set)
    # What has been said that some procedure calls for; and, of that, what says too little or allows too much.
    called_for: set[Instruction] = field(default_factory=set)
    faulty: set[Instruction] = field(default_factory=set)

    @property
    def diagram(self) -> Diagram:
        return self.console.diagram

    @property
    def journal(self) -> Journal:
        return self.console.journal

    def since(self, time: Seconds) -> Seconds:
        return self.diagram.time - time

    def speed(self, name: str, mistake: str = "too-high-a-speed") -> int:
        return int(getattr(self.figures, name)) + 15 * self.slips(mistake)

    def dawdles(self, mistake: str, since: Seconds, allowed: Seconds) -> bool:
        return self.since(since) < allowed + 10 and self.slips(mistake)

    def choose(self) -> None:
        self.due.sort(key=lambda step: (not step.urgent, step.action[0] not in _SETTLING))
        if self.due:
            self.actions, self.hint = [self.due[0].action], self.due[0].hint

    def reports(self, *subjects: str) -> Iterator[Report]:
        return (each for each in self.console.reports if each.subject in subjects)

    def after(self, report: Report, *subjects: str) -> Report | None:
        """Later news of the same place."""
        later = (each for each in self.reports(*subjects) if each.time > report.time)
        return next((each for each in later if each.run.meets(report.run)), None)

    def work(self, action: str, hint: str, urgent: bool = False, /, **arguments: Any) -> None:
        step = Step((action, arguments), Hint(hint, arguments.get("form", action)), urgent)
        if all(each.action != step.action for each in self.due):
            self.due.append(step)

    def said(
        self, form: str, since: Seconds, over: Stretch | None = None, **facts: Any
    ) -> Instruction | None:
        """The latest of that form that still counts."""
        over = over and self.diagram.geography.inside(over)
        for each in reversed(self.journal.sent(form)):
            unheard = each.message.lost and self.since(each.time) > TRY_AGAIN
            if each.time < since or unheard or (each.ended_at is not None and each.passed_at is None):
                continue
            same = all(each.facts.get(key) == facts[key] for key in _PARTICULARS if key in facts)
            named = all(
                set(facts[key]) <= set(each.facts[key]) for key in ("signals", "circuits") if key in facts
            )
            to_it = "train" not in facts or each.reaches(facts["train"])
            if same and named and to_it and (over is None or each.covers(over)):
                self.called_for.add(each)
                return each
        return None

    def send(
        self, form: str, hint: str, over: Stretch | None = None, urgent: bool = False, **facts: Any
    ) -> None:
        if over:
            ends = self.diagram.geography.facts(over)
            facts = {key: value for key, value in ends.items() if key in FORMS[form].fields} | facts
        if is_order(form):
            first = not any(each.number and not each.inherited for each in self.journal.entries)
            facts = {
                "number": self.journal.next_number + 3 * (first and self.slips("wrong-order-number"))
            } | facts
        self.work("send", hint, urgent, form=form, **facts)

    def need(
        self,
        form: str,
        hint: str,
        since: Seconds,
        over: Stretch | None = None,
        skip: str | None = None,
        urgent: bool = False,
        **facts: Any,
    ) -> bool:
        """Say it unless it has been said since then. Whether it has been said, and its repeat passed."""
        if each := self.said(form, since, over, **facts):
            too_fast = each.facts.get("speed", 0) > facts.get("speed", inf)
            if too_fast or set(facts.get("in_force", ())) - set(each.facts.get("in_force", ())):
                self.faulty.add(each)
            return each.passed_at is not None or not each.message.needs_read_back
        if skip and self.slips(skip):
            return True
        self.send(form, hint, over, urgent, **facts)
        return False

    def found(
        self, form: str, hint: str, since: Seconds, over: Stretch | None = None, **facts: Any
    ) -> str | None:
        """Have it done, and return what is reported of it."""
        self.need(form, hint, since, over, **facts)
        each = self.said(form, since, over, **facts)
        return each.found if each else None

    def hold(self, run: Stretch, hint: str, skip: str | None = None) -> bool:
        """Let no train onto that run."""
        geography = self.diagram.geography
        if not geography.on_the_line(run) or (skip and self.slips(skip)):
            return True
        self.held.add(run)
        if not (held := self.journal.state("hold", "release", run)):
            self.send("hold", hint, urgent=True, at_station=geography.ends(run)[0], track=run.track)
        return bool(held)

    def light(self, stretch: Stretch, hint: str, skip: str) -> bool:
        runs = self.diagram.geography.inside(stretch).both.runs
        if self.slips(skip):
            return True
        self.lit.update(runs)
        if not (lit := all(self.journal.state("lights_on", "lights_off", run) for run in runs)):
            self.send("lights_on", hint, stretch)
        return lit

    def stop(self, train: Shown, hint: str, form: str = "stop_order", **facts: Any) -> bool:
        """Whether its driver has confirmed that it stands."""
        self.stopped.add(train.number)
        order = self.journal.stop_order(train.number)
        if not (order and form in ("stop_order", order.form)):
            last = self.said(form, 0, train=train.number)
            if not (last and last.message.lost):
                self.send(form, hint, urgent=True, train=train.number, **facts)
            return False
        return order.reply is not None and train.standing

    def cap(self, *devices: Signal | Points) -> bool:
        if self.slips("skip-caps"):
            return True
        self.capped.update(devices)
        bare = [each for each in devices if each not in self.diagram.interlocking.capped]
        for each in bare:
            hint = N_(
                "Put red caps on the route's points, the points that guard it, and the signal's button."
            )
            self.work("cap", hint, device=each.name, on=True)
        return not bare

    def close_signal(self, signal: Signal, hint: str) -> bool:
        """Keep it at danger. A train that is near it is told first (irp:II.16)."""
        self.taken_over.add(signal)
        if self.diagram.route_from(signal) is None:
            return True
        train = self.diagram.approaching(signal, self.figures.approach_reach + 300)
        warn = N_("Before the signal is closed, stop the train and warn its driver. Wait until he confirms.")
        free = train is None or self.diagram.closed(signal) or self.slips("reroute-unwarned")
        if free or (train and self.stop(train, warn, "route_change", signal=signal.name)):
            self.at_panel("cancel_route", hint, signal)
        return False

    def at_panel(self, action: str, hint: str, signal: Signal, **arguments: Any) -> None:
        """A command that the interlocking has refused is not given again at once."""
        if signal in self.diagram.interlocking.capped and action != "call_on":
            return
        for time, command in self.console.commands[-5:]:
            if command.refusal and command.device is signal and self.since(time) < 10:
                return
        self.work(action, hint, signal=signal.name, **arguments)
