"""The driver's part in helping a failed train, and how far it has got."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

from trainer.staff.driver.memory.part import Part
from trainer.world.radio import Message
from trainer.world.units import KmH, Metres, Seconds

if TYPE_CHECKING:
    from trainer.staff.driver.memory import Memory

_ORDERS = ("assist", "assist_silent", "prepare_wrong_way")
WORDS = ("power", "coast", "brake", "stop")


class Assistance(Part):
    def __init__(self, memory: Memory) -> None:
        super().__init__(memory)
        self._begin(None)

    def _begin(self, role: Literal["helper", "failed"] | None, silent: bool = False) -> None:
        self.role, self.silent, self.from_ahead = role, silent, False
        self.coupled = self.second = False
        # What has been done, said to the other driver and heard from there, each with its last time.
        self.done: dict[str, Seconds] = {}
        self.said: dict[str, Seconds] = {}
        self.told: dict[str, Seconds] = {}
        self.stopped_short = False
        self.called_on = False
        self.hand_signal: str | None = None
        self.helper_named = False
        self.other_moved_at = self._view.time
        self.may_go = False
        self.bound_for: str | None = None
        self.word = "stop"
        self.set_off_at: Metres | None = None
        self.valve_applied: tuple[Seconds, KmH] | None = None

    @property
    def stop_distance(self) -> Metres:
        """A descent that is nearly steep enough under the train may be steeper ahead of it."""
        figures = self._figures
        steep = -self._view.gradient > figures.steep_approach * 2 / 3
        return float(figures.helper_stop_steep if steep else figures.helper_stop)

    def mark(self, step: str) -> None:
        self.done.setdefault(step, self._view.time)

    def heard(self, message: Message) -> None:
        kind, _dot, word = message.kind.partition(".")
        if kind in _ORDERS:
            self._begin("helper", silent=kind == "assist_silent")
            self.from_ahead = kind == "prepare_wrong_way"
        elif kind == "help_coming":
            self.helper_named, self.from_ahead = True, message.fields["side"] == "ahead"
        elif kind == "coupled_may_go":
            self.may_go, self.bound_for = True, message.fields["station"]
        elif kind == "intercom":
            if self.role is None and word in ("visit", "present"):
                self._begin("failed", silent=True)
            elif self.role == "failed" and word == "visit" and not self.helper_named:
                self.silent = True  # the helper came unannounced, and knows nothing of the fault
            self.told[word] = self._view.time
            self.word = word if word in WORDS and self.second else self.word

    def agreed(self, message: Message) -> None:
        if message.kind == "proceed_coupled":
            self.may_go, self.bound_for = True, message.fields["station"]
        elif message.kind == "assist_cancelled" or (message.kind == "proceed" and self.role == "failed"):
            self._begin(None)

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        view = self._view
        if name == "report" and arguments["topic"] == "assistance" and self.role is None and view.in_touch:
            # The dispatcher need not have waited to be asked (irp:III.6.23).
            named = self.helper_named, self.from_ahead
            self._begin("failed")
            self.helper_named, self.from_ahead = named
        elif self.role is None:
            return
        elif name == "report":
            self.mark(f"{'coupled_' * self.coupled}{arguments['topic']}_report")
        elif name == "horn" and arguments["pattern"] == "..." and view.other_train:
            self.stopped_short = self.stopped_short or (self.role == "helper" and view.standing)
            if self.stopped_short or self.role == "failed":
                self.mark("sounded_stop")
        elif name == "check_lights" and (view.switches["red_lights"] == "on" or not self.from_ahead):
            if view.place == ("cab" if self.from_ahead else "rear_cab") or view.place == "couplers":
                self.mark("checked_lights")
        elif name == "hand_signal":
            self.hand_signal = arguments["signal"]
        elif name == "intercom":
            self.said[arguments["say"]] = view.time
            self.word = arguments["say"] if arguments["say"] in WORDS and not self.second else self.word
        elif name == "valve":
            self._valve_moved(arguments["position"])

    def _valve_moved(self, position: int) -> None:
        view, applied, coupling = self._view, self.valve_applied, self._view.coupling
        if position:
            self.valve_applied = applied or (view.time, view.speed)
            return
        self.valve_applied = None
        if applied and applied[1] - view.speed >= self._figures.running_test_drop:
            self.mark("running_test")
        shown = applied and self._memory.since(applied[0]) >= self._figures.gauge_time
        if shown and coupling and coupling.pipes_joined and coupling.at_coupling:
            self.mark("brake_test")

    def observe(self) -> None:
        view, coupling = self._view, self._view.coupling
        self.coupled, self.second = coupling is not None, coupling is not None and not coupling.leading
        if coupling:
            self.mark("coupled")
            if not view.standing and self.set_off_at is None:
                self.set_off_at = view.travelled
        elif self.role == "failed":
            other = view.other_train
            if not (view.busy_with or (other and other.standing)):
                self.other_moved_at = view.time
        elif self.role == "helper" and (other := view.other_train) and (other.ahead or view.place != "cab"):
            signals = [each["signal"] for each in view.staff if each["staff"] == "driver"]
            self.called_on = self.called_on or "come_on" in signals or "slow" in signals
            near = other.gap <= self.stop_distance + self._figures.helper_stop_zone
            self.stopped_short = self.stopped_short or self.called_on or (view.standing and near)
            if view.standing and other.gap <= self._figures.coupling_gap_most + 0.1:
                self.mark("drew_up")
            if view.place == "other_train" and "visited" not in self.done:
                self.mark("visited")
                self.mark("met_its_driver" if other.driver_in_sight else "found_nobody")
