"""People, groups, assignments and the due list, through their pages."""

import html
import io
import json
import re
from datetime import date

import pytest
from openpyxl import load_workbook

from tests.depot import BY, PASSWORD
from tests.office.drives import drive
from trainer.cli import main
from trainer.records import assignments, people, teams
from trainer.records.assignments import Terms
from trainer.records.people import Person

ROSTER = "Таб. №;ПІБ;Посада\n0412;Працівник 1;Машиніст\n0413;Працівник 2;Слюсар\n".encode("cp1251")
TERMS = {"title": "ОЧ", "lessons": "och-in-tunnel", "starts": "2027-01-30", "due": "05.02.2027"}


def upload(client, content, name="кадри.csv"):
    return client.post("/people/import", data={"file": (io.BytesIO(content), name)})


def test_a_roster_is_previewed_and_then_imported(depot, client):
    preview = upload(client, ROSTER).text
    assert "New: 1." in preview and "Слюсар" in preview and len(people.everyone()) == 2
    form = {"roster": html.unescape(re.search(r'name="roster" value="(.*)"', preview)[1]), "do": "import"}
    refused = client.post("/people/import/confirm", data=form)
    assert refused.status_code == 422 and "кадри.csv, line 3" in refused.text and len(people.everyone()) == 2
    assert client.post("/people/import/confirm", data=form | {"title": "Слюсар", "post": "skip"}).location
    assert [each.number for each in people.everyone()] == ["007", "0412", "7"]
    assert "кадри.csv, line 2" in upload(client, "Таб. №;ПІБ\n12;".encode()).text


def test_the_command_imports_a_roster(depot, tmp_path, monkeypatch, capsys):
    (tmp_path / "a.csv").write_bytes(ROSTER)
    command = ["people", "import", str(tmp_path / "a.csv")]
    assert main(command) == 2 and '--post "Слюсар=skip"' in capsys.readouterr().err
    command += ["--post", "Слюсар=station"]
    assert main([*command, "--preview"]) == 0 and "Nothing is saved. New: 2." in capsys.readouterr().out
    assert len(people.everyone()) == 2
    monkeypatch.setattr("sys.stdin", io.StringIO(f"{PASSWORD}\n"))
    assert main([*command, "--by", BY, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["imported"] and people.find("0413").post == "station"


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
def test_an_export_keeps_text_as_text_and_imports_as_it_was(depot, client, kind):
    people.save([Person("0412", "=1+1", "driver"), Person("-1", "@А,=2", "station")], BY)
    saved = client.get(f"/people?export={kind}").data
    if kind == "xlsx":
        cells = {
            each.value: each.data_type for row in load_workbook(io.BytesIO(saved)).active for each in row
        }
        assert (cells["=1+1"], cells["0412"]) == ("s", "s")
    else:
        assert "0412,'=1+1," in saved.decode() and not re.search(r'(?m)(^|,)"?[-=+@]', saved.decode())
    assert "New: 0. Changed: 0. Unchanged: 4." in upload(client, saved, f"a.{kind}").text


def test_pins_are_issued_once_to_those_who_have_none(depot, client, trainee_client):
    client.post("/people/new", data={"number": "12/3", "name": "Працівник 1", "post": "driver"})
    [pin] = re.findall(r'pin">(\d{6})<', client.post("/people/pins", data={"people": ["007", "12/3"]}).text)
    assert client.post("/people/pins", data={"people": ["007", "12/3"]}).status_code == 422
    assert "Працівник 1" in trainee_client("12/3", pin).get("/exam").text and trainee_client("007")


def test_a_person_who_is_made_inactive_leaves_the_due_list(depot, client):
    depot.sit("7", miss=["one"])
    assert "Retake owed" in client.get("/due?q=Працівник+7&state=retake").text
    assert "Працівник 007" not in client.get("/due?state=retake").text
    client.post("/person?number=7", data={"do": "change", "name": "Працівник 7", "post": "driver"})
    assert "Працівник 7<" not in client.get("/due").text and "Працівник 007" in client.get("/due").text
    assert "Працівник 7<" in client.get("/people?shown=inactive").text


def test_a_group_is_made_filled_renamed_and_deleted(depot, client):
    client.post("/groups", data={"name": "Колона 1"})
    assert "already a group" in client.post("/groups", data={"name": "колона  1"}).text
    client.post("/groups/1/add", data={"people": ["007", "7"]})
    client.post("/groups/1", data={"do": "remove", "people": "7"})
    client.post("/groups/1", data={"do": "rename", "name": "Колона 2"})
    assert teams.listed() == [teams.Team(1, "Колона 2", 1)]
    assert "Працівник 7<" not in client.get("/people?group=1").text
    assert client.post("/assignments/new", data=TERMS | {"group": 1}).status_code == 303
    client.post("/groups/1", data={"do": "delete"})
    assert (teams.listed(), assignments.listed(), len(people.everyone())) == ([], [], 2)


def test_only_a_whole_pass_from_the_first_day_on_fulfils_an_assignment(depot):
    drive("007", passed=True)
    terms = Terms("ОЧ", ("och-in-tunnel",), date(2027, 2, 3), date(2027, 2, 5))
    assignments.give(terms, BY, person="007")

    def state():
        return assignments.of_person("007")[0][1].state

    assert state() == "coming"
    depot.computer.wait(days=4)
    drive("007", passed=True, resumed_at=30.0)
    drive("007", passed=True, lesson="failed-signal")
    drive("7", passed=True)
    drive("007")
    assert state() == "open"
    depot.computer.wait(days=4)
    assert state() == "overdue"
    drive("007", passed=True)
    drive("007")
    assert state() == "late"
    assignments.change(1, Terms("ОЧ", terms.lessons, terms.starts, date(2027, 3, 1)), BY)
    assert state() == "done"


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"lessons": []}, "at least one lesson"),
        ({"lessons": "none"}, "no such lesson"),
        ({"due": "2027-01-01"}, "before the first"),
        ({"due": "завтра"}, "not a clear date"),
    ],
)
def test_a_faulty_assignment_is_refused_and_what_was_typed_stays(depot, client, change, words):
    page = client.post("/assignments/new?number=007", data=TERMS | change)
    assert page.status_code == 422 and words in page.text and 'value="ОЧ"' in page.text
    assert not assignments.listed()
