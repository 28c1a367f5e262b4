"""The computer-played dispatcher, who answers what was actually said."""

from trainer.books.profile import Profile
from trainer.staff.dispatcher.assistance import Assistance
from trainer.staff.dispatcher.directions import Directions
from trainer.staff.dispatcher.failures import Failures
from trainer.staff.dispatcher.job import Job
from trainer.staff.dispatcher.notices import Notices
from trainer.staff.dispatcher.people import People
from trainer.staff.dispatcher.running import Running
from trainer.staff.dispatcher.shunts import Shunts
from trainer.staff.dispatcher.signals import Signals
from trainer.staff.dispatcher.turnbacks import Turnbacks
from trainer.staff.listener import Listener
from trainer.staff.station_officer import StationOfficer
from trainer.world.desk import Desk
from trainer.world.radio import Facts, Message
from trainer.world.units import Seconds

LOOKS_EVERY: Seconds = 1

# For each topic: the fact that says what was seen, the question if it is lacking, and if it has a place.
_NEEDED = {
    "als": ("indication", "ask_indication", True),
    "signal": ("signal", "ask_signal", False),
    "hazard": ("what", "ask_what", True),
    "fault": ("what", "ask_what", False),
    "power": ("what", "ask_what", False),
    "block": ("what", "ask_what", False),
    "signal_fault": ("signal", "ask_signal", False),
    "false_code": (None, "", True),
    "people": (None, "", True),
    "stop": (None, "", True),
    "assistance": (None, "", True),
    "at_site": (None, "", True),
}


class Dispatcher(Listener):
    def __init__(self, desk: Desk, profile: Profile, officer: StationOfficer | None = None) -> None:
        super().__init__(desk)
        figures, officer = profile.values(), officer or StationOfficer(desk)
        self.signals = Signals(desk, figures, officer)
        self.people = People(desk, figures)
        self.running = Running(desk, figures)
        self.failures = Failures(desk, figures)
        self.directions = Directions(desk, figures, officer)
        self.shunts = Shunts(desk, figures)
        self.notices = Notices(desk, figures, officer)
        self._assistance = Assistance(desk, figures, officer)
        self._jobs: tuple[Job, ...] = (
            *(self._assistance, self.failures, self.shunts, self.signals, self.people, self.running),
            *(self.directions, self.notices, Turnbacks(desk, figures)),
        )
        for job in self._jobs:
            job.helpers, job.duties = self._assistance.helpers, profile.rules.keys()
        self._unfinished: dict[str, Facts] = {}
        self._looks_at: Seconds = 0.0

    def step(self) -> None:
        super().step()
        if self.desk.time >= self._looks_at:
            self._looks_at += LOOKS_EVERY
            for job in self._jobs:
                job.look()
                job.do_what_is_due()

    def answer(self, message: Message) -> None:
        train = message.sender
        self._assistance.heard_from(train)
        if message.kind == "call":
            if message is self.desk.messages[-1]:
                self.desk.say(train, "go_ahead", {})
        elif message.original is None:
            self._answer_report(train, dict(message.fields))
        elif message.repeats_rightly:
            self.desk.say(train, "correct", {})
            for job in self._jobs:
                job.repeated(train, message.original)
        else:
            original = message.original
            self.desk.say(train, "correction", dict(original.fields), needs_read_back=True, original=original)

    def _answer_report(self, train: str, facts: Facts) -> None:
        earlier = self._unfinished.pop(train, {})
        said = (earlier if earlier.get("topic") == facts["topic"] else {}) | facts
        facts, seen = dict(said), self.desk.look_at(train)
        topic = facts.pop("topic")
        self.running.heard(train, topic, seen)
        if question := _question(topic, facts):
            self._unfinished[train] = said
            self.desk.say(train, question, {})
        elif not any(job.answer(train, topic, facts, seen) for job in self._jobs):
            self.desk.say(train, "understood", facts)


def _question(topic: str, facts: Facts) -> str | None:
    """About the first fact that the report lacks."""
    subject, question, placed = _NEEDED.get(topic, (None, "", False))
    if subject and subject not in facts:
        return question
    if placed and "circuit" not in facts and "picket" not in facts:
        return "ask_place"
    if facts.get("what") == "water" and "level" not in facts:
        return "ask_level"
    return "ask_what" if topic == "signal_fault" and "what" not in facts else None
