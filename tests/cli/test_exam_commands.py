import io
import json
import re
import shlex
from pathlib import Path

import click
import pytest

from tests.depot import BY, PASSWORD, PIN, answer_all
from trainer.cli import main, questions, records, sittings, staff
from trainer.records import exams, people

SIGNED = f"{BY}\n{PASSWORD}\n"
GROUPS = (questions.bank, records.records, sittings.sittings, staff.instructors, staff.people)
COMMANDS = {f"{group.name} {name}": each for group in GROUPS for name, each in group.commands.items()} | {
    each.name: each for each in (questions.questions, questions.plans, questions.tickets)
}


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    def call(line, typed="", status=0):
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        got = main(shlex.split(line))
        out, err = capsys.readouterr()
        assert got == status, err
        assert PASSWORD not in out + err
        return json.loads(out) if "--json" in line else out + err

    monkeypatch.chdir(tmp_path)
    return call


def test_an_exam_from_the_first_instructor_to_an_annulment(bare_depot, run):
    assert "no instructor yet" in run("people add 007 П --post driver", status=2)
    assert "do not match" in run(f"instructors add '{BY}'", f"{PASSWORD}\nx\n", 2)
    run(f"instructors add '{BY}'", f"{PASSWORD}\n" * 2)
    assert "password is wrong" in run("people add 007 П --post driver", f"{BY}\nx\n", 2)
    run("people add 007 '=Працівник 1' --post driver --json", SIGNED + f"{PIN}\n" * 2)
    assert people.sign_in("007", PIN).name == "=Працівник 1"
    assert run("records due --json")[0]["state"] == "never"
    opened = run("sittings open small 007 --commission Голова --json", SIGNED)
    assert opened["people"] == [{"number": "007", "stage": "waiting", "result": None}]
    exam = exams.Exam(opened["id"], "007")
    exam.begin(exams.WINDOW)
    answer_all(exam)
    for line in ("questions", "bank show one", "tickets small"):
        assert "closed while an exam" in run(line, status=2)
    run("sittings give-time 1 007 5 --reason Збій", SIGNED)
    assert exam.paper().seconds_left == 900
    assert "not finished" in run("sittings close 1", SIGNED, 2)
    run("sittings close 1 --force", SIGNED)
    assert run("records due --json") == []
    run("records annul 1 --reason Помилка", SIGNED)
    assert [(each["passed"], each["annulled"]) for each in run("records history 007 --json")] == [
        (True, True)
    ]
    head = run("records verify --json")["head"]
    assert "whole" in run(f"records verify --head {head[:12]}")
    assert "No row has this hash" in run(f"records verify --head {head[::-1]}", status=1)
    assert "too large" in run("records protocol --result 99999999999999999999", status=2)


def test_questions_give_their_options_in_a_stable_order_with_the_key(bare_depot, run):
    listed = run("questions --json")
    assert listed == run("questions --profile ua-metro --json")
    assert set(listed[0]) == {"id", "profile", "clause", "kind", "text", "options", "correct"}
    right = {each["id"]: [each["options"][index] for index in each["correct"]] for each in listed}
    assert (right["one"], right["order"]) == (["так"], ["зупинитися", "доповісти", "рушити"])
    assert (right["number"], right["form"], len(right["matching"])) == ([], ["Колія → перша"], 3)
    assert not (bare_depot.home / "records.db").exists()


def test_a_shown_question_can_be_edited_and_taken_back(depot, run):
    Path("q.yaml").write_text(run("bank show number").replace("20.0", "35"), encoding="utf-8")
    run("bank correct q.yaml --reason Місцева", SIGNED)
    assert run("bank show number --json")["questions"][0]["answer"] == 35
    assert f"Corrected: {BY}. Місцева" in run("bank show number")
    run("bank withdraw number --reason Двозначне", SIGNED)
    assert "number" not in [each["id"] for each in run("questions --json")]
    [problem] = run(f"check '{depot.home}/lessons/exams/small.yaml' --json", status=1)
    assert "only 5 in use" in problem["message"]


def test_every_command_is_documented():
    manual = (Path(__file__).parents[2] / "docs" / "commands.md").read_text(encoding="utf-8")
    for name, command in COMMANDS.items():
        [row] = re.findall(rf"^\| `{name}[ `].*", manual, re.MULTILINE)
        options = [each.opts[0] for each in command.params if isinstance(each, click.Option)]
        assert [
            each for each in options if each not in (*re.findall(r"--[a-z-]+", row), "--json", "--by")
        ] == []
