"""Taking over, taking calls, and the life of an order (irp:V.2 to V.7)."""

from trainer.rules.dispatcher.shapes import Rule, Steps
from trainer.rules.watcher import on
from trainer.world.dispatching.journal import Called, HeardBack, Instruction, Settled, Taken
from trainer.world.radio import same_facts


class CallsTaken(Steps):
    id = "dispatch-calls"

    @on(Called)
    def _called(self, event: Called) -> None:
        call, queue = event.message, self.now.console.queue
        # One answer takes all that a driver has to say, so his later reports add no duty.
        if next(each for each in queue if each.sender == call.sender) is call or call.kind == "post.notice":
            self.demand(call, "default", lambda: call not in queue, within=self.figures.answer_time)


class RepeatSettled(Steps):
    id = "dispatch-confirm"

    @on(HeardBack)
    def _heard_back(self, event: HeardBack) -> None:
        said, repeat = event.instruction, event.instruction.repeat
        self.demand(repeat, "default", lambda: said.repeat is not repeat, within=self.figures.answer_time)


class RepeatChecked(Rule):
    id = "dispatch-hear-back"

    @on(Settled)
    def _settled(self, event: Settled) -> None:
        said, repeat = event.instruction, event.repeat
        if event.how not in ("confirm", "approve"):
            return
        if repeat is None:
            self.broken("unheard", number=said.number)
        elif repeat.repeats_rightly:
            self.kept()
        else:
            fields = said.message.fields
            key = next(key for key in fields if not same_facts({key: fields[key]}, repeat.fields))
            self.broken(said=fields[key], repeated=repeat.fields.get(key, "—"))


class Numbered(Rule):
    id = "dispatch-number"

    def sent(self, said: Instruction) -> None:
        if said.number:
            before = self.journal.orders[:-1]
            due = (before[-1].number or 0) + 1 if before else self.journal.first_number
            self.require(said.number == due, number=said.number, due=due)


class RollCall(Steps):
    id = "dispatch-roll-call"

    @on(Taken)
    def _relieved(self, event: Taken) -> None:
        if event.report.subject == "relief":
            calls = self.journal.sent
            self.demand(
                event.report,
                "default",
                lambda: any(each.found == "all_present" for each in calls("roll_call")),
            )


class TakeOver(Steps):
    id = "dispatch-take-over"

    @on(Taken)
    def _relieved(self, event: Taken) -> None:
        if (report := event.report).subject == "relief":
            self.demand(report, "default", lambda: self.journal.given("order_take_over", since=report.time))

    def binds(self, said: Instruction) -> None:
        if said.form == "order_take_over":
            standing = {
                each.number or 0
                for each in self.journal.standing_orders
                if (each.passed_at or 0) <= said.time
            }
            if missing := standing - set(said.facts.get("in_force", ())):
                self.broken("unlisted", numbers=sorted(missing))
