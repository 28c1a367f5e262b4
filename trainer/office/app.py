"""The Flask application: its pages, and what holds for all of them."""

import os
import secrets
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from importlib import import_module
from pkgutil import iter_modules
from typing import Any
from urllib.parse import urlsplit

from flask import Flask, g, render_template, request
from jinja2 import StrictUndefined
from werkzeug import Response
from werkzeug.exceptions import HTTPException, default_exceptions
from werkzeug.http import parse_cookie

from trainer.books.clauses import cite
from trainer.content.files import writing
from trainer.content.language import LANGUAGES, _, language, ngettext, speaking
from trainer.content.paths import data_folder
from trainer.content.problems import InputError
from trainer.content.text import minutes
from trainer.exams.plans import post_name
from trainer.office import access, pages, paging
from trainer.office.options import Options

__all__ = ["Options", "create_app"]

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; media-src 'self'; "
        "connect-src 'self'; frame-src 'self'; form-action 'self'; frame-ancestors 'self'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    # The next person at a classroom PC must not find a result with the Back button.
    "Cache-Control": "no-store",
}
_SECRET_BYTES = 32


def create_app(options: Options) -> Flask:
    app, secret = Flask(__name__), _secret()
    app.extensions["options"] = options
    app.config.update(
        SECRET_KEY=secret,
        # Browsers share cookies between ports, and two offices must not sign each other out.
        SESSION_COOKIE_NAME=f"office-{sha256(secret).hexdigest()[:8]}",
        SESSION_COOKIE_HTTPONLY=True,
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=options.secure,
        MAX_CONTENT_LENGTH=access.LARGEST_UPLOAD,
        MAX_FORM_MEMORY_SIZE=access.LARGEST_FORM,
        MAX_FORM_PARTS=20_000,
    )
    access.for_anyone(app.view_functions["static"])
    app.before_request(access.admit)
    app.after_request(_finish)
    app.register_error_handler(InputError, _refused)
    app.register_error_handler(HTTPException, _failed)
    _furnish(app, _discover(app))
    _screen(app, options)
    return app


def _secret() -> bytes:
    """Losing it only signs everybody out."""
    path = data_folder() / "office.secret"
    with suppress(OSError):
        if len(kept := path.read_bytes()) == _SECRET_BYTES:
            return kept
    made = secrets.token_bytes(_SECRET_BYTES)
    with writing(path), open(path, "wb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
        file.write(made)
    return made


def _discover(app: Flask) -> list[tuple[int, str, str]]:
    menu: list[tuple[int, str, str]] = []
    for found in iter_modules(pages.__path__):
        module = import_module(f"{pages.__name__}.{found.name}")
        if hasattr(module, "blueprint"):
            app.register_blueprint(module.blueprint)
            menu += getattr(module, "MENU", ())
    return sorted(menu)


def _furnish(app: Flask, menu: list[tuple[int, str, str]]) -> None:
    templates = app.jinja_env
    templates.undefined = StrictUndefined
    templates.trim_blocks = templates.lstrip_blocks = True
    templates.globals.update(
        _=_,
        ngettext=ngettext,
        language=language,
        menu=menu,
        visitor=access.visitor,
        csrf_token=access.csrf_token,
        here=paging.here,
        zip=zip,
    )
    templates.tests["within"] = lambda endpoint, area: endpoint.startswith(f"{area}.")
    templates.filters.update(
        cite=cite,
        minutes=minutes,
        post=post_name,
        day=lambda day: f"{day:%d.%m.%Y}" if day else "",
        moment=lambda moment: f"{moment:%d.%m.%Y %H:%M}" if moment else "",
    )


def _screen(app: Flask, options: Options) -> None:
    """Before Flask sees a request: choose its language, and refuse a name that is not ours.

    A web page elsewhere can point its own name at this computer, and would then be of the same origin.
    """
    inner, hosts = app.wsgi_app, {name.lower().strip("[]") for name in options.hosts}

    def screened(environ: dict[str, Any], start: Any) -> Iterable[bytes]:
        chosen = parse_cookie(environ).get("language", "")
        with speaking(chosen if chosen in LANGUAGES else options.language):
            if _host_name(environ.get("HTTP_HOST", "")) in hosts:
                return inner(environ, start)
            words = _(
                "The office does not answer to this name. Use the address that it printed as it started."
            )
            return Response(words, 400, _HEADERS)(environ, start)

    app.wsgi_app = screened  # type: ignore[method-assign, assignment]


def _host_name(header: str) -> str | None:
    try:
        parts = urlsplit(f"//{header}")
    except ValueError:
        return None
    return parts.hostname if parts.netloc == header and "@" not in header else None


def _finish(response: Response) -> Response:
    if g.get("problems") and response.status_code == 200:
        response.status_code = 422
    if request.endpoint != "static":
        response.headers["Cache-Control"] = _HEADERS["Cache-Control"]
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response


def _refused(error: InputError) -> tuple[str, int]:
    g.problems = error.problems
    return render_template("error.html", cause=None), 422


def _failed(error: HTTPException) -> tuple[str, int]:
    status = error.code or 500
    size = round((request.max_content_length or 0) / 1e6)
    causes = {
        401: _("You may not open this page."),
        403: _("You may not open this page."),
        404: _("There is no such page."),
        413: _("This is larger than {size} MB, so nothing was changed.").format(size=size),
        500: _("The office has met a fault of its own. The details are where it was started."),
    }
    ours = error.description != getattr(default_exceptions.get(status), "description", None) and status != 500
    cause = error.description if ours else causes.get(status, _("The office cannot use this request."))
    with suppress(InputError):
        access.visitor()
    return render_template("error.html", cause=cause), status
