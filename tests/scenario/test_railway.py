import re
from random import Random

import pytest

import trainer
from tests.lessons import sampled, start
from trainer.books.profile import load_profile
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import all_lessons

RAILWAY = {"profile": "ua-rail", "map": "railway", "goal": {"arrive": "Степова"}}
HAULED = [lesson for lesson in all_lessons()[0] if lesson.hauled]


def faults(*deeds):
    return [{"when": {"time": 0}, "do": list(deeds)}] if deeds else []


@pytest.mark.parametrize(
    ("deeds", "signal", "cab"),
    [
        ((), ["green"], "green"),
        (({"fault": "broken_rail", "ahead": 1100},), ["yellow"], "yellow"),
        (({"fault": "broken_rail", "ahead": 200},), ["red"], "yellow_red"),
        (({"fault": "dark_lamp", "signal": "5"},), [], "green"),
        (({"fault": "no_code", "ahead": 0},), ["green"], "white"),
    ],
)
def test_the_block_has_three_aspects_and_the_cab_repeats_them(tmp_path, deeds, signal, cab):
    view = start(tmp_path, **RAILWAY, start={"at": 1900}, events=faults(*deeds)).view()
    assert ([each["lights"] for each in view["ahead"]], view["cab_light"]) == ([signal], cab)


@pytest.mark.parametrize(("ahead", "cab"), [(300, "yellow_red"), (1200, "yellow"), (2100, "green")])
def test_on_the_wrong_line_the_cab_counts_free_blocks(tmp_path, ahead, cab):
    scene = RAILWAY | {"goal": {"arrive": "Степова", "wrong_direction": True}}
    place = {"at": 2600, "track": 2, "wrong_direction": True}
    view = start(
        tmp_path, **scene, start=place, events=faults({"fault": "broken_rail", "ahead": ahead})
    ).view()
    assert ([each["kind"] for each in view["ahead"]], view["cab_light"]) == (["opposing_signal"], cab)


@pytest.mark.parametrize(
    "keys", [{"profile": "ua-metro"}, {"seat": "works-driver"}, {"map": "training-line"}]
)
def test_the_railways_book_and_its_line_go_only_together(tmp_path, keys):
    with pytest.raises(trainer.InputError, match="has no rules for this seat on this map"):
        start(tmp_path, **RAILWAY | keys, start={"at": 1900})


def test_nothing_in_the_profile_speaks_of_the_metro():
    profile = load_profile("ua-rail")
    assert not [name for name, each in profile.parameters.items() if each.origin.startswith("borrowed")]
    assert {each.split(":")[0] for rule in profile.rules.values() for each in (rule.clause, *rule.also)} == {
        "pte-rail",
        "ab",
    }
    assert not re.search("ІРП|ІСИ|ДЦХ|АРШ|ДУ-6", repr((profile.rules, profile.phrases)))


def test_a_rule_from_the_notes_alone_says_that_they_are_unofficial():
    from_notes = [rule for rule in load_profile("ua-rail").rules.values() if rule.clause.startswith("ab:")]
    assert from_notes
    assert all(
        "unofficial" in rule.statement.en and "неофіційний" in rule.statement.uk for rule in from_notes
    )


def random_action(chance, view, topics):
    signals = [each["name"] for each in view["ahead"] if "signal" in each["kind"]]
    facts = {"signal": chance.choice([*signals, "9"]), "picket": view["picket"] + chance.choice((0, 5))}
    topic = chance.choice(list(topics))
    given = {name: value for name, value in facts.items() if name in topics[topic].model_fields}
    return chance.choice(
        [
            *[("controller", {"position": chance.choice((-3, 0, 2, 3, 3))})] * 4,
            *[("report", {"topic": topic, **(given if chance.random() < 0.8 else {})})] * 2,
            ("valve", {"position": chance.choice((0, 0, 2))}),
            ("switch", {"switch": "reverser", "position": chance.choice(("forward", "back"))}),
            ("walk", {"to": chance.choice(("cab", "couplers", "telephone"))}),
            ("protect", {"end": chance.choice(("head", "tail")), "metres": 30}),
            ("intercom", {"say": "power"}),
            *((name, {}) for name in ("meet_helper", "lift_protection", "call", "emergency_brake")),
        ]
    )


@pytest.mark.parametrize(
    ("lesson", "seed"),
    sampled([(each, seed) for seed in range(6) for each in HAULED], every=31),
    ids=lambda each: getattr(each, "id", each),
)
def test_random_play_and_the_model_by_turns_end_in_a_worded_debrief(lesson, seed):
    attempt, chance = Attempt(lesson, seed), Random(seed)
    for _turn in range(5):
        model_run.drive(attempt, attempt.railway.time + chance.uniform(5, 60))
        for _act in range(8):
            name, arguments = random_action(chance, attempt.seat.view(), attempt.cab.topics)
            if name == "switch" or attempt.cab.view.within_reach(name):
                attempt.act(name, arguments)
            attempt.advance(chance.uniform(0, 6))
    debrief = attempt.finish()
    said = [each.text for each in debrief.radio] + [each.observed for each in debrief.findings]
    assert said
    assert not [text for text in said if "{" in text.uk + text.en]
    assert {each.clause for each in (*debrief.findings, *debrief.kept)} <= set(lesson.profile.clauses)
