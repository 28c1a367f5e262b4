"""An instructor's pages over a paused run: break something, mend it, and keep it all as a lesson."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from trainer.authoring import from_run
from trainer.authoring.words import value_hint, value_label
from trainer.content.language import _
from trainer.content.problems import InputError
from trainer.content.text import minutes
from trainer.exams.refusal import RefusedError
from trainer.scenario.attempt import Attempt
from trainer.scenario.deeds import DEVICE_OF
from trainer.scenario.hauled import fits
from trainer.window import theme
from trainer.window.exams.page import Buttons, Column, Form, Page
from trainer.window.screen import Navigator, Notice
from trainer.window.widgets import Deed
from trainer.world.hazards import DANGERS, PEOPLE

NEAREST = 12
AHEAD = "300"

# The key of an event that does it, and its value.
Trouble = tuple[str, str]


def _groups() -> dict[str, list[Trouble]]:
    groups: dict[str, list[Trouble]] = {}
    for fault, device in DEVICE_OF.items():
        groups.setdefault(value_label("device", device), []).append(("fault", fault))
    groups[_("A person on the track")] = [("person", each) for each in PEOPLE]
    groups[_("A danger to the train")] = [("hazard", each) for each in DANGERS]
    return groups


class Console(Page):
    def __init__(self, go: Navigator, attempt: Attempt, leave: Deed) -> None:
        super().__init__(go, _("Instructor"), leave, f"{_('Pause')} · {minutes(attempt.railway.time)}")
        self._attempt = attempt

    def fill(self, column: Column) -> None:
        column.say(_("A run that you change is graded as usual, but does not count toward the course."))
        column.label(_("Bring about"))
        lesson = self._attempt.lesson
        for title, group in _groups().items():
            if troubles := [each for each in group if fits(*each, lesson.spec, lesson.map.spec)]:
                column.row(("group", title), title, "›", partial(self._list, title, troubles))
        if faults := self._attempt.stage.script.faults:
            column.label(_("Faults in force"))
        for fault in faults:
            mend = partial(self._do, {"clear": fault})
            column.row(("clear", fault), value_label("fault", fault), _("Put it right"), mend, theme.GREEN)

    def buttons(self) -> Buttons:
        return [(_("Save as a lesson"), self._offer_to_save)] if self._attempt.interventions else []

    def _list(self, title: str, troubles: list[Trouble]) -> None:
        self.go.show(Troubles(self.go, title, troubles, self))

    def place(self, trouble: Trouble) -> None:
        self.go.show(Placing(self.go, self._attempt, trouble, self))

    def _do(self, do: dict[str, Any]) -> None:
        try:
            self._attempt.intervene(do)
        except InputError as error:
            raise RefusedError("\n".join(each.message for each in error.problems)) from None
        self.ui.focus = _("Back")

    def bring_about(self, do: dict[str, Any]) -> None:
        self._do(do)
        self._return(_("Done. It takes effect as the run goes on."))

    def _offer_to_save(self) -> None:
        words = _("The new lesson is this one with your changes added, at the places where you made them.")
        back = partial(self.go.show, self)
        self.go.show(Form(self.go, _("Save as a lesson"), back, words, (_("Save"), self._save), [_("Title")]))

    def _save(self, title: str) -> None:
        name = from_run.save(self._attempt, title)
        self._return(_("Saved as «{name}». You can check and edit it in the office.").format(name=name))

    def _return(self, words: str) -> None:
        self.notice = Notice(words, good=True)
        self.go.show(self)


class Troubles(Page):
    def __init__(self, go: Navigator, title: str, troubles: list[Trouble], console: Console) -> None:
        super().__init__(go, title, partial(go.show, console))
        self._troubles, self._console = troubles, console

    def fill(self, column: Column) -> None:
        for each in self._troubles:
            column.row(each, value_label(*each), "›", partial(self._console.place, each))


class Placing(Page):
    width = 640

    def __init__(self, go: Navigator, attempt: Attempt, trouble: Trouble, console: Console) -> None:
        super().__init__(go, value_label(*trouble), partial(go.show, console))
        self._trouble, self._console = trouble, console
        self._device = DEVICE_OF[trouble[1]] if trouble[0] == "fault" else "haul"
        self._names = _nearest(attempt, self._device)
        self._name = next(iter(self._names), "")
        by_distance = self._device in ("circuit", "haul")
        self._ahead = self.add_field("ahead", AHEAD, enter=self._do) if by_distance else None
        self._lasts = self.add_field("for", enter=self._do)

    def fill(self, column: Column) -> None:
        column.say(value_hint(*self._trouble))
        if self._ahead:
            column.entry(_("Metres ahead of the cab"), self._ahead)
        column.entry(_("Seconds that it lasts; leave it empty for no end"), self._lasts)
        if self._names:
            choose = partial(setattr, self, "_name")
            column.choice(value_label("device", self._device), self._names, self._name, choose)
        elif self._nowhere:
            column.say(_("This map has none of these."), colour=theme.AMBER)

    @property
    def _nowhere(self) -> bool:
        return not (self._ahead or self._names or self._device == "train")

    def buttons(self) -> Buttons:
        return [] if self._nowhere else [(_("Bring about"), self._do)]

    def _do(self) -> None:
        given = {"for": self._lasts.text.strip(), self._device: self._name}
        if self._ahead:
            given["ahead"] = self._ahead.text.strip() or AHEAD
        if not self._nowhere:
            self._console.bring_about(dict([self._trouble, *(each for each in given.items() if each[1])]))


def _nearest(attempt: Attempt, device: str) -> dict[str, str]:
    """Those on the train's way come first."""
    line, train = attempt.railway.line, attempt.train
    way = set(train.section.onward(train.direction))
    found: Iterable[tuple[str, float, bool]] = ()
    if device == "signal":
        found = (
            (name, each.at, each.section in way and each.direction == train.direction)
            for name, each in line.signals.items()
        )
    elif device == "points":
        found = ((name, each.at, each.toe in way) for name, each in line.points.items())
    elif device == "gate":
        found = (
            (name, each.at, any(each in on.circuit.gates for on in way)) for name, each in line.gates.items()
        )
    placed = [(name, (at - train.head) * train.direction, on_way) for name, at, on_way in found]
    placed.sort(key=lambda each: (not each[2] or each[1] < 0, abs(each[1])))
    ahead = _("{name}, {metres:.0f} m ahead")
    return {
        name: ahead.format(name=name, metres=metres) if on_way and metres >= 0 else name
        for name, metres, on_way in placed[:NEAREST]
    }
