"""Signing in and out, the first instructor and the others, passwords, and the language."""

from flask import Blueprint, abort, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.content.language import LANGUAGES, N_, _
from trainer.exams.refusal import RefusedError
from trainer.office import access
from trainer.office.access import for_anyone, instructor
from trainer.office.forms import done, own_address, refusals, typed
from trainer.office.options import options
from trainer.records import instructors, people

blueprint = Blueprint("account", __name__)
MENU = [(290, N_("Instructors"), "account.staff")]
_YEAR = 365 * 86400
blueprint.context_processor(lambda: {"shortest_password": instructors.SHORTEST_PASSWORD})


@blueprint.route("/sign-in", methods=["GET", "POST"])
@for_anyone
def sign_in() -> ResponseReturnValue:
    if not instructors.everyone():
        return redirect(url_for(".first"))
    if request.method == "POST":
        with refusals():
            access.begin_visit(instructor=instructors.sign_in(typed("name"), typed("password")))
            return redirect(own_address(request.args.get("next", ""), "/"), 303)
    return render_template("account/sign_in.html")


@blueprint.route("/first", methods=["GET", "POST"])
@for_anyone
def first() -> ResponseReturnValue:
    if instructors.everyone():
        return redirect(url_for(".sign_in"))
    if not access.from_loopback():
        abort(403, _("The first instructor is created at the computer on which the office runs."))
    if request.method == "POST":
        with refusals():
            access.begin_visit(instructor=instructors.add(typed("name"), _new_password()))
            return redirect("/", 303)
    return render_template("account/first.html")


@blueprint.route("/exam/sign-in", methods=["GET", "POST"])
@for_anyone
def trainee() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            access.begin_visit(person=people.sign_in(typed("number"), typed("pin")).number)
            return redirect("/exam", 303)
    return render_template("account/trainee.html")


@blueprint.post("/sign-out")
@for_anyone
def sign_out() -> ResponseReturnValue:
    door = ".trainee" if access.visitor().trainee else ".sign_in"
    access.end_visit()
    return redirect(url_for(door), 303)


@blueprint.post("/language")
@for_anyone
def choose_language() -> ResponseReturnValue:
    response = redirect(own_address(typed("next"), "/"), 303)
    if (code := typed("language")) in LANGUAGES:
        response.set_cookie("language", code, _YEAR, httponly=True, samesite="Lax", secure=options().secure)
    return response


@blueprint.route("/password", methods=["GET", "POST"])
def password() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            name, new = instructor(), _new_password()
            instructors.sign_in(name, typed("present"))
            instructors.set_password(name, new, name)
            access.begin_visit(instructor=name)
            return done(_("The password is changed, and your other browsers are signed out."), "/")
    return render_template("account/password.html")


@blueprint.route("/instructors", methods=["GET", "POST"])
def staff() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            if typed("do") == "add":
                instructors.add(typed("name"), _new_password(), instructor())
            elif typed("do") == "password":
                # Or whoever found a browser left open could take the accounts for good.
                instructors.sign_in(instructor(), typed("present"))
                instructors.set_password(typed("whose"), _new_password(), instructor())
            else:
                instructors.set_active(typed("whose"), typed("do") == "activate", instructor())
            return done(_("Saved."), url_for(".staff"))
    return render_template("account/staff.html", instructors=instructors.everyone())


def _new_password() -> str:
    if typed("password") != typed("again"):
        raise RefusedError(_("The two passwords differ."))
    return typed("password")
