"""What paired PCs call. They have a token and no cookie, and are answered only over TLS."""

from flask import Blueprint, Response, abort, g, request
from pydantic import BaseModel

from trainer.classroom import receiving, sharing, wire
from trainer.classroom.disk import Model
from trainer.content.problems import InputError
from trainer.exams.refusal import RefusedError
from trainer.office.access import guarded_by, upload_limit
from trainer.office.options import options
from trainer.records import computers

blueprint = Blueprint("paired_pcs", __name__, url_prefix=wire.PREFIX)
_small = upload_limit(10_000)


def _caller() -> computers.Computer | None:
    scheme, _space, token = request.headers.get("Authorization", "").partition(" ")
    computer = computers.holding(token) if options().secure and scheme == "Bearer" else None
    if computer:
        computers.note_seen(computer)
    return computer


_for_paired = guarded_by(_caller)


@blueprint.post("/pair")
@guarded_by(lambda: options().secure)
@_small
def pair() -> Response:
    return _json(receiving.pair(_sent(wire.PairingRequest)))


@blueprint.get("/index")
@_for_paired
def index() -> Response:
    return _json(receiving.index())


@blueprint.get("/roster")
@_for_paired
def roster() -> Response:
    return _json(receiving.roster())


@blueprint.get("/file")
@_for_paired
def file() -> Response:
    """A file that has just gone is sent empty, and the PC leaves it until its next round."""
    path = sharing.shared().get(request.args.get("name", ""))
    return Response((path and sharing.content(path)) or b"", mimetype="application/octet-stream")


@blueprint.post("/attempts")
@_for_paired
@upload_limit(wire.LARGEST_ATTEMPT)
def attempts() -> Response:
    receiving.take(_sent(wire.SentAttempt), g.caller.id)
    return _json(wire.Receipt(stored=True))


@blueprint.post("/practical")
@_for_paired
@_small
def practical() -> Response:
    return _json(receiving.practical(_sent(wire.SignIn)))


@blueprint.post("/drives")
@_for_paired
@_small
def drives() -> Response:
    return _json(receiving.start(_sent(wire.StartRequest), g.caller.id))


@blueprint.errorhandler(InputError)
def _failed(error: InputError) -> Response:
    """Only a refusal is final. After trouble with the office's own files, the PC tries again."""
    if isinstance(error, RefusedError):
        return _json(wire.Refusal(error=str(error)), 422)
    return _json(wire.Refusal(error=error.problems[0].message), 503)


def _sent(kind: type[Model]) -> Model:
    try:
        return kind.model_validate_json(request.get_data())
    except ValueError:
        abort(400)


def _json(answer: BaseModel, status: int = 200) -> Response:
    return Response(answer.model_dump_json(), status, mimetype="application/json")
