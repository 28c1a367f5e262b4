"""Orders, forms and warnings (irp:III.2.8, III.4.8, III.5.10, III.5.11, V.5, VI.2.6, VI.2.7, VI.2.9)."""

from trainer.rules.station.scene import Owed, Rule, Station
from trainer.rules.verdicts import Verdicts
from trainer.rules.watcher import on
from trainer.world.events import PlatformLeft
from trainer.world.radio import DISPATCHER, PAPERS, Facts, Message, same_facts
from trainer.world.station.events import Said, Told

# The messages from which each form is written.
_SOURCES = {
    "copy_to_pass": ("order.copy",),
    "copy_wrong_way": ("order.wrong_way",),
    "permit_wrong_way": ("do.permit",),
    "written_warning": ("order.warning", "order.issue_warning", "warning_in_force"),
}


class ReadBack(Owed):
    """A slip that the dispatcher catches, and that is then put right, is what repeating is for."""

    id = "post-read-back"

    @on(Told)
    def _told(self, event: Told) -> None:
        message = event.message
        if message.needs_read_back and message.original is None:

            def repeated() -> bool:
                return any(
                    it.original is message and it.repeats_rightly for it in self.post.spoken("read_back")
                )

            self.expect((self.id, message), repeated, self.figures.report_time + self.figures.compose_time)


class OrderEntry(Owed):
    id = "post-order-entry"

    def _registered(self, order: int) -> bool:
        return bool(self.post.written("order", order=order) or self.post.written("warning", order=order))

    @on(Told)
    def _told(self, event: Told) -> None:
        if event.message.kind.startswith("officer.order."):
            order = event.message.fields["order"]
            self.expect(
                ("order", order), lambda: self._registered(order), self.figures.entry_time, order=order
            )

    @on(Said)
    def _repeated(self, event: Said) -> None:
        source, form = event.message.original, self.post.form
        if event.message.kind == "officer.read_back" and source and source.kind.startswith("officer.order."):
            order = source.fields["order"]
            if not (self._registered(order) or (form and form[1].get("order") == order)):
                self.broken("unwritten", ("order", order), order=order)


class _Handing(Rule):
    @on(Said)
    def _said(self, event: Said) -> None:
        paper = event.message
        if paper.kind in PAPERS:
            sources = self.post.told(*_SOURCES[paper.kind])
            # Of several, it is taken for the one that it is most like.
            self.handed(
                paper, min(reversed(sources), key=lambda it: len(self.slips(paper, it)), default=None)
            )

    def handed(self, paper: Message, source: Message | None) -> None:
        raise NotImplementedError

    def slips(self, paper: Message, source: Message) -> list[str]:
        true: Facts = {"train": paper.to} | source.fields
        if paper.kind == "permit_wrong_way" and (held := self.post.told("opposing_held")):
            true |= held[-1].fields
        wrong = [name for name, value in true.items() if not same_facts({name: value}, paper.fields)]
        wrong += [name for name in ("speed", "failed") if name in paper.fields and name not in true]
        return wrong + ["train"] * (true["train"] != paper.to and "train" not in wrong)


class FormFacts(_Handing):
    id = "post-form-facts"

    def handed(self, paper: Message, source: Message | None) -> None:
        if source:
            lines = [self.now.words("line", name) for name in self.slips(paper, source)]
            self.require(not lines, "default", (self.id, source, paper.to), lines=lines, train=paper.to)


class FormApproved(_Handing):
    id = "post-form-approved"

    def handed(self, paper: Message, source: Message | None) -> None:
        binds = source is not None and (source in self.post.confirmed or not source.needs_read_back)
        self.require(binds, "default" if source else "no_order", (self.id, source), train=paper.to)


class WrongWayWarnings(Rule):
    """It is judged as the train leaves, so the two papers may be handed over in either order."""

    id = "post-wrong-way-warnings"

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        post, train = self.post, event.train
        sent = post.spoken("copy_wrong_way", "permit_wrong_way", to=train)
        if not (sent and event.platform.station is self.territory.station):
            return
        answers = post.told("no_warnings", "warning_in_force")
        answers = [each for each in answers if each.fields["track"] == event.platform.track]
        given = answers and ("speed" not in answers[-1].fields or post.spoken("written_warning", to=train))
        self.require(bool(given), "not_given" if answers else "default", (self.id, train), train=train)


class PermitConditions(_Handing):
    id = "post-permit-conditions"

    def handed(self, paper: Message, source: Message | None) -> None:
        if paper.kind != "permit_wrong_way":
            return
        local = self.territory.local_control  # otherwise the buttons are the dispatcher's
        ahead = self.territory.points_ahead(self.post.railway.trains[paper.to])
        loose = [it.name for it in ahead if it.reversed or (local and it not in self.interlocking.capped)]
        held = bool(self.post.told("opposing_held"))
        self.require(held and not loose, "points" if held else "default", (self.id, source), points=loose)


class _Warnings(Rule):
    """Each train that leaves onto the warning's track once its order is in force."""

    def __init__(self, now: Station, verdicts: Verdicts) -> None:
        super().__init__(now, verdicts)
        self._first: dict[Message, str] = {}

    @on(PlatformLeft)
    def _left(self, event: PlatformLeft) -> None:
        if event.platform.station is self.territory.station:
            for order in self.post.told("order.warning", "order.issue_warning"):
                if order.fields["track"] == event.platform.track and order in self.post.confirmed:
                    self.left(order, event.train, self._first.setdefault(order, event.train) == event.train)

    def left(self, order: Message, train: str, first: bool) -> None:
        raise NotImplementedError

    def holds_it(self, order: Message, train: str) -> bool:
        papers = (each for each in self.post.railway.inboxes[train] if each.kind == "written_warning")
        return any(it.time >= order.time or it.fields.get("order") == order.fields["order"] for it in papers)


class FirstTrainWarning(_Warnings):
    id = "post-first-train-warning"

    def left(self, order: Message, train: str, first: bool) -> None:
        if first and order.kind == "officer.order.warning":
            asked = self.post.spoken("tell.ask_warning", "written_warning", since=order.time, to=train)
            held = bool(asked) and self.holds_it(order, train)
            self.require(held, "not_given" if asked else "default", train=train)


class WarningIssued(_Warnings):
    id = "post-warning-issued"

    def left(self, order: Message, train: str, first: bool) -> None:
        if order.kind == "officer.order.issue_warning":
            self.require(self.holds_it(order, train), "default", (self.id, order), train=train)


class WarningReport(Owed):
    id = "post-warning-report"

    @on(Said)
    def _handed(self, event: Said) -> None:
        post, train = self.post, event.message.to
        first = event.message.kind == "written_warning" and len(post.spoken("written_warning")) == 1
        if first and post.told("order.warning", "order.issue_warning"):
            self.expect(
                (self.id, train),
                lambda: post.spoken("report.warning_issued", to=DISPATCHER, train=train),
                train=train,
            )
