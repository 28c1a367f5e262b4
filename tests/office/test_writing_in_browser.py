"""The editor, used with the mouse as an instructor would."""

import pytest

import trainer
from tests.depot import ticket_of
from tests.lessons import follow_model
from trainer.content.paths import shipped
from trainer.exams.bank import load_bank

pytestmark = [pytest.mark.browser, pytest.mark.sweep]


def settled(page):
    page.wait_for_selector("#editor:not([aria-busy])")


def press(page, name, within=None):
    (within or page).get_by_role("button", name=name, exact=True).click()
    settled(page)


def fill(page, name, value, within=None):
    box = (within or page).get_by_role("textbox", name=name, exact=True)
    box.fill(value)
    box.blur()
    settled(page)


def choose(page, name, label, within=None):
    (within or page).get_by_role("combobox", name=name, exact=True).select_option(label=label)
    settled(page)


def click_place(page, kind, name, track="1"):
    page.click(f'.place[data-kind="{kind}"][data-name="{name}"][data-track="{track}"]')
    settled(page)


def save(page):
    with page.expect_navigation():
        page.get_by_role("button", name="Save", exact=True).click()


def text_of(page):
    return page.input_value("#text")


def test_a_new_lesson_without_typing_yaml(page, opened_lessons):
    """The steps of docs/authoring.md."""
    page.get_by_role("link", name="Lessons", exact=True).click()
    page.select_option("[name=map]", "kharkiv-1")
    page.get_by_role("button", name="A new lesson").click()
    fill(page, "Title", "Два випадки")
    click_place(page, "station", "Левада")
    press(page, "Start: At a station")
    click_place(page, "station", "Спортивна")
    press(page, "Goal: Arrive at")
    click_place(page, "circuit", "117")
    press(page, "Fault: No code («ОЧ»)")
    press(page, "Add: Events")
    second = page.get_by_role("group", name="Event 2")
    choose(page, "Instead of «Time from the start»", "The train has run", second)
    fill(page, "The train has run", "600", second)
    choose(page, "Instead of «Fault»", "A trespasser", second)

    assert f"# two-cases.yaml\n{text_of(page)}```" in shipped("docs", "authoring.md").read_text(
        encoding="utf-8"
    )

    press(page, "Check")
    assert "It can be passed" in page.inner_text(".trial") and page.is_visible(".trial svg")
    press(page, "Try it")
    [tried] = opened_lessons
    assert tried.read_text(encoding="utf-8") == text_of(page)
    save(page)

    run = trainer.start("два-випадки")
    follow_model(run, every=0.5)
    assert "irp:III.1.8" in [each["clause"] for each in run.finish()["kept"]]


def test_the_text_and_the_form_follow_each_other(page):
    page.goto("/write/lessons/edit?id=och-in-tunnel")
    original = text_of(page)
    page.fill("#text", original.replace("arrive: Спортивна", "arrive: Заводська") + "# моє\n")
    goal = page.get_by_role("combobox", name="Arrive at", exact=True)
    page.wait_for_selector("#editor.dirty")
    assert goal.input_value() == "Заводська"
    press(page, "Choose on the diagram: Arrive at")
    click_place(page, "station", "Спортивна")
    assert text_of(page) == original + "# моє\n"
    press(page, "↶ Undo")
    press(page, "↶ Undo")
    assert text_of(page) == original


def test_questions_are_written_imported_and_put_in_a_plan(depot, page):
    page.goto("/write/questions/new")
    page.get_by_role("combobox", name="Clause", exact=True).fill("irp:III.1.9")
    fill(page, "Question", "Скільки: 1, 2?")
    choose(page, "Kind", "A number")
    fill(page, "Answer", "2,5")
    fill(page, "Explanation", "Бо так.")
    save(page)

    page.goto("/write/questions/import")
    aiken = "Хто?\nА) ДСП\nБ) ДЦХ\nВідповідь: Б".encode("cp1251")
    page.set_input_files("[name=file]", {"name": "а.txt", "mimeType": "text/plain", "buffer": aiken})
    page.get_by_role("button", name="Look at the questions").click()
    assert "names no clause" in page.inner_text("table")
    page.fill("[name=clause-0]", "irp:III.1.10")
    with page.expect_navigation():
        page.get_by_role("button", name="Add to the bank").click()
    found = {each.spec.clause: each.spec for each in load_bank("ua-metro").in_use()}
    assert (found["irp:III.1.9"].answer, found["irp:III.1.10"].right) == (2.5, ("ДЦХ",))

    page.goto("/write/plans/new")
    fill(page, "Title", "Мій іспит", page.locator(".first"))
    fill(page, "Title", "Рух", page.get_by_role("group", name="Topic 1"))
    page.get_by_role("combobox", name="Sections and clauses 1", exact=True).fill("irp:III.1")
    fill(page, "Questions", "4")
    press(page, "Check")
    assert "Tickets can be drawn" in page.inner_text("#answer")
    save(page)
    assert {"irp:III.1.9", "irp:III.1.10"} <= {
        each.clause for each in ticket_of(depot.begin(plan="мій-іспит"))
    }
