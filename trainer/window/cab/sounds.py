"""What the driver hears. All that matters of it is also in the captions."""

from trainer.scenario.attempt import Attempt
from trainer.window.cab.hands import Hands
from trainer.window.sound import Speaker
from trainer.window.sound.synthesis import MOTOR_PITCHES
from trainer.window.views.outlook import jolt
from trainer.world.radio import PAPERS, Message
from trainer.world.train import Train
from trainer.world.units import KmH, Metres

TOP_SPEED: KmH = 90
# Estimates.
RAIL_LENGTH: Metres = 25
SQUEALS_UNDER: KmH = 12


def doors_moving(train: Train) -> bool:
    return any(0 < share < 1 for share in train.doors.opening.values())


def on_the_radio(message: Message) -> bool:
    return message.kind not in PAPERS


class Sounds:
    def __init__(self, attempt: Attempt, hands: Hands, speaker: Speaker) -> None:
        self._attempt, self._hands, self._speaker = attempt, hands, speaker
        self._before = self._happenings()
        self._horn_heard = attempt.train.horn_heard
        self._pipe, self._pipe_fell = attempt.train.air.pipe, -1.0
        speaker.prepare()

    def hush(self) -> None:
        self._speaker.keep({})

    def update(self) -> None:
        train, speaker = self._attempt.train, self._speaker
        if train.air.pipe < self._pipe:
            self._pipe_fell = self._attempt.railway.time
        self._pipe = train.air.pipe
        speaker.keep(self.levels())
        now = self._happenings()
        for name, count in now.items():
            if count > self._before[name]:
                speaker.once(name, 0.15 + train.speed / TOP_SPEED / 2 if name == "joint" else 1)
        self._before = now
        if train.horn_heard and train.horn_heard != self._horn_heard:
            self._horn_heard = train.horn_heard
            speaker.horn(train.horn_heard[1], 0.4)

    def levels(self) -> dict[str, float]:
        """Of the sounds that go on."""
        train, view = self._attempt.train, self._attempt.cab.view
        speed, hissing = min(1.0, view.speed / TOP_SPEED), view.time - self._pipe_fell < 0.25
        # The motors brake too, and are silent without current.
        working = abs(view.controller) / 3 * (train.motors_answer and train.powered)
        squealing = not view.standing and view.speed < SQUEALS_UNDER and view.pressures["cylinders"] > 0.5
        return {
            "horn": self._hands.horn_sounds,
            "alarm": 0.7 * view.ars_alarm,
            "wheels": 0.8 * speed**0.7,
            f"motor-{round(speed * (MOTOR_PITCHES - 1))}": (0.1 + 0.45 * working) * (not view.standing),
            "brakes": 0.6 * squealing,
            "air": 0.7 if view.trip_valve_open or (hissing and train.air.venting) else 0.25 * hissing,
        }

    def _happenings(self) -> dict[str, int]:
        """For each sound that comes once, a number that rises when it is due."""
        train, view, felt = self._attempt.train, self._attempt.cab.view, jolt(self._attempt)
        return {
            "radio": sum(map(on_the_radio, view.messages)),
            "joint": int(view.travelled // RAIL_LENGTH),
            "doors": doors_moving(train),
            "doors_shut": train.doors.shut,
            "bang": view.on_trailed_points + (felt is not None) + (view.coupling is not None) + train.wrecked,
        }
