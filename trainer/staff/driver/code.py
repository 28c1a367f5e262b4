"""Driving by the cab code (irp:III.1.4 to III.1.11, II.15)."""

from trainer.content.language import N_
from trainer.staff.driver.memory import CREEP_AFTER_OCH, Loss
from trainer.staff.driver.plan import Plan
from trainer.world.codes import Code
from trainer.world.units import Seconds

PAUSE: Seconds = 2
WAIT_FOR_ANSWER: Seconds = 6
HASTY_HOLD: Seconds = 10


def acknowledge_ars(plan: Plan) -> None:
    if plan.view.ars_alarm:
        plan.do("acknowledge", N_("The ARS is braking. Acknowledge it with the vigilance button."))


def stop_codes(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    for loss in memory.losses:
        if loss.code is Code.ALTERNATING and loss is memory.loss:
            if not (loss.note.told_at is not None and plan.slips("move-on-alternating")):
                plan.halt(N_("«0» and «ОЧ» are alternating: stop and stay."))
        elif loss.needs_stop and not loss.stopped:
            if not (loss.counts and loss.code is not Code.ALTERNATING and plan.slips("no-stop")):
                plan.halt(N_("The code forbids movement. Stop the train."))
            elif view.speed > plan.figures.och_speed:
                plan.wants_pedal = True
        elif loss.code is Code.ABSENT and not (loss.at_platform or loss.excused):
            _report_before_moving(plan, loss)
    if memory.loss:
        _creep(plan)
    elif memory.creep_left > 0:
        _hold(plan)


def _report_before_moving(plan: Plan, loss: Loss) -> None:
    memory = plan.memory
    if memory.stood_since is None:
        return
    if loss.note.told_at is not None:
        if memory.since(loss.note.told_at) < WAIT_FOR_ANSWER:
            plan.halt(N_("Listen for the dispatcher's answer."))
    elif memory.since(memory.stood_since) < PAUSE or not (
        plan.slips("skip-report") | plan.slips("move-before-report")
    ):
        plan.halt()


def _creep(plan: Plan) -> None:
    view, loss = plan.view, plan.memory.loss
    plan.wants_pedal = plan.wants_pedal or not plan.halted
    under_way = (
        loss and loss.stopped and not loss.at_platform and plan.memory.ars_trips <= 1 and not view.standing
    )
    plan.keep_under(plan.figures.och_speed + (20 if under_way and plan.slips("creep-too-fast") else 0))
    if any(sight["kind"] == "train" for sight in view.ahead()):
        plan.halt(N_("There is a train ahead. Wait until it has gone."))


def _hold(plan: Plan) -> None:
    memory = plan.memory
    if CREEP_AFTER_OCH - memory.creep_left < HASTY_HOLD or not plan.slips("early-speed-up"):
        plan.keep_under(plan.figures.hold_speed)
        if not plan.halted and plan.view.speed > 10:
            plan.say(N_("The code is back, but keep to 20 km/h for half a minute more."))


def keep_to_code(plan: Plan) -> None:
    view, faulty = plan.view, plan.memory.orders.faulty_circuits
    if not view.als.permissive:
        return
    plan.keep_under(view.als.speed)
    if view.als_next and view.als_next is not view.als:
        plan.keep_under(view.als_next.speed or plan.figures.warning_stop_speed)
        if view.speed > plan.speed + 3:
            plan.say(N_("The warning code is lower. Slow to it now."), "brake")
    for sight in view.ahead() if faulty else ():
        if sight["kind"] == "sign" and sight["name"] == "circuit" and sight["value"] in faulty:
            plan.targets.append((sight["distance"] - 15, plan.figures.och_speed - 3))
            if sight["distance"] < 30:
                plan.wants_pedal = True
                plan.keep_under(plan.figures.och_speed)
