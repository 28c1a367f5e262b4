"""The instructor opens a sitting, follows it, and closes it."""

from collections.abc import Callable
from functools import partial

from trainer.content.files import writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.exams.plans import all_plans
from trainer.exams.refusal import RefusedError
from trainer.records import approvals, exams, results, settings, sittings
from trainer.records.exams import Exam
from trainer.records.sittings import Candidate
from trainer.reports import exam_words
from trainer.window import theme
from trainer.window.exams.page import Buttons, Column, Form, Page
from trainer.window.exams.people_pages import Roster
from trainer.window.screen import Navigator, Notice
from trainer.window.views.pictures import as_png
from trainer.window.widgets import Deed


class NewSitting(Page):
    def __init__(self, go: Navigator, by: str, leave: Deed, opened: Callable[[int], None]) -> None:
        super().__init__(go, _("Open a sitting"), leave, by)
        self._by, self._opened = by, opened
        plans, self._problems = all_plans()
        profile = settings.profile()
        plans = [plan for plan in plans if plan.spec.profile == profile]
        if not plans:
            raise RefusedError("\n".join(map(str, self._problems)) or _("This profile has no exam plan."))
        self._problems += approvals.bank(profile).problems
        self._plans, self._plan = {plan.id: plan for plan in plans}, plans[0]
        self._roster, self._chosen = Roster(self.add_field("search")), set[str]()
        self._chair, self._members = self.add_field("chair", by), self.add_field("members")
        self._members.limit = 1000

    def fill(self, column: Column) -> None:
        column.say("\n".join(map(str, self._problems[:3])), 13, theme.AMBER)
        titles = {name: str(plan.spec.title) for name, plan in self._plans.items()}
        column.choice(_("Exam"), titles, self._plan.id, self._choose_plan)
        column.say(f"{exam_words.conditions(self._plan.spec)} {exam_words.local_figures()}", 13, theme.QUIET)
        column.entry(_("Chair of the commission"), self._chair)
        column.entry(_("Other members, with «;» between them"), self._members)
        column.label(_("Who sits it; chosen: {count}").format(count=len(self._chosen)))
        states = self._roster.states
        fitting = [each for each in states if each.active and each.post == self._plan.spec.post]
        for person, words in self._roster.shown(column, fitting):
            toggle = partial(self._chosen.symmetric_difference_update, {person.number})
            column.row(
                ("person", person.number), words, states[person], toggle, chosen=person.number in self._chosen
            )
        if not fitting:
            column.say(_("Nobody holds this post. Add them under «Staff»."))

    def buttons(self) -> Buttons:
        return [(_("Open the sitting"), self._open)]

    def _choose_plan(self, name: str) -> None:
        if self._plans[name].spec.post != self._plan.spec.post:
            self._chosen.clear()
        self._plan = self._plans[name]

    def _open(self) -> None:
        commission = [self._chair.text, *self._members.text.split(";")]
        self._opened(sittings.open_sitting(self._plan, sorted(self._chosen), commission, self._by).id)


class SittingPage(Page):
    def __init__(self, go: Navigator, by: str, sitting: int, leave: Deed) -> None:
        self._by, self._sitting, self._roll = by, sittings.find(sitting), sittings.roll(sitting)
        super().__init__(go, exam_words.sitting_title(self._sitting), leave, by)

    def fill(self, column: Column) -> None:
        column.say(exam_words.conditions(self._sitting.plan.spec), 13.5, theme.QUIET)
        column.say(f"{_('Commission')}: {'; '.join(self._sitting.commission)}", 13.5, theme.QUIET)
        if not self._sitting.closed_at:
            column.say(
                _("The sitting is open. Sign out, and each person can sign in with their number and PIN.")
            )
        for each in self._roll:
            words, state = (
                f"{each.person.number} · {each.person.name}",
                exam_words.progress(each, self._sitting),
            )
            column.row(("person", each.person.number), words, state, partial(self._attend, each))

    def buttons(self) -> Buttons:
        close = [] if self._sitting.closed_at else [(_("Close the sitting"), self._ask_to_close)]
        return [(_("Sign out"), self.sign_out or self.leave), (_("Save the protocols"), self._save), *close]

    def _again(self) -> None:
        self.lead_to(SittingPage(self.go, self._by, self._sitting.id, self.leave))

    def _ask(self, title: str, words: str, deed: Callable[..., object], *labels: str) -> None:
        def do(*typed: str) -> None:
            deed(*typed)
            self._again()

        self.lead_to(Form(self.go, title, self._again, words, (title, do), labels))

    def _attend(self, candidate: Candidate) -> None:
        exam, name, by = Exam(self._sitting.id, candidate.person.number), candidate.person.name, self._by

        def give_time(minutes: str, reason: str) -> None:
            exam.give_time(int(minutes) if minutes.strip().isdecimal() else 0, reason, by)

        if candidate.stage == "theory":
            self._ask(_("Give more time"), name, give_time, _("Minutes"), _("Reason"))
        elif candidate.stage == "practical":
            self._ask(
                _("Replace the interrupted lesson"), name, partial(exam.replace_drive, by=by), _("Reason")
            )
        elif candidate.result and not candidate.result.annulment:
            words = f"{name}\n{exam_words.theory(results.outcome(candidate.result.id))}"
            self._ask(
                _("Annul the result"), words, partial(results.annul, candidate.result.id, by=by), _("Reason")
            )

    def _ask_to_close(self) -> None:
        roll = sittings.roll(self._sitting.id)
        busy = ", ".join(each.person.name for each in roll if each.stage in ("theory", "practical"))
        words = _("Nobody will be able to begin after this.")
        if busy:
            words += f"\n\n{_('These people have not finished: {names}.').format(names=busy)} "
            words += _("Their exams will be marked as they stand.")
        self._ask(
            _("Close the sitting"),
            words,
            partial(exams.close_sitting, self._sitting.id, self._by, bool(busy)),
        )

    def _save(self) -> None:
        from trainer.reports import protocols

        number = self._sitting.id
        folder = data_folder() / "protocols" / f"sitting-{number}"
        files = {folder / "sitting.pdf": protocols.sitting_protocol(number)}
        for result in results.of_sitting(number):
            files[folder / f"result-{result.id}.pdf"] = protocols.person_protocol(result.id, as_png)
        for path, content in files.items():
            with writing(path):
                path.write_bytes(content)
        self.notice = Notice(_("Saved {file}").format(file=folder), good=True)
