"""A depot imports a new edition, and amends its copy of a profile."""

import json

import pytest

from tests.case_driver import CaseDriver
from tests.lessons import rules_broken, start
from tests.rules.test_books_differ import OFF_AFTER_10_S, ZERO
from tests.sample_books import sample
from trainer.cli import main
from trainer.content.paths import shipped

OWN_QUESTION = """
profile: ru-metro
questions:
  - {id: own, clause: "pte-ru:18.1", also: "pte-ru:18.22", posts: driver, difficulty: 1, kind: number,
     text: Сколько стоять, answer: 30, explanation: Полминуты}
"""


@pytest.fixture
def run(capsys):
    def call(*arguments, lang="en"):
        status = main(["--lang", lang, *map(str, arguments)])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in arguments else out + err

    return call


@pytest.fixture
def copy(run, home):
    run("profiles", "copy", "ru-metro")
    return home / "profiles" / "ru-metro"


def edit(path, old, new):
    """Returns the number of the line."""
    text = path.read_text(encoding="utf-8")
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
    return text[: text.index(old)].count("\n") + 1


def test_a_new_edition_lists_what_cites_the_changed_and_lost_clauses(run, tmp_path, home):
    (home / "lessons" / "questions").mkdir(parents=True)
    (home / "lessons" / "questions" / "own.yaml").write_text(OWN_QUESTION, encoding="utf-8")
    assert run("library", "import", sample(tmp_path, "pte-ru"), "--json")[1]["affected"] == []
    edition = sample(tmp_path, "pte-ru", {"pte-ru:18.22": "Иначе.", "pte-ru:18.41": None})

    affected = run("library", "import", edition, "--replace", "--json")[1]["affected"]

    own = {each["clause"]: each for each in affected if each["profile"] == "ru-metro"}
    assert list(own) == ["pte-ru:18.22", "pte-ru:18.41"]
    assert "stand-time" in own["pte-ru:18.22"]["rules"]
    assert own["pte-ru:18.22"]["parameters"] == ["stand_time"]
    assert {"pte-ru-18.22-a", "own"} <= set(own["pte-ru:18.22"]["questions"])
    assert own["pte-ru:18.41"]["rules"] == ["needless-delay"]
    out = run("library", "import", sample(tmp_path, "pte-ru"), lang="uk")[1]
    assert "(pte-ru:18.22, ru-metro)" in out and "Параметри: stand_time" in out


def test_a_borrowed_figure_and_a_generated_question_are_listed_too(run):
    found = run("library", "citing", "pte-ru:17.26", "isi:IV.1.4", "--json")[1]
    in_ua = {each["clause"]: each for each in found if each["profile"] == "ua-metro"}
    assert "approach_speed" in in_ua["pte-ru:17.26"]["parameters"]
    assert in_ua["pte-ru:17.26"]["rules"] == []
    assert in_ua["isi:IV.1.4"]["generated"] and in_ua["isi:IV.1.4"]["reference"]
    assert run("library", "citing", "pte-ru:99.1")[0] == 2


def test_an_amended_figure_changes_the_verdict(run, copy, tmp_path):
    edit(copy / "parameters.yaml", "stand_time: {value: 30", "stand_time: {value: 8")
    assert run("check", copy)[0] == 0
    result = CaseDriver(start(tmp_path, **ZERO | {"profile": "ru-metro"})).play(OFF_AFTER_10_S)
    assert rules_broken(result) == []
    assert "stand-time" in {each["rule"] for each in result["kept"]}


def test_the_shipped_profiles_pass_the_check(run):
    assert run("check", shipped("assets", "profiles"), "--json") == (0, [])


@pytest.mark.parametrize(
    ("file", "old", "new", "complaint"),
    [
        ("rules/codes.yaml", "stand-time:", "stand-tme:", "no rule «stand-tme»"),
        ("rules/codes.yaml", "pte-ru:18.22", "irp:II.15", "no clause «irp:II.15»"),
        ("rules/codes.yaml", "{stand_time}", "{stand_tme}", "Nothing fills in «{stand_tme}»"),
        ("rules/codes.yaml", "{stood}", "{standing}", "Nothing fills in «{standing}»"),
        ("rules/codes.yaml", "{stand_time}", "{stand_time", "not paired"),
        ("rules/stations.yaml", "station-stop:", "stand-time:", "already used in codes.yaml"),
        ("parameters.yaml", "pte-ru:18.22", "pte-ru:18.99", "no clause «pte-ru:18.99»"),
        ("parameters.yaml", "value: 30", "value: полминуты", "number"),
        ("phrases.yaml", "{route}", "{rout}", "Nothing fills in «{rout}»"),
        ("clauses.txt", "pte-ru:1.2\n", "irp:1.2\n", "not a clause id"),
    ],
)
def test_a_slip_in_a_profile_is_named_with_its_place(run, copy, file, old, new, complaint):
    line = edit(copy / file, old, new)
    status, problems = run("check", copy, "--json")
    assert (status, problems[0]["file"]) == (1, str(copy / file))
    assert complaint in problems[0]["message"]
    # A text in two languages is placed by its key.
    assert 0 <= line - problems[0]["line"] <= 1
