"""Signals about the contact rail (isi:XI.1, XI.5)."""

from itertools import pairwise

from trainer.rules.station.scene import Owed, Rule, is_task
from trainer.rules.watcher import on
from trainer.world.radio import Message
from trainer.world.station.events import Said, Sounded, Told
from trainer.world.track import Haul

_BLINKS = {"time": 1, "first": 2, "second": 3}
_POWER_OFF = ("two_long", "announce_power_off")


class LightSignal(Rule):
    """It is judged when the officer reports it given, in each tunnel that adjoins the station."""

    id = "post-light-signal"

    @on(Said)
    def _reported(self, event: Said) -> None:
        task = event.message.original
        if event.message.kind != "officer.report.done" or not (task and is_task(task, "light_signal")):
            return
        hauls = [self.territory.tunnels(side)[0] for side in self.territory.neighbours]
        slip = next(filter(None, (self._slip(task, haul) for haul in hauls)), None)
        which = task.fields["which"]
        self.require(
            not slip, slip or "default", task, which=self.now.words("which", which), count=_BLINKS[which]
        )

    def _slip(self, task: Message, haul: Haul) -> str | None:
        group = "emergency" if "working_lights" in self.senses.flaws else "working"
        switched = [
            (time, bool(each.value))
            for time, each in self.post.commands
            if time >= task.time and each.device is haul and each.command == group
        ]
        # Switching on what is on already is nothing that anyone sees.
        changes = [now for before, now in pairwise([(0.0, True), *switched]) if now[1] != before[1]]
        if len(changes) != 2 * _BLINKS[task.fields["which"]]:
            return "default"
        spans = (later[0] - earlier[0] for earlier, later in pairwise(changes))
        even = all(abs(each - self.figures.blink_time) <= self.figures.blink_tolerance for each in spans)
        return None if even else "timing"


class PowerOffSignal(Owed):
    id = "post-power-off-signal"

    @on(Told)
    def _told(self, event: Told) -> None:
        if event.message.kind == "officer.power_is_off":
            then, sounds = self.now.time, self.post.sounds
            self.expect(event, lambda: any(each.time >= then and each.what in _POWER_OFF for each in sounds))

    @on(Sounded)
    def _sounded(self, event: Sounded) -> None:
        rails = (self.territory.platform_section(track).haul for track in self.territory.platforms)
        if event.what in _POWER_OFF and all(each.live for each in rails):
            self.broken("live", self.id)
