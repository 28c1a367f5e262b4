"""What the driver still has to tell the dispatcher."""

from dataclasses import dataclass

from trainer.content.names import fold
from trainer.world.cab_view import CabView
from trainer.world.radio import Facts, same_facts
from trainer.world.units import Seconds


@dataclass(eq=False)
class Note:
    facts: Facts
    since: Seconds
    after_stopping: bool = False
    told_at: Seconds | None = None


class Notes:
    def __init__(self, view: CabView) -> None:
        self._view = view
        self.untold: list[Note] = []

    def add(self, topic: str, after_stopping: bool = False, **facts: object) -> Note:
        self.untold.append(Note({"topic": topic, **facts}, self._view.time, after_stopping))
        return self.untold[-1]

    def drop(self, note: Note) -> None:
        if note in self.untold:
            self.untold.remove(note)

    def about(self, topic: str) -> bool:
        return any(note.facts["topic"] == topic for note in self.untold)

    def told(self, said: Facts) -> None:
        placed = "circuit" in said or "picket" in said
        named_another = any(other.facts.get("circuit") == said.get("circuit") for other in self.untold)
        for note in self.untold:
            subject = {
                k: value for k, value in note.facts.items() if k not in ("circuit", "picket", "passed")
            }
            whole = placed or len(subject) == len(note.facts) or "signal" in subject
            elsewhere = "circuit" in said and fold(said["circuit"]) != fold(note.facts.get("circuit"))
            if whole and same_facts(subject, said) and not (elsewhere and named_another):
                note.told_at = self._view.time
        self.untold = [note for note in self.untold if note.told_at is None]
