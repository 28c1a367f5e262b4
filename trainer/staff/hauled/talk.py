"""The radio, papers and the horn."""

from trainer.content.language import N_
from trainer.content.names import fold
from trainer.staff.hauled.plan import PAUSE, Plan

_HORN = {
    "-": N_("Sound one long blast."),
    ".-": N_("Sound a short and a long blast."),
    "..": N_("Repeat the signal on the horn: two short blasts."),
    "...": N_("Repeat the signal on the horn: three short blasts."),
}


def read_back(plan: Plan) -> None:
    view = plan.view
    message = next((each for each in view.messages if each.wants_read_back), None)
    if message and not plan.late("skip-read-back", message.time, plan.figures.report_time):
        hint = N_("Repeat what you have been told.")
        plan.do("read_back", hint, "radio", message=message.id, fields=dict(message.fields))


def sound_horn(plan: Plan) -> None:
    memory = plan.memory
    pattern = next((each for key, each in memory.horn_for.items() if key not in memory.sounded), None)
    free = plan.view.place == "cab" and memory.since_done("horn") >= PAUSE / 2
    if pattern and free and not plan.slips("skip-horn"):
        plan.do("horn", _HORN[pattern], pattern=pattern)


def wait_for_orders(plan: Plan) -> None:
    view, memory, orders = plan.view, plan.memory, plan.memory.orders
    if memory.held:
        plan.halt(None if view.standing else N_("Stop, as the dispatcher has told you."))
        if view.standing:
            plan.report("done", N_("Report that you have stopped."), topic="done")
    if memory.flaw and not plan.slips("trust-wrong-copy"):
        plan.report("paper", N_("The paper is made out wrongly. Report it."), topic="paper", what=memory.flaw)
    closed = memory.closure is not None and "copy_closed_track" not in orders
    wrong_way = view.wrong_way and not (view.main_line or memory.shunting)
    unauthorised = wrong_way and orders.keys().isdisjoint(("copy_works_wrong_way", "order_wrong_way"))
    if (closed or unauthorised) and not plan.slips(
        "trust-wrong-copy" if memory.flaw else "leave-without-copy"
    ):
        plan.halt(N_("Wait for the copy of the order, and read it.") if view.in_station else None)
        plan.say(N_("Wait for an order before you move."))


def report_on_the_move(plan: Plan) -> None:
    view, memory = plan.view, plan.memory
    for key, seen in memory.hazards.items():
        if seen["what"] == "water" or view.standing:
            level = {"level": seen["level"]} if "level" in seen else {}
            if seen["what"] == "water" or not plan.late("skip-stop-report", memory.stood_since, 90):
                hint = N_("Report what is on the track, and where.")
                plan.report(
                    ("hazard", key), hint, topic="hazard", what=seen["what"], picket=seen["picket"], **level
                )
    for name in memory.dark_signals if memory.owes("dark-signal-report") else ():
        if ("signal", fold(name)) not in memory.told and not plan.slips("skip-dark-lamp-report"):
            hint = N_("Report the dark signal.")
            plan.report(
                ("signal_fault", fold(name)), hint, topic="signal_fault", signal=name, what="dark_lamp"
            )
