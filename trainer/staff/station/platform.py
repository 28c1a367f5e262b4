"""On the platform (irp:III.2.16 to III.2.18, III.4.17, III.8.2, III.8.3, isi:V.3 to V.6)."""

from trainer.content.language import N_
from trainer.staff.station.plan import Plan
from trainer.world.radio import Message
from trainer.world.station.officer import DESK, PLATFORM
from trainer.world.station.territory import AT_THE_SIGNAL


def person_on_track(plan: Plan) -> None:
    post, officer = plan.post, plan.post.officer
    for person in post.field.people_at_platform():
        track = person.section.track
        train = post.territory.arriving(track)
        if train and not plan.slips("let-train-in"):
            plan.hold(train.number, N_("Someone is on the track. Stop the train that is coming."))
        live = post.territory.platform_section(track).haul.live
        if live and not plan.slips("go-down-live"):
            place = DESK if officer.place == DESK else PLATFORM
            plan.use("cut_power", N_("Cut the contact rail of that track."), place, urgent=True, track=track)
        if not post.spoken("report.person", track=track) and not plan.slips("skip-person-report"):
            plan.speak(
                "report", N_("Report the person on the track to the dispatcher."), topic="person", track=track
            )
        through = "platform_edge" if plan.slips("over-the-edge") else "end_door"
        plan.use(
            "lead_out",
            N_("Lead the person out by the door at the platform's end."),
            PLATFORM,
            urgent=True,
            through=through,
        )
    if post.field.rescued:
        plan.use("hand_to_police", N_("Hand the person over to the police."), PLATFORM)
    dead = any(each.command == "power" for _time, each in post.commands) or post.spoken("report.person")
    if dead and not post.field.people_at_platform():
        last = max([time for time, each in post.commands if each.command == "power"], default=0)
        if not post.spoken("report.person_out", since=last):
            plan.speak(
                "report", N_("Tell the dispatcher that the track is clear of people."), topic="person_out"
            )


def hand_signals(plan: Plan) -> None:
    shown = plan.post.field.shown
    if shown and shown.train and shown.worker.signal == "come_on":
        plan.hands_taken = True  # until the cab has gone by
    for task in plan.tasks("pass_through", "stop_through", "receive"):
        _signal_to(plan, task)


def _signal_to(plan: Plan, task: Message) -> None:
    post, train = plan.post, plan.post.railway.trains[task.fields["train"]]
    kind, far = task.kind.removeprefix("officer.do."), post.territory.to_platform(train)
    given = [each for each in post.field.given if each.train is train and each.time >= task.time]
    if far is None and not post.territory.is_in(train):
        told = post.spoken("report.passed", train=train.number)
        if kind == "pass_through" and given and not told and not plan.slips("skip-movement-report"):
            plan.speak(
                "report",
                N_("Tell the dispatcher that the train has run through."),
                topic="passed",
                train=train.number,
            )
        return
    shown = post.field.shown
    if shown and shown.train is train:
        plan.hands_taken = True
    elif far is None or (given and given[-1].gesture == "red_disc_circle") or plan.slips("skip-hand-signal"):
        return
    elif post.territory.arriving(train.section.track) is not train or (
        kind == "receive" and not (train.standing and far <= AT_THE_SIGNAL)
    ):
        if post.officer.heading != PLATFORM:
            plan.use("go", N_("Go out to meet the train."), PLATFORM)
    elif kind == "stop_through":
        hint = N_("Stop the train: swing the red disc in a circle.")
        plan.use("signal", hint, PLATFORM, gesture="red_disc_circle", track=train.section.track)
    else:
        hint = N_("Call the train on: move the white disc over your head.")
        plan.use("signal", hint, PLATFORM, gesture="white_disc_overhead", track=train.section.track)


def warn_drivers(plan: Plan) -> None:
    post, territory = plan.post, plan.post.territory
    for train, time in post.senses.platform.dark_tails.items():
        if not post.spoken("report.tail_lights", train=train.number) and not plan.slips("skip-tail-report"):
            plan.speak(
                "report",
                N_("The tail lights are out. Tell the dispatcher."),
                topic="tail_lights",
                train=train.number,
            )
        behind = territory.following(train)
        if (
            behind
            and not post.spoken("tell.tail_lights", since=time, to=behind.number)
            and not plan.slips("skip-tail-warning")
        ):
            plan.speak(
                "tell", N_("Warn the driver of the train behind it."), train=behind.number, say="tail_lights"
            )
    told = post.told("do.warn_people", "people_gone")
    if told and told[-1].kind == "officer.do.warn_people":
        side = territory.side_of(told[-1].fields["toward"])
        for track in (name for name, each in territory.platforms.items() if each.direction == side):
            leaving = territory.at_platform(track)
            warned = leaving and post.spoken("tell.people", since=told[-1].time, to=leaving.number)
            if leaving and not warned and not plan.slips("skip-people-warning"):
                hint = N_("Warn the driver of people in the tunnel ahead.")
                plan.speak("tell", hint, train=leaving.number, say="people")


def see_trains_off(plan: Plan) -> None:
    post = plan.post
    for track in (each.fields["track"] for each in plan.tasks("ready_signal")):
        train = post.territory.at_platform(track)
        state = post.senses.platform.state(train) if train else None
        shown = post.field.shown.gesture if post.field.shown else None
        if train is None or shown or state == "leaving":
            if post.territory.arriving(track) and post.officer.heading != PLATFORM:
                plan.use("go", N_("Go out to meet the train."), PLATFORM)
        elif state == "caught" and not plan.slips("wave-off-caught"):
            hint = N_("Someone is caught in the doors. Signal «open the doors».")
            plan.use("signal", hint, PLATFORM, gesture="hands_meet", track=track)
        elif state in ("closed", "empty", "caught") and not post.senses.hazards:
            if not plan.late("late-ready-signal", plan.acted):
                hint = N_("All is in order along the train. Raise the white disc.")
                plan.use("signal", hint, PLATFORM, gesture="white_disc_raised", track=track)
        elif state == "boarding" and plan.slips("signal-while-boarding"):
            plan.use("signal", "", PLATFORM, gesture="white_disc_raised", track=track)
        else:
            plan.wait(N_("Watch the passengers get off and on, and the doors close."))
