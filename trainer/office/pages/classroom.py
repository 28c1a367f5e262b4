"""The classroom: the office's address, pairing codes, and the PCs that are paired."""

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.classroom import codes, receiving
from trainer.content.language import N_, _
from trainer.office.access import instructor
from trainer.office.forms import done, download, refusals
from trainer.office.options import options
from trainer.records import computers, deliveries
from trainer.scenario.headings import all_headings

blueprint = Blueprint("classroom", __name__, url_prefix="/classroom")
MENU = [(200, N_("Classroom"), "classroom.index")]


@blueprint.route("", methods=["GET", "POST"])
def index() -> str:
    """A code is shown once, and is kept nowhere."""
    network, code = options().network, None
    if request.method == "POST" and network:
        with refusals():
            code = receiving.new_code(network.fingerprint, instructor())
    troubles = deliveries.troubles()
    return render_template(
        "classroom/index.html",
        network=network,
        fingerprint=network and codes.grouped(network.fingerprint),
        code=code,
        code_minutes=computers.CODE_MINUTES,
        computers=computers.listed(),
        troubles=troubles,
        titles={each.id: each.title for each in all_headings()[0]} if troubles else {},
    )


@blueprint.post("/computers/<int:computer>/revoke")
def revoke(computer: int) -> ResponseReturnValue:
    computers.revoke(computer, instructor())
    return done(_("The office no longer answers that PC."), url_for(".index"))


@blueprint.get("/certificate")
def certificate() -> ResponseReturnValue:
    return download((options().network or abort(404)).certificate, "metro-trainer-office.crt")
