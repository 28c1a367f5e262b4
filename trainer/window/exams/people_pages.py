"""The instructor's list of people, and one person's card."""

from collections.abc import Iterator, Sequence
from functools import partial

from trainer.content.language import _
from trainer.content.names import fold
from trainer.exams.plans import POST_NAMES, post_name
from trainer.records import due, people
from trainer.records.people import Person
from trainer.reports import exam_words
from trainer.window import theme
from trainer.window.exams.page import Buttons, Column, Page
from trainer.window.screen import Navigator
from trainer.window.text_field import TextField
from trainer.window.widgets import Deed

SHOWN = 60


class Roster:
    """Everyone, the most urgent first, narrowed by what is typed in `search`."""

    def __init__(self, search: TextField) -> None:
        self.search = search
        self.states = {each.person: exam_words.due_state(each) for each in due.due_list()}
        self.states |= {each: _("inactive") for each in people.everyone(inactive_too=True) if not each.active}
        self._folded = {each: fold(f"{each.number} {each.name}") for each in self.states}

    def shown(self, column: Column, among: Sequence[Person]) -> Iterator[tuple[Person, str]]:
        self.search.paint(column.ui, column.take(38), _("Search by name or number"))
        wanted = fold(self.search.text)
        found = [each for each in among if wanted in self._folded[each]]
        yield from ((each, f"{each.number} · {each.name}") for each in found[:SHOWN])
        if len(found) > SHOWN:
            column.say(
                _("{count} more. Search to find them.").format(count=len(found) - SHOWN), 13, theme.QUIET
            )


class PeoplePage(Page):
    def __init__(self, go: Navigator, by: str, leave: Deed) -> None:
        super().__init__(go, _("Staff"), leave, by)
        self._by, self._roster = by, Roster(self.add_field("search"))
        self.ui.focus = _("Add a person")

    def fill(self, column: Column) -> None:
        for person, words in self._roster.shown(column, list(self._roster.states)):
            aside = f"{post_name(person.post)} · {self._roster.states[person]}"
            column.row(("person", person.number), words, aside, partial(self._open, person))

    def buttons(self) -> Buttons:
        return [(_("Add a person"), partial(self._open, None))]

    def _open(self, person: Person | None) -> None:
        def again() -> None:
            self.lead_to(PeoplePage(self.go, self._by, self.leave))

        self.lead_to(PersonPage(self.go, self._by, person, again))


class PersonPage(Page):
    width = 560

    def __init__(self, go: Navigator, by: str, person: Person | None, leave: Deed) -> None:
        super().__init__(go, f"{person.number} · {person.name}" if person else _("Add a person"), leave, by)
        self._by, self._person = by, person
        self._post, self._active = (person.post, person.active) if person else ("driver", True)
        self._number, self._name = (
            self.add_field("number"),
            self.add_field("name", person.name if person else ""),
        )
        self._pin = self.add_field("pin", secret=True, enter=self._save)

    def fill(self, column: Column) -> None:
        if not self._person:
            column.entry(_("Personnel number"), self._number)
        column.entry(_("Name"), self._name)
        kept = self._person and self._person.has_pin
        column.entry(_("New PIN; leave it empty to keep the old one") if kept else _("PIN"), self._pin)
        if self._person:
            toggle = partial(setattr, self, "_active", not self._active)
            column.row("active", _("Active"), "", toggle, chosen=self._active)
        # The long list comes last, so that it pushes no field out of sight.
        posts = {post: post_name(post) for post in POST_NAMES}
        column.choice(_("Post"), posts, self._post, partial(setattr, self, "_post"))

    def buttons(self) -> Buttons:
        return [(_("Save"), self._save)]

    def _save(self) -> None:
        if self._person:
            person = people.checked(Person(self._person.number, self._name.text, self._post, self._active))
            if self._pin.text:
                people.set_pin(person.number, self._pin.text, self._by)
            people.save([person], self._by)
        else:
            people.add(self._number.text, self._name.text, self._post, self._by, self._pin.text)
        self.leave()
