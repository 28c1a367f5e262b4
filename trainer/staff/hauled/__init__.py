"""The computer-played driver of a works train or a railway train, and those who direct it."""

from trainer.books.profile import Figures, Profile
from trainer.staff.hauled import handling, helping, railway, signals, speeds, stops, talk
from trainer.staff.hauled.memory import Memory
from trainer.staff.hauled.plan import Plan
from trainer.world.hauled_view import HauledView

MISTAKES = (
    # Signals
    *("pass-blue", "pass-red", "pass-without-authority", "roll-past-signal", "move-before-report"),
    *("fast-past-signal", "trust-wrong-copy", "skip-read-back", "skip-horn"),
    # Speeds
    *("overspeed", "fast-with-load", "fast-along-platform", "fast-on-descent", "fast-past-people"),
    *("fast-through-water", "wrong-way-too-fast", "fast-onto-occupied-track", "fast-over-points"),
    *("shunt-too-fast", "fast-in-yard", "fast-near-stock", "couple-too-fast"),
    # A forced stop
    *("skip-stop-report", "skip-protection", "protect-too-near", "leave-assistant", "late-request"),
    *("move-after-request", "skip-meeting", "late-coupling", "skip-ready-report"),
    # Closed track and the wrong direction
    *("leave-without-copy", "fast-on-closed-track", "skip-arrival-report", "skip-work-report"),
    # On a railway
    *(
        "fast-past-yellow",
        "fast-on-cab-signal",
        "enter-occupied-block",
        "skip-dark-lamp-report",
        "leave-unbidden",
    ),
    *("ignore-cab-signal", "enter-too-fast", "skip-brakes", "set-back", "shunt-unasked"),
)
# The most urgent first: the first hint given is the one shown.
_PROCEDURES = (
    signals.after_overrun,
    talk.read_back,
    talk.sound_horn,
    talk.wait_for_orders,
    signals.obey,
    stops.mind_the_track,
    stops.forced_stop,
    helping.help_another,
    talk.report_on_the_move,
    speeds.keep_to_limits,
    railway.drive,
    stops.end_of_trip,
    stops.set_up,
)


class HauledDriver:
    # It looks at every step.
    rest = None

    def __init__(
        self, view: HauledView, profile: Profile, mistake: str | None = None, caution: float = 0
    ) -> None:
        self._view, self._mistake, self._caution = view, mistake, caution
        self._figures = Figures(**profile.values())
        self._memory = Memory(view, profile.rules.keys())

    @property
    def assisting(self) -> bool:
        return self._memory.sent_to_help

    def observe(self) -> None:
        self._memory.observe()

    def saw_done(self, name: str, arguments: dict[str, object]) -> None:
        self._memory.did(name, arguments)

    def plan(self) -> Plan:
        plan = Plan(self._view, self._memory, self._figures, self._caution, mistake=self._mistake)
        for procedure in _PROCEDURES:
            procedure(plan)
        handling.work_controls(plan)
        return plan
