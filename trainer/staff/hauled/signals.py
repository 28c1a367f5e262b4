"""Stopping at a signal that forbids, and getting past it."""

from trainer.content.language import N_
from trainer.content.names import fold
from trainer.staff.hauled.plan import Plan
from trainer.world.sights import Sight
from trainer.world.units import Metres, Seconds

SHORT_OF_SIGNAL: Metres = 20
ANSWER_WITHIN: Seconds = 4


def after_overrun(plan: Plan) -> None:
    if name := plan.memory.overran:
        plan.halt(None if plan.view.standing else N_("You have passed a signal at danger. Stop."))
        hint = N_("Report that you have passed the signal.")
        if plan.view.standing and plan.report(
            ("signal", fold(name)), hint, topic="signal", signal=name, passed=True
        ):
            plan.say(N_("Wait for an order before you move."))


def obey(plan: Plan) -> None:
    memory, red = plan.memory, plan.view.red_signal
    if red is None or memory.ignores(red) or memory.overran:
        return
    if "blue" in red["lights"]:
        _blue(plan, red)
    elif red["type"] == "automatic":
        _automatic(plan, red)
    else:
        _worked(plan, red)


def stop_at(plan: Plan, signal: Sight, hint: str) -> bool:
    """Whether the stop has been made."""
    if signal["name"] in plan.memory.stood_at:
        return True
    plan.stop_within(signal["distance"] - SHORT_OF_SIGNAL)
    plan.say(hint, "brake" if plan.view.controller >= 0 and signal["distance"] < 150 else None)
    return False


def report_signal(plan: Plan, signal: Sight) -> bool:
    name, hint = signal["name"], N_("Report the signal at which you stand.")
    return plan.report(("signal", fold(name)), hint, topic="signal", signal=name)


def _creep_past(plan: Plan, signal: Sight) -> None:
    hint = N_("Pass the signal at no more than {past_signal_speed} km/h, ready to stop.")
    ahead = 0 if signal["name"] in plan.memory.stood_at else signal["distance"]
    plan.keep_under(plan.figures.past_signal_speed, hint, ahead=ahead)


def _blue(plan: Plan, signal: Sight) -> None:
    if plan.slips("pass-blue"):
        return
    if stop_at(plan, signal, N_("Blue forbids this train to pass. Stop before the signal.")):
        plan.halt()
        if plan.view.main_line or report_signal(plan, signal):
            plan.say(N_("Wait until the signal clears."))


def _automatic(plan: Plan, signal: Sight) -> None:
    memory = plan.memory
    if memory.need_not_stop(signal):
        plan.say(N_("Here you may pass the red without stopping, at {past_signal_speed} km/h."), "speed")
    elif signal["name"] not in memory.stood_at and plan.slips("pass-red"):
        pass
    elif not stop_at(plan, signal, N_("Stop before the signal.")):
        return
    elif not may_go_on(plan, signal):
        plan.halt()
    _creep_past(plan, signal)


def may_go_on(plan: Plan, signal: Sight) -> bool:
    """After the stop at the start of a block that does not show clear."""
    view, memory = plan.view, plan.memory
    if not (plan.slips("move-before-report") or report_signal(plan, signal)):
        return False
    if not memory.owes("occupied-block") or memory.sent_to_help:
        return True
    if view.standing and memory.since_done("report") < ANSWER_WITHIN:
        return False
    known = memory.warned_of_train or (view.other_train is not None and view.other_train.ahead)
    if known and view.standing and not plan.slips("enter-occupied-block"):
        plan.say(N_("There is a train in the block ahead. Wait until it has left."))
        return False
    return True


def _worked(plan: Plan, signal: Sight) -> None:
    """A signal that needs a call-on, an order or its copy."""
    view, memory, name = plan.view, plan.memory, signal["name"]
    may_pass = signal["call_on"] or name in memory.may_pass
    if not may_pass and plan.slips("trust-wrong-copy" if memory.flaw else "pass-without-authority"):
        _creep_past(plan, signal)
        return
    unbidden = (
        signal["role"] == "exit" and memory.owes("departure-word") and "may_depart" not in memory.orders
    )
    if may_pass and unbidden and not plan.slips("leave-unbidden"):
        if stop_at(plan, signal, N_("Stop before the signal.")):
            plan.halt(N_("You have the authority. Now wait for the station officer's word to leave."))
        return
    if may_pass and name not in memory.stood_at and (view.main_line or plan.slips("roll-past-signal")):
        _creep_past(plan, signal)
        return
    if not stop_at(plan, signal, N_("Stop before the signal.")):
        return
    if may_pass:
        _creep_past(plan, signal)
        return
    plan.halt()
    at_the_end = view.station is not None and view.station.last and view.station.reached
    if (at_the_end and not memory.shunting) or report_signal(plan, signal):
        plan.say(N_("Wait for the call-on signal or an order."))
