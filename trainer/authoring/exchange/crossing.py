"""From another program's file to questions of the bank, and back."""

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Literal

from pydantic import ValidationError

from trainer.authoring.exchange import aiken, gift, moodle, table
from trainer.authoring.exchange.entry import Data, Entry, UnfitError
from trainer.authoring.saving import save_questions
from trainer.books.clauses import cite, cite_briefly
from trainer.books.profile import load_profile
from trainer.content.files import read_bytes, text_of
from trainer.content.language import LANGUAGES, _, speaking
from trainer.content.names import fold
from trainer.content.problems import InputError, Problem
from trainer.content.schema import describe
from trainer.content.sheets import LARGEST
from trainer.exams.bank import Bank, no_such_clause
from trainer.exams.plans import post_name
from trainer.exams.question_file import POSTS, QuestionSpec

EXPORTS = {"gift": ".gift", "moodle": ".xml"}
MOST_QUESTIONS = 5000
State = Literal["new", "replaces", "known", "unfit"]


@dataclass(frozen=True)
class Arrival:
    """`known` is in the bank already, just as it is."""

    entry: Entry
    state: State
    spec: QuestionSpec | None = None
    fault: str = ""


def read(path: Path) -> list[Entry]:
    """The format is told from the content, since GIFT and Aiken are both saved as .txt."""
    if path.suffix.lower() in (".doc", ".docx", ".odt", ".rtf"):
        message = _("This is a word processor's document. Save it as plain text, in UTF-8.")
        raise InputError(Problem(str(path), None, message))
    if path.suffix.lower() in (".xlsx", ".xls", ".csv", ".tsv", ".ods"):
        found = list(table.read(path))
    else:
        text = text_of(read_bytes(path, LARGEST), path)
        if re.match(r"\s*<(\?xml|quiz|!)", text):
            found = list(moodle.read(text, str(path)))
        elif len(aiken.ANSWER.findall(text)) > len(re.findall(r"\{\s*[=~#TF]", text)):
            found = list(aiken.read(text))
        else:
            found = list(gift.read(text) if "{" in text else table.read(path) if "\t" in text else ())
    if not 0 < len(found) <= MOST_QUESTIONS:
        none = _("No question was found. The formats are GIFT, Moodle XML, Aiken, XLSX and CSV.")
        many = _("There are more than {n} questions. Split the file.").format(n=MOST_QUESTIONS)
        raise InputError(Problem(str(path), None, many if found else none))
    return found


def arrivals(entries: Iterable[Entry], bank: Bank, clause: str, posts: Sequence[str]) -> list[Arrival]:
    """`clause` and `posts` are for the questions that name none."""
    spellings, found, seen = _spellings(bank.profile), [], dict[str, int]()
    for entry in entries:
        try:
            if entry.fault:
                raise UnfitError(entry.fault)
            given = {key: value for key, value in entry.data.items() if value}
            spec = _spec(
                {"clause": clause, "posts": posts, "difficulty": "2"} | given, bank.profile, spellings
            )
            if spec.id in seen:
                raise UnfitError(_("It repeats the question on line {number}.").format(number=seen[spec.id]))
        except UnfitError as error:
            found.append(Arrival(entry, "unfit", fault=str(error)))
            continue
        seen[spec.id], old = entry.line, bank.questions.get(spec.id)
        found.append(
            Arrival(entry, "new" if not old else "known" if _alike(old.spec, spec) else "replaces", spec)
        )
    return found


def admit(found: Iterable[Arrival], bank: Bank) -> list[str]:
    specs = [each.spec for each in found if each.spec and each.state != "known"]
    save_questions(specs, bank)
    return [spec.id for spec in specs]


def exported(specs: Iterable[QuestionSpec], form: str) -> tuple[str, dict[str, str]]:
    """The file, and for each question that is left out the reason."""
    parts, left_out = [], {}
    for spec in specs:
        try:
            parts.append((gift if form == "gift" else moodle).written(spec))
        except UnfitError as error:
            left_out[spec.id] = str(error)
    return "\n".join(parts) if form == "gift" else moodle.whole(parts), left_out


def _alike(one: QuestionSpec, other: QuestionSpec) -> bool:
    """HTML does not keep runs of spaces, nor their kind."""
    return one.model_dump_json().split() == other.model_dump_json().split()


def _spellings(profile: str) -> dict[str, str]:
    """Clauses and posts, by every way in which the program shows them."""
    found: dict[str, str] = {}
    for code in LANGUAGES:
        with speaking(code):
            found |= {fold(post_name(post)): post for post in POSTS}
            found |= {
                fold(way(each)): each
                for each in load_profile(profile).clauses
                for way in (str, cite, cite_briefly)
            }
    return found


def _spec(data: Data, profile: str, spellings: dict[str, str]) -> QuestionSpec:
    def clause(typed: str) -> str:
        if (found := spellings.get(fold(typed).rstrip("."), typed)) not in (
            known := load_profile(profile).clauses
        ):
            raise UnfitError(no_such_clause(typed, known) if typed else _("It names no clause. Give one."))
        return found

    if "text" not in data:
        raise UnfitError(_("The question itself is missing."))
    if "right" in data and "wrong" not in data:
        raise UnfitError(_("It has no wrong option."))
    data |= {"clause": clause(data["clause"]), "also": list(map(clause, data.get("also", ())))}
    data["posts"] = [spellings.get(fold(each), each) for each in data["posts"]]
    with speaking("uk"):
        data.setdefault("explanation", f"Див. {cite(data['clause'])}.")
    if not re.fullmatch(r"(?=.*[^\d.])[\w.-]{1,60}", data.get("id", "")):
        # From its words, so that a second import finds it. A bare number would be another file's too.
        said = json.dumps(
            [data.get(key) for key in ("text", "right", "wrong", "answer", "steps", "pairs", "fields")]
        )
        data["id"] = f"depot-{sha256(said.encode()).hexdigest()[:8]}"
    try:
        return QuestionSpec.model_validate(data)
    except ValidationError as error:
        raise UnfitError(describe(error.errors()[0])) from None
