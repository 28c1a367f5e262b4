"""Thirty computer-driven trains on kharkiv-1, each under its own grader."""

from collections import defaultdict

import pytest

from tests.lessons import write_lesson
from trainer.rules.grader import Grader
from trainer.scenario.attempt import Attempt
from trainer.scenario.crew import Crew
from trainer.scenario.lessons import load_lesson
from trainer.world import events

ENDS = ("Холодна гора", "Індустріальна")


class Service:
    def __init__(self, folder, minutes):
        scene = {"start": {"station": ENDS[0]}, "goal": {"arrive": ENDS[1]}, "service": {"trains": 30}}
        attempt = Attempt(load_lesson(write_lesson(folder, **scene)), 0)
        self.railway = railway = attempt.railway
        attempt.stage.crews.append(Crew(attempt.cab, attempt.model))
        graders = [Grader(railway, train, attempt.lesson.profile) for train in railway.trains.values()]
        self.trips, self.turnbacks, self.longest_stand = [], defaultdict(int), 0
        self._left_at, self._stood_since = {}, dict.fromkeys(railway.trains, 0)
        for number in railway.trains:
            railway.listen(number, self._note)
        while railway.time < 60 * minutes:
            attempt.stage.step()
            for grader in graders:
                grader.tick()
        still = [railway.time - self._stood_since[n] for n, train in railway.trains.items() if train.standing]
        self.longest_stand = max([self.longest_stand, *still])
        self.findings = [(each.rule, each.time) for grader in graders for each in grader.verdicts.findings]
        self.wrecks = [number for number, train in railway.trains.items() if train.wrecked]

    def _note(self, event):
        train, now = self.railway.trains[event.train], self.railway.time
        at_an_end = train.platform and train.platform.station.name in ENDS
        if isinstance(event, events.EndsChanged):
            self.turnbacks[event.train] += 1
        elif isinstance(event, events.Started):
            self.longest_stand = max(self.longest_stand, now - self._stood_since[event.train])
            if at_an_end and train.platforms_ahead:
                self._left_at[event.train] = now
        elif isinstance(event, events.Stopped):
            self._stood_since[event.train] = now
            if at_an_end and train.berthed and not train.platforms_ahead and event.train in self._left_at:
                self.trips.append((now - self._left_at.pop(event.train)) / 60)


def test_the_first_minutes(tmp_path):
    service = Service(tmp_path, 3)
    assert (service.findings, service.wrecks) == ([], [])
    assert all(train.travelled > 200 for train in service.railway.trains.values())
    assert service.turnbacks


@pytest.mark.sweep
def test_two_hours(tmp_path):
    service = Service(tmp_path, 120)
    print(f"{len(service.trips)} trips of {min(service.trips):.1f} to {max(service.trips):.1f} min")
    assert (service.findings, service.wrecks) == ([], [])
    assert service.longest_stand < 180
    assert all(service.turnbacks[number] >= 3 for number in service.railway.trains)
    assert len(service.trips) >= 80
    assert 24 <= min(service.trips) <= max(service.trips) <= 28
