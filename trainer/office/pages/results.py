"""Results of exams: the list, each result with its key, its protocol, and annulling it."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.content.language import N_, _
from trainer.office import listing, showing
from trainer.office.access import instructor
from trainer.office.forms import done, download, refusals, typed
from trainer.office.options import options
from trainer.office.paging import fetched
from trainer.records import journal, people, results
from trainer.reports.exam_words import result_verdict
from trainer.reports.protocols import person_protocol

blueprint = Blueprint("results", __name__)
MENU = [(60, N_("Exam results"), "results.index")]


@blueprint.get("/results")
def index() -> ResponseReturnValue:
    found = journal.exam_results(listing.scope())
    if listing.exporting():
        names = people.names()
        header = ["№", _("Date"), *listing.person_header(), _("Exam"), _("Sitting"), _("Result")]
        rows = (
            (
                *(x.id, x.at, x.person, names.get(x.person), str(x.title), x.sitting, result_verdict(x)),
                *(x.right, x.asked, None if x.annulment else x.next_by),
            )
            for x in found
        )
        header += [_("Right answers"), _("Questions"), _("Next exam by")]
        return listing.export(_("Exam results"), header, rows)
    page = fetched(found.count(), found.page)
    return render_template("results/index.html", page=page, names=people.names(x.person for x in page.rows))


@blueprint.route("/results/<int:result>", methods=["GET", "POST"])
def result(result: int) -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            results.annul(result, typed("reason"), instructor())
            return done(_("Saved."), url_for(".result", result=result))
    return showing.result_page(result)


@blueprint.get("/results/<int:result>/protocol.pdf")
def protocol(result: int) -> ResponseReturnValue:
    return download(person_protocol(result, options().draw_picture), f"result-{result}.pdf")
