"""Stopping at signals, and passing them on authority (isi:III.4.1, irp:II.12, II.13, III.2.6 to III.2.11)."""

from trainer.content.language import N_
from trainer.staff.driver.lookout import stop_short
from trainer.staff.driver.plan import Plan
from trainer.world.sights import Sight
from trainer.world.units import Metres, Seconds

SHORT_OF_SIGNAL: Metres = 12
SOUND_WITHIN: Metres = 120
IMPATIENCE: Seconds = 3


def obey(plan: Plan) -> None:
    signals, red = plan.memory.signals, plan.memory.signals.red
    if red:
        _sound(plan, red)
    if red and not signals.means_nothing(red["type"]):
        if free_to_pass(plan, red):
            _pass(plan, red)
        else:
            _stop_at(plan, red)
    if signals.overran and not plan.slips("go-on-past-signal"):
        plan.halt(None if plan.view.standing else N_("You are past a signal at danger. Stop at once."))
    _blue_on_stop_code(plan)


def _stop_at(plan: Plan, red: Sight) -> None:
    margin = SHORT_OF_SIGNAL / (3 if plan.mistake == "leave-on-stop-code" else 1)
    stop_short(plan, red["distance"], margin, N_("The signal is at danger. Stop short of it."))
    if red["name"] in plan.memory.signals.stopped_at and red["distance"] < 1.5 * margin:
        plan.halt()


def free_to_pass(plan: Plan, red: Sight) -> bool:
    memory, signals, name = plan.memory, plan.memory.signals, red["name"]
    if red.get("untrusted") and plan.slips("trust-faulty-signal"):
        return True
    if name not in signals.stopped_at:
        second_of_two = signals.beyond_one and signals.may_pass_red and not plan.view.standing
        return second_of_two and plan.slips("roll-past-signal")
    if signals.may_pass_red:
        return not plan.view.standing or not memory.notes.about("signal")
    if name in signals.heard_order_for:
        return plan.slips("go-before-read-back")
    if signals.holds_wrong_copy:
        return plan.slips("trust-wrong-copy")
    has_waited = memory.stood_for > IMPATIENCE or not plan.view.standing
    in_tunnel = red["type"] == "semi_automatic" and not plan.view.in_station
    return has_waited and in_tunnel and plan.slips("pass-without-authority")


def _sound(plan: Plan, red: Sight) -> None:
    called_for = (not red.get("untrusted") and red["role"] == "entrance") or red["type"] in (
        "protection",
        "danger",
        "extra_danger",
    )
    due = called_for and red["distance"] < SOUND_WITHIN and red["name"] not in plan.memory.signals.sounded_for
    if due and not plan.slips("skip-signal-horn"):
        plan.do("horn", N_("Sound the vigilance signal: one short blast and one long."), pattern=".-")


def _pass(plan: Plan, red: Sight) -> None:
    plan.keep_under(plan.figures.authority_speed)
    careful = red["train_stop"] == "raised" and plan.memory.signals.may_pass_red
    if careful and not plan.slips("fast-over-train-stop"):
        crawl = plan.figures.train_stop_speed - 1
        plan.targets.append((red["distance"] - SHORT_OF_SIGNAL, crawl))
        if red["distance"] < 2 * SHORT_OF_SIGNAL:
            plan.speed = min(plan.speed, crawl)
            if not plan.view.standing:
                plan.say(N_("The train stop is raised. Run over it at no more than {train_stop_speed} km/h."))


def _blue_on_stop_code(plan: Plan) -> None:
    loss = plan.memory.codes.loss
    if loss is None or (loss.excused and loss.expected != "authorised") or loss.at_platform:
        return
    signal = plan.view.next_signal
    due = signal and signal["lights"] == ["blue"] and signal["name"] not in plan.memory.signals.stopped_at
    if signal and due and not (signal["distance"] < SOUND_WITHIN / 2 and plan.slips("roll-past-blue")):
        plan.stop_within(signal["distance"] - SHORT_OF_SIGNAL)
        if signal["distance"] < SOUND_WITHIN / 2:
            plan.say(N_("On a stop code, stop before a blue light too."), "brake")
