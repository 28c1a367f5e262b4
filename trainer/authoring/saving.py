"""Writing drafts into the data folder. What is replaced or deleted is first kept in `trash`."""

import re
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from threading import RLock
from typing import Any

from trainer.authoring.drafts import Draft, is_own
from trainer.authoring.rewriting import as_yaml, rewritten
from trainer.content.document import Document
from trainer.content.files import MAX_BYTES, put, read_text, writing
from trainer.content.language import _
from trainer.content.paths import data_folder
from trainer.exams.bank import Bank, read_questions
from trainer.exams.question_file import QuestionSpec
from trainer.exams.refusal import RefusedError

# The office serves many requests at once, and each of these reads a file before it writes it.
one_writer = RLock()
# So that a file of questions stays well under the largest that can be read.
QUESTIONS_PER_FILE = 100


def write(path: Path, text: str) -> None:
    """Whole or not at all."""
    content = text.encode()
    _refuse_if_large(text)
    with one_writer, writing(path):
        if path.exists() and path.read_bytes() != content:
            _keep(path)
        put(path, content)


def _refuse_if_large(*texts: str) -> None:
    if any(len(text.encode()) > MAX_BYTES for text in texts):
        raise RefusedError(_("The file is larger than {size} MB.").format(size=MAX_BYTES // 1_000_000))


def delete(path: Path) -> None:
    with one_writer, writing(path):
        _keep(path)
        path.unlink()


def _keep(path: Path) -> None:
    kept = data_folder() / "trash" / f"{path.stem} {datetime.now():%Y-%m-%d %H.%M.%S.%f}{path.suffix}"
    with writing(kept):
        kept.write_bytes(path.read_bytes())


def name_for(title: Any) -> str:
    words = next(iter(title.values()), "") if isinstance(title, dict) else title
    return "-".join(re.findall(r"[^\W_]+", re.sub("['’ʼ]", "", str(words).lower())))[:50].strip("-")


def file_name(name: str) -> str:
    # Windows keeps some names for devices.
    if not re.fullmatch(r"\w[\w-]{0,59}", name) or re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", name, re.I):
        raise RefusedError(_("A file's name consists of up to 60 letters, digits and hyphens."))
    return f"{name}.yaml"


def save(draft: Draft, name: str, opened_as: str) -> str:
    """Returns its id. `opened_as` is the text that the editor began with, so that no later work is lost."""
    draft.valid()
    name, source = name.strip() or name_for(draft.data.get("title", "")), draft.source
    with one_writer:
        taken = next(
            (path for each, path in draft.kind.files().items() if each.casefold() == name.casefold()), None
        )
        if taken and taken != source:
            raise RefusedError(_("The name «{name}» is already taken. Choose another.").format(name=name))
        if not taken or not is_own(taken):
            name = taken.stem if taken else name
            write(draft.folder / file_name(name), draft.text)
            return name
        if read_text(taken) != opened_as:
            raise RefusedError(
                _("Someone has changed this file since you opened it. Save yours under another name.")
            )
        # A lesson whose seat has changed moves to that seat's folder.
        moved = not taken.is_relative_to(draft.folder)
        write(draft.folder / taken.name if moved else taken, draft.text)
        if moved:
            delete(taken)
        return taken.stem


def for_trying(draft: Draft, name: str) -> Path:
    """A copy outside the catalogue, so that no trainee meets it."""
    draft.valid()
    text, path = (
        draft.text,
        data_folder() / "drafts" / file_name(name_for(name or draft.data["title"]) or "draft"),
    )
    if draft.map_path and draft.map_path.stem != draft.data["map"]:
        text = rewritten(text, draft.data | {"map": str(draft.map_path.resolve())})
    with writing(path):
        path.write_text(text, encoding="utf-8")
    return path


def question_data(spec: QuestionSpec) -> dict[str, Any]:
    """As a file would have it."""

    def written(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: written(each) for key, each in value.items()}
        if isinstance(value, list):
            return list(map(written, value))
        return value if isinstance(value, str) else str(value).lower().removesuffix(".0")

    return dict(written(spec.model_dump(mode="json", exclude_defaults=True)))


def save_questions(specs: Sequence[QuestionSpec], bank: Bank) -> None:
    """The depot's own are changed in their files. Others are added, and hide shipped ones of their ids."""
    files: dict[Path, dict[str, Any]] = {}

    def questions_of(path: Path) -> list[dict[str, Any]]:
        if path not in files:
            files[path] = {"profile": bank.profile, "questions": []}
            if path.exists():
                document = Document.read(path)
                if read_questions(document).profile != bank.profile:
                    raise RefusedError(
                        _("The name «{name}» is already taken. Choose another.").format(name=path.name)
                    )
                files[path] = document.data
        found: list[dict[str, Any]] = files[path]["questions"]
        return found

    with one_writer:
        number = 1
        for spec in specs:
            old, new = bank.questions.get(spec.id), question_data(spec)
            if old and is_own(old.file):
                listed, was = questions_of(old.file), question_data(old.written)
                index = [each["id"] for each in listed].index(spec.id)
                kept = {key: value for key, value in listed[index].items() if new.get(key) == was.get(key)}
                listed[index] = {
                    key: kept.get(key, new.get(key)) for key in (*listed[index], *new) if key in kept | new
                }
                continue
            while len(listed := questions_of(_own_file(bank.profile, number))) >= QUESTIONS_PER_FILE:
                number += 1
            listed.append(new)
        texts = {
            path: rewritten(read_text(path), data) if path.exists() else as_yaml(data)
            for path, data in files.items()
        }
        _refuse_if_large(*texts.values())
        for path, text in texts.items():
            write(path, text)


def _own_file(profile: str, number: int) -> Path:
    return data_folder() / "lessons" / "questions" / f"{profile}-depot-{number}.yaml"
