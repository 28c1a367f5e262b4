"""Opening, following and closing sittings; their protocols; tickets for an exam on paper."""

from io import BytesIO
from zipfile import ZipFile

from flask import Blueprint, render_template, request, url_for
from flask.typing import ResponseReturnValue

from trainer.books.about import about
from trainer.content.language import N_, _
from trainer.exams import tickets
from trainer.exams.marking import is_complete
from trainer.exams.plans import Plan, all_plans, load_plan
from trainer.exams.refusal import RefusedError
from trainer.office import listing
from trainer.office.access import instructor
from trainer.office.forms import done, download, refusals, typed
from trainer.office.options import options
from trainer.office.paging import fetched
from trainer.records import approvals, due, exams, sittings
from trainer.records.due import Due
from trainer.records.exams import Exam
from trainer.reports import exam_words, paper_tickets, protocols

blueprint = Blueprint("sittings", __name__)
MENU = [(40, N_("Sittings"), "sittings.index")]
MOST_TICKETS = 100


@blueprint.get("/sittings")
def index() -> str:
    page = fetched(sittings.count(), lambda limit, offset: sittings.listed(True, limit, offset))
    return render_template("sittings/index.html", page=page, tallies=sittings.tallies(page.rows))


@blueprint.route("/sittings/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    if "plan" not in request.args:
        plans, problems = all_plans()
        return render_template(
            "sittings/plans.html",
            plans=plans,
            broken=problems,
            usual=due.usual_profile(),
            profile_title=lambda name: about(name).title,
        )
    plan = load_plan(request.args["plan"])
    if request.method == "POST":
        with refusals():
            numbers, commission = request.form.getlist("people"), typed("commission").splitlines()
            opened = sittings.open_sitting(plan, numbers, commission, instructor())
            return done(_("The sitting is open."), url_for(".sitting", sitting=opened.id))
    last = sittings.listed(closed_too=True, limit=1)
    usual = "\n".join(last[0].commission) if last else instructor()
    return render_template("sittings/new.html", plan=plan, eligible=_eligible(plan), commission=usual)


@blueprint.route("/sittings/<int:sitting>", methods=["GET", "POST"])
def sitting(sitting: int) -> ResponseReturnValue:
    if request.method == "POST":
        with refusals():
            exam, minutes = Exam(sitting, typed("number")), request.form.get("minutes", 0, type=int)
            if typed("do") == "time":
                exam.give_time(minutes, typed("reason"), instructor())
            elif typed("do") == "drive":
                exam.replace_drive(typed("reason"), instructor())
            elif typed("do") == "close":
                exams.close_sitting(sitting, instructor(), force=bool(typed("force")))
            return done(_("Saved."), url_for(".sitting", sitting=sitting))
    found, roll = sittings.find(sitting), sittings.roll(sitting)
    if listing.exporting():
        header = [
            *listing.person_header(),
            _("Result"),
            _("Right answers"),
            _("Questions"),
            _("Next exam by"),
        ]
        rows = (
            (
                *(each.person.number, each.person.name, exam_words.progress(each, found)),
                *(
                    (x.right, x.asked, None if x.annulment else x.next_by)
                    if (x := each.result)
                    else [None] * 3
                ),
            )
            for each in roll
        )
        return listing.export(_("Sitting {number}").format(number=sitting), header, rows)
    under_way = [each.person.number for each in roll if each.stage in ("theory", "practical")]
    papers = {number: Exam(sitting, number).paper() for number in under_way}
    return render_template(
        "sittings/sitting.html",
        sitting=found,
        roll=roll,
        papers=papers,
        network=options().network,
        answered={number: sum(map(is_complete, x.prompts, x.answers)) for number, x in papers.items()},
    )


@blueprint.route("/sittings/<int:sitting>/admit", methods=["GET", "POST"])
def admit(sitting: int) -> ResponseReturnValue:
    found = sittings.find(sitting)
    if request.method == "POST":
        with refusals():
            if not (numbers := request.form.getlist("people")):
                raise RefusedError(_("Tick at least one person."))
            sittings.admit(sitting, numbers, instructor())
            return done(_("Saved."), url_for(".sitting", sitting=sitting))
    named = {each.person.number for each in sittings.roll(sitting)}
    others = [each for each in _eligible(found.plan) if each.person.number not in named]
    return render_template("sittings/admit.html", sitting=found, eligible=others)


@blueprint.get("/sittings/<int:sitting>/protocol.pdf")
def protocol(sitting: int) -> ResponseReturnValue:
    return download(protocols.sitting_protocol(sitting), f"sitting-{sitting}.pdf")


@blueprint.get("/sittings/<int:sitting>/protocols.zip")
def all_protocols(sitting: int) -> ResponseReturnValue:
    files = {f"sitting-{sitting}.pdf": protocols.sitting_protocol(sitting)}
    for result in filter(None, (each.result for each in sittings.roll(sitting))):
        files[f"result-{result.id}.pdf"] = protocols.person_protocol(result.id, options().draw_picture)
    return download(_zipped(files), f"sitting-{sitting}.zip")


@blueprint.route("/sittings/tickets", methods=["GET", "POST"])
def on_paper() -> ResponseReturnValue:
    """One download, since the key fits only the tickets that were drawn with it."""
    if request.method == "POST":
        with refusals():
            plan, count = load_plan(typed("plan")), request.form.get("count", 0, type=int)
            if not 1 <= count <= MOST_TICKETS:
                raise RefusedError(_("Ask for 1 to {n} tickets.").format(n=MOST_TICKETS))
            bank = approvals.bank(plan.spec.profile)
            drawn = [tickets.draw(plan.spec, bank) for _number in range(count)]
            files = {
                "tickets.pdf": paper_tickets.tickets_pdf(plan.spec, drawn, options().draw_picture),
                "key.pdf": paper_tickets.key_pdf(plan.spec, drawn),
            }
            return download(_zipped(files), f"tickets-{plan.id}.zip")
    choices = [(each.id, f"{each.spec.title} ({each.spec.profile})") for each in all_plans()[0]]
    return render_template("sittings/tickets.html", plans=choices, most=MOST_TICKETS)


def _eligible(plan: Plan) -> list[Due]:
    """The most urgent first."""
    standings = due.due_list(profile=plan.spec.profile)
    chosen = set(listing.narrowed(x.person for x in standings if x.person.post == plan.spec.post))
    return [each for each in standings if each.person in chosen]


def _zipped(files: dict[str, bytes]) -> bytes:
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return packed.getvalue()
