"""One step of motion, for a train alone or for two that are coupled."""

from math import copysign

from trainer.world.alignment import Alignment
from trainer.world.train import Train
from trainer.world.units import STEP, Direction, Metres

# An estimate: what is left of the tractive effort with the fault `weak_traction`.
WEAK_SHARE = 0.15


def move(first: Train, alignment: Alignment) -> Metres:
    """Work the air, motors and brakes, and return the distance run toward rising chainage."""
    trains = first.formation
    for train in trains:
        _work_air(train)
    power, way, braking = _demands(trains)
    pull = hold = inertia = 0.0
    for train in trains:
        drive, middle = train.drive, train.middle
        share = WEAK_SHARE if "weak_traction" in train.faults else 1.0
        drive.follow(power * share * (train.motors_answer and train.powered), braking, train.air.braking)
        motors, gravity, resistance = drive.forces(
            alignment.slope(train.tail, train.head),
            alignment.curvature(middle),
            train.on("parking_brake"),
            alignment.in_the_open(middle),
        )
        pull += drive.inertia * (motors * way + gravity * train.direction)
        hold += drive.inertia * resistance
        inertia += drive.inertia
    before = first.drive.velocity * first.direction
    after = accelerated(before, pull / inertia, hold / inertia)
    distance = (before + after) / 2 * STEP
    for train in trains:
        train.drive.velocity = after * train.direction or 0.0
        shift(train, distance)
    return distance


def shift(train: Train, distance: Metres) -> None:
    train.head += distance
    train.travelled += distance * train.direction
    # A train that is being drawn backwards by its partner is not running away.
    drawn = train.partner is not None and train.partner.direction != train.direction
    running_back = train.drive.velocity < 0 and not (drawn or train.setting_back)
    train.rolled_back = train.rolled_back - distance * train.direction if running_back else 0.0


def accelerated(velocity: float, pull: float, hold: float) -> float:
    if velocity == 0:
        return copysign(abs(pull) - hold, pull) * STEP if abs(pull) > hold else 0.0
    after = velocity + (pull - copysign(hold, velocity)) * STEP
    # Friction stops a train and never reverses it.
    return after if after * velocity > 0 else 0.0


def _vents(train: Train) -> bool:
    air = train.air
    return (
        air.emergency
        or (air.trip_valve_open and train.on("uava"))
        or train.ars.epk_venting
        or "burst_pipe" in train.faults
        or (train.partner is None and train.on("end_cocks"))
    )


def _work_air(train: Train) -> None:
    wanted, venting, compressor = _wanted(train), _vents(train), _compresses(train)
    if train.partner and train.pipes_joined:
        other = train.partner
        wanted, venting = min(wanted, _wanted(other)), venting or _vents(other)
        compressor = compressor or _compresses(other)
    train.air.step(wanted, venting, compressor, train.standing)


def _wanted(train: Train) -> float:
    return train.stock.brakes.pipe_pressure if "no_brake_control" in train.faults else train.air.wanted


def _compresses(train: Train) -> bool:
    return train.powered and "no_compressor" not in train.faults


def _demands(trains: tuple[Train, ...]) -> tuple[float, Direction, float]:
    """What the train wires carry: power, its direction, and braking. Any cab's brake overrides any power."""
    stock = trains[0].stock
    power, way, braking, free = 0.0, trains[0].direction, 0.0, True
    for train in trains:
        position = train.controller
        if "no_brake_control" not in train.faults:
            braking = max(braking, train.ars.deceleration)
            if position < 0:
                braking = max(braking, stock.brakes.notches[-position - 1])
        if position > 0 and train.motors_answer and train.powered:
            wanted = -train.direction if train.setting_back else train.direction
            free = free and not (power and way != wanted)
            power, way = max(power, stock.traction.notches[position - 1]), wanted
        free = free and _may_take_power(train)
    if power and free and not braking:
        return power, way, 0.0
    # Once stopped, a train is held until it takes power (pte-ru:6.12).
    return 0.0, way, max(braking, stock.brakes.holding) if trains[0].standing else braking


def _may_take_power(train: Train) -> bool:
    tripped = train.uava_tripped and train.on("uava")
    # A train whose brakes are all cut out can be moved by another, whatever its pipe holds.
    released = train.air.charged or (train.partner is not None and train.brakes_out == 1)
    return train.doors.shut and released and not (train.ars.braking or tripped or train.on("parking_brake"))
