"""What each lesson calls on: the rules that come into play, and the mistakes that the model can make.

A lesson names neither, so they are found by playing it. That is slow, so the answers for the shipped
lessons are kept in a file, under a digest of each lesson's text.
"""

import json
from collections.abc import Iterable
from functools import cache
from hashlib import sha256
from math import inf
from pathlib import Path
from typing import Any, NamedTuple

from trainer.content.paths import shipped
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import Lesson
from trainer.scenario.model_run import DEFAULT_SEED, drive
from trainer.scenario.seats import seat_of
from trainer.world.units import Seconds

# How long a mistake is followed after its first finding.
AFTERMATH: Seconds = 60


class Entry(NamedTuple):
    rules: list[str]
    # For each mistake, a seed on which it can be made.
    seeds: dict[str, int]


def index_path() -> Path:
    return shipped("assets", "lesson-index.json")


def digest(lesson: Lesson) -> str:
    lines = (lesson.source + lesson.map.source).splitlines()
    return sha256("\n".join(lines).encode()).hexdigest()[:16]


@cache
def stored() -> dict[str, dict[str, Any]]:
    return dict(json.loads(index_path().read_text(encoding="utf-8")))


def entry(lesson: Lesson) -> Entry:
    known = stored().get(lesson.id, {})
    if known.get("digest") == digest(lesson):
        return Entry(known["rules"], {name: each["seed"] for name, each in known["mistakes"].items()})
    rules, chances = survey(lesson, [DEFAULT_SEED])
    return Entry(rules, {name: seeds[0] for name, seeds in chances.items()})


def survey(lesson: Lesson, seeds: Iterable[int]) -> tuple[list[str], dict[str, list[int]]]:
    """The rules that the model keeps, and the seeds on which it has the chance of each mistake."""
    rules: set[str] = set()
    chances: dict[str, list[int]] = {}
    for seed in seeds:
        attempt = Attempt(lesson, seed)
        for name in drive(attempt):
            chances.setdefault(name, []).append(seed)
        rules.update(each.rule for each in attempt.finish().kept)
    return sorted(rules), {name: chances[name] for name in seat_of(lesson).mistakes if name in chances}


def first_findings(lesson: Lesson, seed: int, mistake: str) -> list[str]:
    attempt, until = Attempt(lesson, seed, mistake), inf
    while not attempt.over and attempt.railway.time < until:
        drive(attempt, attempt.railway.time + 5)
        if until == inf and attempt.grader.verdicts.findings:
            until = attempt.railway.time + AFTERMATH
    if attempt.over:
        attempt.finish()
    return list(dict.fromkeys(each.rule for each in attempt.grader.verdicts.findings))
