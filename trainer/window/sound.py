"""Synthesised sounds. With no sound device there is silence, and nothing else changes."""

from array import array
from math import sin, tau

import pygame

RATE = 22_050

# For each sound: its tones in hertz, its length in seconds, and the share of that for which it sounds.
_SOUNDS = {
    "horn": ((330, 415, 660), 1.0, 1.0),
    "alarm": ((880, 1320), 0.4, 0.6),
    "radio": ((1200,), 0.14, 1.0),
}


def _synthesised(tones: tuple[int, ...], seconds: float, share: float) -> pygame.mixer.Sound:
    sounding, count = int(RATE * seconds * share), int(RATE * seconds)
    wave = (sum(sin(tau * tone * n / RATE) for tone in tones) / len(tones) for n in range(sounding))
    return pygame.mixer.Sound(
        buffer=array("h", [int(7000 * each) for each in wave] + [0] * (count - sounding))
    )


class Speaker:
    """Silent unless made by `open`."""

    def __init__(self) -> None:
        self._sounds: dict[str, pygame.mixer.Sound] = {}
        self._looping: set[str] = set()

    @classmethod
    def open(cls) -> "Speaker":
        speaker = cls()
        try:
            pygame.mixer.init(RATE, -16, 1, allowedchanges=0)
        except (pygame.error, NotImplementedError):
            return speaker
        speaker._sounds = {name: _synthesised(*recipe) for name, recipe in _SOUNDS.items()}
        return speaker

    def once(self, name: str) -> None:
        if name in self._sounds:
            self._sounds[name].play()

    def loop(self, *names: str) -> None:
        """Keep exactly these sounding."""
        wanted = set(names) & set(self._sounds)
        for name in wanted - self._looping:
            self._sounds[name].play(loops=-1, fade_ms=20)
        for name in self._looping - wanted:
            self._sounds[name].fadeout(60)
        self._looping = wanted
