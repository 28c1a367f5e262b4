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
        """The way in is set whenever the siding is free, so that a train arrives on a clear signal."""
        panel = self.panel
        if panel.route_is_clear(turnback.signal_in, turnback.siding):
            panel.set_route(turnback.signal_in, turnback.siding)
        elif panel.waiting_at(turnback.signal_out) and panel.route_is_clear(
            turnback.signal_out, turnback.track_out
        ):
            panel.set_route(turnback.signal_out, turnback.track_out)
