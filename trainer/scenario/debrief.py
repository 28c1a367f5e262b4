"""The debrief: all that is known of a finished run, complete enough to be shown years later."""

from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict

from trainer.books.profile import Parameter, Severity
from trainer.content.text import Text

DESKS = ("station", "dispatcher")

Ending = Literal["goal", "crash", "time_limit", "left"]
Mode = Literal["learn", "practice", "exam"]


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Sample(NamedTuple):
    time: float
    speed: float
    permitted: float
    als: str
    pedal: bool
    chainage: float


class TimedAction(NamedTuple):
    time: float
    name: str
    arguments: dict[str, Any]


class Intervention(NamedTuple):
    """What an instructor did to a paused run, as a lesson's event. `after` counts the actions before it."""

    time: float
    after: int
    when: dict[str, Any]
    do: dict[str, Any]


class Spoken(_Stored):
    time: float
    sender: str
    text: Text


class Moment(_Stored):
    """Something done at a desk other than speaking, or something that came of it."""

    time: float
    kind: Literal["call", "act", "consequence"]
    text: Text


class Thread(NamedTuple):
    """One train on the time–distance graph: times and chainages."""

    train: str
    points: list[tuple[float, float]]


class Graph(NamedTuple):
    stations: list[tuple[Text, float]]
    planned: list[Thread]
    actual: list[Thread]


class Kept(_Stored):
    rule: str
    clause: str
    time: float
    title: Text


class Finding(Kept):
    severity: Severity
    cost: int
    required: Text
    observed: Text
    reason: Text


class Debrief(_Stored):
    """This is the stored form too. A field may be added only with a default."""

    format: int = 1
    lesson: str
    title: Text
    seat: str
    profile: str
    seed: int
    lesson_source: str
    map_source: str
    parameters: dict[str, Parameter]
    ending: Ending
    duration: float
    goal: Text
    goal_reached: bool
    score: int
    pass_mark: int
    passed: bool
    findings: list[Finding]
    kept: list[Kept]
    actions: list[TimedAction]
    radio: list[Spoken]
    trace: list[Sample]
    model_trace: list[Sample] = []
    goal_kind: Literal["arrive", "bring_in", "stable", "couple"] = "arrive"
    mode: Mode = "practice"
    needs: dict[str, float] = {}
    # Until then it is a replay of another run, or of the model's.
    resumed_at: float | None = None
    # The parameters that the depot had changed, and the phrases that it had reworded.
    refigured: list[str] = []
    phrases: dict[str, Text] = {}
    interventions: list[Intervention] = []
    log: list[Moment] = []
    graph: Graph | None = None

    @property
    def aided(self) -> bool:
        """It is not the lesson as written, driven from its start, so it does not count as a pass."""
        return self.resumed_at is not None or bool(self.interventions)

    @property
    def at_a_desk(self) -> bool:
        return self.seat in DESKS

    def result(self) -> dict[str, Any]:
        """The public result, in the user's language."""
        return {
            "lesson": self.lesson,
            "seed": self.seed,
            "passed": self.passed,
            "score": self.score,
            "goal_reached": self.goal_reached,
            "findings": [
                {
                    "rule": finding.rule,
                    "clause": finding.clause,
                    "severity": finding.severity,
                    "time": finding.time,
                    "required": str(finding.required),
                    "observed": str(finding.observed),
                }
                for finding in self.findings
            ],
            "kept": [{"rule": kept.rule, "clause": kept.clause, "time": kept.time} for kept in self.kept],
        }
