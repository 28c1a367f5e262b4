"""Losing traction, asking for help and receiving it (irp:III.6.1, III.6.4, III.6.9 to III.6.11)."""

from trainer.content.language import N_
from trainer.staff.driver.plan import PAUSE, Plan
from trainer.world.cab_view import OtherTrain
from trainer.world.units import Seconds

# Reserve control is tried first; when that too has failed, there is no reason to use up the five minutes.
GIVE_UP_AFTER: Seconds = 40
DAWDLING: Seconds = 165


def get_help(plan: Plan) -> None:
    view, help_ = plan.view, plan.memory.help
    if help_.role is None and "no_traction" in view.faults:
        _regain_control(plan)
    elif help_.role is None and plan.memory.failures.pipe_burst:
        plan.halt()
        _ask(plan, N_("The brake pipe has burst. Ask for an assistance train."))
    elif help_.role is None and "most_brakes" in view.faults:
        if not plan.slips("go-with-few-brakes"):
            plan.halt()
            _ask(plan, N_("More than half the brakes are out. Ask for an assistance train."))
    elif help_.role == "failed" and not help_.coupled:
        if plan.memory.line.regained_traction and _report_cured(plan):
            return
        plan.halt()
        _await_helper(plan)


def _regain_control(plan: Plan) -> None:
    view, stood_for = plan.view, plan.memory.stood_for
    if not view.standing:
        return
    plan.switch("reserve_control", "on", N_("There is no traction. Try reserve control."))
    if stood_for >= GIVE_UP_AFTER:
        _ask(plan, N_("Control has not come back. Ask for an assistance train."))


def _ask(plan: Plan, hint: str) -> None:
    stood_for, too_late = plan.memory.stood_for, plan.figures.restore_time + plan.figures.report_time + PAUSE
    if stood_for >= 2 * PAUSE and (stood_for > too_late or not plan.slips("late-request")):
        plan.report(hint, topic="assistance", circuit=plan.view.circuit)


def _report_cured(plan: Plan) -> bool:
    if plan.slips("move-after-request"):
        return True
    if "ready_report" not in plan.memory.help.done:
        plan.report(
            N_("The fault has cleared. Report that you are ready, and wait."),
            topic="ready",
        )
    return False


def _await_helper(plan: Plan) -> None:
    view, help_ = plan.view, plan.memory.help
    near_cab = "cab" if help_.from_ahead else "rear_cab"
    if not plan.slips("skip-securing"):
        plan.switch("parking_brake", "on", N_("Secure the train with the parking brake."))
    if help_.hand_signal and view.other_train:
        _guide(plan, view.other_train)
        return
    if view.place == "couplers" or view.busy_with == "walking_to_couplers":
        plan.place = "couplers"
    elif not (help_.helper_named or help_.silent) or not plan.go(
        near_cab, N_("Go to the cab at the end where the helper will come.")
    ):
        return
    if help_.silent and "need_coupling" not in help_.said:
        plan.do(
            "intercom", N_("Tell the other driver that you must couple."), "equipment", say="need_coupling"
        )
    elif _lights_checked(plan) and (other := view.other_train):
        _meet(plan, other)
    else:
        plan.say(N_("Wait for the assistance train."))


def _lights_checked(plan: Plan) -> bool:
    help_ = plan.memory.help
    if plan.slips("skip-red-lights"):
        return True
    lit = not help_.from_ahead or plan.switch("red_lights", "on", N_("Show red lights toward the helper."))
    if lit and "checked_lights" not in help_.done:
        plan.do("check_lights", N_("Check the red lights."), "equipment")
    return "checked_lights" in help_.done


def _meet(plan: Plan, other: OtherTrain) -> None:
    view, help_ = plan.view, plan.memory.help
    in_earshot = other.gap < 2 * plan.figures.helper_near and view.place != "couplers"
    if "sounded_stop" not in help_.done and in_earshot and not plan.slips("skip-warning-horn"):
        plan.do("horn", N_("The helper is coming. Sound stop: three short blasts."), pattern="...")
        return
    standing_for = plan.memory.since(help_.other_moved_at)
    said_so = (
        view.horn_heard is not None
        and view.horn_heard[0] >= help_.other_moved_at
        and view.horn_heard[1] == "..."
    )
    if not other.standing or not (said_so or other.gap <= plan.figures.helper_near):
        plan.say(N_("Wait until the helper has stopped."))
    elif standing_for < PAUSE or (standing_for < DAWDLING and plan.slips("late-hand-signal")):
        plan.say(N_("Make sure that the helper stands."))
    elif plan.go("couplers", N_("Step down to the couplers.")):
        plan.do("hand_signal", N_("Call the helper on with a hand signal."), "equipment", signal="come_on")


def _guide(plan: Plan, other: OtherTrain) -> None:
    view, help_, figures = plan.view, plan.memory.help, plan.figures
    if not plan.go("couplers", N_("Step down to the couplers.")) or view.busy_with:
        return
    there = other.gap <= figures.coupling_gap_most + figures.gap_tolerance * other.standing
    signal = "come_on" if other.gap > figures.approach_distance else "slow"
    signal = "stop" if there and "couple" not in help_.said else signal
    if signal != help_.hand_signal:
        plan.do("hand_signal", N_("Guide the helper with hand signals."), "equipment", signal=signal)
    elif not (there and other.standing) or plan.memory.since(help_.other_moved_at) < PAUSE:
        plan.say(N_("Wait until the helper stands {coupling_gap_least} to {coupling_gap_most} m away."))
    elif not other.couplers_ready and ("couple" in help_.said or not plan.slips("skip-couplers")):
        plan.do("prepare_couplers", N_("Prepare the couplers."), "equipment")
    elif "couple" not in help_.said:
        plan.do("intercom", N_("Give the command to couple."), "equipment", say="couple")
