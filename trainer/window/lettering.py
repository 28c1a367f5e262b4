"""Fonts, and text rendered once and reused."""

import re
from functools import lru_cache
from typing import Literal

import pygame

from trainer.content.paths import shipped
from trainer.window.theme import Colour

Weight = Literal["plain", "bold", "mono"]

_FILES = {"plain": "DejaVuSans.ttf", "bold": "DejaVuSans-Bold.ttf", "mono": "DejaVuSansMono-Bold.ttf"}
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f]")


@lru_cache(maxsize=160)
def font(pixels: int, weight: Weight) -> pygame.Font:
    pygame.font.init()
    return pygame.Font(shipped("assets", "fonts", _FILES[weight]), max(pixels, 1))


@lru_cache(maxsize=4096)
def width_of(words: str, pixels: int, weight: Weight) -> int:
    return font(pixels, weight).size(_UNPRINTABLE.sub(" ", words))[0]


@lru_cache(maxsize=1024)
def rendered(words: str, pixels: int, weight: Weight, colour: Colour) -> pygame.Surface:
    printable = _UNPRINTABLE.sub(" ", words) if width_of(words, pixels, weight) else ""
    return font(pixels, weight).render(printable, True, colour)


@lru_cache(maxsize=512)
def wrapped(words: str, pixels: int, weight: Weight, width: int) -> tuple[str, ...]:
    lines = []
    for paragraph in words.split("\n"):
        line = ""
        for word in paragraph.split(" "):
            longer = f"{line} {word}" if line else word
            if line and width_of(longer, pixels, weight) > width:
                lines.append(line)
                longer = word
            while (cut := fitting(longer, pixels, weight, width)) < len(longer):
                lines.append(longer[:cut])
                longer = longer[cut:]
            line = longer
        lines.append(line)
    return tuple(lines)


def fitting(words: str, pixels: int, weight: Weight, width: int) -> int:
    """How many characters fit the width; at least one."""
    count = min(len(words), 400)
    while count > 1 and (taken := width_of(words[:count], pixels, weight)) > width:
        count = max(1, min(count - 1, count * width // taken + 1))
    return count
