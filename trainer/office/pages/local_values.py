"""The depot's own parameters and radio phrases."""

from typing import Any

from flask import Blueprint, g, render_template, request
from werkzeug import Response

from trainer.authoring import saving
from trainer.authoring.drafts import Located
from trainer.authoring.rewriting import as_yaml, rewritten
from trainer.books import local
from trainer.books.profile import DEFAULT_PROFILE, Profile, all_profiles, load_profile
from trainer.content.document import Document
from trainer.content.files import read_text
from trainer.content.language import LANGUAGES, N_, _
from trainer.content.problems import InputError
from trainer.exams.numbers import numbers_in
from trainer.exams.refusal import RefusedError
from trainer.office.forms import done, refusals, typed

blueprint = Blueprint("local_values", __name__, url_prefix="/write/local")
MENU = [(140, N_("Local values"), "local_values.index")]


@blueprint.route("/", methods=["GET", "POST"])
def index() -> str | Response:
    shipped = now = load_profile(request.args.get("profile", DEFAULT_PROFILE))
    part = "phrases" if request.args.get("part") == "phrases" else "parameters"
    faults: dict[str, str] = {}
    with refusals():
        if request.method == "POST":
            _save(shipped, part, faults)
            return done(_("Saved. Runs that start from now on use these values."), request.full_path)
    with refusals():
        now = local.local_profile(shipped.id)
    return render_template(
        "writing/local.html",
        part=part,
        shipped=shipped,
        now=now,
        faults=faults,
        sent=request.form if g.get("problems") else {},
        profiles=[(each.id, each.about.title) for each in all_profiles()[0]],
        changeable=local.changeable,
        figure=local.figure,
        meaning=local.meaning,
        unit_name=local.unit_name,
    )


def _save(shipped: Profile, part: str, faults: dict[str, str]) -> None:
    """Only what differs is written, so that the rest follows later releases. `faults` learns what to mark."""
    path = local.local_path(shipped.id)
    changes = _phrases(shipped) if part == "phrases" else _figures(shipped)
    with saving.one_writer:
        text = read_text(path) if path.exists() else as_yaml({"format": "1"})
        old = Document(str(path), text).data
        data = {
            key: value
            for key, value in ((old if isinstance(old, dict) else {}) | {part: changes}).items()
            if value
        }
        document = Located(str(path), rewritten(text, data or {"format": "1"}))
        try:
            local.read_local(document)
        except InputError as error:
            for problem in error.problems:
                if len(place := document.places[problem]) < 2 or place[0] != part:
                    raise
                faults[str(place[1])] = problem.message.replace(
                    f"«{place[1]}» ", "" if part == "phrases" else f"{_('The value')} "
                )
            raise RefusedError(_("First put right what is marked in red.")) from None
        saving.write(path, document.text)


def _figures(shipped: Profile) -> dict[str, Any]:
    given = {name: typed(name).strip() for name, each in shipped.parameters.items() if local.changeable(each)}
    return {
        name: value
        for name, value in given.items()
        if value and numbers_in(value) != (shipped.parameters[name].value,)
    }


def _phrases(shipped: Profile) -> dict[str, Any]:
    found = {}
    for name, phrase in shipped.phrases.items():
        usual = phrase.model_dump()
        given = {code: " ".join(typed(f"{code}:{name}").split()) or usual[code] for code in LANGUAGES}
        if any(given[code].split() != usual[code].split() for code in LANGUAGES):
            found[name] = given
    return found
