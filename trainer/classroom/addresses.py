"""An office's address, as people type it."""

import re
from typing import NamedTuple
from urllib.parse import urlsplit

from trainer.classroom.wire import DEFAULT_PORT
from trainer.content.language import _
from trainer.exams.refusal import RefusedError


class Address(NamedTuple):
    host: str
    port: int

    def __str__(self) -> str:
        return f"https://{f'[{self.host}]' if ':' in self.host else self.host}:{self.port}"


def parse(typed: str, port: int = DEFAULT_PORT) -> Address:
    """A name or an IP address, with or without `https://`, a port and the path of some page."""
    typed = typed.strip()
    try:
        parts = urlsplit(typed if "://" in typed else f"https://{typed}")
        host = (parts.hostname or "").encode("idna").decode()
        if parts.scheme == "https" and parts.username is None and re.fullmatch(r"[a-z0-9_.:-]{1,253}", host):
            return Address(host, port if parts.port is None else parts.port)
    except ValueError:
        pass
    message = _("«{address}» is not the address of an office. Write it as https://NAME:{port}.")
    raise RefusedError(message.format(address=typed[:100], port=port))
