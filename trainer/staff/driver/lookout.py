"""Acting on what is in sight: signals, people and dangers (isi:III.4.1, irp:II.12, III.8.1)."""

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.hazards import BOARDING_REACH
from trainer.world.units import KMH, Metres

SHORT_OF_SIGNAL: Metres = 12
SHORT_OF_DANGER: Metres = 20
SERVICE_BRAKING = 0.85  # m/s²; needing more calls for the emergency brake


def _stop_short(plan: Plan, distance: Metres, margin: Metres, hint: str) -> None:
    view, speed = plan.view, plan.view.speed / KMH
    plan.stop_within(distance - margin)
    if speed > 1 and speed + speed**2 / (2 * SERVICE_BRAKING) > distance and not view.emergency_brake:
        plan.do("emergency_brake", hint)


def signals(plan: Plan) -> None:
    if red := plan.view.red_signal:
        hint = N_("The signal is at danger. Stop short of it.")
        _stop_short(plan, red["distance"], SHORT_OF_SIGNAL, hint)
    if plan.memory.orders.past_red:
        plan.halt(None if plan.view.standing else N_("You are past a signal at danger. Stop at once."))


def people_and_dangers(plan: Plan) -> None:
    view = plan.view
    if plan.memory.unhorned and not plan.slips("skip-horn"):
        plan.do("horn", N_("Someone is on the line. Sound one long blast."), pattern="-")
    for sight in view.hazards:
        if sight["kind"] == "hazard" and sight["what"] != "obstacle":
            plan.targets.append((sight["distance"] - SHORT_OF_DANGER, 5))
            if sight["distance"] < SHORT_OF_DANGER:
                plan.speed = min(plan.speed, 5)
            continue
        hint = N_("Stop short of what is on the line.")
        _stop_short(plan, sight["distance"], SHORT_OF_DANGER, hint)
        if sight["kind"] != "person":
            continue
        if view.standing and sight["distance"] <= BOARDING_REACH:
            plan.halt()
            plan.do("take_aboard", N_("Take the person aboard."), "people")
        elif sight["id"] in plan.memory.not_stopped_for:
            plan.halt(hint)
