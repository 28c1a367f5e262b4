"""One round between a paired PC and its office: attempts go, and files, names and assignments come."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from hashlib import sha256
from typing import Literal
from urllib.parse import urlencode

from pydantic import Field

from trainer.classroom import disk, drives, link, places, sharing, wire
from trainer.classroom.link import Link, LinkError
from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.content.text import Text
from trainer.exams.refusal import RefusedError
from trainer.exams.stored import Stored
from trainer.records import outbox
from trainer.records.people import Person

SECONDS_IN_LINE = 120


class Known(Stored):
    """What the office last said."""

    format: Literal[1] = 1
    epoch: str = ""
    roster: str = ""
    assignments: tuple[wire.Assigned, ...] = ()
    # People of this PC's own, by number, whom the office names otherwise.
    namesakes: dict[str, str] = Field(default_factory=dict)


@dataclass
class Round:
    """`failure` is why the round stopped early. `refused` counts all that the office has turned down."""

    sent: int = 0
    files: int = 0
    waiting: int = 0
    refused: int = 0
    notes: list[Text | str] = field(default_factory=list)
    failure: InputError | None = None


def known() -> Known:
    """It is only a copy, so a damaged one is fetched again."""
    with suppress(InputError):
        return disk.read(places.folder() / "office.json", Known) or Known()
    return Known()


def sync(refused_too: bool = False) -> Round:
    office, done = link.current(), Round()
    with disk.alone("syncing", SECONDS_IN_LINE, _("Another window or command is syncing. Try again later.")):
        try:
            # First, and without the records: someone is waiting for a result.
            for path in [*drives.waiting(), *(drives.refused() if refused_too else ())]:
                _try(partial(drives.deliver, office, path), done)
            outbox.collect()
            if refused_too:
                outbox.send_again("refused")
            index, last = office.ask(wire.Index, "index"), known()
            if index.epoch != last.epoch:
                outbox.send_again("sent")
                last = _remember(last.model_copy(update={"epoch": index.epoch}))
            done.files, notes = sharing.receive(
                index.files, lambda name: office.call(f"file?{urlencode({'name': name})}")
            )
            done.notes += notes
            if index.roster != last.roster or refused_too:
                last = _take_roster(office, last)
            for name in outbox.listed("waiting"):
                _try(partial(_send, office, name, last), done)
        except InputError as error:
            done.failure = error
        _count(done)
    return done


def _try(send: Callable[[], None], done: Round) -> None:
    """One attempt that cannot go does not hold up the others."""
    try:
        send()
        done.sent += 1
    except LinkError:
        raise
    except InputError as error:
        done.notes.append(str(error))


def _send(office: Link, name: str, last: Known) -> None:
    try:
        attempt = wire.SentAttempt.model_validate(outbox.attempt(name))
        if other := last.namesakes.get(attempt.person):
            words = _("The personnel number {number} is «{name}» on this PC, and someone else in the office.")
            raise RefusedError(words.format(number=attempt.person, name=other))
        drives.send(office, attempt)
    except (RefusedError, ValueError) as error:
        damaged = _("The record of this attempt is missing or damaged.")
        reason = str(error) if isinstance(error, RefusedError) else damaged
        outbox.mark(name, "refused", reason)
        raise RefusedError(reason) from None
    outbox.mark(name, "sent")


def _take_roster(office: Link, last: Known) -> Known:
    answer = office.call("roster")
    roster = link.understood(office.address, wire.Roster, answer)
    others = outbox.take_roster(Person(each.number, each.name, each.post) for each in roster.people)
    namesakes = {each.number: each.name for each in others}
    digest = sha256(answer).hexdigest()
    return _remember(
        Known(epoch=last.epoch, roster=digest, assignments=roster.assignments, namesakes=namesakes)
    )


def _remember(now: Known) -> Known:
    disk.keep(places.folder() / "office.json", now)
    return now


def _count(done: Round) -> None:
    done.waiting, done.refused = len(drives.waiting()), len(drives.refused())
    with suppress(InputError):
        outbox.collect()
        reasons = outbox.listed("refused").values()
        done.waiting += len(outbox.listed("waiting"))
        done.refused += len(reasons)
        done.notes += filter(None, reasons)
    done.notes = list(dict.fromkeys(done.notes))
