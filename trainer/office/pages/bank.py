"""The bank of questions: reading, ruling on, importing and exporting them."""

import json

from flask import Blueprint, abort, flash, render_template, request, url_for
from pydantic import TypeAdapter, ValidationError
from werkzeug import Response

from trainer.authoring import saving, starting, words
from trainer.authoring.drafts import KINDS
from trainer.authoring.exchange import crossing, table
from trainer.authoring.exchange.entry import Entry
from trainer.books.clauses import cite, cite_briefly
from trainer.books.profile import DEFAULT_PROFILE, all_profiles, load_profile
from trainer.content.language import N_, _
from trainer.exams.bank import Bank, Question, standing
from trainer.exams.plans import post_name
from trainer.exams.question_file import POSTS
from trainer.exams.refusal import RefusedError
from trainer.office import paging
from trainer.office.access import instructor, upload_limit
from trainer.office.forms import done, download, own_address, refusals, typed, uploaded
from trainer.office.pages.editor import Sheet, page, question_text
from trainer.records import approvals, library
from trainer.reports.tables import as_xlsx

blueprint = Blueprint("bank", __name__, url_prefix="/write/questions")
MENU = [(120, N_("Question bank"), "bank.index")]
_STATES = {
    "": N_("All"),
    "own": N_("The depot's own"),
    "waiting": N_("Not yet approved"),
    "approved": N_("Approved"),
    "withdrawn": N_("Withdrawn"),
}


def _bank() -> Bank:
    return approvals.bank(request.args.get("profile", DEFAULT_PROFILE))


def _states(question: Question) -> set[str]:
    ruled = "withdrawn" if question.withdrawn else "approved" if question.approved_by else "waiting"
    return {"", ruled, "own" if question.origin == "depot" else ""}


def _chosen(bank: Bank) -> list[Question]:
    post, state = request.args.get("post", ""), request.args.get("state", "")
    found = [
        each for each in bank.questions.values() if post in ("", *each.spec.posts) and state in _states(each)
    ]
    found.sort(key=lambda each: each.origin != "depot")
    if not request.args.get("q"):
        return found
    return paging.searched(found, lambda each: f"{each.id} {cite_briefly(each.spec.clause)} {each.spec.text}")


@blueprint.get("/")
def index() -> str:
    bank = _bank()
    found = _chosen(bank)
    return render_template(
        "writing/bank.html",
        bank=bank,
        page=paging.paged(found, size=25),
        forms=sum(each.spec.kind == "form" and not each.withdrawn for each in found),
        profiles=[(each.id, each.about.title) for each in all_profiles()[0]],
        posts=[("", _("All")), *((post, post_name(post)) for post in POSTS)],
        states=[(state, _(label)) for state, label in _STATES.items()],
        standing=standing,
        value_label=words.value_label,
    )


@blueprint.post("/rule")
def rule() -> Response:
    profile, names = _bank().profile, request.form.getlist("id")
    if not names:
        raise RefusedError(_("Tick at least one question."))
    if typed("do") == "withdraw":
        approvals.withdraw(names[0], typed("reason"), instructor(), profile)
    else:
        approvals.approve(names, instructor(), profile)
    return done(_("Saved."), own_address(typed("next"), url_for(".index", profile=profile)))


@blueprint.get("/new")
def new() -> str:
    profile = load_profile(request.args.get("profile", DEFAULT_PROFILE)).id
    text = starting.blank(KINDS["question"], profile)
    return page(Sheet(KINDS["question"], text, text, profile=profile))


@blueprint.get("/edit")
def edit() -> str:
    question = _bank().questions.get(request.args.get("id", "")) or abort(404)
    text = question_text(question)
    return page(
        Sheet(KINDS["question"], text, text, question.id, profile=question.profile),
        "writing/question.html",
        question=question,
        standing=standing(question.origin, question.approved_by),
        official=library.wording(question.spec.clause),
    )


@blueprint.get("/export")
def export() -> Response:
    bank, form = _bank(), request.args.get("as", "")
    suffix = crossing.EXPORTS.get(form) or abort(404)
    text, left_out = crossing.exported([each.spec for each in _chosen(bank) if not each.withdrawn], form)
    notes = "".join(f"// {name}: {reason}\n" for name, reason in left_out.items())
    return download((f"{notes}\n{text}" if notes else text).encode(), f"{bank.profile}-questions{suffix}")


@blueprint.get("/sample")
def sample() -> Response:
    return download(as_xlsx(*table.sample()), "questions.xlsx")


@blueprint.route("/import", methods=["GET", "POST"])
@upload_limit(20_000_000)
def bring_in() -> str | Response:
    """What was read travels in the form, so nothing is kept between the preview and the import."""
    found: list[crossing.Arrival] = []
    posts = request.form.getlist("posts") or ["driver"]
    with saving.one_writer:
        bank = _bank()
        with refusals():
            if request.method == "POST":
                found = crossing.arrivals(_entries(), bank, typed("clause"), posts)
            if typed("do") == "import":
                message = _("Questions added: {count}.").format(count=len(crossing.admit(found, bank)))
                if not (found := [each for each in found if each.fault]):
                    return done(message, url_for(".index", profile=bank.profile, state="own"))
                flash(f"{message} " + _("Those below were left out."))
    return render_template(
        "writing/import.html",
        profile=bank.profile,
        found=found,
        entries=json.dumps([each.entry for each in found], ensure_ascii=False),
        posts=[(post, post_name(post), post in posts) for post in POSTS],
        clauses=[(each, cite(each)) for each in load_profile(bank.profile).clauses],
    )


def _entries() -> list[Entry]:
    if not typed("entries"):
        with uploaded() as path:
            return crossing.read(path)
    try:
        entries = TypeAdapter(list[Entry]).validate_json(typed("entries"))
    except ValidationError:
        abort(400)
    for index, entry in enumerate(entries):
        if f"clause-{index}" in request.form:
            entry.data["clause"] = typed(f"clause-{index}").strip()
    return entries
