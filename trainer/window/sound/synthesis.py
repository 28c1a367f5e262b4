"""Every sound, made from sine waves and noise. None is a recording, and the pitches are our own choice."""

from array import array
from collections.abc import Callable
from functools import cache, partial
from math import exp, sin, tau
from random import Random

RATE = 22_050
PEAK = 9000
# Seconds.
BLASTS, BETWEEN_BLASTS = {".": 0.3, "-": 1.2}, 0.2
MOTOR_PITCHES = 30
# A tone that is a multiple of 10 Hz repeats without a click after this long.
PERIOD = 0.1

Wave = list[float]


def samples(wave: Wave) -> bytes:
    return array("h", [int(PEAK * each) for each in wave]).tobytes()


def _chord(seconds: float, tones: dict[int, float]) -> Wave:
    """`tones` gives the strength of each, by hertz."""
    steps = [(tau * tone / RATE, strength) for tone, strength in tones.items()]
    period = [sum(strength * sin(step * n) for step, strength in steps) for n in range(int(RATE * PERIOD))]
    return (period * (int(seconds / PERIOD) + 1))[: round(seconds * RATE)]


def _noise(seconds: float, brightness: float, strength: float) -> Wave:
    """Near 0 it rumbles, and near 1 it hisses."""
    chance, level, wave, gain = Random(1).random, 0.0, [], strength / brightness**0.5
    for _ in range(round(seconds * RATE)):
        level += (2 * chance() - 1 - level) * brightness
        wave.append(level * gain)
    return wave


def _dying(wave: Wave, within: float) -> Wave:
    return [each * exp(-5 * n / RATE / within) for n, each in enumerate(wave)]


def _eased(wave: Wave) -> Wave:
    edge = RATE // 60
    return [each * min(1, n / edge, (len(wave) - n) / edge) for n, each in enumerate(wave)]


def _silence(seconds: float) -> Wave:
    return [0.0] * round(seconds * RATE)


def _horn(seconds: float) -> Wave:
    return _chord(seconds, {330: 0.4, 420: 0.35, 660: 0.2, 840: 0.1})


def _knock(strength: float) -> Wave:
    return _dying(_noise(0.13, 0.05, strength), 0.13)


def _motor(pitch: int) -> Wave:
    hum, whine = 40 + 10 * (pitch // 2), 120 + 40 * pitch
    return _chord(PERIOD, {hum: 0.3, whine: 0.2, 2 * whine: 0.06})


@cache
def _blast(kind: str) -> bytes:
    return samples(_eased(_horn(BLASTS[kind])) + _silence(BETWEEN_BLASTS))


def horn_signal(pattern: str) -> bytes:
    return b"".join(map(_blast, pattern))


RECIPES: dict[str, Callable[[], Wave]] = {
    "horn": partial(_horn, PERIOD),
    "alarm": lambda: _eased(_chord(0.24, {880: 0.4, 1320: 0.4})) + _silence(0.16),
    "radio": lambda: _eased(_chord(0.1, {1200: 0.6})) + _eased(_chord(0.14, {1600: 0.6})),
    "wheels": partial(_noise, 1.3, 0.02, 0.6),
    "joint": lambda: _knock(1.4) + _knock(1.1),
    "bang": lambda: _dying(_noise(0.6, 0.12, 1.8), 0.6),
    "brakes": partial(_chord, PERIOD, {2300: 0.1, 2310: 0.08, 3450: 0.04}),
    "air": partial(_noise, 0.6, 0.9, 0.45),
    "doors": lambda: _eased(_noise(0.7, 0.5, 0.25)),
    "doors_shut": partial(_knock, 1.8),
    **{f"motor-{pitch}": partial(_motor, pitch) for pitch in range(MOTOR_PITCHES)},
}
