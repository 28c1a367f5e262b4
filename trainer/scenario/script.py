"""A lesson's events, settled by the seed and fired when they fall due."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from random import Random

from trainer.scenario.deeds import Deed
from trainer.scenario.effects import Cue, Effects
from trainer.scenario.lesson_file import Event
from trainer.scenario.lessons import Lesson
from trainer.scenario.ranges import Range


class Script:
    def __init__(self, lesson: Lesson, events: Iterable[Event], chance: Random, effects: Effects) -> None:
        self._lesson, self._chance, self._effects = lesson, chance, effects
        self._railway, self._train = effects.railway, effects.train
        self.remarks, self._cues = effects.remarks, effects.cues
        self.drawn: list[Event] = []
        self.fired: list[Event] = []
        # Everything is drawn now, so that what the trainee does cannot change what the seed gives.
        self._cues += [cue for event in events for cue in self._draw(event)]

    def step(self) -> None:
        while due := [cue for cue in self._cues if cue.due()]:
            for cue in due:
                self._cues.remove(cue)
                cue.fire()
            self._railway.changed()

    def perform(self, deed: Deed) -> None:
        """Outside the script. It draws nothing, so that what the seed gave stays as it is."""
        self._effects.perform(deed, {name: value.low for name, value in deed if isinstance(value, Range)})
        self._railway.changed()

    @property
    def faults(self) -> list[str]:
        return self._effects.in_force

    def _draw(self, event: Event) -> Iterator[Cue]:
        if event.one_of:
            yield from self._draw(event.one_of[int(self._chance.random() * len(event.one_of))])
        elif event.when:
            self.drawn.append(event)
            due = self._trigger(
                self._settle(event.when.time), self._settle(event.when.travelled), event.when.stopped_at
            )
            yield Cue(due, partial(self.fired.append, event))
            for deed in event.do or ():
                figures = {
                    name: value.settle(self._chance) for name, value in deed if isinstance(value, Range)
                }
                yield Cue(due, partial(self._effects.perform, deed, figures))

    def _settle(self, value: Range | None) -> float | None:
        return None if value is None else value.settle(self._chance)

    def _trigger(
        self, time: float | None, travelled: float | None, station: str | None
    ) -> Callable[[], bool]:
        railway, train = self._railway, self._train
        if time is not None:
            return lambda: railway.time >= time
        if travelled is not None:
            return lambda: train.travelled >= travelled
        name = self._lesson.station(station or "")
        return lambda: train.berthed and train.platform is not None and train.platform.station.name == name
