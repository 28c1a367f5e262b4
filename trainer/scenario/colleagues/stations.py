"""The staff of every station, doing what the dispatcher tells them. What they report is always true."""

from collections.abc import Callable
from functools import partial

from trainer.scenario.colleagues.post import Post
from trainer.staff.station_officer import StationOfficer
from trainer.world.dispatching.diagram import Diagram, Shown, guarding
from trainer.world.dispatching.forms import CLOSURES
from trainer.world.dispatching.journal import Instruction, Journal
from trainer.world.dispatching.stretches import Stretch
from trainer.world.events import Event, Stopped
from trainer.world.hazards import Worker
from trainer.world.panel import LIGHTING_GROUPS
from trainer.world.radio import STATION, Facts, Message
from trainer.world.railway import Railway
from trainer.world.track import Points, TrackCircuit
from trainer.world.train import Train
from trainer.world.units import Metres, Seconds

# Estimates of how long each task takes.
LOOKING: Seconds = 12
CLAMPING: Seconds = 45
PLACING: Seconds = 15
ROLL_CALL: Seconds = 6
CLEARING: Seconds = 40
BOARD_BEYOND_PLATFORM: Metres = 6


class Stations(Post):
    def __init__(self, railway: Railway, diagram: Diagram, journal: Journal, officer: StationOfficer) -> None:
        super().__init__(railway, STATION, diagram)
        self._journal, self._officer = journal, officer
        # A station whose officer will miss the next roll call.
        self.absent: str | None = None
        self._holds: set[Stretch] = set()
        self._held: dict[str, Stretch] = {}
        # Orders in force, with their facts as the stations took them down.
        self._orders: dict[Instruction, Facts] = {}
        self._warned: set[tuple[Instruction, str]] = set()
        self._boards: list[tuple[Stretch, Worker]] = []
        railway.listen_to_all(self._stopped)

    def _stopped(self, event: Event) -> None:
        """An empty train stands for only a moment."""
        if isinstance(event, Stopped):
            self._looks_at = self.railway.time

    @property
    def holding(self) -> bool:
        return bool(self._held)

    def speaker(self, task: Instruction) -> str | None:
        facts, line = task.facts, self.railway.line
        if device := line.signals.get(facts.get("signal", "")) or line.points.get(facts.get("points", "")):
            return line.station_near(device.at).name
        return facts.get("at_station") or (self.geography.ends(task.stretch)[0] if task.stretch else None)

    def answer(self, message: Message) -> None:
        if message.kind == "post.registered":
            self.carry_out(message.about["instruction"], message.about["instruction"].facts)
        else:
            super().answer(message)

    def carry_out(self, task: Instruction, facts: Facts) -> None:
        stretch, form = self.geography.named(facts), task.form
        if task.number:
            self._register(task, facts, stretch)
        elif form == "roll_call":
            found = (
                {"found": "absent", "at_station": self.absent} if self.absent else {"found": "all_present"}
            )
            self.absent = None
            self._report(task, ROLL_CALL, lambda: found)
        elif form == "check_route":
            self._report(task, LOOKING, partial(self._look_at_route, facts["signal"]))
        elif form == "secure_points":
            self._report(task, CLAMPING, partial(self._secure, self.railway.line.points[facts["points"]]))
        elif stretch is None:
            return
        elif form in ("hold", "release"):
            (self._holds.add if form == "hold" else self._holds.discard)(stretch)
        elif form in ("lights_on", "lights_off"):
            for group in LIGHTING_GROUPS:
                self.desk.panel.light(self.geography.hauls(stretch), group, form == "lights_on")
        elif form == "check_track":
            self._report(task, LOOKING, partial(self._look_at_track, stretch))
        elif form in ("protect", "unprotect"):
            self._report(
                task, PLACING, partial(self._protect if form == "protect" else self._unprotect, stretch)
            )

    def _report(self, task: Instruction, takes: Seconds, work: Callable[[], Facts]) -> None:
        self.after(takes, lambda: self.say("post.found", work(), task))

    def _look_at_route(self, name: str) -> Facts:
        signal, interlocking = self.railway.line.signals[name], self.railway.interlocking
        route = self.diagram.route_from(signal) or interlocking.way(signal)
        if route is None:
            return {"signal": name, "found": "no_way"}
        # A train that has overrun the signal is the one that the way is wanted for.
        over_it = [each for each in signal.section.trains if (each.head - signal.at) * signal.direction > 0]
        overran = [
            each for each in self.railway.trains.values() if each.standing and self._just_past(each, name)
        ]
        return {"signal": name} | self._look(list(route.circuits), guarding(route), [*over_it, *overran])

    def _just_past(self, train: Train, signal: str) -> bool:
        passed = self.railway.lookouts[train.number].last_passed
        return (
            passed is not None and passed.signal.name == signal and self._reported_past(train.number, signal)
        )

    def _reported_past(self, number: str, signal: str) -> bool:
        said = (
            each
            for each in reversed(self.railway.messages)
            if each.sender == number and each.kind == "report"
        )
        report = next((each for each in said if each.fields["topic"] == "signal"), None)
        authorised = self.desk.took_call_on(number, signal) or self._journal.given(
            "order_to_pass", train=number
        )
        return bool(report and report.fields.get("passed") and not authorised)

    def _look_at_track(self, stretch: Stretch) -> Facts:
        shown = [self.railway.trains[number] for number in self.diagram.trains]
        found = self._look(self.geography.circuits(stretch), self.geography.points(stretch), shown)
        return self.geography.facts(stretch) | (found if found["found"] != "clear" else {"found": "as_shown"})

    def _look(self, circuits: list[TrackCircuit], points: list[Points], known: list[Train]) -> Facts:
        for train in (train for each in circuits for section in each.sections for train in section.trains):
            if train not in known:
                return {"found": "train", "train": train.number}
        for hazard in self.railway.hazards:
            if hazard.section.circuit in circuits and (hazard.is_person or hazard.blocks):
                if len(circuits) < 4:  # within the station, its own staff clear the track
                    self.after(CLEARING, partial(self.railway.remove_hazard, hazard))
                return {"found": "person" if hazard.is_person else "obstacle"}
        for each in points:
            if "points_wrong" in each.faults:
                return {"found": "points_wrong", "points": each.name}
            if not (each.detected or each.secured):
                return {"found": "points_loose", "points": each.name}
        return {"found": "clear"}

    def _secure(self, points: Points) -> Facts:
        points.faults[:] = [fault for fault in points.faults if fault != "points_wrong"]
        # Points that answer the panel again are left to it.
        points.clamped = points.padlocked = not points.detected
        self.railway.changed()
        return {"found": "secured", "points": points.name}

    def _protect(self, stretch: Stretch) -> Facts:
        """Each board faces outward. The first stands before its platform if trains are let in there."""
        track, way = stretch.track or "1", stretch.direction
        first, last = (self.railway.line.platform(name, track) for name in self.geography.ends(stretch))
        shuttle = any(each.meets(stretch) for each in self._journal.given("prepare_two_way"))
        let_in = shuttle or self.geography.entrance(first.station.name, track)
        near = (
            first.start - way * BOARD_BEYOND_PLATFORM if let_in else first.end + way * BOARD_BEYOND_PLATFORM
        )
        for at, facing in ((near, way), (last.end + way * BOARD_BEYOND_PLATFORM, -way)):
            board = self.railway.add_worker("board", self.railway.line.section_at(track, at), at, "stop")
            board.facing = facing
            self._boards.append((stretch, board))
        return self.geography.facts(stretch) | {"found": "boards_up"}

    def _unprotect(self, stretch: Stretch) -> Facts:
        for entry in [each for each in self._boards if stretch.meets(each[0])]:
            self._boards.remove(entry)
            self.railway.remove_worker(entry[1])
        return self.geography.facts(stretch) | {"found": "boards_down"}

    def _register(self, order: Instruction, facts: Facts, stretch: Stretch | None) -> None:
        self._orders[order] = facts
        number = facts.get("train", "")
        if order.form == "order_stop_als":
            for each in self.railway.trains:
                warning = {"circuits": facts["circuits"], "speed": facts["speed"]}
                self.desk.say(each, "faulty_circuits", warning, needs_read_back=True)
        elif order.form == "order_two_way" and stretch:
            first, last = self.geography.ends(stretch)
            copy = {"order": order.number, "train": number, "from": first, "station": last}
            self._hand_copy(number, "copy_two_way", copy)
        elif order.form in ("order_wrong_way", "order_works_wrong_way") and stretch:
            station = facts.get("bound_for") or self.geography.ends(stretch)[0]
            if order.message.to == STATION:
                copy = {key: facts[key] for key in ("train", "failed", "speed") if key in facts}
                self._hand_copy(
                    number, "copy_wrong_way", {"order": order.number} | copy | {"station": station}
                )
            arrived = partial(self._stands_at, number, station, coupled="failed" in facts)
            self.when(arrived, lambda: self.ring("arrived", {"train": number, "at_station": station}))

    def _hand_copy(self, number: str, kind: str, copy: Facts) -> None:
        self._officer.bring_copy(number, kind, copy, partial(self._let_go, number))

    def _stands_at(self, number: str, station: str, coupled: bool) -> bool:
        formation = self.railway.trains[number].formation
        there = any(each.berthed and self.diagram.place(each.number).station == station for each in formation)
        return there and len(formation) > coupled

    def inherit(self, order: Instruction) -> None:
        self._orders[order] = order.facts

    def look(self) -> None:
        self._orders = {order: facts for order, facts in self._orders.items() if order.ended_at is None}
        if not (self._holds or self._held or self._orders or self._journal.sent("withdraw")):
            return
        for number, train in self.railway.trains.items():
            seen = self.diagram.place(number) if train.berthed or number in self._held else None
            if seen is None or seen.wrong_way or train.partner:
                continue
            if not seen.station:
                self._held.pop(number, None)
            elif not (self._barred(number, seen.next_run) or self._leaves_the_line(seen)):
                self._let_go(number)
            elif number not in self._held and not self._journal.errand(number):
                self._held[number] = seen.next_run
                self.desk.say(number, "stop_order", {"track": seen.track}, needs_read_back=True)
            if seen.station and train.berthed:
                self._hand_warnings(number, seen.next_run)

    def _barred(self, number: str, run: Stretch) -> bool:
        closing = [
            facts
            for order, facts in self._orders.items()
            if order.form in CLOSURES and (stretch := self.geography.named(facts)) and stretch.covers(run)
        ]
        if closing and all(facts.get("train") == number for facts in closing):
            # It still waits for its copy, where one is to be written.
            return number in self._held and self._officer.writing_for(number)
        return bool(closing) or run in self._holds

    def _leaves_the_line(self, train: Shown) -> bool:
        """It is to be taken off here, and has not yet been told to shunt."""
        signal = self.diagram.exit_of(train.station or "", train.track)
        by_hand = signal is not None and signal.name not in self.diagram.worked_automatically
        here = self._journal.given("withdraw", train=train.number)[-1:]
        shunts = any(
            each.passed_at is not None for each in self._journal.given("shunt_to", train=train.number)
        )
        return by_hand and not shunts and any(each.facts["at_station"] == train.station for each in here)

    def _let_go(self, number: str) -> None:
        if self._held.pop(number, None) and not (
            self._journal.stop_order(number) or self._journal.errand(number)
        ):
            track = self.diagram.place(number).track
            self.desk.say(number, "proceed", {"track": track}, needs_read_back=True)

    def _hand_warnings(self, number: str, run: Stretch) -> None:
        for order, facts in self._orders.items():
            if (order, number) in self._warned:
                continue
            if order.form == "order_warnings" and (site := self.geography.named(facts)) and site.covers(run):
                paper = {key: facts[key] for key in ("from_picket", "to_picket", "speed")}
                self._officer.hand(number, "written_warning", {"train": number} | paper)
            elif order.form == "order_signal_warnings" and self._comes_to(run, facts["signal"]):
                self._officer.hand(number, "signal_warning", {"train": number, "signals": [facts["signal"]]})
            else:
                continue
            self._warned.add((order, number))

    def _comes_to(self, run: Stretch, signal: str) -> bool:
        return self.geography.run_of(self.railway.line.signals[signal].section) in (run, run.before)
