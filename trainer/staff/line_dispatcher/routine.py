"""Taking over, taking calls, hearing back, and putting things back (irp:V.2 to V.5)."""

from trainer.content.language import N_
from trainer.staff.line_dispatcher.plan import Plan
from trainer.world.units import Seconds

CALL_AGAIN: Seconds = 15


def hear_back(plan: Plan) -> None:
    for task in plan.console.waiting:
        message, repeat = task.message.id, task.repeat
        uncalled_for = task.form in ("order_to_pass", "order_past_signal") and task not in plan.called_for
        if task.number and (uncalled_for or task in plan.faulty):
            plan.work(
                "void", N_("This order is not the one that is needed. Withdraw it."), True, message=message
            )
        elif repeat is None:
            if task.message.lost:
                plan.work("void", N_("Nobody heard the order. Withdraw it."), message=message)
            elif plan.slips("approve-unheard"):
                plan.work("approve", N_("The repeat is right. Approve the order."), True, message=message)
        elif plan.dawdles(
            "late-confirmation", 0, min(repeat.time, _first_repeat(plan)) + plan.figures.answer_time
        ):
            continue
        elif not (repeat.repeats_rightly or plan.slips("pass-wrong-repeat")):
            hint = N_("The repeat differs from what you said. Correct it.")
            plan.work("correct", hint, True, message=message)
        elif task.number:
            plan.work("approve", N_("The repeat is right. Approve the order."), True, message=message)
        else:
            plan.work("confirm", N_("The repeat is right. Confirm it."), True, message=message)


def _first_repeat(plan: Plan) -> Seconds:
    return next(each.time for each in plan.console.log if each.kind.endswith("read_back"))


def answer_calls(plan: Plan) -> None:
    for call in plan.console.queue:
        first = not any(each.taken_at > each.time for each in plan.console.reports)
        if not (first and plan.dawdles("late-answer", call.time, plan.figures.answer_time)):
            plan.work("answer", N_("A call is waiting. Take it."), True, message=call.id)


def take_over(plan: Plan) -> None:
    for report in plan.reports("relief"):
        last = plan.said("roll_call", report.time)
        since = report.time
        if last and last.reply and last.found == "absent" and plan.since(last.reply.time) > CALL_AGAIN:
            since = last.reply.time
        hint = N_("Call all stations, until every one has reported on duty.")
        if not plan.slips("skip-roll-call") and plan.found("roll_call", hint, since) != "all_present":
            continue
        standing = [] if plan.slips("omit-standing-orders") else plan.journal.standing_orders
        plan.need(
            "order_take_over",
            N_("Take over by an order that lists the orders and warnings in force."),
            report.time,
            skip="skip-take-over",
            in_force=[each.number for each in standing],
        )


def put_back(plan: Plan) -> None:
    """Whatever no procedure wants."""
    diagram, journal, geography = plan.diagram, plan.journal, plan.diagram.geography
    for run in dict.fromkeys(each.stretch for each in journal.sent("hold")):
        if run and run not in plan.held and (hold := journal.state("hold", "release", run)):
            plan.send("release", N_("There is no more reason to hold trains. Let them go."), **hold.facts)
    for number in dict.fromkeys(each.facts["train"] for each in journal.sent("stop_order", "route_change")):
        if number in plan.stopped or not journal.stop_order(number):
            continue
        train = diagram.place(number)
        # The dispatcher's word would override the station's.
        if not (train.station and journal.holds(train.next_run)):
            plan.need("proceed", N_("The train may go on. Tell its driver."), diagram.time - 5, train=number)
    for run in dict.fromkeys(
        run for each in journal.sent("lights_on") if each.stretch for run in each.stretch.runs
    ):
        if (
            run not in plan.lit
            and geography.on_the_line(run)
            and journal.state("lights_on", "lights_off", run)
        ):
            plan.send("lights_off", N_("The tunnel lighting is no longer needed. Have it put out."), run)
    for device in sorted(diagram.interlocking.capped - plan.capped, key=lambda each: each.name):
        plan.work("cap", N_("Take the red cap off."), device=device.name, on=False)
    _restore_routes(plan)


def _restore_routes(plan: Plan) -> None:
    diagram, interlocking = plan.diagram, plan.diagram.interlocking
    cancelled = {
        each.device for _time, each in plan.console.commands if each.command in ("cancel", "automatic")
    }
    for signal, routes in interlocking.routes.items():
        straight = routes.get(signal.section.track)
        if signal not in cancelled or signal in plan.taken_over or signal in interlocking.automatic:
            continue
        if straight is None or signal.role == "shunting" or signal.name in diagram.worked_automatically:
            continue
        hint = N_("Set the through route again, and put the signal back to automatic working.")
        if diagram.route_from(signal) is straight:
            plan.at_panel("automatic", hint, signal, on=True)
        elif diagram.can_set(straight) or (diagram.on_route(straight) and plan.slips("route-over-train")):
            plan.at_panel("set_route", hint, signal, track=straight.to)
