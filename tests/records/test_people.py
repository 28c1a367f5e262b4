import sqlite3
from contextlib import closing

import pytest

from tests.depot import BY, PASSWORD, PIN
from trainer.exams.refusal import RefusedError
from trainer.records import credentials, instructors, people
from trainer.records.database import database_path
from trainer.records.people import Person


def test_a_number_is_text_and_is_never_given_twice(depot):
    assert [people.sign_in(each, PIN).name for each in (" 007 ", "7")] == ["Працівник 007", "Працівник 7"]
    people.save([Person("7", "Працівник 7", "driver", active=False)], BY)
    with pytest.raises(RefusedError, match="belongs to Працівник 7"):
        people.add("7", "Інший", "driver", BY)
    with pytest.raises(RefusedError, match="wrong"):
        people.sign_in("7", PIN)
    assert (len(people.everyone()), len(people.everyone(inactive_too=True))) == (1, 2)
    with closing(sqlite3.connect(database_path())) as db, pytest.raises(sqlite3.IntegrityError):
        db.execute("delete from people")


def test_a_roster_is_saved_whole_or_not_at_all_and_sorts_in_ukrainian(depot):
    roster = [Person(name, name, "station") for name in ("Я", "Ї", "І", "Є", "Ґ", "Д", "а", "'); --")]
    with pytest.raises(RefusedError, match="pilot"):
        people.save([*roster, Person("9", "Пілот", "pilot")], BY)
    assert len(people.everyone()) == 2
    people.save(roster, BY)
    assert "".join(each.name[0] for each in people.everyone()) == "'аҐДЄІЇППЯ"
    with pytest.raises(RefusedError, match="wrong"):
        people.sign_in("Я", "")


def test_only_the_first_instructor_needs_nobody(bare_depot):
    with pytest.raises(RefusedError, match="at least 8"):
        instructors.add(BY, "short")
    instructors.add(BY, PASSWORD)
    with pytest.raises(RefusedError, match="Only an instructor"):
        instructors.add("Інструктор 2", PASSWORD)
    with pytest.raises(RefusedError, match="another instructor"):
        instructors.set_active(BY, False, BY)
    instructors.set_active(BY, False, instructors.add("Інструктор 2", PASSWORD, BY))
    with pytest.raises(RefusedError, match="Only an instructor"):
        people.add("1", "Працівник 1", "driver", BY)
    assert instructors.sign_in("інструктор  2", PASSWORD) == "Інструктор 2"


def test_secrets_are_salted_scrypt_hashes(home):
    instructors.add(BY, PASSWORD)
    stored = database_path().read_bytes()
    assert b"scrypt$16384$8$5$" in stored
    assert PASSWORD.encode() not in stored
    assert credentials.hashed(PASSWORD).encode() not in stored


def refusal(number, pin):
    with pytest.raises(RefusedError) as caught:
        people.sign_in(number, pin)
    return str(caught.value)


@pytest.mark.parametrize("number", ["007", "nobody"])
def test_guessing_slows_down_alike_for_known_and_unknown_numbers(depot, number):
    assert all("wrong" in refusal(number, "0000") for _try in range(3))
    for wait in (5, 10, 20):
        assert f"Wait {wait} s" in refusal(number, PIN)
        depot.computer.wait(wait)
        assert "PIN is wrong" in refusal(number, "0000")
    assert people.sign_in("7", PIN).number == "7"


def test_a_clock_set_back_does_not_lengthen_the_wait_and_a_new_pin_ends_it(depot):
    for _try in range(3):
        refusal("007", "0000")
        refusal("7", "0000")
    depot.computer.wall -= 86400
    assert "Wait 5 s" in refusal("007", PIN)
    depot.computer.wait(5)
    people.set_pin("7", "0001", BY)
    assert people.sign_in("007", PIN) != people.sign_in("7", "0001")


def test_who_is_practising_is_remembered_while_they_are_active(depot):
    assert people.practising() is None
    people.set_practising("007")
    assert people.practising().number == "007"
    people.save([Person("007", "Працівник 007", "driver", active=False)], BY)
    assert people.practising() is None
