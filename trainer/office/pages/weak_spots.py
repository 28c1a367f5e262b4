"""The clauses that a group breaks most, and the questions that nearly everyone gets wrong."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.books.clauses import cite
from trainer.content.language import N_, _
from trainer.exams.marking import key_in_words
from trainer.office import listing
from trainer.office.access import instructor
from trainer.office.forms import done, refusals, typed
from trainer.office.paging import here
from trainer.records import approvals, weak_spots

blueprint = Blueprint("weak_spots", __name__)
blueprint.context_processor(lambda: {"latest": weak_spots.LATEST, "fewest": weak_spots.FEWEST_ASKED})
MENU = [(80, N_("Broken clauses"), "weak_spots.clauses"), (85, N_("Hard questions"), "weak_spots.questions")]
CHARTED, NEARLY_EVERYONE = 20, 70


@blueprint.get("/broken-clauses")
def clauses() -> ResponseReturnValue:
    found = weak_spots.broken_clauses(listing.scope())
    if listing.exporting():
        header = [
            _("Clause"),
            _("Usual finding"),
            _("Runs that broke it"),
            _("Runs that met it"),
            _("Staff"),
        ]
        rows = ((cite(x.clause), str(x.title), x.broken, x.met, x.people) for x in found)
        return listing.export(_("Broken clauses"), header, rows)
    return render_template("results/clauses.html", clauses=found[:CHARTED], more=len(found[CHARTED:]))


@blueprint.route("/hard-questions", methods=["GET", "POST"])
def questions() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            approvals.withdraw(typed("question"), typed("reason"), instructor(), typed("profile"))
            return done(_("Saved."), f"{url_for('.questions')}{here()}")
    least = min(max(1, request.args.get("least", NEARLY_EVERYONE, type=int)), 100)
    found = weak_spots.hard_questions(listing.scope(), least)
    if listing.exporting():
        header = ["ID", _("Clause"), _("Question"), _("Times missed"), _("Times asked"), _("Right answer")]
        rows = (
            (
                *(x.asked.id, cite(x.asked.clause), str(x.asked.prompt.text), x.missed, x.times),
                *("; ".join(key_in_words(x.asked)), "; ".join(x.usual)),
            )
            for x in found
        )
        return listing.export(_("Hard questions"), [*header, _("Commonest mistake")], rows)
    last = {(each.profile, each.question): each.verdict for each in approvals.rulings()}
    return render_template("results/questions.html", questions=found, least=least, rulings=last)
