"""A trainee's own pages. Everything is looked up by the number that signed in."""

from flask import Blueprint, abort, render_template
from flask.typing import ResponseReturnValue

from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.office import showing
from trainer.office.access import for_trainee, trainee
from trainer.office.forms import self_contained
from trainer.office.paging import fetched, paged
from trainer.records import assignments, attempts, due, exams, journal, results, sittings
from trainer.records.attempts import Entry
from trainer.reports.page import as_html

blueprint = Blueprint("trainee", __name__)
PAGE = 10


@blueprint.get("/exam")
@for_trainee
def index() -> str:
    number = trainee().number
    own = journal.Scope([number])
    passed, driven = journal.exam_results(own), journal.attempts(own)
    return render_template(
        "trainee/index.html",
        due=due.due_of(number, profile=due.usual_profile()),
        sittings=sittings.open_to(number),
        begun=_begun(),
        assignments=paged(assignments.of_person(number), "assignments", PAGE),
        results=fetched(passed.count(), passed.page, "results", PAGE),
        attempts=fetched(driven.count(), driven.page, "attempts", PAGE),
    )


@blueprint.get("/exam/results/<int:result>")
@for_trainee
def result(result: int) -> str:
    if result not in (each.id for each in results.history(trainee().number)):
        abort(404)
    _refuse_during_exam()
    return showing.result_page(result)


@blueprint.get("/exam/attempts/<attempt>")
@for_trainee
def attempt(attempt: str) -> str:
    return showing.attempt_page(_own(attempt), trainee())


@blueprint.get("/exam/attempts/<attempt>/debrief")
@for_trainee
def debrief(attempt: str) -> ResponseReturnValue:
    return self_contained(as_html(attempts.reopen(_own(attempt).id)))


def _own(attempt: str) -> Entry:
    entry = journal.attempt(attempt)
    if entry is None or entry.person != trainee().number:
        abort(404)
    _refuse_during_exam()
    return entry


def _begun() -> list[int]:
    return [each.sitting for each in exams.running(None) if each.person == trainee().number]


def _refuse_during_exam() -> None:
    """An old result holds keys, and a debrief quotes the rules."""
    if _begun():
        raise RefusedError(_("This is closed until you finish your exam."))
