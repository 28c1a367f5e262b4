"""A text that is being edited: what it holds, and what is wrong with it."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from trainer.authoring.shapes import Model
from trainer.books.profile import DEFAULT_PROFILE, profile_ids
from trainer.content.document import Document, Location
from trainer.content.language import _
from trainer.content.names import match
from trainer.content.paths import YAML_SUFFIXES, catalogue, data_folder
from trainer.content.problems import InputError, Problem
from trainer.content.schema import validate
from trainer.exams.bank import unknown_clauses
from trainer.exams.plans import PlanFile, read_plan
from trainer.exams.question_file import QuestionSpec
from trainer.exams.tickets import shortages
from trainer.records import approvals
from trainer.scenario.courses import CourseFile, read_course
from trainer.scenario.lesson_file import LessonFile
from trainer.scenario.lessons import lesson_files, read_lesson
from trainer.scenario.seats import SEATS
from trainer.world.layout import lay_line
from trainer.world.maps import Map, load_map
from trainer.world.track import Line


class Located(Document):
    """It remembers where each problem is, since many fields of a form share one line of the text."""

    def __init__(self, file: str, text: str) -> None:
        super().__init__(file, text)
        self.places: dict[Problem, Location] = {}

    def problem(self, location: Sequence[str | int], message: str) -> Problem:
        found = super().problem(location, message)
        self.places.setdefault(found, tuple(location))
        return found


@dataclass(frozen=True)
class FileKind:
    """`folder` is under `lessons`; a lesson's is its seat. `read` raises `InputError`."""

    name: str
    model: Model
    folder: str
    read: Callable[[Document, str], object]

    def files(self) -> dict[str, Path]:
        return catalogue("lessons", self.folder) if self.folder else lesson_files()


def _read_question(document: Document, profile: str) -> None:
    if faults := list(unknown_clauses(validate(document, QuestionSpec), profile)):
        raise InputError(*(document.problem(*fault) for fault in faults))


KINDS = {
    kind.name: kind
    for kind in (
        FileKind("lesson", LessonFile, "", lambda document, _profile: read_lesson(document)),
        FileKind("course", CourseFile, "courses", lambda document, _profile: read_course(document)),
        FileKind("plan", PlanFile, "exams", lambda document, _profile: read_plan(document)),
        FileKind("question", QuestionSpec, "questions", _read_question),
    )
}


class Draft:
    """`source` is the file that it was opened from. A question names no profile, so it is given one."""

    def __init__(self, kind: FileKind, text: str, source: Path | None = None, profile: str = "") -> None:
        self.kind, self.text, self.source = kind, text, source
        self.document: Located | None = None
        self.data: dict[str, Any] = {}
        self._unread: Sequence[Problem] = ()
        try:
            document = Located("", text)
            if not isinstance(document.data, dict):
                raise InputError(document.problem((), _("The file must consist of «key: value» lines.")))
            self.document, self.data = document, document.data
            document.file = str(source if source and is_own(source) else self.folder / "draft.yaml")
        except InputError as error:
            self._unread = error.problems
        self.profile = match(self.data.get("profile", profile), profile_ids()) or DEFAULT_PROFILE

    @property
    def folder(self) -> Path:
        return (
            data_folder() / "lessons" / (self.kind.folder or match(self.data.get("seat"), SEATS) or "driver")
        )

    @cached_property
    def problems(self) -> Sequence[Problem]:
        try:
            if self.document:
                self.kind.read(self.document, self.profile)
        except InputError as error:
            return error.problems
        return self._unread

    def valid(self) -> Located:
        if self.problems or not self.document:
            raise InputError(Problem("metro-trainer", None, _("First put right what is marked in red.")))
        return self.document

    def shortages(self) -> list[Problem]:
        """Why no ticket can be drawn from this plan."""
        document = self.valid()
        spec = read_plan(document).spec
        return [document.problem(*fault) for fault in shortages(spec, approvals.bank(spec.profile))]

    @cached_property
    def map_path(self) -> Path | None:
        name, maps = self.data.get("map"), catalogue("maps")
        if not self.document or not isinstance(name, str):
            return None
        beside = Path(self.document.file).parent / name
        with suppress(OSError):
            if beside.suffix.lower() in YAML_SUFFIXES and beside.is_file():
                return beside
        return maps.get(match(name, maps) or "")

    @cached_property
    def map(self) -> Map | None:
        with suppress(InputError):
            return load_map(self.map_path) if self.map_path else None
        return None


def is_own(path: Path) -> bool:
    return path.is_relative_to(data_folder() / "lessons")


@lru_cache(maxsize=4)
def laid(plan: Map) -> Line:
    return lay_line(plan.spec)
