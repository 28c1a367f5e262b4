"""Storing PINs and passwords, and slowing whoever guesses at them."""

import hashlib
import hmac
import secrets
import unicodedata
from math import ceil

from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.records import clock
from trainer.records.database import first, transaction

# scrypt's n, r and p. Each hash names its own, so these can be raised.
COST = (2**14, 8, 5)
FREE_GUESSES = 3
FIRST_WAIT, LONGEST_WAIT = 5, 900
FORGOTTEN_AFTER = 30 * 86400


def hashed(secret: str) -> str:
    salt = secrets.token_bytes(16)
    return "$".join(["scrypt", *map(str, COST), salt.hex(), _scrypt(secret, salt, *COST).hex()])


def is_right(account: str, secret: str, stored: str | None) -> bool:
    """Refused while the account has to wait. An unknown account takes as long, and is slowed alike."""
    _count_guess(account)
    if stored is None:
        hashed(secret)
        return False
    _scheme, n, r, p, salt, expected = stored.split("$")
    if not hmac.compare_digest(_scrypt(secret, bytes.fromhex(salt), int(n), int(r), int(p)).hex(), expected):
        return False
    forgive(account)
    return True


def forgive(account: str) -> None:
    with transaction() as db:
        db.execute("delete from guesses where account = ?", [_key(account)])


def _key(account: str) -> str:
    """People type passwords into the wrong field, so the name that was tried is not kept."""
    return hashlib.sha256(account.encode(errors="replace")).hexdigest()


def _scrypt(secret: str, salt: bytes, n: int, r: int, p: int) -> bytes:
    typed = unicodedata.normalize("NFKC", secret).encode(errors="replace")
    return hashlib.scrypt(typed, salt=salt, n=n, r=r, p=p, maxmem=2**28, dklen=32)


def _count_guess(account: str) -> None:
    """Counted before it is checked, so that neither a kill nor many guesses at once escape the count."""
    with transaction() as db:
        now = clock.read().wall
        db.execute("delete from guesses where at < ?", [now - FORGOTTEN_AFTER])
        row = first(db, "select * from guesses where account = ?", _key(account))
        # A clock that was set back must not lock anyone out for longer.
        failures, at = (row["failures"], min(row["at"], now)) if row else (0, now)
        wait = at + _wait_after(failures) - now
        if wait <= 0:
            failures, at = failures + 1, now
        db.execute("replace into guesses values (?, ?, ?)", [_key(account), failures, at])
    if wait > 0:
        raise RefusedError(_("Too many wrong tries. Wait {seconds} s.").format(seconds=ceil(wait)))


def _wait_after(failures: int) -> int:
    return 0 if failures < FREE_GUESSES else min(LONGEST_WAIT, FIRST_WAIT << min(failures - FREE_GUESSES, 20))
