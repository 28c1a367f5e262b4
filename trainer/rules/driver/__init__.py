"""The duties of an electric train's driver."""

import inspect

from trainer.rules.driver import (
    code_reports,
    code_speeds,
    code_stops,
    coupled,
    equipment,
    failed_train,
    hazards,
    helper,
    horn,
    radio,
    running_reports,
    signals,
    stations,
    warned_of_people,
    wrong_way,
)
from trainer.rules.shapes import Rule

_MODULES = (
    *(code_speeds, code_stops, code_reports, radio, running_reports, stations, signals, hazards),
    *(horn, warned_of_people, equipment, wrong_way, helper, failed_train, coupled),
)

DRIVER_RULES: list[type[Rule]] = [
    each
    for module in _MODULES
    for each in vars(module).values()
    if inspect.isclass(each)
    and each.__module__ == module.__name__
    and issubclass(each, Rule)
    and "id" in vars(each)
]
