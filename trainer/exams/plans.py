"""An exam's plan: who sits it, on what, and by which local rules."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from trainer.books.profile import DEFAULT_PROFILE, load_profile, profile_ids
from trainer.content.document import Document, Location
from trainer.content.language import N_, _
from trainer.content.names import suggestion
from trainer.content.paths import YAML_SUFFIXES, catalogue
from trainer.content.problems import InputError, Problem
from trainer.content.schema import Choice, Format, Name, Number, Schema, complaint, one_of, validate
from trainer.content.text import Text
from trainer.exams.bank import no_such_clause, no_such_profile
from trainer.exams.generated import GENERATORS
from trainer.exams.question_file import Post
from trainer.exams.stored import Stored
from trainer.scenario.courses import Stage
from trainer.scenario.lessons import lesson_files

POST_NAMES = {
    "driver": N_("Driver"),
    "station": N_("Station officer"),
    "dispatcher": N_("Train dispatcher"),
    "works-driver": N_("Works-train driver"),
    "track": N_("Track and tunnel worker"),
    "signalling": N_("Signalling and communications worker"),
    "power": N_("Power supply worker"),
    "escalators": N_("Escalator worker"),
    "electromechanical": N_("Ventilation and pumping worker"),
    "rolling-stock": N_("Rolling stock worker"),
}

Days = Annotated[int, Field(ge=0, le=3650)]
Share = Annotated[int, Field(ge=0, le=100)]


class Topic(Choice):
    """`clauses` are books, sections, chapters or clauses: `isi`, `irp:III`, `irp:III.1`, `irp:III.1.8`."""

    title: Text
    clauses: Annotated[tuple[Name, ...], Field(min_length=1)] | None = None
    generator: Annotated[str, one_of(GENERATORS)] | None = None
    count: Annotated[int, Field(ge=1, le=100)]

    @model_validator(mode="before")
    @classmethod
    def _one_needs_no_list(cls, data: Any) -> Any:
        if isinstance(data, dict) and isinstance(data.get("clauses"), str):
            return data | {"clauses": [data["clauses"]]}
        return data

    @model_validator(mode="after")
    def _has_a_source(self) -> Self:
        self.need_one("clauses", "generator")
        return self

    def covers(self, clause: str) -> bool:
        return any(is_under(clause, prefix) for prefix in self.clauses or ())


class Retake(Schema):
    """After a failure: not sooner than `after_days`, and owed within `within_days`."""

    after_days: Days = 0
    within_days: Days = 30

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.within_days < self.after_days:
            message = _("«{key}» must be {bound} or more.")
            raise complaint(message.format(key="within_days", bound="after_days"))
        return self


class Mix(Schema):
    """The shares of difficulty 1, 2 and 3 in a ticket."""

    easy: Share = 30
    medium: Share = 45
    hard: Share = 25

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if self.easy + self.medium + self.hard != 100:
            raise complaint(_("The shares must add up to 100."))
        return self


class Local(Schema):
    """The books give none of these figures. An exam without `interval_months` leaves the due list alone."""

    minutes: Annotated[int, Field(ge=1, le=600)]
    pass_mark: Annotated[Number, Field(gt=0, le=100)]
    must_be_right: Annotated[int, Field(ge=0)] = 0
    interval_months: Annotated[int, Field(ge=1, le=120)] | None = None
    retake: Retake = Retake()
    difficulty: Mix = Mix()
    approved_only: bool = False


class PlanFile(Schema):
    """Each item of `practical` adds one lesson to the ticket, drawn from that item's list."""

    format: Format = 1
    title: Text
    profile: Name = DEFAULT_PROFILE
    post: Post
    local: Local
    topics: Annotated[tuple[Topic, ...], Field(min_length=1, max_length=50)]
    practical: Annotated[tuple[Stage, ...], Field(max_length=10)] = ()

    @property
    def count(self) -> int:
        return sum(topic.count for topic in self.topics)


class Plan(Stored):
    id: str
    spec: PlanFile


def post_name(post: str) -> str:
    return _(POST_NAMES[post]) if post in POST_NAMES else post


def is_under(clause: str, prefix: str) -> bool:
    return clause == prefix or clause.startswith((f"{prefix}.", f"{prefix}:"))


def read_plan(document: Document) -> Plan:
    """Whether the bank can fill the plan is for `tickets.shortages` to say."""
    spec = validate(document, PlanFile)
    if problems := [document.problem(*fault) for fault in _faults(spec)]:
        raise InputError(*problems)
    return Plan(id=Path(document.file).stem, spec=spec)


def load_plan(name: str) -> Plan:
    """By id only, so that a name from a web form can reach no other file."""
    known = catalogue("lessons", "exams")
    if name not in known:
        raise InputError(Problem(name, None, f"{_('There is no such exam plan.')} {suggestion(name, known)}"))
    return read_plan(Document.read(known[name]))


def plan_at(name: str) -> Plan:
    """By id or by path."""
    path = Path(name)
    return read_plan(Document.read(path)) if path.suffix.lower() in YAML_SUFFIXES else load_plan(name)


def all_plans() -> tuple[list[Plan], list[Problem]]:
    """A broken file never hides the others."""
    plans: list[Plan] = []
    problems: list[Problem] = []
    for name in catalogue("lessons", "exams"):
        try:
            plans.append(load_plan(name))
        except InputError as error:
            problems += error.problems
    return sorted(plans, key=_place), problems


def _place(plan: Plan) -> tuple[bool, str, int]:
    return plan.spec.profile != DEFAULT_PROFILE, plan.spec.profile, list(POST_NAMES).index(plan.spec.post)


def _faults(spec: PlanFile) -> Iterator[tuple[Location, str]]:
    if spec.profile not in profile_ids():
        yield ("profile",), no_such_profile(spec.profile)
        return
    clauses, lessons = load_profile(spec.profile).clauses, lesson_files()
    for index, topic in enumerate(spec.topics):
        for place, prefix in enumerate(topic.clauses or ()):
            if not any(is_under(clause, prefix) for clause in clauses):
                yield ("topics", index, "clauses", place), no_such_clause(prefix, clauses)
    if spec.local.must_be_right > spec.count:
        message = _("«{key}» must be {bound} or less.")
        yield ("local", "must_be_right"), message.format(key="must_be_right", bound=spec.count)
    for index, part in enumerate(spec.practical):
        for place, name in enumerate(part.lessons):
            if name not in lessons:
                unknown = f"{_('There is no such lesson.')} {suggestion(name, lessons)}"
                yield ("practical", index, "lessons", place), unknown
