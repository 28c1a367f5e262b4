"""A large depot for the benchmark. Its results are sealed in a real chain; only their tickets are short."""

import json
from datetime import timedelta
from random import Random

from trainer.exams import tickets
from trainer.exams.outcome import Marked, Outcome
from trainer.exams.plans import all_plans
from trainer.records import approvals, attempts, clock, people, results
from trainer.records.database import transaction
from trainer.records.people import Person
from trainer.scenario.lessons import load_lesson
from trainer.scenario.model_run import play

IN_A_SITTING, FAILING, DAYS_APART = 25, 0.1, 180


def fill(headcount: int, total: int, attempts_of_first: int, by: str) -> list[Person]:
    """Into empty records. Everyone is examined in turn, until there are `total` results."""
    chance, now = Random(0), clock.now()
    whole = next(each for each in all_plans()[0] if each.spec.local.interval_months)
    asked = tickets.draw(whole.spec, approvals.bank(whole.spec.profile), chance).questions[0]
    plan = whole.model_copy(
        update={"spec": whole.spec.model_copy(update={"topics": whole.spec.topics[:1], "practical": ()})}
    )
    roster = [
        Person(f"{number:05}", f"Працівник {number}", plan.spec.post) for number in range(1, headcount + 1)
    ]
    people.save(roster, by)
    debrief, stored_plan = play(load_lesson("och-in-tunnel")), plan.model_dump_json()
    # The last round is spread over 18 months, so that the due list has people in every state.
    lateness = [chance.randrange(540) for _person in roster]
    with transaction() as db:
        for count in range(total):
            turn, place = divmod(count, headcount)
            person, passed = roster[place], chance.random() > FAILING
            at = now - timedelta(((total - 1) // headcount - turn) * DAYS_APART + lateness[place])
            if place % IN_A_SITTING == 0:
                row = [stored_plan, json.dumps([by]), by, at.isoformat()]
                sitting = (
                    db.execute("insert into sittings values (null, ?1, ?2, ?3, ?4, ?3, ?4)", row).lastrowid
                    or 0
                )
            db.execute("insert into candidates values (?, ?)", [sitting, person.number])
            db.execute(
                "insert into exams values (null, ?, ?, 'office', 'finished', ?, 0, 0, ?, 0, '[]', '[]')",
                [sitting, person.number, at.isoformat(), json.dumps(clock.read())],
            )
            outcome = Outcome(
                person=person.number,
                name=person.name,
                plan=plan,
                sitting=sitting,
                commission=(by,),
                started_at=at,
                finished_at=at,
                seconds_used=0,
                questions=(Marked(asked=asked, answer=asked.key if passed else (), right=passed),),
                needed=1,
                theory_passed=passed,
                passed=passed,
            )
            results.record(db, outcome)
        for _attempt in range(attempts_of_first):
            db.table("attempts").insert(attempts.as_row(debrief, roster[0].number))
    return roster
