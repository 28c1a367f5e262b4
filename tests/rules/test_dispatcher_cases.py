"""The dispatcher's rule cases. docs/dispatcher.md describes their steps."""

from pathlib import Path

import pytest

from tests.lessons import sampled, write_lesson
from tests.rules.test_cases import read
from trainer.books.profile import load_profile
from trainer.scenario import index
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.world.dispatching.forms import is_order

FILES = sorted(Path(__file__).with_name("desk_cases").glob("dispatcher-*.yaml"))
CASES = {f"{path.stem}: {case['case']}": case for path in FILES for case in read(path)}
KEYS = {"case", "lesson", "seed", "mistake", "without", "steps", "findings", "kept"}
# The time in which a repeat comes, is corrected, and comes again.
SETTLING = 7


class Player:
    def __init__(self, attempt, without):
        self.attempt, self.console, self.without = attempt, attempt.seat.console, without

    def play(self, step):
        step = {key: self.named(value) for key, value in step.items()}
        if "model" in step:
            self.follow_model(step["model"])
        elif "wait" in step:
            self.wait(step["wait"])
        elif "ignore" in step:
            self.attempt.advance(step["ignore"])
        elif "send" in step:
            settles, form = step.pop("settle", True), step.pop("send")
            number = {"number": self.console.journal.next_number} if is_order(form) else {}
            self.attempt.act("send", {"form": form} | number | step)
            self.wait(SETTLING * settles)
        else:
            self.attempt.act(step.pop("do"), step)

    def named(self, value):
        """`$0` is the lesson's train, `$1` the next, `$last` the last message, `$order` the last order."""
        journal = self.console.journal
        if value == "$last":
            return journal.entries[-1].message.id
        if value == "$order":
            return journal.standing_orders[-1].number
        if isinstance(value, str) and value.startswith("$"):
            return self.console.diagram.numbers[int(value[1:])]
        return value

    def wait(self, seconds):
        """Calls are taken and repeats are settled rightly, and nothing else is done."""
        for _ in range(seconds):
            self.attempt.advance(1)
            for task in (each for each in self.console.waiting if each.repeat):
                right = "approve" if task.number else "confirm"
                self.attempt.act(
                    right if task.repeat.repeats_rightly else "correct", {"message": task.message.id}
                )
            while self.console.queue and not self.attempt.over:
                self.attempt.act("answer", {"message": self.console.queue[0].id})

    def follow_model(self, until):
        """Until a time, until a form or an action falls due, or to the `end`."""
        attempt = self.attempt
        while not attempt.over and not (isinstance(until, int) and attempt.railway.time >= until):
            due = [each for each in attempt.model.plan().due if each.hint.control not in self.without]
            if until in [each.hint.control for each in due]:
                return
            if due:
                attempt.act(*due[0].action)
            attempt.advance(1)
        assert isinstance(until, int) or (until == "end" and attempt.goal_reached), f"{until} never came"


def attempt_at(case, folder):
    scene, mistake = case["lesson"], case.get("mistake")
    if isinstance(scene, dict):
        return Attempt(load_lesson(write_lesson(folder, seat="dispatcher", **scene)), 0, mistake)
    lesson = load_lesson(f"dispatcher-{scene}")
    return Attempt(lesson, case.get("seed", index.entry(lesson).seeds.get(mistake, 0)), mistake)


@pytest.mark.parametrize("name", sampled(zip(CASES), every=6))
def test_case(name, tmp_path):
    case = CASES[name]
    assert set(case) <= KEYS
    attempt = attempt_at(case, tmp_path)
    player, verdicts = Player(attempt, case.get("without", ())), attempt.grader.verdicts
    for step in case.get("steps", ()):
        player.play(step)
    while "steps" not in case and not (verdicts.findings or attempt.over):
        player.follow_model(round(attempt.railway.time) + 20)
    if attempt.over:
        attempt.finish()

    found = [f"{each.rule}:{each.wording}".removesuffix(":default") for each in verdicts.findings]
    assert sorted(found) == sorted(f"dispatch-{each}" for each in case["findings"])
    assert set(verdicts.kept) >= {f"dispatch-{each}" for each in case.get("kept", ())}
    assert not any("{" in str(each.observed) for each in attempt.finish().findings)


def test_every_wording_of_every_rule_has_a_case_that_gives_it():
    rules = {name: rule for name, rule in load_profile().rules.items() if rule.seat == "dispatcher"}
    worded = {
        f"{name}:{each}".removesuffix(":default") for name, rule in rules.items() for each in rule.observed
    }
    assert {f"dispatch-{each}" for case in CASES.values() for each in case["findings"]} == worded
