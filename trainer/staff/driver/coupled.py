"""Two trains coupled: the tests and the run (irp:III.6.8, III.6.11 to III.6.21)."""

from trainer.content.language import N_
from trainer.staff.driver.plan import PAUSE, Plan
from trainer.world.cab_view import Coupling
from trainer.world.units import KmH, Metres, Seconds

# How long a driver waits for the other to do the other's part.
WAIT_FOR_COCKS: Seconds = 60
WAIT_FOR_VOICE: Seconds = 20
WAIT_FOR_REPORT: Seconds = 200
GAUGES: Seconds = 3
TEST_AT: KmH = 14
TEST_BY: Metres = 80
DAWDLING: Seconds = 140
_NOTCH = {"coast": 0, "brake": -2, "stop": -3}


def work_coupled(plan: Plan) -> None:
    view, help_ = plan.view, plan.memory.help
    coupling = view.coupling if help_.coupled else None
    if coupling is None:
        return
    if coupling.pipes_sound and not plan.slips("skip-end-cocks"):
        plan.switch("end_cocks", "on", N_("Open the end cocks."))
    stays_second = help_.second and not (help_.role == "helper" and view.wrong_way)
    if stays_second and not plan.slips("leave-ars-on"):
        plan.switch("ars", "off", N_("Switch the ALS-ARS off: no code reaches the second train."))
    if help_.set_off_at is None and not (_tested(plan, coupling) and _in_place(plan, stays_second)):
        plan.halt()
        if help_.role == "failed" and view.switches["parking_brake"] == "on":
            plan.switch("parking_brake", "on", "")
        return
    if view.passengers and view.berthed:
        dawdles = plan.memory.stood_for < DAWDLING and plan.slips("late-detraining")
        plan.detrain = not dawdles
        plan.halt()
    _run(plan, coupling)


def _tested(plan: Plan, coupling: Coupling) -> bool:
    view, memory, help_ = plan.view, plan.memory, plan.memory.help
    still_braked = sorted(set(range(1, view.cars + 1)).difference(view.brakes_cut_out))
    if memory.failures.pipe_burst and still_braked:
        if plan.go(
            "cars", N_("With a burst pipe the brakes will not release. Go and cut them out.")
        ) and plan.paused_after("cut_out_brakes"):
            plan.do("cut_out_brakes", N_("Cut out the brakes of each car."), "equipment", car=still_braked[0])
        return False
    coupled_for = memory.since(help_.done["coupled"])
    needs_cocks = view.switches["end_cocks"] == "off" and "end_cocks" in plan.switches
    can_test = (
        coupling.pipes_sound
        and not memory.failures.cannot_brake
        and (coupling.pipes_joined or coupled_for < WAIT_FOR_COCKS)
    )
    needs_test = can_test and "brake_test" not in help_.done and not plan.slips("skip-brake-test")
    spoken = max(help_.said.get(each, -1) for each in ("test", "hear_you"))
    needs_voice = (spoken < 0 or help_.told.get("test", -1) > spoken) and not plan.slips("skip-intercom-test")
    if needs_cocks or needs_test:
        cab = "rear_cab" if coupling.leading else "cab"
        if plan.go(cab, N_("Go to the cab next to the other train.")) and not needs_cocks:
            _test_brakes(plan, coupling)
        return False
    if needs_voice and view.place in ("cab", "rear_cab"):
        plan.place = view.place
        if plan.paused_after("valve", "walk") and memory.since(help_.told.get("test", 0)) >= PAUSE:
            word = "hear_you" if "test" in help_.told else "test"
            plan.do("intercom", N_("Test the intercom."), "equipment", say=word)
    answered = "test" in help_.told or "hear_you" in help_.told or memory.since(spoken) > WAIT_FOR_VOICE
    return not needs_voice and answered


def _test_brakes(plan: Plan, coupling: Coupling) -> None:
    applied = plan.memory.help.valve_applied
    if not coupling.pipes_joined:
        plan.say(N_("Wait for the other driver to open the end cocks."))
    elif applied is None or plan.memory.since(applied[0]) < GAUGES:
        plan.valve = 2
        plan.say(N_("Test the brakes: apply the driver's valve, watch the gauges, and release."), "valve_on")


def _in_place(plan: Plan, stays_second: bool) -> bool:
    """In the cab that the train is worked from, with the dispatcher's leave to go."""
    view, memory, help_ = plan.view, plan.memory, plan.memory.help
    if help_.second and not stays_second:
        if view.place == "cab":
            plan.do("change_ends", N_("Change ends."), "equipment")
        return False
    pushed = help_.role == "failed" and not help_.second
    stays_behind = pushed and view.place == "rear_cab" and plan.slips("leave-cab-empty")
    if not plan.go("rear_cab" if stays_behind else "cab", N_("Go to the leading cab.")):
        return False
    reports = help_.role == ("helper" if help_.silent else "failed")
    forgotten = (
        help_.role == "failed" and not help_.may_go and memory.since(help_.done["coupled"]) > WAIT_FOR_REPORT
    )
    if reports and "coupled_ready_report" not in help_.done and plan.slips("skip-ready-report"):
        return True
    if (reports or forgotten) and "coupled_ready_report" not in help_.done and plan.paused_after("intercom"):
        plan.report(N_("Report that the trains are coupled and ready."), topic="ready")
    if not help_.may_go and not (help_.second and help_.word == "power"):
        plan.say(N_("Wait for the dispatcher's word."))
        return False
    if stays_behind and help_.word != "power" and view.switches["parking_brake"] == "off":
        plan.do("intercom", N_("Tell the other driver to take power."), "equipment", say="power")
    return True


def _run(plan: Plan, coupling: Coupling) -> None:
    view, help_, figures = plan.view, plan.memory.help, plan.figures
    cannot_brake = plan.memory.failures.cannot_brake
    from_behind = cannot_brake if coupling.leading else coupling.other_cannot_brake
    limit = figures.coupled_second_cab_speed if from_behind else figures.coupled_speed
    works_brakes = not cannot_brake and (coupling.leading or coupling.other_cannot_brake)
    could_hurry = view.gradient < -20 and help_.word == "brake" if help_.second else help_.role == "helper"
    hurries = works_brakes and could_hurry and view.speed > limit - 10 and plan.slips("coupled-too-fast")
    plan.keep_under(limit + (10 if hurries else 0))
    if view.place == "rear_cab" and help_.word == "power" and not view.standing:
        plan.do("intercom", N_("Tell the other driver to stop."), "equipment", say="stop")
    if works_brakes and "running_test" not in help_.done and help_.set_off_at is not None:
        _test_on_the_move(plan, view.travelled - help_.set_off_at)
    if help_.second:
        _follow_the_word(plan, hurries)


def _test_on_the_move(plan: Plan, run: Metres) -> None:
    view, applied = plan.view, plan.memory.help.valve_applied
    if applied:
        due = not view.standing and applied[1] - view.speed < plan.figures.running_test_drop + 1
    else:
        due = view.speed >= TEST_AT or (run > TEST_BY and view.speed > 2 * plan.figures.running_test_drop)
    if due and not plan.slips("skip-running-test"):
        plan.valve = 2
        plan.say(N_("Try the brakes on the move with the driver's valve."), "valve_on")


def _follow_the_word(plan: Plan, hurries: bool) -> None:
    view, help_ = plan.view, plan.memory.help
    plan.wants_pedal = True
    word = "stop" if plan.halted or view.doors != "closed" else help_.word
    if help_.role == "failed" or (hurries and view.speed < plan.speed):
        plan.position = 0
    elif word == "power":
        notch = 3 if view.speed > 10 or view.gradient > 10 else 2
        plan.position = 0 if view.speed > plan.speed + 2 else notch
        plan.say(N_("The leading cab calls for power."), "power")
    elif word == "coast" and view.speed > TEST_AT and plan.slips("power-unasked"):
        plan.position = 1
    else:
        plan.position = _NOTCH[word]
        plan.say(N_("Drive only as the leading cab says."))
