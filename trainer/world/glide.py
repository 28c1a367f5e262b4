"""The short way through a step, for a sound train that runs alone and within its code.

Most steps of most trains are such. The air brake and the ARS have nothing to do in them, and between two
things beside the track there is nothing to pass. `running.run` gives the same result, and a test holds that.
"""

from __future__ import annotations

from math import inf
from typing import TYPE_CHECKING

from trainer.world import running, stops
from trainer.world.contacts import FOULING
from trainer.world.motion import accelerated
from trainer.world.switches import NORMAL
from trainer.world.track import Points
from trainer.world.train import Train
from trainer.world.units import KMH, STEP, Metres

if TYPE_CHECKING:
    from trainer.world.railway import Railway

# Kept in hand, so that rounding cannot carry a train past anything unnoticed.
MARGIN: Metres = 0.001


class Glide:
    def __init__(self, railway: Railway, train: Train) -> None:
        self._railway, self._train, self._alignment = railway, train, railway.line.alignment
        brakes = train.stock.brakes
        self._full, self._holding = brakes.pipe_pressure, brakes.holding
        self._power = (0.0, *train.stock.traction.notches)
        self._braking = (0.0, *brakes.notches)
        # Where this left the cab. Anywhere else, someone else has moved the train.
        self._head = inf
        self._room: Metres = 0.0
        self._section, self._tail_section = train.section, train.sections[0]
        self._slope = self._slope_change = self._curvature = 0.0
        self._in_the_open = False

    def step(self) -> bool:
        """False, with nothing done, if the train must take the long way."""
        train = self._train
        drive, air, ars = train.drive, train.air, train.ars
        before = drive.velocity
        if (
            not 0 <= before * KMH < train.code.speed
            or (train.faults or train.partner or train.uava_tripped or train.rolled_back or drive.cut_out)
            or (
                ars.tripped or ars.holding or air.valve or air.emergency or air.trip_valve_open or air.venting
            )
            or air.pipe != self._full
            or train.switches != NORMAL
        ):
            self._head = inf
            return False
        if train.head != self._head:
            self._survey()
        ahead, behind = self._section.haul, self._tail_section.haul
        if ahead.faults or not ahead.power_on or (behind is not ahead and not behind.live):
            return False
        if not train.doors.shut:
            stops.work_doors(self._railway, train)
        air.keep_up(True)
        position = train.controller
        if position > 0 and train.doors.shut:
            drive.follow(self._power[position], 0.0, 0.0)
        else:
            braking = self._braking[-position] if position < 0 else 0.0
            drive.follow(0.0, braking if before or braking > self._holding else self._holding, 0.0)
        motors, gravity, resistance = drive.forces(self._slope, self._curvature, False, self._in_the_open)
        drive.velocity = after = accelerated(before, motors + gravity, resistance)
        if before or after:
            run = (before + after) / 2 * STEP
            train.head = self._head = train.head + run * train.direction
            train.travelled += run
            self._room -= run
            self._slope += self._slope_change * run
            if self._room <= 0 or not (before and after > 0) or len(self._section.trains) > 1:
                self._follow(run, not before)
            elif self._railway.hazards:
                self._mind_hazards(run)
        return True

    def _follow(self, run: Metres, was_standing: bool) -> None:
        train = self._train
        if train.drive.velocity < 0:
            train.rolled_back = -run
        self._head = inf
        running.follow(self._railway, (train,), run * train.direction, was_standing)

    def _mind_hazards(self, run: Metres) -> None:
        if any(abs(each.at - self._head) <= run + MARGIN for each in self._railway.hazards):
            self._follow(run, was_standing=False)

    def _survey(self) -> None:
        """How the line lies under the train, and how far it can run before that or anything else changes."""
        train, alignment = self._train, self._alignment
        way, head, tail, middle = train.direction, train.head, train.tail, train.middle
        self._head, self._section, self._tail_section = head, train.section, train.sections[0]
        self._slope, self._curvature = alignment.slope(tail, head), alignment.curvature(middle)
        self._slope_change = (
            (alignment.gradient_at(head) - alignment.gradient_at(tail)) * way / train.stock.length
        )
        self._in_the_open = alignment.in_the_open(middle)
        section = self._section
        places = [each.at for each in section.signs if each.direction == way]
        places += [each.at for each in section.wayside] + [each.at for each in section.circuit.gates]
        gaps = [gap for at in places if (gap := (at - head) * way) >= 0]
        gaps += [(section.end(way) - head) * way, (self._tail_section.end(way) - tail) * way]
        gaps += [alignment.even_for(at, way) for at in (head, middle, tail)]
        if train.platform:
            gaps.append(stops.OVERRUN - train.past_mark(train.platform))
        elif train.platforms_ahead:
            gaps.append((train.platforms_ahead[0].start - head) * way)
        # Near points, a train on the other leg may be in the way.
        legs = (
            each for each in section.ends.values() if isinstance(each, Points) and section is not each.toe
        )
        gaps += [abs(each.at - head) - FOULING for each in legs]
        self._room = min(gaps) - MARGIN
