"""Switches, the driver's valve, and getting to the place where the work is."""

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.switches import NORMAL

_PUT_BACK = {
    "parking_brake": N_("Release the parking brake."),
    "ars": N_("Switch the ALS-ARS on."),
    "epk": N_("Switch the ЕПК on."),
    "limiter": N_("Switch the limiter off."),
    "uava": N_("Switch the УАВА on."),
    "headlights": N_("Switch the headlights on."),
    "red_lights": N_("Switch the red lights off."),
    "end_cocks": N_("Shut the end cocks."),
    "reverser": N_("Put the reverser forward."),
}


def reset_trip_valve(plan: Plan) -> None:
    """irp:II.13."""
    view = plan.view
    if not view.uava_tripped or view.place == "telephone":  # it waits for the way back
        return
    if view.standing or view.switches["uava"] == "off":
        stuck = "trip_valve_stuck" in view.faults
        if (stuck or plan.slips("isolate-uava")) and plan.switch("uava", "off", N_("Isolate the УАВА.")):
            return
    plan.halt()
    if plan.memory.stood_for < 1 or not plan.paused_after("close_trip_valve"):
        plan.say(N_("The train stop has applied the brakes. Wait for the stand."))
    elif view.trip_valve_open:
        plan.do("close_trip_valve", N_("Close the trip valve."), "equipment")
    else:
        plan.do("restore_uava", N_("Restore the УАВА."), "equipment")


def set_up(plan: Plan) -> None:
    """Whatever no procedure wants otherwise goes back to normal, so the model can take over any cab."""
    view = plan.view
    settled = not plan.switches and view.switches == NORMAL and plan.valve == view.valve
    if not settled:
        settled = _set_controls(plan)
    if view.place != "cab" or plan.place != "cab" or view.switches["reverser"] == "back":
        plan.halt()
    if view.busy_with:
        plan.say(N_("This takes a little while."))
    elif (
        settled
        and view.place != plan.place
        and view.standing
        and all(name == "horn" for name, _ in plan.actions)
    ):
        plan.do("walk", N_("Go back to the cab."), "equipment", to=plan.place)


def _set_controls(plan: Plan) -> bool:
    """Whether all that is within reach is as it should be."""
    view = plan.view
    wanted = {name: (NORMAL[name], hint) for name, hint in _PUT_BACK.items()} | plan.switches
    for name, (position, hint) in wanted.items():
        if (
            view.switches[name] != position
            and view.within_reach(name)
            and (name != "reverser" or view.standing)
        ):
            if plan.paused_after("switch"):
                plan.do("switch", hint, "equipment", switch=name, position=position)
            return False
    if view.valve != plan.valve and view.within_reach("valve"):
        hint = N_("Brake with the driver's valve.") if plan.valve else N_("Release the driver's valve.")
        plan.do("valve", hint, "valve_on", position=plan.valve)
        return False
    return True
