"""Serving the office to the depot's network, over TLS only. Waitress has no TLS, so this is cheroot."""

import logging
import socket
import ssl
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from ipaddress import ip_address
from pathlib import Path
from threading import BoundedSemaphore, Thread
from typing import Any

from cheroot import wsgi
from cheroot.server import HTTPConnection
from cheroot.ssl.builtin import BuiltinSSLAdapter
from flask import Flask

from trainer.classroom import addresses, certificates
from trainer.classroom.addresses import Address
from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.office.access import limit_of
from trainer.office.app import create_app
from trainer.office.options import Network, Options
from trainer.office.serving import THREADS

# A browser opens connections before it needs them, and each holds a thread while it is silent.
CONNECTIONS, SECONDS_OF_SILENCE = 200, 15
_HANDSHAKE, _PIECE = b"\x16", 1 << 16


@contextmanager
def opened(
    options: Options, name: str, listen: str | None, certificate: Path | None, key: Path | None
) -> Iterator[Options]:
    """Serves in the background. Yields the options for the pages on loopback, which then know of it."""
    wanted = addresses.parse(name)
    ours = (
        certificates.depots_own(certificate, key) if certificate else certificates.self_signed([wanted.host])
    )
    listen = listen or interface_for(wanted.host)
    server = _Server(Address(listen, wanted.port), ours)
    try:
        server.prepare()
    except (OSError, ValueError):
        message = _(
            "The office cannot listen at {address}, port {port}. "
            "The port is in use, or the address is not this computer's."
        )
        raise RefusedError(message.format(address=listen, port=wanted.port)) from None
    try:
        server.address = wanted._replace(port=int(server.bind_addr[1]))
        options = replace(options, network=Network(str(server.address), ours.fingerprint, ours.public))
        server.take(create_app(replace(options, hosts=[wanted.host], secure=True)))
        Thread(target=server.serve, name="network", daemon=True).start()
        yield options
    finally:
        server.stop()


def interface_for(host: str) -> str:
    """A computer's own name often stands for its loopback address, so a name means every interface."""
    with suppress(ValueError):
        return str(ip_address(host))
    return "127.0.0.1" if host == "localhost" else "0.0.0.0"


class _LateHandshake(BuiltinSSLAdapter):
    """Cheroot shakes hands in the one thread that accepts, where one stalled PC would hold up the class."""

    def wrap(self, sock: socket.socket) -> tuple[ssl.SSLSocket, dict[str, str]]:
        wrapped = self.context.wrap_socket(sock, server_side=True, do_handshake_on_connect=False)
        return wrapped, {"wsgi.url_scheme": "https", "HTTPS": "on"}


class _Connection(HTTPConnection):
    server: "_Server"
    _met = False

    def communicate(self) -> bool:
        if not self._met:
            try:
                if socket.socket.recv(self.socket, 1, socket.MSG_PEEK) != _HANDSHAKE:
                    self._point_to_https()
                    return False
                self.socket.do_handshake()
            except OSError:  # a browser that distrusts the certificate hangs up here
                return False
            self._met = True
        return bool(super().communicate())  # type: ignore[no-untyped-call]

    def _point_to_https(self) -> None:
        """For whoever typed the address without its scheme."""
        socket.socket.recv(self.socket, _PIECE)
        answer = f"HTTP/1.1 303 See Other\r\nLocation: {self.server.address}/\r\nContent-Length: 0\r\n\r\n"
        socket.socket.sendall(self.socket, answer.encode())


class _Server(wsgi.Server):
    ConnectionClass = _Connection
    keep_alive_conn_limit = CONNECTIONS
    max_request_header_size = _PIECE

    def __init__(self, address: Address, certificate: certificates.Certificate) -> None:
        super().__init__(
            address, None, CONNECTIONS, "office", request_queue_size=CONNECTIONS, timeout=SECONDS_OF_SILENCE
        )
        self.address, self.shutdown_timeout = address, 1
        self.ssl_adapter = _LateHandshake(str(certificate.file), str(certificate.key))

    def take(self, app: Flask) -> None:
        # Checking a PIN takes 16 MB, so only a few requests are worked on at once.
        turns = BoundedSemaphore(THREADS)

        def in_turn(environ: dict[str, Any], start: Any) -> Iterable[bytes]:
            with turns:
                answer = app(environ, start)
            # Cheroot would read the rest of a refused upload into memory in one piece.
            while environ["wsgi.input"].read(_PIECE):
                pass
            return answer

        self.wsgi_app = in_turn
        self.max_request_body_size = max(map(limit_of, app.view_functions.values()))

    def error_log(self, msg: str = "", level: int = logging.INFO, traceback: bool = False) -> None:
        """A PC that is switched off in the middle of a page is no news."""
        if level >= logging.ERROR:
            logging.getLogger(__name__).error(msg, exc_info=traceback)
