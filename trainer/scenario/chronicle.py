"""What a dispatcher did at the panel, and what came of all that was said and done, for the debrief."""

from trainer.content.language import N_
from trainer.content.text import Text, minutes
from trainer.scenario.debrief import Moment
from trainer.world import events
from trainer.world.dispatching import journal
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.forms import CLOSURES
from trainer.world.panel_events import Commanded
from trainer.world.railway import Railway
from trainer.world.units import Seconds

LONG_STAND: Seconds = 120
_COMMANDS = {
    ("route", True): N_("Route set from {device} to track {value}."),
    ("cancel", False): N_("Route from {device} cancelled."),
    ("release", False): N_("Route from {device} released."),
    ("automatic", True): N_("Automatic working of {device} switched on."),
    ("automatic", False): N_("Automatic working of {device} switched off."),
    ("call_on", True): N_("Call-on signal of {device} lit."),
    ("call_on", False): N_("Call-on signal of {device} put out."),
    ("throw", True): N_("Points {device} thrown."),
    ("cap", True): N_("Red cap put on {device}."),
    ("cap", False): N_("Red cap taken off {device}."),
}
_CRASHES = {
    "person": N_("Train {train} ran into a person."),
    "derailment": N_("Train {train} was derailed."),
    "struck": N_("Train {train} was struck by another."),
}


class Chronicle:
    def __init__(self, railway: Railway, console: Console) -> None:
        self._railway, self._console = railway, console
        self._moments: list[Moment] = []
        self._stood_since = dict.fromkeys(railway.trains, 0.0)
        self.crashed = False
        railway.listen_to_all(self._heard)

    def moments(self) -> list[Moment]:
        still = (self._stand(number) for number, train in self._railway.trains.items() if train.standing)
        return [*self._moments, *filter(None, still)]

    def _moment(self, message: str, act: bool = False, **facts: object) -> Moment:
        text = Text.translated(message).format(**facts)
        return Moment(time=self._railway.time, kind="act" if act else "consequence", text=text)

    def _heard(self, event: events.Event) -> None:
        self.crashed = self.crashed or isinstance(event, events.Crashed)
        if isinstance(event, events.Stopped):
            self._stood_since[event.train] = self._railway.time
        elif moment := self._told(event):
            self._moments.append(moment)

    def _told(self, event: events.Event) -> Moment | None:
        train = event.train
        match event:
            case events.Started():
                return self._stand(train)
            case events.Crashed():
                return self._moment(_CRASHES.get(event.into, N_("Train {train} collided.")), train=train)
            case events.SignalPassed() if event.aspect.forbids or event.aspect.call_on:
                return self._passed(event)
            case events.PointsTrailed():
                return self._moment(
                    N_("Train {train} trailed points {points}."), train=train, points=event.points.name
                )
            case events.Detrained() if event.emptied == train:
                words = N_("The passengers of train {train} were put off at {station}.")
                return self._moment(words, train=event.emptied, station=event.platform.station.title)
            case events.PlatformLeft() if not self._railway.trains[train].wrong_way:
                return self._left(event)
            case journal.Settled() if event.instruction.misheard and event.how in ("confirm", "approve"):
                return self._moment(N_("A wrong repeat was passed, and is now acted on as it was repeated."))
            case journal.Worked():
                return self._worked(event.command)
            case journal.BlockSwitched():
                words = (
                    N_("Automatic block switched on.") if event.on else N_("Automatic block switched off.")
                )
                return self._moment(words, act=True)
        return None

    def _worked(self, command: Commanded) -> Moment:
        device = getattr(command.device, "name", command.device)
        if command.refusal:
            return self._moment(
                N_("The interlocking refused a command for {device}."), act=True, device=device
            )
        words = _COMMANDS[command.command, bool(command.value)]
        return self._moment(words, act=True, device=device, value=command.value)

    def _passed(self, event: events.SignalPassed) -> Moment:
        orders = self._console.journal.given("order_to_pass", train=event.train)
        order = next((each for each in reversed(orders) if event.signal.name in each.facts["signals"]), None)
        words = N_("Train {train} passed {signal} at danger.")
        if event.aspect.call_on:
            words = N_("Train {train} passed {signal} on its call-on signal.")
        elif order:
            words = N_("Train {train} passed {signal} at danger on order No. {order}.")
        return self._moment(words, train=event.train, signal=event.signal.name, order=order and order.number)

    def _left(self, event: events.PlatformLeft) -> Moment | None:
        platform = event.platform
        run = self._console.diagram.geography.leaving(platform.station.name, platform.track)
        closed = [each for each in self._console.journal.given(*CLOSURES) if each.covers(run)]
        if not closed or any(each.train == event.train for each in closed):
            return None
        words = N_("Train {train} left {station} onto closed track.")
        return self._moment(words, train=event.train, station=platform.station.title)

    def _stand(self, number: str) -> Moment | None:
        stood, train = self._railway.time - self._stood_since.get(number, 0), self._railway.trains[number]
        if stood < LONG_STAND or not train.carries_passengers:
            return None
        words = N_("Train {train} stood for {time} with passengers in the tunnel near {station}.")
        if train.platform:
            words = N_("Train {train} stood for {time} at {station}.")
        station = self._railway.line.station_near(train.head).title
        return self._moment(words, train=number, time=minutes(stood), station=station)
