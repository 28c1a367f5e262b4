"""A call at a station (irp:III.1.9, III.2.11, III.2.14, III.2.15)."""

from trainer.content.language import N_
from trainer.staff.driver.other_books import rolls_through
from trainer.staff.driver.plan import Plan
from trainer.staff.driver.signals import free_to_pass
from trainer.world.cab_view import StationAhead
from trainer.world.codes import Code
from trainer.world.units import Metres, Seconds

PAUSE: Seconds = 1
ANNOUNCEMENT: Seconds = 3
ASK_AFTER: Seconds = 5
OVERRUN_BY: Metres = 7
LOOKS_FOR_MARK: Metres = 400
EXIT_SIGNAL_WITHIN: Metres = 50


def call(plan: Plan) -> None:
    view, visit, station, mirror = plan.view, plan.memory.visit, plan.view.station, plan.view.mirror
    rightly_open = station and mirror and mirror["berthed"] and view.open_sides == [station.side]
    if view.place != "cab":
        return
    if view.doors == "open" and not rightly_open:
        plan.halt()
        plan.do("close_doors", N_("Close the doors: they are not at the platform."))
    elif (
        plan.memory.moves.shunting
        and not plan.memory.moves.leaving_siding
        and (station is None or visit.left or not view.in_station)
    ):
        return
    elif station is None:
        if not plan.memory.moves.shunting:
            plan.halt()
    elif (
        visit.arrived_at is None and station.name == plan.memory.moves.run_through and not view.standing
    ) or (visit.arrived_at is None and rolls_through(plan)):
        return
    elif visit.arrived_at is None:
        near = station.distance < LOOKS_FOR_MARK and not plan.memory.help.second
        plan.stop_within(station.distance + (OVERRUN_BY if near and plan.slips("overrun-mark") else 0))
    elif mirror and mirror["stop_signal"] and not plan.slips("ignore-platform-signal"):
        plan.halt(N_("Someone on the platform is signalling stop."))
    elif mirror and view.standing and not visit.left:
        _stand(plan, station, mirror, visit.arrived_at)


def _stand(plan: Plan, station: StationAhead, mirror: dict[str, bool], arrived_at: Seconds) -> None:
    view, memory = plan.view, plan.memory
    if view.people_aboard and not plan.slips("skip-hand-over"):
        plan.do("hand_over", N_("Hand the person over to the station staff."), "people")
    clear = _clear_to_leave(plan, arrived_at)
    trip_over = view.wrong_way and memory.moves.ends_at(station.name)
    end_of_line = trip_over or (station.last and not (memory.moves.shunting or view.wrong_way))
    detrain = plan.detrain
    unserved = mirror["berthed"] and view.passengers and (detrain or not memory.visit.opened)
    if view.doors == "open":
        plan.halt()
        if not view.passengers and memory.officer.awaited:
            return
        if not view.passengers:
            plan.do("close_doors", N_("Everyone is out. Close the doors."))
        elif detrain and not view.detraining:
            plan.do(
                "announce", N_("Announce that everyone must leave the train."), "equipment", text="detrain"
            )
        elif view.detraining or memory.help.coupled:
            plan.say(N_("Wait until everyone has left the train."))
        elif not end_of_line:
            _close_doors(plan, station, mirror, clear)
    elif view.doors == "closing":
        plan.halt(N_("Wait for the door lamp, and check the mirror."))
    elif unserved or memory.officer.reopen or (mirror["someone_caught"] and not plan.slips("skip-mirror")):
        plan.halt()
        if plan.has_come(arrived_at + PAUSE):
            _open_doors(plan, station, mirror)
    elif view.coupling and view.coupling.leading and not _sent_on_coupled(plan, station):
        plan.halt(N_("Stand until both trains are empty."))
    elif end_of_line or not clear or memory.officer.awaited or not plan.has_come(station.departure or 0):
        plan.halt()


def _sent_on_coupled(plan: Plan, station: StationAhead) -> bool:
    coupling = plan.view.coupling
    empty = coupling is not None and not (coupling.other_has_passengers or plan.view.passengers)
    return empty and plan.memory.help.bound_for not in (None, station.name)


def _open_doors(plan: Plan, station: StationAhead, mirror: dict[str, bool]) -> None:
    side = station.side
    if not plan.memory.visit.doors_worked and plan.slips("wrong-doors"):
        side = "right" if side == "left" else "left"
    caught = N_("Someone is caught in the doors. Open them again.")
    hint = caught if mirror["someone_caught"] else N_("Open the doors on the platform side.")
    plan.do("open_doors", hint, f"doors_{station.side}", side=side)


def _close_doors(plan: Plan, station: StationAhead, mirror: dict[str, bool], clear: bool) -> None:
    view, visit = plan.view, plan.memory.visit
    close_at = (station.departure or 0) - plan.figures.close_before
    busy = mirror["alighting"] or mirror["boarding"] or not plan.has_come(close_at - ANNOUNCEMENT)
    mistake = "close-early" if mirror["alighting"] else None if mirror["boarding"] else "close-ahead-of-time"
    if busy and mistake and plan.slips(mistake):
        busy, close_at = False, 0
    if busy or mirror["someone_caught"]:
        plan.say(N_("Let the passengers off and on."))
    elif not clear and not (not view.als.permissive and plan.slips("close-on-stop-code")):
        return
    elif visit.announced_at is None and not plan.slips("skip-announcement"):
        plan.do("announce", N_("Announce that the doors are closing."))
    elif plan.has_come(max(close_at, (visit.announced_at or 0) + ANNOUNCEMENT)):
        plan.do("close_doors", N_("Close the doors."))


def _clear_to_leave(plan: Plan, arrived_at: Seconds) -> bool:
    view, memory, red = plan.view, plan.memory, plan.memory.signals.red
    if plan.hold_doors or "smoke_in_car" in view.faults or memory.orders.told_to_stop:
        return False
    at_exit = red and red["distance"] < EXIT_SIGNAL_WITHIN and not memory.signals.means_nothing(red["type"])
    if view.als.permissive or not view.als_territory or memory.help.second or memory.failures.no_als:
        return not (red and at_exit) or free_to_pass(plan, red)
    if not memory.owes("leave-on-stop-code"):
        return view.als is not Code.ALTERNATING and (not (red and at_exit) or free_to_pass(plan, red))
    if not memory.visit.asked and memory.since(arrived_at) >= ASK_AFTER and not memory.notes.untold:
        hint = N_("Leaving on this code needs the dispatcher's permission. Report it.")
        plan.report(hint, topic="als", indication=view.als.value, circuit=view.circuit)
    if view.als is Code.ALTERNATING:
        return False
    cleared = free_to_pass(plan, red) if red and at_exit else memory.visit.may_leave
    return cleared or (memory.visit.asked and plan.slips("leave-on-stop-code"))
