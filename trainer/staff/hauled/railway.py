"""What the driver does only on a railway: yellow lights, the wrong line, shunts, and a stall."""

from trainer.content.language import N_
from trainer.staff.hauled import signals
from trainer.staff.hauled.plan import Plan
from trainer.world.cab_signals import PERMISSIVE_LIGHTS
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.units import Metres

# How far a driver who does not know better sets a stalled train back.
RUN_BACK: Metres = 15


def drive(plan: Plan) -> None:
    view, figures, signal = plan.view, plan.figures, plan.view.next_signal
    if not view.main_line:
        return
    if signal and (signal["lights"] or [view.cab_light]) == ["yellow"]:
        hint = N_("Pass a yellow at no more than {yellow_speed} km/h.")
        plan.keep_under(figures.yellow_speed, hint, "fast-past-yellow", signal["distance"])
    if view.wrong_way:
        _wrong_line(plan)
    if plan.memory.shunting:
        plan.keep_under(
            figures.shunt_speed, N_("Shunt at no more than {shunt_speed} km/h."), "shunt-too-fast"
        )
        if plan.mistake == "shunt-too-fast" and signal and signal["distance"] > 240 and view.speed < 45:
            plan.position = 3
    white = signal and signal["lights"] == ["white"] and not signal["call_on"] and signal["distance"] < 100
    if (white or view.track not in MAIN_TRACKS) and "shunt_to" not in plan.memory.orders:
        plan.halt(N_("A white light is not enough. Wait to be told where to shunt."))
        plan.position = 2 if plan.slips("shunt-unasked") else None
    if view.faults and view.gradient > 0 and not (view.coupling or plan.memory.help_asked):
        _stall(plan)


def _wrong_line(plan: Plan) -> None:
    view, memory, figures = plan.view, plan.memory, plan.figures
    light, end, signal = view.cab_light, view.block_end, view.next_signal
    if (signal and signal["role"] == "entrance") or memory.last_role == "entrance":
        hint = N_("From the wrong line, enter the station at no more than {wrong_line_entry_speed} km/h.")
        ahead = signal["distance"] if signal and memory.last_role != "entrance" else 0
        plan.keep_under(figures.wrong_line_entry_speed, hint, "enter-too-fast", ahead)
    if light == "yellow":
        hint = N_("Yellow in the cab: slow to {wrong_line_yellow_speed} km/h.")
        plan.keep_under(figures.wrong_line_yellow_speed, hint, "ignore-cab-signal")
    elif light != "green" and memory.last_role != "entrance":
        hint = N_(
            "Slow to {wrong_line_stop_speed} km/h, and stop before the next signal that faces the other way."
        )
        plan.keep_under(figures.wrong_line_stop_speed, hint, "ignore-cab-signal")
    if end is None or light in PERMISSIVE_LIGHTS or (light != "yellow_red" and not memory.past):
        return
    if end["name"] not in memory.stood_at and plan.slips("pass-red"):
        return
    hint = N_("The block ends at that signal. Stop before it.")
    if signals.stop_at(plan, end, hint) and not signals.may_go_on(plan, end):
        plan.halt()


def _stall(plan: Plan) -> None:
    view = plan.view
    stalled = view.standing or view.switches["reverser"] == "back"
    if stalled and plan.memory.furthest - view.travelled < RUN_BACK and plan.slips("set-back"):
        plan.reverser, plan.valve = "back", 0
        plan.actions[:] = [each for each in plan.actions if each[1].get("topic") != "assistance"]
        plan.position = 1 if view.switches["reverser"] == "back" else -2
