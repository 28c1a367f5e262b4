"""The office's side of a paired PC's calls."""

import hmac
from hashlib import sha256
from threading import Lock

from trainer.classroom import codes, regrading, sharing, wire
from trainer.classroom.regrading import UnfitError
from trainer.content.language import N_, _
from trainer.content.problems import InputError, Problem
from trainer.exams.refusal import RefusedError
from trainer.records import computers, copies, deliveries, people
from trainer.records.deliveries import Delivery
from trainer.records.exams import Exam

# One replay at a time, and few waiting for it, so that the pages of an exam stay quick.
_replaying = Lock()
SECONDS_IN_LINE = 3


def new_code(fingerprint: str, by: str) -> str:
    code = codes.new_code()
    computers.offer(codes.key(code, fingerprint), by)
    return code


def pair(request: wire.PairingRequest) -> wire.PairingAnswer:
    def fits(key: bytes) -> bool:
        return hmac.compare_digest(request.proof, codes.proof(key, "pc", request.nonce))

    key, token = computers.pair(request.name, fits)
    return wire.PairingAnswer(token=token, proof=codes.proof(key, "office", request.nonce))


def index() -> wire.Index:
    digest = sha256(roster().model_dump_json().encode()).hexdigest()
    return wire.Index(epoch=copies.epoch(), files=sharing.digests(), roster=digest)


def roster() -> wire.Roster:
    return wire.Roster(
        people=tuple(
            wire.Named(number=each.number, name=each.name, post=each.post) for each in people.everyone()
        ),
        assignments=tuple(map(wire.Assigned.model_validate, deliveries.assignments())),
    )


def take(sent: wire.SentAttempt, computer: int) -> None:
    """Once it returns, the office has the attempt exactly once."""
    if deliveries.is_stored(sent.id):
        return
    delivery = Delivery(sent.id, computer, sent.person, "")
    try:
        debrief, drive = regrading.parse(sent.debrief), deliveries.issued(sent.id)
        delivery = Delivery(
            sent.id, computer, drive.exam.person if drive else sent.person, debrief.lesson[:200]
        )
        _need_known(delivery.person)
        if drive or debrief.mode == "exam":
            if not _replaying.acquire(timeout=SECONDS_IN_LINE):
                raise InputError(Problem("metro-trainer", None, _("The office is busy grading other runs.")))
            try:
                issued = wire.IssuedLesson.model_validate_json(drive.lesson) if drive else None
                debrief = regrading.regrade(debrief, issued)
            finally:
                _replaying.release()
    except UnfitError as error:
        deliveries.refuse(delivery, error.reason)
        raise RefusedError(str(error.reason)) from None
    if drive:
        deliveries.store_drive(delivery, drive, debrief, sent.finished_at)
    else:
        deliveries.store(delivery, debrief, sent.finished_at)


def practical(request: wire.SignIn) -> wire.Practical:
    person = people.sign_in(request.number, request.pin)
    exam = deliveries.in_practical(person.number)
    drives = exam.paper().drives if exam else ()
    return wire.Practical(
        number=person.number,
        name=person.name,
        sitting=exam.sitting if exam else None,
        drives=tuple(wire.DriveState(title=each.title, state=each.state) for each in drives),
    )


def start(request: wire.StartRequest, computer: int) -> wire.IssuedLesson:
    exam = Exam(request.sitting, people.sign_in(request.number, request.pin).number)
    issued = deliveries.issue(request.id, computer, exam, request.position, regrading.describe)
    return wire.IssuedLesson.model_validate_json(issued)


def _need_known(number: str) -> None:
    try:
        people.find(number)
    except RefusedError:
        raise UnfitError(N_("Nobody in the office has this personnel number.")) from None
