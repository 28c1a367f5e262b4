"""The PCs that are paired with this office. Only a digest of each one's token is kept."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
from hashlib import sha256
from typing import Any

from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.exams.refusal import RefusedError
from trainer.records import clock
from trainer.records.database import first, records, transaction
from trainer.records.instructors import acting
from trainer.records.typed import alphabetical, required

CODE_MINUTES = 10
# Noting every call would put a write in the way of an exam each second.
_SEEN_EVERY = timedelta(minutes=5)


@dataclass(frozen=True)
class Computer:
    id: int
    name: str
    paired_by: str
    paired_at: datetime
    seen_at: datetime | None
    revoked_by: str | None
    revoked_at: datetime | None


def offer(key: bytes, by: str) -> None:
    """`key` is what a pairing code comes to."""
    with transaction() as db:
        db.execute(
            "insert into pairing_codes values (?, ?, ?)", [key.hex(), acting(db, by), clock.read().wall]
        )


def pair(name: str, fits: Callable[[bytes], bool]) -> tuple[bytes, str]:
    """Spend the live code whose key `fits`. Returns that key, and the new PC's token."""
    name, token = required(name, _("Name"), 60), secrets.token_urlsafe(32)
    with transaction() as db:
        now = clock.read().wall
        db.execute(
            "delete from pairing_codes where issued_at not between ? and ?", [now - CODE_MINUTES * 60, now]
        )
        live = list(db.query("select * from pairing_codes"))
        code = next((row for row in live if fits(bytes.fromhex(row["key"]))), None)
        if code is None:
            raise RefusedError(wrong_code())
        db.execute("delete from pairing_codes where key = ?", [code["key"]])
        db.execute(
            "insert into computers (name, token, paired_by, paired_at) values (?, ?, ?, ?)",
            [name, _digest(token), code["issued_by"], clock.now().isoformat()],
        )
    return bytes.fromhex(code["key"]), token


def wrong_code() -> str:
    return _("The code is wrong, used or too old, or this is not the office that gave it. Ask for a new one.")


def holding(token: str) -> Computer | None:
    """None for a token that is unknown or revoked."""
    with records() as db:
        row = first(db, "select * from computers where token = ? and revoked_at is null", _digest(token))
    return _computer(row) if row else None


def note_seen(computer: Computer) -> None:
    now = clock.now()
    if computer.seen_at is None or abs(now - computer.seen_at) > _SEEN_EVERY:
        with suppress(InputError), transaction() as db:
            db.execute("update computers set seen_at = ? where id = ?", [now.isoformat(), computer.id])


def listed() -> list[Computer]:
    """By name, the revoked last."""
    with records() as db:
        found = [_computer(row) for row in db.query("select * from computers")]
    return sorted(found, key=lambda each: (each.revoked_at is not None, alphabetical(each.name), each.id))


def revoke(computer: int, by: str) -> None:
    query = "update computers set revoked_by = ?, revoked_at = ? where id = ? and revoked_at is null"
    with transaction() as db:
        if not db.execute(query, [acting(db, by), clock.now().isoformat(), computer]).rowcount:
            raise RefusedError(_("This PC is not paired."))


def _digest(token: str) -> str:
    return sha256(token.encode(errors="replace")).hexdigest()


def _computer(row: dict[str, Any]) -> Computer:
    moments = {
        key: value and datetime.fromisoformat(value) for key, value in row.items() if key.endswith("_at")
    }
    return Computer(
        id=row["id"], name=row["name"], paired_by=row["paired_by"], revoked_by=row["revoked_by"], **moments
    )
