"""The duties of an electric train's driver: every rule class in this package that has an id."""

import inspect
from importlib import import_module

from trainer.rules.shapes import Rule

# Of two findings with one cause and one severity, the later module's stands.
_MODULES = (
    *(
        "code_speeds",
        "code_stops",
        "code_reports",
        "radio",
        "running_reports",
        "stations",
        "signals",
        "hazards",
    ),
    *("horn", "warned_of_people", "equipment", "wrong_way", "helper", "failed_train", "coupled", "failures"),
    *("weak_brakes", "aspects", "restrictions", "conditions", "reception", "shunting", "points"),
)

DRIVER_RULES: list[type[Rule]] = [
    each
    for module in (import_module(f"{__name__}.{name}") for name in _MODULES)
    for each in vars(module).values()
    if inspect.isclass(each)
    and each.__module__ == module.__name__
    and issubclass(each, Rule)
    and "id" in vars(each)
]
