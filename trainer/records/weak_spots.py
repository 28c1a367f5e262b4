"""What people get wrong most: clauses in the simulator, and questions in exams."""

import json
from collections import Counter, defaultdict
from dataclasses import dataclass

from trainer.content.text import Text
from trainer.exams.asked import Asked
from trainer.exams.marking import in_words
from trainer.exams.outcome import Marked
from trainer.records import remarks
from trainer.records.database import records
from trainer.records.journal import Scope
from trainer.records.results import STANDING

# Only so many of the latest attempts or results are read, so that the pages stay quick.
LATEST = 2000
FEWEST_ASKED, ANSWERS_READ = 5, 40


@dataclass(frozen=True)
class BrokenClause:
    """Of the attempts that `met` it, so many had it `broken`. `title` is its commonest finding."""

    clause: str
    title: Text
    broken: int
    met: int
    people: int
    lesson: str


@dataclass(frozen=True)
class HardQuestion:
    """`asked` is as it was last missed. `usual` is the commonest wrong answer in words; empty for none."""

    asked: Asked
    profile: str
    missed: int
    times: int
    usual: tuple[str, ...]


def broken_clauses(scope: Scope) -> list[BrokenClause]:
    """The most often broken first. Overruled findings and resumed attempts are left out."""
    condition, values = scope.of_attempts()
    latest = f"select id from attempts where {condition} order by finished_at desc limit {LATEST}"
    query = """select person, lesson, json_extract(debrief, '$.kept', '$.findings') from attempts
               where id = ? and resumed is not 1 and json_valid(debrief)"""
    met: Counter[str] = Counter()
    breaches: dict[str, list[tuple[str | None, str, str]]] = defaultdict(list)
    with records() as db:
        # One at a time, so that no exam waits for the whole reading.
        for (attempt,) in db.execute(latest, values).fetchall():
            for person, lesson, verdicts in db.execute(query, [attempt]).fetchall():
                kept, found = (each or [] for each in json.loads(verdicts))
                met.update({each["clause"] for each in kept + found})
                void = remarks.overruled(remarks.select(db, attempt)) if found else set()
                titles = {x["clause"]: x["title"] for place, x in enumerate(found) if place not in void}
                for clause, title in titles.items():
                    breaches[clause].append((person, lesson, json.dumps(title)))
    clauses = []
    for clause, rows in breaches.items():
        who, lessons, worded = (Counter(column) for column in zip(*rows, strict=True))
        title = Text.model_validate_json(worded.most_common(1)[0][0])
        clauses.append(
            BrokenClause(clause, title, len(rows), met[clause], len(who), lessons.most_common(1)[0][0])
        )
    return sorted(clauses, key=lambda each: (-each.broken, each.met, each.clause))


def hard_questions(scope: Scope, least_percent: int, most: int = 50) -> list[HardQuestion]:
    """Those missed in at least this share of the standing results that asked them, the hardest first."""
    condition, values = scope.of_results()
    query = f"""select id, profile, marks from chain join outcomes on result = id
                where {condition} and {STANDING} order by id desc limit {LATEST}"""
    one = "select json_extract(outcome, ?) from outcomes where result = ?"
    times: Counter[tuple[str, str]] = Counter()
    misses: dict[tuple[str, str], list[tuple[str, int]]] = defaultdict(list)
    with records() as db:
        for result, profile, marks in db.execute(query, values).fetchall():
            for place, (name, _clause, right) in enumerate(json.loads(marks)):
                times[profile, name] += 1
                if not right:
                    misses[profile, name].append((f"$.questions[{place}]", result))
        hard = [
            key
            for key, missed in misses.items()
            if times[key] >= FEWEST_ASKED and 100 * len(missed) >= least_percent * times[key]
        ]
        found = []
        for key in sorted(hard, key=lambda key: (-len(misses[key]) / times[key], -times[key], key))[:most]:
            stored = (db.execute(one, where).fetchall()[0][0] for where in misses[key][:ANSWERS_READ])
            marked = [Marked.model_validate_json(each) for each in stored]
            usual = Counter(map(_unshuffled, marked)).most_common(1)[0][0]
            found.append(HardQuestion(marked[0].asked, key[0], len(misses[key]), times[key], usual))
    return found


def _unshuffled(marked: Marked) -> tuple[str, ...]:
    prompt = marked.asked.prompt
    lines = in_words(prompt, marked.answer)
    return tuple(sorted(lines) if prompt.kind in ("several", "matching") else lines)
