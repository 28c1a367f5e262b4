"""From a filled form to the message that is spoken; and how a bad line garbles it."""

from random import Random
from typing import NamedTuple

from trainer.world.dispatching.diagram import Diagram
from trainer.world.dispatching.forms import EVERYONE, FORMS, TRAIN
from trainer.world.radio import STATION, Facts

_GARBLED = ("signals", "circuits", "speed", "track", "failed", "from_picket")


class Speech(NamedTuple):
    """`fields` are repeated; `about` is said, and not repeated."""

    to: str
    kind: str
    fields: Facts
    about: Facts


def speech(name: str, facts: Facts, number: int | None, diagram: Diagram) -> Speech:
    form = FORMS[name]
    fields = {key: facts[key] for key in (*form.fields, *form.optional) if facts.get(key) not in (None, [])}
    if EVERYONE in (form.to, facts.get("train")):
        fields.pop("train", None)
        return Speech(EVERYONE, f"all.{name}", fields, {})
    about: Facts = {"order": number, "awaits_approval": True} if number else {}
    train = diagram.place(facts["train"]) if form.to == TRAIN else None
    # From a station the authority for the wrong direction is a written copy (irp:III.4.8).
    if train is None or (name == "order_wrong_way" and train.station):
        return Speech(form.to if train is None else STATION, f"post.{name}", fields, about)
    del fields["train"]
    if name == "order_wrong_way":
        about["closed"] = {key: fields.pop(key) for key in ("from", "station")}
        fields = {"station": fields.pop("bound_for")} | fields
    elif name == "route_change":
        fields = {"closing": fields["signal"]}
    elif name == "permission_to_leave":
        about["station"] = train.station
    elif name == "people_warning":
        ends = sorted((facts["from"], facts["station"]), key=diagram.geography.names.index)
        about["until"] = ends[train.direction > 0]
    elif name == "shunt_to":
        routes = (each.get(facts["track"]) for each in diagram.interlocking.routes.values())
        about["indication"] = next((route.indication for route in routes if route), facts["track"])
        fields = {"track": facts["track"]} | ({"passing": facts["signal"]} if "signal" in facts else {})
    if name in ("radio_check", "stop_order", "proceed", "resume", "permission_to_leave", "prepare_wrong_way"):
        fields = {"track": train.track} | fields
    return Speech(train.number, form.kind or name, fields, about)


def garbled(fields: Facts, chance: Random) -> Facts | None:
    """One figure is taken for another."""
    keys = [key for key in _GARBLED if key in fields and (key != "track" or fields[key] in ("1", "2"))]
    if not keys:
        return None
    key = keys[int(chance.random() * len(keys))]
    value = fields[key]
    if key == "track":
        return fields | {key: "2" if value == "1" else "1"}
    if isinstance(value, int):
        return fields | {key: value + (20 if key == "speed" else 10)}
    return fields | {
        key: [_next_but_one(value[0]), *value[1:]] if isinstance(value, list) else _next_but_one(value)
    }


def _next_but_one(name: str) -> str:
    letters = name.rstrip("0123456789")
    return f"{letters}{int(name[len(letters) :] or 0) + 2}"
