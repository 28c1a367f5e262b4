"""What the officer means to do now: one thing with the hands, or one with the voice."""

from dataclasses import dataclass, field
from typing import Any

from trainer.books.profile import Figures
from trainer.staff.intent import Intent
from trainer.world.radio import Message
from trainer.world.station.officer import DESK
from trainer.world.station.post import Post
from trainer.world.units import Seconds, elapsed

PAUSE: Seconds = 1.5
# How long a mistake of being late lasts.
DAWDLING: Seconds = 150


@dataclass
class Plan(Intent):
    post: Post
    figures: Figures
    acted: Seconds
    # Trains that must stand for now. Any other that the officer has stopped is let go.
    holding: set[str] = field(default_factory=set)
    hands_taken: bool = False
    waiting_for: str = ""

    def since(self, then: Seconds) -> Seconds:
        return elapsed(then, self.post.time)

    def late(self, mistake: str, since: Seconds) -> bool:
        return self.since(since) < DAWDLING and self.slips(mistake)

    def speak(self, action: str, hint: str, /, **arguments: Any) -> None:
        """By radio or telephone, from anywhere."""
        self._act(action, hint, arguments)

    def use(
        self, action: str, hint: str, /, place: str | None = DESK, urgent: bool = False, **arguments: Any
    ) -> None:
        """Go there first. Only what is urgent interrupts other work."""
        if self.hands_taken:
            return
        self.hands_taken, officer = True, self.post.officer
        if officer.busy_with and not (urgent and place not in (None, officer.heading)):
            self.say(hint)
        elif place not in (None, officer.place):
            self._act("go", hint, {"place": place})
        else:
            self._act(action, hint, arguments)

    def wait(self, hint: str) -> None:
        """The hands stay free for what is less pressing."""
        self.waiting_for = self.waiting_for or hint

    def _act(self, action: str, hint: str, arguments: dict[str, Any]) -> None:
        if not self.actions and self.since(self.acted) >= PAUSE:
            self.actions.append((action, arguments))
            self.hint = None
        self.say(hint, action)

    def tasks(self, *kinds: str) -> list[Message]:
        """Instructions that have been repeated, and not yet reported as done."""
        post = self.post
        done = {each.original for each in post.spoken("report.done")}
        return [
            each
            for each in post.told(*(f"do.{kind}" for kind in kinds))
            if each in post.confirmed and each not in done
        ]

    def hold(self, train: str, hint: str, say: str = "stop") -> bool:
        """Whether the driver has been told."""
        self.holding.add(train)
        last = self.last_told(train)
        if last is None or last.kind != f"officer.tell.{say}":
            self.speak("tell", hint, train=train, say=say)
            return False
        return True

    def last_told(self, train: str) -> Message | None:
        """Of what makes a driver stand or go."""
        kinds = ("stop", "route_change", "points_change", "proceed", "shunt")
        told = self.post.spoken(*(f"tell.{each}" for each in kinds), to=train)
        return told[-1] if told else None
