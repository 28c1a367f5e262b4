import pytest
from pydantic import ValidationError

from trainer.books import picture_words
from trainer.books.pictures import SIGNAL_TYPES, Picture
from trainer.books.profile import load_profile
from trainer.books.reference import load_reference

ENTRIES = [entry for group in load_reference() for entry in group.entries]


def test_every_clause_on_signals_has_an_entry():
    clauses = load_profile().clauses
    wanted = {
        each for each in clauses if each.startswith("isi:") and each[4:].split(".")[0] not in ("I", "II")
    }
    cited = {clause for entry in ENTRIES for clause in (entry.clause, *entry.also)}
    assert cited <= set(clauses)
    # These two say that a metro may have reflecting signs and signs of its own.
    assert wanted - cited == {"isi:VI.4.4", "isi:VI.4.5"}
    assert len({entry.id for entry in ENTRIES}) == len(ENTRIES)


def test_every_sign_portable_signal_and_type_of_signal_is_shown():
    pictures = [entry.picture for entry in ENTRIES]
    assert {each.sign.name for each in pictures if each.sign} == set(picture_words.SIGNS)
    assert {each.portable for each in pictures if each.portable} == set(picture_words.PORTABLE)
    assert {each.signal.type for each in pictures if each.signal} == set(SIGNAL_TYPES)


def test_pictures_that_differ_are_described_differently():
    pictures = {entry.picture for entry in ENTRIES}
    assert len({each.described().uk for each in pictures}) == len(pictures)


@pytest.mark.parametrize(
    ("stored", "uk"),
    [
        (
            '{"format": 1, "signal": {"name": "ВЗ-73", "lights": ["yellow", "yellow"],'
            ' "flashing": ["yellow"]}, "cab": {"als": "60", "als_next": "40"}}',
            "Світлофор ВЗ-73: миготливий жовтий вогонь, жовтий вогонь. На покажчику АЛС — «60», «40».",
        ),
        ('{"format": 1, "horn": ".-"}', "Звуки: короткий, довгий."),
        ('{"format": 1, "hand": {"holds": "white_lamp", "motion": "circle"}}', "Білий ліхтар: рух по колу."),
        (
            '{"format": 1, "plan": {"per_mille": 40, "train_from": "b"}}',
            "Схема: одна колія; позначено перешкоду. Ухил 40‰. Стріла вказує рух з боку Б.",
        ),
    ],
)
def test_a_picture_stored_in_format_1_still_reads(stored, uk):
    assert Picture.model_validate_json(stored).described().uk == uk


@pytest.mark.parametrize(
    "data", [{}, {"horn": "long"}, {"horn": ".", "portable": "red_lamp"}, {"sign": {"name": "novel"}}]
)
def test_a_picture_is_one_known_thing(data):
    with pytest.raises(ValidationError):
        Picture.model_validate(data)
