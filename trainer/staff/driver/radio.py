"""Talking to the dispatcher (irp:II.3, II.14, III.1.10)."""

from math import inf

from trainer.content.language import N_
from trainer.staff.driver.memory.notes import Note
from trainer.staff.driver.plan import PAUSE, Plan
from trainer.world.codes import Code
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds

# A report that waits for the stop is made anyway after this long.
PATIENCE: Seconds = 30
DAWDLING: Seconds = 70
# Leaving out a repeat that gives authority would be a second mistake, or a dead end.
_WARNINGS = ("caution", "people_warning", "assist", "assist_silent")
_LATE = {
    "block_wanted": "late-block-request",
    "done": "late-done-report",
    "false_code": "late-false-code-report",
    **dict.fromkeys(("points_wrong", "points_trailed"), "late-points-report"),
    **dict.fromkeys(("reserve_failed", "half_brakes"), "late-fault-report"),
}
_SKIPPED = {
    "block_is_on": "skip-block-confirmation",
    "dark_lamp": "skip-dark-lamp-report",
    "dark_indicator": "skip-indicator-report",
    "poor_visibility": "skip-visibility-report",
    "als": "skip-report",
    "hazard": "skip-report",
    "timetable": "skip-delay-report",
    "fault": "skip-fault-report",
    "stop": "skip-stop-report",
    "no_boards": "skip-boards-report",
}


def obey_dispatcher(plan: Plan) -> None:
    if plan.memory.orders.told_to_stop and not plan.slips("ignore-stop-order"):
        plan.halt(None if plan.view.standing else N_("The dispatcher has told you to stop."))


def read_back(plan: Plan) -> None:
    for message in plan.view.messages:
        due = message.wants_read_back and plan.memory.since(message.time) >= PAUSE
        if due and (fields := _repeated(plan, message)):
            hint = N_("Repeat the dispatcher's message.")
            plan.do("read_back", hint, "radio", message=message.id, fields=fields)
            return


def _repeated(plan: Plan, message: Message) -> Facts | None:
    fields = dict(message.heard_as or message.fields)
    if message.original is not None and plan.mistake == "wrong-read-back":
        return None
    if message.kind in _WARNINGS and plan.slips("skip-read-back"):
        return None
    if message.kind == "caution" and plan.slips("wrong-read-back"):
        return fields | {"speed": 2 * fields["speed"]}
    hasty = plan.mistake == "go-before-read-back" and message.kind == "order_to_pass"
    return None if hasty and plan.memory.signals.heard_order_for >= set(fields["signals"]) else fields


def go_to_telephone(plan: Plan) -> None:
    """With no radio, what is to be said waits for a stop, and the driver stays for the answer (irp:II.14)."""
    view, memory = plan.view, plan.memory
    if not plan.wants_telephone and view.place != "telephone":
        return
    talking = memory.notes.untold or any(each.wants_read_back for each in view.messages)
    spoke_at = max(memory.last_done.get(each, -inf) for each in ("call", "report", "read_back"))
    stays = view.place == "telephone" and (talking or memory.since(spoke_at) < 3 * PAUSE)
    if (
        view.standing
        and plan.place == "cab"
        and (stays or (plan.wants_telephone and view.place != "telephone"))
    ):
        plan.switch("parking_brake", "on", N_("Secure the train with the parking brake."))
        plan.go("telephone", N_("The radio does not answer. Go to the tunnel telephone."))


def make_reports(plan: Plan) -> None:
    if plan.memory.line.must_call and not plan.slips("ignore-flashing-lights"):
        if plan.view.in_touch:
            plan.do("call", N_("The tunnel lights are flashing. Call the dispatcher."), "radio")
        else:
            plan.wants_telephone = True
    for note in plan.memory.notes.untold:
        if _ready(plan, note) and not _withheld(plan, note):
            plan.report(_hint(note), **_facts(plan, note))
            return


def _ready(plan: Plan, note: Note) -> bool:
    memory = plan.memory
    loss = next((each for each in memory.codes.losses if each.note is note), None)
    if memory.since(note.since) < PAUSE:
        return False
    if loss and loss.code is Code.ZERO and memory.owes("zero-stand-report"):
        return bool(memory.stood_for >= plan.figures.stand_time) or (loss.stopped and not plan.view.standing)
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
    memory, facts, loss = plan.memory, note.facts, plan.memory.codes.loss
    topic = facts["topic"]
    if topic == "paper" or facts.get("what") == "wrong_route":
        return plan.mistake in ("trust-wrong-copy", "take-wrong-route")
    if topic == "signal" and "passed" in facts:
        if note.after_stopping:
            return memory.since(note.since) < DAWDLING + PATIENCE and plan.slips("late-overrun-report")
        return plan.slips("skip-pass-report")
    if topic == "signal":
        return memory.since(note.since) < DAWDLING and plan.slips("late-signal-report")
    if topic == "people":
        if "aboard" in facts and memory.line.found_as_warned and plan.slips("skip-aboard-report"):
            return True
        return plan.slips("skip-people-report")
    if facts.get("what") == "block_wanted" and plan.mistake == "pass-blue-with-no-als":
        return bool(memory.since(note.since) < plan.figures.report_time - PAUSE)
    if late := _LATE.get(facts.get("what") or topic):
        return memory.since(note.since) < DAWDLING + PATIENCE and plan.slips(late)
    if skipped := _SKIPPED.get(facts.get("what", "")):
        return plan.slips(skipped)
    if loss and loss.note is note and loss.at_platform:
        return memory.signals.red is None and plan.slips("skip-platform-report")
    if topic == "als" and plan.mistake == "skip-platform-report" and memory.owes("every-och-report"):
        left_behind = loss is None or loss.note is not note
        return left_behind or not note.after_stopping or facts["indication"] == "ОЧ"
    if facts.get("indication") == "0":
        if plan.mistake == "move-on-zero-unreported":
            return plan.view.speed < 10
        dawdles = note.after_stopping and memory.since(note.since) < DAWDLING + PATIENCE
        return dawdles and plan.slips("late-zero-report")
    if facts.get("indication") == "ОЧ" and note.after_stopping:
        if plan.mistake == "move-before-report":
            return plan.view.speed < 10
        if plan.view.standing and memory.stood_for < DAWDLING and plan.slips("late-report"):
            return True
    return topic in _SKIPPED and plan.slips(_SKIPPED[topic])


def _facts(plan: Plan, note: Note) -> Facts:
    circuit = note.facts.get("circuit", "")
    if (
        note.after_stopping
        and note.facts["topic"] == "als"
        and circuit.isdigit()
        and plan.slips("wrong-circuit")
    ):
        return note.facts | {"circuit": str(int(circuit) + 20)}
    return note.facts


def _hint(note: Note) -> str:
    if note.facts["topic"] == "als":
        return N_("Report to the dispatcher: what the ALS showed, and the number on the last circuit sign.")
    if note.facts["topic"] == "paper":
        return N_("The copy names the wrong train or signal, so it is no authority. Tell the dispatcher.")
    if note.facts["topic"] == "signal":
        passed = N_("Report that you have passed the signal.")
        return passed if "passed" in note.facts else N_("Report the signal that you are standing at.")
    if "aboard" in note.facts:
        return N_("Report that the person is aboard.")
    return N_("Report to the dispatcher.")
