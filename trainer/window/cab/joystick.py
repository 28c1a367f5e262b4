"""Joysticks, pedals and home-made desks: their events as presses, releases and lever positions."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import pygame

from trainer.window.cab.bindings import LEVERS, Input, bindings

# An axis that works a button is down beyond the first, and up again below the second.
PRESSED, RELEASED = 0.5, 0.3
# How far into the next notch a lever must go, so that a trembling one stays put.
NOTCH_MARGIN = 0.1
MOVED = 0.6

Part = tuple[str, str, int]


class Worked(NamedTuple):
    """`value` is a lever's position, or 1 and 0 for a press and a release."""

    control: str
    value: int


class Joysticks:
    def __init__(self) -> None:
        self._devices: dict[int, pygame.joystick.JoystickType] = {}
        self._ids: dict[int, str] = {}
        self._values: dict[Part, float] = {}
        self._down: dict[str, str] = {}
        self._notches: dict[str, int] = {}
        self._rest: dict[Part, float] = {}

    @property
    def names(self) -> list[str]:
        return [each.get_name() for each in self._devices.values()]

    def read(self, event: pygame.Event) -> list[Worked]:
        if event.type == pygame.JOYDEVICEADDED:
            self._plug_in(event.device_index)
        elif event.type == pygame.JOYDEVICEREMOVED:
            self._devices.pop(event.instance_id, None)
            gone = [name for name, device in self._down.items() if device == self._id(event)]
            self._down = {name: device for name, device in self._down.items() if name not in gone}
            return [Worked(name, 0) for name in gone]
        worked = []
        for part, value in self._moves(event):
            self._values[part] = value
            for control, way in bindings.controls_on(*part):
                worked += (
                    self._lever(control, way * value)
                    if control in LEVERS
                    else self._button(control, part, way * value)
                )
        return worked

    def listen(self) -> None:
        """Note where everything rests, since a pedal's axis rests at one of its ends."""
        self._rest = dict(self._values)

    def moved(self, event: pygame.Event) -> Input | None:
        """What has been worked since `listen`."""
        for part, value in self._moves(event):
            change = value - self._rest.get(part, 0) if part[1] == "axis" else value
            if abs(change) > MOVED:
                return Input(*part, 1 if change > 0 else -1)
        return None

    def _plug_in(self, index: int) -> None:
        with suppress(pygame.error):  # it may be gone again already
            device = pygame.joystick.Joystick(index)
            number, guid = device.get_instance_id(), device.get_guid()
            self._devices[number], self._ids[number] = device, guid
            self._values |= {
                (guid, "axis", axis): device.get_axis(axis) for axis in range(device.get_numaxes())
            }

    def _id(self, event: pygame.Event) -> str:
        return self._ids.get(event.instance_id, f"#{event.instance_id}")

    def _moves(self, event: pygame.Event) -> Iterator[tuple[Part, float]]:
        if event.type in (pygame.JOYBUTTONDOWN, pygame.JOYBUTTONUP):
            yield (self._id(event), "button", event.button), event.type == pygame.JOYBUTTONDOWN
        elif event.type == pygame.JOYAXISMOTION:
            yield (self._id(event), "axis", event.axis), event.value
        elif event.type == pygame.JOYHATMOTION:
            for index, value in enumerate(event.value):
                yield (self._id(event), "hat", 2 * event.hat + index), value

    def _button(self, control: str, part: Part, value: float) -> list[Worked]:
        if value > PRESSED and control not in self._down:
            self._down[control] = part[0]
            return [Worked(control, 1)]
        if value < RELEASED and self._down.get(control) == part[0]:
            del self._down[control]
            return [Worked(control, 0)]
        return []

    def _lever(self, lever: str, value: float) -> list[Worked]:
        low, high = LEVERS[lever]
        exact, notch = low + (value + 1) / 2 * (high - low), self._notches.get(lever)
        if notch is not None and abs(exact - notch) < 0.5 + NOTCH_MARGIN:
            return []
        self._notches[lever] = min(high, max(low, round(exact)))
        return [Worked(lever, self._notches[lever])]
