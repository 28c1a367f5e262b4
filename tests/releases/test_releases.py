"""Each folder here is what a release stored. Never edit one: every later release must open it."""

import json
import shutil
from pathlib import Path

import pytest

from tests.releases.keeping import NUMBER, SIGN_IN, contents, own_lessons
from trainer.cli import main
from trainer.records import chain, instructors, people, results
from trainer.reports.protocols import person_protocol
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson

RELEASES = sorted(each.parent for each in Path(__file__).parent.glob("*/contents.json"))


def test_there_is_a_release_to_open():
    assert RELEASES


@pytest.mark.parametrize("release", RELEASES, ids=lambda each: each.name)
def test_what_a_release_stored_opens_whole(release, home):
    shutil.copytree(release / "data", home)
    assert contents() == json.loads((release / "contents.json").read_text(encoding="utf-8"))
    assert chain.verify() == []
    name, password, number, pin = SIGN_IN
    assert instructors.sign_in(name, password) and people.sign_in(number, pin)
    assert person_protocol(results.history(NUMBER)[0].id).startswith(b"%PDF")
    assert main(["check", str(home / "lessons"), str(home / "maps"), "--seeds", "0"]) == 0
    for path in own_lessons():
        model_run.drive(attempt := Attempt(load_lesson(path), 0), 5)
        assert attempt.finish().duration == 5
