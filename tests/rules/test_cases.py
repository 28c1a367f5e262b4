import re
from pathlib import Path

import pytest
import yaml

import trainer
from tests.case_driver import CaseDriver, flattened
from tests.case_officer import CaseOfficer
from tests.lessons import SCENE, sampled
from trainer.books.profile import DEFAULT_PROFILE, load_profile, profile_ids
from trainer.rules.dispatcher import DISPATCHER_RULES
from trainer.rules.driver import DRIVER_RULES
from trainer.rules.hauled import HAULED_RULES
from trainer.rules.station import STATION_RULES


def read(path):
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


MAPS = {path.stem: str(path) for path in Path(__file__).with_name("maps").glob("*.yaml")}
FOLDER = Path(__file__).with_name("cases")
PROFILES = profile_ids()


def cases_of(profile):
    """The default profile's cases lie in the folder itself, and another's in a folder of its name."""
    prefix = "" if profile == DEFAULT_PROFILE else f"{profile}/"
    return {
        f"{prefix}{path.stem}: {case['case']}": case
        | {"lesson": case.get("lesson", {}) | {"profile": profile}}
        for path in sorted(FOLDER.glob(f"{prefix}*.yaml"))
        for case in map(with_its_actions, read(path))
    }


def with_its_actions(case):
    """`like` names a case of the default profile, whose scene and actions are judged by another book."""
    if "like" not in case:
        return case
    original = CASES[case["like"]]
    shared = {key: original[key] for key in ("lesson", "drive", "arrives") if key in original}
    return shared | {"case": case["like"]} | {key: each for key, each in case.items() if key != "like"}


CASES = {}
for _profile in PROFILES:
    CASES |= cases_of(_profile)
KEYS = {"case", "clause", "lesson", "drive", "findings", "observed", "kept", "not_kept", "arrives"}


def is_worded_as(finding, variant, profile):
    fixed_parts = re.split(r"\{\w+\}", load_profile(profile).rules[finding["rule"]].observed[variant].en)
    return re.fullmatch(".+".join(map(re.escape, fixed_parts)), finding["observed"])


@pytest.mark.parametrize("name", sampled(zip(CASES), every=6))
def test_case(name, tmp_path):
    case, lesson = CASES[name], tmp_path / "case.yaml"
    assert set(case) <= KEYS
    scene, steps = SCENE | case.get("lesson", {}), list(flattened(case.get("drive", [])))
    scene["map"] = MAPS.get(scene["map"], scene["map"])
    lesson.write_text(yaml.safe_dump(scene, allow_unicode=True), encoding="utf-8")

    player = CaseOfficer if scene["seat"] == "station" else CaseDriver
    result = player(trainer.start(lesson)).play(steps)

    assert sorted(each["rule"] for each in result["findings"]) == sorted(case["findings"]), result["findings"]
    for rule, variant in case.get("observed", {}).items():
        finding = next(each for each in result["findings"] if each["rule"] == rule)
        assert is_worded_as(finding, variant, scene["profile"]), finding
    kept = {each["rule"] for each in result["kept"]}
    assert kept >= set(case.get("kept", []))
    assert not kept & set(case.get("not_kept", []))
    # A train that is stuck until the time limit has no findings either.
    if "finish" not in steps:
        assert result["goal_reached"] == case.get("arrives", True)


@pytest.mark.parametrize("profile", PROFILES)
def test_every_rule_has_a_case_that_breaks_it(profile):
    cases = (case for case in CASES.values() if case["lesson"]["profile"] == profile)
    # The dispatcher's cases are played at a desk, by test_dispatcher_cases.
    rules = {name for name, rule in load_profile(profile).rules.items() if rule.seat != "dispatcher"}
    assert {rule for case in cases for rule in case["findings"]} == rules


def test_every_rule_has_both_its_code_and_its_wording():
    worded = {rule for profile in PROFILES for rule in load_profile(profile).rules}
    assert sorted(
        rule.id for rule in (*DRIVER_RULES, *HAULED_RULES, *STATION_RULES, *DISPATCHER_RULES)
    ) == sorted(worded)
