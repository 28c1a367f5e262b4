"""Driving the assistance train, from behind the one that has failed."""

from trainer.content.language import N_
from trainer.staff.hauled import stops
from trainer.staff.hauled.plan import Plan
from trainer.world.units import Metres

STOPS_SHORT: Metres = 10
_BY_WORD = {"power": 3, "coast": 0, "brake": -2, "stop": 0}


def help_another(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    if not memory.sent_to_help:
        return
    other = view.other_train
    if view.coupling:
        plan.position = _BY_WORD[memory.word]
    elif "assist" not in memory.orders:
        plan.halt()
    elif other and other.ahead:
        plan.keep_under(plan.figures.past_signal_speed, N_("Stop short of it."), None, other.gap - 100)
        called_on = any(each["staff"] == "driver" and each["signal"] == "come_on" for each in view.staff)
        if called_on or view.main_line:
            stops.couple_up(plan, other.gap)
        else:
            plan.stop_within(other.gap - STOPS_SHORT)
