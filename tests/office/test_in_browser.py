"""The way of an instructor and a trainee through the pages, in Chromium."""

import re

import pytest

from tests.depot import PIN, PLAN, ticket_of
from trainer.records import results
from trainer.records.exams import Exam

pytestmark = [pytest.mark.browser, pytest.mark.sweep]

ROSTER = "Список\n\nТаб. №;ПІБ;Посада\n0412;Працівник 1;Машиніст\n0413;Працівник 2;Слюсар\n"
PICTURED = (
    "  - {title: Звуки, generator: horn-codes, count: 1}\n  - {title: Вогні, generator: aspects, count: 1}\n"
)
COUNT_TONES = """window.tones = 0; const start = OscillatorNode.prototype.start;
OscillatorNode.prototype.start = function () { window.tones++; start.call(this); };"""


def press(page, name):
    page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()


def sit_down(page, number, pin, address=""):
    page.goto(f"{address}/exam")
    page.get_by_label("Personnel number").fill(number)
    page.get_by_label("PIN").fill(pin)
    press(page, "Sign in")
    press(page, re.compile("the exam"))
    press(page, re.compile("Begin|Go on"))
    page.wait_for_selector("#next", state="attached")


def answer(page, position, asked):
    """Rightly, by what the screen shows."""
    page.locator(".tiles button").nth(position).click()
    question = page.locator(".question:visible")
    if asked.prompt.picture:
        assert question.locator("img").evaluate("image => image.decode().then(() => image.naturalWidth)")
    for blank, key in zip(asked.prompt.blanks, asked.key, strict=False):
        field = question.locator("label", has=page.locator(f"span:text-is('{blank.label or 'Answer'}')"))
        if blank.options:
            field.locator("select").select_option(label=blank.options[key])
        else:
            field.locator("input").fill(key)
    for key in asked.key if asked.prompt.options else ():
        question.get_by_text(str(asked.prompt.options[key]), exact=True).click()


def hand_in(page):
    press(page, "Finish")
    press(page, "Hand in")


def test_from_a_roster_to_the_protocol(depot, page, fresh_page):
    depot.write("exams/small.yaml", PLAN + PICTURED)
    press(page, "Staff")
    press(page, "Import a roster")
    upload = {"name": "кадри.csv", "mimeType": "text/csv", "buffer": ROSTER.encode("cp1251")}
    page.get_by_label("An XLSX or CSV file").set_input_files(upload)
    press(page, "Preview")
    with page.expect_navigation():
        page.get_by_label("Слюсар").select_option(label="Leave them out")
    press(page, "Import")
    page.get_by_text("The roster is imported. New: 1.").wait_for()

    press(page, "Sittings")
    press(page, "Open a sitting")
    press(page, "Малий іспит")
    page.get_by_label("Name or number").fill("0412")
    page.get_by_label("Tick all that are shown").check()
    press(page, "Open the sitting")
    press(page, "Issue PINs")
    pin = page.locator(".pin").inner_text()
    press(page, re.compile(r"Back\b"))

    fresh_page.add_init_script(COUNT_TONES)
    sit_down(fresh_page, "0412", pin)
    ticket = ticket_of(Exam(1, "0412"))
    for position, asked in enumerate(ticket):
        answer(fresh_page, position, asked)
    assert fresh_page.evaluate("window.tones") > 0
    number = next(position for position, asked in enumerate(ticket) if asked.id == "number")
    answer(fresh_page, number, ticket[number].model_copy(update={"key": ("багато",)}))
    fresh_page.get_by_text("is not a number").wait_for()
    fresh_page.on("dialog", lambda dialog: dialog.accept())
    fresh_page.reload()
    fresh_page.wait_for_selector("#summary:visible")
    assert fresh_page.locator(".tiles .unanswered").count() == 0
    hand_in(fresh_page)
    fresh_page.get_by_text("8 of 8 right").wait_for()

    page.reload()
    assert page.locator("#roll tr").count() == 2 and "Passed" in page.locator("#roll").inner_text()
    with page.expect_download() as saved:
        page.get_by_role("link", name="↓ Protocol").click()
    assert (
        saved.value.suggested_filename == "sitting-1.pdf" and saved.value.path().read_bytes()[:4] == b"%PDF"
    )


def test_answers_given_while_the_office_is_dead_arrive(real_depot, server, fresh_page):
    real_depot.staff("007")
    exam = Exam(real_depot.open("007"), "007")
    sit_down(fresh_page, "007", PIN, server.address)
    ticket = ticket_of(exam)
    server.kill()
    for position, asked in enumerate(ticket):
        answer(fresh_page, position, asked)
    fresh_page.get_by_text("The office does not answer").wait_for()
    hand_in(fresh_page)
    assert not any(exam.paper().answers)
    server.start()
    fresh_page.get_by_text("6 of 6 right").wait_for()


def test_a_signed_out_tab_keeps_its_answer_and_time_running_out_hands_in(depot, fresh_page):
    exam = Exam(depot.open("007"), "007")
    sit_down(fresh_page, "007", PIN)
    fresh_page.context.clear_cookies()
    answer(fresh_page, 0, ticket_of(exam)[0])
    fresh_page.get_by_text("You are signed out").wait_for()
    sit_down(fresh_page, "007", PIN)
    fresh_page.get_by_text("All answers are saved").wait_for()
    depot.computer.wait(601)
    fresh_page.get_by_text("1 of 6 right").wait_for()
    assert results.outcome(1).seconds_used == 600
