"""Who may reach what. A route needs a signed-in instructor unless it is marked otherwise.

@blueprint.get("/path")
@for_trainee            # below the route
def page(): ...
"""

import hmac
import secrets
from collections.abc import Callable
from ipaddress import ip_address
from pathlib import Path
from typing import Any, Literal, TypeVar

from flask import abort, current_app, g, redirect, request, session, url_for
from werkzeug import Response

from trainer.content.language import _
from trainer.office.options import options
from trainer.records import visits
from trainer.records.people import Person

View = TypeVar("View", bound=Callable[..., Any])
Access = Literal["instructor", "trainee", "anyone", "guarded"]
READING = ("GET", "HEAD", "OPTIONS")
LARGEST_UPLOAD = 10_000_000
# The rows of a workbook, which a preview carries unpacked.
LARGEST_FORM = 50_000_000


def _marked(**marks: object) -> Callable[[View], View]:
    def mark(view: View) -> View:
        vars(view).update(marks)
        return view

    return mark


def for_trainee(view: View) -> View:
    return _marked(access="trainee")(view)


def for_anyone(view: View) -> View:
    return _marked(access="anyone")(view)


def guarded_by(check: Callable[[], object]) -> Callable[[View], View]:
    """For programs, which have no cookie and so need no CSRF token. `check` aborts, or returns who asks.

    A false value is refused with 401, and a true one is left in `g.caller`.
    """
    return _marked(access="guarded", check=check)


def upload_limit(size: int) -> Callable[[View], View]:
    """Bytes that a request to this route may have, instead of `LARGEST_UPLOAD`."""
    return _marked(upload_limit=size)


def access_of(view: Callable[..., Any]) -> Access:
    return getattr(view, "access", "instructor")


def limit_of(view: Callable[..., Any]) -> int:
    return getattr(view, "upload_limit", LARGEST_UPLOAD)


def visitor() -> visits.Visitor:
    if "visitor" not in g:
        # If the records cannot be opened, the page that says so must not ask them again.
        g.visitor = visits.Visitor()
        if token := session.get("visit"):
            g.visitor = visits.visitor(token)
    found: visits.Visitor = g.visitor
    return found


def instructor() -> str:
    """The name to pass to the records as `by`."""
    return visitor().instructor or abort(403)


def trainee() -> Person:
    return visitor().trainee or abort(403)


def begin_visit(instructor: str | None = None, person: str | None = None) -> None:
    """Whoever was signed in in this browser is signed out."""
    end_visit()
    session["visit"] = visits.begin(instructor, person)


def end_visit() -> None:
    if token := session.get("visit"):
        visits.end(token)
    session.clear()
    g.pop("visitor", None)


def from_loopback() -> bool:
    try:
        address = ip_address(request.remote_addr or "")
    except ValueError:
        return False
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def lesson_opener() -> Callable[[Path], None] | None:
    """None unless the window would open in front of whoever asks."""
    return options().open_lesson if from_loopback() else None


def csrf_token() -> str:
    return str(session.setdefault("csrf", secrets.token_urlsafe(32)))


def admit() -> Response | None:
    """Runs before every request. The body is read only once the sender is known."""
    if request.endpoint is None:
        return None
    view = current_app.view_functions[request.endpoint]
    request.max_content_length = limit_of(view)
    access = access_of(view)
    if access == "guarded":
        g.caller = vars(view)["check"]() or abort(401)
        return None
    if access == "instructor" and not visitor().instructor:
        return _turn_away("account.sign_in")
    if access == "trainee" and not visitor().trainee:
        return _turn_away("account.trainee")
    if request.method not in READING:
        sent = request.headers.get("X-CSRF-Token") or request.form.get("csrf", "")
        if not hmac.compare_digest(sent.encode(errors="replace"), csrf_token().encode()):
            abort(403, _("This form is out of date, so nothing was changed. Go back and reload the page."))
    return None


def _turn_away(door: str) -> Response:
    if request.method not in READING:
        abort(403, _("You are signed out, so nothing was changed. Sign in, and try again."))
    return redirect(url_for(door, next=request.full_path.rstrip("?")))
