"""What a driver remembers of all that the seat has seen and done."""

from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

from trainer.content.names import fold
from trainer.world.cab_view import CabView, Sight
from trainer.world.codes import Code
from trainer.world.radio import DISPATCHER, Facts, Message, same_facts
from trainer.world.units import STEP, Metres, Seconds, elapsed

NEAR_MARK: Metres = 3
HELD_AT_PLATFORM: Seconds = 20
# The middle of the book's 25 to 30 s, counted while the train is moving.
CREEP_AFTER_OCH: Seconds = 28


@dataclass(eq=False)
class Note:
    """Something to tell the dispatcher."""

    facts: Facts
    since: Seconds
    after_stopping: bool = False
    told_at: Seconds | None = None


@dataclass(eq=False)
class Loss:
    """One showing of a stop code."""

    code: Code
    note: Note
    at_platform: bool
    excused: bool
    coded: bool
    counts: bool
    stopped: bool = False

    @property
    def needs_stop(self) -> bool:
        return not (self.stopped or self.at_platform or self.excused) or self.code is Code.ALTERNATING


@dataclass
class Visit:
    """A call at one station."""

    name: str | None
    arrived_at: Seconds | None = None
    opened: bool = False
    doors_worked: bool = False
    announced_at: Seconds | None = None
    asked: bool = False
    may_leave: bool = False
    left: bool = False


@dataclass
class Orders:
    faulty_circuits: set[str] = field(default_factory=set)
    asked_about: list[str] = field(default_factory=list)
    told_to_stop: bool = False
    past_red: bool = False


class Memory:
    def __init__(self, view: CabView, figures: SimpleNamespace) -> None:
        self._view = view
        self._figures = figures
        self.notes: list[Note] = []
        self.losses: list[Loss] = []
        self.loss: Loss | None = None
        self.creep_left: Seconds = 0.0
        self.code_returned_at: Seconds | None = None
        self.ars_trips = 0
        self.orders = Orders()
        self.visit = Visit(None)
        self.stood_since: Seconds | None = 0.0
        self.unhorned: set[int] = set()
        self.not_stopped_for: set[int] = set()
        self._stop_explained = True
        self._seen: set[object] = set()
        self._red: Sight | None = None
        self._circuit = view.circuit
        self._heard = 0
        self._time = view.time
        self._alarm = False
        self._late = False
        self._watch_station()
        self.visit.opened = self.visit.arrived_at is not None
        self.observe()

    def since(self, then: Seconds) -> Seconds:
        return elapsed(then, self._view.time)

    def observe(self) -> None:
        view = self._view
        if not view.standing:
            self.stood_since, self._stop_explained = None, False
        elif self.stood_since is None:
            self.stood_since = view.time
        self._watch_station()
        self._watch_code()
        self._watch_line()
        self._listen()
        self._time, self._circuit = view.time, view.circuit

    def did(self, name: str, arguments: dict[str, Any]) -> None:
        if name == "report" and arguments["to"] == DISPATCHER:
            self._told(arguments)
        elif name == "read_back":
            heard = next(message for message in self._view.messages if message.id == arguments["message"])
            if same_facts(heard.fields, arguments["fields"]):
                self._agreed(heard.original or heard)
        elif name == "horn" and arguments["pattern"] == "-":
            self.unhorned.clear()
        elif name == "open_doors":
            self.visit.doors_worked = True
        elif name == "announce" and self._view.doors == "open":
            self.visit.announced_at = self._view.time
        self._watch_station()

    def _note(self, topic: str, after_stopping: bool = False, **facts: object) -> Note:
        self.notes.append(Note({"topic": topic, **facts}, self._view.time, after_stopping))
        return self.notes[-1]

    def _told(self, said: Facts) -> None:
        placed = "circuit" in said or "picket" in said
        for note in list(self.notes):
            subject = {
                name: value
                for name, value in note.facts.items()
                if name not in ("circuit", "picket", "passed")
            }
            if (placed or len(subject) == len(note.facts) or "signal" in subject) and same_facts(
                subject, said
            ):
                elsewhere = "circuit" in said and fold(said["circuit"]) != fold(note.facts.get("circuit"))
                named_another = any(other.facts.get("circuit") == said.get("circuit") for other in self.notes)
                if not (elsewhere and named_another):
                    note.told_at = self._view.time
        self.notes = [note for note in self.notes if note.told_at is None]
        if said["topic"] == "als" and placed and self.visit.arrived_at is not None:
            self.visit.asked = True

    def _agreed(self, message: Message) -> None:
        if message.kind == "faulty_circuits":
            self.orders.faulty_circuits.update(message.fields["circuits"])
        elif message.kind == "permission_to_leave" and message.about["station"] == self.visit.name:
            self.visit.may_leave = True
        elif message.kind == "proceed":
            self.orders.told_to_stop = False
        elif message.kind == "order_past_signal":
            self.orders.past_red = False

    def _listen(self) -> None:
        view, orders = self._view, self.orders
        for message in view.messages[self._heard :]:
            if message.kind == "code_question":
                orders.asked_about.append(message.fields["circuit"])
            elif message.kind == "stop_order":
                orders.told_to_stop = True
                self._note("done", after_stopping=True)
        self._heard = len(view.messages)
        if view.circuit in orders.asked_about:
            orders.asked_about.remove(view.circuit)
            if view.als.permissive:
                self._note("als", indication=view.als.value, circuit=view.circuit)

    def _watch_station(self) -> None:
        view, station = self._view, self._view.station
        if (station and station.name) != self.visit.name:
            if self.visit.name and self.visit.arrived_at is None:
                self._note("missed_stop")
            self.visit = Visit(station and station.name)
        if station is None or not station.reached:
            return
        visit, mirror = self.visit, view.mirror or {}
        serving = mirror["berthed"] and station.side in view.open_sides
        visit.opened = visit.opened or serving
        if visit.arrived_at is None and view.standing and (station.distance <= NEAR_MARK or serving):
            visit.arrived_at = view.time
            if station.distance < -self._figures.mark_tolerance:
                self._note("missed_stop")
        if visit.arrived_at is not None:
            visit.left = not mirror["berthed"] and (visit.left or not view.standing)
        if station.departure is not None and view.standing:
            late = view.time - station.departure >= self._figures.timetable_deviation
            if late and not self._late:
                self._note("timetable")
            self._late = late or (self._late and not (visit.opened and view.doors == "closed"))

    def _watch_code(self) -> None:
        view, loss = self._view, self.loss
        self.ars_trips += view.ars_alarm and not self._alarm
        self._alarm = view.ars_alarm
        known = view.circuit in self.orders.faulty_circuits
        left_its_ground = loss and (
            loss.coded != view.als_territory or (loss.coded and loss.excused and not known)
        )
        if (
            view.als is not (loss.code if loss else view.als if view.als.permissive else None)
            or left_its_ground
        ):
            self._code_changed(known)
        if self.loss and self.since(self.loss.note.since) > self._figures.brief_time:
            self.loss.counts = True
        if view.standing:
            for each in self.losses:
                each.stopped = True
        elif view.als.permissive and view.time > self._time:
            self.creep_left -= STEP
        if view.als.permissive and self.losses:
            self.losses = [each for each in self.losses if each.counts and not _dealt_with(each)]

    def _code_changed(self, known: bool) -> None:
        view, before, self.loss = self._view, self.loss, None
        if before and before.counts and before.code is not Code.ZERO:
            self.creep_left = CREEP_AFTER_OCH
        if view.als.permissive:
            self.code_returned_at = view.time
            if before and before.at_platform and view.standing and before.note in self.notes:
                self.notes.remove(before.note)
            return
        station, visit = view.station, self.visit
        coming_in = (
            station is not None and station.reached and station.distance >= -self._figures.mark_tolerance
        )
        at_platform = (view.standing and not visit.left) if visit.arrived_at is not None else coming_in
        excused = (known and view.speed <= self._figures.och_speed) or not view.als_territory
        note = self._note("als", not excused, indication=view.als.value, circuit=view.circuit)
        if not view.als_territory:
            self.notes.remove(note)
        counts = view.als is Code.ALTERNATING or (view.als is Code.ABSENT and before is not None)
        self.loss = Loss(view.als, note, at_platform, excused, view.als_territory, counts)
        self.losses.append(self.loss)

    def _watch_line(self) -> None:
        view, red = self._view, self._view.red_signal
        if self._red and view.circuit != self._circuit and self._red["distance"] < 5:
            self.orders.past_red = True
            self._note("signal", after_stopping=True, signal=self._red["name"], passed=True)
        self._red = red
        near = red and red["distance"] <= self._figures.signal_stop_distance
        if (
            red
            and near
            and view.standing
            and (view.mirror is None or self.since(self.stood_since or 0) > HELD_AT_PLATFORM)
            and self._first_sight(("signal", red["name"]))
        ):
            self._note("signal", signal=red["name"])
        hazards, faults = view.hazards, view.faults
        for sight in hazards:
            if not self._first_sight(sight["id"]):
                continue
            if sight["kind"] == "person":
                self.unhorned.add(sight["id"])
                self.not_stopped_for.add(sight["id"])
                self._note("people", picket=sight["picket"])
            else:
                self._note("hazard", what=sight["what"], picket=sight["picket"])
        if view.standing:
            self.not_stopped_for.clear()
        self._seen -= {fault for fault in ("no_traction", "smoke_in_car") if fault not in faults}
        for fault in faults:
            if self._first_sight(fault):
                self._note("fault", what=fault)
        explained = (
            self.losses or red or hazards or faults or self.orders.told_to_stop or self.orders.past_red
        )
        self._watch_stop(bool(explained or view.mirror))

    def _watch_stop(self, explained: bool) -> None:
        if self.stood_since is None or self._stop_explained:
            return
        self._stop_explained = explained
        if not explained and self.since(self.stood_since) >= self._figures.unplanned_stop_time - 1:
            self._stop_explained = True
            self._note("stop", circuit=self._view.circuit)

    def _first_sight(self, key: object) -> bool:
        new = key not in self._seen
        self._seen.add(key)
        return new


def _dealt_with(loss: Loss) -> bool:
    return loss.at_platform or loss.excused or (loss.stopped and loss.note.told_at is not None)
