"""Portable signals, tunnel lighting and the signals of the contact rail (isi:IV, XI)."""

from trainer.content.language import N_
from trainer.staff.station import points as at_points
from trainer.staff.station.plan import Plan
from trainer.world.hazards import Hazard
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.radio import Message
from trainer.world.units import Metres

IN_HAND: Metres = 5
_BLINKS = {"time": 1, "first": 2, "second": 3}
_MEANS = {"red": "stop", "yellow": "slow", "green": "clear"}


def _done(plan: Plan, task: Message) -> None:
    plan.speak("report", N_("Report that it is done."), topic="done", message=task.id)


def _placed(plan: Plan, board: str, track: str, at: int, hint: str) -> bool:
    there = (
        each for each in plan.post.field.boards if (each.signal, each.section.track) == (_MEANS[board], track)
    )
    if any(abs(each.at - at) < 1 for each in there):
        return True
    plan.use("place_board", hint, None, board=board, track=track, at=at)
    return False


def protect(plan: Plan) -> None:
    post = plan.post
    for site in (each for each in post.senses.hazards if each.present and not each.is_person):
        track = site.section.track
        if not post.spoken("report.protected", track=track) and (
            _on_main if track in MAIN_TRACKS else _on_siding
        )(plan, site):
            plan.speak(
                "report",
                N_("Tell the dispatcher that the place is protected."),
                topic="protected",
                track=track,
            )
    for task in plan.tasks("unprotect"):
        if post.field.boards and not plan.slips("report-undone"):
            plan.use("remove_boards", N_("Take the portable signals away."), None)
        else:
            _done(plan, task)


def _on_main(plan: Plan, site: Hazard) -> bool:
    figures, track, line = plan.figures, site.section.track, plan.post.senses.profile(site.at, site.at)
    far = line["gradient"] >= figures.steep_site or line.get("radius", 10**6) <= figures.tight_curve
    reach = (figures.red_board_far if far else figures.red_board) + IN_HAND
    reach -= 25 * plan.slips("boards-too-close")
    sides = (1, -1) if plan.slips("far-side-first") else (-1, 1)
    hint = N_("Put a red board on each side of the obstacle, first where trains come from.")
    return all(
        _placed(plan, "red", track, round(site.at + side * MAIN_TRACKS[track] * reach), hint)
        for side in sides
    )


def _on_siding(plan: Plan, site: Hazard) -> bool:
    track = site.section.track
    for points in plan.post.territory.ways_into(track):
        if points.reversed and not points.clamped:
            at_points.throw(plan, points, False, "main", N_("Throw the points away from the blocked track."))
            return False
    ways_in = [] if plan.slips("siding-left-open") else plan.post.territory.ways_into(track)
    return all(
        at_points.secure(plan, each, False) for each in sorted(ways_in, key=lambda it: it.at)
    ) and _placed(plan, "red", track, round(site.at), N_("Put a red board at the obstacle itself."))


def slow_boards(plan: Plan) -> None:
    for task in plan.tasks("slow_boards"):
        facts = task.fields
        reach = round(getattr(plan.figures, f"yellow_board_{facts['cars']}")) - 30 * plan.slips(
            "yellow-too-close"
        )
        places = (facts["from_metre"] - reach, facts["to_metre"] + reach)[:: MAIN_TRACKS[facts["track"]]]
        hint = N_(
            "Put the yellow board before the place and the green beyond it, as far off as the train is long."
        )
        boards = sorted(
            zip(("yellow", "green"), places, strict=True),
            key=lambda it: abs(it[1] - plan.post.territory.centre),
        )
        if all(_placed(plan, board, facts["track"], at, hint) for board, at in boards):
            _done(plan, task)


def lights_and_sounds(plan: Plan) -> None:
    post = plan.post
    for task in plan.tasks("lights"):
        toward = task.fields["toward"]
        lit = post.territory.tunnels(post.territory.side_of(toward) or 1)[0].lights
        dark = [each for each in LIGHTING_GROUPS if each not in lit]
        if dark and not (len(dark) == 1 and plan.slips("report-undone")):
            hint = N_("Switch on both groups of lighting in that tunnel.")
            plan.use("lights", hint, group=dark[0], on=True, toward=toward)
        else:
            _done(plan, task)
    for notice in post.told("power_is_off"):
        if not any(each.time >= notice.time for each in post.sounds) and not plan.slips(
            "skip-power-off-signal"
        ):
            plan.use("sound", N_("Signal that the contact rail is off: two long sounds."), sound="two_long")


def light_signals(plan: Plan) -> None:
    post = plan.post
    for task in plan.tasks("light_signal"):
        group = "emergency" if "working_lights" in post.senses.flaws else "working"
        haul = post.territory.tunnels(next(iter(post.territory.neighbours)))[0]
        switched = [
            time
            for time, it in post.commands
            if time >= task.time and (it.device, it.command) == (haul, group)
        ]
        blinks = _BLINKS[task.fields["which"]]
        blinks -= blinks > 1 and plan.slips("one-blink-short")
        hint = N_(
            "Switch the lights off and on, five seconds each: once, twice or three times, by the signal."
        )
        if len(switched) >= 2 * blinks and group in haul.lights:
            _done(plan, task)
        elif switched and plan.since(switched[-1]) < plan.figures.blink_time - 0.5:
            plan.hands_taken = True
            plan.say(hint)
        else:
            plan.use("lights", hint, group=group, on=group not in haul.lights)
