"""The practical part of an office's sitting, on a paired PC.

A finished run waits in a file and is removed once the office has it. It never enters this PC's records,
where anyone could open it.
"""

from dataclasses import dataclass, field
from pathlib import Path
from uuid import uuid4

from trainer.classroom import disk, places, wire
from trainer.classroom.link import Link
from trainer.content.files import writing
from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.records import clock
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief


@dataclass(frozen=True)
class Started:
    id: str
    person: str
    attempt: Attempt

    def run(self, debrief: Debrief) -> wire.SentAttempt:
        return wire.SentAttempt(
            id=self.id, person=self.person, finished_at=clock.now(), debrief=debrief.model_dump_json()
        )

    def keep(self, debrief: Debrief) -> None:
        disk.keep(_folder() / f"{self.id}.json", self.run(debrief))


@dataclass
class Trainee:
    """The PIN is held only in memory, and the office checks it at each call."""

    link: Link
    number: str
    pin: str = field(repr=False)
    _unanswered: dict[int, str] = field(default_factory=dict)

    def practical(self) -> wire.Practical:
        return self.link.ask(wire.Practical, "practical", wire.SignIn(number=self.number, pin=self.pin))

    def start(self, sitting: int, position: int) -> Started:
        """If the answer is lost, the next call asks for the same start. Once it is heard, none can."""
        from trainer.classroom.regrading import attempt_at

        name = self._unanswered.setdefault(position, uuid4().hex)
        request = wire.StartRequest(
            number=self.number, pin=self.pin, id=name, sitting=sitting, position=position
        )
        attempt = attempt_at(self.link.ask(wire.IssuedLesson, "drives", request))
        del self._unanswered[position]
        return Started(name, self.number, attempt)


def waiting() -> list[Path]:
    return sorted(_folder().glob("*.json"))


def refused() -> list[Path]:
    return sorted(_folder().glob("*.refused"))


def deliver(link: Link, path: Path) -> None:
    """One that the office refuses is kept under another ending."""
    try:
        if run := disk.read(path, wire.SentAttempt):
            send(link, run)
    except RefusedError:
        with writing(path):
            path.replace(path.with_suffix(".refused"))
        raise
    with writing(path):
        path.unlink(missing_ok=True)


def send(link: Link, attempt: wire.SentAttempt) -> None:
    if len(attempt.model_dump_json().encode()) > wire.LARGEST_ATTEMPT:
        raise RefusedError(_("This attempt is too large to send."))
    link.ask(wire.Receipt, "attempts", attempt)


def _folder() -> Path:
    return places.folder() / "runs"
