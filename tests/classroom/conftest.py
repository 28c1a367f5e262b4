"""An office on 127.0.0.1 with real TLS, and trainee PCs, each with a data folder of its own."""

import os
from contextlib import ExitStack, contextmanager

import pytest

from tests.depot import BY
from trainer.classroom import link, receiving
from trainer.office import network
from trainer.office.app import Options, create_app


@contextmanager
def at(folder):
    before, os.environ["METRO_TRAINER_HOME"] = os.environ["METRO_TRAINER_HOME"], str(folder)
    try:
        yield folder
    finally:
        os.environ["METRO_TRAINER_HOME"] = before


class Office:
    """It shares this process with the PC that calls, which waits meanwhile."""

    def __init__(self, home):
        self.home, self.port, self.calls, self._running = home, 0, [], ExitStack()

    def app(self, options):
        made = create_app(options)
        inner = made.wsgi_app

        def in_the_office(environ, start):
            self.calls.append(environ["PATH_INFO"].rpartition("/")[2])
            with at(self.home):
                return inner(environ, start)

        made.wsgi_app = in_the_office
        return made

    def start(self, certificate=None):
        with at(self.home):
            opened = network.opened(
                Options(draw_picture=None), f"127.0.0.1:{self.port}", None, certificate, None
            )
            self.options = self._running.enter_context(opened)
        self.address = self.options.network.address
        self.port = int(self.address.rpartition(":")[2])

    def stop(self):
        self._running.close()

    def here(self):
        return at(self.home)

    def code(self):
        with self.here():
            return receiving.new_code(self.options.network.fingerprint, BY)

    @contextmanager
    def pc(self, name="ПК 1"):
        folder = self.home.with_name(name)
        new = not folder.exists()
        with at(folder):
            if new:
                link.pair(self.address, self.code(), name)
            yield folder


@pytest.fixture
def office(depot, home, monkeypatch):
    made = Office(home)
    monkeypatch.setattr(network, "create_app", made.app)
    monkeypatch.setattr(network, "CONNECTIONS", 4)
    monkeypatch.setattr(network._Server, "expiration_interval", 0.01)
    made.start()
    yield made
    made.stop()
