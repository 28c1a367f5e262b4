"""Having the model play a lesson, to tell its author what it does."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from time import thread_time

from trainer.books.clauses import cite
from trainer.content.document import Document, Location
from trainer.content.language import _
from trainer.content.problems import Problem
from trainer.content.text import minutes
from trainer.reports import wording
from trainer.scenario.attempt import Attempt
from trainer.scenario.debrief import Debrief
from trainer.scenario.lesson_file import Event
from trainer.scenario.lessons import Lesson
from trainer.scenario.model_run import drive

SEEDS = 3
# To reach the alternatives of «one_of», so many more seeds are looked through, and at most so many played.
SEARCHED, EXTRA = 100, 20
# Of processor time for one run. A lesson may allow a whole day to a train that cannot move.
PATIENCE = 60.0


@dataclass(frozen=True)
class Trial:
    """`notes` are worth knowing, but nothing is wrong."""

    lesson: Lesson
    runs: list[Debrief]
    problems: list[Problem]
    notes: list[Problem]

    @property
    def passed(self) -> bool:
        return all(run.passed for run in self.runs)

    @property
    def shown(self) -> Debrief:
        """The run whose chart says most."""
        return min(self.runs, key=lambda run: (run.passed, run.score))

    @property
    def verdict(self) -> str:
        count = sum(run.passed for run in self.runs)
        words = _("It can be passed.") if self.passed else _("The model does not always pass it.")
        if not count:
            words = _("The model cannot pass it.")
        return f"{words} " + _("Variants passed: {count} of {all}.").format(count=count, all=len(self.runs))

    @property
    def length(self) -> str:
        times = sorted(run.duration for run in self.runs)
        return "–".join(dict.fromkeys(map(minutes, (times[0], times[-1]))))

    @property
    def clauses(self) -> dict[str, list[str]]:
        """The duties that arose, by clause, in the order of the books."""
        duties = [each for run in self.runs for each in (*run.kept, *run.findings)]
        found: dict[str, dict[str, None]] = {clause: {} for clause in self.lesson.profile.clauses}
        for duty in duties:
            found.setdefault(duty.clause, {})[str(self.lesson.profile.rules[duty.rule].kept)] = None
        return {clause: list(titles) for clause, titles in found.items() if titles}


def try_out(
    lesson: Lesson, document: Document, seeds: int = SEEDS, starting: Callable[[int], None] | None = None
) -> Trial:
    events = dict(_events(lesson.spec.events, ("events",)))
    # Two events may be equal, so they are told apart by identity.
    undrawn, unfired = ({id(event) for event in events.values()} for _each in range(2))
    runs: list[Debrief] = []
    problems: list[Problem] = []
    notes: list[Problem] = []
    for seed in range(seeds + SEARCHED):
        if seed >= seeds and (not undrawn or len(runs) >= seeds + EXTRA):
            break
        attempt = Attempt(lesson, seed)
        drawn = set(map(id, attempt.stage.script.drawn))
        if seed >= seeds and not drawn & undrawn:
            continue
        if starting:
            starting(seed)
        ended = _played(attempt)
        runs.append(attempt.finish())
        if ended and drawn & undrawn and _same_without_events(attempt):
            message = _(
                "In variant {seed} the model does just the same without the events. "
                "Are they on the way from the start to the goal?"
            )
            notes.append(document.problem(("events",), message.format(seed=seed)))
        undrawn -= drawn
        unfired -= set(map(id, attempt.stage.script.fired))
        if not ended:
            message = _("The check gave up at {time} of the run. Set a shorter time limit.")
            problems.append(
                document.problem(("time_limit",), message.format(time=minutes(runs[-1].duration)))
            )
            break
    for run in runs:
        if not run.passed or run.findings:
            (notes if run.passed else problems).append(document.problem(("goal",), _outcome(run)))
    for location, event in events.items():
        if id(event) in undrawn:
            notes.append(document.problem(location, _("No variant that was played drew this event.")))
        elif id(event) in unfired:
            message = _("This event never fired: the run ended before its trigger.")
            problems.append(document.problem(location, message))
    return Trial(lesson, runs, problems, notes)


def _events(events: tuple[Event, ...], location: Location) -> Iterator[tuple[Location, Event]]:
    for index, event in enumerate(events):
        if event.one_of:
            yield from _events(event.one_of, (*location, index, "one_of"))
        else:
            yield (*location, index), event


def _played(attempt: Attempt) -> bool:
    limit = thread_time() + PATIENCE
    while not attempt.over and thread_time() < limit:
        drive(attempt, attempt.railway.time + 30)
    return attempt.over


def _same_without_events(done: Attempt) -> bool:
    if done.stage.script.remarks or not done.stage.script.fired:
        return False
    bare = Attempt(replace(done.lesson, spec=done.lesson.spec.model_copy(update={"events": ()})), done.seed)
    while not bare.over and bare.trace == done.trace[: len(bare.trace)]:
        drive(bare, bare.railway.time + 30)
    one, other = bare.finish(), done.finish()
    return (one.trace, one.actions, one.radio) == (other.trace, other.actions, other.radio)


def _outcome(run: Debrief) -> str:
    if run.passed:
        opening = _("In variant {seed} the model passes with only {score}.")
    else:
        opening = _("The model does not pass variant {seed}.")
    found = [f"{minutes(each.time)} {each.title} ({cite(each.clause)})." for each in run.findings[:3]]
    return " ".join(
        filter(None, [opening.format(seed=run.seed, score=run.score), wording.shortfall(run), *found])
    )
