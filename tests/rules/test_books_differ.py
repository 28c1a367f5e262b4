"""The same actions, judged by ua-metro and by ru-metro."""

import pytest

from tests.case_driver import CaseDriver
from tests.lessons import rules_broken, start
from tests.rules.test_cases import CASES, MAPS

WRONG_WAY = {
    "start": {"station": "Центральний ринок", "track": 1, "passengers": False},
    "goal": {"arrive": "Вокзальна", "wrong_direction": True},
    "events": [{"when": {"time": 0}, "do": {"dispatcher": "send_back"}}],
}
EMPTY_AT_30 = [
    *("read_back", "change_ends", {"wait": {"heard": "copy_wrong_way"}}),
    *(
        {"switch": {"switch": "ars", "position": "off"}},
        {"pedal": {"down": True}},
        {"horn": {"pattern": "-"}},
    ),
    *({"run": {"speed": 30, "until": {"after": 20}}}, "finish"),
]
ZERO = {
    "start": {"at": 6880},
    "events": [{"when": {"time": 0}, "do": {"fault": "zero_code", "circuit": 121}}],
}
OFF_AFTER_10_S = [
    *({"run": {"speed": 35, "until": {"als": "0"}}}, "stop"),
    *({"report": {"topic": "als", "indication": "0", "circuit": "here"}}, {"wait": 10}),
    *({"pedal": {"down": True}}, {"run": {"speed": 19, "until": {"after": 15}}}, "finish"),
]


def case(name):
    scene = CASES[name]["lesson"]
    return scene | ({"map": MAPS[scene["map"]]} if scene.get("map") in MAPS else {}), CASES[name]["drive"]


@pytest.mark.parametrize(
    ("scene", "steps", "in_ua", "in_ru"),
    [
        (WRONG_WAY, EMPTY_AT_30, [], ["wrong-way-speed"]),
        (ZERO, OFF_AFTER_10_S, [], ["stand-time"]),
        (*case("och-hold: speeding up after exactly 25 s"), [], ["och-hold"]),
        (*case("conditions: 19 through water in the open"), ["water-speed"], []),
        (*case("conditions: 9 with 10 m in sight"), ["visibility-speed"], []),
        (*case("brief-codes: a 1 s «0» that is not reported"), ["code-report"], []),
    ],
)
def test_the_same_actions_get_different_verdicts(tmp_path, scene, steps, in_ua, in_ru):
    for profile, expected, books in (("ua-metro", in_ua, ("irp:", "isi:")), ("ru-metro", in_ru, "pte-ru:")):
        result = CaseDriver(start(tmp_path, **scene | {"profile": profile})).play(steps)
        assert rules_broken(result) == expected
        assert all(each["clause"].startswith(books) for each in result["findings"] + result["kept"])
