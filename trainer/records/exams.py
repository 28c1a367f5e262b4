"""Sitting an exam. Every call is one transaction, on the disk when it returns, from any thread or process.

    exam = Exam(sitting.id, people.sign_in(number, pin).number)
    paper = exam.begin(OFFICE)      # draws the ticket, or resumes it; holds no key
    exam.answer(0, [2])
    exam.hand_in()
    results.outcome(exam.paper().result)

The clock runs for as long as the computer is on, whether or not the exam is on a screen, and is read from
the computer's uptime. While the computer is off it stands still, unless the trainee had called `leave`.
Whoever serves exams calls `keep_time` every `clock.HEARTBEAT` seconds, since that is where an outage is
reckoned from. Running out of time refuses further answers; the front end then calls `hand_in`.
"""

import json
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from random import SystemRandom
from typing import Literal

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.text import Text
from trainer.exams import marking, tickets
from trainer.exams.asked import Answer, Asked, Prompt
from trainer.exams.outcome import Driven, Note
from trainer.exams.refusal import RefusedError
from trainer.records import approvals, attempts, chain, clock, people, sittings
from trainer.records.database import database_path, first, records, snapshot, transaction
from trainer.records.exam_row import ExamRow, unfinished
from trainer.records.instructors import acting
from trainer.records.sittings import Sitting, Stage
from trainer.records.typed import required
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.scenario.lessons import load_lesson

Place = Literal["window", "office"]
WINDOW: Place = "window"
OFFICE: Place = "office"
LONGEST_EXTRA_MINUTES = 600


@dataclass(frozen=True)
class Drive:
    """A lesson of the practical part. One that stays `started` was interrupted, and counts as not passed."""

    title: Text
    state: Literal["waiting", "started", "done"]


@dataclass(frozen=True)
class Paper:
    """All that the trainee's side needs: no key, clause or mark. Once finished, only `result` is left."""

    sitting: Sitting
    stage: Stage
    seconds_left: float
    prompts: tuple[Prompt, ...] = ()
    answers: tuple[Answer, ...] = ()
    flagged: tuple[bool, ...] = ()
    drives: tuple[Drive, ...] = ()
    result: int | None = None


@dataclass(frozen=True)
class Exam:
    """One person's exam in one sitting. Build it from the number that signed in, and it reaches no other."""

    sitting: int
    person: str

    def paper(self) -> Paper:
        """How the exam stands. It changes nothing, so an instructor may look too."""
        with snapshot() as db:
            sitting, row = self._sitting(db), self._row(db)
            if row is None:
                return Paper(sitting, "waiting", sitting.plan.spec.local.minutes * 60)
            row.run_clock()
            questions = row.questions(db)
            query = "select id from chain where sitting = ? and person = ? and annuls is null"
            result = first(db, query, self.sitting, self.person)
        return Paper(
            sitting,
            row.stage,
            row.seconds_left,
            tuple(asked.prompt for asked, _answer, _flagged in questions),
            tuple(answer for _asked, answer, _flagged in questions),
            tuple(flagged for _asked, _answer, flagged in questions),
            tuple(Drive(each.task.title, _state(each)) for each in row.practical),
            result["id"] if result else None,
        )

    def begin(self, place: Place) -> Paper:
        """Call once for each sign-in: coming back to a ticket is noted on the protocol."""
        before = self.paper()
        spec = before.sitting.plan.spec
        ticket = tickets.draw(spec, approvals.bank(spec.profile)) if before.stage == "waiting" else None
        with transaction() as db:
            row = self._row(db)
            if row is None and ticket:
                self._start(db, ticket, place)
            elif row and row.stage != "finished":
                away = row.run_clock()
                if away is not None and row.stage == "theory":
                    row.notes.append(Note(kind="resumed", at=clock.now(), seconds=away))
                row.place, row.walked_away = place, False
                row.store(db)
        return self.paper()

    def answer(self, position: int, answer: Sequence[object]) -> float:
        """Replace the answer to a question, counted from 0; see `asked.Answer`. Returns the seconds left."""
        with self._at("theory") as (db, row):
            if row.seconds_left <= 0:
                raise RefusedError(_("Time is up."))
            stored = json.dumps(marking.checked(_asked(db, row, position).prompt, answer))
            db.execute(
                "update answers set answer = ? where exam = ? and position = ?", [stored, row.id, position]
            )
        return row.seconds_left

    def flag(self, position: int, flagged: bool) -> None:
        with self._at("theory") as (db, row):
            _asked(db, row, position)
            query = "update answers set flagged = ? where exam = ? and position = ?"
            db.execute(query, [bool(flagged), row.id, position])

    def tick(self) -> float:
        """`keep_time` for this exam alone. Returns the seconds left."""
        with self._at("theory") as (_db, row):
            return row.seconds_left

    def leave(self) -> None:
        """The trainee has chosen to go, so switching the computer off will not stop the clock."""
        with self._at("theory") as (_db, row):
            row.walked_away = True

    def hand_in(self) -> Paper:
        """End the questions. The practical part follows whatever their mark. A second call does no harm."""
        with self._at("theory", "practical", "finished") as (db, row):
            if row.stage == "theory":
                row.stage = "practical"
                if not row.practical:
                    row.finish(db)
        return self.paper()

    def start_drive(self, position: int) -> Attempt:
        """Each lesson starts once. To grade a replay, build the same `Attempt` from its lesson and seed."""
        with self._at("practical") as (_db, row):
            driven = _driven(row, position)
            if driven.started:
                raise RefusedError(_("This lesson has been started, and cannot be driven again."))
            attempt = Attempt(load_lesson(driven.task.lesson), driven.task.seed, mode="exam")
            row.practical[position] = driven.model_copy(update={"started": True})
        return attempt

    def end_drive(self, position: int, debrief: Debrief) -> Paper:
        """The debrief is stored among the person's attempts. The last one finishes the exam."""
        with self._at("practical") as (db, row):
            driven = _driven(row, position)
            expected = (driven.task.lesson, driven.task.seed, "exam")
            if _state(driven) != "started" or (debrief.lesson, debrief.seed, debrief.mode) != expected:
                raise RefusedError(_("This is not the lesson that was started."))
            attempt = attempts.as_row(debrief, self.person)
            db.table("attempts").insert(attempt)
            row.practical[position] = Driven(
                task=driven.task,
                started=True,
                attempt=attempt["id"],
                digest=chain.digest(attempt["debrief"]),
                lesson_title=debrief.title,
                score=debrief.score,
                passed=debrief.passed,
                findings=tuple(debrief.findings),
            )
            if all(each.attempt for each in row.practical):
                row.finish(db)
        return self.paper()

    def give_up(self) -> Paper:
        """Finish with the practical part as it stands: a lesson that has no debrief is not passed."""
        with self._at("practical") as (db, row):
            row.finish(db)
        return self.paper()

    def give_time(self, minutes: int, reason: str, by: str) -> None:
        """An instructor makes good time that was lost. The protocol says so."""
        if not 1 <= minutes <= LONGEST_EXTRA_MINUTES:
            raise RefusedError(_("Give from 1 to {n} minutes.").format(n=LONGEST_EXTRA_MINUTES))
        with self._at("theory") as (db, row):
            row.notes.append(_ruling(db, "time", reason, by, minutes * 60))
            row.seconds_left += minutes * 60

    def replace_drive(self, reason: str, by: str) -> None:
        """An instructor has interrupted lessons drawn anew. The protocol says so."""
        with self._at("practical") as (db, row):
            row.notes.append(_ruling(db, "drive", reason, by))
            places = [place for place, each in enumerate(row.practical) if _state(each) == "started"]
            if not places:
                raise RefusedError(_("No lesson was interrupted."))
            parts = self._sitting(db).plan.spec.practical
            for place in places:
                met = [each.task.lesson for each in row.practical]
                row.practical[place] = Driven(task=tickets.draw_task(parts[place], met, SystemRandom()))

    def _sitting(self, db: Database) -> Sitting:
        if not first(
            db, "select 1 from candidates where sitting = ? and person = ?", self.sitting, self.person
        ):
            message = _("Sitting {number} does not name {person}.")
            raise RefusedError(message.format(number=self.sitting, person=self.person))
        return sittings.known(db, self.sitting)

    def _row(self, db: Database) -> ExamRow | None:
        row = first(db, "select * from exams where sitting = ? and person = ?", self.sitting, self.person)
        return ExamRow.of(row) if row else None

    @contextmanager
    def _at(self, *stages: Stage) -> Iterator[tuple[Database, ExamRow]]:
        with transaction() as db:
            row = self._row(db)
            if row is None or row.stage not in stages:
                raise RefusedError(_why_not(row.stage if row else "waiting"))
            row.run_clock()
            yield db, row
            row.store(db)

    def _start(self, db: Database, ticket: tickets.Ticket, place: Place) -> None:
        plan, person = sittings.still_open(db, self.sitting).plan, people.known(db, self.person)
        if not person.active:
            raise RefusedError(_("{name} is inactive.").format(name=person.name))
        if other := unfinished(db, "person = ?", self.person):
            raise RefusedError(
                _("Finish the exam of sitting {number} first.").format(number=other[0].sitting)
            )
        if day := sittings.not_before(db, self.person, plan):
            raise RefusedError(_("The retake may be sat from {day:%d.%m.%Y}.").format(day=day))
        added = db.execute(
            "insert into exams values (null, ?, ?, ?, 'theory', ?, ?, 0, ?, 0, ?, '[]')",
            [
                *(self.sitting, self.person, place, clock.now().isoformat(), plan.spec.local.minutes * 60),
                json.dumps(clock.read()),
                json.dumps([Driven(task=task).model_dump(mode="json") for task in ticket.practical]),
            ],
        )
        for position, asked in enumerate(ticket.questions):
            values = [added.lastrowid, position, asked.model_dump_json()]
            db.execute("insert into answers (exam, position, asked) values (?, ?, ?)", values)


def running(place: Place | None = WINDOW) -> list[Exam]:
    """Exams begun and not finished: by default in this PC's window, with None anywhere.

    While there is one, the library, the reference, revision and hints are closed. A restart changes nothing.
    """
    if not database_path().exists():
        return []
    with records() as db:
        return [Exam(row.sitting, row.person) for row in unfinished(db, "place = coalesce(?, place)", place)]


def refuse_during_exam(person: str | None = None) -> None:
    """Raise `RefusedError` if an exam is running in this PC's window, or `person` is sitting one."""
    if person is not None and any(exam.person == person for exam in running(OFFICE)):
        raise RefusedError(_("This is closed until you finish your exam."))
    if found := running():
        message = _(
            "This is closed while an exam is under way on this computer (sitting {number}). "
            "Finish the exam, or have an instructor close the sitting."
        )
        raise RefusedError(message.format(number=found[0].sitting))


def keep_time(place: Place) -> None:
    """Note the time left in every exam of this place."""
    _run_clocks(place, outage=False)


def after_outage(place: Place) -> None:
    """For a server as it starts, before it serves: the time since it stopped is not charged to anyone."""
    _run_clocks(place, outage=True)


def close_sitting(sitting: int, by: str, force: bool = False) -> None:
    """Nobody starts after this. Unfinished exams refuse it, or with `force` are marked as they stand."""
    with transaction() as db:
        by, now = acting(db, by), clock.now()
        rows = unfinished(db, "sitting = ?", sittings.still_open(db, sitting).id)
        if rows and not force:
            names = ", ".join(people.known(db, row.person).name for row in rows)
            raise RefusedError(_("These people have not finished: {names}.").format(names=names))
        for row in rows:
            row.run_clock()
            row.notes.append(Note(kind="closed", at=now, by=by))
            row.finish(db)
            row.store(db)
        db.execute(
            "update sittings set closed_by = ?, closed_at = ? where id = ?", [by, now.isoformat(), sitting]
        )


def _run_clocks(place: Place, outage: bool) -> None:
    with transaction() as db:
        for row in unfinished(db, "stage = 'theory' and place = ?", place):
            row.run_clock(outage)
            row.store(db)


def _why_not(stage: Stage) -> str:
    return {
        "waiting": _("This exam has not begun."),
        "theory": _("The questions have not been handed in."),
        "practical": _("The questions have been handed in."),
        "finished": _("This exam is over."),
    }[stage]


def _asked(db: Database, row: ExamRow, position: int) -> Asked:
    if found := first(db, "select asked from answers where exam = ? and position = ?", row.id, position):
        return Asked.model_validate_json(found["asked"])
    raise RefusedError(_("The ticket has no such item."))


def _driven(row: ExamRow, position: int) -> Driven:
    if not 0 <= position < len(row.practical):
        raise RefusedError(_("The ticket has no such item."))
    return row.practical[position]


def _state(driven: Driven) -> Literal["waiting", "started", "done"]:
    return "done" if driven.attempt else "started" if driven.started else "waiting"


def _ruling(db: Database, kind: Literal["time", "drive"], reason: str, by: str, seconds: float = 0) -> Note:
    reason = required(reason, _("Reason"), 500)
    return Note(kind=kind, at=clock.now(), seconds=seconds, by=acting(db, by), reason=reason)
