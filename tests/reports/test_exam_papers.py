from random import Random
from unittest.mock import patch

import pytest
from fpdf import FPDF

from tests.depot import BY
from trainer.content.language import speaking
from trainer.exams.plans import load_plan
from trainer.exams.tickets import draw
from trainer.records import approvals, chain, people, results
from trainer.records.people import Person
from trainer.reports.paper_tickets import key_line, key_pdf, tickets_pdf
from trainer.reports.protocols import person_protocol, sitting_protocol

NAME = "**Працівник** {nb} <b>1</b>"


def printed(make, *arguments):
    with patch.object(FPDF, "multi_cell", autospec=True, side_effect=FPDF.multi_cell) as cell:
        assert make(*arguments).startswith(b"%PDF")
    assert not any(call.kwargs.get("markdown") for call in cell.call_args_list)
    return "\n".join(call.kwargs.get("text") or "".join(call.args[3:4]) for call in cell.call_args_list)


@pytest.mark.parametrize("make", [person_protocol, sitting_protocol])
def test_a_protocol_has_the_verdict_the_commission_and_the_head(depot, make):
    people.save([Person("007", NAME, "driver")], BY)
    results.annul(depot.sit(miss=["one"]), "Збій", BY)
    with speaking("uk"):
        text = printed(make, 1)
    assert [each for each in (NAME, "Голова", "Член комісії", "Анульовано", "Збій") if each not in text] == []
    assert chain.head().hash in text.replace(" ", "")


def test_a_paper_ticket_has_no_key_and_the_key_uses_its_letters(depot):
    plan = load_plan("small").spec
    ticket = draw(plan, approvals.bank(), Random(3))
    paper = printed(tickets_pdf, plan, [ticket])
    assert [each for each in ("214", "Левада", "Пояснення", "ІРП") if each in paper] == []
    asked = {each.id: each for each in ticket.questions}
    steps = [str(asked["order"].prompt.options["ABC".index(each)]) for each in key_line(asked["order"])[::4]]
    assert steps == ["зупинитися", "доповісти", "рушити"]
    assert "2) 214; 3) Левада" in printed(key_pdf, plan, [ticket])
