"""The pages for lessons, plans, questions and local values."""

import html
import json
import re
from datetime import date
from io import BytesIO

import pytest

from tests.authoring.test_editing import HANDWRITTEN
from tests.depot import BY, PLAN
from trainer.books.local import local_path, local_profile
from trainer.records import approvals, assignments
from trainer.scenario.lessons import lesson_files

MARKUP = "<i>'x'</i>"


def send(client, do, text=HANDWRITTEN, kind="lesson", change=None, remote="127.0.0.1", **more):
    data = {"do": do, "kind": kind, "text": text, "opened_as": text, "change": json.dumps(change)} | more
    return client.post("/write/change", data=data, environ_overrides={"REMOTE_ADDR": remote})


def text_in(response):
    return html.unescape(re.search(r'<textarea id="text"[^>]*>\n(.*?)</textarea>', response.text, re.S)[1])


def upload(client, address, name, content, **more):
    return client.post(address, data={"file": (BytesIO(content), name)} | more)


def trash(home):
    return [path.read_text(encoding="utf-8") for path in sorted((home / "trash").iterdir())]


def test_a_hand_written_file_is_saved_as_it_came(client, home):
    opened = upload(client, "/write/lessons/open", "../../Моє.yaml", HANDWRITTEN.encode("cp1251"))
    assert text_in(opened) == HANDWRITTEN and 'name="name" value="моє"' in opened.text
    saved = send(client, "save", HANDWRITTEN.replace("\n", "\r\n"), name="моє")
    assert (home / "lessons" / "driver" / "моє.yaml").read_bytes() == HANDWRITTEN.encode()
    assert text_in(client.get(saved.location)) == HANDWRITTEN


def test_the_editor_says_what_saving_would_drop(client):
    answer = send(client, "edit", change={"do": "remove", "path": ["events", 1]}).text
    assert "# Людина" in answer.partition("Saving would drop")[2]


@pytest.mark.parametrize("name", ["../out", "..\\out", "/out", "C:out", "nul", ".out", "o" * 61, "a\0b"])
def test_a_name_cannot_leave_the_folder(client, tmp_path, name):
    assert "letters, digits and hyphens" in send(client, "save", name=name).text
    assert list(tmp_path.rglob("*.yaml")) == []


def test_try_it_writes_inside_the_data_folder_and_only_for_this_computer(client, home, opened_lessons):
    assert send(client, "try", remote="192.0.2.7").status_code == 400 and not opened_lessons
    send(client, "try", name="../../out")
    assert opened_lessons == [home / "drafts" / "out.yaml"] and "out" not in lesson_files()


def test_no_work_is_lost_to_another_save(client, home):
    first, second = (HANDWRITTEN.replace("Два", each) for each in ("Три", "Сто"))
    send(client, "save", name="a")
    assert "already taken" in send(client, "save", first, name="A").text
    assert "already taken" in send(client, "save", first, name="och-in-tunnel").text
    assert send(client, "save", first, name="a", source="a", opened_as=HANDWRITTEN).status_code == 204
    late = send(client, "save", second, name="a", source="a", opened_as=HANDWRITTEN)
    assert "Someone has changed" in late.text and text_in(late) == second
    assert lesson_files()["a"].read_text(encoding="utf-8") == first and trash(home) == [HANDWRITTEN]


def test_a_copy_hides_a_shipped_lesson_until_it_is_deleted(client, home):
    name = "och-in-tunnel"
    original = lesson_files()[name]
    assert client.post("/write/lessons/delete", data={"id": name}).status_code == 403
    send(client, "save", name=name, source=name)
    assert lesson_files()[name].is_relative_to(home)
    client.post("/write/lessons/delete", data={"id": name})
    assert lesson_files()[name] == original and trash(home) == [HANDWRITTEN]


def test_a_lesson_in_use_is_not_deleted(depot, client):
    send(client, "save", name="a")
    send(client, "save", "title: Курс\nstages: [{title: А, lessons: [a]}]", "course")
    for title, year in (("Давнє", 2026), ("Чинне", 2027)):
        terms = assignments.Terms(title, ("a",), date(year, 1, 1), date(year, 12, 31))
        assignments.give(terms, BY, person="007")
    assert "out of: «Курс», «Чинне»." in client.post("/write/lessons/delete", data={"id": "a"}).text
    assert "a" in lesson_files()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HANDWRITTEN.replace("Левада", "Левда"), "Did you mean «Левада»"),
        (HANDWRITTEN + "trains: 5\ntimetable: [1]\nduty: {a: b}\nnote: x\n", "Only the text can show this"),
        ("title: [\n", "The form comes back"),
        ("- 1", "key: value"),
        (HANDWRITTEN.replace("'Два випадки'", "!!python/name:os.getcwd ''"), "line 2"),
    ],
)
def test_a_broken_text_stays_on_the_page_and_is_not_saved(client, home, text, cause):
    answer = send(client, "save", text, name="a")
    assert cause in answer.text and text_in(answer) == text and not (home / "lessons").exists()


def test_typed_text_stays_text(depot, client):
    said = f'"{MARKUP}"'
    lesson = HANDWRITTEN.replace("'Два випадки'", said) + "time_limit: 5\n"
    gift = f"[plain]{MARKUP} {{={MARKUP} ~ні}}\n\n{MARKUP} {{}}".encode()
    pages = [
        send(client, "check", lesson, name=MARKUP),
        send(client, "show", lesson.replace("Левада", said) + f"{said}: 1\n"),
        send(client, "pick", change=["signal", MARKUP, MARKUP, 1]),
        client.get(send(client, "save", lesson, name="a").location),
        client.get("/write/lessons/"),
        client.get("/write/courses/new"),
        upload(client, "/write/questions/import", "a.gift", gift, clause="irp:II.15", do="import"),
        client.get("/write/questions/"),
        client.post("/write/local/?part=phrases", data={"uk:fact.picket": MARKUP}),
    ]
    assert [("<i>" in each.text, "&lt;i&gt;" in each.text) for each in pages] == [(False, True)] * len(pages)


def test_a_plan_is_checked_against_the_bank(depot, client):
    assert "Tickets can be drawn" in send(client, "check", PLAN, "plan").text
    assert "only 6 in use" in send(client, "check", PLAN.replace("count: 6", "count: 7"), "plan").text


def save_question(client, name, old, new):
    text = text_in(client.get(f"/write/questions/edit?id={name}"))
    more = {"opened_as": text, "source": name, "profile": "ua-metro"}
    return send(client, "save", text.replace(old, new), "question", **more)


def test_a_depots_question_is_changed_in_its_own_file(depot, client):
    before = {name: each.spec for name, each in approvals.bank("ua-metro").questions.items()}
    assert "used twice" in save_question(client, "one", "id: one", "id: order").text
    save_question(client, "one", "іноді", "часом")
    after = approvals.bank("ua-metro").questions
    assert [name for name in after if after[name].spec != before[name]] == ["one"]
    assert "[ні, часом, ніколи]" in after["one"].file.read_text(encoding="utf-8")


def test_a_change_to_a_shipped_question_is_a_correction(client):
    old = next(iter(approvals.bank("ua-metro").questions.values()))
    save_question(client, old.id, f"difficulty: {old.spec.difficulty}", "difficulty: 3")
    new = approvals.bank("ua-metro").questions[old.id]
    assert (old.spec.difficulty != 3, new.spec.difficulty, new.approved_by) == (True, 3, BY)


def test_a_withdrawn_question_is_not_exported(depot, client):
    client.post("/write/questions/rule", data={"id": "one", "do": "withdraw", "reason": "Двозначне"})
    gift, xml = (client.get(f"/write/questions/export?as={each}").text for each in ("gift", "moodle"))
    assert "Один?" not in gift + xml and "Кілька?" in gift
    assert "// form: GIFT cannot hold" in gift and "Бланк?" in xml


def test_local_values_are_saved_whole_or_marked(client):
    refused = client.post("/write/local/", data={"report_time": "9000", "shunt_speed": "25"})
    assert "from 6 to 600" in refused.text and 'value="25"' in refused.text
    assert not local_path("ua-metro").exists()
    client.post("/write/local/", data={"reaction_time": "2,5", "shunt_speed": "35"})
    client.post("/write/local/?part=phrases", data={"uk:fact.picket": "ПК {value}"})
    now = local_profile("ua-metro")
    assert (now.values()["reaction_time"], now.phrases["fact.picket"].uk) == (2.5, "ПК {value}")
    assert "shunt_speed" not in local_path("ua-metro").read_text(encoding="utf-8")
    client.post("/write/local/", data={})
    assert local_profile("ua-metro").values()["reaction_time"] == 2
