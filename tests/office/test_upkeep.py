"""The pages «Classroom» and «Backups»."""

import re
from dataclasses import replace
from io import BytesIO

from tests.depot import BY, PASSWORD
from tests.records.mishaps import MISHAPS
from trainer.classroom import codes
from trainer.office.options import Network
from trainer.records import computers, people


def test_a_code_from_the_page_pairs_a_pc_which_can_be_unpaired(app, client):
    closed = client.post("/classroom").text
    assert "--network" in closed and 'id="code"' not in closed
    network = Network("https://office.test:8443", "ab" * 32, b"certificate")
    app.extensions["options"] = replace(app.extensions["options"], network=network)
    [code] = re.findall(r'id="code".*?>([\d ]+)<', client.post("/classroom").text)
    _key, token = computers.pair("<b>ПК</b>", codes.key(code, network.fingerprint).__eq__)
    page = client.get("/classroom").text
    assert "&lt;b&gt;ПК" in page and "<b>ПК" not in page and code not in page
    assert client.get("/classroom/certificate").data == b"certificate"
    client.post(f"/classroom/computers/{computers.holding(token).id}/revoke")
    assert computers.holding(token) is None


def test_one_button_backs_up_and_one_restores(depot, client, home):
    def restore(content, password=PASSWORD):
        form = {"do": "restore", "present": password, "file": (BytesIO(content), "копія.zip")}
        return client.post("/backups", data=form, follow_redirects=True).text

    assert "No backup has been made" in client.get("/backups").text
    with client.post("/backups", data={"do": "backup"}) as response:
        archive = response.data
    assert "was made on 31.01.2027" in client.get("/backups").text
    people.add("8", "Працівник 8", "driver", BY)
    secret = (home / "office.secret").read_bytes()
    assert "password is wrong" in restore(archive, "хибний")
    assert "копія.zip:</b> This is not a backup" in restore(b"text")
    assert len(people.everyone()) == 3
    assert "is restored" in restore(archive)
    assert (len(people.everyone()), (home / "office.secret").read_bytes()) == (2, secret)
    assert client.get("/backups").status_code == 302
    assert not list(home.rglob("upload*"))


def test_trouble_with_the_records_is_told_on_the_page(client):
    form = {"do": "add", "name": "Інструктор 2", "password": PASSWORD, "again": PASSWORD}
    for mishap, words in MISHAPS[1:]:
        with mishap():
            response = client.post("/instructors", data=form)
        assert response.status_code == 422 and words in response.text
    assert client.post("/instructors", data=form).status_code == 303
