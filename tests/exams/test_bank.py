import pytest

from tests.depot import BY, PLAN, QUESTIONS
from trainer.exams.bank import standing
from trainer.exams.checking import check_file
from trainer.exams.refusal import RefusedError
from trainer.records import approvals


def said(name):
    question = approvals.bank().find(name)
    return standing(question.origin, question.approved_by)


@pytest.fixture
def ship(depot, tmp_path):
    def write(text):
        (depot.home / "lessons/questions/own.yaml").unlink(missing_ok=True)
        path = tmp_path / "shipped/lessons/questions/all.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("origin: model-written" + text, encoding="utf-8")

    write(QUESTIONS)
    return write


def test_a_broken_file_is_named_and_stops_no_other(depot):
    broken = depot.write("questions/a.yaml", QUESTIONS.replace("id: ", "id: b").replace("II.15", "II.99"))
    bank = approvals.bank()
    assert len(bank.questions) == 6
    assert [(each.file, each.line) for each in bank.problems] == [(str(broken), 7)]


def test_an_approval_names_who_gave_it_and_lapses_when_the_question_changes(ship):
    assert said("one") == "Model-written, not yet approved"
    approvals.approve(["one", "number"], BY)
    assert said("one") == f"Approved by {BY}"
    ship(QUESTIONS.replace("іноді", "завжди"))
    assert (said("one"), said("number")) == ("Model-written, not yet approved", f"Approved by {BY}")


def test_a_withdrawal_outlasts_a_change_until_the_question_is_approved(ship):
    approvals.withdraw("one", "Двозначне", BY)
    ship(QUESTIONS.replace("іноді", "завжди"))
    assert "one" not in [each.id for each in approvals.bank().in_use()]
    approvals.approve(["one"], BY)
    assert "one" in [each.id for each in approvals.bank().in_use()]


def test_no_release_displaces_a_correction_but_the_depots_own_file_does(depot, ship):
    approvals.correct(approvals.bank().find("number").spec.model_copy(update={"answer": 35}), BY)
    ship(QUESTIONS.replace("answer: 20", "answer: 25"))
    assert (approvals.bank().find("number").spec.answer, said("number")) == (35, f"Approved by {BY}")
    depot.write("questions/own.yaml", QUESTIONS.replace("answer: 20", "answer: 40"))
    assert approvals.bank().find("number").spec.answer == 40
    assert said("number") == "The depot's own, not yet approved"


def test_only_an_instructor_rules_and_only_on_what_exists(depot):
    for names, by in ((["one"], "Хтось"), (["one", "none"], BY)):
        with pytest.raises(RefusedError):
            approvals.approve(names, by)
    assert approvals.rulings() == []


@pytest.mark.parametrize(
    ("name", "text", "line", "words"),
    [
        ("exams/p.yaml", PLAN.replace("count: 6", "count: 7"), 6, "needs 7 questions"),
        ("exams/p.yaml", PLAN.replace("right: 1", "right: 2"), 4, "only 1 critical"),
        ("exams/p.yaml", PLAN.replace("[irp,", "[irp:XX,"), 6, "no clause «irp:XX»"),
        ("exams/p.yaml", PLAN.replace("minutes: 10", "minutes: 10, approved_only: true"), 6, "only 0"),
        ("exams/p.yaml", PLAN + "  - {title: Ще, clauses: isi, count: 1}", 5, "share too many"),
        ("exams/p.yaml", PLAN + "practical: [{title: П, lessons: [och]}]", 7, "no such lesson"),
        ("exams/p.yaml", PLAN.replace("pass_mark: 80", "pass_mark: 180"), 4, "100 or less"),
        ("questions/own.yaml", QUESTIONS.replace("id: order", "id: one"), 9, "used twice"),
        ("questions/second.yaml", QUESTIONS, 3, "already used in own.yaml"),
    ],
    ids=range(9),
)
def test_a_check_names_the_line_and_the_cause(bare_depot, name, text, line, words):
    problem = check_file(bare_depot.write(name, text), approvals.bank)[0]
    assert (problem.line, words in problem.message) == (line, True), problem
