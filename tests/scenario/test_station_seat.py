"""The station seat through the public interface: bad input, consequences, replay, and the computer in it."""

import pytest

import trainer
from tests.lessons import sampled, write_lesson
from trainer.content.problems import InputError
from trainer.scenario import model_run
from trainer.scenario.attempt import Attempt
from trainer.scenario.lessons import load_lesson
from trainer.scenario.playback import Playback
from trainer.scenario.seats.station import played_by_computer

SCENE = {
    "map": "junction-line",
    "seat": "station",
    "workplace": {"station": "Центральна"},
    "start": {"station": "Лісова"},
    "goal": {"arrive": "Озерна"},
}


def played(lesson, mistake, until=400):
    attempt = Attempt(load_lesson(lesson), 0, mistake)
    model_run.drive(attempt, until)
    return attempt, attempt.finish()


def came_of_it(debrief):
    return " ".join(each.text.en for each in debrief.log if each.kind == "consequence")


def test_a_call_on_over_unlocked_points_sends_the_train_into_the_siding():
    attempt, debrief = played("call-on-after-shunt", "call-on-unlocked", 220)
    assert attempt.train.section.track == "Т3"
    assert [each.rule for each in debrief.findings] == ["post-way-locked"]
    assert "went toward track Т3 instead of track 1" in came_of_it(debrief)
    assert "ЦН-1, which were neither locked nor clamped" in came_of_it(debrief)


def test_an_order_over_an_open_blade_derails_the_train():
    _attempt, debrief = played("lost-detection", "leave-points-loose")
    assert (debrief.ending, [each.rule for each in debrief.findings]) == ("crash", ["post-points-secured"])
    assert "was derailed" in came_of_it(debrief)


def test_a_stored_run_replays_to_the_same_result():
    _attempt, debrief = played("order-to-pass", "skip-red-caps")
    playback = Playback.of(type(debrief).model_validate_json(debrief.model_dump_json()))
    while not playback.over:
        playback.step()
    assert playback.finish().result() == debrief.result()
    assert debrief.findings


def test_the_panel_shows_a_false_clear_and_the_platform_the_train():
    run = trainer.start("false-clear")
    run.advance(12)
    view = run.view()
    assert not next(each for each in view["circuits"] if each["name"] == "35")["occupied"]
    assert view["platform"]["1"]["train"] == "253"


def test_the_panel_is_out_of_reach_from_the_points():
    run = trainer.start("first-routes")
    run.act("go", place="ЦН-1")
    run.advance(40)
    before = run.view()
    run.act("route", signal="ЦН-53", track="1")
    assert (run.view(), before["place"], before["platform"]) == (before, "ЦН-1", None)


@pytest.mark.parametrize(
    ("name", "arguments", "said"),
    [
        ("controller", {"position": 1}, "Unknown action"),
        ("route", {"signal": "ЦН-57", "track": "1"}, "Unknown value «ЦН-57»"),
        ("route", {"signal": "ЦН-51"}, "track"),
        ("report", {"topic": "weather"}, "Unknown value «weather»"),
        ("write", {"entry": "order", "order": -1}, "order"),
        ("read_back", {"message": 99, "fields": {}}, "No message number 99"),
        ("place_board", {"board": "red", "track": "Т3", "at": 100}, "between 2409 and 2750"),
    ],
)
def test_nonsense_is_refused_and_changes_nothing(name, arguments, said):
    run = trainer.start("first-routes")
    before = run.view()
    with pytest.raises(trainer.ActionError, match=said):
        run.act(name, **arguments)
    assert run.view() == before


def event(**deed):
    return {"events": [{"when": {"time": 0}, "do": deed}]}


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"workplace": None}, "«workplace» is missing"),
        ({"workplace": {"station": "Централна"}}, "Did you mean «Центральна»"),
        ({"seat": "driver"}, "needs «seat: station»"),
        ({"seat": "driver", "workplace": None} | event(officer="mechanic"), "needs «seat: station»"),
        ({"profile": "ru-metro"}, "has no station seat"),
        (event(officer="send_to"), "«track» is missing"),
        (event(officer="mechanic", track=1), "«track» does not go with «mechanic»"),
        (event(officer="ready_signal", track="Т3"), "Choose from: 1, 2"),
        (event(officer="person", track=1, at=2500), "between 2247 and 2353"),
        (event(officer="people_in_tunnel", toward_station="Східна"), "cannot be used at this station"),
        (event(officer="caught", train="nobody"), "No train has the name"),
    ],
)
def test_a_bad_lesson_is_refused_with_its_line(keys, said, tmp_path):
    given = {key: each for key, each in (SCENE | keys).items() if each is not None}
    with pytest.raises(InputError, match=said) as caught:
        load_lesson(write_lesson(tmp_path, **given))
    assert caught.value.problems[0].line


@pytest.mark.parametrize("seed", sampled(zip(range(30)), every=99, first=98))
def test_computer_played_officers_along_a_drivers_shift_get_no_finding(seed):
    attempt = Attempt(lesson := load_lesson("shift"), seed)
    stations = [each.name for each in lesson.map.spec.stations]
    judges = [played_by_computer(attempt.stage, lesson.profile, name) for name in stations[seed % 3 :: 3]]
    while not attempt.over:
        model_run.drive(attempt, attempt.railway.time + 0.05)
        for judge in judges:
            judge.tick()
    assert [each.rule for judge in judges for each in judge.verdicts.findings] == []
    assert attempt.finish().passed


def test_the_dispatcher_and_the_driver_ask_for_the_word_that_they_are_waiting_for():
    run = trainer.start("person-at-platform")
    while not any(each["kind"] == "officer.person_found" for each in run.view()["messages"]):
        run.advance(0.5)
    run.act("tell", train="251", say="stop")
    run.act("cut_power", track="1")
    run.advance(170)
    assert {"officer.is_it_clear", "officer.driver.waiting"} <= {
        each["kind"] for each in run.view()["messages"]
    }
