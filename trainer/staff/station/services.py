"""The others whom a station officer deals with: the drivers' answers, and those who mend things."""

from trainer.staff.listener import ANSWER_AFTER
from trainer.world.radio import Facts, Message
from trainer.world.station import SIGNALLING, TRACK
from trainer.world.station.events import Entry
from trainer.world.station.post import Post
from trainer.world.track import Points
from trainer.world.units import Seconds, elapsed

# An estimate.
MENDING: Seconds = 20
# A driver whom the officer has stopped asks again after this long.
PATIENCE: Seconds = 150
_STOPS = ("officer.tell.stop", "officer.tell.route_change", "officer.tell.points_change")


class Services:
    def __init__(self, post: Post) -> None:
        self._post = post
        # Until the mechanic comes, a fault that has been reported only waits.
        self.mechanic_here = False
        self._reported: dict[str, Seconds] = {}
        self._stopping: set[str] = set()
        self._standing: dict[str, Seconds] = {}
        self._read = 0

    @property
    def busy(self) -> bool:
        return self.mechanic_here and bool(self._reported)

    def step(self) -> None:
        post = self._post
        while self._read < len(post.said) and elapsed(post.said[self._read].time, post.time) >= ANSWER_AFTER:
            self._read += 1
            if not post.said[self._read - 1].lost:
                self._answer(post.said[self._read - 1])
        for train in sorted(self._stopping):
            if post.railway.trains[train].standing:
                self._stopping.remove(train)
                self._standing[train] = post.time
                post.note(train, "officer.driver.stopped", {})
        for train, since in self._standing.items():
            if elapsed(since, post.time) >= PATIENCE:
                self._standing[train] = post.time
                post.note(train, "officer.driver.waiting", {})
        for device, since in list(self._reported.items()):
            if not self.mechanic_here:
                self._reported[device] = post.time
            elif elapsed(since, post.time) >= MENDING:
                del self._reported[device]
                self._mend(device)

    def _answer(self, message: Message) -> None:
        post, facts = self._post, message.fields
        if message.kind in _STOPS:
            self._stopping.add(message.to)
        elif message.kind in ("officer.tell.proceed", "officer.tell.shunt"):
            self._stopping.discard(message.to)
            self._standing.pop(message.to, None)
        elif message.kind == "officer.tell.ask_warning":
            has = any(each.kind == "written_warning" for each in post.railway.inboxes[message.to])
            post.note(message.to, f"officer.driver.{'has' if has else 'no'}_warning", {})
        elif message.kind == "officer.tell.tail_lights":
            post.note(message.to, "officer.driver.understood", {})
        elif message.to in (SIGNALLING, TRACK):
            post.note(message.to, "officer.service.understood", {})
            theirs = message.to == SIGNALLING or facts.get("what") == "broken_rail"
            if message.kind == "officer.report.fault" and theirs and post.senses.fault_of(facts["device"]):
                self._reported.setdefault(facts["device"], post.time)

    def _mend(self, name: str) -> None:
        post, territory = self._post, self._post.territory
        device = territory.signals.get(name) or territory.points.get(name) or territory.circuits.get(name)
        post.senses.flaws.discard(name)
        if device:
            device.faults.clear()
        if isinstance(device, Points):
            device.trailed = device.shutter = device.clamped = device.padlocked = False
        post.railway.changed()
        facts: Facts = {"device": name}
        post.journal.append(Entry(post.time, "repair", facts, SIGNALLING))
        post.note(SIGNALLING, "officer.service.mended", facts)
        post.senses.mended(name, SIGNALLING)
