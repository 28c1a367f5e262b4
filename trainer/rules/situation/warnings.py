"""The dispatcher's warning that there are people on the line (irp:III.8.4)."""

from trainer.rules.watcher import Watcher, on
from trainer.world import events
from trainer.world.units import Seconds


class PeopleWarning(Watcher):
    """It binds whether or not it is repeated, as far as the next station or until they are aboard."""

    given_at: Seconds | None = None
    # Someone was taken aboard under it just now.
    found_at: Seconds | None = None

    @property
    def binds(self) -> bool:
        return self.given_at is not None and self.now.since(self.given_at) >= self.figures.listening_time

    @on(events.Heard)
    def _heard(self, event: events.Heard) -> None:
        if event.message.kind == "people_warning":
            self.given_at = self.now.time

    @on(events.PersonTakenAboard)
    def _found(self, _event: events.PersonTakenAboard) -> None:
        if self.given_at is not None:
            self.given_at, self.found_at = None, self.now.time

    @on(events.PlatformEntered)
    def _next_station(self, _event: events.PlatformEntered) -> None:
        self.given_at = None
