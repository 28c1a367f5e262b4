"""Importing a roster: upload, preview, confirm. The preview carries the rows, so no file is kept."""

from flask import Blueprint, abort, render_template, request, url_for
from flask.typing import ResponseReturnValue
from pydantic import TypeAdapter, ValidationError

from trainer.content import sheets
from trainer.content.language import _
from trainer.office.access import LARGEST_FORM, instructor, upload_limit
from trainer.office.forms import done, refusals, typed, uploaded
from trainer.records import roster
from trainer.records.roster_file import Roster, read_roster
from trainer.reports.roster_words import changed, summary

blueprint = Blueprint("roster", __name__)
SHOWN = 1000


@blueprint.route("/people/import", methods=["GET", "POST"])
def upload() -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            with uploaded() as path:
                read = read_roster(path)
            name = (request.files["file"].filename or "").replace("\\", "/").rpartition("/")[2]
            return _preview(Roster(name, read.lines, read.unused, read.skipped), {})
    return render_template("people/import.html", size=sheets.LARGEST // 1_000_000, rows=sheets.MOST_ROWS)


@blueprint.post("/people/import/confirm")
@upload_limit(LARGEST_FORM)
def confirm() -> ResponseReturnValue:
    try:
        read = TypeAdapter(Roster).validate_json(typed("roster"))
    except ValidationError:
        abort(400)
    posts = dict(zip(request.form.getlist("title"), request.form.getlist("post"), strict=False))
    if typed("do") == "import":
        with refusals():
            taken = roster.take_in(read, posts, instructor())
            return done(f"{_('The roster is imported.')} {summary(taken)}", url_for("people.index"))
    return _preview(read, posts)


def _preview(read: Roster, posts: dict[str, str]) -> str:
    found = roster.preview(read, posts)
    news = [each for each in found.changes if each.kind != "same" or each.warning]
    news.sort(key=lambda each: (not each.warning, each.kind == "new"))
    return render_template(
        "people/preview.html",
        roster=read,
        carried=TypeAdapter(Roster).dump_json(read, exclude_defaults=True).decode(),
        preview=found,
        posts=posts,
        news=news[:SHOWN],
        more=len(news[SHOWN:]),
        summary=summary(found),
        changed=changed,
    )
