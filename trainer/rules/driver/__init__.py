"""The duties of an electric train's driver: every rule class in this package that has an id."""

from trainer.rules.judge import rules_in
from trainer.rules.shapes import Rule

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
    *("standing", "train_ahead", "driving"),
)

DRIVER_RULES: list[type[Rule]] = rules_in(__name__, _MODULES)
