from itertools import pairwise

import pytest

from tests.world.rig import Rig
from trainer.content.paths import shipped
from trainer.world.layout import lay_line
from trainer.world.maps import load_map


def codes_met(rig, seconds):
    met = [(rig.train.code.value, rig.train.warning and rig.train.warning.value)]
    for _ in range(seconds * 10):
        rig.railway.step()
        now = (rig.train.code.value, rig.train.warning and rig.train.warning.value)
        met += [now] * (now != met[-1])
    return met


def test_a_circuit_is_occupied_by_any_part_of_a_train(tmp_path):
    rig = Rig(tmp_path, 'circuits: [{name: "900", track: 1, from: 1700, to: 1905}]')
    circuit = rig.railway.line.circuits["900"]
    assert circuit.occupied()
    rig.rolling(10).run(1)
    assert not circuit.occupied()


def test_codes_step_down_behind_a_train_and_each_is_warned_of(tmp_path):
    rig = Rig(tmp_path, at=1000)
    rig.add("3", 2500)
    rig.act("pedal", down=True)
    met = codes_met(rig.rolling(19), 0)
    while rig.train.head < 2390:
        met += [each for each in codes_met(rig.rolling(19), 1) if each != met[-1]]
    codes = list(dict.fromkeys(code for code, _warning in met))
    assert codes[0] == "80" and codes[-2:] == ["0", "ОЧ"]
    assert [int(code) for code in codes[:-1]] == sorted((int(code) for code in codes[:-1]), reverse=True)
    assert all(warning == code for (before, warning), (code, _) in pairwise(met) if code != before != "0")


@pytest.mark.parametrize("gradient", [-40, 0, 40])
def test_the_ars_alone_keeps_a_train_out_of_an_occupied_circuit(tmp_path, gradient):
    rig = Rig(tmp_path, gradient=gradient, at=1000, load=1)
    ahead = rig.add("3", 4000)
    rig.act("controller", position=3)
    for _ in range(4000):
        rig.act("acknowledge")
        rig.railway.step()
    assert rig.train.standing and rig.train.travelled > 2400
    assert not ahead.sections[0].circuit.occupied(besides=ahead)


def test_a_line_limit_sets_the_code(tmp_path):
    assert Rig(tmp_path, "limits: [{from: 1900, to: 2100, speed: 65}]").train.code.value == "60"


def test_a_train_never_passes_through_another(tmp_path):
    rig = Rig(tmp_path)
    ahead = rig.add("3", 2150)
    rig.act("pedal", down=True)
    rig.rolling(18).run(30)
    assert rig.train.wrecked
    assert rig.train.head <= ahead.tail + 0.01


def test_kharkiv_has_its_stations_and_keeps_the_names_that_lessons_use():
    spec = load_map(shipped("maps", "kharkiv-1.yaml")).spec
    line = lay_line(spec)
    assert len(spec.stations) == 13
    assert (spec.stations[0].at, spec.stations[-1].at) == (719, 17974)
    assert line.platform("Левада", "1").mark == 6132
    assert [line.section_at("1", at).circuit.name for at in (6100, 6556, 6759, 7427)] == [
        "111",
        "117",
        "117",
        "125",
    ]
    assert {"ХГ-61", "СП-127", "ТА-157", "ІН-227"} <= set(line.signals)
    assert all(int(section.circuit.name) % 2 == 0 for section in line.tracks["2"])
