"""Setting lessons for a group or a person, and following them."""

from datetime import timedelta

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.content.language import N_, _
from trainer.office import listing, showing
from trainer.office.access import instructor
from trainer.office.forms import done, refusals, typed
from trainer.office.paging import paged
from trainer.records import assignments, clock, people
from trainer.records.assignments import Assignment, Terms
from trainer.records.typed import day_in
from trainer.reports.assignment_words import state_name
from trainer.scenario.courses import all_courses

blueprint = Blueprint("assignments", __name__)
blueprint.add_app_template_global(state_name, "assignment_state")
MENU = [(30, N_("Assignments"), "assignments.index")]
USUAL_DAYS, LISTED = 14, 20

# A course's title, and its stages with their lessons.
Course = tuple[str, list[tuple[str, list[str]]]]


@blueprint.get("/assignments")
def index() -> str:
    page = paged(assignments.listed(), size=LISTED)
    states = {each.id: [progress for _person, progress in assignments.roll(each)] for each in page.rows}
    return render_template("assignments/index.html", page=page, states=states)


@blueprint.route("/assignments/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    person = people.find(request.args["number"]) if "number" in request.args else None
    if request.method == "POST":
        with refusals():
            team = request.form.get("group", type=int)
            given = assignments.give(_typed_terms(), instructor(), team, person.number if person else None)
            return done(_("Saved."), url_for(".assignment", assignment=given))
    today = clock.now().date()
    terms = Terms("", tuple(request.args.getlist("lesson")), today, today + timedelta(USUAL_DAYS))
    return _form(terms, None, person.name if person else None)


@blueprint.route("/assignments/<int:assignment>/edit", methods=["GET", "POST"])
def edit(assignment: int) -> ResponseReturnValue:
    found = assignments.find(assignment)
    if request.method == "POST":
        with refusals():
            assignments.change(assignment, _typed_terms(), instructor())
            return done(_("Saved."), url_for(".assignment", assignment=assignment))
    return _form(found.terms, found, found.whom)


@blueprint.post("/assignments/<int:assignment>/withdraw")
def withdraw(assignment: int) -> ResponseReturnValue:
    assignments.withdraw(assignment, instructor())
    return done(_("The assignment is withdrawn."), url_for(".index"))


@blueprint.get("/assignments/<int:assignment>")
def assignment(assignment: int) -> ResponseReturnValue:
    found = assignments.find(assignment)
    roll, titles = assignments.roll(found), showing.lesson_titles(found.terms.lessons)
    if listing.exporting():
        rows = (
            (
                *(person.number, person.name, state_name(progress)),
                *(None if name in progress.left else progress.tries[name].day for name in titles),
            )
            for person, progress in roll
        )
        return listing.export(
            found.terms.title, [*listing.person_header(), _("State"), *titles.values()], rows
        )
    return render_template("assignments/assignment.html", assignment=found, page=paged(roll), titles=titles)


def _typed_terms() -> Terms:
    starts, due = day_in(typed("starts"), _("First day")), day_in(typed("due"), _("Last day"))
    return Terms(typed("title"), tuple(request.form.getlist("lessons")), starts, due, typed("note"))


def _form(terms: Terms, stored: Assignment | None, whom: str | None) -> str:
    titles = showing.lesson_titles([*showing.headings(), *(stored.terms.lessons if stored else ())])
    return render_template(
        "assignments/form.html",
        terms=terms,
        stored=stored,
        whom=whom,
        titles=titles,
        courses=_courses(titles),
    )


def _courses(titles: dict[str, str]) -> list[Course]:
    """Each lesson once, where it first comes."""
    left, courses = dict.fromkeys(titles, True), []
    for course in all_courses()[0]:
        stages = [
            (str(stage.title), lessons)
            for stage in course.spec.stages
            if (lessons := [name for name in stage.lessons if left.pop(name, False)])
        ]
        courses += [(str(course.spec.title), stages)] if stages else []
    return courses + ([(_("Other lessons"), [(_("Other lessons"), list(left))])] if left else [])
