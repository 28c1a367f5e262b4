"""Nothing that a trainee is shown cites a book outside the profile. Borrowed parameters are the exception."""

import re
from random import Random

import pytest

from trainer.books.about import profile_folder
from trainer.books.profile import load_profile, profile_ids
from trainer.books.shelf import BOOKS
from trainer.content.document import Document
from trainer.content.paths import shipped, yaml_files
from trainer.exams.bank import load_bank
from trainer.exams.citing import citations
from trainer.exams.plans import all_plans
from trainer.exams.tickets import draw
from trainer.scenario import index, model_run
from trainer.scenario.lessons import all_lessons

LESSONS = {lesson.id: lesson for lesson in all_lessons()[0]}
PLANS = {plan.id: plan.spec for plan in all_plans()[0]}
# How running text names a book, besides its id and its short title. Two of the books are a «ПТЕ».
ALSO_CALLED = {
    "irp": ["ИДП"],
    "pte-ru": ["ПТЭ", "ПТЕ РФ", "Russian ПТЕ", "Russian metros' ПТЕ"],
}


def foreign(profile, text):
    """The other books that the text names."""
    found = set()
    for book in BOOKS.keys() - load_profile(profile).about.books.keys():
        short = BOOKS[book].names[0]
        names = "|".join(map(re.escape, (short.uk, short.en, *ALSO_CALLED.get(book, ()))))
        if re.search(rf"(?<![\w-])({book}:[\dIVXa]|({names})(?!\w))", text):
            found.add(book)
    return found


def lenders(profile, rule):
    """The books from which a rule's statement takes a figure that is marked as borrowed."""
    profile = load_profile(profile)
    named = re.findall(r"\{(\w+)\}", profile.rules[rule].statement.en)
    return {
        book for name in named for book in re.findall(r"^borrowed (.+):", profile.parameters[name].origin)
    }


def test_the_search_finds_an_id_and_a_name_but_not_the_profiles_own():
    assert foreign("ru-metro", "irp:II.15, ІСИ, ab:1.2, pte-ru:18.1, cab: 1") == {"irp", "isi", "ab"}
    assert foreign("ua-metro", "по ПТЭ, irp:II.15, ПТЕ залізниць") == {"pte-ru", "pte-rail"}


@pytest.mark.parametrize("name", profile_ids())
def test_every_citation_of_every_seat_is_of_the_profiles_books(name):
    profile = load_profile(name)
    strays = [
        (kind, what, clause)
        for kind, what, clauses in citations(profile, load_bank(name))
        for clause in clauses
        if kind != "parameters" and clause not in profile.clauses
    ]
    assert strays == []
    assert {clause.partition(":")[0] for clause in profile.clauses} == set(profile.about.books)


@pytest.mark.parametrize("name", profile_ids())
def test_no_wording_names_another_book(name):
    """Findings are made of the rules' texts and nothing else, so this covers every one that can arise."""
    bank, rules = load_bank(name), load_profile(name).rules
    for key, rule in rules.items():
        assert foreign(name, rule.statement.model_dump_json()) <= lenders(name, key), key
    texts = {key: rule.model_dump_json(exclude={"statement"}) for key, rule in rules.items()}
    texts |= {
        path.name: re.sub(r"'origin': 'borrowed [^']+'", "", str(Document.read(path).data))
        for path in yaml_files(profile_folder(name))
        if path.parent.name != "rules"
    }
    # A wrong answer to "where is this laid down?" cites nothing.
    texts |= {each.id: each.spec.model_dump_json(exclude={"wrong"}) for each in bank.in_use()}
    texts |= {clause: why.model_dump_json() for clause, why in bank.exempt.items()}
    texts |= {key: str(each.spec) for key, each in LESSONS.items() if each.profile.id == name}
    assert {what: books for what, text in texts.items() if (books := foreign(name, text))} == {}


@pytest.mark.parametrize("name", PLANS)
def test_a_ticket_keeps_to_its_profile(name):
    plan = PLANS[name]
    ticket = draw(plan, load_bank(plan.profile), Random(0))
    for asked in ticket.questions:
        assert {asked.clause, *asked.also} <= set(load_profile(plan.profile).clauses)
        assert foreign(plan.profile, asked.model_dump_json(exclude={"prompt": {"options"}})) == set()
    assert {LESSONS[each].profile.id for part in plan.practical for each in part.lessons} <= {plan.profile}


def a_mistake_of_each_seat():
    found = {}
    for name, entry in index.stored().items():
        lesson = LESSONS[name]
        for mistake, listed in entry["mistakes"].items():
            found.setdefault((lesson.profile.id, lesson.spec.seat), (name, listed["seed"], mistake))
    return list(found.values())


@pytest.mark.parametrize(("name", "seed", "mistake"), a_mistake_of_each_seat())
def test_a_debrief_keeps_to_its_profile(name, seed, mistake):
    debrief = model_run.play(LESSONS[name], seed, mistake)
    profile = debrief.profile
    assert debrief.findings
    assert foreign(profile, debrief.model_dump_json(exclude={"parameters", "findings"})) == set()
    for finding in debrief.findings:
        assert finding.clause in load_profile(profile).clauses
        assert foreign(profile, finding.model_dump_json()) <= lenders(profile, finding.rule)


def test_no_message_of_the_program_names_a_book():
    """Hints and labels are the same under every profile."""
    catalogues = shipped("assets", "locale").rglob("*.po")
    lines = [line for path in catalogues for line in path.read_text(encoding="utf-8").splitlines()]
    assert lines
    assert [line for line in lines if any(foreign(name, line) for name in ("ua-metro", "ru-metro"))] == []
