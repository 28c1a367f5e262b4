"""What instructors say of an attempt. Remarks are only ever added, and the stored debrief never changes.

Overruling a finding changes the attempt's score and verdict wherever they are listed. The result of a
sitting is sealed, and keeps the verdict that it had.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlite_utils import Database

from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.records import attempts, clock
from trainer.records.database import records, transaction
from trainer.records.instructors import acting
from trainer.records.typed import paragraphs
from trainer.scenario import scoring
from trainer.scenario.debrief import Debrief

Kind = Literal["comment", "overrule", "restore"]
KINDS: tuple[Kind, ...] = ("comment", "overrule", "restore")


@dataclass(frozen=True)
class Remark:
    """`finding` is a place in the debrief's list, from 0. None is for a comment on the whole attempt."""

    finding: int | None
    kind: Kind
    words: str
    by: str
    at: datetime


def of_attempt(attempt: str) -> list[Remark]:
    """Oldest first."""
    with records() as db:
        return select(db, attempt)


def overruled(remarks: Iterable[Remark]) -> set[int]:
    last = {each.finding: each.kind for each in remarks if each.kind != "comment"}
    return {place for place, kind in last.items() if kind == "overrule" and place is not None}


def without(debrief: Debrief, places: set[int]) -> Debrief:
    """Graded as if those findings had not been made. A collision or a goal not reached still fails."""
    if not places:
        return debrief
    left = [each for place, each in enumerate(debrief.findings) if place not in places]
    passed = scoring.passes(left, debrief.goal_reached and debrief.ending != "crash", debrief.pass_mark)
    return debrief.model_copy(update={"findings": left, "score": scoring.score(left), "passed": passed})


def reviewed(attempt: str) -> Debrief:
    return without(attempts.reopen(attempt), overruled(of_attempt(attempt)))


def add(attempt: str, finding: int | None, kind: Kind, words: str, by: str) -> None:
    debrief, label = attempts.reopen(attempt), _("Comment") if kind == "comment" else _("Reason")
    if not (words := paragraphs(words, label)):
        raise RefusedError(_("«{key}» is empty. Fill it in.").format(key=label))
    if finding not in range(len(debrief.findings)) and (finding, kind) != (None, "comment"):
        raise RefusedError(_("The debrief has no such finding."))
    with transaction() as db:
        if kind != "comment" and (finding in overruled(select(db, attempt))) == (kind == "overrule"):
            raise RefusedError(_("This has been done already."))
        row = [attempt, finding, kind, words, acting(db, by), clock.now().isoformat()]
        db.execute("insert into remarks values (null, ?, ?, ?, ?, ?, ?)", row)
        now = without(debrief, overruled(select(db, attempt)))
        db.execute("update attempts set score = ?, passed = ? where id = ?", [now.score, now.passed, attempt])


def select(db: Database, attempt: str) -> list[Remark]:
    query = "select finding, kind, words, instructor, at from remarks where attempt = ? order by id"
    return [
        Remark(finding, kind, words, by, datetime.fromisoformat(at))
        for finding, kind, words, by, at in db.execute(query, [attempt])
    ]
