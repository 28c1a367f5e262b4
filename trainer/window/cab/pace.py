"""How fast the clock runs: faster while the driver walks, and, outside an exam, if the trainee asks."""

from trainer.scenario.attempt import Attempt
from trainer.world.hauled_view import HauledView
from trainer.world.units import STEP, Metres, Seconds

FAST = 8
# A learner may hurry a moving train too.
FAST_UNDER_WAY = 3
# A moving train this near needs watching.
NEAR: Metres = 200


class Pace:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt, self._view = attempt, attempt.cab.view
        self.waiting = False
        self.rate = 1
        self._noticed: object = None
        self._task: tuple[Seconds, Seconds] = (0.0, 0.0)

    @property
    def may_wait(self) -> bool:
        mode = self._attempt.mode
        return mode == "learn" or (mode == "practice" and self._idle)

    @property
    def _idle(self) -> bool:
        view = self._view
        if view.coupling:
            return view.standing or not view.coupling.leading
        other = view.other_train
        return view.standing and not (other and not other.standing and other.gap < NEAR)

    @property
    def progress(self) -> tuple[float, Seconds]:
        """Of the driver's task: the share that is done, and the time that is left."""
        now, end = self._view.time, self._attempt.train.busy_until
        if self._task[1] != end:
            self._task = (now, end)
        return (now - self._task[0]) / max(STEP, end - self._task[0]), max(0.0, end - now)

    def toggle(self) -> None:
        self.waiting, self._noticed = not self.waiting and self.may_wait, self._surroundings()

    def advance(self, seconds: Seconds, composing: bool) -> None:
        """Step by step, so that the clock slows at the very moment when there is something to do."""
        for spent in range(FAST):
            if self.waiting and not (self.may_wait and self._noticed == self._surroundings()):
                self.waiting = False
            asked = any(message.wants_read_back for message in self._view.messages)
            fast = not composing and (self.waiting or (self._view.busy_with is not None and not asked))
            self.rate = 1 if not fast else FAST if self._idle or self._view.busy_with else FAST_UNDER_WAY
            if spent >= self.rate:
                return
            self._attempt.advance(seconds)

    def _surroundings(self) -> object:
        """All that would make a waiting driver look up."""
        view = self._view
        other, signal = view.other_train, view.next_signal
        return (
            self._attempt.mode == "learn" and (self._attempt.model.plan().hint, len(view.hazards)),
            (len(view.messages), view.horn_heard, view.faults, view.voltage, view.als, view.ars_alarm),
            isinstance(view, HauledView) and (view.assistant_doing, view.cab_light),
            (view.standing, view.place, view.doors, view.mirror, view.passengers, view.coupling),
            (other and other.standing, signal and signal["lights"], [each["signal"] for each in view.staff]),
        )
