"""The driver's seat. A trainee and a computer-played driver act through the same one."""

from collections.abc import Callable
from typing import Any

from trainer.content.language import _
from trainer.world import actions, events
from trainer.world.actions import ActionError
from trainer.world.cab_view import CabView
from trainer.world.hazards import BOARDING_REACH
from trainer.world.radio import DISPATCHER, Message
from trainer.world.railway import Railway
from trainer.world.train import Train


class Cab:
    """It refuses only nonsense. An act that is against the rules, or has no effect, goes through."""

    def __init__(self, railway: Railway, train: Train) -> None:
        self._railway = railway
        self._train = train
        self.view = CabView(railway, train)

    def act(self, name: str, arguments: dict[str, Any]) -> dict[str, Any]:
        """Do it, and return the arguments in their plain form."""
        parsed = actions.parse(name, arguments)
        perform: Callable[[Any], None] = getattr(self, f"_{name}")
        perform(parsed)
        return parsed.model_dump(exclude_none=True)

    def _controller(self, action: actions.Controller) -> None:
        self._train.controller = action.position

    def _emergency_brake(self, _action: actions.Plain) -> None:
        self._train.drive.emergency = True
        # Left on power, the train would start by itself when the brake pipe had recharged.
        self._train.controller = min(0, self._train.controller)

    def _pedal(self, action: actions.Pedal) -> None:
        if action.down and not self._train.pedal:
            self._train.ars.acknowledge()
        self._train.pedal = action.down

    def _acknowledge(self, _action: actions.Plain) -> None:
        self._train.ars.acknowledge()

    def _horn(self, action: actions.Horn) -> None:
        self._railway.emit(events.HornSounded(self._train.number, action.pattern))

    def _open_doors(self, action: actions.OpenDoors) -> None:
        if action.side not in self._train.doors.told_open:
            self._train.doors.open(action.side)
            self._railway.emit(events.DoorsOpened(self._train.number, action.side))

    def _close_doors(self, _action: actions.Plain) -> None:
        train = self._train
        if train.doors.told_open:
            train.doors.close()
            if train.berthed and "caught_in_doors" in train.faults:
                train.faults.remove("caught_in_doors")
                train.someone_caught = True
            self._railway.emit(events.DoorsClosed(train.number))

    def _announce(self, _action: actions.Plain) -> None:
        self._railway.emit(events.Announced(self._train.number))

    def _take_aboard(self, _action: actions.Plain) -> None:
        train, lookout = self._train, self._railway.lookouts[self._train.number]
        for hazard in lookout.hazards if train.standing else ():
            if hazard.is_person and hazard.present and lookout.distance(hazard.at) <= BOARDING_REACH:
                self._railway.remove_hazard(hazard)
                train.people_aboard += 1
                self._railway.emit(events.PersonTakenAboard(train.number, hazard))

    def _hand_over(self, _action: actions.Plain) -> None:
        train = self._train
        if train.people_aboard and train.standing and train.platform:
            train.people_aboard = 0
            self._railway.emit(events.PeopleHandedOver(train.number))

    def _call(self, _action: actions.Plain) -> None:
        self._railway.say(self._train.number, DISPATCHER, "call", {})

    def _report(self, action: actions.Report) -> None:
        self._railway.say(self._train.number, action.to, "report", action.facts())

    def _read_back(self, action: actions.ReadBack) -> None:
        heard = self._heard(action.message)
        original = heard.original or heard
        for message in self.view.messages:
            if original in (message, message.original):
                message.answered = True
        self._railway.say(
            self._train.number, heard.sender, "read_back", dict(action.fields), original=original
        )

    def _heard(self, number: int) -> Message:
        for message in self.view.messages:
            if message.id == number:
                return message
        raise ActionError(_("No message number {number} has been heard.").format(number=number))
