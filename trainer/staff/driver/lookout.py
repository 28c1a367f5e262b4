"""People, staff and dangers on the line (irp:III.8.1, III.8.4, isi:V.1, V.7, IX.2)."""

from math import sqrt

from trainer.content.language import N_
from trainer.staff.driver.memory.line import answer_to
from trainer.staff.driver.plan import Plan
from trainer.world.hazards import BOARDING_REACH
from trainer.world.sights import Sight
from trainer.world.units import GRAVITY, KMH, KmH, Metres, Seconds

SHORT_OF_DANGER: Metres = 20
SERVICE_BRAKING = 0.85  # m/s²; needing more calls for the emergency brake
IN_SMOKE: KmH = 15
SEARCH_SPEED: KmH = 30
BLAST_EVERY: Seconds = 20
SIGN_NEAR: Metres = 40
POWER_COMES_BACK: Seconds = 25

_ANSWERS = {
    "attention": (
        N_("Answer the white lamp with one short blast and one long. Do not stop."),
        "skip-gang-horn",
    ),
    "stop": (N_("Repeat the stop signal: three short blasts."), "skip-stop-horn"),
    "slow": (N_("Repeat the signal to slow down: two short blasts."), "skip-slow-horn"),
    "board": (N_("Sound the vigilance signal: one short blast and one long."), "skip-board-horn"),
    "over_the_line": (N_("Someone is over the platform line. Sound one long blast."), "skip-edge-horn"),
    "come_on": (N_("Repeat the hand signal: one long blast."), "skip-shunt-horn"),
}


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
        elif sight["what"] == "smoke":
            plan.targets.append((sight["distance"] - SHORT_OF_DANGER, IN_SMOKE))
            if sight["distance"] < SHORT_OF_DANGER:
                plan.speed = min(plan.speed, IN_SMOKE)
    if line.alarm and not plan.slips("skip-fire-alarm" if line.alarm == "-.." else "skip-alarm"):
        plan.do("horn", N_("There is no radio. Sound the alarm."), pattern=line.alarm)
    if line.asked_about_power == "power_off" and not (
        view.voltage or line.hazards or plan.memory.moves.trailed
    ):
        plan.halt()
        if plan.memory.since(plan.memory.last_done.get("take_aboard", 0)) > POWER_COMES_BACK:
            hint = N_("Ask for the contact rail to be made live again.")
            plan.report(hint, topic="power", what="power_on")


def _person(plan: Plan, sight: Sight) -> None:
    view, hint = plan.view, N_("Stop short of what is on the line.")
    brisk = view.speed > plan.figures.passing_speed + 10
    in_danger = sight["in_gauge"] or sight["in_danger_zone"]
    if sight["in_gauge"] and plan.slips("horn-only"):
        return
    if not in_danger and brisk and plan.slips("pass-at-speed"):
        return
    if not in_danger and plan.slips("leave-person"):
        plan.keep_under(plan.figures.passing_speed)
        return
    stop_short(plan, sight["distance"], SHORT_OF_DANGER, hint)
    if view.standing and sight["distance"] <= BOARDING_REACH:
        plan.halt()
        _pick_up(plan, sight)
    elif sight["id"] in plan.memory.line.not_stopped_for:
        far_off = sight["distance"] > (view.speed / KMH) ** 2 + 3 * SHORT_OF_DANGER
        if in_danger and (far_off or plan.mistake == "brake-late") and plan.slips("brake-late"):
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
            plan.report(hint, topic="power", what="power_off")
        plan.say(N_("Wait until the contact rail is off."))
    else:
        plan.do("take_aboard", N_("Take the person aboard."), "people")


def staff(plan: Plan) -> None:
    line = plan.memory.line
    for sight in line.staff:
        who, signal, pattern = sight["staff"], sight["signal"], answer_to(sight)
        shunted = signal != "come_on" or plan.memory.moves.shunting
        if pattern and who != "driver" and shunted and (sight["id"], signal) not in line.answered:
            hint, mistake = _ANSWERS[who if (who, signal) == ("board", "slow") else signal]
            if not plan.slips(mistake):
                plan.do("horn", hint, pattern=pattern)
        if (
            signal == "stop"
            and who != "driver"
            and not plan.slips("pass-red-board" if who == "board" else "pass-hand-signal")
        ):
            hint = N_("A red lamp or board says stop. Stop short of it.")
            stop_short(plan, sight["distance"], SHORT_OF_DANGER, hint)
            plan.halt(hint)


def search(plan: Plan) -> None:
    """Running where there may be people, or where little can be seen."""
    view, line = plan.view, plan.memory.line
    if line.warned_of_people and not plan.slips("search-too-fast"):
        _within_sight(plan)
    if view.poor_visibility and not plan.slips("fast-in-fog"):
        _within_sight(plan)
    if not view.standing and not plan.memory.help.second:
        _sound(plan)


def _within_sight(plan: Plan) -> None:
    view = plan.view
    braking = SERVICE_BRAKING + GRAVITY * min(0, view.gradient) / 1000
    lag, room = braking * plan.figures.reaction_time, max(view.sight - SHORT_OF_DANGER, view.sight * 0.7)
    plan.speed = min(plan.speed, SEARCH_SPEED, KMH * (sqrt(lag**2 + 2 * braking * room) - lag))
    if view.poor_visibility and view.sight <= plan.figures.blind_sight:
        plan.keep_under(plan.figures.blind_speed)
    if view.speed > plan.speed + 3:
        plan.say(N_("Run so that you can stop within what you see."), "brake")


def _sound(plan: Plan) -> None:
    view, line, first = plan.view, plan.memory.line, plan.view.duty.first_train
    if view.travelled - line.long_blast_at > 2 * SIGN_NEAR:
        sign = view.next_sign("horn") if first or view.tunnel_lit else None
        points = view.next_points if first and not plan.memory.moves.shunting else None
        if (
            sign
            and sign["distance"] < SIGN_NEAR
            and (line.warned_of_people or not plan.slips("skip-sign-horn"))
        ):
            plan.do("horn", N_("Sound one long blast at the «С» sign."), pattern="-")
        elif points and points["distance"] < SIGN_NEAR and not plan.slips("skip-points-horn"):
            plan.do("horn", N_("The first train sounds one long blast before points."), pattern="-")
    if plan.memory.since(line.long_blast_time) > BLAST_EVERY and not any(
        name == "horn" for name, _ in plan.actions
    ):
        if line.warned_of_people and not plan.slips("skip-search-horn"):
            plan.do(
                "horn", N_("There are people on the line. Sound a long blast now and again."), pattern="-"
            )
        elif view.poor_visibility and not plan.slips("skip-fog-horn"):
            plan.do("horn", N_("Visibility is poor. Sound a long blast now and again."), pattern="-")
