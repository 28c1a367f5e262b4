"""Drawing the incidents of a shift."""

from collections.abc import Iterator, Mapping
from random import Random

from trainer.scenario.lesson_file import Event, Incident, When
from trainer.scenario.lessons import Lesson
from trainer.scenario.ranges import Range
from trainer.world.train import Train

# How far beyond a stop mark an incident begins.
AFTER_LEAVING = (60, 160)


def draw(lesson: Lesson, train: Train, chance: Random, needs: Mapping[str, float]) -> Iterator[Event]:
    """Each incident comes at most once."""
    spec = lesson.spec.incidents
    if spec is None:
        return
    pool, goal, start = list(spec.pool), lesson.station(lesson.spec.goal.station), 0.0
    for platform in train.platforms_ahead:
        count = (chance.random() < spec.chance) * (1 + (chance.random() < spec.together))
        at = Range(*AFTER_LEAVING).settle(chance) + start
        for _each in range(min(count, len(pool))):
            incident = _pick(pool, chance, needs)
            yield Event.model_construct(when=When.model_construct(travelled=Range(at, at)), do=incident.do)
        start = -platform.past_mark(train.head)
        if platform.station.name == goal:
            return


def _pick(pool: list[Incident], chance: Random, needs: Mapping[str, float]) -> Incident:
    weights = [max(needs.get(clause, 1.0) for clause in each.teaches) for each in pool]
    # random() alone is promised to give the same numbers in every version of Python.
    left = chance.random() * sum(weights)
    for index, weight in enumerate(weights):
        left -= weight
        if left < 0:
            return pool.pop(index)
    return pool.pop()
