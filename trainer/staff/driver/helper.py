"""Taking an assistance train to a failed one, as far as the coupling (irp:III.6.8, III.6.11, III.6.25)."""

from trainer.content.language import N_
from trainer.staff.driver.directions import change_ends
from trainer.staff.driver.plan import PAUSE, Plan
from trainer.world.cab_view import OtherTrain
from trainer.world.units import KmH, Metres, Seconds

SPARE: Metres = 8
DRAWING_UP: KmH = 10
CLOSING: KmH = 2
DAWDLING: Seconds = 230
# A failed train's driver who has not answered in this time is not going to.
WAIT_FOR_DRIVER: Seconds = 120


def go_to_help(plan: Plan) -> None:
    view, help_ = plan.view, plan.memory.help
    if help_.role != "helper" or help_.coupled:
        return
    plan.detrain = view.passengers and view.berthed and not plan.slips("keep-passengers")
    other = view.other_train
    if help_.from_ahead and not view.wrong_way:
        plan.halt()
        if not (plan.detrain or view.busy_with) and view.doors == "closed":
            change_ends(plan)
    elif help_.stopped_short:
        _after_stopping(plan, other)
    elif other and other.ahead:
        rash = other.gap < 100 and plan.slips("stop-too-near")
        plan.stop_within(other.gap - help_.stop_distance - (-SPARE if rash else SPARE))
        if not plan.halted and other.gap < 2.5 * help_.stop_distance:
            plan.say(N_("Stop at least {helper_stop} m short; {helper_stop_steep} m on a steep descent."))


def _after_stopping(plan: Plan, other: OtherTrain | None) -> None:
    help_ = plan.memory.help
    if "sounded_stop" not in help_.done and plan.view.place == "cab" and not plan.slips("skip-helper-horn"):
        plan.halt()
        plan.do("horn", N_("Sound stop: three short blasts."), pattern="...")
    elif (help_.silent and not _found_out(plan)) or other is None or not other.ahead:
        plan.halt()
    elif "couple" in help_.told:
        _close_up(plan)
    elif help_.called_on or _impatient(plan, other):
        _draw_up(plan, other)
    else:
        plan.halt(N_("Wait for the other driver's hand signal."))


def _impatient(plan: Plan, other: OtherTrain) -> bool:
    help_ = plan.memory.help
    return not help_.silent and other.gap > help_.stop_distance - SPARE and plan.slips("draw-up-unasked")


def _draw_up(plan: Plan, other: OtherTrain) -> None:
    figures, view = plan.figures, plan.view
    left = other.gap - (figures.coupling_gap_least + figures.coupling_gap_most) / 2
    if other.gap < figures.approach_distance and plan.slips("skip-second-stop"):
        left += 1.1
    if "drew_up" in plan.memory.help.done or (view.standing and left < figures.gap_tolerance):
        if plan.slips("couple-unasked"):
            _close_up(plan)
        else:
            plan.halt(N_("Wait for the command to couple."))
        return
    hasty = plan.slips("draw-up-too-fast")
    crawl_from = figures.approach_distance + (-0.5 if hasty else 4)
    plan.speed = min(plan.speed, DRAWING_UP if other.gap > crawl_from else figures.approach_speed - 1)
    if other.gap <= crawl_from:
        plan.inch = left
    elif not hasty:
        plan.targets.append((other.gap - crawl_from, figures.approach_speed))
    plan.say(N_("Draw up slowly, and stop {coupling_gap_least} to {coupling_gap_most} m short."))


def _close_up(plan: Plan) -> None:
    plan.speed, plan.inch = CLOSING, SPARE
    plan.say(N_("Close up at a crawl until the couplers engage."), "power")


def _found_out(plan: Plan) -> bool:
    """What is done at a train that has not asked for help. Whether it is time to go back and couple."""
    view, memory, help_ = plan.view, plan.memory, plan.memory.help
    visited = help_.done.get("visited")
    if visited is None or view.place != "cab":
        _secure(plan)
    if "stop_report" not in help_.done and memory.stood_for >= PAUSE and not plan.slips("skip-stop-report"):
        hint = N_("Report that you have stopped short of the train.")
        plan.report(hint, topic="stop", circuit=view.circuit)
    if visited is None:
        dawdles = memory.stood_for < DAWDLING and plan.slips("wait-in-cab")
        if memory.stood_for > 2 * PAUSE and not dawdles:
            plan.go("other_train", N_("Walk to the failed train, and find its driver."))
        return False
    if view.place != "other_train":
        return True
    if "found_nobody" in help_.done:
        _call_its_driver(plan, visited)
    if help_.called_on or "need_coupling" in help_.told or memory.since(visited) > 2 * WAIT_FOR_DRIVER:
        return True
    plan.go("other_train", "")
    plan.say(N_("Wait to hear from the other driver."))
    return False


def _secure(plan: Plan) -> None:
    if not plan.slips("skip-full-brake"):
        plan.valve = 3
        if plan.view.valve != 3:
            plan.say(N_("Make a full service application with the driver's valve."), "valve_on")
    if not plan.slips("leave-unsecured"):
        plan.switch("parking_brake", "on", N_("Secure the train with the parking brake."))


def _call_its_driver(plan: Plan, visited: Seconds) -> None:
    help_, waited = plan.memory.help, plan.memory.since(visited)
    if waited < PAUSE:
        return
    if "no_driver_report" not in help_.done and not plan.slips("skip-absence-report"):
        plan.report(N_("Report that its driver is not by the train."), topic="no_driver")
    elif "present" not in help_.said and not (
        waited <= WAIT_FOR_DRIVER + PAUSE and plan.slips("skip-presence-call")
    ):
        plan.do(
            "intercom",
            N_("Tell its driver over the loudspeakers that you are aboard."),
            "equipment",
            say="present",
        )
