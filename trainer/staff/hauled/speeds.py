"""The speeds that the driver of a hauled train keeps to."""

from trainer.content.language import N_
from trainer.staff.hauled.plan import Plan
from trainer.world.cab_signals import PERMISSIVE_LIGHTS
from trainer.world.units import PICKET, KmH, Metres

_ZONE_HINT = N_("Keep to the speed that is set for this place.")
# For each kind of stretch: its parameter, its hint, and the mistake that can be made there.
_ZONES = {
    "gang": (
        "works_people_speed",
        N_("Pass people at no more than {works_people_speed} km/h."),
        "fast-past-people",
    ),
    "gang_slow": ("works_people_speed", _ZONE_HINT, None),
    "points": (
        "works_points_speed",
        N_("Take a turnout at no more than {works_points_speed} km/h."),
        "fast-over-points",
    ),
    "board": ("board_speed", _ZONE_HINT, None),
    "over_rail_head": (
        "works_deep_water_speed",
        N_("Water is over the rails: no more than {works_deep_water_speed} km/h."),
        "fast-through-water",
    ),
}


def keep_to_limits(plan: Plan) -> None:
    view, memory, figures = plan.view, plan.memory, plan.figures
    plan.keep_under(figures.top_speed, N_("Keep under {top_speed} km/h."), "overspeed")
    if past := memory.past:
        cleared = past.type == "automatic" and view.cab_light in PERMISSIVE_LIGHTS and memory.past_by > 25
        if cleared:
            hint = N_("The cab signal has cleared: no more than {cab_clear_speed} km/h to the next signal.")
            plan.keep_under(figures.cab_clear_speed, hint, "fast-on-cab-signal")
        elif past.role == "exit" and (limit := figures.given("past_exit_speed")):
            hint = N_("No more than {past_exit_speed} km/h as far as the first block signal.")
            plan.keep_under(limit, hint, "fast-past-signal")
        else:
            hint = N_("No more than {past_signal_speed} km/h as far as the next signal.")
            plan.keep_under(figures.past_signal_speed, hint, "fast-past-signal")
    if not view.main_line:
        _by_the_move(plan)
        _by_the_place(plan)
        _by_signals(plan)


def _by_the_move(plan: Plan) -> None:
    view, memory, figures = plan.view, plan.memory, plan.figures
    if consist := view.duty.consist:
        limit = getattr(figures, f"{consist}_speed")
        plan.keep_under(limit, N_("Keep to the speed that your load allows."), "fast-with-load")
    if view.wrong_way:
        hint = N_("In the wrong direction, no more than {works_wrong_way_speed} km/h.")
        plan.keep_under(figures.works_wrong_way_speed, hint, "wrong-way-too-fast")
    if memory.closed_at() or memory.closed_at(30):
        limit = figures.shared_track_speed if memory.shared else figures.closed_track_speed
        hint = N_("Another train is working here: no more than {shared_track_speed} km/h.")
        hint = hint if memory.shared else N_("On a closed track, no more than {closed_track_speed} km/h.")
        plan.keep_under(limit, hint, "fast-on-closed-track")
    if memory.shunting:
        hint = N_("Shunt at no more than {works_shunt_speed} km/h.")
        careless = plan.mistake == "fast-over-points" and _on_points(plan)
        plan.keep_under(figures.works_shunt_speed + 8 * careless, hint)
        if view.in_yard or (
            memory.orders.get("shunt_to") and memory.orders["shunt_to"].about["indication"] == "Д"
        ):
            hint = N_("In the yard, no more than {works_yard_speed} km/h.")
            plan.keep_under(figures.works_yard_speed, hint, "fast-in-yard")
    change, steep = view.gradient_ahead, figures.works_steep_descent
    if (there := view.steepest[0] >= steep) or (change and -change[1] >= steep):
        hint = N_("On a descent of {works_steep_descent}‰ or more, no more than {works_descent_speed} km/h.")
        plan.keep_under(
            figures.works_descent_speed, hint, "fast-on-descent", 0 if there or not change else change[0]
        )


def _on_points(plan: Plan) -> bool:
    """Or on the way to them."""
    return any(
        what == "points" and end > plan.view.travelled
        for _start, end, what, _speed in plan.memory.zones.values()
    )


def _by_the_place(plan: Plan) -> None:
    view, memory, figures = plan.view, plan.memory, plan.figures
    for key, (start, end, what, speed) in memory.zones.items():
        ahead = start - view.travelled
        if end < view.travelled:
            continue
        if what == "platform":
            _along_platform(plan, key, ahead)
        elif speed:
            plan.keep_under(speed, _ZONE_HINT, None, ahead)
        elif what in _ZONES:
            figure, hint, mistake = _ZONES[what]
            limit = getattr(figures, figure)
            if what in ("board", "gang_slow"):
                limit = min(limit, *(each.fields["speed"] for each in memory.warnings), figures.board_speed)
            plan.keep_under(limit, hint, mistake, ahead)
        else:
            limit = figures.works_water_open_speed if view.in_the_open else figures.works_water_speed
            plan.keep_under(limit, N_("Slow down for the water."), "fast-through-water", ahead)
    for warning in memory.warnings:
        low, high = sorted((warning.fields["from_picket"], warning.fields["to_picket"]))
        near, far = sorted((at * PICKET - view.chainage) * view.direction for at in (low, high + 1))
        if far + view.length > 0:
            plan.keep_under(warning.fields["speed"], _ZONE_HINT, None, near)


def _along_platform(plan: Plan, station: object, ahead: Metres) -> None:
    view, figures = plan.view, plan.figures
    other = view.other_train
    if other and other.ahead and not view.coupling and -view.length < ahead and other.gap < ahead + 110:
        hint = N_("The station's track is occupied: enter at no more than {works_occupied_speed} km/h.")
        plan.keep_under(figures.works_occupied_speed, hint, "fast-onto-occupied-track", ahead)
    if station == view.duty.bound_for or view.travelled + ahead < 0:
        return
    limit: KmH = figures.platform_live_speed if view.voltage else figures.platform_dead_speed
    hint = N_("The contact rail is live: pass the platform at no more than {platform_live_speed} km/h.")
    hint = hint if view.voltage else N_("Pass the platform at no more than {platform_dead_speed} km/h.")
    plan.keep_under(limit, hint, "fast-along-platform", ahead)


def _by_signals(plan: Plan) -> None:
    view, figures, signal = plan.view, plan.figures, plan.view.next_signal
    reduced = figures.green_yellow_open_speed if view.in_the_open else figures.green_yellow_speed
    limits = {("green", "yellow"): reduced, ("yellow", "yellow"): figures.two_yellows_speed}
    hint = N_("Keep to the speed that the signal allows.")
    if signal and (lights := tuple(signal["lights"])) in limits:
        plan.keep_under(limits[lights], hint, None, signal["distance"])
    if plan.memory.last_lights in limits:
        plan.keep_under(limits[plan.memory.last_lights], hint)
