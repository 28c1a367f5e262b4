"""Working the controller and the pedal to carry out a plan."""

from math import inf, sqrt

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.units import GRAVITY, KMH, KmH, Metres, Seconds

# A driver's feel for the train, in m/s² and seconds.
BRAKING = {0: 0.0, -1: 0.4, -2: 0.75, -3: 1.1}
BEGIN_BRAKING_AT = 0.68
STOP_POWERING_AT = 0.3
ROLLING_DRAG = 0.02
LAG_FROM_RELEASED, LAG_WHILE_BRAKING = 1.0, 0.25
CLOSE_ENOUGH: Metres = 1.5
# A train this many seconds from its target rolls there.
ROLL_FOR = 6
# Braking that is planned for when it is asked for by word, and how far past a mark that may end.
BY_WORD = 0.22
OVERRUN: Metres = 3
CRAWL: KmH = 7

_PEDAL_MISTAKES = {
    None: "pedal-up",
    "authorised": "pedal-up-past-signal",
    "wrong_way": "pedal-up-wrong-way",
    "second": "pedal-up-coupled",
}
_WORDS = {
    "power": N_("Tell the other driver to take power."),
    "coast": N_("Tell the other driver to shut off power."),
    "brake": N_("Tell the other driver to brake."),
    "stop": N_("Tell the other driver to stop."),
}


def work_controls(plan: Plan) -> None:
    view, help_ = plan.view, plan.memory.help
    if view.place != "cab":
        return
    if plan.wants_pedal or view.pedal:
        _work_pedal(plan)
    if help_.coupled and help_.role == "failed" and not help_.second:
        position = _lead(plan)
    else:
        position = position_for(plan, view.controller) if plan.position is None else plan.position
    if position != view.controller:
        plan.actions.append(("controller", {"position": position}))
    explain(plan, position)


def _work_pedal(plan: Plan) -> None:
    view, loss = plan.view, plan.memory.codes.loss
    pedal = plan.wants_pedal and (plan.memory.help.second or not (plan.halted and not view.als.permissive))
    degraded = plan.memory.failures.withdrawn and (loss is None or loss.expected == "no_als")
    mistake = (
        "pedal-up-after-failure"
        if degraded
        else _PEDAL_MISTAKES.get(loss.expected)
        if loss and (loss.stopped or loss.expected)
        else None
    )
    if pedal and mistake and not view.standing:
        cruising = view.speed > 12 and view.controller >= 0 and all(far > 60 for far, _speed in plan.targets)
        let_go = plan.mistake == mistake and not view.pedal and view.ars_braking
        if (let_go or (cruising and plan.memory.codes.ars_trips < 4)) and plan.slips(mistake):
            pedal, plan.position = False, 0
    if pedal != view.pedal:
        hint = N_("Hold the vigilance pedal down.") if pedal else N_("Let go of the vigilance pedal.")
        plan.do("pedal", hint, down=pedal)


def _lead(plan: Plan) -> int:
    """A train that is pushed is driven by word, and by its own brakes if it has them."""
    view, said = plan.view, plan.memory.help.word
    if plan.memory.failures.cannot_brake:
        position, word = 0, _word_with_no_brakes(plan, said)
    else:
        position = position_for(plan, 1 if said == "power" else view.controller)
        word = "power" if position > 0 else "coast" if said == "power" else said
    if word != said:
        plan.do("intercom", _WORDS[word], "equipment", say=word)
    return min(position, 0)


def _word_with_no_brakes(plan: Plan, said: str) -> str:
    """Few words, and early, since the other driver takes time to act on each."""
    view, speed = plan.view, plan.view.speed / KMH
    to_stop = min((distance for distance, target in plan.targets if not target), default=inf)
    if speed > 0.5 and _stopping_distance(plan, lag=0.3) > to_stop + OVERRUN and not view.emergency_brake:
        plan.do("emergency_brake", N_("Stop the trains with the emergency brake."))
    if plan.halted or view.rolling_back or view.doors != "closed" or to_stop < CLOSE_ENOUGH:
        return "stop"
    if speed and (said == "stop" or to_stop < _stopping_distance(plan, lag=1)):
        return "stop"
    curves = (sqrt((target / KMH) ** 2 + 2 * BY_WORD * max(distance, 0)) for distance, target in plan.targets)
    excess = view.speed - min(plan.speed - 1, KMH * min(curves, default=inf))
    braking = said == "brake"
    if view.speed > CRAWL + (0 if braking else 4) and excess > (-7 if braking else 0):
        return "brake"
    return (
        "power"
        if not speed or (excess < (-2 if said == "power" else -8) and (to_stop > 15 or speed < 1))
        else "coast"
    )


def coasting_of(plan: Plan) -> float:
    return -GRAVITY * plan.view.gradient / 1000 * 0.93 - ROLLING_DRAG


def _stopping_distance(plan: Plan, lag: Seconds) -> Metres:
    speed, coasting = plan.view.speed / KMH, coasting_of(plan)
    gained = max(0.0, speed + coasting * lag)
    return (speed + gained) / 2 * lag + gained**2 / (2 * (BRAKING[-3] - coasting))


def _inch(plan: Plan, left: Metres, held: int) -> int:
    view, coasting = plan.view, coasting_of(plan)
    gentle = 1 if coasting > -0.2 else 2
    if view.standing:
        return gentle
    if left <= _stopping_distance(plan, lag=0.3 if held == -3 else 0.7):
        return -3
    top = min(plan.speed, 1 + 2 * left)
    if view.speed + 2 * coasting > top:
        return -2 if coasting > 0.2 or view.speed > top + 1 else -1
    return gentle if view.speed < top - (0.2 if held > 0 else 1) and coasting < 0.05 else 0


def explain(plan: Plan, position: int) -> None:
    view = plan.view
    if plan.halted:
        return
    if view.controller < position <= 0 and not view.standing:
        plan.say(N_("Ease off the brake."), "power")
    elif position < 0 and not view.standing:
        plan.say(N_("Brake for the stop mark.") if _nearing(plan) else N_("Brake a little."), "brake")
    elif position > 0 and view.standing:
        plan.say(
            N_("Draw up to the stop mark.") if _nearing(plan) else N_("Take power to move off."), "power"
        )
    elif position <= 0 < view.controller:
        plan.say(N_("That is fast enough. Put the controller to 0 and coast."), "brake")


def _nearing(plan: Plan) -> bool:
    station = plan.view.station
    return station is not None and plan.memory.visit.arrived_at is None and station.distance < 300


def position_for(plan: Plan, held: int) -> int:
    view = plan.view
    at_target, needed = False, 0.0
    for distance, speed in plan.targets:
        at_target = at_target or (distance < CLOSE_ENOUGH and not speed)
        needed = max(needed, _needed(plan, held, distance, speed))
    if plan.halted or at_target or view.rolling_back or view.doors != "closed":
        return min(-2, held) if view.standing else -3
    if plan.inch is not None:
        return _inch(plan, plan.inch, held)
    coasting = coasting_of(plan)
    brake = min(for_targets(held, needed, coasting), _for_speed(plan, held, coasting))
    if brake < 0 or needed > STOP_POWERING_AT or plan.valve:
        return brake
    return _power(plan, held, coasting)


def _needed(plan: Plan, held: int, distance: Metres, speed: float) -> float:
    """The deceleration that would bring the train to `speed` within `distance`."""
    now, target = plan.view.speed / KMH, speed / KMH
    if now <= target or (speed and distance <= 0):
        return 0.0
    lag = LAG_WHILE_BRAKING if held < 0 else LAG_FROM_RELEASED
    return (now**2 - target**2) / (2 * max(distance - now * lag, 0.1))


def for_targets(position: int, needed: float, coasting: float) -> int:
    """A notch is changed only when it is clearly wrong, so that the hand does not flutter."""
    if not needed:
        return 0
    effort = needed + coasting
    if position >= 0:
        return 0 if max(needed, effort) < BEGIN_BRAKING_AT else -3 if effort > 0.9 else -2
    if position > -3 and effort > BRAKING[position] + 0.12:
        return position - 1
    if position == -1 and needed < 0.2:
        return 0
    if effort < max(BRAKING[position + 1], 0.2) and (position < -1 or needed < 0.5):
        return position + 1
    return position


def _for_speed(plan: Plan, held: int, coasting: float) -> int:
    excess = plan.view.speed - plan.speed
    if excess > 10:
        return -3
    if excess > (-1 if held < 0 else 0.7) and (excess > 0.7 or coasting > 0):
        return -2 if excess > 3 or coasting > 0.3 else -1
    return 0


def _power(plan: Plan, held: int, coasting: float) -> int:
    view = plan.view
    short = plan.speed - view.speed
    band = 0 if held > 0 else 2 if plan.speed <= 20 or view.duty.turns_back else 6
    if short <= band:
        return 0
    gentle = 1 if coasting > -0.2 else 2
    nearest = min((distance for distance, speed in plan.targets if not speed), default=inf)
    if nearest < 30:
        return 0 if view.speed > 2 and nearest < ROLL_FOR * view.speed / KMH else gentle
    if view.speed > 35:
        return 3
    return 3 if short > 20 else 2 if short > 6 else gentle
