"""What the dispatcher's rules look at: the diagram, the journal and the calls taken."""

from collections.abc import Callable, Iterator

from trainer.books.profile import Profile
from trainer.content.text import Text
from trainer.rules.scene import Scene
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.reports import Report
from trainer.world.dispatching.stretches import Stretch
from trainer.world.railway import Railway
from trainer.world.units import STEPS_PER_SECOND, Seconds


class Board(Scene):
    def __init__(
        self, railway: Railway, console: Console, profile: Profile, publish: Callable[[object], None]
    ) -> None:
        super().__init__(railway, profile, publish)
        self.console, self.journal, self.diagram = console, console.journal, console.diagram
        self.geography = console.diagram.geography
        railway.listen_to_all(publish)

    @property
    def on_the_second(self) -> bool:
        return self._railway.steps % STEPS_PER_SECOND == 0

    def can_be_reached(self, train: str) -> bool:
        return self._railway.in_touch(self._railway.trains[train])

    def heard(self, *subjects: str, over: Stretch | None = None, since: Seconds = -1) -> Iterator[Report]:
        """The calls that the dispatcher has taken about that place."""
        for each in self.console.reports:
            if each.subject in subjects and each.time > since and (over is None or each.run.meets(over)):
                yield each

    def lit(self, stretch: Stretch) -> bool:
        runs = self.geography.inside(stretch).runs
        return all(self.journal.state("lights_on", "lights_off", run) for run in runs)

    def told(self, form: str, over: Stretch, since: Seconds = -1e9) -> bool:
        return any(each.covers(self.geography.inside(over)) for each in self.journal.given(form, since=since))

    def reported_done(self, on: str, off: str, stretch: Stretch) -> bool:
        """Of two opposite tasks, the station has reported the first as the last one done."""
        done = [each for each in self.journal.given(on, off) if each.reply and each.meets(stretch)]
        return bool(done) and done[-1].form == on and done[-1].covers(self.geography.inside(stretch))

    def where(self, stretch: Stretch) -> Text:
        titles = {each.name: each.title for each in self.geography.stations}
        first, last = (titles[name] for name in self.geography.ends(stretch))
        return Text.made(lambda: f"{first} – {last}")
