"""Working a train whose equipment has failed (irp:II.20, III.1.12 to III.1.16, III.2.17, VII.25)."""

from trainer.content.language import N_
from trainer.staff.driver.lookout import stop_short
from trainer.staff.driver.plan import Plan
from trainer.world.codes import Code
from trainer.world.units import KmH, Metres

SHORT_OF_SIGNAL: Metres = 12
HASTE: KmH = 12


def work_round_failures(plan: Plan) -> None:
    view, failures = plan.view, plan.memory.failures
    faults = failures.faults
    if failures.false_code == "held" and not plan.slips("trust-false-code"):
        plan.halt(None if view.standing else N_("The code cannot be right with that in sight. Stop."))
    if failures.false_code and (other := view.other_train) and other.ahead:
        stop_short(
            plan, other.gap, 3 * SHORT_OF_SIGNAL, N_("There is a train ahead. Wait until it has gone.")
        )
    if failures.tail_lights_out and not failures.asked_withdrawal and view.berthed:
        _tail_lights(plan)
    unbraked = view.coupling and (view.coupling.other_unbraked or "most_brakes" in faults)
    if ("half_brakes" in faults or unbraked) and plan.memory.owes("steep-speed"):
        _weak_brakes(plan)
    worked_round = not faults.isdisjoint(("ars_failed", "als_failed")) and view.switches["ars"] != "main"
    if worked_round and plan.memory.owes("als-ars-withdrawal"):
        _ask_withdrawal(plan, "skip-ars-withdrawal")
    if failures.no_als:
        _no_als(plan)
    elif "reserve_failed" in faults:
        _both_sets(plan)
    elif "ars_failed" in faults:
        _main_set(plan)
    if "epk_failed" in faults:
        _epk(plan)
    if view.switches["uava"] == "off" and "trip_valve_stuck" in faults:
        _ask_withdrawal(plan, "skip-uava-withdrawal")
    if failures.withdrawn and view.passengers and view.berthed and not plan.slips("carry-on-with-passengers"):
        plan.detrain = True


def _ask_withdrawal(plan: Plan, mistake: str) -> None:
    ready = plan.paused_after("report") and not plan.memory.notes.untold
    if not plan.memory.failures.asked_withdrawal and ready and not plan.slips(mistake):
        plan.report(N_("Ask for the train to be taken off the line."), topic="withdrawal")


def _main_set(plan: Plan) -> None:
    view = plan.view
    hint = N_("The main ALS-ARS set has failed. Change to the reserve.")
    may_change = view.standing or view.switches["ars"] == "reserve" or plan.slips("change-set-on-the-move")
    if not (may_change and plan.switch("ars", "reserve", hint)):
        plan.halt()
    if (
        view.passengers
        and view.berthed
        and view.station
        and not view.station.last
        and plan.slips("detrain-needlessly")
    ):
        plan.detrain = True


def _both_sets(plan: Plan) -> None:
    failures = plan.memory.failures
    _ask_withdrawal(plan, "skip-ars-withdrawal")
    if not (failures.may_switch_off or plan.slips("switch-ars-off-unasked")):
        plan.switch("ars", "reserve", "")
        plan.halt(N_("Both sets have failed. Wait for permission to switch the ARS off."))
    elif plan.switch("ars", "off", N_("Switch the ARS off.")):
        _by_code(plan, plan.figures.failure_speed, plan.figures.failure_slow_speed, "fast-with-ars-off")
    else:
        plan.halt()


def _epk(plan: Plan) -> None:
    view, failures = plan.view, plan.memory.failures
    if view.standing or view.switches["limiter"] == "on":
        plan.switch("epk", "off", N_("The ЕПК has failed. Switch it off."))
        plan.switch("limiter", "on", N_("Switch the limiter on."))
    if view.switches["limiter"] == "off":
        plan.halt()
    elif not failures.said_ready and not plan.slips("skip-limiter-report"):
        plan.halt()
        if plan.paused_after("report", "switch") and not plan.memory.notes.untold:
            plan.report(N_("Report that the limiter is on and you are ready."), topic="ready")
    else:
        _ask_withdrawal(plan, "skip-epk-withdrawal")
        # On «40» the limiter itself allows no more than the pedal does.
        slow = min(plan.figures.limiter_slow_speed, plan.figures.och_speed)
        _by_code(plan, plan.figures.limiter_speed, slow, "fast-on-limiter")


def _by_code(plan: Plan, limit: KmH, on_40: KmH, mistake: str) -> None:
    view = plan.view
    fast = view.als.speed > Code.S40.speed and (view.als_next is None or view.als_next.speed > Code.S40.speed)
    _with_pedal(plan, limit if fast else on_40, mistake)


def _with_pedal(plan: Plan, limit: KmH, mistake: str) -> None:
    plan.wants_pedal = plan.wants_pedal or not plan.halted
    hurries = plan.view.speed > limit - 5 and plan.memory.codes.ars_trips < 3 and plan.slips(mistake)
    plan.keep_under(limit + HASTE * hurries)


def _no_als(plan: Plan) -> None:
    view, figures, failures = plan.view, plan.figures, plan.memory.failures
    reported = not plan.memory.notes.about("fault") or view.switches["ars"] == "off"
    blind = "als_failed" in failures.faults
    hint = N_("There is no ALS. Switch the ARS off.") if blind else N_("Switch the ARS off.")
    if not (blind or reported):
        plan.switch("ars", "reserve", "")
    if not (reported and plan.switch("ars", "off", hint)):
        plan.halt()
    if view.time < failures.slow_until and not plan.slips("no-als-early-speed-up"):
        plan.keep_under(figures.hold_speed)
    with_crew = figures.given("failure_crew_speed") if view.duty.assistant else None
    _with_pedal(
        plan,
        (with_crew or figures.failure_speed) if failures.on_block_signals else figures.failure_slow_speed,
        "fast-with-no-als",
    )
    if (other := view.other_train) and other.ahead and not (view.coupling or plan.memory.help.role):
        stop_short(
            plan, other.gap, 3 * SHORT_OF_SIGNAL, N_("There is a train ahead. Wait until it has gone.")
        )
    signal = view.next_signal
    needs_light = signal and (
        signal["role"] == "exit" or (signal["type"] == "automatic" and plan.memory.owes("block-signals-only"))
    )
    if (
        signal
        and (signal["lights"] == ["blue"] or (needs_light and not signal["lights"]))
        and not view.wrong_way
    ):
        hint = N_("With no ALS, wait for automatic block before passing this signal.")
        if not plan.slips("pass-blue-with-no-als"):
            stop_short(plan, signal["distance"], SHORT_OF_SIGNAL, hint)
            plan.hold_doors = signal["distance"] < 3 * SHORT_OF_SIGNAL


def _tail_lights(plan: Plan) -> None:
    if "dark_tail_lights" in plan.memory.failures.faults:
        _ask_withdrawal(plan, "skip-tail-withdrawal")
    elif plan.go("rear_cab", N_("Go and see to the tail lights.")):
        plan.do("check_lights", N_("Check the red lights."), "equipment")


def _weak_brakes(plan: Plan) -> None:
    view, figures = plan.view, plan.figures
    coming_in = view.in_station and plan.memory.visit.arrived_at is None
    if view.steepest_descent < figures.steep_descent or coming_in:
        if view.coupling and plan.memory.failures.may_descend:
            plan.keep_under(figures.weak_brakes_speed)  # the other train may still be on the descent
        return
    if not (plan.memory.failures.may_descend or plan.memory.help.second or plan.slips("descend-unasked")):
        plan.hold_doors = True
        plan.halt(N_("With so few brakes, the descent needs the dispatcher's permission."))
    hurries = view.gradient <= -figures.steep_descent and plan.slips("fast-on-descent")
    plan.keep_under(figures.weak_brakes_speed + HASTE * hurries)
