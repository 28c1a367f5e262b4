import pytest

import trainer
from tests.lessons import follow_model


@pytest.fixture
def stopped():
    run = trainer.start("och-in-tunnel")
    follow_model(run, until=lambda view: view["als"] == "ОЧ" and view["speed"] == 0)
    return run


def answer(run, name, **arguments):
    run.act(name, **arguments)
    run.advance(3)
    return run.view()["messages"][-1]


def test_a_report_with_no_place_is_asked_for_one(stopped):
    assert answer(stopped, "report", topic="als", indication="ОЧ")["kind"] == "ask_place"


def test_a_report_with_no_indication_is_asked_for_one(stopped):
    assert answer(stopped, "report", topic="als", circuit=115)["kind"] == "ask_indication"


def test_the_answer_carries_what_was_said_and_not_what_is_true(stopped):
    assert answer(stopped, "report", topic="als", indication="ОЧ", circuit=999)["fields"]["circuit"] == "999"


def test_a_wrong_read_back_is_corrected_and_a_right_one_confirmed(stopped):
    warning = answer(stopped, "report", topic="als", indication="ОЧ", circuit=115)
    correction = answer(stopped, "read_back", message=warning["id"], fields=warning["fields"] | {"speed": 40})
    assert (correction["kind"], correction["fields"]) == ("correction", warning["fields"])
    assert correction["wants_read_back"]
    assert (
        answer(stopped, "read_back", message=correction["id"], fields=warning["fields"])["kind"] == "correct"
    )
    assert not any(message["wants_read_back"] for message in stopped.view()["messages"])


def test_an_english_message_gives_a_station_its_english_name():
    run = trainer.start("run-through")
    follow_model(run, until=lambda view: view["messages"])
    message = run.view()["messages"][0]
    assert message["fields"] == {"at_station": "Центральний ринок"}
    assert "Tsentralnyi" in message["text"]
