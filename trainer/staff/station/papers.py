"""Forms ДУ-63М, ДУ-56М and ДУ-61М (irp:III.2.8, III.4.8, III.5.11, VI.2.6, VI.2.7, VI.2.9)."""

from trainer.content.language import N_
from trainer.staff.station.plan import Plan
from trainer.world.radio import Facts, Message, same_facts
from trainer.world.station.officer import DESK, PLATFORM
from trainer.world.units import Metres, Seconds

ASK_AGAIN: Seconds = 20
# A form is written for a train that is this near.
IN_SIGHT: Metres = 1000


def hand_out(plan: Plan) -> None:
    post = plan.post
    for order in post.told("order.copy", "order.wrong_way", "do.permit"):
        hasty = order not in post.confirmed and plan.slips("hand-unapproved")
        if order in post.confirmed or hasty:
            _authority(plan, order)
    for order in post.told("order.warning", "order.issue_warning"):
        if order in post.confirmed:
            _warning(plan, order)
    handed = post.spoken("written_warning")
    ordered = post.told("order.warning", "order.issue_warning")
    if (
        handed
        and ordered
        and not post.spoken("report.warning_issued")
        and not plan.slips("skip-warning-report")
    ):
        hint = N_("Tell the dispatcher which train had the first warning from you.")
        plan.speak("report", hint, topic="warning_issued", train=handed[0].to)


def _authority(plan: Plan, order: Message) -> None:
    post, facts = plan.post, dict(order.fields)
    train = post.railway.trains.get(facts["train"])
    if train is None or not post.territory.is_in(train):
        return
    form = {"officer.order.copy": "copy_to_pass", "officer.order.wrong_way": "copy_wrong_way"}.get(order.kind)
    if form != "copy_to_pass" and not _warned_of_the_way(plan, train.number, train.section.track):
        return
    if form is None:
        form, held = "permit_wrong_way", _opposing_held(plan, train.number)
        if held is None:
            return
        facts["held_at"] = held
    if not _has(plan, train.number, form, facts) and "order" in facts and plan.slips("miswrite-form"):
        facts["order"] += 1
    _give(plan, train.number, form, facts)


def _warned_of_the_way(plan: Plan, train: str, track: str) -> bool:
    post = plan.post
    if plan.slips("skip-wrong-way-warnings"):
        return True
    answers = [each for each in post.told("no_warnings", "warning_in_force") if each.fields["track"] == track]
    if not post.spoken("ask.warnings", track=track):
        hint = N_("Ask the dispatcher whether any warning is in force on the train's way.")
        plan.speak("ask", hint, about="warnings", track=track)
    if not answers or answers[-1].kind == "officer.no_warnings":
        return bool(answers)
    return _give(plan, train, "written_warning", answers[-1].fields | {"train": train})


def _opposing_held(plan: Plan, train: str) -> str | None:
    """Where the opposing train is held, once it is, and the points on the way are capped."""
    post = plan.post
    held, asked = post.told("opposing_held"), post.spoken("ask.opposing")
    if not held and plan.slips("permit-unchecked"):
        return post.territory.name
    if not held:
        if not asked or plan.since(asked[-1].time) > ASK_AGAIN:
            plan.speak("ask", N_("Ask the dispatcher whether the opposing train is held."), about="opposing")
        plan.wait(N_("The permit waits until the opposing train is held."))
        return None
    for points in post.territory.points_ahead(post.railway.trains[train]):
        if post.territory.local_control and points not in post.railway.interlocking.capped:
            plan.use("cap", N_("Put red caps on the points on the train's way."), device=points.name, on=True)
            return None
    return str(held[-1].fields["held_at"])


def _warning(plan: Plan, order: Message) -> None:
    post, track = plan.post, order.fields["track"]
    train = post.territory.at_platform(track) or post.territory.arriving(track, IN_SIGHT)
    if train is None:
        return
    number, facts = train.number, order.fields | {"train": train.number}
    if order.kind == "officer.order.issue_warning":
        if post.spoken("written_warning", since=order.time) and plan.slips("warn-only-the-first"):
            return
    else:
        asked = post.spoken("tell.ask_warning", since=order.time)
        if plan.slips("skip-first-train") or (asked and asked[0].to != number):
            return
        answers = [
            each for each in post.told("driver.has_warning", "driver.no_warning") if each.time >= order.time
        ]
        if not asked:
            plan.speak(
                "tell",
                N_("Ask the first train's driver whether the warning was issued."),
                train=number,
                say="ask_warning",
            )
        if not answers or answers[-1].kind.endswith("has_warning"):
            return
    leaving = post.territory.is_in(train) and post.senses.platform.state(train) in (
        "boarding",
        "open",
        "closed",
    )
    if not _give(plan, number, "written_warning", facts) and leaving:
        plan.hold(number, N_("The train must not leave without its warning. Tell the driver to stand."))


def _has(plan: Plan, train: str, form: str, facts: Facts) -> bool:
    return any(same_facts(facts, each.fields) for each in plan.post.spoken(form, to=train))


def _give(plan: Plan, number: str, form: str, facts: Facts) -> bool:
    """Whether the driver has it."""
    post, train = plan.post, plan.post.railway.trains[number]
    if _has(plan, number, form, facts):
        return True
    if not (post.form and post.form[0] == form and same_facts(facts, post.form[1])):
        place = PLATFORM if post.officer.heading == PLATFORM else DESK
        plan.use(
            "fill",
            N_("Fill in the form, line by line, from the dispatcher's words."),
            place,
            form=form,
            **facts,
        )
    elif train.standing and post.territory.is_in(train):
        plan.use("hand", N_("Hand the form to the driver, on the platform."), PLATFORM, train=number)
    elif post.officer.heading != PLATFORM:
        plan.use("go", N_("Go out to meet the train."), PLATFORM)
    return False
