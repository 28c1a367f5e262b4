"""What the stored attempts say of the trainee."""

import json

from trainer.books.profile import Profile
from trainer.records.database import records

# How much likelier an incident is drawn than one whose clauses were kept when last met.
BROKEN, NEVER_MET = 6.0, 3.0


def needs(profile: Profile, person: str | None = None) -> dict[str, float]:
    """A weight for each clause that has a rule. Only the last meeting with a rule counts.

    It is drawn from one person's attempts, or else from those that have no name on them.
    """
    last_kept: dict[str, bool] = {}
    query = """select json_extract(debrief, '$.kept', '$.findings') as verdicts from attempts
               where profile = ? and person is ? and json_valid(debrief) order by finished_at"""
    with records() as db:
        for row in db.query(query, [profile.id, person]):
            kept, findings = json.loads(row["verdicts"])
            last_kept |= {each["rule"]: True for each in kept or ()} | {
                each["rule"]: False for each in findings or ()
            }
    outcomes: dict[str, set[bool | None]] = {}
    for name, rule in profile.rules.items():
        for clause in (rule.clause, *rule.also):
            outcomes.setdefault(clause, set()).add(last_kept.get(name))
    return {
        clause: BROKEN if False in met else 1.0 if True in met else NEVER_MET
        for clause, met in outcomes.items()
    }
