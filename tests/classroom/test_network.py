import json
import socket
import ssl
from contextlib import closing
from http.client import HTTPConnection, HTTPSConnection

import pytest

from tests.depot import BY
from trainer.classroom import addresses, certificates, codes, link, places, syncing
from trainer.cli import main
from trainer.content.language import speaking
from trainer.content.problems import InputError
from trainer.office import network
from trainer.office.app import Options, create_app
from trainer.records import computers


def fetch(office, path, **headers):
    """As a browser does in which the office's certificate is installed."""
    trusting = ssl.create_default_context(cadata=office.options.network.certificate.decode())
    with closing(HTTPSConnection("127.0.0.1", office.port, context=trusting, timeout=5)) as connection:
        connection.request("GET", path, headers=headers)
        return connection.getresponse()


def test_pages_are_served_over_tls_to_the_offices_own_name_alone(office):
    page = fetch(office, "/exam/sign-in")
    assert page.status == 200 and "Secure" in page.headers["Set-Cookie"]
    assert fetch(office, "/exam/sign-in", Host="other.test").status == 400
    assert fetch(office, "/classroom/v1/roster").status == 401
    assert b"PRIVATE" not in office.options.network.certificate
    with closing(HTTPConnection("127.0.0.1", office.port, timeout=5)) as plain:
        plain.request("GET", "/exam/sign-in")
        answer = plain.getresponse()
        assert (answer.status, answer.headers["Location"], answer.read()) == (303, f"{office.address}/", b"")


def test_a_pc_that_stalls_as_it_connects_holds_up_nobody(office):
    with socket.create_connection(("127.0.0.1", office.port)):
        assert fetch(office, "/sign-in").status == 200


def test_a_token_is_no_use_without_tls(office):
    with office.pc():
        token = link.current().token
    plain = create_app(Options(draw_picture=None)).test_client()
    assert plain.get("/classroom/v1/roster", headers={"Authorization": f"Bearer {token}"}).status_code == 401
    assert fetch(office, "/classroom/v1/roster", Authorization=f"Bearer {token}").status == 200
    assert fetch(office, "/backups", Authorization=f"Bearer {token}").status == 302


def test_a_code_pairs_one_pc_and_only_while_it_is_new(office, depot):
    with office.pc():
        first, code, old = link.current(), office.code(), office.code()
        with speaking("uk"), pytest.raises(InputError, match="Код хибний"):
            link.pair(office.address, codes.new_code(), "ПК 2")
        assert link.current() == first
        link.pair(f" 127.0.0.1:{office.port}/classroom ", code.replace(" ", "-"), "ПК 2")
        with pytest.raises(InputError, match="wrong, used or too old"):
            link.pair(office.address, code, "ПК 3")
        depot.computer.wait(601)
        with pytest.raises(InputError, match="wrong, used or too old"):
            link.pair(office.address, old, "ПК 3")
    assert [each.name for each in computers.listed()] == ["ПК 1", "ПК 2"]


def test_another_certificate_gets_no_token_and_takes_no_code(office, tmp_path):
    with office.pc():
        code = office.code()
        office.stop()
        (tmp_path / "other.pem").write_bytes(certificates.make(["127.0.0.1"]))
        office.start(tmp_path / "other.pem")
        office.calls.clear()
        assert (syncing.sync().failure.cause, office.calls) == ("certificate", [])
        with pytest.raises(InputError, match="not the office that gave it"):
            link.pair(office.address, code, "ПК 1")


def test_a_revoked_pc_is_told_so(office):
    with office.pc():
        with office.here():
            computers.revoke(computers.listed()[0].id, BY)
        assert syncing.sync().failure.cause == "revoked"


def test_the_commands_of_a_pc(office, tmp_path, monkeypatch, capsys):
    code = office.code()
    monkeypatch.setenv("METRO_TRAINER_HOME", str(tmp_path / "pc"))
    assert main(["sync"]) == 2
    assert main(["pair", office.address, *code.split(), "--name", "ПК 9", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["fingerprint"] == office.options.network.fingerprint
    office.stop()
    assert main(["sync"]) == 1
    assert "does not answer" in capsys.readouterr().err
    assert (main(["unpair"]), places.is_paired()) == (0, False)


def test_a_port_in_use_or_a_stray_option_is_refused_in_words(office, capsys):
    assert main(["office", "--no-browser", "--port", "0", "--network", f"127.0.0.1:{office.port}"]) == 2
    assert "cannot listen" in capsys.readouterr().err
    assert main(["office", "--listen", "127.0.0.1"]) == 2
    assert "need --network" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("host", "interface"),
    [("192.0.2.7", "192.0.2.7"), ("localhost", "127.0.0.1"), ("office.test", "0.0.0.0")],
)
def test_the_interface_follows_from_the_name(host, interface):
    assert network.interface_for(host) == interface


@pytest.mark.parametrize("typed", ["", "http://office.test", "office.test:port", "a b", "user@office.test"])
def test_what_is_no_address_is_refused(typed):
    with pytest.raises(InputError, match="not the address"):
        addresses.parse(typed)


def test_a_depots_certificate_is_checked(tmp_path):
    def pem(name, content):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    mark = b"-----BEGIN PRIVATE"
    (public, key), (_public, other) = (certificates.make(["office.test"]).split(mark) for _ in range(2))
    file = pem("сертифікат.pem", public.replace(b"\n", b"\r\n"))
    assert certificates.depots_own(file, pem("key", mark + key)).public == public
    for files, cause in {
        (file,): "no private key",
        (file, pem("other", mark + other)): "does not belong",
        (pem("text", b"text"),): "no certificate",
    }.items():
        with pytest.raises(InputError, match=cause):
            certificates.depots_own(*files)
