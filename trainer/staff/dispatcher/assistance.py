"""A failed train: holding the one behind, and sending it help (irp:III.6.2 to III.6.9, III.6.23)."""

from dataclasses import dataclass
from itertools import count

from trainer.staff.dispatcher.job import Job
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk, TrainOnDiagram
from trainer.world.radio import Facts
from trainer.world.units import Seconds

# A train that stands between stations this long is called, and helped if it does not answer.
SILENCE: Seconds = 20
FIRST_ORDER = 61


@dataclass
class _Case:
    station: str
    silent: bool = False
    helper: str | None = None
    awaits_copy: bool = False


class Assistance(Job):
    def __init__(self, desk: Desk, figures: dict[str, float], officer: StationOfficer) -> None:
        super().__init__(desk, figures)
        self._officer = officer
        self._orders = count(FIRST_ORDER)
        self._cases: dict[str, _Case] = {}
        self._telephoned: set[str] = set()
        self._held: dict[str, str] = {}
        self._silent_since: dict[str, Seconds] = {}

    def answer(self, train: str, topic: str, facts: Facts, seen: TrainOnDiagram) -> bool:
        if topic == "fault" and facts["what"] == "no_traction" and seen.standing:
            self._hold_the_next(train)
        elif topic == "assistance" and train not in self._cases:
            self._open(train, seen, silent=False)
            if self._cases[train].helper is None:
                self.desk.say(train, "wait", facts)
            return True
        elif topic == "ready":
            return self._ready(train, seen)
        return False

    def heard_from(self, train: str) -> None:
        """A train that was silent has been heard before anyone was sent to it."""
        case = self._cases.get(train)
        if case and case.silent and case.helper is None:
            del self._cases[train]
        if self.desk.look_at(train).driver_at == "telephone":
            self._telephoned.add(train)

    def look(self) -> None:
        self._watch_for_silence()
        for failed, case in self._cases.items():
            if case.helper is None:
                self._appoint(failed, case)
            elif case.awaits_copy and (seen := self.desk.look_at(case.helper)).wrong_way:
                case.awaits_copy = False
                facts = {
                    "order": next(self._orders),
                    "train": case.helper,
                    "failed": failed,
                    "track": seen.track,
                }
                self._officer.bring_copy(case.helper, "copy_wrong_way", facts | {"station": case.station})
        for failed in [each for each in self._held if each not in self._cases]:
            if not self.desk.look_at(failed).standing:
                self._release(failed)

    def _watch_for_silence(self) -> None:
        silent = [each for each in self.desk.standing_trains if not self.desk.answers(each)]
        self._silent_since = {each: self._silent_since.get(each, self.desk.time) for each in silent}
        for train, since in self._silent_since.items():
            seen = self.desk.look_at(train)
            if (
                self.desk.time - since >= SILENCE
                and train not in self._telephoned
                and not seen.station
                and train not in self._cases
            ):
                self._open(train, seen, silent=True)

    def _open(self, failed: str, seen: TrainOnDiagram, silent: bool) -> None:
        self._cases[failed] = _Case(seen.next_station or seen.station or "", silent)
        self.panel.switch_lights(failed, True)
        self._appoint(failed, self._cases[failed])

    def _hold_the_next(self, failed: str) -> None:
        following = self.desk.next_train(failed, ahead=False)
        if following and failed not in self._held and failed not in self._cases:
            seen = self.desk.look_at(following)
            if seen.station and seen.standing:
                self._held[failed] = following
                self.instruct(following, "stop_order", {"track": seen.track})

    def _release(self, failed: str) -> None:
        if train := self._held.pop(failed, None):
            self.instruct(train, "proceed", {"track": self.desk.look_at(train).track})

    def _appoint(self, failed: str, case: _Case) -> None:
        behind, ahead = (self.desk.next_train(failed, ahead=each) for each in (False, True))
        if behind:
            case.helper = behind
            self.helpers.add(behind)
            self._held.pop(failed, None)
            facts = {"failed": failed, "track": self.desk.look_at(behind).track, "station": case.station}
            self.instruct(behind, "assist_silent" if case.silent else "assist", facts)
        elif ahead and not case.silent and (seen := self.desk.look_at(ahead)).station and seen.standing:
            # In the wrong direction a helper is sent only from a station (irp:III.6.5).
            case.helper, case.awaits_copy = ahead, True
            self.instruct(ahead, "prepare_wrong_way", {"failed": failed, "track": seen.track})
        if case.helper and not case.silent:
            self.desk.say(
                failed, "help_coming", {"helper": case.helper, "side": "behind" if behind else "ahead"}
            )

    def _ready(self, train: str, seen: TrainOnDiagram) -> bool:
        failed = next((each for each, case in self._cases.items() if train in (each, case.helper)), None)
        if failed is None:
            return False
        case = self._cases[failed]
        if seen.coupled:
            for each in filter(None, (failed, case.helper)):
                facts = {"station": case.station}
                self.desk.say(
                    each,
                    "proceed_coupled" if each == train else "coupled_may_go",
                    facts,
                    needs_read_back=each == train,
                )
                if self.desk.short_of_brakes(failed) and self._steep_ahead(each):
                    self.permit_descent(each)
        elif train == failed:
            del self._cases[failed]
            self.instruct(train, "proceed", {"track": seen.track})
            if case.helper:
                self.helpers.discard(case.helper)
                self.instruct(case.helper, "assist_cancelled", {"failed": failed})
        return seen.coupled or train == failed
