"""The dispatcher, as a station with an officer of its own hears and is heard. It takes the officer's word."""

from collections.abc import Callable
from functools import partial
from itertools import count

from trainer.staff.dispatcher import Dispatcher
from trainer.staff.listener import ANSWER_AFTER
from trainer.world.radio import DISPATCHER, Facts, Message
from trainer.world.station.post import Post
from trainer.world.units import Seconds, elapsed

FIRST_ORDER = 11
# Estimates.
SWITCHING: Seconds = 8
CLEARING: Seconds = 30
HOLDING: Seconds = 25
# How long the dispatcher waits for a word that trains are standing for.
PATIENCE: Seconds = 120

Deed = Callable[[], object]


class Chief:
    def __init__(self, post: Post, dispatcher: Dispatcher, figures: dict[str, float]) -> None:
        self.post, self.dispatcher, self._figures = post, dispatcher, figures
        self._desk, self._territory = dispatcher.desk, post.territory
        self.orders = count(FIRST_ORDER)
        self.on_paper = False
        # The warning in force on each track, for whoever asks.
        self.warnings: dict[str, Facts] = {}
        self._pending: list[tuple[Callable[[], object], Deed]] = []
        self._once_repeated: dict[Message, Deed] = {}
        self._once_done: dict[Message, Deed] = {}
        self._once_protected: dict[str, Deed] = {}
        self._held_from: Seconds = 0.0
        self._expected: set[str] = set()
        self._noted: set[object] = set()
        self._reminded: Seconds = 0.0
        self._read = 0

    @property
    def busy(self) -> bool:
        """There is more to come for the officer."""
        return bool(self._pending or self._once_done or self._once_protected)

    def when(self, due: Callable[[], object], deed: Deed) -> None:
        self._pending.append((due, deed))

    def after(self, seconds: Seconds, deed: Deed) -> None:
        then = self.post.time + seconds
        self.when(lambda: self.post.time >= then, deed)

    def say(self, kind: str, facts: Facts | None = None, **details: object) -> Message:
        about = {"at_station": self._territory.station.title}
        return self._desk.say(self.post.name, f"officer.{kind}", facts or {}, about=about, **details)

    def instruct(
        self, task: str, facts: Facts, repeated: Deed | None = None, done: Deed | None = None
    ) -> None:
        message = self.say(task, facts, needs_read_back=True)
        if repeated:
            self._once_repeated[message] = repeated
        if done:
            self._once_done[message] = done

    def once_protected(self, track: str, deed: Deed) -> None:
        self._once_protected[track] = deed

    def hold(self, track: str | None = None) -> Deed:
        """Stop the trains of a track, or all. What it returns lets them go."""
        held = [each for each in self._desk.trains if track in (None, self._desk.look_at(each).track)]

        def tell(kind: str) -> None:
            for train in held:
                self._desk.say(train, kind, {"track": self._desk.look_at(train).track}, needs_read_back=True)

        tell("stop_order")
        return partial(tell, "proceed")

    def take_paper(self, kind: str, fields: Facts, then: Deed) -> None:
        if kind == "permit_wrong_way":
            self._held_from = self.post.time + HOLDING
            self.instruct("do.permit", {"speed": round(self._figures["wrong_way_speed"])} | fields, then)
        elif kind == "copy_wrong_way":
            self.instruct(
                "order.wrong_way", fields | {"track": self._desk.look_at(fields["train"]).track}, then
            )
        else:
            self.instruct("order.copy", fields, then)

    def receive(self, train: str) -> None:
        if train not in self._expected:
            self._expected.add(train)
            self.instruct("do.receive", {"train": train})

    def step(self) -> None:
        messages = self.post.railway.messages
        while (
            self._read < len(messages) and elapsed(messages[self._read].time, self.post.time) >= ANSWER_AFTER
        ):
            message = messages[self._read]
            self._read += 1
            if message.to == DISPATCHER and message.sender == self.post.name:
                self._answer(message)
            elif (
                message.to == DISPATCHER and message.fields.get("topic") == "assistance" and not message.lost
            ):
                self._light_for(message.sender)
            elif message.fields.get("aboard") and self.post.told("do.warn_people"):
                self.say("people_gone")
        for entry in [each for each in self._pending if each[0]()]:
            self._pending.remove(entry)
            entry[1]()
        self._remind()
        for track in self._territory.platforms:
            train = self._territory.arriving(track)
            if train and train.wrong_way and train.partner is None and not train.standing:
                self.receive(train.number)

    def _remind(self) -> None:
        """So that a run never hangs on a word that no rule asks for."""
        post = self.post
        cut = any(each.command == "power" for _time, each in post.commands) or post.told("rail_dead")
        dead = cut and not all(self._territory.platform_section(it).haul.power_on for it in ("1", "2"))
        if not (self._once_protected or (dead and not self._pending)) or post.officer.busy_with:
            self._reminded = post.time
        elif elapsed(self._reminded, post.time) >= PATIENCE:
            self._reminded = post.time
            self.say("is_it_protected" if self._once_protected else "is_it_clear")

    def _light_for(self, failed: str) -> None:
        """irp:III.6.3."""
        haul = self.post.railway.trains[failed].section.haul
        for side, station in self._territory.neighbours.items():
            if haul in self._territory.tunnels(side) and failed not in self._noted:
                self._noted.add(failed)
                for each in self._territory.tunnels(side):
                    each.lights.clear()  # a station with an officer works its own
                self.instruct("do.lights", {"toward": station.name}, done=lambda: None)

    def _answer(self, message: Message) -> None:
        kind, facts, source = message.kind.removeprefix("officer."), message.fields, message.original
        if kind == "read_back" and source:
            self._hear_back(message, source)
        elif kind.startswith("ask."):
            self._tell_of(kind.removeprefix("ask."), facts)
        elif kind == "report.route_ready":
            self._order_past(facts["signal"])
        else:
            self.say("understood")
            self._act_on(kind.removeprefix("report."), facts, source)

    def _hear_back(self, message: Message, source: Message) -> None:
        if not message.repeats_rightly:
            self.say("correction", dict(source.fields), needs_read_back=True, original=source)
            return
        order = {"order": source.fields["order"]} if source.kind.startswith("officer.order.") else {}
        self.say("approved" if order else "correct", order, original=source)
        self._once_repeated.pop(source, lambda: None)()

    def _tell_of(self, about: str, facts: Facts) -> None:
        territory = self._territory
        if about == "section":
            platform = territory.platforms.get(facts["track"])
            hauls = territory.tunnels(platform.direction) if platform else []
            there = (it for it in self.post.railway.trains.values() if it.section.haul in hauls)
            trains = [
                it.number for it in there if it.section.track == facts["track"] and not territory.is_in(it)
            ]
            self.say("section", facts | ({"trains": trains} if trains else {"free": True}))
        elif about == "warnings":
            warning = self.warnings.get(facts["track"])
            self.say("warning_in_force" if warning else "no_warnings", warning or facts)
        elif about == "opposing":
            self._tell_of_opposing()
        else:
            self.say(f"may_{about}", facts)

    def _tell_of_opposing(self) -> None:
        permits = self.post.told("do.permit")
        if not permits or self.post.time < self._held_from:
            self.say("opposing_coming")
            return
        names = [each.station.name for each in self.post.railway.line.platforms_of("1")]
        there = names.index(permits[-1].fields["station"])
        beyond = there + (1 if there > names.index(self._territory.name) else -1)
        self.say("opposing_held", {"held_at": names[min(len(names) - 1, max(0, beyond))]})

    def _order_past(self, name: str) -> None:
        """Only on the officer's word that the route is ready (irp:III.2.8)."""
        signal = self._territory.signals[name]
        train = self._territory.approaching(signal)
        route = train and self._territory.intended(train, signal)
        if train is None or not self._territory.local_control:
            self.say("understood")
        elif route and route.shunting:
            self.say("shunt_is_yours")
        else:
            facts = {"order": next(self.orders), "train": train.number, "signals": [name]}
            if self.on_paper and signal.role == "exit":
                self.instruct("order.copy", facts)
            else:
                self.instruct("order.pass", facts, partial(self._order_driver, facts))

    def _order_driver(self, order: Facts) -> None:
        facts = {"signals": order["signals"], "speed": round(self._figures["order_speed"])}
        self._desk.say(
            order["train"], "order_to_pass", facts, needs_read_back=True, about={"order": order["order"]}
        )

    def _act_on(self, topic: str, facts: Facts, task: Message | None) -> None:
        territory, panel = self._territory, self._desk.panel
        if topic == "done" and task:
            self._once_done.pop(task, lambda: None)()
        elif topic == "protected" and facts["track"] in self._once_protected:
            self.after(CLEARING, self._once_protected.pop(facts["track"]))
        elif topic == "power_off" and facts["track"] in territory.platforms:
            self.after(SWITCHING, partial(self._switch, [facts["track"]], False))
        elif topic == "person_out":
            self.after(SWITCHING, partial(self._switch, list(territory.platforms), True))
        elif topic == "tail_lights" and facts["train"] in self._desk.trains:
            self.dispatcher.failures.tell_of_tail_lights(facts["train"])
        elif topic == "fault" and facts["what"] == "false_clear" and not panel.worked_locally(territory.name):
            self.give_control()

    def give_control(self) -> None:
        """With the state of the trains (irp:II.5)."""
        if self._territory.signals and not self.post.told("do.take_control"):
            self.instruct("do.take_control", self._territory.traffic() or {"free": True})

    def _switch(self, tracks: list[str], on: bool) -> None:
        hauls = [self._territory.platform_section(each).haul for each in tracks]
        if changed := [each for each in hauls if each.power_on != on]:
            self._desk.panel.feed(changed, on)
            self.say("rail_live" if on else "rail_dead")
