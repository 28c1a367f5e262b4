"""A knowledge exam in a browser, and what a trainee can reach."""

import json

import pytest

from tests.depot import QUESTIONS, ticket_of
from tests.office.answers import fields
from tests.office.drives import drive
from trainer.records import results
from trainer.records.database import records
from trainer.records.exams import Exam


@pytest.fixture
def begin(depot, trainee_client):
    def begun(plan="small"):
        exam, browser = Exam(depot.open("007", plan=plan), "007"), trainee_client("007")
        assert browser.post(f"/exam/{exam.sitting}", data={"do": "begin"}).status_code == 303
        return exam, browser, {each.id: (place, each) for place, each in enumerate(ticket_of(exam))}

    return begun


def test_every_kind_of_question_is_answered_and_marked(begin):
    exam, browser, ticket = begin()
    for place, asked in ticket.values():
        said = browser.post(
            f"/exam/1/answers/{place}", data=fields(place, asked) | {f"flag{place}": "1"}
        ).json
        assert said == {"stage": "theory", "seconds_left": 600}
    assert all(exam.paper().flagged) and browser.post("/exam/1/hand-in").json["stage"] == "finished"
    review = browser.get("/exam/1", follow_redirects=True).text
    assert results.find(1).right == 6 and "Пояснення бланк" in review and "Annul" not in review


def test_without_scripts_all_answers_come_at_once(begin):
    _exam, browser, ticket = begin()
    form = {name: value for each in ticket.values() for name, value in fields(*each).items()}
    typed = form | {f"q{ticket['number'][0]}-0": "двадцять", "do": "hand-in"}
    assert "is not a number" in browser.post("/exam/1", data=typed).text and not results.history("007")
    browser.post("/exam/1", data=form | {"do": "hand-in"})
    assert results.find(1).right == 6


def test_what_the_browser_gets_does_not_depend_on_the_key(begin):
    _exam, browser, ticket = begin()

    def seen():
        pages = [browser.get(path).text for path in ("/exam", "/exam/1", "/exam/1/clock")]
        for place, asked in ticket.values():
            pages.append(browser.post(f"/exam/1/answers/{place}", data=fields(place, asked)).text)
        return pages

    seen()
    before = seen()
    other = {"key": [0], "explanation": "Інше", "clause": "irp:I.1", "id": "other"}
    with records() as db, db.atomic():
        db.execute("update answers set asked = json_patch(asked, ?)", [json.dumps(other)])
    assert seen() == before and "Скільки?" in before[1]


def test_no_key_is_shown_until_the_practical_part_ends(depot, begin):
    old, attempt = depot.sit("007"), drive("007")
    exam, browser, _ticket = begin("with-drive")
    closed = (f"/exam/results/{old}", f"/exam/attempts/{attempt}", f"/exam/attempts/{attempt}/debrief")
    for _stage in ("theory", "practical"):
        assert all("closed until you finish" in browser.get(path).text for path in closed)
        browser.post(f"/exam/{exam.sitting}/hand-in")
    assert "Open the simulator" in browser.get(f"/exam/{exam.sitting}").text
    assert (
        "Пояснення"
        in browser.post(f"/exam/{exam.sitting}", data={"do": "give-up"}, follow_redirects=True).text
    )


def test_a_trainee_reaches_nothing_of_anyone_elses(depot, trainee_client):
    result, attempt, exam = depot.sit("007"), drive("007"), depot.begin("007")
    other, theirs = trainee_client("7"), f"/exam/{exam.sitting}"
    paths = (f"/exam/results/{result}", f"/exam/attempts/{attempt}", f"/exam/attempts/{attempt}/debrief")
    assert {other.get(path).status_code for path in (*paths, theirs, f"{theirs}/clock")} == {404}
    assert {other.post(theirs + path).status_code for path in ("", "/answers/0", "/hand-in")} == {404}
    assert "007" not in other.get("/exam?number=007").text.split("<main")[1]


def test_an_answer_that_does_not_fit_or_comes_late_changes_nothing(depot, begin):
    exam, browser, ticket = begin()
    one, order = ticket["one"][0], ticket["order"][0]
    for place, form in (
        (one, {f"q{one}": ["0", "1"]}),
        (one, {f"q{one}": "9"}),
        (one, {f"q{one}": "²"}),
        (order, {f"q{order}-0": "1", f"q{order}-1": "1"}),
        (6, {}),
    ):
        assert browser.post(f"/exam/1/answers/{place}", data=form).json["refusal"]
    depot.computer.wait(601)
    assert (
        browser.post(f"/exam/1/answers/{one}", data=fields(*ticket["one"])).json["refusal"] == "Time is up."
    )
    assert not any(exam.paper().answers)


def test_a_new_sign_in_is_noted_and_a_reload_is_not(begin, trainee_client):
    exam, browser, _ticket = begin()
    browser.post("/exam/1", data={"do": "begin"})
    again = trainee_client("007")
    assert "Скільки?" in browser.get("/exam/1").text and "Скільки?" not in again.get("/exam/1").text
    assert "Скільки?" in again.post("/exam/1", data={"do": "begin"}, follow_redirects=True).text
    assert [each.kind for each in results.outcome(exam.hand_in().result).notes] == ["resumed"]


def test_a_questions_words_stay_text(depot, begin):
    depot.write(
        "questions/own.yaml", QUESTIONS.replace("так", "<i>").replace("стій", "<i>").replace("?", "<i>")
    )
    _exam, browser, _ticket = begin()
    pages = (
        browser.get("/exam/1").text
        + browser.post("/exam/1", data={"do": "hand-in"}, follow_redirects=True).text
    )
    assert "<i>" not in pages and "Скільки&lt;i&gt;" in pages
