"""The form and the text behind it."""

import re
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import Field

from tests.lessons import sampled
from trainer.authoring import diagram, places, starting, words
from trainer.authoring.drafts import KINDS, Draft, FileKind, laid
from trainer.authoring.edits import Change, changed
from trainer.authoring.form import Form
from trainer.authoring.playable import barred
from trainer.authoring.rewriting import as_yaml, dropped, rewritten
from trainer.authoring.shapes import keys_of, models_under
from trainer.authoring.trial import try_out
from trainer.content.document import Document
from trainer.content.files import read_text
from trainer.content.language import speaking
from trainer.content.paths import catalogue
from trainer.content.schema import Name, Schema, validate
from trainer.scenario.deeds import DEEDS, DEVICE_OF
from trainer.scenario.lesson_file import LessonFile
from trainer.scenario.lessons import read_lesson
from trainer.scenario.ranges import Duration
from trainer.scenario.seats import SEATS

LESSON = KINDS["lesson"]
HANDWRITTEN = """\
# Для колони 2
title: 'Два випадки'   # робоча назва
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1}

events:
- when: {time: 010}
  do: {fault: no_code, ahead: 500}
# Людина
- when: {travelled: 900}
  do: {person: in_gauge, ahead: 250}   # у габариті
goal: {arrive: Спортивна}
"""


def edited(text, do, *path, value=None, kind=LESSON):
    change = Change(do=do, path=path, value=value)
    return rewritten(text, changed(kind.model, Document("", text).data, change))


def test_an_edit_changes_its_own_line_and_no_other():
    after = edited(HANDWRITTEN, "set", "events", 0, "do", 0, "ahead", value=["400", "600"])
    assert after == HANDWRITTEN.replace("ahead: 500", "ahead: [400, 600]")


def test_a_comment_moves_with_its_event():
    after = edited(HANDWRITTEN, "up", "events", 1)
    assert "events:\n# Людина\n- when: {travelled: 900}" in after and not dropped(HANDWRITTEN, after)


def test_what_an_edit_drops_is_named():
    assert dropped(HANDWRITTEN, edited(HANDWRITTEN, "remove", "events", 1)) == ["# Людина", "# у габариті"]


def test_editing_an_alias_leaves_its_twin_and_says_that_the_anchor_goes():
    text = HANDWRITTEN.replace("{time: 010}", "&w {time: 5}").replace("{travelled: 900}", "*w")
    after = edited(text, "set", "events", 1, "when", "time", value="9")
    assert [each["when"]["time"] for each in Document("", after).data["events"]] == ["5", "9"]
    assert "&w" in dropped(text, after)


def test_another_fault_brings_the_keys_that_it_needs():
    after = edited(HANDWRITTEN, "set", "events", 0, "do", 0, "fault", value="dark_lamp")
    assert Document("", after).data["events"][0]["do"] == {"fault": "dark_lamp", "signal": ""}
    marked = [
        (node.path[-1], node.problems) for node in Form(Draft(LESSON, after)).root.walk() if node.problems
    ]
    assert marked == [("signal", ["Fill in «Signal»."])]


def fault_control(text):
    return next(each for each in Form(Draft(LESSON, text)).root.walk() if each.path[-1:] == ("fault",))


def test_each_deed_and_fault_is_offered_to_the_seats_that_can_play_it():
    blanks = {seat: starting.blank_lesson("training-line", seat) for seat in SEATS}
    controls = {seat: fault_control(edited(text, "add", "events")) for seat, text in blanks.items()}
    deeds = {seat: {each.value for each in node.switch} for seat, node in controls.items()}
    faults = {seat: {each.value for each in node.options} for seat, node in controls.items()}
    assert set().union(*deeds.values()) == set(DEEDS) and set().union(*faults.values()) == set(DEVICE_OF)
    assert "passengers" in deeds["driver"] - deeds["works-driver"]
    assert "weak_traction" in faults["works-driver"] - faults["driver"]
    shown = {
        seat: {each.path for each in Form(Draft(LESSON, text)).root.children} for seat, text in blanks.items()
    }
    assert ("consist",) in shown["works-driver"] - shown["driver"]


def test_a_click_offers_the_station_officers_events_to_that_seat_alone():
    driver, officer = (
        Draft(LESSON, starting.blank_lesson("junction-line", each)) for each in ("driver", "station")
    )
    platform, circuit = (
        diagram.Place("station", "Лісова", "2", 1700),
        diagram.Place("circuit", "24", "2", 1700),
    )
    assert "The station officer's workplace" in places.offers(officer, platform).keys() - places.offers(
        driver, platform
    )
    assert "For the station officer" not in places.offers(driver, circuit)
    change = dict(places.offers(officer, circuit)["For the station officer"])["An obstacle to protect"]
    after = rewritten(officer.text, changed(LessonFile, officer.data, change))
    assert "track: 2" in after and not Draft(LESSON, after).problems


@pytest.mark.parametrize("seat", SEATS)
def test_a_blank_lesson_of_each_seat_can_be_passed(seat):
    document = Draft(LESSON, starting.blank_lesson("training-line", seat)).valid()
    assert try_out(read_lesson(document), document, 1).passed


def test_a_key_added_to_the_schema_gets_a_control_with_the_maps_names():
    class Shift(Schema):
        desk_station: Name
        hand_over: Duration | None = Field(None, description="When the shift ends")

    class Later(LessonFile):
        shift: Shift | None = None

    kind = FileKind("lesson", Later, "", lambda document, _profile: validate(document, Later))
    text = edited(edited(HANDWRITTEN, "add", "shift", kind=kind), "add", "shift", "hand_over", kind=kind)
    station, time = (each for each in Form(Draft(kind, text)).root.walk() if each.path[:-1] == ("shift",))
    assert "Левада" in [each.value for each in station.options]
    assert (time.kind, time.label, time.hint, time.unit) == ("range", "Hand over", "When the shift ends", "s")


FILES = [(kind, name) for kind in ("lesson", "course", "plan") for name in KINDS[kind].files()]


@pytest.mark.parametrize(("kind", "name"), sampled(FILES, 30))
def test_a_shipped_file_is_shown_whole_and_survives_an_edit(kind, name):
    text = read_text(KINDS[kind].files()[name])
    draft = Draft(KINDS[kind], text)
    nodes = list(Form(draft).root.walk())
    assert [node.path for node in nodes if node.kind == "foreign"] == []
    assert [
        node.path
        for node in nodes
        if node.options and isinstance(node.value, str) and node.value and not node.chosen
    ] == []
    assert not barred(draft) & {
        (node.path[-1], node.value) for node in nodes if node.kind == "choice" and node.switch
    }
    after = edited(text, "set", "title", value="Інша назва", kind=KINDS[kind])
    assert Document("", after).data == Document("", text).data | {"title": "Інша назва"}
    assert not dropped(text, after) and not Draft(KINDS[kind], after).problems


@pytest.mark.parametrize("name", catalogue("maps"))
def test_the_diagram_has_every_name_that_a_lesson_can_use(name):
    plan = starting.map_named(name)
    line, drawn = laid(plan), diagram.sheet(plan)
    kinds = {"circuit": line.circuits, "signal": line.signals, "points": line.points, "gate": line.gates}
    wanted = [f'data-kind="{kind}" data-name="{each}"' for kind, known in kinds.items() for each in known]
    assert [each for each in wanted if each not in drawn] == []


@pytest.mark.parametrize(
    ("place", "offer", "gives"),
    [
        (("station", "Вузлова", "2", 3300), ("Start", "At a station"), "start: {station: Вузлова, track: 2}"),
        (("station", "Річкова", "1", 4700), ("Goal", "Arrive at"), "goal: {arrive: Річкова}"),
        (("circuit", "21", "1", 1200), ("Start", "At a chainage"), "at: 1200"),
        (("circuit", "21", "1", 1200), ("Fault", "Broken rail"), "do: {fault: broken_rail, circuit: 21}"),
        (("points", "ВЗ-3", "1", 3200), ("Fault", "Points will not move"), "points_jammed, points: ВЗ-3}"),
    ],
)
def test_a_click_on_the_diagram(place, offer, gives):
    draft = Draft(LESSON, starting.blank_lesson("training-line", "driver"))
    [change] = [
        each.change
        for each in places.offers(draft, diagram.Place(*place))[offer[0]]
        if each.label == offer[1]
    ]
    after = rewritten(draft.text, changed(LessonFile, draft.data, change))
    assert gives in after and not Draft(LESSON, after).problems


WORDS = st.text(st.sampled_from("ая1 .,:#-?'\"\\{}[]&*!|>%@`\n\t\x07\x85\u2028<="), max_size=8).map(str.strip)
DATA = st.recursive(
    WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3)
)


@settings(derandomize=True, deadline=None, database=None, max_examples=30)
@given(DATA, WORDS)
def test_whatever_is_typed_reads_back_as_typed(value, typed):
    assert Document("", as_yaml({"key": value})).data == {"key": value}
    data = Document("", HANDWRITTEN).data | {"title": typed, "start": {"station": typed, "track": "1"}}
    after = rewritten(HANDWRITTEN, data)
    assert Document("", after).data == data and "# Людина" in after


def possible(node):
    """What the page lets one do at this control."""
    for extra in node.extras:
        yield Change(do="swap" if extra.swap else "add", path=extra.path, value=extra.swap or None)
    if node.removable:
        yield Change(do="remove", path=node.path)
    if node.kind in ("list", "table"):
        yield Change(do="add", path=node.path)
    for each in node.switch:
        if each.value != node.path[-1]:
            yield Change(do="swap", path=node.path, value=each.value)
    if node.path and isinstance(node.path[-1], int):
        yield Change(do="down", path=node.path)
    if not node.nests and node.kind != "foreign":
        for value in [each.value for each in node.options] or ["", "3", "так, але: ні"]:
            yield Change(do="set", path=node.path, value=[value] if node.kind == "ticks" else value)


@pytest.mark.parametrize(
    ("kind", "seed"), sampled([(kind, seed) for kind in KINDS for seed in range(25)], 50)
)
def test_any_use_of_the_controls_leaves_a_form_that_shows_everything(kind, seed):
    random, kind = Random(seed), KINDS[kind]
    text = HANDWRITTEN if kind is LESSON else starting.blank(kind, "ua-metro")
    for _step in range(40):
        draft = Draft(kind, text)
        nodes = list(Form(draft).root.walk())
        assert [node.path for node in nodes if node.kind == "foreign"] == [], text
        change = random.choice(random.choice([found for node in nodes if (found := list(possible(node)))]))
        data = changed(kind.model, draft.data, change)
        text = rewritten(text, data)
        assert Document("", text).data == data


def test_every_key_and_choice_is_named_in_ukrainian():
    keys = [
        key for kind in KINDS.values() for each in models_under(kind.model) for key in keys_of(each).values()
    ]
    with speaking("uk"):
        said = [words.label(key) + words.hint(key) for key in keys]
        said += [words.value_label(key.name, each) for key in keys for each in key.shape.item.choices]
    lacking = [each for each in said if not re.search(r"[а-яА-Я]|^\d+$", each)]
    assert lacking == [], "name them in assets/authoring/words.yaml"
