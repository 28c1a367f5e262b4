"""The dispatcher's seat. A trainee and the model act through the same one."""

from collections.abc import Callable
from random import Random
from typing import Any

from trainer.content.language import _
from trainer.world.actions import ActionError
from trainer.world.dispatching import actions, journal
from trainer.world.dispatching.diagram import Diagram, Shown
from trainer.world.dispatching.forms import CANCELS, EVERYONE, FORMS, HELP, SERVICES, TRAIN, is_order
from trainer.world.dispatching.journal import Instruction, Journal
from trainer.world.dispatching.reports import Report, report_of
from trainer.world.dispatching.speech import Speech, garbled, speech
from trainer.world.events import Event, Spoke
from trainer.world.interlocking import Refusal
from trainer.world.panel import Panel
from trainer.world.panel_events import Commanded
from trainer.world.radio import DISPATCHER, STATION, Facts, Message
from trainer.world.railway import Railway
from trainer.world.track import Signal
from trainer.world.units import Seconds

# Reports that ask nothing of the dispatcher, and are heard without joining the queue.
ROUTINE = ("done", "timetable", "no_boards", "slow_running", "withdrawal", "missed_stop")


class Console:
    """It refuses only nonsense. An act that is against the rules goes through."""

    def __init__(self, railway: Railway, chance: Random, misheard: float) -> None:
        """`misheard` is the share of messages that are at first repeated wrongly."""
        self._railway, self._chance, self._misheard = railway, chance, misheard
        self._panel = Panel(railway, DISPATCHER)
        self.diagram = Diagram(railway)
        self.journal = Journal(first_number=3 + int(chance.random() * 40))
        self._titles = {each.name: each.title for each in self.diagram.geography.stations}
        self.queue: list[Message] = []
        # All that has been heard and said, in that order.
        self.log: list[Message] = []
        # The interlocking's answer to the last command, if it refused.
        self.refusal: Refusal | None = None
        # The calls that have been taken, and the commands given at the panel.
        self.reports: list[Report] = []
        self.commands: list[tuple[Seconds, Commanded]] = []
        # So many of the next messages are repeated wrongly, whatever the chance.
        self.to_mishear = 0
        self._calls: dict[Message, Report] = {}
        self._commanded: Commanded | None = None
        self._by_message: dict[int, Instruction] = {}
        railway.listen_to_all(self._rung)

    @property
    def waiting(self) -> list[Instruction]:
        """Those that the dispatcher has still to confirm, correct or approve."""
        return [each for each in self.journal.entries if each.repeat or each.unapproved]

    @property
    def version(self) -> tuple[int, int, int]:
        """It changes when something is said, or done at the panel."""
        return len(self.log), len(self.queue), len(self.commands)

    def authorised(self, train: Shown, signal: Signal) -> bool:
        """Whether the train last passed that signal on a call-on signal, or with an order to pass it."""
        passed = self._railway.lookouts[train.number].last_passed
        orders = self.journal.given("order_to_pass", train=train.number)
        called_on = passed is not None and passed.signal is signal and passed.aspect.call_on
        return called_on or any(signal.name in each.facts["signals"] for each in orders)

    def check(self, name: str, arguments: dict[str, Any]) -> Facts:
        return actions.parse(name, arguments, self.diagram)

    def act(self, name: str, arguments: dict[str, Any]) -> Facts:
        facts, panel = self.check(name, arguments), self._panel
        commands: dict[str, Callable[[], Refusal | None]] = {
            "set_route": lambda: panel.set_route(facts["signal"], facts["track"]),
            "cancel_route": lambda: panel.cancel_route(facts["signal"]),
            "release_route": lambda: panel.release_route(facts["signal"]),
            "automatic": lambda: panel.work_automatically(facts["signal"], facts["on"]),
            "call_on": lambda: panel.call_on(facts["signal"], facts["on"]),
            "throw": lambda: panel.throw(facts["points"], facts["reverse"]),
            "cap": lambda: panel.cap(facts["device"], facts["on"]),
        }
        if name == "send":
            self._send(facts)
        elif name == "answer":
            self._answer(facts["message"])
        elif name == "block":
            self._switch_block(facts)
        elif name not in commands:
            self._settle(name, facts["message"])
        self.refusal = commands[name]() if name in commands else None
        if name in commands and self._commanded:
            self.commands.append((self._railway.time, self._commanded))
            self._railway.emit(journal.Worked("", self._commanded))
        return facts

    def draft(self, arguments: dict[str, Any]) -> Message:
        """What `send` would say. Nothing is said."""
        facts = self.check("send", arguments)
        said = speech(facts.pop("form"), facts, facts.pop("number", None), self.diagram)
        train = self._railway.trains.get(said.to)
        about = said.about | ({"route": train.duty.route} if train else {})
        return Message(0, 0.0, DISPATCHER, said.to, said.kind, said.fields, about, titles=self._titles)

    def inherit(self, form: str, facts: Facts) -> Instruction:
        """Enter an order that the shift before gave."""
        number = self.journal.next_number
        message = Message(
            0, 0.0, DISPATCHER, STATION, f"post.{form}", dict(facts), {"order": number}, titles=self._titles
        )
        order = Instruction(form, facts, self.diagram.geography.named(facts), message, number, inherited=True)
        self.journal.add(order)
        self._bind(order, self._cancelled_by(form, facts))
        return order

    def _rung(self, event: Event) -> None:
        if isinstance(event, Commanded):
            self._commanded = event
        if not isinstance(event, Spoke) or event.message.to != DISPATCHER or event.message.lost:
            return
        message = event.message
        if message.sender not in (STATION, *SERVICES) and message.sender not in self._railway.trains:
            return
        if message.original:
            if task := self._by_message.get(message.original.id):
                self.log.append(message)
                if task.passed_at is None and task.ended_at is None:
                    task.repeat = message
                    self._railway.emit(journal.HeardBack("", task))
        elif message.kind == "post.notice" or message.fields.get("topic", "done") not in ROUTINE:
            self._calls[message] = report_of(message, self.diagram)
            self.queue.append(message)
            self._railway.emit(journal.Called("", message))
        else:
            stopped = message.fields.get("topic") == "done" and self.journal.stop_order(message.sender)
            if task := stopped or self._by_message.get(message.about.get("task", 0)):
                task.reply = message
            self._take(message)

    def _take(self, message: Message) -> None:
        self.log.append(message)
        report = self._calls.pop(message, None) or report_of(message, self.diagram)
        report.taken_at = self._railway.time
        self.reports.append(report)
        self._railway.emit(journal.Taken("", report))

    def _answer(self, number: int) -> None:
        """A driver says all that he has to say in one call."""
        call = next((each for each in self.queue if each.id == number), None)
        if call is None:
            raise ActionError(_("No call number {number} is waiting.").format(number=number))
        from_train = call.sender in self._railway.trains
        for message in [
            each for each in self.queue if each is call or (from_train and each.sender == call.sender)
        ]:
            self.queue.remove(message)
            self._take(message)
        if from_train:
            self._railway.say(DISPATCHER, call.sender, "understood", {})
            self._ask_how_far(call.sender)

    def _ask_how_far(self, number: str) -> None:
        """A driver who reports poor visibility goes on to say how far he can see."""
        haul, now = self._railway.trains[number].section.haul, self._railway.time
        told = (each for each in self.reports if each.train == number and each.taken_at == now)
        if "poor_visibility" in haul.faults and any(each.subject == "poor_visibility" for each in told):
            self._railway.say(number, DISPATCHER, "sight", {"sight": round(haul.visibility)})

    def _cancelled_by(self, form: str, facts: Facts) -> Instruction | None:
        if form not in CANCELS:
            return None
        orders = [each for each in self.journal.given(*CANCELS[form]) if each.number == facts["cancels"]]
        if not orders:
            complaint = _("No order number {number} that this form can cancel is in force.")
            raise ActionError(complaint.format(number=facts["cancels"]))
        return orders[-1]

    def _send(self, arguments: Facts) -> None:
        name, number = arguments["form"], arguments.get("number")
        facts = {key: value for key, value in arguments.items() if key not in ("form", "number")}
        cancelled = self._cancelled_by(name, facts)
        said = speech(name, facts, number, self.diagram)
        repeated = FORMS[name].repeated and said.to != EVERYONE
        mishears = repeated and (self._chance.random() < self._misheard or self.to_mishear > 0)
        wrong = garbled(said.fields, self._chance) if mishears else None
        self.to_mishear = max(0, self.to_mishear - (wrong is not None))
        message = self._say(said, needs_read_back=repeated, heard_as=wrong)
        stretch = cancelled.stretch if cancelled else self.diagram.geography.named(facts)
        instruction = self._by_message[message.id] = Instruction(name, facts, stretch, message, number)
        message.about["instruction"] = instruction
        self.journal.add(instruction)
        if said.to == EVERYONE:
            self._broadcast(name, facts)
        elif not message.lost:
            self._tell_the_other_driver(instruction)
        self._railway.emit(journal.Sent("", instruction))

    def _say(self, said: Speech, **details: Any) -> Message:
        self.log.append(
            self._railway.say(DISPATCHER, said.to, said.kind, said.fields, about=said.about, **details)
        )
        return self.log[-1]

    def _broadcast(self, name: str, facts: Facts) -> None:
        """Each driver repeats it to himself, and nobody hears that back."""
        for number, train in self._railway.trains.items():
            if facts.get("track", train.section.track) == train.section.track:
                said = speech(name, facts | {"train": number}, None, self.diagram)
                self._railway.say(DISPATCHER, number, name, said.fields, needs_read_back=FORMS[name].repeated)

    def _tell_the_other_driver(self, instruction: Instruction) -> None:
        facts, say = instruction.facts, self._railway.say
        if instruction.form in HELP and instruction.form != "assist_silent":
            side = "behind" if instruction.form == "assist" else "ahead"
            say(DISPATCHER, facts["failed"], "help_coming", {"helper": facts["train"], "side": side})
        elif instruction.form == "proceed_coupled" and (
            partner := self.diagram.place(facts["train"]).partner
        ):
            say(DISPATCHER, partner, "coupled_may_go", {"station": facts["station"]})

    def _settle(self, how: str, number: int) -> None:
        task = self._by_message.get(number)
        fits = task and {"confirm": not task.number, "correct": True}.get(how, bool(task.number))
        if not (task and fits and (task.repeat or task.unapproved)):
            raise ActionError(
                _("Message number {number} is not waiting for «{action}».").format(number=number, action=how)
            )
        original, repeat, task.repeat = task.message, task.repeat, None
        prefix = "" if original.to in self._railway.trains else "post."
        about: Facts = {"instruction": task, "order": task.number}
        if how == "correct":
            said = Speech(original.to, f"{prefix}correction", dict(original.fields), about)
            self._say(said, needs_read_back=True, original=original)
        elif how == "void":
            task.ended_at = self._railway.time
            self._say(Speech(original.to, f"{prefix}voided", {}, about))
        else:
            task.misheard = repeat is not None and not repeat.repeats_rightly
            if task.number or task.misheard:
                about["as_repeated"] = dict(repeat.fields if repeat else original.heard_as or original.fields)
            cancelled = self.journal.given(*CANCELS[task.form]) if task.form in CANCELS else []
            self._bind(task, next((each for each in cancelled if each.number == task.facts["cancels"]), None))
            kind = "approved" if task.number else "correct"
            self._say(Speech(original.to, prefix + kind, {}, about), original=original)
            if is_order(task.form) and FORMS[task.form].to == TRAIN and not prefix:
                self._railway.say(DISPATCHER, STATION, "post.registered", {}, about={"instruction": task})
        self._railway.emit(journal.Settled("", task, how, repeat))

    def _bind(self, instruction: Instruction, cancelled: Instruction | None) -> None:
        instruction.passed_at = self._railway.time
        if cancelled:
            cancelled.ended_at = self._railway.time

    def _switch_block(self, facts: Facts) -> None:
        stretch = self.diagram.geography.named(facts)
        assert stretch, "both stations are required"
        for haul in self.diagram.geography.hauls(stretch):
            haul.block_on = facts["on"]
        self._railway.changed()
        self._railway.emit(journal.BlockSwitched("", stretch, facts["on"]))
