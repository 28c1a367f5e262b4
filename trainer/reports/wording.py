"""The words of a debrief, shared by every form that it takes."""

from collections import Counter

from trainer.books.local import figure, meaning, unit_name
from trainer.content.language import N_, _, ngettext
from trainer.content.text import minutes
from trainer.records import library
from trainer.scenario.debrief import Debrief, Finding, Mode

_SEVERITIES = {"minor": N_("minor"), "major": N_("major"), "critical": N_("critical")}
_MODES = {"learn": N_("Learn"), "practice": N_("Practice"), "exam": N_("Exam")}
_SPEAKERS = {
    "driver": N_("Driver"),
    "dispatcher": N_("Dispatcher"),
    "station": N_("Station"),
    "signal_service": N_("Signalling service"),
    "track_service": N_("Track foreman's assistant"),
    "ventilation": N_("Electromechanical service"),
    "police": N_("Police"),
    "duty_officer": N_("Metro duty officer"),
    "instructor": N_("Drivers' instructor"),
    "power": N_("Power dispatcher"),
    "supervisor": N_("Works supervisor"),
    "relief": N_("Outgoing dispatcher"),
    "works-driver": N_("Driver"),
}
_AT_A_STATION = {
    "signalling": N_("Signalling mechanic"),
    "track": N_("Track worker"),
    "operator": N_("Operator"),
    "seen": N_("You see"),
    "relieved": N_("Outgoing officer"),
}
_ENDINGS = {
    "crash": N_("The run ended in a collision or an injury."),
    "time_limit": N_("Time ran out before the train stopped at {goal}."),
    "left": N_("The run was ended before the train stopped at {goal}."),
}
_ENDINGS_COUPLED = _ENDINGS | {
    "time_limit": N_("Time ran out before the coupled trains were emptied at {goal}."),
    "left": N_("The run was ended before the coupled trains were emptied at {goal}."),
}
_ENDINGS_STABLED = _ENDINGS | {
    "time_limit": N_("Time ran out before the train stopped at the mark of siding {goal}."),
    "left": N_("The run was ended before the train stopped at the mark of siding {goal}."),
}
_ENDINGS_AT_WAGONS = _ENDINGS | {
    "time_limit": N_("Time ran out before the train was coupled to the wagons on track {goal}."),
    "left": N_("The run was ended before the train was coupled to the wagons on track {goal}."),
}
_BY_GOAL = {
    "arrive": _ENDINGS,
    "bring_in": _ENDINGS_COUPLED,
    "stable": _ENDINGS_STABLED,
    "couple": _ENDINGS_AT_WAGONS,
}


def mode_name(mode: Mode) -> str:
    return _(_MODES[mode])


def verdict(passed: bool) -> str:
    return _("Passed") if passed else _("Not passed")


def out_of(debrief: Debrief) -> str:
    return _("out of 100; pass mark {mark}").format(mark=debrief.pass_mark)


def tally(debrief: Debrief) -> str:
    found, kept = Counter(finding.severity for finding in debrief.findings), len(debrief.kept)
    counted = [
        (found["critical"], ngettext("{n} critical finding", "{n} critical findings", found["critical"])),
        (found["major"], ngettext("{n} major finding", "{n} major findings", found["major"])),
        (found["minor"], ngettext("{n} minor finding", "{n} minor findings", found["minor"])),
    ]
    parts = [words.format(n=count) for count, words in counted if count] or [_("No findings")]
    return " · ".join([*parts, ngettext("{n} duty kept", "{n} duties kept", kept).format(n=kept)])


def shortfall(debrief: Debrief) -> str | None:
    """Why a run did not count, apart from its findings."""
    if debrief.goal_reached and debrief.ending != "crash":
        return None
    if debrief.seat == "station" and debrief.ending != "crash":
        return _("The run ended before the trains had got through and the station's work was done.")
    if debrief.seat == "dispatcher" and debrief.ending != "crash":
        return _("The run ended before traffic was restored as far as {goal}.").format(goal=debrief.goal)
    return _(_BY_GOAL[debrief.goal_kind][debrief.ending]).format(goal=debrief.goal)


def particulars(debrief: Debrief) -> str:
    variant = _("variant {seed}").format(seed=debrief.seed)
    parts = [debrief.profile, variant, minutes(debrief.duration)]
    if debrief.resumed_at is not None:
        parts.append(_("driven from {time}").format(time=minutes(debrief.resumed_at)))
    if debrief.interventions:
        parts.append(_("changed by an instructor"))
    return " · ".join(parts)


def local_figures(debrief: Debrief) -> str | None:
    changed = [each for name, each in debrief.parameters.items() if name in debrief.refigured]
    said = [f"{meaning(each)}: {figure(each.value)} {unit_name(each.unit)}." for each in changed]
    return " ".join([_("Graded under the depot's own figures."), *said]) if said else None


def weight(finding: Finding) -> str:
    return f"{minutes(finding.time)} · {_(_SEVERITIES[finding.severity])} · −{finding.cost}"


def explanation(finding: Finding) -> list[tuple[str, str]]:
    return [
        (_("Required"), str(finding.required)),
        (_("What happened"), str(finding.observed)),
        (_("Why it matters"), str(finding.reason)),
        *([(_("The book says"), official)] if (official := library.wording(finding.clause)) else []),
    ]


def speaker(sender: str) -> str:
    if sender in _AT_A_STATION:
        return _(_AT_A_STATION[sender])
    return (
        _(_SPEAKERS[sender]) if sender in _SPEAKERS else _("Driver of train {number}").format(number=sender)
    )
