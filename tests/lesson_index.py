"""Rebuilds the index of the shipped lessons: `python -m tests.lesson_index [LESSON...]`."""

import json
import sys
from multiprocessing import Pool

from trainer.scenario import index
from trainer.scenario.lessons import all_lessons, load_lesson

# A chance does not always come off, so a mistake is tried on a few seeds.
TRIES = 5


def variants(events):
    return sum(len(event.one_of) for event in events if event.one_of)


def build(name):
    lesson = load_lesson(name)
    spec = lesson.spec
    rules, chances = index.survey(lesson, range(1 if spec.incidents else 1 + 3 * variants(spec.events)))
    mistakes = {}
    for mistake, seeds in chances.items():
        tried = ((seed, index.first_findings(lesson, seed, mistake)) for seed in seeds[:TRIES])
        if found := next((each for each in tried if each[1]), None):
            mistakes[mistake] = {"seed": found[0], "finds": found[1]}
        else:
            print(f"{name}: {mistake} gives no finding")
    return name, {"digest": index.digest(lesson), "rules": rules, "mistakes": mistakes}


def write(entries):
    """One line for each mistake, so that a change reads well in a diff."""

    def text(name, entry):
        mistakes = ",\n".join(
            f"  {json.dumps(key)}: {json.dumps(each)}" for key, each in entry["mistakes"].items()
        )
        head = f'"{name}": {{"digest": "{entry["digest"]}", "rules": {json.dumps(entry["rules"])}'
        return f'{head}, "mistakes": {{\n{mistakes}}}}}'

    body = ",\n".join(text(name, entries[name]) for name in sorted(entries))
    index.index_path().write_text(f"{{\n{body}\n}}\n", encoding="utf-8")


if __name__ == "__main__":
    lessons = {lesson.id: lesson for lesson in all_lessons()[0]}
    kept = {name: entry for name, entry in index.stored().items() if name in lessons}
    stale = [
        name for name, lesson in lessons.items() if kept.get(name, {}).get("digest") != index.digest(lesson)
    ]
    with Pool() as pool:
        for name, entry in pool.imap_unordered(build, sys.argv[1:] or stale):
            kept[name] = entry
            write(kept)
