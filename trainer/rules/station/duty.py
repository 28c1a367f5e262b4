"""Taking over duty and the panel, and doing as the dispatcher says (irp:II.3, II.5, II.23)."""

from trainer.rules.station.scene import Owed, Rule, Station, is_task
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.panel_events import Commanded
from trainer.world.radio import Message
from trainer.world.station.actions import CHECKS
from trainer.world.station.events import Entry, Said, Told

_WORKING = ("control", "route", "cancel", "release", "automatic", "call_on", "throw")


class DutyChecks(Rule):
    id = "post-duty-checks"

    @on(Entry)
    def _signed(self, entry: Entry) -> None:
        if entry.kind == "duty" and not self.post.on_duty:
            left = [self.now.words("item", each) for each in CHECKS if each not in self.post.checked]
            self.require(not left, items=left)


class DutyEntry(Owed):
    id = "post-duty-entry"

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        if not self.post.on_duty:
            self.expect("duty", lambda: self.post.on_duty, self.figures.entry_time)

    @on(Entry)
    def _signed(self, entry: Entry) -> None:
        counted = entry.kind == "duty" and self.territory.signals and not self.post.on_duty
        if counted and entry.facts.get("counter") != self.post.counter:
            self.broken("counter", "duty", counter=self.post.counter)

    @on(Commanded)
    def _worked(self, event: Commanded) -> None:
        if event.command in _WORKING and not (self.post.on_duty or event.refusal):
            self.broken("early", "duty")


class LocalControl(Owed):
    id = "post-control"

    @on(Told)
    def _told(self, event: Told) -> None:
        if is_task(event.message, "take_control"):
            self.expect("control", lambda: self.territory.local_control)

    @on(Commanded)
    def _taken(self, event: Commanded) -> None:
        if event.command == "control" and not self.post.told("do.take_control"):
            self.broken("unasked")


class Instruction(Owed):
    """An instruction with an end is carried out, and then reported."""

    id = "post-instruction"

    @on(Told)
    def _told(self, event: Told) -> None:
        task = event.message
        if is_task(task, "lights", "unprotect", "slow_boards", "light_signal"):
            reports = self.post.spoken
            self.expect(
                task,
                lambda: any(each.original is task for each in reports("report.done", to=task.sender)),
                self.figures.entry_time,
                task=self.now.words("task", task.kind.removeprefix("officer.do.")),
            )

    @on(Said)
    def _reported(self, event: Said) -> None:
        task = event.message.original
        if event.message.kind == "officer.report.done" and task in self.owed and task and self._undone(task):
            self.broken("untrue", task, **self.owed[task].facts)

    def _undone(self, task: Message) -> bool:
        """Boards and light signals have rules of their own."""
        if is_task(task, "lights"):
            hauls = self.territory.tunnels(self.territory.side_of(task.fields["toward"]) or 1)
            return not all(haul.lights >= set(LIGHTING_GROUPS) for haul in hauls)
        return is_task(task, "unprotect") and any(each.signal == "stop" for each in self.post.field.boards)
