"""Synthesised sound. With no sound device there is silence, and nothing else changes."""

from collections.abc import Mapping

import pygame

from trainer.window.sound import synthesis

CHANNELS = 24
FADE = 70  # ms


class Speaker:
    """Silent unless made by `open`."""

    def __init__(self) -> None:
        self.volume = 1.0
        self._working = False
        self._sounds: dict[str, pygame.mixer.Sound] = {}
        self._kept: set[str] = set()
        self._signal: pygame.mixer.Sound | None = None

    @classmethod
    def open(cls) -> "Speaker":
        speaker = cls()
        try:
            pygame.mixer.init(synthesis.RATE, -16, 1, allowedchanges=0)
        except (pygame.error, NotImplementedError):
            return speaker
        pygame.mixer.set_num_channels(CHANNELS)
        speaker._working = True
        return speaker

    def prepare(self) -> None:
        """Make every sound now, so that no frame of a run waits for one."""
        for name in synthesis.RECIPES if self._working else ():
            self._sound(name, 1)

    def once(self, name: str, level: float = 1) -> None:
        if self._working:
            self._sound(name, level).play()

    def keep(self, levels: Mapping[str, float]) -> None:
        """Keep exactly these sounding, each at its level."""
        wanted = {name for name, level in levels.items() if level > 0 and self._working}
        for name in self._kept - wanted:
            self._sounds[name].fadeout(FADE)
        for name in wanted:
            sound = self._sound(name, levels[name])
            if name not in self._kept:
                sound.play(loops=-1, fade_ms=FADE // 2)
        self._kept = wanted

    def horn(self, pattern: str, level: float = 1) -> None:
        """A whole signal, such as ".-". It cuts the one before short, so that two are never mixed."""
        if self._signal:
            self._signal.stop()
        if self._working and pattern:
            self._signal = pygame.mixer.Sound(buffer=synthesis.horn_signal(pattern))
            self._signal.set_volume(level * self.volume)
            self._signal.play()

    def _sound(self, name: str, level: float) -> pygame.mixer.Sound:
        if name not in self._sounds:
            self._sounds[name] = pygame.mixer.Sound(buffer=synthesis.samples(synthesis.RECIPES[name]()))
        self._sounds[name].set_volume(min(1.0, level) * self.volume)
        return self._sounds[name]
