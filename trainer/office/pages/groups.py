"""Groups and their members."""

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.content.language import N_, _
from trainer.office.access import instructor
from trainer.office.forms import done, refusals, typed
from trainer.office.paging import paged
from trainer.records import assignments, due, people, teams

blueprint = Blueprint("groups", __name__)
MENU = [(20, N_("Groups"), "groups.index")]


@blueprint.route("/groups", methods=["GET", "POST"])
def index() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            return done(_("Saved."), url_for(".add", team=teams.create(typed("name"), instructor())))
    return render_template("groups/index.html", groups=teams.listed())


@blueprint.route("/groups/<int:team>", methods=["GET", "POST"])
def group(team: int) -> ResponseReturnValue:
    found = teams.find(team)
    if request.method == "POST":
        with refusals():
            if typed("do") == "delete":
                teams.delete(team, instructor())
                return done(_("The group is deleted."), url_for(".index"))
            if typed("do") == "rename":
                teams.rename(team, typed("name"), instructor())
            else:
                teams.remove(team, request.form.getlist("people"), instructor())
            return done(_("Saved."), url_for(".group", team=team))
    return render_template(
        "groups/group.html",
        group=found,
        page=paged(teams.members(team, inactive_too=True)),
        standings={each.person.number: each for each in due.due_list(profile=due.usual_profile())},
        assignments=assignments.listed(team),
    )


@blueprint.route("/groups/<int:team>/add", methods=["GET", "POST"])
def add(team: int) -> ResponseReturnValue:
    found = teams.find(team)
    if request.method == "POST":
        with refusals():
            teams.add(team, request.form.getlist("people"), instructor())
            return done(_("Saved."), url_for(".group", team=team))
    inside = {each.number for each in teams.members(team)}
    others = [each for each in people.everyone() if each.number not in inside]
    return render_template("groups/add.html", group=found, others=others)
