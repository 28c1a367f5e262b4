"""The dispatcher's actions and their arguments. Anything else is refused before it changes a thing."""

from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, StrictBool, ValidationError

from trainer.content.language import _
from trainer.content.names import match, suggestion
from trainer.content.schema import Schema, describe, one_of
from trainer.world.actions import ActionError, Whole
from trainer.world.dispatching.diagram import Diagram
from trainer.world.dispatching.forms import EVERYONE, FORMS, REASONS, is_order
from trainer.world.map_file import MAIN_TRACKS
from trainer.world.radio import Facts

Named = Annotated[str, BeforeValidator(lambda value: str(value) if type(value) is int else value)]
Names = Annotated[list[Named], Field(min_length=1, max_length=20)]
Number = Annotated[Whole, Field(ge=1, le=9999)]
Picket = Annotated[Whole, Field(ge=0, le=9999)]


class AboutMessage(Schema):
    message: Whole


class Send(Schema):
    form: Annotated[str, one_of(FORMS)]
    number: Number | None = None
    train: Named | None = None
    failed: Named | None = None
    track: Named | None = None
    from_: Named | None = Field(None, alias="from")
    station: Named | None = None
    at_station: Named | None = None
    bound_for: Named | None = None
    signal: Named | None = None
    signals: Names | None = None
    points: Named | None = None
    circuit: Named | None = None
    circuits: Names | None = None
    from_picket: Picket | None = None
    to_picket: Picket | None = None
    speed: Annotated[Whole, Field(ge=1, le=90)] | None = None
    reason: Annotated[str, one_of(REASONS)] | None = None
    cancels: Number | None = None
    in_force: Annotated[list[Number], Field(max_length=50)] | None = None


class AtSignal(Schema):
    signal: Named


class SetRoute(AtSignal):
    track: Named


class SignalSwitch(AtSignal):
    on: StrictBool = True


class Throw(Schema):
    points: Named
    reverse: StrictBool


class Cap(Schema):
    device: Named
    on: StrictBool = True


class Block(Schema):
    track: Named
    from_: Named = Field(alias="from")
    station: Named
    on: StrictBool = True


ACTIONS: dict[str, type[Schema]] = {
    "send": Send,
    **dict.fromkeys(("answer", "confirm", "approve", "correct", "void"), AboutMessage),
    "set_route": SetRoute,
    "cancel_route": AtSignal,
    "release_route": AtSignal,
    "automatic": SignalSwitch,
    "call_on": SignalSwitch,
    "throw": Throw,
    "cap": Cap,
    "block": Block,
}


def parse(name: str, arguments: dict[str, Any], diagram: Diagram) -> Facts:
    """The arguments in their plain form, with every name as the line has it."""
    if not isinstance(name, str) or name not in ACTIONS:
        raise ActionError(
            f"{_('Unknown action «{name}».').format(name=name)} {suggestion(str(name), ACTIONS)}"
        )
    # `from` is a keyword of Python's.
    arguments = {"from" if key == "from_" else key: value for key, value in arguments.items()}
    try:
        facts = ACTIONS[name].model_validate(arguments).model_dump(exclude_none=True, by_alias=True)
    except ValidationError as error:
        raise ActionError(f"{name}: " + " ".join(map(describe, error.errors()))) from None
    if name == "send":
        _fit_the_form(facts)
    for key, known in choices(name, facts.get("form", ""), diagram).items():
        if isinstance(facts.get(key), list):
            facts[key] = list(dict.fromkeys(_one(key, each, known) for each in facts[key]))
        elif key in facts:
            facts[key] = _one(key, facts[key], known)
    if "from" in facts and facts["from"] == facts["station"]:
        raise ActionError(_("A stretch lies between two different stations."))
    if "failed" in facts and facts["failed"] == facts["train"]:
        raise ActionError(_("The failed train must be another train."))
    return facts


def choices(action: str, form: str, diagram: Diagram) -> dict[str, list[str]]:
    line, stations = diagram.line, diagram.geography.names
    worked = [signal.name for signal in diagram.interlocking.routes]
    any_track = action == "set_route" or form == "shunt_to"
    any_signal = form in ("order_to_pass", "order_past_signal", "order_signal_warnings")
    return {
        "train": diagram.numbers + [EVERYONE] * (form in FORMS and FORMS[form].broadcast),
        "failed": diagram.numbers,
        "track": list(dict.fromkeys([*MAIN_TRACKS, *_route_ends(diagram)] if any_track else MAIN_TRACKS)),
        **dict.fromkeys(("from", "station", "at_station", "bound_for"), stations),
        **dict.fromkeys(("signal", "signals"), list(line.signals) if any_signal else worked),
        "circuit": list(line.circuits),
        "circuits": list(line.circuits),
        "points": list(line.points),
        "device": [*worked, *line.points],
    }


def _route_ends(diagram: Diagram) -> list[str]:
    return [track for routes in diagram.interlocking.routes.values() for track in routes]


def _fit_the_form(facts: Facts) -> None:
    name = facts["form"]
    needed = ("number",) * is_order(name) + FORMS[name].fields
    for key in needed:
        if key not in facts:
            raise ActionError(f"{name}: " + _("The key «{key}» is missing. Add it.").format(key=key))
    for key in facts:
        if key not in ("form", *needed, *FORMS[name].optional):
            raise ActionError(
                _("«{key}» does not go with «{subject}». Remove it.").format(key=key, subject=name)
            )


def _one(key: str, typed: str, known: Iterable[str]) -> str:
    if (found := match(typed, known)) is None:
        raise ActionError(
            f"{key}: {_('Unknown value «{value}».').format(value=typed)} {suggestion(typed, known)}"
        )
    return found
