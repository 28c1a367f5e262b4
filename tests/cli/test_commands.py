import json
import os
import subprocess
import sys
from pathlib import Path

import pygame
import pytest

from tests.lessons import write_lesson
from trainer.cli import main
from trainer.cli.commands import metro_trainer

ROOT = Path(__file__).parents[2]


@pytest.fixture
def command(capsys):
    def call(*arguments):
        status = main([str(each) for each in arguments])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in arguments else out, err

    return call


def in_process(*arguments, **environment):
    plain = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "SDL" not in name}
    return subprocess.run(
        [sys.executable, "-m", "trainer", *arguments],
        env=plain | environment,
        capture_output=True,
        cwd=ROOT,
        timeout=120,
        check=False,
    )


def test_lessons(command):
    status, listed, _err = command("lessons", "--json")
    och = next(each for each in listed if each["id"] == "och-in-tunnel")
    assert status == 0
    assert set(och) == {"id", "title", "seat", "profile", "mistakes"}
    assert {"no-stop", "skip-report"} <= set(och["mistakes"])


def test_run_exits_by_the_verdict(command):
    status, result, _err = command("run", "och-in-tunnel", "--seed", 7, "--json")
    assert (status, result["seed"], result["score"]) == (0, 7, 100)
    status, result, _err = command("--json", "run", "och-in-tunnel", "--mistake", "early-speed-up")
    assert (status, result["score"], result["findings"][0]["clause"]) == (1, 75, "irp:II.15")


def test_run_speaks_ukrainian_and_names_the_clause(command):
    _status, out, _err = command("--lang", "uk", "run", "och-in-tunnel", "--mistake", "no-stop")
    assert "Не зараховано" in out
    assert "ІРП, розд. III, гл. 1, п. 8" in out


def test_a_report_keeps_a_users_text_as_text(command, tmp_path):
    lesson, report = write_lesson(tmp_path, title="<script>x</script>"), tmp_path / "нова тека" / "звіт.html"
    assert command("run", lesson, "--report", report)[0] == 0
    page = report.read_text(encoding="utf-8")
    assert "<script>" not in page
    assert "&lt;script&gt;x" in page


def test_screenshot_has_the_size_and_shows_the_moment(command, tmp_path):
    pictures = []
    for at in (10, 40, 9999):
        out = tmp_path / f"кабіна-{at}.png"
        assert command("screenshot", "och-in-tunnel", "--at", at, "--size", "1366x768", "--out", out)[0] == 0
        assert pygame.image.load(out).get_size() == (1366, 768)
        pictures.append(out.read_bytes())
    assert len(set(pictures)) == 3


def test_check(command, tmp_path):
    assert command("check", ROOT / "lessons", ROOT / "maps", "--json")[:2] == (0, [])
    lesson = write_lesson(tmp_path, goal={"arive": "Спортивна"})
    message = "Unknown key «arive». Did you mean «arrive»?"
    assert command("check", tmp_path, "--json")[:2] == (
        1,
        [{"file": str(lesson), "line": 2, "message": message}],
    )
    assert command("run", lesson) == (2, "", f"{lesson}:2: {message}\n")


def test_rules(command):
    status, listed, _err = command("rules", "--profile", "ua-metro", "--json")
    assert status == 0
    assert all(
        set(each) == {"id", "seat", "profile", "clause", "also", "severity", "statement"} for each in listed
    )
    assert "25 s" in next(each["statement"] for each in listed if each["clause"] == "irp:II.15")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("run och-in-tunel", "Did you mean «och-in-tunnel»?"),
        ("run och-in-tunnel --mistake nostop", "Did you mean «no-stop»?"),
        ("run och-in-tunnel --seed x", "--seed"),
        ("run och-in-tunnel --report .", "cannot be written"),
        ("run", "LESSON is missing"),
        ("rnu", "Did you mean «run»?"),
        ("rules --profile ua", "no such profile"),
        ("check nowhere.yaml", "no such file"),
        ("screenshot och-in-tunnel --size big", "--size"),
        ("screenshot och-in-tunnel --at -1", "--at"),
        ("screenshot och-in-tunnel --out cab.txt", ".png"),
    ],
)
def test_unusable_input_exits_with_2(command, arguments, words):
    status, out, err = command(*arguments.split())
    assert (status, out) == (2, "")
    assert words in err


@pytest.mark.parametrize("name", metro_trainer.commands)
def test_every_command_and_option_is_documented(command, name):
    manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    options = [each.opts[0] for each in metro_trainer.commands[name].params if each.opts[0].startswith("--")]
    assert [word for word in (f"`{name}", *options) if word not in manual] == []
    assert "Використання" in command("--lang", "uk", name, "--help")[1]


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere a display cannot be taken away")
def test_with_no_display_the_model_drives_even_in_an_ascii_locale():
    done = in_process(PYTHONIOENCODING="ascii", XDG_RUNTIME_DIR="/nonexistent")
    out = done.stdout.decode()
    assert done.returncode == 0
    assert out.startswith("There is no display")
    assert "Passed: 100" in out
    assert "metro-trainer screenshot och-in-tunnel" in out


def test_the_wrong_pygame_gets_the_remedy(command, monkeypatch):
    monkeypatch.delattr(pygame, "IS_CE")
    status, _out, err = command()
    assert status == 2
    assert "pip install pygame-ce" in err


def test_coverage_lists_every_clause_with_its_rules_and_lessons(command):
    status, rows, _err = command("--json", "coverage", "--profile", "ua-metro")
    by_clause = {row["clause"]: row for row in rows}
    assert (status, len(by_clause)) == (0, 387 + 102)
    assert "epk-withdrawal" in by_clause["irp:III.1.13"]["rules"]
    assert "epk-fails" in by_clause["irp:III.1.13"]["lessons"]
    assert by_clause["irp:I.1"] == {
        "clause": "irp:I.1",
        "rules": [],
        "lessons": [],
        "questions": ["irp-I.1-a"],
        "exempt": None,
    }


def test_a_mistake_with_no_seed_is_played_where_it_can_be_made(command):
    status, result, _err = command("--json", "run", "failed-signal", "--mistake", "trust-wrong-copy")
    assert (status, result["seed"] > 0) == (1, True)
    assert "signal-stop" in [each["rule"] for each in result["findings"]]
