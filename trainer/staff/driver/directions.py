"""The wrong direction, and unusual ways into a station (irp:III.2.12, III.2.18, III.4, III.5)."""

from math import inf

from trainer.content.language import N_
from trainer.staff.driver.plan import Plan
from trainer.world.cab_view import StationAhead
from trainer.world.units import KmH, Metres, Seconds

SOUND_EVERY: Seconds = 30
SHORT_OF_PLATFORM: Metres = 10
SHORT_OF_TRAIN: Metres = 15
SOUND_WITHIN: Metres = 80
HASTE: KmH = 8


def turn_round(plan: Plan) -> None:
    view, moves = plan.view, plan.memory.moves
    paper = moves.authority
    if moves.resumes and view.standing and not view.busy_with:
        if view.doors == "open":
            plan.do("close_doors", N_("Close the doors."))
        elif view.doors == "closed":
            change_ends(plan)
    if not (paper or moves.to_return):
        return
    station = view.station
    shuttles = paper and paper.kind == "copy_two_way" and station and station.name == paper.fields["station"]
    at_far_end = shuttles and view.berthed and plan.memory.visit.opened
    if view.wrong_way or not (moves.to_return or at_far_end):
        return
    plan.halt(None if view.standing else N_("Stop: you are to go back."))
    empties = moves.to_return and moves.to_return.kind == "prepare_return" and view.berthed
    plan.detrain = plan.detrain or bool(
        empties and view.passengers and not plan.slips("go-back-with-passengers")
    )
    if view.standing and view.doors == "closed" and not (plan.detrain or view.busy_with):
        change_ends(plan)


def change_ends(plan: Plan) -> None:
    if plan.paused_after("read_back") and not any(message.wants_read_back for message in plan.view.messages):
        plan.do("change_ends", N_("Change ends."), "equipment")


def wrong_way(plan: Plan) -> None:
    view, memory, paper = plan.view, plan.memory, plan.memory.moves.authority
    if not view.wrong_way or memory.help.coupled:
        return
    if paper is None and not (
        (memory.help.role or memory.moves.to_return) and plan.slips("leave-without-copy")
    ):
        plan.halt(N_("The wrong direction needs an order. Wait for it."))
    due = not (memory.help.stopped_short or memory.since(memory.line.long_blast_time) < SOUND_EVERY)
    if due and not view.standing and not plan.slips("skip-wrong-way-horn"):
        plan.do("horn", N_("In the wrong direction, sound a long blast now and again."), pattern="-")
    limit, ars_off = _wrong_way_speed(plan)
    if ars_off and not plan.switch("ars", "off", N_("Switch the ARS off.")):
        plan.halt()
    # With the ARS on, it holds the train to 20 km/h whatever the driver does.
    could_hurry = (ars_off or limit < plan.figures.wrong_way_speed) and not memory.help.stopped_short
    plan.keep_under(
        limit + HASTE * (could_hurry and view.speed > limit - 5 and plan.slips("wrong-way-too-fast"))
    )


def _wrong_way_speed(plan: Plan) -> tuple[KmH, bool]:
    """The limit, and whether the ARS is to be off."""
    view, figures, moves = plan.view, plan.figures, plan.memory.moves
    paper = moves.authority
    if plan.memory.help.role == "helper":
        return figures.wrong_way_occupied_speed, False
    if paper is None:
        return figures.wrong_way_speed, False
    ars_off = (
        view.duty.assistant if paper.kind in ("copy_two_way", "permit_wrong_way") else not view.passengers
    )
    if paper.kind != "copy_two_way" and figures.wrong_way_empty_speed <= figures.wrong_way_speed:
        # Nothing is gained by switching a sound ARS off, except by a driver who means to hurry.
        ars_off = ars_off and plan.mistake == "wrong-way-too-fast"
    if paper.kind == "copy_two_way":
        limit = figures.two_way_slow_speed if moves.doubtful else figures.two_way_speed
    else:
        limit = figures.wrong_way_empty_speed
        # Where switching it off gains nothing, it stays on.
        ars_off = ars_off and limit > figures.wrong_way_speed
    limit = limit if ars_off else figures.wrong_way_speed
    return min(limit, paper.fields.get("speed", limit)), ars_off


def come_in(plan: Plan) -> None:
    view, moves = plan.view, plan.memory.moves
    paper = moves.authority if view.wrong_way else None
    if not (paper or moves.partly_occupied or moves.run_through) or plan.memory.visit.arrived_at is not None:
        return
    station = view.station
    if station is None:
        return
    if station.name == moves.run_through:
        if (
            station.entrance < SOUND_WITHIN
            and not moves.done_within("-", 300)
            and not plan.slips("skip-run-through-horn")
        ):
            plan.do("horn", N_("Sound one long blast as you run through."), pattern="-")
    elif station.name == moves.partly_occupied:
        _at_a_walk(plan, station, by_hand=True)
        _behind_a_train(plan, station)
    elif paper and paper.kind != "copy_two_way":
        _at_a_walk(plan, station, by_hand=paper.kind != "permit_wrong_way")
        if (
            0 < station.entrance < SOUND_WITHIN
            and not moves.done_within(".-", 150)
            and not plan.slips("skip-entry-horn")
        ):
            plan.do("horn", N_("Sound the vigilance signal: one short blast and one long."), pattern=".-")


def _at_a_walk(plan: Plan, station: StationAhead, by_hand: bool) -> None:
    if not plan.memory.owes("entry-speed"):
        return
    speed = plan.figures.entry_speed
    if station.entrance > SHORT_OF_PLATFORM:
        plan.targets.append((station.entrance - SHORT_OF_PLATFORM, speed - 2))
    plan.keep_under(
        inf
        if station.entrance > 2 * SHORT_OF_PLATFORM
        else speed + HASTE * (station.reached and plan.slips("enter-too-fast"))
    )
    if by_hand and not (plan.memory.moves.called_in or station.reached or plan.slips("enter-unasked")):
        plan.stop_within(station.entrance - SHORT_OF_PLATFORM)
        if station.entrance < SOUND_WITHIN:
            plan.say(N_("Stop short of the platform, and wait for the hand signal."))


def _behind_a_train(plan: Plan, station: StationAhead) -> None:
    view, other = plan.view, plan.view.other_train
    at_the_end = 0 < station.entrance < 5 * SHORT_OF_PLATFORM and (
        view.standing or plan.memory.moves.called_in
    )
    if at_the_end and not plan.memory.moves.done_within("...", 100) and not plan.slips("skip-occupied-horn"):
        plan.do("horn", N_("Sound stop: three short blasts."), pattern="...")
    if other and other.ahead:
        plan.stop_within(other.gap - SHORT_OF_TRAIN)
