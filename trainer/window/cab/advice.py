"""The hint and the instructor's remark, and the controls that they speak of."""

from dataclasses import dataclass, field
from typing import Any

from trainer.content.language import _
from trainer.scenario.attempt import Attempt
from trainer.staff.driver import Plan
from trainer.window.cab.bindings import cap
from trainer.window.cab.keys import KEYS, key_for
from trainer.world.units import KmH, Seconds

REMARK_SHOWN: Seconds = 14


@dataclass
class Advice:
    hint: str = ""
    remark: str = ""
    permitted: KmH | None = None
    controls: set[str | None] = field(default_factory=set)
    actions: list[tuple[str, dict[str, Any]]] = field(default_factory=list)

    def asks_for(self, action: str, arguments: dict[str, Any]) -> bool:
        return (action, arguments) in self.actions


def _bracketed(key: str) -> str:
    return f"[{key}]" if key.isalnum() else f"«\N{NO-BREAK SPACE}{key}\N{NO-BREAK SPACE}»"


def advise(attempt: Attempt, hints: bool) -> Advice:
    advice, view = Advice(), attempt.cab.view
    if attempt.mode == "exam":
        return advice
    advice.permitted = attempt.grader.permitted if hints else None
    plan = attempt.model.plan() if hints and not attempt.over else None
    if plan and plan.hint:
        control = plan.hint.control
        # The model names a kind of control; the window may have a key for the very act.
        for action, arguments in plan.actions:
            kinds = (action, "people" if action == "warn_people" else "equipment")
            if control in kinds and (key := key_for(action, arguments)):
                control = key
                break
        if control == "valve_on" and isinstance(plan, Plan) and plan.valve < view.valve:
            control = "valve_off"
        advice.hint = str(attempt.lesson.profile.hint(plan.hint.text)) + (
            f"  {_bracketed(cap(control))}" if control and control in KEYS else ""
        )
        advice.controls.add(control)
        advice.actions = list(plan.actions)
    elif plan and attempt.mode == "practice":
        advice.hint = _("Carry on as you are.")  # a request must never seem to go unheard
    for time, remark in attempt.stage.script.remarks[-1:]:
        if view.time - time < REMARK_SHOWN or view.standing:
            advice.remark = f"{_('Instructor')}: {remark.say}"
            advice.controls.add(remark.show)
    return advice
