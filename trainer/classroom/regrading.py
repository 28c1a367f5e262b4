"""The office's own verdict on a run that a PC drove. Of an exam, it believes only the timed actions."""

import logging
from contextlib import suppress
from dataclasses import replace
from time import thread_time

from trainer.books.profile import load_profile
from trainer.classroom.wire import IssuedLesson
from trainer.content.document import Document
from trainer.content.language import N_
from trainer.content.problems import InputError
from trainer.content.schema import validate
from trainer.content.text import Text
from trainer.exams.tickets import Task
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.scenario.lesson_file import LessonFile
from trainer.scenario.lessons import Lesson, lesson_files, load_lesson
from trainer.scenario.playback import Playback
from trainer.scenario.scoring import FULL_MARKS
from trainer.world.maps import parse_map

MOST_ACTIONS = 50_000
# Of processor time, so that a busy office refuses nobody.
MOST_SECONDS = 60.0
HEAVIEST_NEED = 100


class UnfitError(Exception):
    """An attempt that the office will not store. The PC keeps it."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.reason = Text.translated(message)


def parse(stored: str) -> Debrief:
    with suppress(ValueError):
        # A number that is not finite is written as null, so it fails the second reading.
        sent = Debrief.model_validate_json(Debrief.model_validate_json(stored).model_dump_json())
        needs_fit = all(0 < weight <= HEAVIEST_NEED for weight in sent.needs.values())
        if (
            sent.format == 1
            and sent.trace
            and 0 <= sent.score <= FULL_MARKS
            and sent.duration >= 0
            and needs_fit
        ):
            return sent
    raise UnfitError(N_("The record of this attempt is damaged, or was written by a later version."))


def describe(task: Task) -> str:
    lesson = load_lesson(task.lesson)
    return IssuedLesson(
        lesson=lesson.id,
        seed=task.seed,
        profile=lesson.profile.id,
        lesson_source=lesson.source,
        map_source=lesson.map.source,
        parameters=lesson.profile.parameters,
        phrases=lesson.profile.phrases,
    ).model_dump_json()


def attempt_at(issued: IssuedLesson) -> Attempt:
    """The same on the PC and in the office, whatever files either has."""
    spec, own = (
        validate(Document(issued.lesson, issued.lesson_source), LessonFile),
        load_profile(issued.profile),
    )
    profile = replace(
        own, parameters=own.parameters | issued.parameters, phrases=own.phrases | issued.phrases
    )
    lesson = Lesson(
        issued.lesson, spec, parse_map(spec.map, issued.map_source), profile, issued.lesson_source
    )
    return Attempt(lesson, issued.seed, mode="exam")


def regrade(sent: Debrief, issued: IssuedLesson | None = None) -> Debrief:
    """Against the lesson as it was issued for a sitting, or else the office's lesson of that id."""
    if len(sent.actions) > MOST_ACTIONS:
        raise _too_long()
    if sent.aided or (issued and (sent.lesson, sent.seed) != (issued.lesson, issued.seed)):
        raise UnfitError(N_("This is not the lesson that was started."))
    limit = thread_time() + MOST_SECONDS

    def within_budget(*_action: object) -> None:
        if thread_time() > limit:
            raise _too_long()

    playback = Playback(attempt_at(issued) if issued else _own_attempt(sent), sent)
    playback.on_action = within_budget
    try:
        while not playback.over:
            playback.step()
            within_budget()
        return playback.finish()
    except InputError:
        message = N_("The office's replay differs from this run. The PC has another lesson, map or version.")
        raise UnfitError(message) from None
    except UnfitError:
        raise
    except Exception:
        # Were it answered as an outage, this run would hold up all that waits behind it on its PC.
        logging.getLogger(__name__).exception("A replay of %s failed", sent.lesson)
        raise UnfitError(N_("The office met a fault of its own as it replayed this run.")) from None


def _own_attempt(sent: Debrief) -> Attempt:
    # Only by id, so that what a PC sends can name no other file.
    if sent.lesson in lesson_files():
        with suppress(InputError):
            return Attempt(load_lesson(sent.lesson), sent.seed, mode="exam", needs=sent.needs)
    raise UnfitError(N_("The office has no usable lesson of this name."))


def _too_long() -> UnfitError:
    return UnfitError(N_("This attempt is too long for the office to replay."))
