"""Between two looks round the cab on an ordinary run, a driver only works the controller."""

from trainer.staff.driver import handling
from trainer.staff.driver.memory import Memory
from trainer.staff.driver.plan import Plan
from trainer.world.units import KMH, STEP

# Steps between looks: on the move, while passengers get off and on, and when something is about to change.
RUNNING, DWELLING, ALERT = 20, 10, 3
# More than any train gains, in km/h a step: under power, and on the steepest descent.
GAIN_UNDER_POWER, GAIN_COASTING = 0.5, 0.15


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
        or (memory.orders.faulty_circuits or memory.since(memory.heard_at) < 10)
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
            mirror = view.mirror
            dwelling = mirror and (mirror["alighting"] or mirror["boarding"])
            self.until = now + (DWELLING if dwelling else ALERT)
        else:
            self.until = now + (RUNNING if view.alone and not plan.halted else ALERT)
        self.wakes_at = min(self.until, now + self._hands_rest())

    def handle(self) -> None:
        plan, view = self.plan, self.plan.view
        run, self._travelled = view.travelled - self._travelled, view.travelled
        plan.targets = [(distance - run, speed) for distance, speed in plan.targets]
        plan.actions, plan.hint = [], self._hint
        handling.work_controls(plan)
        self.wakes_at = min(self.until, view.steps + self._hands_rest())

    def outlasts(self, name: str, arguments: dict[str, object]) -> bool:
        plan = self.plan
        if name != "controller" or plan.actions != [(name, arguments)]:
            return False
        plan.actions, plan.hint = [], self._hint
        self.wakes_at = min(self.until, plan.view.steps + ALERT)
        return True

    def _hands_rest(self) -> int:
        """For how many steps the controller is sure to be right where it is."""
        plan, view = self.plan, self.plan.view
        if plan.actions:
            return 1
        speed, position = view.speed, view.controller
        if not speed:
            return DWELLING
        if position < 0:
            return ALERT
        steps = min(RUNNING, (plan.speed - speed) / (GAIN_UNDER_POWER if position else GAIN_COASTING))
        pace = (speed + GAIN_UNDER_POWER * RUNNING * bool(position)) / KMH
        gentlest = handling.STOP_POWERING_AT if position else handling.BEGIN_BRAKING_AT - 0.2
        for distance, target in plan.targets:
            spare = (
                distance
                - pace * handling.LAG_FROM_RELEASED
                - (pace**2 - (target / KMH) ** 2) / (2 * gentlest)
            )
            steps = min(steps, spare / (pace * STEP))
        return int(steps) if steps > ALERT else ALERT
