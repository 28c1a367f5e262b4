"""Whatever a trainee does, the view and the result can be made and worded."""

import json
from random import Random

import pytest

import trainer
from tests.lessons import sampled
from tests.staff import officers
from trainer.books.profile import all_profiles
from trainer.rules.driver import DRIVER_RULES
from trainer.rules.limits import SpeedLimit
from trainer.scenario.lessons import lesson_files
from trainer.world import actions
from trainer.world.dispatching import actions as dispatching
from trainer.world.dispatching.forms import FORMS, REASONS, is_order
from trainer.world.switches import POSITIONS

PLAIN = [name for name, form in actions.ACTIONS.items() if form is actions.Plain]
FACTS = {
    "indication": ["0", "ОЧ", "0/ОЧ", "80"],
    "signal": ["ВЗ-71", "ВЗ-75", "ДП-81", "29", "{x}"],
    "circuit": ["35", "117", "{x}"],
    "picket": [0, 33],
    "passed": [True, False],
    "aboard": [True, False],
    "level": ["rail_foot", "over_rail_head"],
    "what": [
        *("water", "points_wrong", "points_trailed", "no_traction", "reserve_failed", "half_brakes"),
        *("power_off", "power_on", "wrong_train", "block_wanted", "block_is_on", "dark_lamp", "wrong_route"),
    ],
}


def anything(chance, view):
    pick = chance.choice
    topic, switch = pick(list(actions.TOPICS)), pick(list(POSITIONS))
    facts = {name: pick(FACTS[name]) for name in actions.TOPICS[topic].model_fields if name in FACTS}
    heard = pick(view["messages"] or [{"id": 1, "fields": {}}])
    return pick(
        [
            (pick(PLAIN), {}),
            ("controller", {"position": pick([3, 3, 1, 0, -3])}),
            ("pedal", {"down": pick([True, False])}),
            ("horn", {"pattern": pick(["-", ".-", "...", "-..."])}),
            ("open_doors", {"side": pick(["left", "right"])}),
            ("announce", {"text": pick(["doors", "detrain"])}),
            ("switch", {"switch": switch, "position": pick(POSITIONS[switch])}),
            ("walk", {"to": pick(actions.PLACES)}),
            ("intercom", {"say": pick(actions.INTERCOM)}),
            ("hand_signal", {"signal": "come_on"}),
            ("call_out", {"what": pick(actions.CALLS)}),
            ("read_back", {"message": heard["id"], "fields": pick([heard["fields"], {}])}),
            *[("report", {"topic": topic} | {k: v for k, v in facts.items() if chance.random() < 0.8})] * 5,
        ]
    )


def anything_dispatched(chance, diagram, view):
    pick = chance.choice
    name, form = pick([*dispatching.ACTIONS, *["send"] * 12]), pick(list(FORMS))
    known = {key: pick(names or ["{x}"]) for key, names in dispatching.choices(name, form, diagram).items()}
    known |= {key: [known[key]] for key in ("signals", "circuits")}
    known |= {
        key: chance.randint(1, 60) for key in ("number", "from_picket", "to_picket", "speed", "cancels")
    }
    known |= {key: pick([True, False]) for key in ("on", "reverse")}
    known |= {"form": form, "reason": pick(REASONS), "in_force": [1]}
    known["message"] = pick(view["messages"] or [{"id": 1}])["id"]
    sent = ("form", *("number",) * is_order(form), *FORMS[form].fields)
    return name, {
        key: known[key] for key in (sent if name == "send" else dispatching.ACTIONS[name].file_keys())
    }


@pytest.mark.parametrize("lesson", sampled(zip(sorted(lesson_files())), every=18))
def test_random_actions_among_the_models_raise_nothing(lesson):
    chance, run, done = Random(lesson), trainer.start(lesson), 0
    seat = run._attempt.lesson.spec.seat
    act_at_random = officers.anything if seat == "station" else anything
    while not run.over and (view := run.view())["time"] < 400:
        json.dumps(view)
        for name, arguments in run.suggest() if chance.random() < 0.8 else ():
            run.act(name, **arguments)
        if chance.random() < 0.15:
            if seat == "dispatcher":
                name, arguments = anything_dispatched(chance, run._attempt.seat.console.diagram, view)
            else:
                name, arguments = act_at_random(chance, view)
            try:
                run.act(name, **arguments)
                done += 1
            except trainer.ActionError:
                pass
        run.advance(0.5)
    result = json.loads(json.dumps(run.finish()))
    # Much that an officer can say or write at random breaks no rule.
    assert done and (result["findings"] or (seat == "station" and result["kept"]))
    assert all(each["required"] and "{since}" not in each["observed"] for each in result["findings"])


def test_every_limit_that_the_ars_enforces_can_say_so():
    enforced = [rule.id for rule in DRIVER_RULES if issubclass(rule, SpeedLimit) and rule.enforced_by_ars]
    assert enforced
    rules = [(each.id, name, rule) for each in all_profiles()[0] for name, rule in each.rules.items()]
    assert [row[:2] for row in rules if row[1] in enforced and "ars" not in row[2].observed] == []
