"""The editor of lessons, courses, exam plans and questions.

The YAML text is its only state. The page sends the text with one change, and gets itself back.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, flash, g, render_template, url_for
from pydantic import TypeAdapter, ValidationError
from werkzeug import Response

from trainer.authoring import diagram, places, saving, trial_report
from trainer.authoring.drafts import KINDS, Draft, FileKind, is_own
from trainer.authoring.edits import Change, changed
from trainer.authoring.form import Form
from trainer.authoring.rewriting import as_yaml, dropped, rewritten
from trainer.authoring.trial import Trial, try_out
from trainer.content.document import Document
from trainer.content.files import MAX_BYTES
from trainer.content.language import _, language
from trainer.content.problems import Problem
from trainer.content.schema import validate
from trainer.exams.bank import Question
from trainer.exams.question_file import QuestionSpec
from trainer.exams.refusal import RefusedError
from trainer.office.access import instructor, lesson_opener
from trainer.office.forms import refusals, typed
from trainer.records import approvals
from trainer.scenario.lessons import read_lesson

blueprint = Blueprint("editor", __name__, url_prefix="/write")


@dataclass
class Sheet:
    """`source` is the id that was opened, `opened_as` its text then, and `name` the id to save it under."""

    kind: FileKind
    text: str
    opened_as: str
    source: str = ""
    name: str = ""
    profile: str = ""

    @property
    def path(self) -> Path | None:
        return self.kind.files().get(self.source) if self.kind.name != "question" else None

    def draft(self) -> Draft:
        return Draft(self.kind, self.text, self.path, self.profile)

    def question(self) -> Question | None:
        asked = self.kind.name == "question" and self.source
        return approvals.bank(self.profile).questions.get(self.source) if asked else None


def page(sheet: Sheet, template: str = "writing/editor.html", **more: Any) -> str:
    return render_template(template, **_facts(sheet, sheet.draft()), **more)


@blueprint.post("/change")
def change() -> str | Response:
    text, opened_as = (typed(name).replace("\r\n", "\n") for name in ("text", "opened_as"))
    kind = KINDS.get(typed("kind")) or abort(400)
    if len(text) > MAX_BYTES:
        abort(422, _("The text is too long for a file."))
    sheet = Sheet(kind, text, opened_as, typed("source"), typed("name"), typed("profile"))
    draft, found = sheet.draft(), dict[str, Any]()
    with refusals():
        match typed("do"):
            case "edit":
                if draft.document:
                    sheet.text = rewritten(text, changed(kind.model, draft.data, _sent(Change)))
                    draft = sheet.draft()
            case "pick":
                place = _sent(diagram.Place)
                found = {"offers": places.offers(draft, place), "picked": place}
            case "check":
                found = _check(draft)
            case "try":
                if kind.name != "lesson" or not (opener := lesson_opener()):
                    abort(400)
                opener(saving.for_trying(draft, sheet.name))
                found = {"said": _("The lesson is opening in the trainer's window.")}
            case "save":
                return Response(status=204, headers={"Location": _save(sheet, draft)})
    return render_template("writing/sheet.html", **_facts(sheet, draft, **found))


def _sent(shape: type[Any]) -> Any:
    try:
        return TypeAdapter(shape).validate_json(typed("change"))
    except ValidationError:
        abort(400)


def _check(draft: Draft) -> dict[str, Any]:
    document = draft.valid()
    if draft.kind.name == "lesson":
        return {"trial": try_out(read_lesson(document), document)}
    if draft.kind.name == "plan" and (short := draft.shortages()):
        return {"further": short}
    return {"said": _("Tickets can be drawn from this plan.")}


def _save(sheet: Sheet, draft: Draft) -> str:
    if sheet.kind.name == "question":
        address = url_for("bank.edit", id=_save_question(sheet, draft), profile=draft.profile)
    else:
        address = url_for(f"files.{sheet.kind.name}.edit", id=saving.save(draft, sheet.name, sheet.opened_as))
    flash(_("Saved."))
    return address


def question_text(question: Question) -> str:
    return as_yaml(saving.question_data(question.spec))


def _save_question(sheet: Sheet, draft: Draft) -> str:
    spec = validate(draft.valid(), QuestionSpec)
    with saving.one_writer:
        bank = approvals.bank(draft.profile)
        old = bank.questions.get(spec.id)
        if old and spec.id != sheet.source:
            raise RefusedError(_("The id «{name}» is used twice.").format(name=spec.id))
        if old and old.spec != validate(Document("", sheet.opened_as), QuestionSpec):
            raise RefusedError(_("Someone has changed this question since you opened it. Open it again."))
        if old and old.spec == spec:
            return spec.id
        # Going back to the words of the depot's own file would not change it, so a correction would stay.
        if old and (not is_own(old.file) or old.written == spec):
            if old.withdrawn:
                raise RefusedError(_("A correction would bring this question back. Approve it first."))
            approvals.correct(spec, instructor(), profile=draft.profile)
        else:
            saving.save_questions([spec], bank)
    return spec.id


def _facts(
    sheet: Sheet, draft: Draft, trial: Trial | None = None, further: list[Problem] | None = None, **found: Any
) -> dict[str, Any]:
    form = Form(draft, trial.problems if trial else further or ())

    def say(problem: Problem) -> str:
        own = problem.file in ("", draft.document.file if draft.document else "")
        return ": ".join(
            filter(None, (form.way_to(problem), form.in_words(problem) if own else str(problem)))
        )

    picked = found.get("picked")
    lit = form.places | ({(picked.kind, picked.name)} if picked else set())

    return {
        "sheet": sheet,
        "draft": draft,
        "form": form,
        "say": say,
        "marked": [*draft.problems, *(further or ())],
        "refused": g.pop("problems", ()),
        "dropped": dropped(sheet.opened_as, sheet.text)
        if sheet.kind.name != "question"
        else dropped(sheet.text, ""),
        "diagram": diagram.strip(draft.map, lit, places.flags(draft), language()) if draft.map else "",
        "legend": diagram.legend(),
        "trial": trial_report.section(trial, say) if trial else "",
        "can_try": lesson_opener() is not None,
        "usual_name": saving.name_for(draft.data.get("title", "")),
        "shipped": bool(draft.source and not is_own(draft.source)),
        "offers": None,
        "said": "",
    } | found
