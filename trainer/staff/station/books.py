"""Taking over, the telephone and the journals (irp:II.5 to II.8, II.23, III.4.16, V.5, VII.2)."""

from trainer.content.language import N_
from trainer.staff.station.plan import PAUSE, Plan
from trainer.world.panel_events import Commanded
from trainer.world.radio import DISPATCHER, PAPERS, Facts, Message
from trainer.world.station import SIGNALLING, TRACK
from trainer.world.station.actions import CHECKS
from trainer.world.track import Points, Signal
from trainer.world.units import Seconds


def take_over(plan: Plan) -> None:
    post = plan.post
    if not post.on_duty:
        left = [each for each in CHECKS if each not in post.checked]
        if left and not (len(left) == 1 and plan.slips("skip-a-check")):
            plan.use("check", N_("Before taking over, check each thing on the list."), item=left[0])
        else:
            counter: Facts = (
                {"counter": post.counter + plan.slips("wrong-counter")} if post.territory.signals else {}
            )
            plan.use("write", N_("Sign for the duty in the inspection journal."), entry="duty", **counter)
    elif (
        post.territory.signals
        and not post.territory.local_control
        and (plan.tasks("take_control") or plan.slips("take-control-unasked"))
    ):
        plan.use("take_control", N_("The dispatcher has given you the panel. Take local control."))


def take_down_and_repeat(plan: Plan) -> None:
    post = plan.post
    message = next((each for each in post.messages if each.wants_read_back), None)
    if message is None or plan.since(message.time) < PAUSE or plan.late("late-read-back", message.time):
        return
    source, facts = message.original or message, message.fields
    on_a_form = source in post.told("order.copy", "order.wrong_way", "do.permit")
    if on_a_form and plan.mistake == "hand-unapproved" and not any(it.kind in PAPERS for it in post.said):
        return
    if (
        source.kind.startswith("officer.order.")
        and not _registered(plan, source)
        and (not plan.slips("repeat-unwritten"))
    ):
        entry = (
            {"entry": "warning", **facts}
            if "from_picket" in facts
            else {"entry": "order", "order": facts["order"]}
        )
        plan.use("write", N_("Write the order down first, and then repeat it."), **entry)
        return
    plan.speak("read_back", N_("Repeat the dispatcher's message."), message=message.id, fields=dict(facts))


def _registered(plan: Plan, order: Message) -> bool:
    return any(plan.post.written(kind, order=order.fields["order"]) for kind in ("order", "warning"))


def report_faults(plan: Plan) -> None:
    post = plan.post
    for fault in post.senses.faults:
        facts: Facts = {"device": fault.device, "what": fault.what}
        keeper = TRACK if fault.what == "broken_rail" else SIGNALLING
        for to, mistake, hint in (
            (DISPATCHER, "late-fault-report", N_("Report the fault to the dispatcher.")),
            (keeper, "skip-service", N_("Report the fault to those who keep the equipment, too.")),
        ):
            told = post.spoken("report.fault", to=to, **facts)
            dawdles = to == DISPATCHER and plan.since(fault.time) > 600
            if not told and (dawdles or not plan.slips(mistake)):
                plan.speak("report", hint, topic="fault", to=to, **facts)


def report(plan: Plan) -> None:
    post = plan.post
    for move in post.senses.platform.movements:
        train = move.train.number
        if not post.spoken(f"report.{move.what}", since=move.since, train=train) and not plan.slips(
            "skip-movement-report"
        ):
            hint = N_("Report at once how the train in the wrong direction is getting on.")
            plan.speak("report", hint, topic=move.what, train=train)
    for time, repair in post.senses.repairs:
        device = repair.fault.device
        if not post.written("repair", time, device=device) and not plan.slips("skip-countersign"):
            plan.use(
                "write", N_("Sign for the repair in the inspection journal."), entry="repair", device=device
            )
        elif not post.spoken("report.repaired", since=time, device=device):
            plan.speak(
                "report", N_("Tell the dispatcher that it works again."), topic="repaired", device=device
            )


def write_up(plan: Plan) -> None:
    post = plan.post
    for fault in post.senses.faults:
        if not post.written("fault", device=fault.device, what=fault.what) and not plan.slips(
            "skip-fault-entry"
        ):
            hint = N_("Enter the fault in the inspection journal.")
            plan.use("write", hint, entry="fault", device=fault.device, what=fault.what)
    for time, command in post.commands:
        _enter_button(plan, time, command)
    for told in post.spoken("tell.shunt"):
        facts = {"train": told.to, "signal": told.fields["signals"][0]}
        if not post.written("shunt", **facts) and not plan.slips("skip-shunt-entry"):
            plan.use(
                "write", N_("Enter your oral instruction in the inspection journal."), entry="shunt", **facts
            )
    before: dict[Signal, Seconds] = {}
    for time, passed in post.senses.platform.passings:
        since, before[passed.signal] = before.get(passed.signal, 0), time
        facts = {"train": passed.train, "signal": passed.signal.name}
        by = "call_on" if passed.aspect.call_on else _authority(plan, since, **facts)
        owed = passed.aspect.forbids and by and post.territory.local_control
        if (
            owed
            and not post.written("authority", since, by=by, **facts)
            and not plan.slips("skip-authority-entry")
        ):
            hint = N_("Mark in the journal of movements on what authority the train passed the signal.")
            plan.use("write", hint, entry="authority", by=by, **facts)


def _enter_button(plan: Plan, time: Seconds, command: Commanded) -> None:
    button, post = "auxiliary" if command.value == "auxiliary" else command.command, plan.post
    sealed = button in ("auxiliary", "release") or (button == "call_on" and command.value)
    if not (sealed and isinstance(command.device, Signal | Points)) or command.refusal in (
        "no_control",
        "capped",
    ):
        return
    facts: Facts = {"button": button, "device": command.device.name}
    counter: Facts = {"counter": post.counter} if button == "call_on" else {}
    if not post.written("button", time, **facts) and not plan.slips("skip-button-entry"):
        hint = N_("Enter the broken seal, or the counter's new reading, in the inspection journal.")
        plan.use("write", hint, entry="button", **facts, **counter)


def _authority(plan: Plan, since: Seconds, train: str, signal: str) -> str | None:
    post = plan.post
    if post.spoken("copy_to_pass", since=since, to=train):
        return "copy"
    if post.spoken("tell.shunt", since=since, to=train, signals=[signal]):
        return "oral_instruction"
    if post.spoken("report.route_ready", since=since, signal=signal):
        return "oral_order"
    waved = (each for each in post.field.given if each.meaning == "come_on" and each.time >= since)
    return "hand_signal" if any(each.train and each.train.number == train for each in waved) else None
