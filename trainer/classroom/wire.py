"""What an office and a paired PC say to each other. A field may be added only with a default."""

from datetime import date
from typing import Annotated, Literal

from pydantic import AwareDatetime, Field

from trainer.books.profile import Parameter
from trainer.content.text import Text
from trainer.exams.stored import Stored

PREFIX = "/classroom/v1"
DEFAULT_PORT = 8443
LARGEST_ATTEMPT = 8_000_000

Id = Annotated[str, Field(pattern=r"^[0-9a-f]{32}$")]
Digest = Annotated[str, Field(pattern=r"^[0-9a-f]{64}$")]
Short = Annotated[str, Field(max_length=200)]


class Refusal(Stored):
    error: str


class PairingRequest(Stored):
    name: Short
    nonce: Id
    proof: Digest


class PairingAnswer(Stored):
    token: Annotated[str, Field(pattern=r"^[A-Za-z0-9_-]{20,200}$")]
    proof: Digest


class Index(Stored):
    """The digest of each shared file and of the roster, so that a PC fetches only what has changed."""

    epoch: str
    files: dict[str, Digest]
    roster: Digest


class Named(Stored):
    number: str
    name: str
    post: str


class Assigned(Stored):
    """What was set, never how anyone did."""

    title: str
    lessons: tuple[str, ...]
    people: tuple[str, ...]
    due: date
    note: str = ""


class Roster(Stored):
    people: tuple[Named, ...] = ()
    assignments: tuple[Assigned, ...] = ()


class SentAttempt(Stored):
    """`debrief` is the stored JSON. A lesson of a sitting has the `id` under which it was started."""

    format: Literal[1] = 1
    id: Id
    person: Short
    finished_at: AwareDatetime
    debrief: str


class SignIn(Stored):
    number: Short
    pin: Short


class DriveState(Stored):
    title: Text
    state: Literal["waiting", "started", "done"]


class Practical(Stored):
    """`sitting` is None unless the person has handed in the questions and has lessons left."""

    number: str
    name: str
    sitting: int | None = None
    drives: tuple[DriveState, ...] = ()


class StartRequest(SignIn):
    id: Id
    sitting: Annotated[int, Field(ge=0, lt=2**63)]
    position: int


class IssuedLesson(Stored):
    """The office keeps this too, and grades against it whatever becomes of its files."""

    format: Literal[1] = 1
    lesson: str
    seed: int
    profile: str
    lesson_source: str
    map_source: str
    parameters: dict[str, Parameter]
    phrases: dict[str, Text]


class Receipt(Stored):
    stored: Literal[True]
