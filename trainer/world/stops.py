"""A train and the platforms: which it is at, which come next, and who gets off and on."""

from __future__ import annotations

from collections import deque
from itertools import islice
from typing import TYPE_CHECKING

from trainer.world import events
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.passengers import ALIGHTING, BOARDING
from trainer.world.train import Train
from trainer.world.units import Metres

if TYPE_CHECKING:
    from trainer.world.railway import Railway

# A cab this far past the stop mark has left the station.
OVERRUN: Metres = 40
# A crossover between a siding and a main track is no more sections than this.
CROSSOVER = 6


def follow_platforms(railway: Railway, train: Train, new_section: bool) -> None:
    if new_section:
        _look_ahead(railway, train)
    platform, ahead = train.platform, train.platforms_ahead
    if platform and train.past_mark(platform) > OVERRUN:
        train.platform, train.draw_past = None, 0.0
        railway.emit(events.PlatformLeft(train.number, platform))
    elif not platform and ahead and (train.head - ahead[0].start) * train.direction > 0:
        platform = ahead.popleft()
        if platform.track == train.section.track:
            train.platform = platform
            train.exchange.begin()
            railway.emit(events.PlatformEntered(train.number, platform))


def _look_ahead(railway: Railway, train: Train) -> None:
    onward = islice(train.section.onward(train.direction), CROSSOVER)
    track = next((each.track for each in onward if each.track in MAIN_TRACKS), "")
    platforms = railway.line.platforms.get((track, train.direction), ())
    train.platforms_ahead = deque(
        each for each in platforms if each is not train.platform and each.past_mark(train.head) < OVERRUN
    )


def face_about(railway: Railway, train: Train) -> None:
    """After changing ends, the train is at the twin of its platform."""
    before, train.platform, train.draw_past = train.platform, None, 0.0
    _look_ahead(railway, train)
    ahead = train.platforms_ahead
    if before and ahead and ahead[0].station is before.station:
        train.platform = ahead.popleft()
    if train.duty.turns_back and train.section.track not in MAIN_TRACKS:
        train.exchange.in_service = True
    plan_stop(railway, train)


def plan_stop(railway: Railway, train: Train) -> None:
    """An empty leading train draws past the mark, to bring its partner's passengers to the platform."""
    other = train.partner
    if (
        other
        and train.leads
        and other.carries_passengers
        and not (train.carries_passengers or train.draw_past)
    ):
        train.draw_past = train.stock.length
        if train.platform:
            railway.emit(events.PlatformEntered(train.number, train.platform))


def started(railway: Railway, train: Train) -> None:
    if train.platform and "stop_signal" in train.faults and train.past_mark(train.platform) > -10:
        train.faults.remove("stop_signal")
        train.stop_signalled = True
        railway.emit(events.StopSignalled(train.number))


def work_doors(railway: Railway, train: Train) -> None:
    doors, platform, exchange = train.doors, train.platform, train.exchange
    if "doors_stuck" not in train.faults or doors.told_open:
        doors.step()
        train.news += doors.shut
    if platform and doors.opening[platform.side] == 1 and train.berthed:
        was_in_service, before = exchange.in_service, exchange.open_for
        if (load := exchange.step(train.drive.load)) != train.drive.load:
            train.drive.carry(load)
        train.news += train.someone_caught or before < ALIGHTING + BOARDING <= exchange.open_for
        train.someone_caught = False
        if was_in_service and not exchange.in_service:
            for each in train.formation:
                railway.emit(events.Detrained(each.number, train.number, platform))
    if doors.shut:
        plan_stop(railway, train)
