"""Sittings, results, remarks and weak spots, through their pages."""

import io
from datetime import date
from zipfile import ZipFile

import pytest
from openpyxl import load_workbook

from tests.depot import BY, PASSWORD, PIN, answer_all, ticket_of
from tests.office.drives import drive
from trainer.records import (
    approvals,
    assignments,
    attempts,
    chain,
    own_progress,
    people,
    remarks,
    results,
    teams,
)
from trainer.records.assignments import Terms
from trainer.records.exams import OFFICE, Exam
from trainer.records.journal import Scope
from trainer.records.weak_spots import broken_clauses, hard_questions

MARKUP = "<i>\"x'{{7*7}}"


def remark(client, attempt, kind, words="Так було наказано", finding=0):
    return client.post(f"/attempts/{attempt}", data={"kind": kind, "words": words, "finding": finding})


def test_a_sitting_from_opening_to_protocols(depot, client):
    assert "at least one person" in client.post("/sittings/new?plan=small", data={"commission": "А"}).text
    client.post("/sittings/new?plan=small", data={"commission": "Голова\r\nЧлен", "people": "007"})
    client.post("/sittings/1/admit", data={"people": "7"})
    exam = Exam(1, "007")
    exam.begin(OFFICE)
    answer_all(exam, miss=["form"])
    client.post("/sittings/1", data={"do": "time", "number": "007", "minutes": "5", "reason": "Збій"})
    assert all(words in client.get("/sittings/1").text for words in ("5 / 6", "15:00", "Not begun"))
    assert "have not finished" in client.post("/sittings/1", data={"do": "close"}).text
    client.post("/sittings/1", data={"do": "close", "force": "1"})
    assert all(words in client.get("/sittings/1").text for words in ("5 of 6 right", "Did not sit"))
    archive = ZipFile(io.BytesIO(client.get("/sittings/1/protocols.zip").data))
    assert {name: archive.read(name)[:4] for name in archive.namelist()} == dict.fromkeys(
        ("sitting-1.pdf", "result-1.pdf"), b"%PDF"
    )
    assert client.post("/results/1", data={"reason": " "}).status_code == 422
    client.post("/results/1", data={"reason": "Помилка"})
    assert results.find(1).annulment.by == BY


def test_paper_tickets_come_with_their_key(depot, client):
    assert client.post("/sittings/tickets", data={"plan": "small", "count": "101"}).status_code == 422
    saved = client.post("/sittings/tickets", data={"plan": "small", "count": "1"}).data
    assert ZipFile(io.BytesIO(saved)).namelist() == ["tickets.pdf", "key.pdf"]


def test_results_are_narrowed_and_exported(depot, client):
    depot.sit("007")
    depot.computer.wait(days=10)
    depot.sit("7", miss=["one"])
    results.annul(depot.sit("007"), "Помилка", BY)
    client.post("/sign-in", data={"name": BY, "password": PASSWORD})

    def exported(query):
        sheet = load_workbook(io.BytesIO(client.get(f"/results?export=xlsx&{query}").data)).active
        return [row[0] for row in list(sheet.values)[1:]]

    assert exported("") == [3, 2, 1] and exported("q=007") == [3, 1] and exported("q=ніхто") == []
    assert exported("verdict=passed") == [1] and exported("verdict=failed") == [2]
    day = results.find(1).at.date()
    assert exported(f"since={day}&until={day}") == [1] and exported("since=2027-02-05") == [3, 2]


def test_overruling_regrades_the_attempt_and_keeps_its_debrief(depot, client, trainee_client):
    assignments.give(Terms("ОЧ", ("och-in-tunnel",), date(2027, 1, 1), date(2027, 3, 1)), BY, person="007")
    attempt = drive("007")
    graded = attempts.reopen(attempt)

    def standing():
        [entry], [(_given, progress)] = attempts.history("007"), assignments.of_person("007")
        return (
            entry.score,
            entry.passed,
            progress.state,
            len(broken_clauses(Scope()) + own_progress.weakest("007")),
        )

    assert remark(client, attempt, "overrule", " ").status_code == 422
    assert remark(client, attempt, "overrule", finding=1).status_code == 422
    remark(client, attempt, "comment")
    assert standing() == (graded.score, False, "open", 2)
    remark(client, attempt, "overrule")
    assert standing() == (100, True, "done", 0) and attempts.reopen(attempt) == graded
    assert "done already" in remark(client, attempt, "overrule").text
    own = trainee_client("007").get(f"/exam/attempts/{attempt}").text
    assert "Так було наказано" in own and "Overruled" in own and "Restore the finding" not in own
    remark(client, attempt, "restore")
    assert standing() == (graded.score, False, "open", 2) and len(remarks.of_attempt(attempt)) == 3


@pytest.mark.parametrize("ending", [{"ending": "crash"}, {"ending": "left", "goal_reached": False}])
def test_overruling_passes_no_run_that_missed_its_goal(depot, ending):
    remarks.add(attempt := drive("007", **ending), 0, "overrule", "Причина", BY)
    assert (remarks.reviewed(attempt).score, attempts.history("007")[0].passed) == (100, False)


def test_overruling_leaves_a_sealed_result_alone(depot, client):
    exam = depot.begin(plan="with-drive")
    answer_all(exam)
    exam.hand_in()
    seed = exam.start_drive(0).seed
    exam.end_drive(0, attempts.reopen(drive("7", seed=seed, mode="exam")))
    attempt = results.outcome(1).practical[0].attempt
    remark(client, attempt, "overrule")
    assert "annuls that result" in client.get(f"/attempts/{attempt}").text
    assert not results.find(1).passed and chain.verify() == []


def test_the_chart_counts_a_groups_own_whole_runs(depot, client):
    teams.add(teams.create("Колона 1", BY), ["007"], BY)
    [finding] = attempts.reopen(drive("007")).findings
    drive("007", findings=[finding, finding])
    drive("007", passed=True, kept=[finding])
    drive("007", resumed_at=5.0)
    drive("7")
    assert client.get("/broken-clauses?group=1&export=csv").text.splitlines()[1].endswith(",2,3,1")
    assert [(each.broken, each.met, each.people) for each in broken_clauses(Scope())] == [(3, 4, 2)]


def test_a_question_that_nearly_everyone_misses_is_listed_and_can_be_withdrawn(depot, client):
    for turn in range(5):
        exam = depot.begin()
        answer_all(exam)
        places = {each.id: place for place, each in enumerate(ticket_of(exam))}
        exam.answer(places["number"], ["35" if turn else "20"])
        assert not hard_questions(Scope(), 70)
        exam.hand_in()
    [hard] = hard_questions(Scope(), 80)
    assert (hard.asked.id, hard.missed, hard.times, hard.usual) == ("number", 4, 5, ("35 км/год",))
    assert not hard_questions(Scope(), 81) and not hard_questions(Scope(["7"]), 1)
    client.post("/hard-questions", data={"question": "number", "profile": "ua-metro", "reason": "Двозначне"})
    assert (
        approvals.bank().find("number").withdrawn and "No longer drawn" in client.get("/hard-questions").text
    )


def test_every_page_opens_in_both_languages_and_typed_text_stays_text(depot, app, client, trainee_client):
    people.add(MARKUP, MARKUP, "driver", BY, PIN)
    teams.add(teams.create(MARKUP, BY), [MARKUP], BY)
    terms = Terms(MARKUP, ("och-in-tunnel",), date(2027, 1, 1), date(2027, 3, 1), MARKUP)
    assignments.give(terms, BY, team=1)
    remarks.add(attempt := drive(MARKUP), 0, "comment", MARKUP, BY)
    results.annul(depot.sit(MARKUP), MARKUP, BY)
    own, values = trainee_client(MARKUP), {"attempt": attempt}
    areas = ("home", "people", "roster", "groups", "assignments", "sittings", "results", "attempts")
    areas += ("weak_spots", "trainee")
    shown = 0
    for code in ("en", "uk"):
        for rule in app.url_map.iter_rules():
            if rule.endpoint.split(".")[0] in areas and "GET" in rule.methods and "." not in rule.rule:
                visitor = own if rule.endpoint.startswith("trainee") else client
                visitor.set_cookie("language", code)
                path = rule.build({name: values.get(name, 1) for name in rule.arguments})[1]
                query = {"number": MARKUP, "q": MARKUP, "plan": "small"}
                page = visitor.get(path, query_string=query)
                assert page.status_code == 200 and "<i>" not in page.text and "x&#39;49" not in page.text, (
                    path
                )
                shown += "&lt;i&gt;" in page.text
                if "export=csv" in page.text:
                    assert visitor.get(path, query_string=query | {"export": "xlsx"}).data[:2] == b"PK"
    assert shown > 30
