"""Working the controller and the pedal to carry out a plan."""

from math import inf

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.units import GRAVITY, KMH, Metres

# A driver's feel for the train, in m/s² and seconds.
BRAKING = {0: 0.0, -1: 0.4, -2: 0.75, -3: 1.1}
BEGIN_BRAKING_AT = 0.68
STOP_POWERING_AT = 0.3
ROLLING_DRAG = 0.02
LAG_FROM_RELEASED, LAG_WHILE_BRAKING = 1.0, 0.25
CLOSE_ENOUGH: Metres = 1.5
# A train this many seconds from its target rolls there.
ROLL_FOR = 6


def work_controls(plan: Plan) -> None:
    view = plan.view
    pedal = plan.wants_pedal and not (plan.halted and not view.als.permissive)
    if pedal != view.pedal:
        hint = N_("Hold the vigilance pedal down.") if pedal else N_("Let go of the vigilance pedal.")
        plan.do("pedal", hint, down=pedal)
    position = _position(plan)
    if position != view.controller:
        plan.actions.append(("controller", {"position": position}))
    if not plan.halted:
        _explain(plan, position)


def _explain(plan: Plan, position: int) -> None:
    view, station = plan.view, plan.view.station
    nearing = station is not None and plan.memory.visit.arrived_at is None and station.distance < 300
    if view.controller < position <= 0 and not view.standing:
        plan.say(N_("Ease off the brake."), "power")
    elif position < 0 and not view.standing:
        plan.say(N_("Brake for the stop mark.") if nearing else N_("Brake a little."), "brake")
    elif position > 0 and view.standing:
        plan.say(N_("Draw up to the stop mark.") if nearing else N_("Take power to move off."), "power")
    elif position <= 0 < view.controller:
        plan.say(N_("That is fast enough. Put the controller to 0 and coast."), "brake")


def _position(plan: Plan) -> int:
    view = plan.view
    at_target = any(distance < CLOSE_ENOUGH and not speed for distance, speed in plan.targets)
    if plan.halted or at_target or view.rolling_back or view.doors != "closed":
        return min(-2, view.controller) if view.standing else -3
    coasting = -GRAVITY * view.gradient / 1000 * 0.93 - ROLLING_DRAG
    needed = max((_needed(plan, *target) for target in plan.targets), default=0.0)
    brake = min(_for_targets(view.controller, needed, coasting), _for_speed(plan, coasting))
    if brake < 0 or needed > STOP_POWERING_AT:
        return brake
    return _power(plan, coasting)


def _needed(plan: Plan, distance: Metres, speed: float) -> float:
    """The deceleration that would bring the train to `speed` within `distance`."""
    now, target = plan.view.speed / KMH, speed / KMH
    if now <= target:
        return 0.0
    lag = LAG_WHILE_BRAKING if plan.view.controller < 0 else LAG_FROM_RELEASED
    return (now**2 - target**2) / (2 * max(distance - now * lag, 0.1))


def _for_targets(position: int, needed: float, coasting: float) -> int:
    """A notch is changed only when it is clearly wrong, so that the hand does not flutter."""
    if not needed:
        return 0
    effort = needed + coasting
    if position >= 0:
        return 0 if max(needed, effort) < BEGIN_BRAKING_AT else -3 if effort > 0.9 else -2
    if position > -3 and effort > BRAKING[position] + 0.12:
        return position - 1
    if effort < max(BRAKING[position + 1], 0.2) and (position < -1 or needed < 0.5):
        return position + 1
    return position


def _for_speed(plan: Plan, coasting: float) -> int:
    excess = plan.view.speed - plan.speed
    if excess > 10:
        return -3
    if excess > (-1 if plan.view.controller < 0 else 0.7) and (excess > 0.7 or coasting > 0):
        return -2 if excess > 3 or coasting > 0.3 else -1
    return 0


def _power(plan: Plan, coasting: float) -> int:
    view = plan.view
    short = plan.speed - view.speed
    band = 0 if view.controller > 0 else 2 if plan.speed <= 20 else 6
    if short <= band:
        return 0
    gentle = 1 if coasting > -0.2 else 2
    nearest = min((distance for distance, _speed in plan.targets), default=inf)
    if nearest < 30:
        return 0 if view.speed > 2 and nearest < ROLL_FOR * view.speed / KMH else gentle
    if view.speed > 35:
        return 3
    return 3 if short > 20 else 2 if short > 6 else gentle
