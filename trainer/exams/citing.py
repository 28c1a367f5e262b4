"""What rests on a clause, and so must be read again when a new edition changes it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from trainer.books.about import profile_folder
from trainer.books.profile import Profile, all_profiles
from trainer.books.reference import load_reference
from trainer.content.paths import yaml_files
from trainer.content.problems import InputError, Problem
from trainer.exams.bank import Bank
from trainer.exams.generated.cases import case_file


@dataclass
class Citing:
    """The ids of all in one profile that cites one clause. `generated` are cases, as GENERATOR.CASE."""

    clause: str
    profile: str
    rules: list[str] = field(default_factory=list)
    parameters: list[str] = field(default_factory=list)
    questions: list[str] = field(default_factory=list)
    generated: list[str] = field(default_factory=list)
    reference: list[str] = field(default_factory=list)


def citing(clauses: Iterable[str], bank_of: Callable[[str], Bank]) -> tuple[list[Citing], list[Problem]]:
    """In the order of `clauses`, over every profile. The problems are of files that could not be searched."""
    found: dict[str, dict[str, Citing]] = {clause: {} for clause in clauses}
    if not found:
        return [], []
    profiles, problems = all_profiles()
    for profile in profiles:
        bank = bank_of(profile.id)
        problems += bank.problems
        try:
            for kind, name, cited in citations(profile, bank):
                for clause in found.keys() & cited:
                    entry = found[clause].setdefault(profile.id, Citing(clause, profile.id))
                    getattr(entry, kind).append(name)
        except InputError as error:
            problems += error.problems
    return [entry for each in found.values() for entry in each.values()], list(dict.fromkeys(problems))


def citations(profile: Profile, bank: Bank) -> Iterator[tuple[str, str, tuple[str, ...]]]:
    """Each thing's kind, which is a field of `Citing`; its id; and its clauses, borrowed ones too."""
    for name, rule in profile.rules.items():
        yield "rules", name, (rule.clause, *rule.also)
    for name, parameter in profile.parameters.items():
        yield "parameters", name, (parameter.origin.removeprefix("borrowed "),)
    for question in bank.in_use():
        yield "questions", question.id, (question.spec.clause, *question.spec.also)
    for group in load_reference(profile.id):
        for entry in group.entries:
            yield "reference", entry.id, (entry.clause, *entry.also)
    for path in yaml_files(profile_folder(profile.id) / "generated"):
        file = case_file(profile.id, path.stem)
        for name, case in file.cases.items():
            yield "generated", f"{path.stem}.{name}", (case.clause, *case.also)
        for name, parameter in file.parameters.items():
            yield "parameters", f"{path.stem}.{name}", (parameter.origin.removeprefix("borrowed "),)
