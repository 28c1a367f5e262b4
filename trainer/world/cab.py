"""The driver's seat. A trainee and a computer-played driver act through the same one."""

from collections.abc import Callable, Mapping
from typing import Any

from trainer.content.language import _
from trainer.content.schema import Schema
from trainer.world import actions, events
from trainer.world.actions import ActionError
from trainer.world.cab_view import CabView
from trainer.world.contacts import neighbour
from trainer.world.hazards import BOARDING_REACH, Hazard
from trainer.world.on_foot import OnFoot
from trainer.world.radio import DISPATCHER, Message
from trainer.world.railway import Railway
from trainer.world.reach import within_reach
from trainer.world.switches import SEALED
from trainer.world.train import Train
from trainer.world.units import Metres

HORN_CARRIES: Metres = 400  # an estimate


class Cab:
    """It refuses only nonsense. An act that is against the rules, or has no effect, goes through."""

    topics: Mapping[str, type[actions.Report]] = actions.TOPICS
    # Whom a call goes to.
    post = DISPATCHER

    def __init__(self, railway: Railway, train: Train) -> None:
        self.railway = railway
        self.train = train
        self._on_foot = OnFoot(railway, train)
        self.view = CabView(railway, train)

    def parse(self, name: str, arguments: dict[str, Any]) -> Schema:
        return actions.parse(name, arguments)

    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any] | None:
        """Do it, and return the arguments in their plain form; None if it is out of the driver's reach."""
        parsed = self.parse(name, arguments)
        if isinstance(parsed, actions.CutOutBrakes) and parsed.car > self.train.stock.cars:
            raise ActionError(_("The train has no car number {number}.").format(number=parsed.car))
        if not within_reach(self.train, parsed.switch if isinstance(parsed, actions.Switch) else name):
            return None
        perform: Callable[[Any], None] = getattr(self, f"_{name}")
        perform(parsed)
        return parsed.model_dump(exclude_none=True)

    def _controller(self, action: actions.Controller) -> None:
        self.train.controller = action.position

    def _emergency_brake(self, _action: actions.Plain) -> None:
        self.train.air.emergency = True
        # Left on power, the train would start by itself when the brake pipe had recharged.
        self.train.controller = min(0, self.train.controller)

    def _pedal(self, action: actions.Pedal) -> None:
        if action.down and not self.train.pedal:
            self.train.ars.acknowledge()
        self.train.pedal = action.down

    def _acknowledge(self, _action: actions.Plain) -> None:
        self.train.ars.acknowledge()

    def _valve(self, action: actions.Valve) -> None:
        if action.position != self.train.air.valve:
            self.train.air.valve = action.position
            self.railway.emit(events.ValveMoved(self.train.number, action.position))

    def _switch(self, action: actions.Switch) -> None:
        train, name, position = self.train, action.switch, action.position
        if train.switches[name] != position and (name != "reverser" or train.standing):
            train.switches[name] = position
            if SEALED.get(name) == position:
                train.broken_seals.add(name)
            self.railway.emit(events.Switched(train.number, name, position))

    def _close_trip_valve(self, _action: actions.Plain) -> None:
        if self.train.standing and "trip_valve_stuck" not in self.train.faults:
            self.train.air.trip_valve_open = False

    def _restore_uava(self, _action: actions.Plain) -> None:
        self.train.uava_tripped = self.train.air.trip_valve_open

    def _cut_out_brakes(self, action: actions.CutOutBrakes) -> None:
        cut_out = self.train.drive.cut_out
        (cut_out.add if action.out else cut_out.discard)(action.car)

    def _walk(self, action: actions.Walk) -> None:
        self._on_foot.walk(action.to)

    def _change_ends(self, _action: actions.Plain) -> None:
        self._on_foot.change_ends()

    def _check_lights(self, _action: actions.Plain) -> None:
        train, other = self.train, neighbour(self.train, HORN_CARRIES)
        at_front = other is not None and other.way == train.direction
        rear = train.driver_at == "rear_cab" or (train.driver_at == "couplers" and not at_front)
        train.tail_lights_seen = train.tail_lights_seen or rear
        self.railway.emit(events.LightsChecked(train.number, rear))

    def _hand_signal(self, action: actions.HandSignal) -> None:
        self._on_foot.signal(action.signal)

    def _prepare_couplers(self, _action: actions.Plain) -> None:
        self._on_foot.prepare_couplers()

    def _uncouple(self, _action: actions.Plain) -> None:
        for train in self.train.formation if self.train.standing else ():
            train.partner, train.draw_past = None, 0.0

    def _intercom(self, action: actions.Intercom) -> None:
        other, carries = self._on_foot.listener()
        if other:
            self.railway.say(self.train.number, other.number, f"intercom.{action.say}", {}, lost=not carries)

    def _horn(self, action: actions.Horn) -> None:
        self.railway.emit(events.HornSounded(self.train.number, action.pattern))
        other = neighbour(self.train, HORN_CARRIES)
        if other and "no_horn" not in self.train.faults:
            other.train.horn_heard = (self.railway.time, action.pattern)

    def _open_doors(self, action: actions.OpenDoors) -> None:
        if action.side not in self.train.doors.told_open:
            self.train.doors.open(action.side)
            self.railway.emit(events.DoorsOpened(self.train.number, action.side))

    def _close_doors(self, _action: actions.Plain) -> None:
        train = self.train
        if train.doors.told_open:
            train.doors.close()
            if train.berthed and train.carries_passengers and "caught_in_doors" in train.faults:
                train.faults.remove("caught_in_doors")
                train.someone_caught = True
            self.railway.emit(events.DoorsClosed(train.number))

    def _announce(self, action: actions.Announce) -> None:
        exchange = self.train.exchange
        if action.text == "detrain" and self.train.platform and exchange.emptying_for is None:
            exchange.emptying_for = 0.0
        self.railway.emit(events.Announced(self.train.number, action.text))

    def _people_near(self) -> list[Hazard]:
        lookout = self.railway.lookouts[self.train.number]
        near = (each for each in lookout.hazards if lookout.distance(each.at) <= BOARDING_REACH)
        return [each for each in near if each.is_person and each.present and self.train.standing]

    def _warn_people(self, _action: actions.Plain) -> None:
        for person in self._people_near():
            person.warned = True
            self.railway.emit(events.PeopleWarned(self.train.number))

    def _take_aboard(self, _action: actions.Plain) -> None:
        train = self.train
        for hazard in self._people_near():
            self.railway.remove_hazard(hazard)
            train.people_aboard += 1
            self.railway.emit(events.PersonTakenAboard(train.number, hazard))

    def _hand_over(self, _action: actions.Plain) -> None:
        train = self.train
        if train.people_aboard and train.standing and train.platform:
            train.people_aboard = 0
            self.railway.emit(events.PeopleHandedOver(train.number))

    def _call_out(self, action: actions.CallOut) -> None:
        self.railway.emit(events.CalledOut(self.train.number, action.what))

    def _pass_warning(self, _action: actions.Plain) -> None:
        if self.train.berthed:
            self.railway.emit(events.WarningPassedOn(self.train.number))

    def _call(self, _action: actions.Plain) -> None:
        self.railway.say(self.train.number, self.post, "call", {})

    def _report(self, action: actions.Report) -> None:
        self.railway.say(self.train.number, action.to, "report", action.facts())

    def _read_back(self, action: actions.ReadBack) -> None:
        heard = self._heard(action.message)
        original = heard.original or heard
        for message in self.view.messages:
            if original in (message, message.original):
                message.answered = True
        self.railway.say(self.train.number, heard.sender, "read_back", dict(action.fields), original=original)

    def _heard(self, number: int) -> Message:
        for message in self.view.messages:
            if message.id == number:
                return message
        raise ActionError(_("No message number {number} has been heard.").format(number=number))
