"""The lessons as the courses arrange them, the trainee's progress through them, and exams on them."""

import random
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from trainer.content.language import N_, language
from trainer.content.names import fold, match
from trainer.content.paths import catalogue
from trainer.content.problems import InputError, Problem
from trainer.content.text import Text
from trainer.records import assignments, clock, own_progress, people, settings
from trainer.scenario.courses import Course, all_courses
from trainer.scenario.headings import Heading, all_headings, lesson_files

VARIANTS = 10_000
SEAT_NAMES = {
    "driver": N_("Driver"),
    "station": N_("Station officer"),
    "dispatcher": N_("Train dispatcher"),
    "works-driver": N_("Works-train driver"),
}


@dataclass(frozen=True, eq=False)
class Part:
    """A stage, or a whole course with its `stages`."""

    title: Text
    lessons: list[Heading]
    stages: tuple["Part", ...] = ()

    def draw_for_exam(self) -> Heading:
        """A guided lesson is built round its instructor, who is silent in an exam."""
        return random.choice([each for each in self.lessons if not each.guided] or self.lessons)


def _stamps() -> tuple[tuple[Path, int], ...]:
    stamps = []
    for path in (*lesson_files().values(), *catalogue("lessons", "courses").values()):
        with suppress(OSError):  # reading it will say what is wrong
            stamps.append((path, path.stat().st_mtime_ns))
    return tuple(stamps)


@lru_cache(maxsize=4)
def _read(_files: object, _language: str) -> tuple[list[Heading], list[Course], list[Problem]]:
    """They are read again only when a file changes."""
    lessons, problems = all_headings()
    courses, faults = all_courses()
    return lessons, courses, faults + problems


def _chosen_seat() -> str | None:
    try:
        return settings.setting("seat")
    except InputError:
        return None


class Syllabus:
    """Of the chosen profile, and of one seat: the first of `seat`, the chosen one and that of `last_lesson`
    that has lessons. `loose` holds the lessons that are in no course. They come last."""

    def __init__(self, seat: str | None = None, last_lesson: str | None = None) -> None:
        every, courses, problems = _read(_stamps(), language())
        self.profile, self.titles = settings.profile(), {each.id: each.title for each in every}
        self.lessons = [each for each in every if fold(each.profile) == fold(self.profile)]
        self.problems = list(problems)
        by_seat = {name: [each for each in self.lessons if match(each.seat, [name])] for name in SEAT_NAMES}
        self.seats = {
            name: Part(Text.translated(SEAT_NAMES[name]), own) for name, own in by_seat.items() if own
        }
        last = (match(each.seat, SEAT_NAMES) for each in self.lessons if each.id == last_lesson)
        wanted = (seat, _chosen_seat(), *last, *self.seats)
        self.seat = next((name for name in wanted if name in self.seats), None)
        # A lesson of an unknown seat is listed everywhere, so that opening it says what is wrong.
        others = self.seats.keys() - {self.seat}
        known = {lesson.id: lesson for lesson in self.lessons if not match(lesson.seat, others)}
        self.courses: list[Part] = []
        for course in courses:
            stages = tuple(
                Part(stage.title, lessons)
                for stage in course.spec.stages
                if (lessons := [known[name] for name in dict.fromkeys(stage.lessons) if name in known])
            )
            if whole := [known[name] for name in dict.fromkeys(course.lessons) if name in known]:
                self.courses.append(Part(course.spec.title, whole, stages))
        placed = {lesson.id for course in self.courses for lesson in course.lessons}
        loose = [lesson for lesson in known.values() if lesson.id not in placed]
        self.loose = Part(Text.translated(N_("Other lessons")), loose)
        self.stages = [stage for course in self.courses for stage in course.stages]
        self.stages += [self.loose] * bool(loose)
        self.person: people.Person | None = None
        self.best: dict[str, own_progress.Best] = {}
        self.weakest: list[own_progress.Weakness] = []
        self.assigned: list[assignments.Progress] = []
        try:
            self.person = people.practising()
            number = self.person.number if self.person else None
            self.best, self.weakest = (
                own_progress.best_runs(number),
                own_progress.weakest(number, self.profile),
            )
            theirs = assignments.of_person(number) if number else []
            today = clock.now().date()
            self.assigned = [each for _given, each in theirs if each.left and each.terms.starts <= today]
        except InputError as error:
            self.problems += error.problems

    def is_passed(self, lesson: Heading) -> bool:
        return lesson.id in self.best and self.best[lesson.id].passed

    def passed(self, part: Part) -> int:
        return sum(map(self.is_passed, part.lessons))

    @property
    def next_lesson(self) -> Heading | None:
        ordered = (lesson for stage in self.stages for lesson in stage.lessons)
        return next((lesson for lesson in ordered if not self.is_passed(lesson)), None)

    def stage_of(self, lesson_id: str | None) -> Part | None:
        return next((stage for stage in self.stages if any(x.id == lesson_id for x in stage.lessons)), None)
