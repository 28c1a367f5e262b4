"""A station officer's actions and their arguments. Anything else is refused before it changes a thing."""

from functools import cache
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, JsonValue, StrictBool, ValidationError, create_model

from trainer.content.language import _
from trainer.content.names import suggestion
from trainer.content.schema import Schema, describe, one_of
from trainer.world.actions import ActionError, Whole
from trainer.world.radio import DISPATCHER, Facts
from trainer.world.station import SIGNALLING, TRACK

# What a driver takes each for (isi:V.1, V.3 to V.6, VII.2.1).
GESTURES = {
    "red_disc_raised": "stop",
    "red_disc_circle": "stop",
    "white_disc_raised": "ready",
    "white_disc_overhead": "come_on",
    "hands_meet": "open_doors",
    "red_lamp_held": "stop",
    "yellow_lamp_held": "slow",
    "white_lamp_overhead": "come_on",
}
CHECKS = ("timetable", "orders", "journals", "controls", "seals", "telephones", "tunnel_guard", "kit")
# The checks that can find a fault. Each is the name of a device too.
EQUIPMENT = ("seals", "telephones", "tunnel_guard")
CHOICES: dict[str, tuple[str, ...]] = {
    "to": (DISPATCHER, SIGNALLING, TRACK),
    "what": (
        *("signal_failed", "dead_call_on", "no_detection", "points_jammed", "trailed"),
        *("false_occupancy", "false_clear", "broken_rail", "out_of_order"),
    ),
    "position": ("normal", "reverse"),
    "using": ("main", "reserve", "auxiliary"),
    "work": ("lower_shutter", "crank", "clamp", "padlock", "unclamp", "raise_shutter"),
    "gesture": tuple(GESTURES),
    "board": ("red", "yellow", "green"),
    "group": ("working", "emergency"),
    "item": CHECKS,
    "through": ("end_door", "platform_edge"),
    "sound": ("one_long", "two_long", "three_short", "announce_power_off"),
    "button": ("call_on", "auxiliary", "release"),
    "by": ("call_on", "oral_order", "copy", "oral_instruction", "hand_signal"),
}
NUMBERS = {
    **dict.fromkeys(("order", "counter", "from_picket", "to_picket"), 9999),
    **dict.fromkeys(("message", "at"), 10**6),
    "speed": 100,
}

# Each action's arguments. One that ends in «?» may be left out.
ACTIONS: dict[str, str] = {
    "take_control": "",
    "route": "signal track",
    "cancel": "signal",
    "release": "signal",
    "automatic": "signal on",
    "call_on": "signal on",
    "throw": "points position using?",
    "cap": "device on",
    "cut_power": "track",
    "lights": "group on toward?",
    "sound": "sound",
    "check": "item",
    "go": "place",
    "inspect": "target",
    "send": "target",
    "work": "work",
    "signal": "gesture track",
    "lower_signal": "",
    "place_board": "board track at",
    "remove_boards": "",
    "lead_out": "through",
    "hand_to_police": "",
    "hand": "train",
    "read_back": "message fields",
    "report": "topic to?",
    "ask": "about",
    "tell": "train say",
    "write": "entry",
    "fill": "form",
}
# For the last five, the argument that says which kind, and the facts of each kind.
KINDS: dict[str, tuple[str, dict[str, str]]] = {
    "report": (
        "topic",
        {
            "fault": "device what",
            "repaired": "device",
            "route_ready": "signal",
            **dict.fromkeys(("person", "obstacle", "power_off", "protected"), "track"),
            "person_out": "",
            "done": "message",
            **dict.fromkeys(("tail_lights", "departed", "passed", "arrived", "warning_issued"), "train"),
        },
    ),
    "ask": (
        "about",
        {"section": "track", "warnings": "track", "opposing": "", "crank": "points", "release": "points"},
    ),
    "tell": (
        "say",
        {
            **dict.fromkeys(("stop", "route_change", "points_change", "proceed"), ""),
            **dict.fromkeys(("tail_lights", "people", "ask_warning"), ""),
            "shunt": "signal track",
        },
    ),
    "write": (
        "entry",
        {
            "duty": "counter?",
            "fault": "device what",
            "button": "button device counter?",
            "repair": "device",
            "shunt": "train signal",
            "order": "order",
            "authority": "train signal by",
            "warning": "order track from_picket to_picket speed",
        },
    ),
    "fill": (
        "form",
        {
            "copy_to_pass": "order train signals",
            "copy_wrong_way": "order train track station speed? failed?",
            "permit_wrong_way": "train station held_at speed",
            "written_warning": "order train track from_picket to_picket speed",
        },
    ),
}
JOURNALS = {
    "inspection": ("duty", "fault", "button", "repair", "shunt"),
    "orders": ("order",),
    "movements": ("authority",),
    "warnings": ("warning",),
}


def _spoken(value: Any) -> Any:
    return str(value).strip() if type(value) in (int, str) else value


def _listed(value: Any) -> Any:
    return value.replace(",", " ").split() if isinstance(value, str) else value


_Word = Annotated[str, Field(min_length=1, max_length=60), BeforeValidator(_spoken)]
_TYPES: dict[str, Any] = {
    **{name: Annotated[str, one_of(words)] for name, words in CHOICES.items()},
    **{name: Annotated[Whole, Field(ge=0, le=most)] for name, most in NUMBERS.items()},
    "on": StrictBool,
    "fields": dict[str, JsonValue],
    "signals": Annotated[list[_Word], Field(min_length=1, max_length=3), BeforeValidator(_listed)],
}


def arguments_of(name: str, kind: str | None = None) -> list[str]:
    return [*ACTIONS[name].split(), *(KINDS[name][1][kind].split() if kind else ())]


@cache
def _schema(name: str, kind: str | None) -> type[Schema]:
    fields: dict[str, Any] = {}
    for argument in arguments_of(name, kind):
        key = argument.rstrip("?")
        typed = _TYPES.get(key, _Word)
        fields[key] = (typed, ...) if key == argument else (typed | None, None)
    return create_model(name, __base__=Schema, **fields)


def parse(name: str, arguments: dict[str, Any]) -> Facts:
    """The arguments in their plain form."""
    if not isinstance(name, str) or name not in ACTIONS:
        unknown = _("Unknown action «{name}».").format(name=name)
        raise ActionError(f"{unknown} {suggestion(str(name), ACTIONS)}")
    kind = None
    if name in KINDS:
        key, kinds = KINDS[name]
        if (kind := str(arguments.get(key, ""))) not in kinds:
            unknown = _("Unknown value «{value}».").format(value=kind)
            raise ActionError(f"{name}, {key}: {unknown} {suggestion(kind, kinds)}")
    try:
        return _schema(name, kind).model_validate(arguments).model_dump(exclude_none=True)
    except ValidationError as error:
        raise ActionError(f"{name}: " + " ".join(map(describe, error.errors()))) from None
