import pytest

from tests import rule_list
from trainer.books.profile import load_profile, profile_ids
from trainer.scenario.lessons import all_lessons


def test_the_list_of_rules_in_the_docs_is_current():
    for path, text in rule_list.pages().items():
        assert path.read_text(encoding="utf-8") == text


@pytest.mark.parametrize("name", profile_ids())
def test_every_clause_that_is_cited_exists(name):
    profile = load_profile(name)
    cited = {clause for rule in profile.rules.values() for clause in (rule.clause, *rule.also)}
    origins = {each.origin for each in profile.parameters.values()}
    cited |= {each for each in origins if not each.startswith(("local", "borrowed "))}
    lessons = (lesson for lesson in all_lessons()[0] if lesson.profile.id == name)
    pools = (lesson.spec.incidents.pool for lesson in lessons if lesson.spec.incidents)
    cited |= {clause for pool in pools for incident in pool for clause in incident.teaches}
    assert cited - set(profile.clauses) == set()
