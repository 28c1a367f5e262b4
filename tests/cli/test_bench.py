import json
from importlib import import_module

import pytest

from trainer.cli import main
from trainer.window import bench as window_bench

bench = import_module("trainer.cli.bench")


@pytest.mark.sweep
def test_bench_gives_its_five_figures(monkeypatch, capsys, home):
    for name in ("ONE_TRAIN", "IN_THE_WINDOW"):
        monkeypatch.setattr(bench, name, 0.3)
    monkeypatch.setattr(window_bench, "STARTS", 1)
    monkeypatch.setattr(bench, "THIRTY_TRAINS", 0.3)
    assert main(["bench", "--json"]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert list(figures) == ["one_train", "thirty_trains", "frame_ms_p99", "start_s", "diagram_frame_ms_p99"]
    assert min(figures.values()) > 0
    assert not home.exists()


@pytest.mark.sweep
def test_bench_opens_the_offices_pages(monkeypatch, capsys, home):
    for name in ("PEOPLE", "RESULTS", "ATTEMPTS_OF_ONE", "OPENINGS"):
        monkeypatch.setattr(f"trainer.office.bench.{name}", 2)
    assert main(["bench", "--office", "--json"]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert figures["due_list_s"] > 0 and figures["person_s"] > 0 and not home.exists()


def test_bench_runs_a_shift(monkeypatch, capsys):
    monkeypatch.setattr(bench, "HOUR", 3)
    assert main(["bench", "--shift", "--json"]) == 0
    figures = json.loads(capsys.readouterr().out)
    assert min(figures["first_hour"], figures["last_hour"], figures["travelled_km"]) > 0
