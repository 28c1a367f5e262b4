"""Keeping to warnings, boards, signs, aspects and the state of the track."""

from math import inf

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.units import Metres

LEAD_IN: Metres = 8
SOUND_WITHIN: Metres = 60


def keep_to_limits(plan: Plan) -> None:
    view, limits = plan.view, plan.memory.limits
    for zone in limits.zones:
        ahead = zone.start - view.travelled - LEAD_IN
        if plan.slips(zone.mistake):
            plan.keep_under(zone.speed + 15 if ahead < 0 else inf)
        elif ahead > 0:
            plan.targets.append((ahead, zone.speed - plan.margin(zone.speed)))
        else:
            plan.keep_under(zone.speed)
        if zone.mistake == "ignore-warning" and 0 < ahead < SOUND_WITHIN and not view.standing:
            _sound_for_site(plan)
        if ahead < 150 and view.speed > zone.speed:
            plan.say(N_("There is a lower speed limit here. Slow to it."), "brake")
    if limits.relief_waiting and limits.holds_warning and not plan.slips("keep-warning"):
        plan.do("pass_warning", N_("Give the written warning to the relief driver."), "equipment")


def _sound_for_site(plan: Plan) -> None:
    if not plan.memory.moves.done_within(".-", 5 * SOUND_WITHIN) and not plan.slips("skip-site-horn"):
        plan.do("horn", N_("Sound the vigilance signal: one short blast and one long."), pattern=".-")
