"""People, staff and dangers on the line (irp:III.8.1, III.8.4, isi:V.1, V.7, IX.2)."""

from math import sqrt

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.hazards import BOARDING_REACH
from trainer.world.sights import Sight
from trainer.world.units import GRAVITY, KMH, KmH, Metres, Seconds

SHORT_OF_DANGER: Metres = 20
SERVICE_BRAKING = 0.85  # m/s²; needing more calls for the emergency brake
SEARCH_SPEED: KmH = 30
BLAST_EVERY: Metres = 120
SIGN_NEAR: Metres = 40
POWER_COMES_BACK: Seconds = 25


def stop_short(plan: Plan, distance: Metres, margin: Metres, hint: str) -> None:
    view, speed = plan.view, plan.view.speed / KMH
    plan.stop_within(distance - margin)
    if speed > 1 and speed + speed**2 / (2 * SERVICE_BRAKING) > distance and not view.emergency_brake:
        plan.do("emergency_brake", hint)


def people_and_dangers(plan: Plan) -> None:
    view, line = plan.view, plan.memory.line
    if line.unhorned and not plan.slips("skip-horn"):
        plan.do("horn", N_("Someone is on the line. Sound one long blast."), pattern="-")
    for sight in line.hazards:
        if sight["kind"] == "person":
            _person(plan, sight)
        elif sight["what"] == "obstacle":
            stop_short(plan, sight["distance"], SHORT_OF_DANGER, N_("Stop short of what is on the line."))
        else:
            plan.targets.append((sight["distance"] - SHORT_OF_DANGER, 5))
            if sight["distance"] < SHORT_OF_DANGER:
                plan.speed = min(plan.speed, 5)
    if line.asked_about_power == "power_off" and not (view.voltage or line.hazards):
        plan.halt()
        if plan.memory.since(plan.memory.last_done.get("take_aboard", 0)) > POWER_COMES_BACK:
            hint = N_("Ask for the contact rail to be made live again.")
            plan.do("report", hint, "radio", topic="power", what="power_on")


def _person(plan: Plan, sight: Sight) -> None:
    view, hint = plan.view, N_("Stop short of what is on the line.")
    brisk = view.speed > plan.figures.passing_speed + 10
    if sight["in_gauge"] and plan.slips("horn-only"):
        return
    if not sight["in_gauge"] and brisk and plan.slips("pass-at-speed"):
        return
    if not sight["in_gauge"] and plan.slips("leave-person"):
        plan.keep_under(plan.figures.passing_speed)
        return
    stop_short(plan, sight["distance"], SHORT_OF_DANGER, hint)
    if view.standing and sight["distance"] <= BOARDING_REACH:
        plan.halt()
        _pick_up(plan, sight)
    elif sight["id"] in plan.memory.line.not_stopped_for:
        far_off = sight["distance"] > (view.speed / KMH) ** 2 + 3 * SHORT_OF_DANGER
        if sight["in_gauge"] and (far_off or plan.mistake == "brake-late") and plan.slips("brake-late"):
            plan.keep_under(plan.figures.passing_speed)
        else:
            plan.halt(hint)


def _pick_up(plan: Plan, sight: Sight) -> None:
    line = plan.memory.line
    if not plan.paused_after("warn_people"):
        return
    if not sight["warned"] and not (line.warned_of_people and plan.slips("skip-rail-warning")):
        plan.do("warn_people", N_("Tell the person not to touch the contact rail."), "people")
    elif (
        sight["by_contact_rail"]
        and plan.view.voltage
        and not (line.warned_of_people and plan.slips("skip-power-off"))
    ):
        if line.asked_about_power != "power_off":
            hint = N_("The person is by the contact rail. Ask for it to be cut.")
            plan.do("report", hint, "radio", topic="power", what="power_off")
        plan.say(N_("Wait until the contact rail is off."))
    else:
        plan.do("take_aboard", N_("Take the person aboard."), "people")


def staff(plan: Plan) -> None:
    line = plan.memory.line
    for sight in line.staff:
        unanswered = (sight["id"], sight["signal"]) not in line.answered
        if sight["signal"] == "attention" and unanswered and not plan.slips("skip-gang-horn"):
            hint = N_("Answer the white lamp with one short blast and one long. Do not stop.")
            plan.do("horn", hint, pattern=".-")
        elif sight["signal"] == "stop" and sight["staff"] != "driver":
            if unanswered and not plan.slips("skip-stop-horn"):
                plan.do("horn", N_("Repeat the stop signal: three short blasts."), pattern="...")
            if not plan.slips("pass-hand-signal"):
                hint = N_("A hand signal says stop. Stop short of it.")
                stop_short(plan, sight["distance"], SHORT_OF_DANGER, hint)
                plan.halt(hint)


def search(plan: Plan) -> None:
    """Running where there may be people."""
    view, line = plan.view, plan.memory.line
    if view.standing and not line.warned_of_people:
        return
    silent_for = view.travelled - line.long_blast_at
    if view.tunnel_lit and silent_for > 2 * SIGN_NEAR and not plan.memory.help.second and _at_horn_sign(plan):
        if line.warned_of_people or not plan.slips("skip-sign-horn"):
            plan.do("horn", N_("The tunnel is lit. Sound one long blast at the «С» sign."), pattern="-")
    elif (
        line.warned_of_people
        and silent_for > BLAST_EVERY
        and not view.standing
        and not plan.slips("skip-search-horn")
    ):
        plan.do("horn", N_("There are people on the line. Sound a long blast now and again."), pattern="-")
    if line.warned_of_people and not plan.slips("search-too-fast"):
        braking = SERVICE_BRAKING + GRAVITY * min(0, view.gradient) / 1000
        lag, room = braking * plan.figures.reaction_time, max(view.sight - SHORT_OF_DANGER, 5)
        plan.speed = min(plan.speed, SEARCH_SPEED, KMH * (sqrt(lag**2 + 2 * braking * room) - lag))
        if view.speed > plan.speed + 3:
            plan.say(N_("Run so that you can stop within what you see."), "brake")


def _at_horn_sign(plan: Plan) -> bool:
    signs = (each for each in plan.view.ahead() if each["kind"] == "sign" and each["distance"] < SIGN_NEAR)
    return any(sign["name"] == "horn" for sign in signs)
