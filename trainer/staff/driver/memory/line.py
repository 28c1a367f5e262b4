"""People, staff and dangers on the line, faults of the train, and stops that nothing explains."""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING, Any

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message
from trainer.world.sights import Sight
from trainer.world.units import Metres, Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

_ANSWERS = {"attention": ".-", "stop": "...", "slow": "..", "over_the_line": "-", "come_on": "-"}


def answer_to(sight: Sight) -> str | None:
    """The horn signal for someone, or something, that signals from the lineside."""
    return ".-" if (sight["staff"], sight["signal"]) == ("board", "slow") else _ANSWERS.get(sight["signal"])


class Line(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self.hazards: list[Sight] = []
        self.staff: list[Sight] = []
        self.unhorned: set[int] = set()
        self.not_stopped_for: set[int] = set()
        # Hand signals that have been answered on the horn, by who gave each.
        self.answered: set[tuple[int, str]] = set()
        self.warned_of_people = self.found_as_warned = False
        self.long_blast_at: Metres = -inf
        self.long_blast_time: Seconds = -inf
        self.asked_about_power: str | None = None
        self.regained_traction = False
        self.alarm: str | None = None
        self.must_call = False
        self._poor_visibility = self._flashing = False
        # The station at which a warning of people ends, if that is not the next one.
        self._warned_until: str | None = None
        self._aboard = 0
        self._in_station = True
        self._stop_explained = True
        self._seen: set[int] = set()
        self._faults: list[str] = []

    def heard(self, message: Message) -> None:
        if message.kind == "people_warning":
            self.warned_of_people, self._warned_until = True, message.about.get("until")

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        self.must_call = self.must_call and name not in ("call", "report")
        if name == "horn" and arguments["pattern"] == self.alarm:
            self.alarm = None
        elif name == "report" and arguments["topic"] == "power":
            self.asked_about_power = arguments.get("what")
        elif name == "horn":
            pattern = arguments["pattern"]
            self.answered.update(
                (each["id"], each["signal"]) for each in self.staff if answer_to(each) == pattern
            )
            if pattern == "-":
                self.unhorned.clear()
                self.long_blast_at, self.long_blast_time = self._view.travelled, self._view.time

    def observe(self) -> None:
        view = self._view
        self.hazards, self.staff = view.hazards, view.staff
        for sight in self.hazards:
            if sight["id"] not in self._seen:
                self._sighted(sight)
        if view.standing:
            self.not_stopped_for.clear()
        if view.people_aboard > self._aboard:
            self.found_as_warned, self.warned_of_people = self.warned_of_people, False
            self._notes.add("people", picket=view.picket, aboard=True)
        if view.in_station and not self._in_station:
            station = view.station
            self.warned_of_people &= station is not None and self._warned_until not in (None, station.name)
        for fault in (faults := view.faults):
            if fault not in self._faults:
                self._notes.add("fault", what=fault)
        had_lost_it = self.regained_traction or "no_traction" in self._faults
        self.regained_traction = had_lost_it and "no_traction" not in faults
        self._aboard, self._in_station, self._faults = view.people_aboard, view.in_station, faults
        if view.poor_visibility and not self._poor_visibility:
            self._notes.add("hazard", what="poor_visibility", picket=view.picket)
        self.must_call = self.must_call or (view.lights_flashing and not self._flashing)
        self._poor_visibility, self._flashing = view.poor_visibility, view.lights_flashing
        self._watch_stop()

    def _sighted(self, sight: Sight) -> None:
        self._seen.add(sight["id"])
        if sight["kind"] == "person":
            self.unhorned.add(sight["id"])
            self.not_stopped_for.add(sight["id"])
            self._notes.add("people", picket=sight["picket"])
        else:
            level = {"level": sight["level"]} if "level" in sight else {}
            self._notes.add("hazard", what=sight["what"], picket=sight["picket"], **level)
            if not self._view.in_touch and sight["what"] in ("obstacle", "track_damage", "smoke"):
                self.alarm = "-.." if sight["what"] == "smoke" else "-..."

    def _watch_stop(self) -> None:
        view, memory = self._view, self._memory
        if not view.standing or self._stop_explained:
            self._stop_explained = view.standing
            return
        help_, signals = memory.help, memory.signals
        self._stop_explained = bool(
            (memory.codes.losses or self.hazards or (self._faults and not help_.coupled))
            or (signals.red or signals.overran or view.uava_tripped or memory.orders.told_to_stop)
            or (view.in_station or view.in_berth or help_.second or (help_.role and help_.set_off_at is None))
        )
        moves = memory.moves
        told_to = (
            moves.to_return
            or moves.partly_occupied
            or moves.shunting
            or moves.held_at_points
            or moves.trailed
        )
        self._stop_explained = self._stop_explained or bool(
            told_to or view.wrong_way or memory.failures.false_code
        )
        if not self._stop_explained and memory.stood_for >= self._figures.unplanned_stop_time - 1:
            self._stop_explained = True
            self._notes.add("stop", circuit=view.circuit)
