"""The list of people, each person's page, PINs, and the due list."""

import secrets
from dataclasses import replace

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.books.profile import profile_ids
from trainer.content.language import N_, _
from trainer.exams.plans import post_name
from trainer.exams.refusal import RefusedError
from trainer.office import listing
from trainer.office.access import instructor
from trainer.office.forms import done, own_address, refusals, typed
from trainer.office.paging import fetched, paged
from trainer.records import assignments, due, journal, people, teams
from trainer.reports.exam_words import due_state

blueprint = Blueprint("people", __name__)
MENU = [(10, N_("Staff"), "people.index"), (50, N_("Due list"), "people.due_list")]
PIN_DIGITS = 6
# Each PIN takes a while to hash.
MOST_PINS = 100
HISTORY_PAGE = 15


@blueprint.route("/people", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            team = teams.find(request.form.get("group", 0, type=int))
            teams.add(team.id, request.form.getlist("people"), instructor())
            return done(_("Saved."), url_for("groups.group", team=team.id))
    shown = request.args.get("shown", "")
    everyone = people.everyone(inactive_too=bool(shown))
    found = listing.narrowed(each for each in everyone if shown != "inactive" or not each.active)
    groups = teams.names_by_person()
    if listing.exporting():
        rows = (
            (
                *(each.number, each.name, post_name(each.post), "; ".join(groups.get(each.number, ()))),
                "" if each.active else _("inactive"),
            )
            for each in found
        )
        return listing.export(
            _("Staff"), [*listing.person_header(), _("Post"), _("Groups"), _("State")], rows
        )
    return render_template("people/index.html", page=paged(found), groups=groups)


@blueprint.route("/people/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            pin = typed("pin").strip() or None
            added = people.add(typed("number"), typed("name"), typed("post"), instructor(), pin)
            return done(_("Saved."), url_for(".person", number=added.number))
    return render_template("people/new.html")


# The number is an argument, since it may hold any character.
@blueprint.route("/person", methods=["GET", "POST"])
def person() -> ResponseReturnValue:
    found = people.find(request.args.get("number", ""))
    if request.method == "POST":
        with refusals():
            if typed("do") == "pin":
                people.set_pin(found.number, typed("pin"), instructor())
            else:
                changed = replace(found, name=typed("name"), post=typed("post"), active=bool(typed("active")))
                people.save([changed], instructor())
            return done(_("Saved."), url_for(".person", number=found.number))
    theirs = journal.Scope([found.number])
    results, attempts = journal.exam_results(theirs), journal.attempts(theirs)
    return render_template(
        "people/person.html",
        person=found,
        due=due.due_of(found.number, profile=due.usual_profile()),
        groups=teams.of_person(found.number),
        assignments=paged(assignments.of_person(found.number), "assignments", HISTORY_PAGE),
        results=fetched(results.count(), results.page, "results", HISTORY_PAGE),
        attempts=fetched(attempts.count(), attempts.page, "attempts", HISTORY_PAGE),
    )


@blueprint.post("/people/pins")
def pins() -> str:
    """Only for those who have none, so that reloading the page cannot spoil slips already printed."""
    numbers = dict.fromkeys(request.form.getlist("people"))
    if not (lacking := [each for each in map(people.find, numbers) if not each.has_pin]):
        raise RefusedError(
            _("Tick people who have no PIN. A forgotten PIN is replaced on the person's page.")
        )
    slips = [(each, f"{secrets.randbelow(10**PIN_DIGITS):0{PIN_DIGITS}}") for each in lacking[:MOST_PINS]]
    people.set_pins({each.number: pin for each, pin in slips}, instructor())
    back = own_address(typed("next"), url_for(".index"))
    return render_template("people/pins.html", slips=slips, left=len(lacking) - len(slips), back=back)


@blueprint.get("/due")
def due_list() -> ResponseReturnValue:
    days = min(max(0, request.args.get("days", due.WARNING_DAYS, type=int)), 3650)
    profile = request.args.get("profile") or due.usual_profile()
    everyone, state = due.due_list(days, profile=profile), request.args.get("state", "")
    chosen = {each.number for each in listing.narrowed(each.person for each in everyone)}
    found = [
        each
        for each in everyone
        if each.person.number in chosen and (state in ("all", each.state) if state else each.state != "valid")
    ]
    if listing.exporting():
        header = [*listing.person_header(), _("Post"), _("State"), _("Last exam"), _("Next exam by")]
        rows = (
            (x.person.number, x.person.name, post_name(x.person.post), due_state(x), x.examined, x.by)
            for x in found
        )
        return listing.export(_("Due list"), header, rows)
    return render_template(
        "people/due.html", page=paged(found), days=days, profile=profile, profiles=profile_ids()
    )
