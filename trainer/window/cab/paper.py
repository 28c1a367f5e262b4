"""The driver's papers, and a note of each order. A new paper is open until the train starts."""

from pygame import FRect

from trainer.content.language import N_, _
from trainer.content.text import show, time_of_day
from trainer.scenario.attempt import Attempt
from trainer.window import theme
from trainer.window.cab.bindings import cap
from trainer.window.cab.facts import LABELS
from trainer.window.cab.operations import plain
from trainer.window.widgets import Ui, key_cap
from trainer.world.radio import PAPERS, Message

WIDTH, LINE = 440, 25
PRINT, FAINT, INK = (34, 34, 38), (84, 80, 74), (24, 48, 140)

_PRINTED = {
    "copy_to_pass": N_("Copy of an order. Authority to pass a signal at danger."),
    "copy_wrong_way": N_("Copy of an order. The track is closed; the train may go in the wrong direction."),
    "copy_two_way": N_("Copy of an order. The track is closed, and one train works it both ways."),
    "permit_wrong_way": N_("Permit for one trip in the wrong direction."),
    "copy_closed_track": N_("Copy of an order. The track is closed to all trains but the one named."),
    "copy_works_wrong_way": N_("Copy of an order. The works train may go in the wrong direction."),
    "written_warning": N_("Warning of a speed restriction."),
    "signal_warning": N_("Warning. This signal may wrongly show clear."),
}
_STRIPES = {"ДУ-56М": (236, 136, 124), "ДУ-61М": (246, 212, 84)}
_BLANKS = LABELS | {
    "order": N_("Order No."),
    "train": N_("To the driver of train No."),
    "failed": N_("Failed train No."),
    "signal": N_("Signal"),
    "signals": N_("Signal"),
}


def _is_order(message: Message) -> bool:
    return message.needs_read_back and "order" in message.about | message.fields


class Papers:
    def __init__(self, attempt: Attempt, ui: Ui) -> None:
        self._attempt, self._view, self._ui = attempt, attempt.cab.view, ui
        self.shown: Message | None = None
        self._seen, self._stood = 0, True
        self.update()

    @property
    def held(self) -> list[Message]:
        return [each for each in self._view.messages if each.kind in PAPERS or _is_order(each)]

    def update(self) -> None:
        held, standing = self.held, self._view.standing
        if len(held) > self._seen:
            handed = [each for each in held[self._seen :] if each.kind in PAPERS]
            self._seen, self.shown = len(held), handed[-1] if handed else self.shown
        if self._stood and not standing:
            self.shown = None
        self._stood = standing

    def turn(self) -> None:
        """The newest, then each older one, then none."""
        held = self.held
        older = held[: held.index(self.shown)] if self.shown else held
        self.shown = older[-1] if older else None

    def put_away(self) -> None:
        self.shown = None

    def paint_button(self, rect: FRect) -> None:
        if self.held:
            self._ui.tile("paper", rect, self.turn, theme.PAPER, focusable=False)
            key = key_cap(self._ui.canvas, cap("paper"), (rect.right - 4, rect.centery), "midright")
            self._ui.canvas.text(_("Paper"), (rect.x + 8, rect.centery), 12, PRINT, fit=key.x - rect.x - 10)

    def paint(self, view: FRect) -> None:
        paper, canvas = self.shown, self._ui.canvas
        if paper is None:
            return
        form, printed = self._attempt.lesson.profile.about.forms.get(paper.kind), _PRINTED.get(paper.kind)
        labels = _BLANKS
        if self._attempt.railway.line.main_line:  # its one paper is a permit, and no copy of an order
            printed = N_("Permit to leave past an exit signal at danger.")
            labels = _BLANKS | {"order": N_("Permit No.")}
        text = _(printed) if printed else str(self._attempt.words(paper))
        blanks = [(_(labels.get(name, plain(name))), show(value)) for name, value in paper.fields.items()]
        blanks.append(
            (
                _("Handed over at") if paper.kind in PAPERS else _("Received at"),
                time_of_day(self._attempt.stage.clock_at_start + paper.time),
            )
        )
        width = WIDTH - 48
        sheet = FRect(0, 0, WIDTH, 70 + canvas.height_of(text, width, 13) + LINE * len(blanks))
        sheet.midbottom = (view.centerx, view.bottom - 8)
        self._ui.area("sheet", sheet, self.put_away, focusable=False)
        canvas.box(sheet, theme.PAPER, 3)
        if form and form in _STRIPES:
            (left, low), (right, high) = sheet.bottomleft, sheet.topright
            band = [(left, low), (left, low - 14), (right - 28, high), (right, high), (right, high + 14)]
            with canvas.clipped(sheet):
                canvas.polygon([*band, (left + 28, low)], _STRIPES[form])
        x = sheet.x + 24
        number = (paper.about | paper.fields).get("order")
        untitled = _("Paper") if paper.kind in PAPERS else f"{_('Order No.')} {number}"
        title = _("Form {name}").format(name=form) if form else untitled
        canvas.text(title, (x, sheet.y + 26), 17, PRINT, "bold")
        key = key_cap(canvas, cap("pause"), (sheet.right - 24, sheet.y + 26), "midright")
        canvas.text(_("put away"), (key.x - 6, key.centery), 11, FAINT, anchor="midright")
        y = canvas.paragraph(text, (x, sheet.y + 46), width, 13, PRINT) + 18
        for label, value in blanks:
            canvas.text(label, (x, y), 12.5, FAINT, fit=196)
            canvas.line([(x + 200, y + 10), (x + width, y + 10)], FAINT)
            canvas.text(value, (x + 206, y), 15, INK, "mono", fit=width - 206)
            y += LINE
