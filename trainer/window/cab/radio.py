"""The radio panel: what has been said, and the form for saying more."""

from functools import partial

import pygame
from pygame import FRect

from trainer.content.language import _
from trainer.content.text import Text, time_of_day
from trainer.reports.wording import speaker
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab import chips
from trainer.window.cab.bindings import cap
from trainer.window.cab.composer import Composer
from trainer.window.cab.facts import Row
from trainer.window.widgets import ENTER, Scroll, Ui, key_cap
from trainer.world.radio import DISPATCHER, PAPERS

WIDTH = 312
FIELD, KEYPAD, BUTTONS = 26, 30, 68

_TYPED = {
    **{getattr(pygame, f"KSCAN_{pad}{digit}"): str(digit) for pad in ("", "KP_") for digit in range(10)},
    **dict.fromkeys(
        (pygame.KSCAN_COMMA, pygame.KSCAN_PERIOD, pygame.KSCAN_SLASH, pygame.KSCAN_KP_PERIOD), ","
    ),
}


class RadioPanel:
    def __init__(self, attempt: Attempt, ui: Ui) -> None:
        self._attempt, self._ui = attempt, ui
        self.composer: Composer | None = None
        self._scroll, self._form_scroll = Scroll(), Scroll()
        self._said: list[Text] = []
        self._row_shown: Row | None = None
        self._showing: tuple[int, float] | None = None

    def toggle(self) -> None:
        self.composer = None if self.composer else Composer(self._attempt)
        if self.composer and not self.composer.repeating:
            self._attempt.act("call", {})

    def key(self, event: pygame.Event) -> bool:
        """Whether the key was the radio's."""
        composer, scancode = self.composer, event.scancode
        if scancode in (pygame.KSCAN_PAGEUP, pygame.KSCAN_PAGEDOWN):
            return self._scroll.key(scancode)
        if composer is None:
            return False
        if scancode in _TYPED:
            composer.type(_TYPED[scancode])
        elif scancode == pygame.KSCAN_BACKSPACE:
            composer.erase()
        elif scancode in (pygame.KSCAN_LEFT, pygame.KSCAN_RIGHT):
            composer.current.step(1 if scancode == pygame.KSCAN_RIGHT else -1)
        elif scancode in (pygame.KSCAN_UP, pygame.KSCAN_DOWN, pygame.KSCAN_TAB):
            composer.move(-1 if scancode == pygame.KSCAN_UP else 1)
        elif scancode in ENTER:
            self._transmit()
        elif scancode == pygame.KSCAN_ESCAPE:
            self.composer = None
        else:
            return False
        return True

    def _transmit(self) -> None:
        if self.composer and (action := self.composer.action()):
            self._attempt.act(*action)
            self.composer = None

    def paint_title(self, rect: FRect) -> None:
        canvas, in_touch = self._ui.canvas, self._attempt.cab.view.in_touch
        canvas.box(rect, theme.PANEL)
        canvas.line([rect.topleft, rect.bottomleft], theme.EDGE)
        canvas.disc((rect.x + 18, rect.y + 20), 4.5, theme.GREEN if in_touch else theme.RED)
        title = _("Train radio") if in_touch else _("No radio contact")
        if self._attempt.cab.view.place == "telephone":
            title = _("Tunnel telephone") if in_touch else _("The telephone is dead")
        canvas.text(title, (rect.x + 30, rect.y + 20), 14, weight="bold", fit=rect.w - 146)

    def paint(self, room: FRect, pointed: bool) -> float:
        """The form or the call button, at the foot of `room`. Returns where it begins."""
        form = FRect(room.x, room.bottom - 40, room.w, 40)
        if self.composer:
            self.composer.notice_messages()
            rows = sum(self._places(row, form.w - 20)[2] for row in self.composer.rows)
            form.h = min(room.h, rows + 8 + self._foot_height(self.composer, form.w - 20))
            form.bottom = room.bottom
            self._paint_form(self.composer, form)
        else:
            self._paint_call_button(form)
            if pointed:
                self._ui.canvas.box(form, theme.AMBER, 8, outline=2)
            if words := self.silence():
                canvas = self._ui.canvas
                top = form.top - canvas.height_of(words, form.w - 12, 12.5) - 8
                canvas.paragraph(words, (form.x + 6, top), form.w - 12, 12.5, theme.AMBER)
                return top
        return form.top

    def silence(self) -> str:
        """What to say when the last call went unanswered."""
        view = self._attempt.cab.view
        calls = (each for each in reversed(self._attempt.conversation) if each.to == DISPATCHER)
        if view.in_touch or not next((each.lost for each in calls), False):
            return ""
        if self._attempt.mode == "exam" or view.place != "cab":
            return _("Nobody answers.")
        return _("Nobody answers. At a stand you can walk to the tunnel telephone: {key}, On foot.").format(
            key=cap("equipment")
        )

    def _paint_call_button(self, rect: FRect) -> None:
        canvas = self._ui.canvas
        waiting = any(message.wants_read_back for message in self._attempt.cab.view.messages)
        self._ui.tile("radio", rect, self.toggle, theme.BUTTON if waiting else theme.RAISED, focusable=False)
        call = _("Call the dispatcher") if self._attempt.cab.post == DISPATCHER else _("Call the station")
        label = _("Repeat the message") if waiting else call
        canvas.text(label, (rect.x + 14, rect.centery), 14, weight="bold", fit=rect.w - 56)
        key_cap(canvas, cap("radio"), (rect.right - 12, rect.centery), "midright")

    def paint_log(self, rect: FRect) -> None:
        attempt, canvas, conversation = self._attempt, self._ui.canvas, self._attempt.conversation
        width = rect.w - 24
        self._said += [attempt.words(message) for message in conversation[len(self._said) :]]
        said = list(map(str, self._said))
        heights = [canvas.height_of(words, width - 20, 12.5) + 29 for words in said]
        self._scroll.height = sum(heights) + 6 * len(heights)
        if self._showing != (len(said), rect.h):
            self._showing, self._scroll.offset = (len(said), rect.h), self._scroll.height
        with self._ui.scrolling(self._scroll, rect) as y:
            for message, words, height in zip(conversation, said, heights, strict=True):
                own = message.sender == attempt.train.number
                bubble = FRect(rect.right - width if own else rect.x, y, width, height)
                y = bubble.bottom + 6
                if not bubble.colliderect(rect):
                    continue
                canvas.box(bubble, (27, 54, 90) if own else theme.RAISED, 8)
                if message.kind in PAPERS:
                    canvas.box(bubble, theme.PAPER, 8, outline=1)
                if message.wants_read_back:
                    canvas.box(bubble, theme.AMBER, 8, outline=1)
                who = _("You") if own else speaker(message.sender)
                who += f" · {_('no answer')}" * message.lost
                clock = time_of_day(attempt.stage.clock_at_start + message.time)
                canvas.text(f"{who} · {clock}", (bubble.x + 10, bubble.y + 12), 10.5, theme.QUIET)
                canvas.paragraph(words, (bubble.x + 10, bubble.y + 22), width - 20, 12.5)

    def _offered(self, row: Row) -> dict[object, str]:
        """The topics fold up once one is chosen, to leave room for what has been said."""
        composer = self.composer
        if composer and row is composer.topic and row is not composer.current and row.chosen:
            return {row.chosen: row.options[row.chosen], None: _("Another…")}
        return row.options

    def _places(self, row: Row, width: float) -> tuple[list[FRect], FRect | None, float]:
        """A row's chips and its field, from the row's own corner; and its height."""
        places = [
            each.move(0, 17) for each in chips.flow(self._ui.canvas, self._offered(row).values(), width)
        ]
        x, y = (places[-1].right + chips.GAP, places[-1].y) if places else (0, 17)
        if not row.takes_digits:
            return places, None, y + chips.HEIGHT + 6
        if places and (width - x < 70 or len(places) > 2):
            x, y = 0, y + chips.HEIGHT + chips.GAP + 2
        return places, FRect(x, y - 2, width - x, FIELD), y + FIELD + 4

    def _foot_height(self, composer: Composer, width: float) -> float:
        keypad = KEYPAD * any(row.takes_digits for row in composer.rows)
        # Room for three lines is kept, so that the chips stay under the pointer as the words grow.
        return keypad + max(46, self._ui.canvas.height_of(composer.preview(), width, 11.5)) + BUTTONS

    def _paint_form(self, composer: Composer, form: FRect) -> None:
        canvas, x, width, scroll = self._ui.canvas, form.x + 10, form.w - 20, self._form_scroll
        canvas.box(form, theme.WELL, 8)
        body = FRect(form.x + 2, form.y + 8, form.w - 8, form.h - 8 - self._foot_height(composer, width))
        with self._ui.scrolling(scroll, body) as top:
            y = top
            for index, row in enumerate(composer.rows):
                height = self._paint_row(composer, index, FRect(x, y, width, 0))
                if row is composer.current and row is not self._row_shown:
                    self._row_shown = row
                    scroll.offset += min(0, y - body.top) + max(0, y + height - body.bottom)
                y += height
            scroll.height = y - top
        y = body.bottom
        if any(row.takes_digits for row in composer.rows):
            self._paint_keypad(composer, FRect(x, y + 2, width, KEYPAD - 6))
            y += KEYPAD
        canvas.paragraph(composer.preview(), (x, y + 2), width, 11.5, theme.QUIET)
        send = FRect(x, form.bottom - BUTTONS + 8, width - 96, 34)
        self._ui.button(_("Transmit") + "  ⏎", send, self._transmit, bool(composer.action()), focusable=False)
        self._ui.button(_("Cancel"), FRect(send.right + 6, send.y, 90, 34), self.toggle, focusable=False)
        words = _("← → choose · ↑ ↓ row · type the digits")
        canvas.text(words, (form.centerx, form.bottom - 13), 10.5, theme.QUIET, anchor="center", fit=width)

    def _paint_row(self, composer: Composer, index: int, rect: FRect) -> float:
        canvas, row = self._ui.canvas, composer.rows[index]
        places, entry, height = self._places(row, rect.w)
        in_hand = row is composer.current
        if in_hand:
            canvas.box(FRect(rect.x - 8, rect.y + 2, 3, height - 8), theme.BLUE, 1)
        canvas.text(row.label, (rect.x, rect.y + 7), 10.5, theme.BLUE if in_hand else theme.QUIET)
        for (value, label), place in zip(self._offered(row).items(), places, strict=True):
            choose = partial(composer.choose, index, value)
            chips.chip(self._ui, (index, value), place.move(rect.topleft), label, choose, value == row.chosen)
        if entry:
            entry.move_ip(rect.topleft)
            self._ui.area((index, "digits"), entry, partial(composer.choose, index, None), focusable=False)
            canvas.box(entry, theme.RAISED, 6)
            canvas.box(entry, theme.BLUE if in_hand else theme.EDGE, 6, outline=1)
            typed = row.typed + "|" * in_hand
            canvas.text(typed, (entry.x + 8, entry.centery), 14, weight="mono", fit=entry.w - 12)
        return height

    def _paint_keypad(self, composer: Composer, rect: FRect) -> None:
        faces = "1234567890,⌫"
        width = (rect.w + 2) / len(faces)
        for index, face in enumerate(faces):
            key = FRect(rect.x + index * width, rect.y, width - 2, rect.h)
            press = composer.erase if face == "⌫" else partial(composer.type, face)
            self._ui.tile(("keypad", face), key, press, focusable=False)
            self._ui.canvas.text(face, key.center, 12, anchor="center")
