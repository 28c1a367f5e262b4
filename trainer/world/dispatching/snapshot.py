"""What the dispatcher can see and hear, ready for JSON."""

from collections.abc import Mapping
from copy import deepcopy
from typing import Any

from trainer.content.text import Text
from trainer.world.dispatching.console import Console
from trainer.world.dispatching.diagram import Diagram, Shown
from trainer.world.dispatching.journal import Instruction
from trainer.world.radio import Message, wording


def snapshot(console: Console, phrases: Mapping[str, Text]) -> dict[str, Any]:
    diagram, line, interlocking = console.diagram, console.diagram.line, console.diagram.interlocking
    geography = diagram.geography

    def said(message: Message) -> dict[str, Any]:
        plain = {"id": message.id, "time": message.time, "sender": message.sender, "to": message.to}
        told = {"kind": message.kind, "fields": deepcopy(message.fields), "lost": message.lost}
        return plain | told | {"text": str(wording(message, phrases))}

    return {
        "time": diagram.time,
        "stations": list(geography.names),
        "trains": [_train(diagram, each) for each in diagram.trains.values()],
        "occupied": [name for name, circuit in line.circuits.items() if circuit.shows_occupied],
        "signals": [
            {
                "name": signal.name,
                "closed": diagram.closed(signal),
                "route": route.to if (route := diagram.route_from(signal)) else None,
                "routes": list(routes),
                "call_on": interlocking.calling_on(signal),
                "automatic": signal in interlocking.automatic,
                "capped": signal in interlocking.capped,
            }
            for signal, routes in interlocking.routes.items()
        ],
        "points": [
            {
                "name": name,
                "reversed": points.reversed if points.detected else None,
                "capped": points in interlocking.capped,
            }
            for name, points in line.points.items()
        ],
        "block": [
            geography.facts(geography.run_with(haul))
            for hauls in line.hauls.values()
            for haul in hauls[1:-1]
            if haul.block_on
        ],
        "local_control": sorted(interlocking.local_control),
        "refusal": console.refusal,
        "calls": [{"id": each.id, "time": each.time, "sender": each.sender} for each in console.queue],
        "messages": [said(each) for each in console.log],
        "waiting": [
            _entry(each) | {"repeat": deepcopy(each.repeat.fields) if each.repeat else None}
            for each in console.waiting
        ],
        "orders": [_entry(each) | {"state": state_of(each)} for each in console.journal.orders],
        "next_order": console.journal.next_number,
    }


def state_of(order: Instruction) -> str:
    if order.ended_at is not None:
        return "void" if order.passed_at is None else "cancelled"
    return "approved" if order.in_force else "heard_back" if order.repeat else "sent"


def _entry(instruction: Instruction) -> dict[str, Any]:
    return {
        "message": instruction.message.id,
        "form": instruction.form,
        "number": instruction.number,
        "fields": deepcopy(instruction.facts),
    }


def _train(diagram: Diagram, train: Shown) -> dict[str, Any]:
    first, last = diagram.geography.ends(train.run)
    return {
        "number": train.number,
        "track": train.track,
        "circuit": train.circuit,
        "between": [first, last],
        "station": train.station,
        "wrong_way": train.wrong_way,
        "stood_for": None if train.stood_for is None else round(train.stood_for, 1),
        "passengers": train.passengers,
        "coupled_to": train.partner,
    }
