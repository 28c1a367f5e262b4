"""What an officer does away from the desk: hand signals, work on points, boards, and people on the track."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from trainer.world import events as line_events
from trainer.world.hazards import Hazard, Worker
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.railway import Railway
from trainer.world.station import events
from trainer.world.station.actions import GESTURES
from trainer.world.station.officer import ON_TRACK, PLATFORM, Officer
from trainer.world.station.senses import Senses
from trainer.world.station.territory import AT_THE_SIGNAL, Territory
from trainer.world.track import Points
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

# Estimates.
WORK_TIMES: dict[str, Seconds] = {
    "lower_shutter": 4,
    "raise_shutter": 4,
    "crank": 25,
    "clamp": 12,
    "padlock": 6,
    "unclamp": 12,
}
PLACING: Seconds = 4
LEADING_OUT: Seconds = 25
_BOARDS = {"red": "stop", "yellow": "slow", "green": "clear"}


@dataclass
class Shown:
    """The hand signal that is being given."""

    gesture: str
    track: str
    train: Train | None
    worker: Worker


class Fieldwork:
    """Each act returns whether it could be begun."""

    def __init__(
        self,
        railway: Railway,
        territory: Territory,
        officer: Officer,
        senses: Senses,
        emit: Callable[[object], None],
    ) -> None:
        self._railway, self._territory, self._officer = railway, territory, officer
        self._senses, self._emit = senses, emit
        self.shown: Shown | None = None
        self.given: list[events.Signalled] = []
        self.boards: list[Worker] = []
        self.rescued: list[Hazard] = []

    def signal(self, gesture: str, track: str) -> bool:
        """On the platform the officer steps to where that train's driver will see it."""
        officer, territory = self._officer, self._territory
        on_platform = officer.place == PLATFORM
        if officer.busy_with or officer.place == "desk" or not (on_platform or "lamp" in gesture):
            return False
        self.lower()
        train, at = self.train_on(track, GESTURES[gesture]), officer.at
        if on_platform and track in MAIN_TRACKS:
            ahead = train and (train.platform if territory.is_in(train) else train.platforms_ahead[0])
            platform = ahead or territory.platforms[track]
            far_end = gesture == "red_disc_circle" or (train and territory.is_in(train))
            at = platform.end if far_end else platform.start
        line = self._railway.line
        section = train.section.holding(at, train.direction) if train else line.section_at(track, at)
        worker = self._railway.add_worker("officer", section, at, GESTURES[gesture])
        self.shown = Shown(gesture, track, train, worker)
        self.given.append(events.Signalled(gesture, GESTURES[gesture], track, train, self._railway.time))
        self._emit(self.given[-1])
        return True

    def train_on(self, track: str, meaning: str) -> Train | None:
        territory = self._territory
        if track in MAIN_TRACKS:
            waiting = territory.arriving(track, AT_THE_SIGNAL) if meaning == "come_on" else None
            return waiting or territory.at_platform(track) or territory.arriving(track)
        return next((train for each in self._railway.line.tracks[track] for train in each.trains), None)

    def lower(self) -> bool:
        shown, self.shown = self.shown, None
        if shown:
            self._railway.remove_worker(shown.worker)
        return shown is not None

    def train_moved(self, event: line_events.Event) -> None:
        """A signal is put down once its train has answered it, so that it cannot serve the next."""
        shown = self.shown
        if shown is None or shown.train is None or shown.train.number != event.train:
            return
        answer: tuple[type, ...] = {
            "hands_meet": (line_events.DoorsOpened,),
            "red_disc_circle": (line_events.Stopped,),
        }.get(shown.gesture, ())
        if shown.gesture == "white_disc_raised" and shown.train in self._senses.platform.caught:
            answer += (line_events.DoorsClosed,)  # it was given before there was anything to see
        passed = isinstance(event, line_events.WorkerLeftBehind) and event.worker is shown.worker
        if passed or isinstance(event, answer):
            self.lower()

    def can_work(self, points: Points, work: str) -> bool:
        """The crank goes in only behind a lowered shutter, and a padlock hangs on a clamp."""
        return {
            "lower_shutter": not points.shutter,
            "raise_shutter": points.shutter,
            "crank": points.shutter and not (points.clamped or points.trains or points.trailed),
            "clamp": not points.clamped,
            "padlock": points.clamped and not points.padlocked,
            "unclamp": points.clamped,
        }[work] and not (work == "crank" and "points_blocked" in points.faults)

    def work(self, work: str) -> bool:
        officer = self._officer
        points = self._territory.points.get(officer.place or "")
        if points is None or officer.busy_with or not self.can_work(points, work):
            return False
        self.lower()
        self._emit(events.Worked(points, work))
        officer.spend(work, WORK_TIMES[work], partial(self._finish, points, work))
        return True

    def _finish(self, points: Points, work: str) -> None:
        if work == "crank" and not points.trains:
            points.reversed = not points.reversed
            self._senses.stirred[points] = self._railway.time
        elif work.endswith("shutter"):
            points.shutter = work == "lower_shutter"
        elif work != "crank":
            points.clamped, points.padlocked = work != "unclamp", work == "padlock"

    def place_board(self, board: str, track: str, at: Metres) -> bool:
        """Yellow and green name the side that faces trains in the right direction."""

        def place() -> None:
            section = self._railway.line.section_at(track, at)
            self.boards.append(self._railway.add_worker("board", section, at, _BOARDS[board]))
            self.boards[-1].facing = None if board == "red" else MAIN_TRACKS.get(track, 1)
            self._emit(events.BoardPlaced(self.boards[-1]))

        self.lower()
        self._officer.walk(ON_TRACK, at, lambda: self._officer.spend("placing", PLACING, place))
        return True

    def remove_boards(self) -> bool:
        """One after another, the nearest first."""
        if not self.boards:
            return False
        board = min(self.boards, key=lambda each: abs(each.at - self._officer.at))

        def take() -> None:
            self.boards.remove(board)
            self._railway.remove_worker(board)
            self.remove_boards()

        self.lower()
        self._officer.walk(ON_TRACK, board.at, take)
        return True

    def people_at_platform(self) -> list[Hazard]:
        near = self._territory.alongside
        return [each for each in self._senses.hazards if each.is_person and each.present and near(each.at)]

    def lead_out(self, through: str) -> bool:
        people = self.people_at_platform()
        if not (people and self._officer.is_free_at(PLATFORM)):
            return False

        def bring_up() -> None:
            for person in (each for each in people if each.present):
                self._railway.remove_hazard(person)
                self.rescued.append(person)
                self._emit(events.LedOut(person))

        self.lower()
        for person in people:
            self._emit(events.WentDown(person, through))
        self._officer.spend("leading_out", LEADING_OUT, bring_up)
        return True

    def hand_to_police(self) -> bool:
        if not (self.rescued and self._officer.is_free_at(PLATFORM)):
            return False
        self.rescued.clear()
        self._emit(events.HandedToPolice())
        return True
