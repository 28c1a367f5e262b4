"""How each clause of a profile's books is taught."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from trainer.books.profile import Profile
from trainer.content.text import Text
from trainer.scenario import index
from trainer.scenario.lessons import Lesson


@dataclass
class Taught:
    clause: str
    rules: list[str] = field(default_factory=list)
    lessons: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    exempt: str | None = None


def coverage(
    profile: Profile,
    lessons: list[Lesson],
    questions: Mapping[str, str] | None = None,
    exempt: Mapping[str, Text] | None = None,
) -> list[Taught]:
    """A lesson teaches the clauses of the rules that the model has to keep in it.

    `questions` gives each question's clause. A clause that has a question is not exempt.
    """
    rows = {clause: Taught(clause) for clause in profile.clauses}
    for name, clause in (questions or {}).items():
        rows[clause].questions.append(name)
    for clause, reason in (exempt or {}).items():
        rows[clause].exempt = None if rows[clause].questions else str(reason)
    in_play = {lesson.id: index.entry(lesson).rules for lesson in lessons if lesson.profile.id == profile.id}
    for name, rule in profile.rules.items():
        for clause in (rule.clause, *rule.also):
            rows[clause].rules.append(name)
    for row in rows.values():
        row.lessons = [name for name, rules in in_play.items() if set(rules).intersection(row.rules)]
    return list(rows.values())
