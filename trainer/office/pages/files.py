"""The lists of lessons, courses and exam plans, and the ways into the editor."""

import re
from pathlib import Path
from typing import NamedTuple

from flask import Blueprint, abort, render_template, request, url_for
from werkzeug import Response

from trainer.authoring import naming, reference, saving, starting
from trainer.authoring.drafts import KINDS, is_own
from trainer.books.profile import DEFAULT_PROFILE, all_profiles
from trainer.content.files import read_text
from trainer.content.language import N_, _
from trainer.content.paths import shipped, yaml_files
from trainer.exams.plans import all_plans, post_name
from trainer.exams.refusal import RefusedError
from trainer.office import paging
from trainer.office.forms import done, refusals, typed, uploaded
from trainer.office.pages.editor import Sheet, page
from trainer.records import assignments, clock
from trainer.records.typed import alphabetical
from trainer.scenario.courses import all_courses
from trainer.scenario.headings import Heading
from trainer.scenario.seats import SEATS

blueprint = Blueprint("files", __name__, url_prefix="/write")
MENU = [
    (100, N_("Lessons"), "files.lesson.index"),
    (110, N_("Courses"), "files.course.index"),
    (130, N_("Exam plans"), "files.plan.index"),
]
_TITLES = {endpoint.split(".")[1]: label for _order, label, endpoint in MENU}
# It is served once for each kind.
_each = Blueprint("each", __name__)


class Row(NamedTuple):
    id: str
    heading: Heading | None
    own: bool

    @property
    def title(self) -> str:
        return str(self.heading.title) if self.heading else self.id


@_each.get("/")
def index(kind: str) -> str:
    rows = [Row(name, naming.heading(path), is_own(path)) for name, path in KINDS[kind].files().items()]
    rows = paging.searched(
        sorted(rows, key=lambda row: alphabetical(row.title.strip("«"))), lambda row: f"{row.id} {row.title}"
    )
    return render_template(
        "writing/files.html",
        kind=kind,
        title=_(_TITLES[kind]),
        own=[row for row in rows if row.own],
        shipped=[row for row in rows if not row.own],
        maps=[each[:2] for each in naming.maps()],
        seats=[(seat, post_name(seat)) for seat in SEATS],
        profiles=[(each.id, each.about.title) for each in all_profiles()[0]],
        profile=DEFAULT_PROFILE,
    )


@_each.get("/new")
def new(kind: str) -> str:
    asked = request.args
    if kind == "lesson":
        text = starting.blank_lesson(asked.get("map", "training-line"), asked.get("seat", "driver"))
    else:
        text = starting.blank(KINDS[kind], asked.get("profile", DEFAULT_PROFILE))
    return page(Sheet(KINDS[kind], text, text))


@_each.get("/edit")
def edit(kind: str) -> str:
    name, files = request.args.get("id", ""), KINDS[kind].files()
    path = files.get(name) or abort(404)
    text, copy = read_text(path), name
    if not is_own(path):
        copy = next(free for number in range(2, len(files) + 3) if (free := f"{name}-{number}") not in files)
    return page(Sheet(KINDS[kind], text, text, name, copy))


@_each.post("/open")
def upload(kind: str) -> str:
    with refusals(), uploaded() as path:
        text = read_text(path)
        name = saving.name_for(Path(request.files["file"].filename or "").stem)
        return page(Sheet(KINDS[kind], text, text, name=name))
    return index(kind)


@_each.post("/delete")
def delete(kind: str) -> str | Response:
    name = typed("id")
    path = KINDS[kind].files().get(name) or abort(404)
    with refusals():
        if not is_own(path):
            abort(403)
        if kind == "lesson" and (users := _users(name)):
            raise RefusedError(_("First take this lesson out of: {names}.").format(names=", ".join(users)))
        saving.delete(path)
        return done(_("Deleted. A copy is in the folder «trash» of the data folder."), url_for(".index"))
    return index(kind)


def _users(lesson: str) -> list[str]:
    """The courses, plans and current assignments that would break without it."""
    if any(path.stem == lesson for seat in SEATS for path in yaml_files(shipped("lessons", seat))):
        return []
    courses = [each.spec.title for each in all_courses()[0] if lesson in each.lessons]
    plans = [
        each.spec.title
        for each in all_plans()[0]
        if any(lesson in part.lessons for part in each.spec.practical)
    ]
    terms, today = (each.terms for each in assignments.listed()), clock.now().astimezone().date()
    assigned = [each.title for each in terms if lesson in each.lessons and each.due >= today]
    return [f"«{title}»" for title in (*courses, *plans, *assigned)]


@_each.get("/reference")
def keys(kind: str) -> str:
    if kind != "lesson":
        abort(404)
    return render_template(
        "writing/reference.html", sections=list(reference.sections()), split=re.compile("`").split
    )


for _kind in _TITLES:
    blueprint.register_blueprint(_each, name=_kind, url_prefix=f"/{_kind}s", url_defaults={"kind": _kind})
