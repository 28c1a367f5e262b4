"""A finished run made ready for scrubbing, a little in each frame; and the model's run to set beside it."""

from time import perf_counter

from trainer.content.problems import InputError
from trainer.scenario.attempt import SAMPLE_EVERY
from trainer.scenario.debrief import Debrief, Sample
from trainer.scenario.lessons import Lesson
from trainer.scenario.playback import Playback
from trainer.window.views.outlook import Outlook
from trainer.world.units import STEP, Seconds

APART: Seconds = SAMPLE_EVERY * STEP


class Film:
    def __init__(self, debrief: Debrief, lesson: Lesson | None) -> None:
        self._debrief, self._lesson = debrief, lesson
        self._own: Playback | None = None
        self._model: Playback | None = None
        # From the cab, and from wherever the driver is.
        self._frames: list[tuple[Outlook, Outlook]] = []
        self.model_trace: list[Sample] = debrief.model_trace
        # Why there is no film.
        self.failure: str | None = None

    @property
    def ready(self) -> bool:
        """A desk's debrief needs no film."""
        return self._debrief.at_a_desk or bool(
            self.failure or (self._own and self._own.over and self.model_trace)
        )

    @property
    def length(self) -> Seconds:
        return len(self._frames) * APART

    def playback(self) -> Playback:
        playback = Playback.of(self._debrief, self._lesson)
        self._lesson = playback.attempt.lesson
        return playback

    def develop(self, seconds: Seconds) -> None:
        """Work for about that long."""
        until = perf_counter() + seconds
        try:
            while not self.ready and perf_counter() < until:
                self._step()
        except InputError as error:
            self.failure, self._frames = error.problems[0].message, []

    def at(self, time: Seconds) -> tuple[Outlook, Outlook] | None:
        index = int(time / APART)
        if index >= len(self._frames):
            return None
        cab, drivers = self._frames[index]
        return cab.later(time - cab.time), drivers.later(time - cab.time)

    def _step(self) -> None:
        if self._own and self._own.over:
            self._model = self._model or Playback(self.playback().attempt)
            self._model.step()
            if self._model.over:
                self.model_trace = self._model.finish().trace
            return
        if self._own:
            self._own.step()
        self._own = self._own or self.playback()
        attempt = self._own.attempt
        if attempt.railway.steps % SAMPLE_EVERY == 0:
            cab = Outlook(attempt)
            self._frames.append((cab, cab if cab.view.place == "cab" else Outlook(attempt, on_foot=True)))
