"""Talking to the dispatcher (irp:II.3, II.14, III.1.10)."""

from trainer.content.language import N_
from trainer.staff.driver.memory import Note
from trainer.staff.driver.plan import Plan
from trainer.world.radio import Facts
from trainer.world.units import Seconds

PAUSE: Seconds = 2
# A report that waits for the stop is made anyway after this long.
PATIENCE: Seconds = 30


def obey_dispatcher(plan: Plan) -> None:
    if plan.memory.orders.told_to_stop:
        plan.halt(None if plan.view.standing else N_("The dispatcher has told you to stop."))


def read_back(plan: Plan) -> None:
    for message in plan.view.messages:
        if not message.wants_read_back or plan.memory.since(message.time) < PAUSE:
            continue
        fields = dict(message.fields)
        # Leaving out a repeat that gives authority would be a second mistake, or a dead end.
        if message.original is not None and plan.mistake == "wrong-read-back":
            return
        if message.kind == "caution" and plan.slips("skip-read-back"):
            return
        if message.kind == "caution" and plan.slips("wrong-read-back"):
            fields["speed"] *= 2
        plan.do(
            "read_back", N_("Repeat the dispatcher's message."), "radio", message=message.id, fields=fields
        )
        return


def make_reports(plan: Plan) -> None:
    for note in plan.memory.notes:
        if _ready(plan, note) and not _withheld(plan, note):
            plan.do("report", _hint(note), "radio", **_facts(plan, note))
            return


def _ready(plan: Plan, note: Note) -> bool:
    memory = plan.memory
    loss = next((each for each in memory.losses if each.note is note), None)
    if memory.since(note.since) < PAUSE:
        return False
    if loss and loss.at_platform:
        arrived_at = memory.visit.arrived_at
        return (
            memory.since(note.since) > PATIENCE
            if arrived_at is None
            else memory.since(arrived_at) >= 2 * PAUSE
        )
    if not note.after_stopping or (note.facts["topic"] == "als" and (loss is None or loss.stopped)):
        return memory.stood_since is None or memory.since(memory.stood_since) >= PAUSE
    if memory.stood_since is not None:
        return memory.since(memory.stood_since) >= PAUSE
    return note.facts["topic"] == "als" and memory.since(note.since) > PATIENCE


def _withheld(plan: Plan, note: Note) -> bool:
    loss = plan.memory.loss
    if loss and loss.note is note and loss.at_platform:
        return False
    if note.facts.get("indication") == "ОЧ" and plan.mistake == "move-before-report":
        return note.after_stopping and plan.view.speed < 10
    return (
        note.facts["topic"] not in ("done", "missed_stop")
        and "passed" not in note.facts
        and plan.slips("skip-report")
    )


def _facts(plan: Plan, note: Note) -> Facts:
    circuit = note.facts.get("circuit", "")
    if note.after_stopping and circuit.isdigit() and plan.slips("wrong-circuit"):
        return note.facts | {"circuit": str(int(circuit) + 20)}
    return note.facts


def _hint(note: Note) -> str:
    if note.facts["topic"] == "als":
        return N_("Report to the dispatcher: what the ALS showed, and the number on the last circuit sign.")
    return N_("Report to the dispatcher.")
