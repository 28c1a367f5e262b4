"""Metro Trainer. The names below are the whole public interface; see docs/api.md."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from trainer.content.problems import InputError
    from trainer.scenario.run import Run, start
    from trainer.world.actions import ActionError

__all__ = ["ActionError", "InputError", "Run", "start"]

_HOMES = {
    "InputError": "content.problems",
    "ActionError": "world.actions",
    "Run": "scenario.run",
    "start": "scenario.run",
}


def __getattr__(name: str) -> object:
    """Loaded on first use: the window's first screen needs none of the simulator."""
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *__all__]
