"""What the model of any seat is, and what it means to do now."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol

Action = tuple[str, dict[str, Any]]


class Hint(NamedTuple):
    """`text` is a message to translate; `control` names what to use."""

    text: str
    control: str | None = None


@dataclass(kw_only=True)
class Intent:
    mistake: str | None = None
    actions: list[Action] = field(default_factory=list)
    hint: Hint | None = None
    # The mistakes that could be made at this moment.
    pitfalls: set[str] = field(default_factory=set)

    def slips(self, mistake: str) -> bool:
        self.pitfalls.add(mistake)
        return mistake == self.mistake

    def say(self, text: str, control: str | None = None) -> None:
        self.hint = self.hint or Hint(text, control)

    def do(self, action: str, hint: str, control: str | None = None, /, **arguments: Any) -> None:
        self.actions.append((action, arguments))
        self.say(hint, control or action)


class Model(Protocol):
    """It only remembers and advises, so it can take over from anyone at any moment."""

    def observe(self) -> None: ...

    def saw_done(self, name: str, arguments: dict[str, Any]) -> None: ...

    def plan(self) -> Intent: ...
