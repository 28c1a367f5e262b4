"""Working the controller to carry out a plan."""

from math import inf

from trainer.content.language import N_
from trainer.staff.driver.handling import BEGIN_BRAKING_AT, BRAKING, CLOSE_ENOUGH, ROLLING_DRAG, for_targets
from trainer.staff.hauled.plan import Plan
from trainer.world.units import GRAVITY, KMH, Metres

# The acceleration, in m/s², that a driver wants when creeping or nearly up to speed.
GENTLY = 0.05
# A train that stands this near its target is not drawn up to it.
NEAR_ENOUGH: Metres = 6


def work_controls(plan: Plan) -> None:
    view, word = plan.view, plan.memory.word
    if view.place != "cab":
        return
    pushed = view.coupling is not None and view.coupling.leading
    held = 1 if pushed and word == "power" else view.controller
    position = _position(plan, held) if plan.position is None else plan.position
    if pushed and (position > 0) != (word == "power"):
        hint = N_("Tell the other driver to take power.")
        hint = hint if position > 0 else N_("Tell the other driver to shut off power.")
        plan.do("intercom", hint, "equipment", say="power" if position > 0 else "coast")
    position = min(position, 0) if pushed else position
    if position != view.controller:
        plan.actions.append(("controller", {"position": position}))
    _explain(plan, position)


def _explain(plan: Plan, position: int) -> None:
    view = plan.view
    if plan.halted:
        return
    if view.controller < position <= 0 and not view.standing:
        plan.say(N_("Ease off the brake."), "power")
    elif position < 0 and not view.standing:
        plan.say(plan.reason if plan.reason and view.speed > plan.speed else N_("Brake a little."), "brake")
    elif position > 0 and view.standing:
        plan.say(N_("Take power to move off."), "power")
    elif position <= 0 < view.controller:
        plan.say(N_("That is fast enough. Put the controller to 0 and coast."), "brake")
    elif plan.reason:
        plan.say(plan.reason, "speed")


def _position(plan: Plan, held: int) -> int:
    """Decelerations are scaled to the brakes of an electric train, whose feel the driver shares."""
    view = plan.view
    scale, coasting = view.full_braking / BRAKING[-3], -GRAVITY * view.gradient / 1000 * 0.95 - ROLLING_DRAG
    to_stop = min((distance for distance, speed in plan.targets if not speed), default=inf)
    there = to_stop < (NEAR_ENOUGH if view.standing and plan.speed > 5 else CLOSE_ENOUGH)
    if plan.halted or there or view.rolling_back:
        return min(-2, held) if view.standing else -3
    needed = max((_needed(plan, held, *target) for target in plan.targets), default=0.0) / scale
    brake = min(for_targets(min(held, 0), needed, coasting / scale), _for_speed(plan, held, coasting, scale))
    if brake < 0 or plan.valve or needed > max(0.3, min(BEGIN_BRAKING_AT, -coasting / scale)):
        return brake
    return _power(plan, held, coasting, to_stop)


def _needed(plan: Plan, held: int, distance: Metres, speed: float) -> float:
    now, target = plan.view.speed / KMH, speed / KMH
    if now <= target or (speed and distance <= 0):
        return 0.0
    lag = plan.view.brake_lag * (0.3 if held < 0 else 1.2)
    return (now**2 - target**2) / (2 * max(distance - now * lag, 0.1))


def _for_speed(plan: Plan, held: int, coasting: float, scale: float) -> int:
    view = plan.view
    excess = view.speed - plan.speed + KMH * max(0.0, coasting) * view.brake_lag * (held >= 0)
    if excess > 6:
        return -3
    if excess > (-1 if held < 0 else 0.7) and (excess > 0.7 or coasting > 0):
        return -2 if excess > 2 or coasting > 0.9 * BRAKING[-1] * scale else -1
    return 0


def _power(plan: Plan, held: int, coasting: float, to_stop: Metres) -> int:
    view = plan.view
    short = plan.speed - view.speed
    band = 0 if held > 0 else min(plan.speed / 4, 2 if plan.speed <= 20 else 4)
    if short <= band or (to_stop < 30 and view.speed > 4 and coasting > -0.1):
        return 0
    if coasting > 0.1 and not view.standing:
        return 0
    enough = [
        notch
        for notch, share in enumerate(view.power_notches, 1)
        if share * view.full_pull + coasting >= (GENTLY if short < 5 or to_stop < 30 else 0.5)
    ]
    return min(enough, default=3)
