import pytest

import trainer
from tests.lessons import follow_model, rules_broken, start
from trainer.scenario import model_run
from trainer.scenario.lessons import load_lesson

FINDING_OF = {
    "no-stop": "och-stop",
    "skip-report": "och-report",
    "move-before-report": "och-report-first",
    "wrong-circuit": "report-facts",
    "creep-too-fast": "och-speed",
    "early-speed-up": "och-hold",
    "skip-read-back": "read-back",
    "wrong-read-back": "read-back",
    "overrun-mark": "stop-at-mark",
}


def outcome(lesson, seed, mistake=None):
    debrief = model_run.play(load_lesson(lesson), seed, mistake)
    return debrief.goal_reached, [finding.rule for finding in debrief.findings]


def test_the_model_passes_och_in_tunnel_with_100():
    debrief = model_run.play(load_lesson("och-in-tunnel"), 7)
    assert (debrief.passed, debrief.score) == (True, 100)
    assert {"och-stop", "och-report", "och-report-first", "och-hold"} <= {each.rule for each in debrief.kept}


@pytest.mark.parametrize("mistake", FINDING_OF)
@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.sweep) for n in range(1, 50))])
def test_each_mistake_gives_its_own_finding_and_no_other(mistake, seed):
    assert outcome("och-in-tunnel", seed, mistake) == (True, [FINDING_OF[mistake]])


def test_place_and_time_of_the_fault_vary_with_the_seed():
    debriefs = [model_run.play(load_lesson("och-in-tunnel"), seed) for seed in range(12)]
    first = [next(sample for sample in debrief.trace if sample.als == "ОЧ") for debrief in debriefs]
    reports = [next(each for each in debrief.actions if each.name == "report") for debrief in debriefs]
    assert len({sample.time for sample in first}) >= 6
    assert len({report.arguments["circuit"] for report in reports}) >= 2


def test_the_model_can_be_asked_only_once_a_second():
    run = trainer.start("och-in-tunnel", seed=3)
    follow_model(run, every=1)
    assert run.finish()["score"] == 100


def test_the_model_takes_over_from_someone_who_has_already_reported():
    run = trainer.start("och-in-tunnel")
    follow_model(run, until=lambda view: view["als"] == "ОЧ" and view["speed"] == 0)
    run.act("report", topic="als", indication="ОЧ", picket=run.view()["picket"])
    later = follow_model(run)
    assert "report" not in [name for _time, name, _arguments in later]
    assert run.finish()["score"] == 100


@pytest.mark.parametrize(
    ("first", "last", "track"), [("Холодна гора", "Індустріальна", 1), ("Індустріальна", "Холодна гора", 2)]
)
def test_the_model_works_the_whole_line(tmp_path, first, last, track):
    run = start(tmp_path, start={"station": first, "track": track}, goal={"arrive": last})
    while not run.over:
        for name, arguments in run.suggest():
            run.act(name, **arguments)
        run.advance(0.1)
    assert rules_broken(run.finish()) == []
    assert 24 * 60 <= run.view()["time"] <= 28 * 60
