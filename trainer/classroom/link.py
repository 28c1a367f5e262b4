"""A PC's link to its office: pairing, and calls that go only to the certificate that was pinned."""

import hmac
import ssl
from contextlib import closing
from hashlib import sha256
from http import HTTPStatus
from http.client import HTTPException, HTTPSConnection
from typing import Literal
from uuid import uuid4

from pydantic import BaseModel

from trainer.classroom import addresses, codes, disk, places, wire
from trainer.classroom.addresses import Address
from trainer.classroom.disk import Model
from trainer.content.files import writing
from trainer.content.language import _, language
from trainer.content.problems import InputError, Problem
from trainer.exams.refusal import RefusedError
from trainer.exams.stored import Stored
from trainer.records import computers, exams, outbox

SECONDS_TO_CONNECT, SECONDS_TO_ANSWER = 5, 90
LARGEST_ANSWER = 32_000_000

Cause = Literal["unreachable", "troubled", "revoked", "certificate", "version"]


class LinkError(InputError):
    """The office gave no answer that can be used. Whatever was being sent is still to be sent."""

    def __init__(self, address: Address, cause: Cause) -> None:
        super().__init__(Problem(str(address), None, explain(cause)))
        self.cause = cause


def explain(cause: Cause) -> str:
    return {
        "unreachable": _("The office does not answer."),
        "troubled": _("The office is busy, or cannot use its own files just now."),
        "revoked": _("The office no longer knows this PC. Pair it again."),
        "certificate": _("The office's certificate has changed. Pair this PC again."),
        "version": _(
            "The office's answer cannot be used. Check the address, and that the versions are the same."
        ),
    }[cause]


class Link(Stored):
    format: Literal[1] = 1
    address: Address
    fingerprint: wire.Digest
    token: str
    name: str

    def call(self, route: str, body: BaseModel | None = None) -> bytes:
        with closing(_Connection(self.address)) as connection:
            if connection.meet() != self.fingerprint:
                raise LinkError(self.address, "certificate")
            return connection.ask(route, body, {"Authorization": f"Bearer {self.token}"})

    def ask(self, kind: type[Model], route: str, body: BaseModel | None = None) -> Model:
        return understood(self.address, kind, self.call(route, body))


def current() -> Link:
    if link := disk.read(places.link_path(), Link):
        return link
    raise RefusedError(_("This PC is not paired with an office. Run «metro-trainer pair»."))


def pair(address: str, code: str, name: str) -> Link:
    """A pairing that fails leaves the one before it in place."""
    where, code, nonce = addresses.parse(address), codes.digits(code), uuid4().hex
    exams.refuse_during_exam()
    if not places.is_paired():
        outbox.collect("own")
    with closing(_Connection(where)) as connection:
        fingerprint = connection.meet()
        key = codes.key(code, fingerprint)
        request = wire.PairingRequest(name=name[:200], nonce=nonce, proof=codes.proof(key, "pc", nonce))
        answer = understood(where, wire.PairingAnswer, connection.ask("pair", request, {}))
    if not hmac.compare_digest(answer.proof, codes.proof(key, "office", nonce)):
        raise RefusedError(computers.wrong_code())
    link = Link(address=where, fingerprint=fingerprint, token=answer.token, name=name)
    disk.keep(places.link_path(), link)
    return link


def unpair() -> None:
    """What has not been sent waits for the next pairing. Received files and names stay."""
    if places.is_paired():
        outbox.collect()
        with writing(places.link_path()):
            places.link_path().unlink()


def understood(address: Address, kind: type[Model], answer: bytes) -> Model:
    try:
        return kind.model_validate_json(answer)
    except ValueError:
        raise LinkError(address, "version") from None


class _Connection(HTTPSConnection):
    """It takes no proxy and follows no redirect. The pin stands in for the usual check of a certificate."""

    # A connection that opened again by itself would not have met the pin.
    auto_open = 0

    def __init__(self, address: Address) -> None:
        context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
        super().__init__(*address, timeout=SECONDS_TO_CONNECT, context=context)
        self._address = address

    def meet(self) -> str:
        """Connect, send nothing, and return the fingerprint of whoever is there."""
        try:
            self.connect()
        except OSError:
            raise LinkError(self._address, "unreachable") from None
        self.sock.settimeout(SECONDS_TO_ANSWER)
        return sha256(self.sock.getpeercert(binary_form=True) or b"").hexdigest()

    def ask(self, route: str, body: BaseModel | None, headers: dict[str, str]) -> bytes:
        headers = headers | {"Cookie": f"language={language()}", "Content-Type": "application/json"}
        sent = None if body is None else body.model_dump_json().encode()
        try:
            self.request("GET" if sent is None else "POST", f"{wire.PREFIX}/{route}", sent, headers)
            with self.getresponse() as response:
                status, answer = response.status, response.read(LARGEST_ANSWER)
                if response.length:
                    raise LinkError(self._address, "unreachable")
        except (OSError, HTTPException):
            raise LinkError(self._address, "unreachable") from None
        if status == HTTPStatus.OK:
            return answer
        if status == HTTPStatus.UNPROCESSABLE_ENTITY:
            raise RefusedError(understood(self._address, wire.Refusal, answer).error[:1000])
        if status in (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN):
            raise LinkError(self._address, "revoked")
        raise LinkError(self._address, "troubled" if status >= 500 else "version")
