"""A class sits an exam over HTTP while the office is killed and started again."""

import json
import re
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from threading import Event, Semaphore
from urllib.error import HTTPError
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from tests.depot import PIN, ticket_of
from tests.office.answers import fields
from trainer.records import chain, results
from trainer.records.exams import Exam

TRIES, PAUSE = 400, 0.2


class Browser:
    """Like exam.js, it repeats a request until it is answered, and never one that was."""

    def __init__(self, address, over):
        self._address, self._over = address, over
        self._opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self._token, self.cut_off = "", 0

    def ask(self, path, form=None):
        body = None if form is None else urlencode(form | {"csrf": self._token}, doseq=True).encode()
        for _try in range(TRIES):
            try:
                with self._opener.open(self._address + path, body, timeout=60) as answer:
                    text = answer.read().decode()
            except HTTPError:
                raise
            except (OSError, HTTPException):
                self.cut_off += 1
                assert not self._over.wait(PAUSE)
                continue
            if token := re.search(r'name="csrf" value="(.*?)"', text):
                self._token = token[1]
            return text
        raise AssertionError("the office never came back")


@pytest.mark.parametrize(("count", "kills"), [(4, 1), pytest.param(30, 4, marks=pytest.mark.sweep)])
def test_nothing_is_lost(real_depot, server, count, kills):
    numbers = [f"{each:04}" for each in range(count)]
    real_depot.staff(*numbers)
    sitting, answered, over = real_depot.open(*numbers), Semaphore(0), Event()
    browsers = {number: Browser(server.address, over) for number in numbers}

    def begin(number):
        browser = browsers[number]
        browser.ask("/exam/sign-in")
        browser.ask("/exam/sign-in", {"number": number, "pin": PIN})
        browser.ask(f"/exam/{sitting}", {"do": "begin"})
        return ticket_of(Exam(sitting, number))

    def sit(number, ticket):
        for position, asked in enumerate(ticket):
            said = browsers[number].ask(f"/exam/{sitting}/answers/{position}", fields(position, asked))
            assert "refusal" not in json.loads(said)
            answered.release()
        assert json.loads(browsers[number].ask(f"/exam/{sitting}/hand-in", {}))["stage"] == "finished"

    with ThreadPoolExecutor(count) as pool:
        tickets = list(pool.map(begin, numbers))
        sat = pool.map(sit, numbers, tickets)
        try:
            for _kill in range(kills):
                for _answer in range(count * 5 // (kills + 1)):
                    assert answered.acquire(timeout=60)
                server.kill()
                time.sleep(PAUSE)
                server.start()
            list(sat)
        finally:
            over.set()
    found = {each.person: results.outcome(each.id) for each in results.of_sitting(sitting)}
    assert chain.head().rows == count and chain.verify() == []
    for number, ticket in zip(numbers, tickets, strict=True):
        assert [(each.asked, each.right) for each in found[number].questions] == [(x, True) for x in ticket]
    assert sum(each.cut_off for each in browsers.values()) >= kills
    assert any(note.kind == "outage" for each in found.values() for note in each.notes)
