"""Shunts and turnbacks, and points that lie wrong (irp:IV.1, IV.4, isi:IX.1)."""

from math import inf

from trainer.content.language import N_
from trainer.staff.driver.lookout import stop_short
from trainer.staff.driver.memory.visits import NEAR_MARK
from trainer.staff.driver.plan import Plan
from trainer.world.units import KmH, Metres, Seconds

CALL_WITHIN: Metres = 40
CALL_SERVES: Metres = 120
SHORT_OF_POINTS: Metres = 15
SHORT_OF_TRAIN: Metres = 4
OVERRUN_BY: Metres = 8
HASTE: KmH = 10
DAWDLING: Seconds = 305


def shunt(plan: Plan) -> None:
    view, moves, figures = plan.view, plan.memory.moves, plan.figures
    if not moves.shunting:
        return
    plan.detrain = plan.detrain or (view.berthed and view.passengers and not moves.leaving_siding)
    passed = view.last_signal
    limit = figures.shunt_slow_speed if passed and passed.at_danger else figures.shunt_speed
    limit = figures.yard_speed if view.in_yard or moves.to_yard else limit
    plan.keep_under(
        limit + HASTE * (view.in_yard and view.speed > limit - 5 and plan.slips("shunt-too-fast"))
    )
    if passed and passed.call_on and not (view.als.permissive and plan.slips("pedal-up-in-shunt")):
        plan.wants_pedal = True
    if moves.route_is_wrong and not plan.slips("take-wrong-route"):
        plan.halt(N_("The route indicator does not show the track that you were told. Ask."))
    if not view.standing:
        _call_out(plan)
    if (
        moves.leaving_siding
        and "-" not in moves.done_at
        and not view.standing
        and not plan.slips("skip-start-horn")
    ):
        plan.do("horn", N_("Sound one long blast on leaving the siding."), pattern="-")
    _stop_in_siding(plan)


def _call_out(plan: Plan) -> None:
    view, moves = plan.view, plan.memory.moves
    signal = view.next_signal
    if signal and signal["type"] == "semi_automatic" and signal["distance"] < CALL_WITHIN:
        what = "call_on" if signal["call_on"] else (signal["lights"] or ["red"])[-1]
        if moves.called_signal != f"{signal['name']} {what}" and not plan.slips("skip-signal-call"):
            plan.do("call_out", N_("Call out the aspect."), "equipment", what=what)
    points = None if moves.done_within("points_right", CALL_SERVES) else view.next_points
    if (
        points
        and points["distance"] < CALL_WITHIN
        and not points["against"]
        and not plan.slips("skip-points-call")
    ):
        plan.do(
            "call_out",
            N_("Look at the points, and call out that they lie right."),
            "equipment",
            what="points_right",
        )


def _stop_in_siding(plan: Plan) -> None:
    view, other = plan.view, plan.view.other_train
    berth = view.berth
    if other and other.ahead:
        plan.stop_within(other.gap - SHORT_OF_TRAIN)
        if not plan.slips("fast-near-stock"):
            plan.targets.append(
                (other.gap - plan.figures.approach_distance - 2, plan.figures.approach_speed - 1)
            )
    if berth is None:
        return
    plan.stop_within(berth + (OVERRUN_BY if not other and plan.slips("overrun-berth") else 0))
    if view.standing and berth <= NEAR_MARK:
        plan.halt()
        if not view.duty.turns_back or view.busy_with:
            return
        if not plan.memory.moves.done_within("--", 1) and not plan.slips("skip-hand-over-horn"):
            plan.do("horn", N_("Hand over to the other cab: two long blasts."), pattern="--")
        else:
            plan.do("change_ends", N_("Change ends."), "equipment")


def mind_the_points(plan: Plan) -> None:
    view, moves = plan.view, plan.memory.moves
    if moves.trailed:
        _after_trailing(plan)
    elif moves.held_at_points and not plan.slips("trail-points"):
        hint = N_("The points ahead lie against you. Stop short of them.")
        stop_short(plan, view.wrong_points or inf, SHORT_OF_POINTS, hint)
        plan.halt(None if view.standing else hint)


def _after_trailing(plan: Plan) -> None:
    view, memory, step = plan.view, plan.memory, plan.memory.moves.trailed
    if not (step == "secured" and view.voltage and plan.slips("leave-points-unasked")):
        plan.halt(None if view.standing else N_("You have trailed the points. Stop at once."))
    if not view.standing or memory.notes.about("hazard"):
        return
    if step in ("held", "inspected"):
        _inspect(plan, step == "inspected")
    elif view.place != "cab" or not plan.paused_after("report"):
        return
    elif not view.voltage and memory.line.asked_about_power != "power_on":
        plan.report(N_("Ask for the contact rail to be made live again."), topic="power", what="power_on")
    elif view.voltage and step == "secured" and plan.halted:
        plan.report(N_("Report that you are ready to move."), topic="ready")


def _inspect(plan: Plan, there: bool) -> None:
    view, memory = plan.view, plan.memory
    if not plan.slips("leave-unsecured-on-points"):
        plan.switch("parking_brake", "on", N_("Secure the train with the parking brake."))
    if view.voltage and not plan.slips("inspect-live"):
        if memory.line.asked_about_power != "power_off" and plan.paused_after("report"):
            plan.report(N_("Ask for the contact rail to be cut."), topic="power", what="power_off")
        plan.say(N_("Wait until the contact rail is off."))
    elif there or memory.stood_for > DAWDLING or not plan.slips("late-inspection"):
        plan.go("points", N_("Inspect the points with the track worker."))
