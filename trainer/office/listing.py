"""What the lists of people and results share: their filters, and their export."""

from collections.abc import Iterable, Sequence
from datetime import date

from flask import request
from werkzeug import Response

from trainer.content.language import _
from trainer.exams.plans import post_name
from trainer.exams.question_file import POSTS
from trainer.office.forms import download
from trainer.office.paging import searched
from trainer.records import clock, people, teams
from trainer.records.journal import Scope
from trainer.records.people import Person
from trainer.records.typed import day_in
from trainer.reports.tables import Cell, as_csv, as_xlsx

_FORMATS = {"xlsx": as_xlsx, "csv": as_csv}


def exporting() -> bool:
    return request.args.get("export") in _FORMATS


def export(name: str, header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Response:
    kind = request.args["export"]
    return download(_FORMATS[kind](header, rows), f"{name} {clock.now():%Y-%m-%d}.{kind}")


def person_header() -> list[str]:
    return [_("Personnel number"), _("Name")]


def post_choices() -> list[tuple[str, str]]:
    return [(post, post_name(post)) for post in POSTS]


def team_choices() -> list[tuple[int, str]]:
    return [(each.id, each.name) for each in teams.listed()]


def narrowed(everyone: Iterable[Person]) -> list[Person]:
    """By the search box, the post and the group in the address."""
    found = searched(everyone, lambda person: f"{person.number} {person.name}")
    if post := request.args.get("post"):
        found = [each for each in found if each.post == post]
    if team := request.args.get("group", type=int):
        inside = {each.number for each in teams.members(team, inactive_too=True)}
        found = [each for each in found if each.number in inside]
    return found


def scope() -> Scope:
    """What the address asks for. `number` names exactly one person."""
    numbers = None
    if number := request.args.get("number"):
        numbers = [number]
    elif any(map(request.args.get, ("q", "post", "group"))):
        numbers = [each.number for each in narrowed(people.everyone(inactive_too=True))]
    passed = {"passed": True, "failed": False}.get(request.args.get("verdict", ""))
    return Scope(numbers, _day("since", _("From")), _day("until", _("Until")), passed)


def _day(argument: str, label: str) -> date | None:
    return day_in(text, label) if (text := request.args.get(argument)) else None
