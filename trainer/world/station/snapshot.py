"""All that a station officer can see and hear, as plain data."""

from collections.abc import Mapping
from typing import Any

from trainer.content.text import Text
from trainer.world.radio import wording
from trainer.world.station.post import Post
from trainer.world.track import Points, Signal, TrackCircuit

Plain = dict[str, Any]
_BOARDS = {"stop": "red", "slow": "yellow", "clear": "green"}


def snapshot(post: Post, phrases: Mapping[str, Text]) -> Plain:
    territory, officer, shown = post.territory, post.officer, post.field.shown
    seals = post.railway.interlocking.broken_seals
    return {
        "time": post.time,
        "station": territory.name,
        "place": officer.place,
        "busy_with": officer.busy_with,
        "on_duty": post.on_duty,
        "local_control": territory.local_control,
        "counter": post.counter,
        "broken_seals": sorted(button for station, button in seals if station == territory.name),
        "signals": [signal_shows(post, each) for each in territory.signals.values()],
        "points": [points_show(post, each) for each in territory.points.values()],
        "circuits": [circuit_shows(post, each) for each in territory.circuits.values()],
        "refusal": post.commands[-1][1].refusal if post.commands else None,
        "contact_rail": {track: territory.platform_section(track).haul.live for track in territory.platforms},
        "lights": {
            each.name: sorted(territory.tunnels(side)[0].lights)
            for side, each in territory.neighbours.items()
        },
        "working_lights_failed": "working_lights" in post.senses.flaws,
        "arriving": {track: _arriving(post, track) for track in territory.platforms},
        "platform": {track: _platform(post, track) for track in territory.platforms}
        if officer.sees_platform
        else None,
        "hand_signal": shown and {"gesture": shown.gesture, "track": shown.track},
        "boards": [
            {"board": _BOARDS[each.signal or ""], "track": each.section.track, "at": each.at}
            for each in post.field.boards
        ],
        "errands": [target for target, _due in post.errands],
        "form": post.form and {"form": post.form[0], **post.form[1]},
        "journal": [
            {"time": each.time, "entry": each.kind, "signed_by": each.by, **each.facts}
            for each in post.journal
        ],
        "messages": [
            {
                "id": each.id,
                "time": each.time,
                "sender": each.sender,
                "kind": each.kind,
                "fields": {key: list(it) if isinstance(it, list) else it for key, it in each.fields.items()},
                "text": str(wording(each, phrases)),
                "wants_read_back": each.wants_read_back,
            }
            for each in post.messages
        ],
    }


def signal_shows(post: Post, signal: Signal) -> Plain:
    interlocking, aspect = post.railway.interlocking, post.railway.signalling.aspects.shown(signal)
    lock, train = interlocking.waiting(signal), post.territory.approaching(signal)
    bound = train and post.territory.intended(train, signal)
    return {
        "name": signal.name,
        "open": not aspect.forbids,
        "call_on": aspect.call_on,
        "route": lock.route.to if lock and not lock.cancelled else None,
        "routes": list(post.territory.routes[signal]),
        "automatic": signal in interlocking.automatic,
        "capped": signal in interlocking.capped,
        "train": train.number if train else None,
        "train_bound_for": bound.to if bound else None,
    }


def points_show(post: Post, points: Points) -> Plain:
    """`position` is None without detection. The officer knows what the officer has done to them."""
    interlocking = post.railway.interlocking
    return {
        "name": points.name,
        "position": ("reverse" if points.reversed else "normal") if points.detected else None,
        "locked": any(lie.points is points for lock in interlocking.locks for lie in lock.lies),
        "capped": points in interlocking.capped,
        "shutter_down": points.shutter,
        "clamped": points.clamped,
        "padlocked": points.padlocked,
    }


def circuit_shows(post: Post, circuit: TrackCircuit) -> Plain:
    """A train's number follows the circuits that it shunts, so a lying circuit shows none."""
    trains = (train.number for section in circuit.sections for train in section.trains)
    return {
        "name": circuit.name,
        "track": circuit.sections[0].track,
        "occupied": circuit.shows_occupied,
        "locked": post.railway.interlocking.holder(circuit) is not None,
        "trains": sorted(set(trains)) if circuit.shows_occupied else [],
    }


def _arriving(post: Post, track: str) -> Plain | None:
    train = post.territory.arriving(track)
    if train is None:
        return None
    far = round(post.territory.to_platform(train) or 0)
    return {"train": train.number, "distance": far, "standing": train.standing, "wrong_way": train.wrong_way}


def _platform(post: Post, track: str) -> Plain:
    territory = post.territory
    train = territory.at_platform(track)
    there = [
        each for each in post.senses.hazards if each.section.track == track and territory.alongside(each.at)
    ]
    on_track = [{"what": "person" if each.is_person else "obstacle", "at": round(each.at)} for each in there]
    if train is None:
        return {"train": None, "on_track": on_track}
    return {
        "train": train.number,
        "on_track": on_track,
        "standing": train.standing,
        "doors_open": not train.doors.shut,
        "passengers": train.carries_passengers,
        "state": post.senses.platform.state(train),
        "tail_lights": train.red_lights(-train.direction),
    }
