"""What everyone at a desk has in common."""

from trainer.world.desk import Desk
from trainer.world.radio import Message
from trainer.world.units import Seconds, elapsed

ANSWER_AFTER: Seconds = 2


class Listener:
    """Someone at a desk who takes messages in turn, a moment after each is spoken."""

    def __init__(self, desk: Desk) -> None:
        self.desk = desk
        self._answered = 0

    def step(self) -> None:
        messages = self.desk.messages
        while self._answered < len(messages):
            message = messages[self._answered]
            if elapsed(message.time, self.desk.time) < ANSWER_AFTER:
                break
            self._answered += 1
            if self.hears(message):
                self.answer(message)

    def hears(self, message: Message) -> bool:
        """Calls from other posts have their own listeners."""
        return message.sender in self.desk.trains

    def answer(self, message: Message) -> None:
        raise NotImplementedError
