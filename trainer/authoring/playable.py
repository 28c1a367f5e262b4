"""What a seat cannot play, so that the editor does not offer it. The lesson's own checks are asked."""

from contextlib import suppress
from functools import lru_cache

from trainer.authoring.drafts import KINDS, Draft
from trainer.authoring.rewriting import as_yaml
from trainer.authoring.shapes import keys_of
from trainer.authoring.starting import at_a_station, scene_for
from trainer.content.names import match
from trainer.content.problems import InputError
from trainer.scenario.deeds import DEEDS
from trainer.scenario.lesson_file import LessonFile
from trainer.scenario.lessons import can_play, read_lesson
from trainer.scenario.seats import SEATS
from trainer.world.maps import Map

# A deed's key with one of its values; with no value, the key as a whole, a deed's or the lesson's.
Barred = frozenset[tuple[str, str]]


def barred(draft: Draft) -> Barred:
    seat = match(draft.data.get("seat"), SEATS)
    return _barred(str(draft.map_path), draft.map, seat) if draft.map and seat else frozenset()


@lru_cache(maxsize=16)
def _barred(file: str, plan: Map, seat: str) -> Barred:
    """In a blank lesson, since the draft may be unfinished."""
    blank, found = scene_for(file, plan, seat), set[tuple[str, str]]()
    with suppress(InputError):
        lesson = read_lesson(blank.valid())
        for head, model in DEEDS.items():
            values = keys_of(model)[head].shape.choices or ("1",)
            unfit = [
                each for each in values if not can_play(lesson, model.model_construct(None, **{head: each}))
            ]
            found |= {(head, each) for each in (*unfit, *[""] * (len(unfit) == len(values)))}
        samples: dict[str, object] = dict(at_a_station(plan.spec.stations[1].name))
        for name, key in keys_of(LessonFile).items():
            if choices := key.shape.item.choices:
                samples[name] = [choices[0]] if key.shape.kind == "list" else choices[0]
        for name in samples.keys() - blank.data.keys():
            if Draft(KINDS["lesson"], as_yaml(blank.data | {name: samples[name]})).problems:
                found.add((name, ""))
    return frozenset(found)
