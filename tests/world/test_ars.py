import pytest

from tests.world.rig import Rig

LIMIT_60 = "limits: [{from: 700, to: 5800, speed: 60}]"


def test_unacknowledged_it_brakes_to_a_stand_and_holds(tmp_path):
    rig = Rig(tmp_path, LIMIT_60).rolling(66)
    rig.act("controller", position=3)
    rig.run(40)
    assert rig.train.standing
    rig.act("acknowledge")
    rig.run(5)
    assert rig.train.speed > 5


def test_acknowledged_it_lets_go_at_the_code(tmp_path):
    rig = Rig(tmp_path, LIMIT_60).rolling(70)
    rig.run(0.5)
    rig.act("acknowledge")
    rig.run(8)
    assert 52 < rig.train.speed <= 60
    assert not rig.train.ars.braking


@pytest.mark.parametrize("fault", ["no_code", "zero_code"])
def test_on_a_stop_code_only_the_pedal_lets_a_train_move_and_only_at_20(tmp_path, fault):
    rig = Rig(tmp_path)
    rig.fault(fault)
    rig.act("controller", position=3)
    rig.run(5)
    assert rig.train.standing
    rig.act("pedal", down=True)
    speeds = []
    for _ in range(600):
        rig.act("acknowledge")
        rig.run(0.1)
        speeds.append(rig.train.speed)
    assert 20 < max(speeds) < 23
    rig.act("pedal", down=False)
    assert rig.distance_to_stop() < 30


def test_a_code_change_at_a_stand_raises_no_alarm(tmp_path):
    rig = Rig(tmp_path)
    rig.fault("no_code")
    rig.run(3)
    assert not rig.cab.view.ars_alarm
