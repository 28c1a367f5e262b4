import pytest
from pydantic import TypeAdapter, ValidationError

from trainer.books.clauses import ClauseId, cite, cite_briefly
from trainer.content.language import speaking


@pytest.mark.parametrize(
    ("clause", "ukrainian", "english"),
    [
        ("irp:annex", "ІРП, додаток", "annex"),
        ("irp:X", "ІРП, розд. X", "sec. X"),
        ("irp:VIII.7", "ІРП, розд. VIII, гл. 7", "sec. VIII, ch. 7"),
        ("isi:III.3", "ІСИ, розд. III, гл. 3", "sec. III, ch. 3"),
        ("irp:VII.7", "ІРП, розд. VII, п. 7", "sec. VII, cl. 7"),
        ("isi:V.7", "ІСИ, розд. V, п. 7", "sec. V, cl. 7"),
    ],
)
def test_an_annex_a_section_and_a_chapter_are_not_cited_as_clauses(clause, ukrainian, english):
    assert TypeAdapter(ClauseId).validate_python(clause) == clause
    with speaking("uk"):
        assert cite(clause) == ukrainian
    with speaking("en"):
        assert cite(clause).partition(", ")[2] == english


def test_the_brief_citation_translates_the_annex():
    with speaking("uk"):
        assert (cite_briefly("irp:annex"), cite_briefly("irp:X")) == ("ІРП, додаток", "ІРП X")


@pytest.mark.parametrize("clause", ["annex", "irp:", "irp:annex.1", "irp:Xannex", "irp:X.", "irp:I.1.2.3"])
def test_a_malformed_id_is_refused(clause):
    with pytest.raises(ValidationError):
        TypeAdapter(ClauseId).validate_python(clause)
