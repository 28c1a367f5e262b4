"""The words of an exam, shared by the window, the commands and the PDFs."""

from collections.abc import Iterable

from trainer.books.clauses import cite
from trainer.content.language import N_, _
from trainer.content.text import minutes, show
from trainer.exams.asked import Asked, Prompt
from trainer.exams.bank import standing
from trainer.exams.outcome import Driven, Note, Outcome, needed
from trainer.exams.plans import PlanFile
from trainer.records.due import Due
from trainer.records.results import Annulment, Result
from trainer.records.sittings import Candidate, Sitting
from trainer.reports.wording import verdict

_TASKS = {
    "one": N_("Choose one answer."),
    "several": N_("Choose every right answer."),
    "number": N_("Give a number."),
    "order": N_("Mark the steps in their order, from first to last."),
    "matching": N_("Choose a match for each line. An option may serve twice, or not at all."),
    "form": N_("Fill in: {form}."),
}
_NOTES = {
    "resumed": N_("Signed in again after {time} away, which was charged."),
    "outage": N_("The computer or the server was off; {time} was not charged."),
    "time": N_("{by} added {time}: {reason}"),
    "drive": N_("{by} replaced an interrupted lesson: {reason}"),
    "closed": N_("{by} closed the sitting before this exam was finished."),
}
_STATES = {
    "overdue": N_("Overdue since {day}"),
    "retake": N_("Retake owed by {day}"),
    "never": N_("Not yet examined"),
    "due": N_("Due by {day}"),
    "valid": N_("Valid until {day}"),
}
DAY, MOMENT = "%d.%m.%Y", "%d.%m.%Y %H:%M"


def task(prompt: Prompt) -> str:
    return _(_TASKS[prompt.kind]).format(form=prompt.form)


def source(asked: Asked) -> str:
    return (
        f"{'; '.join(map(cite, (asked.clause, *asked.also)))} · {standing(asked.origin, asked.approved_by)}"
    )


def sitting_title(sitting: Sitting) -> str:
    return f"{_('Sitting {number}').format(number=sitting.id)} · {sitting.plan.spec.title}"


def conditions(plan: PlanFile) -> str:
    local = plan.local
    parts = [
        _("Questions: {count}. Time: {minutes} min. To pass: {needed} right ({mark}%).").format(
            count=plan.count,
            minutes=local.minutes,
            needed=needed(local.pass_mark, plan.count),
            mark=show(local.pass_mark),
        )
    ]
    if local.must_be_right:
        parts.append(_("Questions that must be right: {count}.").format(count=local.must_be_right))
    if plan.practical:
        parts.append(_("Simulator lessons to pass: {count}.").format(count=len(plan.practical)))
    return " ".join(parts)


def local_figures() -> str:
    return _("The time, pass mark, interval and retake rule are local settings; the instructions give none.")


def theory(outcome: Outcome) -> str:
    words = _("{verdict}: {right} of {count} right, {needed} needed.").format(
        verdict=verdict(outcome.theory_passed),
        right=outcome.right,
        count=len(outcome.questions),
        needed=outcome.needed,
    )
    missed = _("Questions that had to be right and were not: {count}.")
    return f"{words} {missed.format(count=outcome.decisive_missed)}" if outcome.decisive_missed else words


def drive(driven: Driven) -> str:
    if driven.attempt:
        words = _("{verdict}: «{lesson}», {score} points.")
        return words.format(verdict=verdict(driven.passed), lesson=driven.lesson_title, score=driven.score)
    why = _("the lesson was interrupted") if driven.started else _("the lesson was not driven")
    return f"{verdict(False)}: {why}."


def note(noted: Note) -> str:
    words = _(_NOTES[noted.kind]).format(time=minutes(noted.seconds), by=noted.by, reason=noted.reason)
    return f"{noted.at:{MOMENT}}. {words}"


def annulled(annulment: Annulment) -> str:
    words = _("Annulled on {day} by {name}: {reason}")
    return words.format(day=f"{annulment.at:{DAY}}", name=annulment.by, reason=annulment.reason)


def result_verdict(result: Result) -> str:
    return _("Annulled") if result.annulment else verdict(result.passed)


def what_next(result: Result) -> str:
    """Empty if the result sets no date."""
    if result.annulment or not result.next_by:
        return ""
    if result.retake_from:
        words = _("Retake from {first} to {last}.")
        return words.format(first=f"{result.retake_from:{DAY}}", last=f"{result.next_by:{DAY}}")
    return _("Next exam by {day}.").format(day=f"{result.next_by:{DAY}}")


def due_state(due: Due) -> str:
    return _(_STATES[due.state]).format(day=f"{due.by:{DAY}}" if due.by else "")


def progress(candidate: Candidate, sitting: Sitting) -> str:
    if candidate.result:
        return result_verdict(candidate.result)
    if sitting.closed_at:
        return _("Did not sit")
    if candidate.not_before:
        return _("The retake may be sat from {day:%d.%m.%Y}.").format(day=candidate.not_before)
    stages = {"theory": _("Answering"), "practical": _("Practical part")}
    return stages.get(candidate.stage, _("Not begun"))


def unapproved(questions: Iterable[Asked]) -> str:
    """Empty if the depot has approved every written one."""
    origins = [each.origin for each in questions if each.origin != "generated" and not each.approved_by]
    words = _("Questions not yet approved by the depot: {count}, of which model-written: {model}.")
    return words.format(count=len(origins), model=origins.count("model-written")) if origins else ""
