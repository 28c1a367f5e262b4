"""The sidings at the ends of the line, which work themselves under a dispatcher at the desk."""

from trainer.staff.dispatcher.turnbacks import Turnbacks
from trainer.staff.listener import Listener
from trainer.world.desk import Desk
from trainer.world.radio import DISPATCHER
from trainer.world.railway import Railway
from trainer.world.units import STEPS_PER_SECOND


class AutomaticTurnbacks(Listener):
    def __init__(self, railway: Railway) -> None:
        super().__init__(Desk(railway, DISPATCHER))
        self._railway, self._job = railway, Turnbacks(self.desk, {})
        in_use = any(train.duty.turns_back for train in railway.trains.values())
        turnbacks = self.desk.panel.turnbacks() if in_use else []
        self.signals = {name for each in turnbacks for name in (each.signal_in, each.signal_out)}

    def step(self) -> None:
        if self._railway.steps % STEPS_PER_SECOND == 1:
            self._job.look()
