"""What every page with a form needs.

if request.method == "POST":
    with refusals():
        people.add(typed("number"), ..., by=instructor())
        return done(_("Saved."), url_for(".person"))
return render_template(...)     # after a refusal: with the cause on top, and the fields as they were typed
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import flash, g, redirect, request, send_file
from werkzeug import Response

from trainer.content.files import writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError
from trainer.exams.refusal import RefusedError
from trainer.records.typed import tidy


@contextmanager
def refusals() -> Iterator[None]:
    """An `InputError` ends the block. The page that is rendered next shows it, with status 422."""
    try:
        yield
    except InputError as error:
        g.problems = [*g.get("problems", ()), *error.problems]


def typed(name: str) -> str:
    return request.form.get(name, "")


def done(message: str, address: str) -> Response:
    flash(message)
    return redirect(address, 303)


def own_address(address: str, otherwise: str) -> str:
    """`address` if it is a page of the office."""
    return address if re.fullmatch(r"/(?![/\\])[^\\\s]*", address) and address.isprintable() else otherwise


@contextmanager
def uploaded(field: str = "file") -> Iterator[Path]:
    """The upload as a temporary file in the data folder. Only its suffix comes from the sender.

    Problems that are raised in the block name the file as the sender knows it.
    """
    sent = request.files.get(field)
    if sent is None or not sent.filename:
        raise RefusedError(_("Choose a file."))
    name = tidy(re.split(r"[/\\]", sent.filename)[-1])[-200:]
    suffix = re.search(r"\.[A-Za-z0-9]{1,8}$", name)
    with writing(data_folder() / "upload"):
        temporary = TemporaryDirectory(prefix="upload-", dir=data_folder(), ignore_cleanup_errors=True)
    with temporary as folder:
        path = Path(folder, "upload" + (suffix[0].lower() if suffix else ""))
        try:
            with writing(path):
                sent.save(path)
            yield path
        except InputError as error:
            named = (replace(each, file=name) if each.file == str(path) else each for each in error.problems)
            raise InputError(*named) from None


def download(content: bytes, name: str) -> Response:
    return send_file(
        BytesIO(content), as_attachment=True, download_name=re.sub(r'[\\/:*?"<>|]', "-", tidy(name))
    )


def self_contained(html: str) -> Response:
    """A page of `trainer.reports`, which has its styles inside it and no script."""
    policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'"
    return Response(html, mimetype="text/html", headers={"Content-Security-Policy": policy})
