"""The first page: what needs an instructor's attention. Also what the pages of people and results share."""

from collections import Counter

from flask import Blueprint, render_template

from trainer.content.language import N_
from trainer.exams import marking
from trainer.office import listing, showing
from trainer.records import assignments, clock, due, journal, people, sittings
from trainer.reports import exam_words, wording

blueprint = Blueprint("home", __name__)
MENU = [(0, N_("Overview"), "home.index")]
SHOWN = 6

for _name, _value in {
    "exam_words": exam_words,
    "wording": wording,
    "marking": marking,
    "post_choices": listing.post_choices,
    "team_choices": listing.team_choices,
    "picture_address": showing.picture_address,
    "lesson_titles": showing.lesson_titles,
}.items():
    blueprint.add_app_template_global(_value, _name)  # type: ignore[arg-type]


@blueprint.get("/")
def index() -> str:
    today, standings = clock.now().date(), due.due_list(profile=due.usual_profile())
    current = [each for each in reversed(assignments.listed()) if each.terms.due >= today]
    latest = journal.exam_results(journal.Scope()).page(SHOWN)
    return render_template(
        "home.html",
        headcount=len(standings),
        states=Counter(each.state for each in standings),
        sittings=sittings.listed(limit=SHOWN),
        assignments=current[:SHOWN],
        results=latest,
        names=people.names(each.person for each in latest),
    )
