"""The instructor's way in, and their first page."""

from collections.abc import Callable
from functools import partial

from trainer.content.language import _
from trainer.exams.refusal import RefusedError
from trainer.records import instructors, sittings
from trainer.reports import exam_words
from trainer.window.exams.page import Buttons, Column, Form, Page
from trainer.window.exams.people_pages import PeoplePage
from trainer.window.exams.sitting_pages import NewSitting, SittingPage
from trainer.window.screen import Navigator
from trainer.window.widgets import Deed

RECENT = 30


def way_in(go: Navigator, leave: Deed) -> None:
    def sign_in(name: str, password: str) -> None:
        go.show(Desk(go, instructors.sign_in(name, password), leave))

    def first(name: str, password: str, again: str) -> None:
        go.show(Desk(go, _add(None, name, password, again), leave))

    if instructors.everyone():
        words = _("Sign in to add people and to open a sitting.")
        go.show(
            Form(go, _("Instructor"), leave, words, (_("Sign in"), sign_in), [_("Name")], [_("Password")])
        )
    else:
        words = _(
            "There is no instructor yet. Create the first. Keep the password safe: "
            "only another instructor can reset it."
        )
        go.show(_new_instructor(go, words, first, leave))


def _add(by: str | None, name: str, password: str, again: str) -> str:
    if password != again:
        raise RefusedError(_("The two do not match."))
    return instructors.add(name, password, by)


def _new_instructor(go: Navigator, words: str, create: Callable[[str, str, str], None], leave: Deed) -> Form:
    secrets = [_("New password"), _("Once more")]
    return Form(go, _("New instructor"), leave, words, (_("Create"), create), [_("Name")], secrets)


class Desk(Page):
    def __init__(self, go: Navigator, by: str, sign_out: Deed) -> None:
        super().__init__(go, _("Instructor"), sign_out, by)
        self.sign_out, self._by = sign_out, by
        closed = [each for each in sittings.listed(closed_too=True, limit=RECENT) if each.closed_at]
        self._sittings = sittings.listed() + closed

    def fill(self, column: Column) -> None:
        column.say(_("Sittings"), 22, weight="bold")
        if not self._sittings:
            column.say(_("None yet. Add the people, then open a sitting for them."))
        for each in self._sittings:
            aside = f"{each.opened_at:{exam_words.DAY}} · {_('Closed') if each.closed_at else _('Opened')}"
            column.row(
                ("sitting", each.id), exam_words.sitting_title(each), aside, partial(self._open, each.id)
            )

    def buttons(self) -> Buttons:
        return [
            (
                _("Open a sitting"),
                lambda: self.lead_to(NewSitting(self.go, self._by, self._again, self._open)),
            ),
            (_("Staff"), lambda: self.lead_to(PeoplePage(self.go, self._by, self._again))),
            (_("New instructor"), self._offer_instructor),
        ]

    def _again(self) -> None:
        self.go.show(Desk(self.go, self._by, self.leave))

    def _open(self, sitting: int) -> None:
        self.lead_to(SittingPage(self.go, self._by, sitting, self._again))

    def _offer_instructor(self) -> None:
        def create(name: str, password: str, again: str) -> None:
            _add(self._by, name, password, again)
            self._again()

        self.lead_to(_new_instructor(self.go, "", create, self._again))
