"""Working the sidings at the ends of the line (irp:III.2.2, III.2.3)."""

from trainer.staff.dispatcher.job import Job
from trainer.world.desk import Desk
from trainer.world.panel import Turnback


class Turnbacks(Job):
    def __init__(self, desk: Desk, figures: dict[str, float]) -> None:
        super().__init__(desk, figures)
        in_use = any(desk.look_at(train).turns_back for train in desk.trains)
        self._turnbacks = self.panel.turnbacks() if in_use else []
        for turnback in self._turnbacks:
            for signal in turnback.in_the_way:
                self.panel.cancel_route(signal)

    def look(self) -> None:
        for turnback in self._turnbacks:
            self._work(turnback)

    def _work(self, turnback: Turnback) -> None:
        """The way in is set as soon as the siding is free."""
        panel, signal, to = self.panel, turnback.signal_in, turnback.siding
        if not panel.route_is_clear(signal, to):
            # Lying straight, the points give the next train the overlap that it needs to come in on a code.
            if panel.lie_reversed(turnback.points_in):
                panel.throw(turnback.points_in, reverse=False)
            signal, to = turnback.signal_out, turnback.track_out
            if not (panel.waiting_at(signal) and panel.route_is_clear(signal, to)):
                return
        # The signal is red while the points move, which would give «0» to a train that is running in.
        if not panel.has_route(signal) and not (signal == turnback.signal_in and panel.running_in(signal)):
            panel.set_route(signal, to)
