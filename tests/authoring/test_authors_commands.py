"""The guide's examples, `check`, templates and schemas."""

import json
import re
import shlex
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml
from jsonschema import Draft7Validator

from tests import lesson_reference
from tests.lessons import SCENE, write_lesson
from trainer.authoring import trial
from trainer.authoring.json_schema import MODELS, json_schema
from trainer.cli import main
from trainer.content.paths import catalogue, shipped
from trainer.exams.bank import load_bank
from trainer.scenario.deeds import DEEDS, DEVICE_OF
from trainer.scenario.lessons import lesson_files

NO_CODE = {"when": {"time": 0}, "do": {"fault": "no_code", "ahead": 500}}


@pytest.fixture
def run(capsys, monkeypatch, tmp_path):
    def call(line, status=0):
        got = main(shlex.split(line, comments=True))
        out, err = capsys.readouterr()
        assert got == status, out + err
        return json.loads(out) if "--json" in line else out + err

    monkeypatch.chdir(tmp_path)
    return call


def test_every_example_of_the_guide_works(run, bare_depot):
    guide = shipped("docs", "authoring.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```(\w+)\n(.*?)```", guide, re.S)
    commands = "".join(body for kind, body in blocks if kind == "sh")
    for kind, body in blocks:
        if kind != "sh":
            name, _line_end, content = body.removeprefix("# ").partition("\n")
            Path(name).write_text(content, encoding="utf-8")
            assert name in commands
    said = "".join(run(line.removeprefix("metro-trainer")) for line in commands.splitlines())
    assert said.count("It can be passed.") == 2 and "variant" not in "".join(re.findall(r"yaml:\d.*", said))
    assert Path("check.html").read_text(encoding="utf-8").count("<svg") == 2
    assert "117" in "".join(ElementTree.parse("line.svg").getroot().itertext())
    assert "och-again" in lesson_files()
    assert "20 км/год" in Path("ours.xml").read_text(encoding="utf-8")


def test_the_reference_is_current_and_whole():
    page = lesson_reference.page()
    assert lesson_reference.PAGE.read_text(encoding="utf-8") == page, "run python -m tests.lesson_reference"
    assert [name for name in (*DEEDS, *DEVICE_OF, "stopped_at") if f"| `{name}` |" not in page] == []


def test_check_tells_clauses_and_length(run, tmp_path):
    write_lesson(tmp_path, events=[NO_CODE])
    said = run("check lesson.yaml --seeds 2")
    assert re.search(r"Variants passed: 2 of 2\. It takes \d:\d\d", said)
    assert "III.1.8" in said and "Speed, km/h" in said


def test_check_names_the_line_of_an_event_that_never_fires(run, tmp_path):
    path = write_lesson(tmp_path, events=[NO_CODE, NO_CODE | {"when": {"travelled": 9000}}])
    [problem] = run("check lesson.yaml --seeds 1 --json", 1)
    starts = [n for n, line in enumerate(path.read_text(encoding="utf-8").splitlines(), 1) if line[0] == "-"]
    assert "never fired" in problem["message"] and problem["line"] == starts[1]


def test_check_finds_a_lesson_that_cannot_be_passed(run, tmp_path):
    write_lesson(tmp_path, time_limit=20)
    assert "The model cannot pass it." in run("check lesson.yaml", 1)
    assert run("check lesson.yaml --seeds 0 --json") == []


def test_check_notes_a_fault_that_is_never_met(run, tmp_path):
    write_lesson(tmp_path, events=[{"when": {"time": 0}, "do": {"fault": "no_code", "circuit": 118}}])
    assert "the same without the events" in run("check lesson.yaml --seeds 1")


def test_check_plays_on_until_every_alternative_has_come(run, tmp_path):
    write_lesson(tmp_path, events=[{"one_of": [NO_CODE, NO_CODE, NO_CODE | {"when": {"time": 9000}}]}])
    assert "Variants passed: 3 of 3" in (said := run("check lesson.yaml --seeds 1", 1))
    assert said.count("never fired") == 1


@pytest.mark.sweep
@pytest.mark.parametrize("name", lesson_files())
def test_check_finds_no_problem_in_a_shipped_lesson(run, name):
    assert run(f"check '{lesson_files()[name]}' --json") == []


def test_check_gives_up_on_an_endless_run(run, tmp_path, monkeypatch):
    monkeypatch.setattr(trial, "PATIENCE", 0)
    write_lesson(tmp_path)
    assert "gave up" in run("check lesson.yaml", 1)


@pytest.mark.parametrize("kind", ["lesson", "course", "questions", "plan", "map"])
def test_a_template_passes_the_check_and_its_schema(run, home, kind):
    path = Path(run(f"--lang uk new {kind} моє --json")["file"])
    text = path.read_text(encoding="utf-8")
    assert path.is_relative_to(home) and re.search("# [А-Я]", text) and not re.search("# [A-Za-z]", text)
    assert run(f"check '{path}' --seeds 1 --json") == []
    Draft7Validator(run(f"schema {kind} --json")).validate(yaml.safe_load(text))
    assert "already taken" in run(f"new {kind} моє", 2)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("new leson a", "Did you mean «lesson»"),
        ("new lesson ../a", "letters, digits and hyphens"),
        ("new lesson a --from och-in-tunel", "Did you mean «och-in-tunnel»"),
        ("diagram kharkiv", "Did you mean «kharkiv-1»"),
        ("diagram kharkiv-1 --out a.png", ".svg"),
        ("bank export a.doc", ".gift, .xml"),
    ],
)
def test_a_command_that_cannot_be_done_writes_nothing(run, tmp_path, line, cause):
    assert cause in run(line, 2)
    assert [path for path in tmp_path.rglob("*") if path.stem == "a"] == []


def test_an_import_is_all_or_nothing_unless_told(run, bare_depot):
    Path("a.gift").write_text("А? {=так ~ні}\n\nБ? {~так ~ні}", encoding="utf-8")
    before = set(load_bank("ua-metro").questions)
    assert "a.gift:3: No option is marked" in run("bank import a.gift --clause irp:II.15", 2)
    assert set(load_bank("ua-metro").questions) == before
    [added] = run("bank import a.gift --clause irp:II.15 --skip-unusable --json")["ids"]
    assert set(load_bank("ua-metro").questions) == before | {added}


@pytest.mark.parametrize(
    "kind", ["lesson", "course", "plan", "map", pytest.param("questions", marks=pytest.mark.sweep)]
)
def test_shipped_files_fit_their_schemas(kind):
    folder = {"course": "lessons/courses", "plan": "lessons/exams", "questions": "lessons/questions"}
    files = lesson_files() if kind == "lesson" else catalogue(folder.get(kind, "maps"))
    validator = Draft7Validator(json_schema(kind))
    read = {name: yaml.safe_load(path.read_text(encoding="utf-8")) for name, path in files.items()}
    assert read and [name for name, data in read.items() if not validator.is_valid(data)] == []


@pytest.mark.parametrize(
    "wrong",
    [{"titel": "А"}, {"seat": "pilot"}, {"events": [NO_CODE | {"do": {"fault": "no_cod", "ahead": 1}}]}],
)
def test_the_schema_marks_a_slip(wrong):
    validator = Draft7Validator(json_schema("lesson"))
    assert validator.is_valid(SCENE) and not validator.is_valid(SCENE | wrong)


@pytest.mark.parametrize("kind", MODELS)
def test_a_schema_is_well_formed(kind):
    Draft7Validator.check_schema(json_schema(kind))
