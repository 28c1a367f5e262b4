"""The cab signal of a railway locomotive. It repeats the signal ahead, or stands in for it."""

from collections.abc import Iterator
from itertools import islice, pairwise
from typing import NamedTuple

from trainer.world import events
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.signalling import Signalling
from trainer.world.track import Section, Signal
from trainer.world.train import Train
from trainer.world.units import Direction

# By the number of free blocks beyond the one that the cab is in.
_BY_FREE_BLOCKS = ("yellow_red", "yellow", "green")
PERMISSIVE_LIGHTS = ("green", "yellow")
# As they are written on a speed tape.
LETTERS = {"green": "З", "yellow": "Ж", "yellow_red": "ЧЖ", "red": "Ч", "white": "Б"}
_STOPS_THE_CODE = frozenset(("no_code", "false_occupancy", "broken_rail"))


class Block(NamedTuple):
    """On the wrong line `end` faces the other way."""

    sections: list[Section]
    end: Signal | None


def blocks(first: Section, direction: Direction) -> Iterator[Block]:
    """What is left of the block that this section is in, and those after it."""
    held: list[Section] = []
    for section in first.onward(direction):
        held.append(section)
        beyond = section.next(direction)
        back = beyond.signals.get(-direction) if beyond else None
        if end := section.signals.get(direction) or (back if back and back.kind == "automatic" else None):
            yield Block(held, end)
            held = []
    yield Block(held, None)


class CabSignals:
    def __init__(self, signalling: Signalling) -> None:
        self._signalling = signalling
        self._known: dict[Train, object] = {}
        self.block_ends: dict[Train, Signal | None] = {}

    def follow(self, train: Train) -> Iterator[events.Event]:
        state = (self._signalling.version, train.section)
        if state == self._known.get(train):
            return
        self._known[train], before = state, train.cab_light
        ahead = list(islice(blocks(train.section, train.direction), len(_BY_FREE_BLOCKS)))
        left, self.block_ends[train] = self.block_ends.get(train), ahead[0].end
        train.cab_light = self._light(train, ahead)
        passed = left is not None and (train.head - left.at) * train.direction > 0
        if left and before and passed and left.direction != train.direction:
            yield events.BlockLeft(train.number, left, before)
        if train.cab_light != before:
            yield events.CabLightChanged(train.number, train.cab_light)

    def _light(self, train: Train, ahead: list[Block]) -> str:
        if train.section.track not in MAIN_TRACKS:
            return "white"
        if any(_cuts_off(section, train) for section in ahead[0].sections):
            # Only a code that is lost after a signal at danger gives red.
            return "red" if train.cab_light in ("yellow_red", "red") else "white"
        free = 0
        for block, following in pairwise(ahead):
            if block.end is None or self._bars(block.end, following, train.direction):
                break
            free += 1
        return _BY_FREE_BLOCKS[free]

    def _bars(self, signal: Signal, beyond: Block, direction: Direction) -> bool:
        if signal.direction != direction:
            return any(section.circuit.blocked for section in beyond.sections)
        aspects = self._signalling.aspects
        return aspects.closed(signal) or "white" in aspects.shown(signal).lights


def _cuts_off(section: Section, train: Train) -> bool:
    """The code comes along the rails from the far end of the block."""
    others = (each for each in section.trains if each not in train.formation)
    in_front = any((each.middle - train.head) * train.direction > 0 for each in others)
    return in_front or not _STOPS_THE_CODE.isdisjoint(section.circuit.faults)
