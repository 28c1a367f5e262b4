"""A lesson made of another, and of what an instructor did during one run of it."""

from typing import Any

from trainer.authoring import saving
from trainer.authoring.drafts import KINDS, Draft
from trainer.authoring.rewriting import rewritten
from trainer.content.document import Document
from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.scenario.attempt import Attempt
from trainer.scenario.deeds import Fault
from trainer.scenario.lesson_file import Event, Incident, LessonFile


def save(attempt: Attempt, title: str) -> str:
    """Returns its id."""
    if not title.strip():
        raise RefusedError(_("Give the lesson a title."))
    source = attempt.lesson.source
    data = Document("", source).data
    events = [*(data.get("events") or ()), *_events(attempt)]
    draft = Draft(KINDS["lesson"], rewritten(source, data | {"title": title.strip(), "events": events}))
    if draft.problems:
        raise RefusedError("\n".join(each.message for each in draft.problems))
    return saving.save(draft, "", "")


def _events(attempt: Attempt) -> list[dict[str, Any]]:
    """A fault that was put right gets a duration: by another driver's clock, its end might come before it."""
    events, lasting = [], list[tuple[float, dict[str, Any]]]()
    for each in attempt.interventions:
        do, mended = _as_text(each.do), each.do.get("clear")
        for began, fault in [entry for entry in lasting if entry[1]["fault"] == mended]:
            lasting.remove((began, fault))
            lasted = round(each.time - began, 1)
            fault["for"] = f"{min(lasted, float(fault.get('for', str(lasted)).replace(',', '.'))):g}"
        if "fault" in do:
            lasting.append((each.time, do))
        if not mended or mended in _own_faults(attempt.lesson.spec):
            events.append({"when": _as_text(each.when), "do": do})
    return events


def _own_faults(spec: LessonFile) -> set[str]:
    events = list(spec.events)
    for event in events:
        events += event.one_of or ()
    doers: list[Event | Incident] = [*events, *(spec.incidents.pool if spec.incidents else ())]
    return {deed.fault for each in doers for deed in each.do or () if isinstance(deed, Fault)}


def _as_text(keys: dict[str, Any]) -> dict[str, Any]:
    return {key: str(value) for key, value in keys.items()}
