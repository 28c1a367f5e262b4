"""Between two looks round the cab on an ordinary run, a driver only works the controller."""

from math import inf

from trainer.staff.driver import handling
from trainer.staff.driver.memory import Memory
from trainer.staff.driver.plan import Plan
from trainer.world.units import KMH, STEP, Metres

# Steps between looks round the cab; between touches of the brake; and when something is about to change.
AT_EASE, BRAKING, ALERT = 20, 5, 3
# Nearer than this to a stop, the brake needs every attention.
LAST_STRETCH: Metres = 40
# In km/h a step: more than any train gains under power, and than a guess at coasting can be out by.
GAIN_UNDER_POWER, GAIN_UNFORESEEN = 0.5, 0.03


def at_ease(memory: Memory) -> bool:
    """Nothing has happened or been said that calls for more than keeping to the code and the stops."""
    view, codes, line, moves = memory.view, memory.codes, memory.line, memory.moves
    return not (
        (codes.loss or codes.losses or codes.creep_left > 0 or memory.notes.untold or memory.help.role)
        or (line.hazards or line.staff or line.warned_of_people or memory.limits.zones or memory.signals.red)
        or (memory.failures.faults or memory.failures.false_code or memory.signals.untrusted)
        or (
            moves.authority or moves.to_return or moves.partly_occupied or moves.run_through or moves.shunting
        )
        or (
            memory.stands.brakes_untried
            or memory.orders.faulty_circuits
            or memory.since(memory.heard_at) < 10
        )
        or (view.tunnel_lit or view.poor_visibility or view.duty.first_train or view.place != "cab")
    )


class Rest:
    """It ends early at any news, and at any act but the one that it asked for."""

    def __init__(self, plan: Plan) -> None:
        """`plan` is complete but for the work of the controls."""
        view = plan.view
        self.plan, self.news, self._hint = plan, view.news, plan.hint
        self._travelled, now = view.travelled, view.steps
        busy = bool(plan.actions)
        handling.work_controls(plan)
        if busy:
            self.until = now
        elif view.standing:
            station = view.station
            allowed = plan.figures.given("timetable_deviation") or 0
            late = station and view.time > (station.departure or inf) + allowed - 5
            wait = min(AT_EASE, (plan.looks_again - view.time) / STEP + 0.5)
            self.until = now + int(min(wait, ALERT) if late or not plan.halted else wait)
        else:
            self.until = now + (AT_EASE if view.alone and not plan.halted else ALERT)
        self.wakes_at = min(self.until, now + self._hands_rest())

    def handle(self) -> None:
        plan, view = self.plan, self.plan.view
        run, self._travelled = view.travelled - self._travelled, view.travelled
        plan.targets = [(distance - run, speed) for distance, speed in plan.targets]
        if plan.actions or handling.position_for(plan, view.controller) != view.controller:
            plan.actions, plan.hint = [], self._hint
            handling.work_controls(plan)
        self.wakes_at = min(self.until, view.steps + self._hands_rest())

    def outlasts(self, name: str, arguments: dict[str, object]) -> bool:
        plan = self.plan
        if name != "controller" or plan.actions != [(name, arguments)]:
            return False
        plan.actions, plan.hint = [], self._hint
        handling.explain(plan, plan.view.controller)
        self.wakes_at = min(self.until, plan.view.steps + ALERT)
        return True

    def _hands_rest(self) -> int:
        """For how many steps the controller is sure to be right where it is."""
        plan, view = self.plan, self.plan.view
        if plan.actions:
            return 1
        speed, position = view.speed, view.controller
        if not speed:
            return AT_EASE
        if position < 0:
            return ALERT if any(far < LAST_STRETCH for far, _speed in plan.targets) else BRAKING
        gain = (
            GAIN_UNDER_POWER
            if position
            else max(0, handling.coasting_of(plan) * KMH * STEP) + GAIN_UNFORESEEN
        )
        steps = min(AT_EASE, (plan.speed - speed) / gain)
        pace = (speed + GAIN_UNDER_POWER * AT_EASE * bool(position)) / KMH
        gentlest = handling.STOP_POWERING_AT if position else handling.BEGIN_BRAKING_AT - 0.2
        for distance, target in plan.targets:
            spare = (
                distance
                - pace * handling.LAG_FROM_RELEASED
                - (pace**2 - (target / KMH) ** 2) / (2 * gentlest)
            )
            steps = min(steps, spare / (pace * STEP))
        return int(steps) if steps > ALERT else ALERT
