"""A debrief for a terminal."""

from collections.abc import Iterator
from textwrap import fill

from trainer.books.clauses import cite
from trainer.content.language import _
from trainer.content.text import minutes
from trainer.reports import wording
from trainer.scenario.debrief import Debrief

WIDTH = 100


def as_text(debrief: Debrief) -> str:
    return "\n".join(_lines(debrief))


def _lines(debrief: Debrief) -> Iterator[str]:
    yield f"{debrief.title} ({wording.particulars(debrief)})"
    yield f"{wording.verdict(debrief.passed)}: {debrief.score} {wording.out_of(debrief)}"
    yield wording.tally(debrief)
    if shortfall := wording.shortfall(debrief):
        yield shortfall
    if figures := wording.local_figures(debrief):
        yield fill(figures, WIDTH)
    if debrief.findings:
        yield f"\n{_('Findings')}"
    for number, finding in enumerate(debrief.findings, 1):
        yield f"  {number}. {finding.title} ({wording.weight(finding)})"
        yield f"     {cite(finding.clause)}"
        for label, words in wording.explanation(finding):
            yield fill(f"{label}: {words}", WIDTH, initial_indent=" " * 5, subsequent_indent=" " * 7)
    came = [moment for moment in debrief.log if moment.kind == "consequence"]
    if came:
        yield f"\n{_('What came of it')}"
    for moment in came:
        yield fill(f"  {minutes(moment.time):>5}  {moment.text}", WIDTH, subsequent_indent=" " * 9)
    if debrief.kept:
        yield f"\n{_('Duties kept')}"
    for kept in debrief.kept:
        yield f"  {minutes(kept.time):>5}  {kept.title} ({cite(kept.clause)})"
    if debrief.radio:
        yield f"\n{_('Radio')}"
    for spoken in debrief.radio:
        line = f"  {minutes(spoken.time):>5}  {wording.speaker(spoken.sender)}: {spoken.text}"
        yield fill(line, WIDTH, subsequent_indent=" " * 9)
