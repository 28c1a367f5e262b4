"""Instructors. There is no default account, and none is ever deleted.

Throughout the records, `by` is the name of the instructor who acts. The front end has had them `sign_in`;
the records check that they are still active, and keep their name.
"""

from dataclasses import dataclass

from sqlite_utils import Database

from trainer.content.language import _
from trainer.content.names import fold
from trainer.exams.refusal import RefusedError
from trainer.records import clock, credentials
from trainer.records.database import first, records, transaction
from trainer.records.typed import alphabetical, required, tidy

SHORTEST_PASSWORD = 8


@dataclass(frozen=True)
class Instructor:
    name: str
    active: bool


def everyone() -> list[Instructor]:
    with records() as db:
        found = [
            Instructor(row["name"], bool(row["active"])) for row in db.query("select * from instructors")
        ]
    return sorted(found, key=lambda each: alphabetical(each.name))


def add(name: str, password: str, by: str | None = None) -> str:
    """Only the very first instructor is added by nobody. Returns the name as it is stored."""
    name, stored = required(name, _("Name")), _hashed(password)
    with transaction() as db:
        if first(db, "select 1 from instructors"):
            acting(db, by or "")
        if first(db, "select 1 from instructors where login = ?", _login(name)):
            raise RefusedError(_("There is already an instructor «{name}».").format(name=name))
        row = [_login(name), name, stored, clock.now().isoformat()]
        db.execute("insert into instructors (login, name, password, added_at) values (?, ?, ?, ?)", row)
    return name


def sign_in(name: str, password: str) -> str:
    """The name as it is stored, for use as `by`. Letter case and spacing in the name do not matter."""
    with records() as db:
        row = first(db, "select * from instructors where login = ? and active", _login(name))
    if not credentials.is_right(_account(name), password, row["password"] if row else None) or not row:
        raise RefusedError(_("The name or the password is wrong."))
    return str(row["name"])


def set_password(name: str, password: str, by: str) -> None:
    _change(name, "password", _hashed(password), by)
    credentials.forgive(_account(name))


def set_active(name: str, active: bool, by: str) -> None:
    """Nobody can make themselves inactive, so one instructor always remains."""
    if not active and _login(name) == _login(by):
        raise RefusedError(_("Only another instructor can make you inactive."))
    _change(name, "active", active, by)


def acting(db: Database, by: str) -> str:
    """For the other records: the stored name of an active instructor, or a refusal."""
    if row := first(db, "select name from instructors where login = ? and active", _login(by)):
        return str(row["name"])
    raise RefusedError(_("Only an instructor can do this."))


def _change(name: str, column: str, value: object, by: str) -> None:
    with transaction() as db:
        acting(db, by)
        if not db.execute(
            f"update instructors set {column} = ? where login = ?", [value, _login(name)]
        ).rowcount:
            raise RefusedError(_("There is no instructor «{name}».").format(name=tidy(name)))


def _login(name: str) -> str:
    return fold(tidy(name))


def _account(name: str) -> str:
    return f"instructor {_login(name)}"


def _hashed(password: str) -> str:
    if len(password) < SHORTEST_PASSWORD:
        raise RefusedError(_("A password has at least {n} characters.").format(n=SHORTEST_PASSWORD))
    return credentials.hashed(password)
