"""Downloading a backup, and restoring one."""

from collections.abc import Iterator
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

from flask import Blueprint, Response, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.classroom import backup, restoring
from trainer.content.files import PARTIAL, writing
from trainer.content.language import N_, _
from trainer.content.paths import data_folder
from trainer.office import access
from trainer.office.forms import refusals, typed, uploaded
from trainer.records import instructors

blueprint = Blueprint("backups", __name__, url_prefix="/backups")
MENU = [(210, N_("Backups"), "backups.index")]
LARGEST_BACKUP = 2_000_000_000


@blueprint.route("", methods=["GET", "POST"])
@access.upload_limit(LARGEST_BACKUP)
def index() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            return _restore() if typed("do") == "restore" else _download()
    return render_template("backups/index.html", last=backup.last_made(), folder=data_folder())


def _download() -> Response:
    name = backup.usual_name()
    with ExitStack() as stack:
        # The system's own folder, so that a data folder that is full or read-only can still be saved.
        with writing(Path(gettempdir(), name)):
            scratch = stack.enter_context(TemporaryDirectory(PARTIAL, ignore_cleanup_errors=True))
        backup.make(path := Path(scratch, name))
        file = stack.enter_context(path.open("rb"))

        def pieces() -> Iterator[bytes]:
            while piece := file.read(1 << 16):
                yield piece

        response = Response(pieces(), mimetype="application/zip")
        response.content_length = path.stat().st_size
        response.headers.set("Content-Disposition", "attachment", filename=name)
        response.call_on_close(stack.pop_all().close)
    return response


def _restore() -> ResponseReturnValue:
    # A backup brings its own instructors, so a browser that was left open must not be enough.
    instructors.sign_in(access.instructor(), typed("present"))
    with uploaded() as path:
        restored = restoring.restore(path)
    access.end_visit()
    flash(" ".join([*restored.account(), _("Sign in with a password of that time.")]))
    for fault in restored.faults[:3]:
        flash(fault.message)
    return redirect(url_for("account.sign_in"), 303)
