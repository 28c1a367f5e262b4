"""Metro Trainer. The names below are the whole public interface; see docs/api.md."""

from trainer.content.problems import InputError
from trainer.scenario.run import Run, start
from trainer.world.actions import ActionError

__all__ = ["ActionError", "InputError", "Run", "start"]
