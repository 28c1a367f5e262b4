"""A knowledge exam in a browser. These pages see only the `Paper`, which holds no key.

The whole ticket is one page and one form. static/exam.js shows a question at a time, sends each answer as it
is given, and keeps sending while the office is away.
"""

from flask import Blueprint, abort, g, redirect, render_template, request, session, url_for
from flask.typing import ResponseReturnValue

from trainer.content.language import _
from trainer.exams.asked import Prompt
from trainer.exams.refusal import RefusedError
from trainer.office.access import for_trainee, trainee
from trainer.office.forms import refusals, typed
from trainer.records.exams import OFFICE, Exam, Paper

blueprint = Blueprint("answering", __name__, url_prefix="/exam/<int:sitting>")


@blueprint.route("", methods=["GET", "POST"])
@for_trainee
def ticket(sitting: int) -> ResponseReturnValue:
    exam, paper = _own(sitting)
    if request.method == "POST":
        with refusals():
            _act(exam, paper)
        if not g.get("problems"):
            return redirect(url_for(".ticket", sitting=sitting), 303)
        paper = exam.paper()
    if paper.result is not None:
        return redirect(url_for("trainee.result", result=paper.result))
    if paper.stage == "practical":
        return render_template("trainee/practical.html", paper=paper)
    # Each sign-in begins anew, so that the protocol notes a return.
    if paper.stage == "waiting" or session.get("sitting") != sitting:
        return render_template("trainee/begin.html", paper=paper)
    return render_template("trainee/ticket.html", paper=paper)


@blueprint.get("/clock")
@for_trainee
def clock(sitting: int) -> ResponseReturnValue:
    return _state(_own(sitting)[1])


@blueprint.post("/answers/<int:position>")
@for_trainee
def answer(sitting: int, position: int) -> ResponseReturnValue:
    """A refusal is final. Any other failure is the office's, and the browser tries again."""
    exam, paper = _own(sitting)
    try:
        _store(exam, paper, position)
    except RefusedError as error:
        return _state(exam.paper()) | {"refusal": str(error)}
    return _state(paper)


@blueprint.post("/hand-in")
@for_trainee
def hand_in(sitting: int) -> ResponseReturnValue:
    return _state(_own(sitting)[0].hand_in())


def _own(sitting: int) -> tuple[Exam, Paper]:
    exam = Exam(sitting, trainee().number)
    try:
        return exam, exam.paper()
    except RefusedError:
        abort(404)


def _state(paper: Paper) -> dict[str, object]:
    return {"stage": paper.stage, "seconds_left": paper.seconds_left}


def _act(exam: Exam, paper: Paper) -> None:
    if typed("do") == "begin":
        if paper.stage in ("waiting", "theory") and session.get("sitting") != exam.sitting:
            exam.begin(OFFICE)
        session["sitting"] = exam.sitting
    elif typed("do") == "give-up":
        exam.give_up()
    elif typed("do") in ("save", "hand-in"):
        # Without scripts, every answer comes at once.
        late = typed("do") == "hand-in" and paper.seconds_left <= 0
        for position in () if late else range(len(paper.prompts)):
            with refusals():
                _store(exam, paper, position, f"{_('Question')} {position + 1}: ")
        if typed("do") == "hand-in" and not g.get("problems"):
            exam.hand_in()


def _store(exam: Exam, paper: Paper, position: int, lead: str = "") -> None:
    if position >= len(paper.prompts):
        raise RefusedError(_("The ticket has no such item."))
    try:
        if (flagged := bool(typed(f"flag{position}"))) != paper.flagged[position]:
            exam.flag(position, flagged)
        if (given := _given(paper.prompts[position], f"q{position}")) != paper.answers[position]:
            exam.answer(position, given)
    except RefusedError as error:
        raise RefusedError(f"{lead}{error}") from None


def _given(prompt: Prompt, field: str) -> tuple[object, ...]:
    """What does not fit is passed on as it came, and the marking refuses it."""

    def index(text: str) -> object:
        return int(text) if text.isascii() and text.isdecimal() and len(text) < 5 else text

    if prompt.blanks:
        texts = [typed(f"{field}-{place}") for place in range(len(prompt.blanks))]
        pairs = zip(prompt.blanks, texts, strict=True)
        filled = tuple((index(text) if blank.options else text) if text else None for blank, text in pairs)
        return filled if any(texts) else ()
    if prompt.kind != "order":
        return tuple(map(index, request.form.getlist(field)))
    ranks = {step: text for step in range(len(prompt.options)) if (text := typed(f"{field}-{step}"))}
    if len(set(ranks.values())) < len(ranks):
        raise RefusedError(_("Two steps have the same number."))
    return tuple(sorted(ranks, key=lambda step: ranks[step].zfill(4)))
