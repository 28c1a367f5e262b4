"""What holds for every route, present and future."""

import re
from io import BytesIO
from pathlib import Path

import pytest
from flask import g, request
from werkzeug.routing import IntegerConverter
from werkzeug.routing.converters import AnyConverter

import trainer.office
from trainer.content.problems import InputError, Problem
from trainer.office import access
from trainer.office.access import READING, access_of
from trainer.office.forms import uploaded

# Opening a route to everyone is a decision, so it is made twice.
OPEN = {
    "static",
    *("account.sign_in", "account.first", "account.trainee", "account.sign_out", "account.choose_language"),
}


def sample(converter):
    if isinstance(converter, AnyConverter):
        return min(converter.items)
    return 1 if isinstance(converter, IntegerConverter) else "1"


def routes(app, *kinds):
    found = []
    for rule in app.url_map.iter_rules():
        if access_of(app.view_functions[rule.endpoint]) in kinds:
            _host, path = rule.build({name: sample(each) for name, each in rule._converters.items()})
            found += [(method, path) for method in sorted(rule.methods - {"HEAD", "OPTIONS"})]
    return found


def turned_away(response):
    return response.status_code == 403 or (
        response.status_code == 302 and "sign-in?next=" in response.location
    )


def test_only_the_doors_are_open_to_anyone(app):
    assert {name for name, view in app.view_functions.items() if access_of(view) == "anyone"} == OPEN


def test_every_route_needs_the_right_login(depot, app, stranger, client, trainee_client):
    wrong = {"instructor": (stranger, trainee_client("007")), "trainee": (stranger, client)}
    assert routes(app, "instructor")
    for kind, visitors in wrong.items():
        for method, path in routes(app, kind):
            for visitor in visitors:
                assert turned_away(visitor.open(path, method=method)), (method, path)


def test_a_cookie_opens_no_route_that_has_its_own_guard(app, client):
    for method, path in routes(app, "guarded"):
        assert 400 <= client.open(path, method=method).status_code < 500, (method, path)


def test_every_change_needs_the_csrf_token(depot, app, client, trainee_client):
    for kind, visitor in {"instructor": client, "anyone": client, "trainee": trainee_client("007")}.items():
        for method, path in routes(app, kind):
            for data in ({}, {"csrf": "чужий"}) if method not in READING else ():
                response = visitor.open(path, method=method, data=data, csrf=False)
                assert response.status_code == 403 and "out of date" in response.text, path


def test_a_guard_of_its_own_needs_no_token(app):
    guard = access.guarded_by(lambda: request.headers.get("Key") == "right" and "PC 1")
    app.post("/probe")(guard(lambda: g.caller))
    program = app.test_client()
    assert program.post("/probe", csrf=False).status_code == 401
    assert program.post("/probe", csrf=False, headers={"Key": "right"}).text == "PC 1"


@pytest.mark.parametrize("host", ["other.test", "localhost.other.test", "other.test@localhost"])
def test_a_foreign_host_is_refused(app, client, host):
    for method, path in routes(app, "instructor", "trainee", "anyone", "guarded"):
        response = client.open(path, method=method, environ_overrides={"HTTP_HOST": host})
        assert response.status_code == 400 and "does not answer" in response.text


def test_pages_load_nothing_from_elsewhere_and_hold_no_script(client):
    policy = client.get("/").headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    for template in Path(trainer.office.__file__).parent.rglob("*.html"):
        source = template.read_text(encoding="utf-8")
        assert not re.search(
            r"<script(?![^>]*(src=|application/json))|\son[a-z]+=\"|(src|href)=\"(https?:)?//", source
        ), template


@pytest.mark.parametrize(
    "name", ["../../out.csv", "..\\..\\out.csv", "/out.csv", "out.csv/../../..", "a" * 300]
)
def test_an_upload_stays_in_the_data_folder_and_is_removed(app, home, name):
    with app.test_request_context(method="POST", data={"file": (BytesIO(b"1"), name)}):
        with pytest.raises(InputError) as raised, uploaded() as path:
            assert path.resolve().is_relative_to(home) and path.read_bytes() == b"1"
            raise InputError(Problem(str(path), 3, "cause"))
        assert not path.parent.exists()
        assert name.replace("\\", "").endswith(raised.value.problems[0].file)


def test_a_large_upload_is_refused_in_words(client):
    response = client.post("/instructors", data={"do": "x" * (access.LARGEST_UPLOAD + 1)})
    assert response.status_code == 413 and "larger than 10 MB" in response.text
