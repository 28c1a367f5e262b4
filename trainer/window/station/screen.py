"""A station officer's lesson: the panel above, the platform below it, then the work in hand and the calls."""

from collections.abc import Callable
from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import N_, _
from trainer.content.text import time_of_day
from trainer.reports.wording import speaker
from trainer.scenario.attempt import Attempt
from trainer.scenario.playback import Playback
from trainer.scenario.seats.station import StationSeat
from trainer.window import theme
from trainer.window.cab import chips
from trainer.window.canvas import Canvas
from trainer.window.desk.form import Field, Form
from trainer.window.desk.log import CallLog
from trainer.window.desk.screen import LOOK, DeskScreen
from trainer.window.screen import Navigator
from trainer.window.station.blanks import Blanks
from trainer.window.station.diagram import Diagram
from trainer.window.station.menu import TABS, Item, Menu
from trainer.window.station.platform import PlatformView
from trainer.window.widgets import Deed, Scroll
from trainer.world.actions import ActionError
from trainer.world.radio import Facts, Message
from trainer.world.station.actions import JOURNALS
from trainer.world.station.officer import DESK, PLATFORM

COLUMN, SCENE, WORK, TAB, LABEL = 340, 148, 232, 30, 138
_WHERE = {DESK: N_("To the desk"), PLATFORM: N_("To the platform")}
_BOOKS = {
    "inspection": N_("Inspection journal"),
    "orders": N_("Journal of orders"),
    "movements": N_("Journal of movements"),
    "warnings": N_("Book of warnings"),
}
_BUTTONS = {"write": N_("Enter it"), "fill": N_("Sign it"), "place_board": N_("Go and put it up")}
_NAMING = ("signal", "points", "device", "target")


class _Calls(CallLog):
    def _own(self, message: Message) -> str:
        return f"{_('You')} → {speaker(message.to)}"


class StationScreen(DeskScreen):
    def __init__(self, go: Navigator, attempt: Attempt, then: Callable[[Attempt], None]) -> None:
        super().__init__(go, attempt, then)
        assert isinstance(attempt.seat, StationSeat)
        self.post, self._words = attempt.seat.post, attempt.seat.words
        self.menu = Menu(self.post, self._words)
        self.tab = "panel" if self.post.territory.signals else "platform_view"
        self.form: Form | None = None
        # Why the last thing that was tried came to nothing.
        self.note = ""
        self._diagram = Diagram(self.post, self.ui, self._choose)
        self._scene = PlatformView(self.post, self._words)
        self._blanks = Blanks(self.post, self._words, attempt.stage.clock_at_start)
        self._log = _Calls(attempt, self.ui)
        self._scroll = Scroll()
        self.ui.focus = (LOOK, "tab", self.tab)

    def _choose(self, device: str) -> None:
        if not (self.form and self.form.pick(device)):
            self.menu.device = device
            self._open("panel")

    def _open(self, tab: str) -> None:
        self.tab, self.note, self._scroll.offset = tab, "", 0

    def _press(self, item: Item) -> None:
        self.note = ""
        if item.action == "choose_track":
            self.menu.track = item.facts["track"]
        elif fields := self._blanks.for_action(item.action, item.facts):
            self._ask(
                item.label, fields, partial(self._send, item.action, item.facts), _BUTTONS.get(item.action)
            )
        else:
            self.note = self._try(item.action, item.facts)

    def _ask(
        self, title: str, fields: list[Field], send: Callable[[Facts], None], button: str | None = None
    ) -> None:
        self.form = Form(self.ui, title, fields, send, self._put_away, button=button and _(button))

    def _put_away(self) -> None:
        self.form = None

    def _send(self, action: str, given: Facts, values: Facts) -> None:
        if self.form and (why := self._try(action, given | values)):
            self.form.complaint = why
        else:
            self.form = None

    def _repeat(self) -> None:
        if message := self._awaiting():
            unsaid = {name: value for name, value in message.fields.items() if name == "free"}

            def send(values: Facts) -> None:
                self._send("read_back", {"message": message.id}, {"fields": unsaid | values})

            self._ask(_("Repeat what you were told"), self._blanks.for_repeat(message), send)

    def _awaiting(self) -> Message | None:
        return next((each for each in self.post.messages if each.wants_read_back), None)

    def _try(self, action: str, facts: Facts) -> str:
        """Why nothing came of it, if so."""
        post, before, pressed = self.post, self.attempt.version, len(self.post.commands)
        try:
            self.act(action, **facts)
        except ActionError as error:
            return str(error)
        if refusal := next((each.refusal for _time, each in post.commands[pressed:] if each.refusal), None):
            return _("The panel did not obey: {why}.").format(why=self._words.value("refusal", refusal))
        if self.attempt.version != before or self.playback or self.attempt.over:
            return ""
        if post.officer.busy_with:
            return _("Finish what you are doing first.")
        if not post.within_reach(action):
            return _("That is done at the desk. Go there first.")
        outside = (
            action in ("signal", "lead_out", "hand", "hand_to_police") and post.officer.place != PLATFORM
        )
        return (
            _("That is done on the platform. Go there first.") if outside else _("That cannot be done now.")
        )

    def desk_key(self, event: pygame.Event) -> bool:
        if self._log.key(event) or (self.form and not self.playback and self.form.key(event)):
            return True
        deeds: dict[int, Deed] = {
            key: partial(self._open, tab) for key, tab in enumerate(TABS, pygame.KSCAN_1)
        }
        if not self.playback:
            deeds |= {
                pygame.KSCAN_R: self._repeat,
                pygame.KSCAN_D: partial(self._press, Item("", "go", {"place": DESK})),
                pygame.KSCAN_P: partial(self._press, Item("", "go", {"place": PLATFORM})),
            }
        if deed := deeds.get(event.scancode):
            deed()
        return deed is not None

    def _hinted(self, item: Item) -> bool:
        return any(
            action == item.action
            and all(
                facts.get(name, "main" if name == "using" else None) == value
                for name, value in item.facts.items()
            )
            for action, facts in self.advice.actions
        )

    def paint_desk(self, rect: FRect) -> None:
        ui, post, canvas = self.ui, self.post, self.ui.canvas
        left = FRect(rect.x, rect.y, rect.w - COLUMN, rect.h)
        panel = FRect(left.topleft, (left.w, left.h - SCENE - WORK))
        scene, work = (
            FRect(panel.bottomleft, (left.w, SCENE)),
            FRect(left.x, panel.bottom + SCENE, left.w, WORK),
        )
        calls = FRect(left.right, rect.y, COLUMN, rect.h)
        devices = {
            str(facts[key]) for _action, facts in self.advice.actions for key in _NAMING if key in facts
        }
        pointed = (self.advice.actions, sorted(map(str, self.advice.controls)), ui.focus, self.inputs)
        shown = self._diagram.state()
        ui.part("panel", panel, (shown, pointed), partial(self._paint_panel, canvas, panel, devices))
        ui.part("scene", scene, self._scene.state(), partial(self._scene.paint, canvas, scene))
        said = (len(post.messages), len(post.said))
        state = (shown, pointed, said, self.attempt.last_done.copy(), post.officer.busy_with, int(post.time))
        ui.part("work", work, state, partial(self._paint_work, canvas, work))
        ui.part("calls", calls, (said, pointed), partial(self._paint_calls, canvas, calls))

    def _paint_panel(self, canvas: Canvas, rect: FRect, devices: set[str]) -> None:
        self._diagram.paint(canvas, rect, self.menu.device, devices)
        if "panel" in self.advice.controls:
            canvas.box(rect, theme.AMBER, outline=2)

    def _paint_work(self, canvas: Canvas, rect: FRect) -> None:
        canvas.box(rect, theme.PANEL)
        x = rect.x + 8
        for number, (tab, title) in enumerate(TABS.items(), 1):
            words = f"{number}  {_(title)}"
            place = FRect(x, rect.y + 5, canvas.measure(words, 12.5) + 20, TAB - 4)
            self.ui.tile(
                (LOOK, "tab", tab),
                place,
                partial(self._open, tab),
                theme.DEEP_BLUE if tab == self.tab else theme.RAISED,
            )
            canvas.text(words, place.center, 12.5, anchor="center")
            items = (item for _title, row in self.menu.rows(tab) for item in row)
            if tab != self.tab and (
                tab in self.advice.controls
                or (self.advice.actions and self._leads_to(tab, any(map(self._hinted, items))))
            ):
                canvas.box(place, theme.AMBER, 7, outline=2)
            x = place.right + 4
        self._paint_places(canvas, FRect(x, rect.y + 5, rect.right - x - 8, TAB - 4))
        body = FRect(rect.x + 12, rect.y + TAB + 8, rect.w - 28, rect.h - TAB - 10 - 20 * bool(self.note))
        with self.ui.scrolling(self._scroll, body) as top:
            self._scroll.height = self._paint_notes(canvas, body, self._paint_rows(canvas, body, top)) - top
        canvas.text(self.note, (body.x, rect.bottom - 12), 13, theme.RED, fit=body.w)

    def _leads_to(self, tab: str, has_it: bool) -> bool:
        """A signal for the other track is on the platform's tab all the same."""
        return has_it or (tab == "platform_view" and self.advice.actions[0][0] in ("signal", "cut_power"))

    def _paint_places(self, canvas: Canvas, rect: FRect) -> None:
        right = rect.right
        for place, label in reversed(_WHERE.items()):
            item, here = Item(_(label), "go", {"place": place}), self.post.officer.place == place
            words = (_("At the desk") if place == DESK else _("On the platform")) if here else item.label
            box = FRect(0, rect.y, canvas.measure(words, 12.5) + 20, rect.h)
            box.right = right
            self.ui.tile(("go", place), box, partial(self._press, item), theme.WELL if here else theme.RAISED)
            canvas.text(words, box.center, 12.5, theme.GREEN if here else theme.TEXT, anchor="center")
            if self._hinted(item):
                canvas.box(box, theme.AMBER, 7, outline=2)
            right = box.x - 4

    def _paint_rows(self, canvas: Canvas, rect: FRect, y: float) -> float:
        for title, items in self.menu.rows(self.tab):
            canvas.text(title, (rect.x, y + chips.HEIGHT / 2), 12, theme.QUIET, fit=LABEL - 8)
            places = chips.flow(canvas, (each.label for each in items), rect.w - LABEL)
            for item, place in zip(items, places, strict=True):
                box, id_ = (
                    place.move(rect.x + LABEL, y),
                    (item.action, *(it for key, it in item.facts.items() if key != "on")),
                )
                fill = (
                    theme.DEEP_RED
                    if item.action == "cap" and item.lit
                    else theme.BUTTON
                    if item.lit
                    else theme.RAISED
                )
                self.ui.tile(id_, box, partial(self._press, item), fill)
                canvas.text(item.label, box.center, chips.SIZE, anchor="center", fit=box.w - 6)
                if self._hinted(item) or self._is_wanted_track(item):
                    canvas.box(box, theme.AMBER, 7, outline=2)
            y += places[-1].bottom + 7
        return y

    def _is_wanted_track(self, item: Item) -> bool:
        wanted = (
            facts.get("track") for action, facts in self.advice.actions if action in ("signal", "cut_power")
        )
        return item.action == "choose_track" and not item.lit and item.facts["track"] in wanted

    def _paint_notes(self, canvas: Canvas, rect: FRect, y: float) -> float:
        """Under the buttons: what has been written, or how to begin."""
        post, lines = self.post, []
        if self.tab == "journals":
            for entry in reversed(post.journal):
                book = next((name for name, kinds in JOURNALS.items() if entry.kind in kinds), "inspection")
                when, who = (
                    time_of_day(self.attempt.stage.clock_at_start + entry.time),
                    f" ({speaker(entry.by)})" if entry.by else "",
                )
                lines.append(
                    f"{when} · {_(_BOOKS[book])} · {self._words.entry(entry.kind, entry.facts)}{who}"
                )
        elif self.tab == "forms" and post.form:
            lines.append(str(self._words.act("fill", {"form": post.form[0], **post.form[1]})))
        elif self.tab == "panel" and self.menu.device is None:
            canvas.text(
                _("Press a signal, points or a track circuit on the panel."),
                (rect.x, y + 12),
                13,
                theme.QUIET,
            )
        for line in lines:
            page = FRect(rect.x, y, rect.w, canvas.height_of(line, rect.w - 16, 12) + 6)
            canvas.box(page, theme.PAPER, 2)
            y = canvas.paragraph(line, (page.x + 8, y + 3), page.w - 16, 12, (30, 34, 60)) + 4
        return y

    def _paint_calls(self, canvas: Canvas, rect: FRect) -> None:
        canvas.box(rect, theme.PANEL)
        canvas.box(FRect(rect.topleft, (1, rect.h)), theme.EDGE)
        canvas.text(_("Calls, and what you notice"), (rect.x + 14, rect.y + 18), 13, weight="bold")
        inner, message = FRect(rect.x + 10, rect.y + 36, rect.w - 20, rect.h - 44), self._awaiting()
        foot = min(inner.h - 150, 200 + 25 * len(self.form.fields)) if self.form else 40 if message else 0
        self._log.paint(FRect(inner.topleft, (inner.w - 2, inner.h - foot - 4)), self.attempt.conversation)
        place = FRect(inner.x, inner.bottom - foot, inner.w, foot)
        if self.form:
            self.form.paint(place)
        elif message:
            self.ui.tile("repeat", place, self._repeat, theme.BUTTON)
            canvas.text(f"{_('Repeat it')}  [R]", place.center, 14, weight="bold", anchor="center")
            if "read_back" in self.advice.controls:
                canvas.box(place, theme.AMBER, 7, outline=2)


def watch(go: Navigator, playback: Playback, leave: Deed) -> StationScreen:
    return StationScreen.watching(go, playback, leave)
