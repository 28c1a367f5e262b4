"""Serving the office: once for each data folder, on loopback."""

import json
import logging
import socket
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from threading import Event, Thread

from filelock import FileLock, Timeout
from flask import Flask
from waitress import create_server

from trainer.content.files import writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.content.problems import InputError
from trainer.exams.refusal import RefusedError
from trainer.office.access import limit_of
from trainer.office.app import Options, create_app
from trainer.records import clock, exams

LOOPBACK, USUAL_PORT = "127.0.0.1", 8373
THREADS = 8
# Seconds that a second start waits for the first to say where it is.
PATIENCE = 15


def serve(
    options: Options,
    port: int | None,
    announce: Callable[[str, bool], None],
    beside: Callable[[Options], AbstractContextManager[Options]] = nullcontext,
) -> None:
    """Until interrupted. `announce` gets the address, and whether it is that of an office already running.

    `beside` is another server, which runs for as long as this one does.
    """
    lock, note = FileLock(data_folder() / "office.lock"), data_folder() / "office.json"
    if address := _running_at(lock):
        announce(address, True)
        return
    try:
        with _listening(port) as listener, _keeping_time(), beside(options) as options:
            app = create_app(options)
            address = f"http://{LOOPBACK}:{listener.getsockname()[1]}/"
            server = create_server(
                app, sockets=[listener], threads=THREADS, max_request_body_size=_largest(app)
            )
            # A class that answers at once makes a queue, and that is no fault.
            logging.getLogger("waitress.queue").setLevel(logging.ERROR)
            with writing(note):
                note.write_text(json.dumps({"format": 1, "address": address}), encoding="utf-8")
            announce(address, False)
            server.run()
    finally:
        note.unlink(missing_ok=True)
        lock.release()


def _running_at(lock: FileLock) -> str | None:
    """None once the lock is ours. The system frees it however an office ends."""
    note, deadline = data_folder() / "office.json", time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        with writing(note), suppress(Timeout):
            lock.acquire(blocking=False)
            note.unlink(missing_ok=True)
            return None
        with suppress(OSError, ValueError, KeyError, TypeError):
            return str(json.loads(note.read_bytes())["address"])
        time.sleep(0.1)
    raise RefusedError(_("Another office is starting on this data folder. Try again in a minute."))


def _listening(port: int | None) -> socket.socket:
    """With no port asked for: the usual one, or else any that is free."""
    if port is None:
        with suppress(OSError):
            return socket.create_server((LOOPBACK, USUAL_PORT))
    try:
        return socket.create_server((LOOPBACK, port or 0))
    except OSError:
        message = _("Port {port} is in use or not allowed. Choose another with --port.")
        raise RefusedError(message.format(port=port)) from None


def _largest(app: Flask) -> int:
    """Well above every route's limit, so that a file too large gets our page and not a broken connection."""
    return 10 * max(map(limit_of, app.view_functions.values()))


@contextmanager
def _keeping_time() -> Iterator[None]:
    stopped = Event()

    def beat() -> None:
        while not stopped.wait(clock.HEARTBEAT):
            try:
                exams.keep_time(exams.OFFICE)
            except InputError as error:
                print(error, file=sys.stderr)

    exams.after_outage(exams.OFFICE)
    Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        stopped.set()
