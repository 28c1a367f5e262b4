"""Tickets for an exam on paper, and their key as a separate PDF."""

from collections.abc import Sequence
from hashlib import sha256
from string import ascii_uppercase

from trainer.content.language import _, language
from trainer.exams import marking
from trainer.exams.asked import Asked, Prompt
from trainer.exams.plans import PlanFile
from trainer.exams.tickets import Ticket
from trainer.reports import exam_words as words
from trainer.reports.pdf import PICTURE, Pages, Renderer

_LETTERS = {"uk": "АБВГДЕЖИКЛМНПРСТУФХЦ", "en": ascii_uppercase}
_LINE = "_" * 22
INDENT, SIZE = 8, 9.5


def tickets_pdf(plan: PlanFile, tickets: Sequence[Ticket], render: Renderer | None = None) -> bytes:
    """Each ticket starts a page. With no `render`, pictures are only described."""
    pages = Pages(str(plan.title), "")
    for number, ticket in enumerate(tickets, 1):
        pages.add_page()
        pages.foot = _name(number, ticket)
        pages.say(pages.foot, 14, bold=True)
        pages.say(str(plan.title), 11)
        pages.say(words.conditions(plan), 9, grey=True)
        pages.ln(4)
        pages.say(f"{_('Name')} {_LINE * 3}")
        pages.ln(3)
        pages.say(f"{_('Personnel number')} {_LINE}    {_('Date')} {_LINE}    {_('Signature')} {_LINE[:14]}")
        for place, asked in enumerate(ticket.questions, 1):
            _question(pages, place, asked.prompt, render)
    return pages.as_bytes()


def key_pdf(plan: PlanFile, tickets: Sequence[Ticket]) -> bytes:
    pages = Pages(str(plan.title), _("Key: for the commission only"))
    for number, ticket in enumerate(tickets, 1):
        pages.add_page()
        pages.say(f"{_('Key')} · {_name(number, ticket)}", 14, bold=True)
        pages.say(f"{plan.title}. {words.conditions(plan)}", 9)
        pages.say(
            _("A question counts only if the whole answer is right. «!» marks those that must be right."), 9
        )
        pages.ln(2)
        rows = [
            [f"{place}{' !' * asked.prompt.must_be_right}", key_line(asked), words.source(asked)]
            for place, asked in enumerate(ticket.questions, 1)
        ]
        pages.grid((11, 50, 115), [["№", _("Right answer"), _("Source")], *rows], 7.5)
        pages.ln(2)
        for task in ticket.practical:
            pages.say(f"{_('Practical part')}: {task.title} ({task.lesson})", 9)
    return pages.as_bytes()


def key_line(asked: Asked) -> str:
    """The key in the ticket's own letters."""
    if asked.prompt.kind == "number":
        return marking.key_in_words(asked)[0]
    marks = [_letter(each) if isinstance(each, int) else str(each) for each in asked.key]
    if asked.prompt.blanks:
        return "; ".join(f"{place}) {mark}" for place, mark in enumerate(marks, 1))
    return (" → " if asked.prompt.kind == "order" else ", ").join(marks)


def _letter(index: int) -> str:
    return _LETTERS[language()][index]


def _name(number: int, ticket: Ticket) -> str:
    """The code keeps a ticket from being marked by the key of another printing."""
    code = sha256(ticket.model_dump_json().encode()).hexdigest()[:6].upper()
    return _("Ticket {number} (code {code})").format(number=number, code=code)


def _lines(prompt: Prompt) -> list[tuple[float, str, str]]:
    """What follows the question: indent, mark and words."""

    def lettered(options: Sequence[object], mark: str, indent: float = 0) -> list[tuple[float, str, str]]:
        return [(indent, f"{mark}{_letter(index)}", str(each)) for index, each in enumerate(options)]

    if prompt.kind == "number":
        return [(0, "", f"{_LINE} {prompt.blanks[0].unit}")]
    if prompt.kind == "order":
        return [*lettered(prompt.options, ""), (0, "", " → ".join(["____"] * len(prompt.options)))]
    if prompt.kind == "matching":
        sides = [(0.0, f"{place})", f"{each.label} → ____") for place, each in enumerate(prompt.blanks, 1)]
        return sides + lettered(prompt.blanks[0].options, "", 9)
    lines = lettered(prompt.options, "○ " if prompt.kind == "one" else "☐ ")
    for place, blank in enumerate(prompt.blanks, 1):
        lines.append((0, f"{place})", blank.label if blank.options else f"{blank.label} {_LINE}"))
        lines += lettered(blank.options, "○ ", 9)
    return lines


def _question(pages: Pages, place: int, prompt: Prompt, render: Renderer | None) -> None:
    lines = _lines(prompt)
    height = sum(pages.height_of(text, SIZE, INDENT + 18) + 0.8 for *_mark, text in lines)
    height += pages.height_of(str(prompt.text), 10, INDENT) + 6
    pages.ln(4)
    pages.keep(height + (PICTURE[1] + 10 if prompt.picture else 0))
    pages.item(f"{place}.", str(prompt.text), hang=INDENT)
    if prompt.picture:
        pages.picture(prompt.picture, render, INDENT)
    decisive = f" {_('Must be right')}!" if prompt.must_be_right else ""
    pages.say(words.task(prompt) + decisive, 8, bold=prompt.must_be_right, grey=True, indent=INDENT)
    for indent, mark, text in lines:
        pages.ln(0.8)
        pages.item(mark, text, SIZE, INDENT + indent, 9)
