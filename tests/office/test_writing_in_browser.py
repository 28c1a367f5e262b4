"""The editor, used with the mouse as an instructor would."""

import trainer
from tests.lessons import follow_model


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


def test_a_new_lesson_without_typing_yaml(page, home, opened_lessons):
    page.get_by_role("link", name="Lessons", exact=True).click()
    page.select_option("[name=map]", "kharkiv-1")
    page.get_by_role("button", name="A new lesson").click()
    fill(page, "Title", "ОЧ: <b>і людина</b>")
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

    press(page, "Check")
    assert "It can be passed" in page.inner_text(".trial") and page.is_visible(".trial svg")
    press(page, "Try it")
    [tried] = opened_lessons
    assert tried.read_text(encoding="utf-8") == text_of(page)
    save(page)

    run = trainer.start("оч-b-і-людина-b")
    follow_model(run, every=0.5)
    assert "irp:III.1.8" in [each["clause"] for each in run.finish()["kept"]]
