"""The words of an assignment, shared by the office and the window."""

from trainer.content.language import N_, _
from trainer.records.assignments import Progress

_STATES = {
    "overdue": N_("Overdue since {day}"),
    "open": N_("Due by {day}"),
    "coming": N_("Starts on {day}"),
    "late": N_("Fulfilled late"),
    "done": N_("Fulfilled"),
}


def state_name(progress: Progress) -> str:
    state, terms = progress.state, progress.terms
    return _(_STATES[state]).format(day=f"{terms.starts if state == 'coming' else terms.due:%d.%m.%Y}")
