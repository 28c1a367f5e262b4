"""An exam under way as the database holds it: its clock, and its turning into a result."""

import json
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Self

from sqlite_utils import Database

from trainer.exams import marking, outcome
from trainer.exams.asked import Answer, Asked
from trainer.exams.outcome import Driven, Marked, Note, Outcome
from trainer.records import clock, people, results, sittings
from trainer.records.clock import HEARTBEAT, Reading
from trainer.records.sittings import Stage


@dataclass
class ExamRow:
    id: int
    sitting: int
    person: str
    place: str
    stage: Stage
    started_at: datetime
    seconds_left: float
    seconds_used: float
    reading: Reading
    walked_away: bool
    practical: list[Driven]
    notes: list[Note]

    @classmethod
    def of(cls, row: dict[str, Any]) -> Self:
        parsed: dict[str, Any] = {
            "started_at": datetime.fromisoformat(row["started_at"]),
            "reading": Reading(*json.loads(row["reading"])),
            "practical": [Driven.model_validate(each) for each in json.loads(row["practical"])],
            "notes": [Note.model_validate(each) for each in json.loads(row["notes"])],
        }
        return cls(**row | parsed)

    def store(self, db: Database) -> None:
        columns = {
            "place": self.place,
            "stage": self.stage,
            "seconds_left": self.seconds_left,
            "seconds_used": self.seconds_used,
            "reading": json.dumps(self.reading),
            "walked_away": self.walked_away,
            "practical": json.dumps([each.model_dump(mode="json") for each in self.practical]),
            "notes": json.dumps([each.model_dump(mode="json") for each in self.notes]),
        }
        assignments = ", ".join(f"{name} = ?" for name in columns)
        db.execute(f"update exams set {assignments} where id = ?", [*columns.values(), self.id])

    def run_clock(self, outage: bool = False) -> float | None:
        """Charge the time since the last reading, and return it; None if that time was an outage."""
        before, now = self.reading, clock.read()
        self.reading = now
        if self.stage != "theory":
            return 0.0
        restarted = clock.restarted(before, now)
        gap = max(now.wall - before.wall, now.uptime) if restarted else max(0.0, now.uptime - before.uptime)
        excused = (outage or restarted) and not self.walked_away
        charge = min(self.seconds_left, min(gap, HEARTBEAT) if excused else gap)
        self.seconds_left -= charge
        self.seconds_used += charge
        if excused:
            self.notes.append(Note(kind="outage", at=clock.now(), seconds=gap - charge))
        return None if excused else gap

    def questions(self, db: Database) -> list[tuple[Asked, Answer, bool]]:
        rows = db.query("select * from answers where exam = ? order by position", [self.id])
        return [
            (Asked.model_validate_json(row["asked"]), tuple(json.loads(row["answer"])), bool(row["flagged"]))
            for row in rows
        ]

    def finish(self, db: Database) -> None:
        """The ticket moves into the chain in the same transaction, so it is always in exactly one place."""
        sitting = sittings.known(db, self.sitting)
        pass_mark = sitting.plan.spec.local.pass_mark
        marked = tuple(
            Marked(asked=asked, answer=answer, right=marking.is_right(asked, answer))
            for asked, answer, _flagged in self.questions(db)
        )
        theory_passed = outcome.theory_passed(marked, pass_mark)
        finished = Outcome(
            person=self.person,
            name=people.known(db, self.person).name,
            plan=sitting.plan,
            sitting=sitting.id,
            commission=sitting.commission,
            started_at=self.started_at,
            finished_at=clock.now(),
            seconds_used=self.seconds_used,
            questions=marked,
            needed=outcome.needed(pass_mark, len(marked)),
            theory_passed=theory_passed,
            practical=tuple(self.practical),
            passed=theory_passed and all(each.passed for each in self.practical),
            notes=tuple(self.notes),
        )
        results.record(db, finished)
        db.execute("delete from answers where exam = ?", [self.id])
        self.stage, self.practical, self.notes = "finished", [], []


def unfinished(db: Database, condition: str, *values: object) -> list[ExamRow]:
    query = f"select * from exams indexed by exams_unfinished where stage != 'finished' and {condition}"
    return [ExamRow.of(row) for row in db.query(query, values)]
