"""Checking a profile that a depot has amended. A mistyped id would silently switch its rule off."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from pydantic import RootModel

from trainer.books.about import ABOUT_FILE
from trainer.books.local import blanks
from trainer.books.profile import Profile, RuleText, read_profile
from trainer.books.reference import Group
from trainer.content.document import Document, Location
from trainer.content.files import read_text
from trainer.content.language import _
from trainer.content.names import suggestion
from trainer.content.paths import shipped, yaml_files
from trainer.content.problems import InputError, Problem
from trainer.content.schema import validate
from trainer.content.text import Text
from trainer.exams.bank import no_such_clause
from trainer.exams.generated.cases import CaseFile

Faults = Iterator[tuple[Location, str]]


def profile_holding(file: Path) -> Path | None:
    """A profile's files lie in its folder, or one below."""
    marks = (ABOUT_FILE, "parameters.yaml", "clauses.txt")
    folders = file.absolute().parents[:2]
    return next((each for each in folders if sum((each / mark).is_file() for mark in marks) > 1), None)


def check_profile(folder: Path) -> list[Problem]:
    try:
        profile = read_profile(folder)
        return [*_clause_list(folder, profile), *_in_files(folder, profile)]
    except InputError as error:
        return list(error.problems)


def _clause_list(folder: Path, profile: Profile) -> Iterator[Problem]:
    path, books = folder / "clauses.txt", profile.about.books
    clause_id = re.compile(rf"({'|'.join(books)}):([IVX\d]+(\.\d+){{0,2}}|annex)")
    message = _("«{clause}» is not a clause id of this profile's books: {books}.")
    for number, line in enumerate(read_text(path).splitlines(), 1):
        for clause in line.split():
            if not clause_id.fullmatch(clause):
                yield Problem(str(path), number, message.format(clause=clause, books=", ".join(books)))


def _in_files(folder: Path, profile: Profile) -> Iterator[Problem]:
    document = Document.read(folder / "parameters.yaml")
    for name, each in profile.parameters.items():
        if not each.origin.startswith(("local", "borrowed ")) and each.origin not in profile.clauses:
            yield document.problem((name, "origin"), no_such_clause(each.origin, profile.clauses))
    for at, words in _like_shipped(profile.phrases, [each.phrases for each in _shipped()]):
        yield Document.read(folder / "phrases.yaml").problem(at, words)
    worded_in: dict[str, Path] = {}
    for path in yaml_files(folder / "rules"):
        document = Document.read(path)
        for name, rule in validate(document, RootModel[dict[str, RuleText]]).root.items():
            if (first := worded_in.setdefault(name, path)) != path:
                twice = _("The id «{name}» is already used in {file}.").format(name=name, file=first.name)
                yield document.problem((name,), twice)
            yield from (document.problem((name, *at), words) for at, words in _rule(name, rule, profile))
    for document in map(Document.read, yaml_files(folder / "reference")):
        for index, entry in enumerate(validate(document, Group).entries):
            for at, words in _cited(entry.clause, entry.also, profile):
                yield document.problem(("entries", index, *at), words)
    for document in map(Document.read, yaml_files(folder / "generated")):
        for name, case in validate(document, CaseFile).cases.items():
            for at, words in _cited(case.clause, case.also, profile):
                yield document.problem(("cases", name, *at), words)


def _cited(clause: str, also: tuple[str, ...], profile: Profile) -> Faults:
    for key, each in (("clause", clause), *(("also", each) for each in also)):
        if each not in profile.clauses:
            yield (key,), no_such_clause(each, profile.clauses)


def _rule(name: str, rule: RuleText, profile: Profile) -> Faults:
    # Every rule of the program is worded by some shipped profile.
    observed = [each.rules[name].observed for each in _shipped() if name in each.rules]
    if not observed:
        known = sorted({rule for each in _shipped() for rule in each.rules})
        yield (), f"{_('The program has no rule «{name}».').format(name=name)} {suggestion(name, known)}"
        return
    yield from _cited(rule.clause, rule.also, profile)
    yield from _braces(("statement",), rule.statement, [f"{{{each}}}" for each in profile.parameters])
    for key in observed[0]:
        if key not in rule.observed and all(key in each for each in observed):
            yield ("observed",), _("The key «{key}» is missing. Add it.").format(key=key)
    for at, words in _like_shipped(rule.observed, observed):
        yield ("observed", *at), words


def _like_shipped(texts: dict[str, Text], originals: list[dict[str, Text]]) -> Faults:
    """The program fills in what the shipped texts of the same key name."""
    for key, text in texts.items():
        if both := [words for each in originals if key in each for words in (each[key].uk, each[key].en)]:
            yield from _braces((key,), text, sorted(blanks(" ".join(both)) or ()))


def _braces(at: Location, text: Text, known: list[str]) -> Faults:
    for named in map(blanks, (text.uk, text.en)):
        if named is None:
            yield at, _("A brace is not paired.")
        for name in sorted((named or set()).difference(known)):
            yield at, f"{_('Nothing fills in «{name}» here.').format(name=name)} {suggestion(name, known)}"


@cache
def _shipped() -> list[Profile]:
    return [
        read_profile(path.parent) for path in sorted(shipped("assets", "profiles").glob(f"*/{ABOUT_FILE}"))
    ]
