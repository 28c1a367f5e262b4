"""Stopping: for what is on the track, for a fault, at the site of the work, and at the end of the trip."""

from trainer.content.language import N_
from trainer.staff.hauled.plan import PAUSE, Plan
from trainer.world.hauled_cab import FAULTS
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.sights import Sight
from trainer.world.units import KmH, Metres

SHORT_OF_OBSTACLE: Metres = 20
AT_THE_SITE: Metres = 40
# Under this speed a train that has lost power is about to stall.
STALLING: KmH = 5
# From this far off, the last metres to other stock are run at a walk.
LAST_METRES: Metres = 12


def _barriers(plan: Plan) -> list[Sight]:
    view = plan.view
    signals = [each for each in view.staff if each["signal"] == "stop" and each["staff"] != "driver"]
    return signals + [each for each in view.hazards if each.get("what") == "obstacle"]


def mind_the_track(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    for barrier in _barriers(plan):
        plan.stop_within(barrier["distance"] - SHORT_OF_OBSTACLE)
        if not view.standing:
            plan.say(N_("Stop short of it."), "brake")
        elif barrier.get("staff") == "gang" and memory.closed_at() and barrier["distance"] < AT_THE_SITE:
            plan.halt()
            if not plan.late("skip-arrival-report", memory.stood_since, plan.figures.report_time):
                hint = N_("Report that you have reached the site.")
                if plan.report("at_site", hint, topic="at_site", picket=view.picket):
                    plan.say(N_("Wait while the work is done."))
    finished = memory.orders.get("work_finished")
    due = finished and not plan.late("skip-work-report", finished.time, plan.figures.report_time)
    if due and not plan.report("work_done", N_("Report that the work is finished."), topic="work_done"):
        plan.halt()
    other = view.other_train
    if other and other.ahead and not view.coupling and not memory.sent_to_help:
        if view.track in MAIN_TRACKS:
            plan.stop_within(other.gap - SHORT_OF_OBSTACLE + 5)
        else:
            couple_up(plan, other.gap)


def couple_up(plan: Plan, gap: Metres) -> None:
    figures, hint = plan.figures, N_("Close up to the wagons at no more than {coupling_speed} km/h.")
    if plan.slips("couple-too-fast"):
        plan.keep_under(figures.coupling_speed + 5.3, hint, None, gap - LAST_METRES)
    elif plan.memory.owes("works-approach-speed") and plan.slips("fast-near-stock"):
        plan.keep_under(figures.coupling_speed, hint, None, gap)
    else:
        plan.keep_under(figures.coupling_speed, hint, None, gap - LAST_METRES)


def forced_stop(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    if memory.sent_to_help:
        return
    failed = any(fault in FAULTS for fault in view.faults) and not view.coupling
    if failed and ("no_traction" in view.faults or (view.speed < STALLING and view.gradient > 0)):
        plan.halt(None if view.standing else N_("The train cannot go on. Stop it."))
    barred = any(
        not memory.closed_at() or "what" in each for each in _barriers(plan) if each["distance"] < 60
    )
    forced = view.standing and (failed or barred) and not view.in_station and not memory.shunting
    if forced:
        plan.halt()
        _secure(plan)
        silent = plan.late("skip-stop-report", memory.stood_since, plan.figures.report_time + 30)
        # The report of an obstacle, made at the stand, tells of the stop too.
        untold = any(("hazard", each["id"]) not in memory.told for each in view.hazards)
        if not (silent or untold):
            plan.report("stop", N_("Report the stop, and where you stand."), topic="stop", picket=view.picket)
    if failed and view.standing and not memory.help_asked:
        late = plan.late("late-request", memory.stood_since, plan.figures.prepare_time + 30)
        if not late and ("stop" in memory.told or not forced):
            plan.report(None, N_("Ask for an assistance train."), topic="assistance", picket=view.picket)
    elif memory.help_asked:
        _get_help(plan, failed)
    if not (forced or memory.help_asked) or view.coupling:
        _call_assistant_in(plan)


def _secure(plan: Plan) -> None:
    view, memory, figures = plan.view, plan.memory, plan.figures
    if memory.owes("forced-stop-brakes") and not plan.slips("skip-brakes"):
        plan.valve = 2
    if not memory.owes("works-protection") or memory.closed_at() or plan.slips("skip-protection"):
        return
    tight = view.radius is not None and view.radius <= figures.protection_radius
    far = tight or max(view.steepest) >= figures.protection_gradient
    metres = figures.protection_far if far else figures.protection_distance
    for end in ("tail", "head") if view.wrong_way else ("tail",):
        if end not in memory.protected and memory.since_done("protect") >= PAUSE:
            hint = N_(
                "Have the tail protected at {protection_distance} m; "
                "at {protection_far} m on a steep gradient or a tight curve."
            )
            hint = hint if end == "tail" else N_("In the wrong direction, protect the head too.")
            metres -= 25 * plan.slips("protect-too-near")
            plan.do("protect", hint, "equipment", end=end, metres=round(metres))
            return


def _call_assistant_in(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    if not (view.protection or view.assistant_doing) or not view.standing or plan.slips("leave-assistant"):
        return
    plan.halt()
    if memory.errand != "lift_protection" and (view.protection or view.assistant_doing == "protecting"):
        plan.do("lift_protection", N_("Have the stop signals brought in."), "equipment")
    plan.say(N_("Wait until the assistant is aboard."))


def _get_help(plan: Plan, failed: bool) -> None:
    view, memory = plan.view, plan.memory
    ready = N_("Report that you are ready to move.")
    if view.coupling:
        if memory.owes("works-ready-report") and plan.slips("skip-ready-report"):
            return
        plan.halt()
        if view.place == "cab" and not view.assistant_doing and plan.report("ready", ready, topic="ready"):
            plan.say(N_("Wait for an order before you move."))
        return
    if not failed and plan.slips("move-after-request"):
        _call_assistant_in(plan)
        return
    plan.halt()
    if not failed:
        _call_assistant_in(plan)
        if not (view.protection or view.assistant_doing):
            plan.report("ready", N_("The fault has cleared. Report it, and do not move yet."), topic="ready")
    elif "help_coming" in memory.orders and memory.owes("works-coupling"):
        _receive_helper(plan)
    plan.say(N_("You have asked for help. Do not move until it comes, or you are told to."))


def _receive_helper(plan: Plan) -> None:
    view, memory, figures = plan.view, plan.memory, plan.figures
    promised = memory.orders["help_coming"].time
    if memory.errand != "meet_helper" and "tail" in memory.protected:
        if not plan.late("skip-meeting", promised, 2 * figures.prepare_time):
            plan.do(
                "meet_helper", N_("Send the assistant to meet the helper at the stop signal."), "equipment"
            )
        return
    plan.parked = True
    if view.switches["parking_brake"] != "on":
        return
    plan.place, other = "couplers", view.other_train
    if view.place != "couplers" or view.busy_with or other is None or other.ahead:
        return
    if not other.couplers_ready:
        plan.do("prepare_couplers", N_("Prepare the couplers."), "equipment")
    elif other.standing and other.gap < SHORT_OF_OBSTACLE and memory.hand_signal != "come_on":
        since = memory.helper_near_since or view.time
        if not plan.late("late-coupling", since, figures.prepare_time):
            plan.do(
                "hand_signal", N_("Signal the helper to come on and couple."), "equipment", signal="come_on"
            )


def end_of_trip(plan: Plan) -> None:
    view, station = plan.view, plan.view.station
    if station and not plan.memory.shunting and (station.name == view.duty.bound_for or station.last):
        plan.stop_within(station.distance - 5)
        if station.distance < 200 and not view.standing and view.speed**2 > 8 * station.distance:
            plan.say(N_("Brake for the stop mark."), "brake")
    elif view.berth is not None and not (view.other_train and view.other_train.ahead):
        plan.stop_within(view.berth + 1)
        if view.berth > 45 and view.speed > 15 and not view.in_yard and plan.slips("shunt-too-fast"):
            plan.position = 3 if view.berth < 90 else None
        if view.berth < 15:
            plan.keep_under(5, N_("Draw up to the stop mark."))
    if view.coupling and view.track not in MAIN_TRACKS:
        plan.halt()


def set_up(plan: Plan) -> None:
    """Where the driver is, and the controls that nothing else has asked for."""
    view = plan.view
    if plan.wants_telephone and view.standing:
        plan.place, plan.parked = "telephone", True
    if view.place == "cab":
        parking, switches = "on" if plan.parked else "off", view.switches
        if switches["parking_brake"] != parking:
            hint = N_("Apply the parking brake.") if plan.parked else N_("Release the parking brake.")
            plan.do("switch", hint, "equipment", switch="parking_brake", position=parking)
            return
        if switches["reverser"] != plan.reverser:
            plan.halt()
            if view.standing:
                plan.do(
                    "switch", N_("Move the reverser."), "equipment", switch="reverser", position=plan.reverser
                )
        if switches["headlights"] != "on":
            plan.do(
                "switch", N_("Switch the headlights on."), "equipment", switch="headlights", position="on"
            )
        if view.valve != plan.valve:
            hint = (
                N_("Apply the train brake with the valve.") if plan.valve else N_("Release the train brake.")
            )
            plan.do("valve", hint, "valve_on" if plan.valve else "valve_off", position=plan.valve)
    if view.place not in (None, plan.place) and not view.busy_with and view.standing:
        hints = {"cab": N_("Go back to the cab."), "couplers": N_("Go to the couplers at the tail.")}
        hint = hints.get(plan.place) or N_("Go to the tunnel telephone.")
        plan.do("walk", hint, "equipment", to=plan.place)
