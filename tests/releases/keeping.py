"""`python -m tests.releases.keeping NAME` keeps a small depot's data folder as this version stores it."""

import json
import os
import sys
from datetime import date
from pathlib import Path

from tests.depot import BY, PASSWORD, PIN, Depot
from trainer.books.local import local_profile
from trainer.content.language import speaking
from trainer.content.paths import data_folder, shipped, yaml_files
from trainer.exams.plans import load_plan
from trainer.records import approvals, assignments, attempts, chain, people, remarks, results, settings, teams
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import all_lessons, load_lesson

NUMBER = "007"
SIGN_IN = (BY, PASSWORD, NUMBER, PIN)


def contents():
    """What a user finds in the data folder, as plain values."""

    def attempt(entry):
        debrief = attempts.reopen(entry.id)
        said = [each.words for each in remarks.of_attempt(entry.id)]
        return [debrief.result(), len(debrief.trace), len(debrief.actions), len(debrief.radio), said]

    own = [each for each in approvals.bank().in_use() if each.origin == "depot"]
    with speaking("uk"):
        found = {
            "people": [[each.number, each.name, each.post] for each in people.everyone()],
            "groups": teams.names_by_person(),
            "assignments": [[each.terms.title, *each.terms.lessons] for each in assignments.listed()],
            "attempts": {each.id: attempt(each) for each in attempts.history(NUMBER)},
            "results": [
                [each.id, each.passed, each.annulment is not None] for each in results.history(NUMBER)
            ],
            "head": chain.head().hash,
            "questions": [[each.id, each.spec.text, each.ruling is not None] for each in own],
            "plan": load_plan("small").spec.local.minutes,
            "lessons": [str(load_lesson(each).spec.title) for each in own_lessons()],
            "pass_mark": local_profile("ua-metro").parameters["pass_mark"].value,
            "language": settings.setting("language"),
        }
    return json.loads(json.dumps(found))


def own_lessons():
    return sorted(each for each in yaml_files(data_folder() / "lessons") if each.stem.startswith("own-"))


def fill(home):
    depot = Depot(home, None)
    depot.write("local/ua-metro.yaml", "parameters: {pass_mark: 85}\n")
    depot.staff(NUMBER)
    settings.remember("language", "uk")
    approvals.approve(["one"], BY)
    teams.add(team := teams.create("Колона 1", BY), [NUMBER], BY)
    (home / "maps").mkdir()
    # The longest lesson of each seat and profile uses most of the format.
    lessons = sorted(
        all_lessons()[0], key=lambda each: len(each.spec.model_fields_set) + len(each.spec.events)
    )
    for lesson in {(each.spec.seat, each.profile.id): each for each in lessons}.values():
        name = lesson.spec.map
        (home / "maps" / f"own-{name}.yaml").write_bytes(shipped("maps", f"{name}.yaml").read_bytes())
        text = lesson.source.replace(f"map: {name}", f"map: own-{name}")
        attempt = Attempt(load_lesson(depot.write(f"{lesson.spec.seat}/own-{lesson.id}.yaml", text)), 0)
        model_run.drive(attempt, 40)
        attempts.save(attempt.finish(), NUMBER)
    failed = attempts.save(model_run.play(load_lesson("och-in-tunnel"), 0, "creep-too-fast"), NUMBER)
    remarks.add(failed, 0, "comment", "Розібрано", BY)
    terms = assignments.Terms("Зима", ("och-in-tunnel",), date(2026, 12, 1), date(2027, 3, 1), "")
    assignments.give(terms, BY, team=team)
    results.annul(depot.sit(NUMBER), "Збій", BY)
    depot.sit(NUMBER)


if __name__ == "__main__":
    folder = Path(__file__).with_name(sys.argv[1])
    folder.mkdir()
    os.environ["METRO_TRAINER_HOME"] = str(folder / "data")
    fill(folder / "data")
    kept = json.dumps(contents(), ensure_ascii=False)
    (folder / "contents.json").write_text(kept + "\n", encoding="utf-8")
