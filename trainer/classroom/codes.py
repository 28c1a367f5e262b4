"""Pairing codes. A code proves the PC to the office, and the office's certificate to the PC.

Each side derives a key from the code and the certificate: the office from its own, the PC from the one that
it was shown. The keys agree only if the certificates do, and the code itself never crosses the network.
Whoever overhears a proof has ten minutes to try 10**16 codes through scrypt.
"""

import hashlib
import hmac
import re
import secrets
from typing import Literal

from trainer.content.language import _
from trainer.exams.refusal import RefusedError

DIGITS = 16


def new_code() -> str:
    """Digits, since they are the same in every keyboard layout."""
    return grouped(f"{secrets.randbelow(10**DIGITS):0{DIGITS}}")


def grouped(text: str, size: int = 4) -> str:
    return " ".join(text[at : at + size] for at in range(0, len(text), size))


def digits(typed: str) -> str:
    code = re.sub(r"[\s.\-–—]", "", typed)
    if not re.fullmatch(f"[0-9]{{{DIGITS}}}", code):
        raise RefusedError(_("A pairing code is {n} digits.").format(n=DIGITS))
    return code


def key(code: str, fingerprint: str) -> bytes:
    salt = f"metro-trainer pairing 1 {fingerprint}".encode()
    return hashlib.scrypt(digits(code).encode(), salt=salt, n=2**14, r=8, p=1, dklen=32)


def proof(key: bytes, side: Literal["pc", "office"], nonce: str) -> str:
    return hmac.new(key, f"{side} {nonce}".encode(), "sha256").hexdigest()
