"""What a lesson can do with a place that was clicked on the diagram."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from trainer.authoring import words
from trainer.authoring.diagram import Flag, Place
from trainer.authoring.drafts import Draft
from trainer.authoring.edits import Change, settled, starter
from trainer.authoring.naming import kind_named
from trainer.authoring.playable import Barred, barred
from trainer.authoring.shapes import Key, Model, fit, heads, keys_of, model_for
from trainer.content.language import _
from trainer.content.names import match
from trainer.scenario.lesson_file import Event
from trainer.world.map_file import MAIN_TRACKS


class Offer(NamedTuple):
    label: str
    change: Change


def offers(draft: Draft, place: Place) -> dict[str, list[Offer]]:
    """Under headings."""
    found: dict[str, list[Offer]] = {}
    for heading, offer in (*_for_the_scene(draft, place), *_for_events(place, barred(draft))):
        found.setdefault(heading, []).append(offer)
    return found


def flags(draft: Draft) -> tuple[Flag, ...]:
    """The start, the goal and other trains, where they can be told."""
    found: list[Flag] = []
    stations = draft.map.spec.stations if draft.map else ()
    start = draft.data.get("start")
    usual = str(start.get("track", "1")) if isinstance(start, dict) else "1"
    for key in _scene(draft):
        value = draft.data.get(key.name)
        for each in value if isinstance(value, list) else [value]:
            if not isinstance(each, dict):
                continue
            model = model_for(key.shape.item, each)
            named = [
                each.get(name) for name, inner in keys_of(model).items() if kind_named(inner) == "station"
            ]
            spots = [s.at for s in stations if any(match(name, (s.title.uk, s.title.en)) for name in named)]
            with suppress(KeyError, IndexError, TypeError, ValueError):
                spots.append(float(each["at"][0] if isinstance(each["at"], list) else each["at"]))
            track = (
                str(each.get("track", keys_of(model)["track"].default or usual))
                if "track" in keys_of(model)
                else usual
            )
            label = words.item_label(key) or words.label(key)
            found += [Flag(label, track, at) for at in spots[:1]]
    return tuple(found)


def _scene(draft: Draft) -> list[Key]:
    return [key for key in keys_of(draft.kind.model).values() if key.shape.item.kind == "group"]


def _values(model: Model, place: Place) -> Iterator[tuple[Key, Any]]:
    """The keys of a model that can name this place."""
    for key in keys_of(model).values():
        kind = kind_named(key)
        if kind == place.kind:
            yield key, [place.name] if key.shape.kind == "list" else place.name
        elif place.kind == "circuit" and key.name == "at":
            yield key, f"{place.at:.0f}"
        elif (
            place.kind == "circuit"
            and kind == "track"
            and key.name != "track"
            and place.track not in MAIN_TRACKS
        ):
            yield key, place.track


def _for_the_scene(draft: Draft, place: Place) -> Iterator[tuple[str, Offer]]:
    start = draft.data.get("start")
    usual = start.get("track", "1") if isinstance(start, dict) else "1"
    refused = fit(draft.kind.model, draft.data).refused | {name for name, value in barred(draft) if not value}
    for part in _scene(draft):
        old = draft.data.get(part.name)
        old = old if part.shape.kind == "group" and isinstance(old, dict) else {}
        model = model_for(part.shape.item, old)
        for key, value in _values(model, place) if part.name not in refused else ():
            rivals = fit(model, old).group_of(key.name)
            data = {key.name: value} | {
                name: each for name, each in old.items() if name not in (key.name, *rivals)
            }
            if place.track and (track := keys_of(model).get("track")):
                data["track"] = place.track
                if track.default is None and place.track == usual:
                    del data["track"]
            change = Change(
                do="set" if part.shape.kind == "group" else "add",
                path=(part.name,),
                value=settled(model, data),
            )
            yield words.label(part), Offer(words.label(key), change)


def _for_events(place: Place, unfit: Barred) -> Iterator[tuple[str, Offer]]:
    when, deeds = keys_of(Event)["when"].shape, keys_of(Event)["do"].shape

    def event(label: str, trigger: dict[str, Any], deed: Any) -> Offer:
        return Offer(label, Change(do="add", path=("events",), value={"when": trigger, "do": deed}))

    for key, value in _values(when.models[0], place):
        yield _("A new event"), event(words.label(key), {key.name: value}, starter(deeds))
    for name, model in heads(deeds.item).items():
        head = keys_of(model)[name]
        for choice in head.shape.choices or (starter(head.shape),):
            if (name, choice if head.shape.choices else "") in unfit:
                continue
            refused = fit(model, {name: choice}).refused
            for key, value in [each for each in _values(model, place) if each[0].name not in refused][:1]:
                label = words.value_label(name, choice) if head.shape.choices else words.label(key)
                deed = settled(model, {name: choice, key.name: value})
                if "track" in deed:
                    deed["track"] = place.track
                yield words.label(head), event(label, {"time": "0"}, deed)
