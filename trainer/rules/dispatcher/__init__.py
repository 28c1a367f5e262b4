"""The duties of the train dispatcher: every rule class in this package that has an id."""

from trainer.rules.dispatcher.shapes import Rule
from trainer.rules.judge import rules_in

_MODULES = (
    *("orders", "codes", "failures", "signals", "routes", "assistance"),
    *("directions", "hazards", "people", "works"),
)
DISPATCHER_RULES: list[type[Rule]] = rules_in(__name__, _MODULES)
