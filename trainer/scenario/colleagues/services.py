"""The services that a dispatcher calls out. Each goes to the place, and rings back when it has news."""

from functools import partial

from trainer.scenario.colleagues.post import Post
from trainer.world.dispatching.diagram import Diagram
from trainer.world.dispatching.forms import SERVICES
from trainer.world.dispatching.journal import Instruction, Journal
from trainer.world.dispatching.stretches import Stretch
from trainer.world.faults import CIRCUIT_FAULTS, WARNED
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import DISPATCHER, Facts
from trainer.world.railway import Railway
from trainer.world.units import Seconds

# Estimates.
WALKING_OUT: Seconds = 30
MENDING_TRACK: Seconds = 180
CLEARING_TRACK: Seconds = 20
MENDING_CIRCUITS: Seconds = 300
SWITCHING_OFF: Seconds = 120
SEARCHING: Seconds = 120
WORKING: Seconds = 75
SWITCHING: Seconds = 8


class Service(Post):
    def __init__(self, railway: Railway, name: str, diagram: Diagram, journal: Journal) -> None:
        super().__init__(railway, name, diagram)
        self.journal = journal

    def carry_out(self, task: Instruction, facts: Facts) -> None:
        if not task.message.needs_read_back:
            self.say("post.understood", {}, task)
        if stretch := self.geography.named(facts):
            self.go_to(task, stretch)

    def go_to(self, task: Instruction, stretch: Stretch) -> None:
        """Most need only to be told."""

    def report(self, says: str, stretch: Stretch, **facts: object) -> None:
        self.ring(says, self.geography.facts(stretch) | facts)


class TrackService(Service):
    def go_to(self, task: Instruction, stretch: Stretch) -> None:
        self.after(WALKING_OUT, partial(self._begin, stretch))

    def _begin(self, stretch: Stretch) -> None:
        blocked = [
            self.geography.run_of(each.section) for each in self.hazards(stretch) if each.what == "obstacle"
        ]
        for train in (each for run in blocked for each in self.diagram.on(run) if not each.station):
            self.report("send_back", train.run, train=train.number)
        work = partial(
            self.after, CLEARING_TRACK if blocked else MENDING_TRACK, partial(self._finish, stretch)
        )
        self.when(lambda: all(each.station for run in blocked for each in self.diagram.on(run)), work)

    def _finish(self, stretch: Stretch) -> None:
        for hazard in self.hazards(stretch):
            if not hazard.is_person:
                self.railway.remove_hazard(hazard)
        self.report("line_fit", stretch)


class SignalService(Service):
    def go_to(self, task: Instruction, stretch: Stretch) -> None:
        self.after(SWITCHING_OFF, partial(self._switch_off, stretch))

    def _switch_off(self, stretch: Stretch) -> None:
        """Too permissive a code cannot be left as it is (irp:VII.26)."""
        circuits = self.geography.circuits(stretch)
        unsafe = [each for each in circuits if "false_code" in each.faults]
        for circuit in unsafe:
            circuit.faults[:] = ["no_code"]
        if unsafe:
            self.railway.changed()
            self.report("als_off", stretch, circuits=[each.name for each in unsafe])
        self.after(MENDING_CIRCUITS - SWITCHING_OFF, partial(self._mend, stretch))

    def _mend(self, stretch: Stretch) -> None:
        for circuit in self.geography.circuits(stretch):
            circuit.faults[:] = [each for each in circuit.faults if each not in (*CIRCUIT_FAULTS, WARNED)]
        self.railway.changed()
        self.report("circuits_mended", stretch)


class Police(Service):
    def go_to(self, task: Instruction, stretch: Stretch) -> None:
        there = any(each.is_person for each in self.hazards(stretch))
        self.after(SEARCHING * (1 + 2 * there), partial(self._searched, stretch, there))

    def _searched(self, stretch: Stretch, were_there: bool) -> None:
        """The track staff walk the tunnel. If a driver has already found them, that was reported."""
        people = [each for each in self.hazards(stretch) if each.is_person]
        for person in people:
            self.railway.remove_hazard(person)
        if people or not were_there:
            facts = {"says": "people_gone"} | self.geography.facts(stretch)
            self.railway.say("track_service", DISPATCHER, "post.notice", facts)


class Power(Service):
    def go_to(self, task: Instruction, stretch: Stretch) -> None:
        self.after(SWITCHING, partial(self._switch, task, stretch, task.form == "order_power_on"))

    def _switch(self, task: Instruction, stretch: Stretch, on: bool) -> None:
        self.desk.panel.feed(self.geography.hauls(stretch), on)
        self.say("post.found", self.geography.facts(stretch) | {"found": "live" if on else "dead"}, task)
        for train in self.diagram.on(stretch):
            self.railway.say(DISPATCHER, train.number, "power_is_on" if on else "power_is_off", {})


class Instructor(Service):
    """The drivers' instructor asks for poor visibility to be called off (irp:III.7.5)."""

    _murky: frozenset[Stretch] = frozenset()
    _read = 0

    def look(self) -> None:
        messages = self.railway.messages
        for message in messages[self._read :]:
            if (
                message.kind == "report"
                and message.fields.get("what") == "poor_visibility"
                and not message.lost
            ):
                self._murky |= {self.diagram.place(message.sender).run}
        self._read = len(messages)
        for run in sorted(self._murky):
            if not any("poor_visibility" in haul.faults for haul in self.geography.hauls(run)):
                self._murky -= {run}
                self.report("visibility_good", run)


class Management(Service):
    """Those who ask for a closure, and say when it has served its purpose."""

    def __init__(self, railway: Railway, name: str, diagram: Diagram, journal: Journal) -> None:
        super().__init__(railway, name, diagram, journal)
        self._followed: set[Instruction] = set()

    def look(self) -> None:
        works = self.name == "supervisor"
        orders = (
            self.journal.given("order_close", reason="works")
            if works
            else self.journal.given("order_two_way")
        )
        for order in orders:
            if order.stretch and order not in self._followed:
                self._followed.add(order)
                if works:
                    self.after(WORKING, partial(self.report, "works_done", order.stretch))
                else:
                    self.when(
                        partial(self._is_back, order), partial(self.report, "two_way_over", order.stretch)
                    )

    def _is_back(self, order: Instruction) -> bool:
        train = self.diagram.place(order.facts["train"])
        home = order.stretch and train.station == self.geography.ends(order.stretch)[0]
        return bool(home and train.standing and train.direction != MAIN_TRACKS.get(train.track))


def services(railway: Railway, diagram: Diagram, journal: Journal) -> dict[str, Service]:
    kinds: dict[str, type[Service]] = {
        "track_service": TrackService,
        "signal_service": SignalService,
        "police": Police,
        "power": Power,
        "instructor": Instructor,
        "duty_officer": Management,
        "supervisor": Management,
    }
    return {name: kinds.get(name, Service)(railway, name, diagram, journal) for name in SERVICES}
