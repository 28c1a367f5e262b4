"""What the first screen tells a trainee: the best run of each lesson, and the weakest clauses."""

import json
from typing import NamedTuple

from trainer.books.about import DEFAULT_PROFILE
from trainer.content.text import Text
from trainer.records import waiting
from trainer.records.database import records
from trainer.records.remarks import overruled, select

ATTEMPTS_READ = 30
MEETINGS_COUNTED = 5


class Best(NamedTuple):
    passed: bool
    score: int


class Weakness(NamedTuple):
    """`title` and `lesson` are of the last time that the clause was broken."""

    clause: str
    broken: int
    met: int
    title: Text
    lesson: str


def best_runs(person: str | None) -> dict[str, Best]:
    """Of one person, or else of those with no name on them. Only runs driven from the start count."""
    query = """select lesson, passed, max(score) from attempts where person is ? and resumed is not 1
               group by lesson, passed order by passed"""
    waiting.take_in()
    with records() as db:
        return {lesson: Best(bool(passed), score) for lesson, passed, score in db.execute(query, [person])}


def weakest(person: str | None, profile: str = DEFAULT_PROFILE) -> list[Weakness]:
    """By the share of the last few meetings in which each was broken; of equals, the latest first."""
    query = """select id, lesson, json_extract(debrief, '$.kept', '$.findings') from attempts
               where id in (select id from attempts where person is ? and profile = ? and resumed is not 1
                            order by finished_at desc limit ?)
               and json_valid(debrief) order by finished_at desc"""
    meetings: dict[str, list[bool]] = {}
    last: dict[str, tuple[Text, str]] = {}
    with records() as db:
        for attempt, lesson, verdicts in db.execute(query, [person, profile, ATTEMPTS_READ]):
            kept, findings = (each or () for each in json.loads(verdicts))
            void = overruled(select(db, attempt))
            findings = [each for place, each in enumerate(findings) if place not in void]
            for each in findings:
                last.setdefault(each["clause"], (Text.model_validate(each["title"]), lesson))
            met = {each["clause"]: False for each in kept} | {each["clause"]: True for each in findings}
            for clause, broken in met.items():
                meetings.setdefault(clause, []).append(broken)
    recent = {clause: meetings[clause][:MEETINGS_COUNTED] for clause in last}
    found = [
        Weakness(clause, sum(met), len(met), *last[clause]) for clause, met in recent.items() if any(met)
    ]
    return sorted(found, key=lambda each: (-each.broken / each.met, -each.broken))
