"""Duties that only some profiles have (pte-ru:18.18, 18.22, 18.26, 18.39, 18.43, 18.46, 18.47, 18.51)."""

from trainer.content.language import N_
from trainer.staff.driver.plan import PAUSE, Plan
from trainer.world.codes import Code
from trainer.world.units import KmH, Metres, Seconds

IMPATIENCE: Seconds = 10
CALL_WITHIN: Metres = 120
TEST_AT: KmH = 14
LEAD_IN: Metres = 10


def stand_first(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    if not (memory.owes("stand-time") and view.standing):
        return
    owed, loss, red = memory.stands.owed, memory.codes.loss, memory.signals.red
    drawing_up = view.in_station and memory.visit.arrived_at is None
    if owed and not drawing_up and (memory.stood_for < IMPATIENCE or not plan.slips("short-stand")):
        plan.hold_doors = True
        plan.halt(N_("Stand for {stand_time} s before going on."))
    untold = loss and loss.code is Code.ZERO and not loss.at_platform and loss.note in memory.notes.untold
    called_on = red and red["type"] != "automatic" and memory.signals.may_pass_red
    if untold and not called_on:
        impatient = plan.mistake == "short-stand" and memory.stood_for >= IMPATIENCE
        if impatient and loss:
            plan.report(N_("Report to the dispatcher."), **loss.note.facts)
        if not plan.slips("move-on-zero-unreported") or owed:
            plan.halt()
    may_go = red and red["call_on"] and red["name"] in memory.signals.stopped_at and not view.in_station
    if may_go and memory.stood_for < 2 * plan.figures.delay_time and plan.slips("dawdle-at-signal"):
        plan.halt()


def drive_by_the_book(plan: Plan) -> None:
    for duty, procedure in _DUTIES:
        if plan.memory.owes(duty):
            procedure(plan)


def _call_out_danger(plan: Plan) -> None:
    red = plan.memory.signals.red
    due = red and red["distance"] < CALL_WITHIN and red["name"] != plan.memory.stands.called_out
    if due and not plan.view.wrong_way and not plan.slips("skip-danger-call"):
        plan.do("call_out", N_("Call out the aspect."), "equipment", what="red")


def _few_brakes(plan: Plan) -> None:
    view = plan.view
    few = len(view.brakes_cut_out) * plan.figures.brakes_one_in >= view.cars
    if (
        few
        and view.passengers
        and view.berthed
        and not view.coupling
        and not plan.slips("carry-on-few-brakes")
    ):
        plan.detrain = True


def _behind_a_train(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    other = view.other_train if view.standing else None
    if not (other and other.ahead) or memory.help.role == "failed" or view.coupling:
        return
    helper = memory.help.role == "helper"
    near = other.gap <= plan.figures.helper_stop_steep + plan.figures.helper_stop_zone
    sent = memory.moves.shunting or memory.moves.partly_occupied
    if sent or not (memory.help.stopped_short if helper else near and other.standing):
        return
    if not helper and not memory.stands.sounded_stop and not plan.slips("skip-helper-horn"):
        plan.do("horn", N_("Sound stop: three short blasts."), pattern="...")
    if not memory.stands.told_of_train and not plan.slips("skip-train-ahead-report"):
        plan.halt()
        if memory.stood_for >= PAUSE and plan.paused_after("report"):
            hint = N_("Report that you have stopped short of the train.")
            plan.report(hint, topic="stop", circuit=view.circuit)


def _train_in_sight(plan: Plan) -> None:
    """A permissive code may be false."""
    view, figures = plan.view, plan.figures
    other = view.other_train if view.als.permissive and not view.alone else None
    if other and other.ahead and not (plan.memory.help.role or view.coupling or plan.memory.moves.shunting):
        plan.stop_within(other.gap - figures.helper_stop_steep - LEAD_IN)


def _run_through(plan: Plan) -> None:
    view, station, memory = plan.view, plan.view.station, plan.memory
    if memory.moves.run_through is None:
        return
    limit = plan.figures.run_through_speed
    ahead = station and station.name == memory.moves.run_through and memory.visit.arrived_at is None
    if (ahead or view.in_station) and plan.slips("fast-through-station"):
        # The code along a platform is only a little higher than the limit.
        if view.in_station and ahead:
            plan.position = int(view.speed < view.als.speed - 1.5)
    elif station and ahead and station.entrance > LEAD_IN:
        plan.targets.append((station.entrance - LEAD_IN, limit - plan.margin(limit)))
    elif ahead or view.in_station:
        plan.keep_under(limit)


def rolls_through(plan: Plan) -> bool:
    loss, station = plan.memory.codes.loss, plan.view.station
    if plan.mistake == "roll-through-on-stop-code" and station and station.distance < 0:
        return True
    must_stop = loss and loss.at_platform and plan.memory.owes("platform-code-halt")
    return bool(must_stop and plan.slips("roll-through-on-stop-code"))


def _test_brakes(plan: Plan) -> None:
    view = plan.view
    due = plan.memory.stands.brakes_untried and not (view.standing or view.coupling)
    if due and (view.valve or view.speed >= TEST_AT):
        plan.valve = 2
        plan.say(N_("Try the brakes on the move with the driver's valve."), "valve_on")


def release_pedal(plan: Plan) -> None:
    """Letting it up needs no procedure; only the mistake does."""
    needless = plan.memory.owes("needless-pedal") and plan.view.pedal and not plan.wants_pedal
    if needless and plan.view.als.permissive and plan.slips("keep-pedal-down"):
        plan.wants_pedal = True


_DUTIES = (
    ("call-out-danger", _call_out_danger),
    ("few-brakes-empty", _few_brakes),
    ("train-ahead-stop", _train_in_sight),
    ("train-ahead-report", _behind_a_train),
    ("run-through-speed", _run_through),
    ("moving-brake-test", _test_brakes),
)
