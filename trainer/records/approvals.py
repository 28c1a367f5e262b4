"""What the depot has ruled on questions. Rulings are only ever added."""

from collections.abc import Iterable

from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.language import _
from trainer.exams.bank import Bank, Ruling, Verdict, digest, load_bank, unknown_clauses
from trainer.exams.question_file import QuestionSpec
from trainer.exams.refusal import RefusedError
from trainer.records import clock
from trainer.records.database import database_path, first, records, transaction
from trainer.records.instructors import acting
from trainer.records.typed import required, tidy


def bank(profile: str = DEFAULT_PROFILE) -> Bank:
    """The bank as the depot has it now. Only files that have changed are read again."""
    return load_bank(profile, rulings())


def rulings() -> list[Ruling]:
    """Oldest first."""
    if not database_path().exists():
        return []
    with records() as db:
        return [
            Ruling.model_validate_json(row["ruling"]) for row in db.query("select * from rulings order by id")
        ]


def approve(names: Iterable[str], by: str, profile: str = DEFAULT_PROFILE) -> None:
    """The approval holds until the question changes. It also brings a withdrawn question back."""
    now = bank(profile)
    generated = now.withdrawn - set(now.questions)
    digests = {name: "" if name in generated else digest(now.find(name).spec) for name in names}
    _rule(profile, "approved", digests, by)


def withdraw(name: str, reason: str, by: str, profile: str = DEFAULT_PROFILE) -> None:
    """It is drawn no more, whatever becomes of its text. Tickets already drawn keep it.

    A generated question can be withdrawn by the id that it has in a result.
    """
    now = bank(profile)
    seen = "" if name not in now.questions and _was_asked(name) else digest(now.find(name).spec)
    _rule(profile, "withdrawn", {name: seen}, by, required(reason, _("Reason"), 500))


def correct(spec: QuestionSpec, by: str, reason: str = "", profile: str = DEFAULT_PROFILE) -> None:
    """Put `spec` in the place of the question with its id, approved. No file is changed."""
    written = bank(profile).find(spec.id).written
    for _location, message in unknown_clauses(spec, profile):
        raise RefusedError(message)
    _rule(profile, "corrected", {spec.id: digest(written)}, by, tidy(reason), spec)


def _was_asked(name: str) -> bool:
    query = (
        "select 1 from outcomes, json_each(marks) where json_extract(value, '$[0]') = ? order by result desc"
    )
    with records() as db:
        return first(db, query, tidy(name)) is not None


def _rule(
    profile: str,
    verdict: Verdict,
    digests: dict[str, str],
    by: str,
    reason: str = "",
    correction: QuestionSpec | None = None,
) -> None:
    with transaction() as db:
        by, now = acting(db, by), clock.now()
        for name, seen in digests.items():
            ruling = Ruling(
                profile=profile,
                question=name,
                verdict=verdict,
                digest=seen,
                by=by,
                at=now,
                reason=reason,
                correction=correction,
            )
            db.execute(
                "insert into rulings (ruling) values (?)", [ruling.model_dump_json(exclude_defaults=True)]
            )
