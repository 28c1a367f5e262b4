import io
from string import Formatter

import pytest
from babel.messages import pofile

from tests.messages import messages_in_source
from trainer.books.clauses import cite
from trainer.books.profile import load_profile, profile_ids
from trainer.content.language import speaking, system_language
from trainer.content.paths import shipped


def catalogue():
    files = shipped("assets", "locale", "uk").glob("*.po")
    catalogues = (pofile.read_po(io.BytesIO(path.read_bytes())) for path in files)
    return {message.id: message.string for each in catalogues for message in each if message.id}


def places(text):
    return {name for _text, name, _spec, _conversion in Formatter().parse(text) if name and name.strip()}


def test_every_message_is_translated_and_none_is_stale():
    translated = {message for message, words in catalogue().items() if words and all(words)}
    assert translated == set(messages_in_source())


def test_translations_keep_their_places():
    for message, words in catalogue().items():
        forms = (message[0], *words) if isinstance(message, tuple) else (message, words)
        assert all(places(form) == places(forms[0]) for form in forms), message


@pytest.mark.parametrize("name", profile_ids())
def test_rules_and_phrases_name_the_same_facts_in_both_languages(name):
    profile = load_profile(name)
    texts = [text for rule in profile.rules.values() for text in (rule.statement, *rule.observed.values())]
    for text in (*texts, *profile.phrases.values()):
        assert places(text.uk) == places(text.en), text.en


@pytest.mark.parametrize(
    ("name", "expected"), [("uk_UA.UTF-8", "uk"), ("Ukrainian_Ukraine", "uk"), ("en_GB", "en"), ("C", "en")]
)
def test_the_default_follows_the_system(monkeypatch, name, expected):
    monkeypatch.setenv("LANGUAGE", name)
    assert system_language() == expected


def test_clauses_are_cited_as_people_write_them():
    with speaking("uk"):
        assert (cite("irp:III.1.8"), cite("irp:II.15")) == (
            "ІРП, розд. III, гл. 1, п. 8",
            "ІРП, розд. II, п. 15",
        )
