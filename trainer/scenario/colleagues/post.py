"""Someone at the other end of the dispatcher's telephone."""

from collections.abc import Callable

from trainer.staff.listener import Listener
from trainer.world.desk import Desk
from trainer.world.dispatching.diagram import Diagram
from trainer.world.dispatching.journal import Instruction
from trainer.world.dispatching.stretches import Stretch
from trainer.world.hazards import Hazard
from trainer.world.radio import DISPATCHER, Facts, Message
from trainer.world.railway import Railway
from trainer.world.units import Seconds

LOOKS_EVERY: Seconds = 1


class Post(Listener):
    """It repeats what it is told, and then does what it repeated: at once, or an order once approved."""

    def __init__(self, railway: Railway, name: str, diagram: Diagram) -> None:
        super().__init__(Desk(railway, name))
        self.railway, self.name, self.diagram, self.geography = railway, name, diagram, diagram.geography
        self._pending: list[tuple[Callable[[], bool], Callable[[], object]]] = []
        self._looks_at: Seconds = 0.0

    def hears(self, message: Message) -> bool:
        return message.sender == DISPATCHER and "instruction" in message.about

    def answer(self, message: Message) -> None:
        task: Instruction = message.about["instruction"]
        if message.needs_read_back:
            fields, original = dict(message.heard_as or message.fields), message.original or message
            message.answered = original.answered = True
            self.say(
                "post.order_read_back" if task.number else "post.read_back", fields, task, original=original
            )
            if not (task.number or message.heard_as):
                self.carry_out(task, task.facts)
        elif "as_repeated" in message.about:
            self.carry_out(task, task.facts | message.about["as_repeated"])
        elif message is task.message:
            self.carry_out(task, task.facts)

    def carry_out(self, task: Instruction, facts: Facts) -> None:
        raise NotImplementedError

    def look(self) -> None:
        """Once a second."""

    def step(self) -> None:
        super().step()
        if self.railway.time >= self._looks_at:
            self._looks_at = self.railway.time + LOOKS_EVERY
            for entry in [each for each in self._pending if each[0]()]:
                self._pending.remove(entry)
                entry[1]()
            self.look()

    def when(self, due: Callable[[], bool], deed: Callable[[], object]) -> None:
        self._pending.append((due, deed))

    def after(self, seconds: Seconds, deed: Callable[[], object]) -> None:
        then = self.railway.time + seconds
        self.when(lambda: self.railway.time >= then, deed)

    def say(self, kind: str, fields: Facts, task: Instruction, original: Message | None = None) -> None:
        about = {"task": task.message.id, "speaker": self.speaker(task), "order": task.number}
        self.railway.say(self.name, DISPATCHER, kind, fields, about=about, original=original)

    def speaker(self, task: Instruction) -> str | None:
        """The station that answers."""
        return None

    def ring(self, says: str, facts: Facts) -> None:
        ring(self.railway, self.name, says, facts)

    def hazards(self, stretch: Stretch) -> list[Hazard]:
        return [each for each in self.railway.hazards if stretch.meets(self.geography.run_of(each.section))]


def ring(railway: Railway, post: str, says: str, facts: Facts) -> None:
    about = {"speaker": facts.get("at_station") or facts.get("from")}
    railway.say(post, DISPATCHER, "post.notice", {"says": says} | facts, about=about)
