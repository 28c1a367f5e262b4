"""Attempts in the simulator: the list, each debrief, and instructors' remarks on it."""

from contextlib import suppress

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.content.language import N_, _
from trainer.exams.refusal import RefusedError
from trainer.office import listing, showing
from trainer.office.access import instructor
from trainer.office.forms import done, refusals, self_contained, typed
from trainer.office.paging import fetched
from trainer.records import attempts, journal, people, remarks
from trainer.reports import wording
from trainer.reports.page import as_html

blueprint = Blueprint("attempts", __name__)
MENU = [(70, N_("Simulator runs"), "attempts.index")]


@blueprint.get("/attempts")
def index() -> ResponseReturnValue:
    found = journal.attempts(listing.scope())
    if listing.exporting():
        names = people.names()
        header = [_("Date"), *listing.person_header(), _("Lesson"), _("Mode"), _("Score"), _("Result")]
        rows = (
            (
                *(
                    x.finished_at,
                    x.person,
                    names.get(x.person or ""),
                    str(x.title),
                    wording.mode_name(x.mode),
                ),
                *(x.score, wording.verdict(x.passed), _("resumed from a replay") if x.resumed else ""),
            )
            for x in found
        )
        return listing.export(_("Simulator runs"), [*header, _("Note")], rows)
    page = fetched(found.count(), found.page)
    names = people.names(each.person for each in page.rows if each.person)
    return render_template("results/attempts.html", page=page, names=names)


@blueprint.route("/attempts/<attempt>", methods=["GET", "POST"])
def attempt(attempt: str) -> ResponseReturnValue:
    entry, person = journal.attempt(attempt) or abort(404), None
    if request.method == "POST":
        kind = next((each for each in remarks.KINDS if each == typed("kind")), None) or abort(400)
        with refusals():
            remarks.add(attempt, request.form.get("finding", type=int), kind, typed("words"), instructor())
            return done(_("Saved."), url_for(".attempt", attempt=attempt))
    with suppress(RefusedError):
        person = people.find(entry.person or "")
    return showing.attempt_page(entry, person)


@blueprint.get("/attempts/<attempt>/debrief")
def debrief(attempt: str) -> ResponseReturnValue:
    return self_contained(as_html(attempts.reopen(attempt)))
