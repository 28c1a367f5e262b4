"""`client` and `page` are signed in as an instructor; `stranger` and `fresh_page` are not.

A client's POST carries the CSRF token unless it is given `csrf=False`.
"""

import os
import shutil
import socket
from threading import Thread

import pytest
from flask.testing import FlaskClient
from waitress import create_server, wasyncore

from tests.depot import BY, PASSWORD, PIN, Depot
from tests.office.server import Server
from trainer.office.app import Options, create_app
from trainer.records import credentials, instructors

BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


class Client(FlaskClient):
    def open(self, *arguments, csrf=True, **options):
        if csrf and options.get("method", "GET") not in ("GET", "HEAD", "OPTIONS"):
            with self.session_transaction() as session:
                token = session.setdefault("csrf", "token")
            options["headers"] = {"X-CSRF-Token": token, **options.get("headers", {})}
        return super().open(*arguments, **options)


def draw_picture(picture, size):
    from trainer.window.views.pictures import as_png

    return as_png(picture, size)


def ensure_instructor():
    if not instructors.everyone():
        instructors.add(BY, PASSWORD)


@pytest.fixture
def opened_lessons():
    """The paths that the office has asked the window to open."""
    return []


@pytest.fixture
def app(request, home, monkeypatch, opened_lessons):
    monkeypatch.setattr(credentials, "COST", (2, 1, 1))
    if "depot" in request.fixturenames:
        request.getfixturevalue("depot")  # it adds the first instructor, so it comes first
    made = create_app(Options(draw_picture=draw_picture, open_lesson=opened_lessons.append))
    made.testing, made.test_client_class = True, Client
    return made


@pytest.fixture
def stranger(app):
    return app.test_client()


@pytest.fixture
def client(app):
    ensure_instructor()
    made = app.test_client()
    assert made.post("/sign-in", data={"name": BY, "password": PASSWORD}).status_code == 303
    return made


@pytest.fixture
def trainee_client(app):
    """Call it with a personnel number."""

    def sign_in(number, pin=PIN):
        made = app.test_client()
        assert made.post("/exam/sign-in", data={"number": number, "pin": pin}).status_code == 303
        return made

    return sign_in


@pytest.fixture
def live_server(app):
    """The address of the office on loopback, with no slash at its end."""
    listener, channels = socket.create_server(("127.0.0.1", 0)), {}
    server = create_server(app, map=channels, sockets=[listener])
    thread = Thread(target=server.run, daemon=True)
    thread.start()
    yield f"http://127.0.0.1:{listener.getsockname()[1]}"
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(lambda: wasyncore.close_all(channels))
    thread.join(5)


@pytest.fixture
def real_depot(home, monkeypatch):
    """With the computer's own clock and the shipped questions, as another process sees them."""
    monkeypatch.setattr(credentials, "COST", (2, 1, 1))
    return Depot(home, None)


@pytest.fixture
def server(real_depot):
    made = Server()
    made.start()
    yield made
    made.kill()


@pytest.fixture(scope="module")
def chromium():
    lacking = pytest.fail if os.environ.get("METRO_TRAINER_NEED_BROWSER") else pytest.skip
    if not (path := next(filter(None, map(shutil.which, BROWSERS)), None)):
        lacking("There is no Chromium on the PATH.")
    try:
        from playwright.sync_api import sync_playwright
    except ImportError:
        lacking("Playwright is not installed.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path)
        yield browser
        browser.close()


@pytest.fixture
def new_page(chromium, live_server):
    """Each call is another person's browser. A script error or a breach of the CSP fails the test."""
    contexts, faults = [], []

    def make(**options):
        options.setdefault("viewport", {"width": 1366, "height": 768})
        contexts.append(chromium.new_context(base_url=live_server, **options))
        made = contexts[-1].new_page()
        made.on("pageerror", lambda error: faults.append(str(error)))
        made.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        return made

    yield make
    for context in contexts:
        context.close()
    assert not faults


@pytest.fixture
def fresh_page(new_page):
    return new_page()


@pytest.fixture
def page(new_page):
    ensure_instructor()
    made = new_page()
    made.goto("/sign-in")
    made.fill("[name=name]", BY)
    made.fill("[name=password]", PASSWORD)
    with made.expect_navigation():
        made.press("[name=password]", "Enter")
    return made
