"""Motion against hand calculation. Figures are those of assets/stock/81-717.yaml."""

import pytest

from tests.world.rig import Rig

EMPTY = 2 * 34_000 + 3 * 33_500
PLACES = 2 * 308 + 3 * 330
# Metres from overspeed to a stand under the ARS, at +40, +20, 0, -20 and -40 per mille.
CEILINGS = {
    80: (260, 284, 320, 370, 561),
    70: (210, 225, 243, 308, 418),
    60: (164, 174, 194, 224, 264),
    40: (94, 99, 105, 122, 146),
    20: (59, 61, 70, 76, 85),
}


def gravity(load):
    mass = EMPTY + load * PLACES * 70
    return 9.81 * mass / (mass + 0.1 * EMPTY)


def drag(speed, load):
    return gravity(load) * (1.5 + 0.0006 * speed**2) / 1000


def acceleration(rig):
    before = rig.train.drive.velocity
    rig.run(1)
    return rig.train.drive.velocity - before


def test_an_empty_train_starts_at_the_published_rate(tmp_path):
    rig = Rig(tmp_path, load=0)
    rig.act("controller", position=3)
    rig.run(2)
    assert acceleration(rig) == pytest.approx(1.2 - drag(8, 0), abs=0.002)


def test_a_full_train_starts_as_force_over_mass(tmp_path):
    rig = Rig(tmp_path, load=1)
    rig.act("controller", position=3)
    rig.run(2)
    assert acceleration(rig) == pytest.approx(
        5 * 58_000 / (1.1 * EMPTY + PLACES * 70) - drag(7, 1), abs=0.002
    )


def test_the_motors_stay_within_their_published_power(tmp_path):
    traction = Rig(tmp_path).train.stock.traction
    assert 400_000 < max(traction.force(speed) * speed / 3.6 for speed in range(95)) <= 440_000
    assert traction.force(90) == 0


@pytest.mark.parametrize("gradient", [-40, 0, 25])
def test_coasting_follows_gradient_and_resistance(tmp_path, gradient):
    rig = Rig(tmp_path, gradient=gradient).rolling(50)
    assert acceleration(rig) == pytest.approx(-gravity(0.5) * gradient / 1000 - drag(50, 0.5), abs=0.001)


def test_a_curve_adds_resistance(tmp_path):
    rig = Rig(tmp_path, "curves: [{from: 1000, to: 3000, radius: 250, turn: left}]").rolling(50)
    assert acceleration(rig) == pytest.approx(-drag(50, 0.5) - gravity(0.5) * 2 / 1000, abs=0.001)


@pytest.mark.parametrize(
    ("action", "rate", "build_up"),
    [({"name": "controller", "position": -3}, 1.1, 0.9), ({"name": "emergency_brake"}, 1.4, 1.4)],
)
def test_braking_distance(tmp_path, action, rate, build_up):
    rig, speed = Rig(tmp_path).rolling(72), 20
    rig.act(**action)
    by_hand = speed * build_up / 2 + speed**2 / (2 * (rate + drag(50, 0.5)))
    assert rig.distance_to_stop() == pytest.approx(by_hand, rel=0.015)


@pytest.mark.parametrize("load", [0, 1])
@pytest.mark.parametrize("speed", CEILINGS)
def test_the_ars_stops_a_train_within_the_ceilings(tmp_path, speed, load):
    for gradient, ceiling in zip((40, 20, 0, -20, -40), CEILINGS[speed], strict=True):
        rig = Rig(tmp_path, gradient=gradient, load=load).rolling(speed + 1.5)
        rig.act("controller", position=3)
        rig.fault("zero_code")
        assert 0.2 * ceiling < rig.distance_to_stop() <= ceiling


def test_too_little_power_on_a_climb_rolls_back_until_the_ars_catches_it(tmp_path):
    rig = Rig(tmp_path, gradient=55, load=1)
    rig.act("controller", position=1)
    rig.run(15)
    assert -3 < rig.train.travelled < -0.5
    assert rig.train.standing and rig.train.ars.tripped


def test_a_stopped_train_is_held_on_a_gradient(tmp_path):
    rig = Rig(tmp_path, gradient=-60, load=1)
    rig.run(30)
    assert rig.train.travelled == 0


def test_open_doors_cut_traction_until_they_have_closed(tmp_path):
    rig = Rig(tmp_path)
    rig.act("open_doors", side="left")
    rig.act("controller", position=3)
    rig.run(5)
    rig.act("close_doors")
    rig.run(2.4)
    assert rig.train.standing
    rig.run(3)
    assert rig.train.speed > 3


def test_the_emergency_brake_holds_to_a_stand_and_then_releases(tmp_path):
    rig = Rig(tmp_path).rolling(40)
    rig.act("emergency_brake")
    rig.act("controller", position=3)
    assert rig.distance_to_stop() < 55
    rig.run(10)
    assert rig.train.speed > 5
