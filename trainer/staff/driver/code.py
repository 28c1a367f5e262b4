"""Driving by the cab code (irp:III.1.4 to III.1.11, II.15)."""

from trainer.content.language import N_
from trainer.staff.driver.memory.codes import IN_HAND, Loss
from trainer.staff.driver.plan import PAUSE, Plan
from trainer.world.codes import Code
from trainer.world.units import KmH, Metres, Seconds

WAIT_FOR_ANSWER: Seconds = 6
HASTY_HOLD: Seconds = 10
HASTE: KmH = 20
# What a driver who is careless of speed needs in order to show it.
OPEN_RUN: Metres = 180
TO_GAIN_SPEED: Metres = 80


def acknowledge_ars(plan: Plan) -> None:
    if plan.view.ars_alarm:
        plan.do("acknowledge", N_("The ARS is braking. Acknowledge it with the vigilance button."))


def stop_codes(plan: Plan) -> None:
    view, codes = plan.view, plan.memory.codes
    for loss in codes.losses:
        if loss.code is Code.ALTERNATING and loss is codes.loss and not loss.expected:
            if not loss.stopped and plan.slips("roll-on-alternating"):
                plan.wants_pedal = True
            elif not (loss.note.told_at is not None and plan.slips("move-on-alternating")):
                plan.halt(N_("«0» and «ОЧ» are alternating: stop and stay."))
        elif loss.needs_stop and not loss.stopped and plan.mistake != "roll-on-alternating":
            if not (loss.counts and loss.code is not Code.ALTERNATING and plan.slips("no-stop")):
                plan.halt(N_("The code forbids movement. Stop the train."))
            elif view.speed > plan.figures.och_speed:
                plan.wants_pedal = True
        elif (
            loss.code is Code.ZERO
            and plan.mistake == "late-zero-report"
            and loss.note in plan.memory.notes.untold
        ):
            plan.halt()
        elif loss.code is Code.ABSENT and not (loss.at_platform or loss.excused):
            _report_before_moving(plan, loss)
    if codes.loss and codes.loss.expected == "stabled" and not plan.memory.moves.to_yard:
        plan.halt()
    elif codes.loss and codes.loss.expected in ("wrong_way", "no_als"):
        plan.wants_pedal = plan.wants_pedal or not plan.halted
    elif codes.loss and codes.loss.expected != "second":
        _creep(plan, codes.loss)
    elif codes.creep_left > 0 and not codes.loss:
        _hold(plan)


def _report_before_moving(plan: Plan, loss: Loss) -> None:
    memory = plan.memory
    if memory.stood_since is None:
        return
    if loss.note.told_at is not None:
        if memory.since(loss.note.told_at) < WAIT_FOR_ANSWER:
            plan.halt(N_("Listen for the dispatcher's answer."))
    elif memory.stood_for < PAUSE or not (plan.slips("skip-report") | plan.slips("move-before-report")):
        plan.halt()


def _creep(plan: Plan, loss: Loss) -> None:
    view, memory = plan.view, plan.memory
    plan.wants_pedal = plan.wants_pedal or not plan.halted
    mistake = "fast-past-signal" if loss.expected == "authorised" else None
    if loss.stopped and not (loss.at_platform or loss.expected):
        mistake = "creep-too-fast"
    hurries = mistake and memory.codes.ars_trips <= 1 and view.speed > 15 and plan.slips(mistake)
    plan.keep_under(plan.figures.och_speed + (HASTE if hurries else 0))
    sent_up_to_it = memory.help.role == "helper" or memory.moves.partly_occupied or memory.moves.shunting
    if not sent_up_to_it and (other := view.other_train) and other.ahead and not view.coupling:
        plan.halt(N_("There is a train ahead. Wait until it has gone."))


def _hold(plan: Plan) -> None:
    crept = plan.figures.hold_time + IN_HAND - plan.memory.codes.creep_left
    if crept < HASTY_HOLD or not plan.slips("early-speed-up"):
        plan.keep_under(plan.figures.hold_speed)
        if not plan.halted and plan.view.speed > 10:
            plan.say(N_("The code is back, but keep to {hold_speed} km/h for at least {hold_time} s more."))


def keep_to_code(plan: Plan) -> None:
    view, faulty = plan.view, plan.memory.orders.faulty_circuits
    code, warning = view.als, view.als_next
    if not code.permissive:
        return
    if warning is None and (station := view.station) and plan.memory.visit.arrived_at is None:
        # With no warning code, a driver goes by knowing that platforms are coded lower.
        plan.targets.append((station.entrance, Code.S40.speed))
    plan.keep_under(code.speed + (HASTE if _careless_of_speed(plan) else 0))
    if warning and warning is not code:
        limit = warning.speed or plan.figures.warning_stop_speed
        mistake = "ignore-warning-code" if warning.permissive else "ignore-warning-stop-code"
        ignores = min(view.speed, plan.speed) > limit + 5 and _open_run(plan, 0) and plan.slips(mistake)
        if not ignores:
            plan.keep_under(limit)
        if view.speed > plan.speed + 3:
            plan.say(N_("The warning code is lower. Slow to it now."), "brake")
    for sight in view.ahead() if faulty else ():
        if sight["kind"] == "sign" and sight["name"] == "circuit" and sight["value"] in faulty:
            plan.targets.append((sight["distance"] - 15, plan.figures.och_speed - 3))
            if sight["distance"] < 30:
                plan.wants_pedal = plan.wants_pedal or plan.memory.codes.stop_may_be_waived
                plan.keep_under(plan.figures.och_speed)


def _careless_of_speed(plan: Plan) -> bool:
    """It can be made only where a careful driver has to shut off power for the code."""
    view = plan.view
    at_the_code = view.speed >= view.als.speed - 4 and view.controller > 0 and view.als is not Code.S80
    tempted = at_the_code and _open_run(plan, TO_GAIN_SPEED) and plan.slips("overspeed")
    return (tempted or plan.mistake == "overspeed") and not plan.memory.codes.ars_trips


def _open_run(plan: Plan, least: Metres) -> bool:
    """The code holds for at least that far, and nothing calls for braking before it changes."""
    signs = (each for each in plan.view.ahead() if each["kind"] == "sign" and each["name"] == "circuit")
    joint = next((sign["distance"] for sign in signs), -1)
    return joint >= least and all(far > joint + OPEN_RUN for far, _speed in plan.targets)
