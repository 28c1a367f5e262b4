"""What the trainee is told of the task before and during a run. An exam keeps the incident back."""

from trainer.content.language import N_, _
from trainer.content.text import minutes
from trainer.reports.wording import mode_name
from trainer.scenario.debrief import Mode
from trainer.scenario.lessons import Lesson

# In full, and for the cab's top bar.
_GOALS = {
    "arrive": (N_("Stop at {goal}, track {track}."), N_("to {goal}, track {track}")),
    "wrong_direction": (
        N_("Stop at {goal}, track {track}, arriving in the wrong direction."),
        N_("to {goal}, wrong direction on track {track}"),
    ),
    "bring_in": (
        N_("Bring the failed train to {goal}, and see that both trains are empty."),
        N_("bring the failed train to {goal}"),
    ),
    "stable": (N_("Take the train to siding {goal} and stop at its mark."), N_("to siding {goal}")),
    "couple": (
        N_("Take the train to track {goal} and couple to the wagons there."),
        N_("to the wagons on {goal}"),
    ),
    "withheld": (
        N_("Work the train as the signals and the dispatcher direct. The run ends by itself."),
        N_("as the signals and the dispatcher direct"),
    ),
}
_AT_THE_DIAGRAM = (
    N_(
        "Keep the line running and deal with whatever happens. The run ends by itself once the trains have "
        "got through, no call or order is waiting, and no track is closed."
    ),
    N_("keep the line running"),
)
# In full, and for the cab's status line.
DUTIES = {
    "first_train": (N_("Yours is the first train of the day."), N_("first train")),
    "assistant": (N_("An assistant is in the cab."), N_("with an assistant")),
    "turns_back": (N_("A relief driver is in the rear cab."), N_("relief driver at the rear")),
}
CONSISTS = {
    "rail_carriers": N_("rail carriers at the tail"),
    "gauge_frame": N_("a gauge frame in use"),
    "out_of_gauge": N_("an out-of-gauge load"),
    "washer": N_("a washing unit at work"),
    "single_rail": N_("one rail string on carriers"),
    "cable": N_("paying out cable"),
}


_AT_A_STATION = (
    N_(
        "You are on duty at {station}. Get the trains through and deal with whatever happens. The run ends "
        "by itself once nothing is left to do."
    ),
    N_("on duty at {station}"),
)


def title(lesson: Lesson, mode: Mode) -> str:
    return mode_name(mode) if mode == "exam" else str(lesson.spec.title)


def goal(lesson: Lesson, mode: Mode, briefly: bool = False) -> str:
    spec, start = lesson.spec.goal, lesson.spec.start.track
    if workplace := lesson.spec.workplace:
        name = lesson.station(workplace.station)
        station = next(each.title for each in lesson.map.spec.stations if each.name == name)
        return _(_AT_A_STATION[briefly]).format(station=station)
    if lesson.spec.seat == "dispatcher":
        return _(_AT_THE_DIAGRAM[briefly])
    kind = "wrong_direction" if spec.wrong_direction else spec.kind
    planned_shunt = kind == "stable" or (kind == "arrive" and spec.track not in (None, start))
    shown = "couple" if lesson.ends_by_coupling else kind
    # A failed train or a wrong direction is the incident. Were only those withheld, that would tell too.
    # A train that runs through stations has to be told where to stop, but not how it gets there.
    in_exam = "arrive" if lesson.hauled else "withheld"
    words = _GOALS[in_exam if mode == "exam" and not planned_shunt else shown][briefly]
    return _(words).format(goal=lesson.goal_title, track=spec.track or start)


def duty(lesson: Lesson) -> str:
    if consist := lesson.spec.consist:
        return _("Your train: {consist}.").format(consist=_(CONSISTS[consist]))
    return " ".join(_(DUTIES[each][0]) for each in lesson.spec.duty)


def time_limit(lesson: Lesson) -> str:
    limit = lesson.spec.time_limit
    if limit is None:
        return ""
    span = " – ".join(dict.fromkeys((minutes(limit.low), minutes(limit.high))))
    return _("{time} (minutes and seconds)").format(time=span)
