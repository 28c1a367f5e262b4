import json
import os
from pathlib import Path

import pytest

from tests.sample_books import sample
from trainer.books.shelf import BOOKS
from trainer.cli import main
from trainer.cli.library import library as group
from trainer.records.library import wording
from trainer.records.library_files import path_of


@pytest.fixture
def library(capsys):
    def call(*arguments, lang="en"):
        status = main(["--lang", lang, "library", *map(str, arguments)])
        out, err = capsys.readouterr()
        return status, json.loads(out) if "--json" in arguments else out + err

    return call


@pytest.mark.parametrize("book", BOOKS)
def test_each_book_is_recognised_and_split_into_its_ids(library, tmp_path, book):
    status, report = library("import", sample(tmp_path, book), "--json")
    assert (status, report["book"], report["missing"]) == (0, book, [])
    assert [each for each in BOOKS[book].clauses if wording(each) != f"Зразок {each}."] == []
    rows = library("list", "--json")[1]
    assert {row["book"]: row["clauses"] for row in rows if row["source"]} == {book: len(BOOKS[book].clauses)}


def test_a_clause_that_is_not_found_is_reported(library, tmp_path):
    status, out = library("import", sample(tmp_path, "ab", {"ab:1.3": None}), lang="uk")
    assert (status, wording("ab:1.3")) == (1, None)
    assert "Не знайдено: ab:1.3" in out
    assert "not found in the imported copy" in library("show", "ab:1.3")[1]


def test_importing_again_says_what_changed(library, tmp_path):
    library("import", sample(tmp_path, "ab", {"ab:4": None}))
    report = library("import", sample(tmp_path, "ab", {"ab:3": "Інакше."}), "--json")[1]
    assert (report["changed"], report["added"], wording("ab:3")) == (["ab:3"], ["ab:4"], "Інакше.")
    assert "No clause's text has changed" in library("import", sample(tmp_path, "ab", {"ab:3": "Інакше."}))[1]


def test_clauses_are_lost_only_when_asked(library, tmp_path):
    library("import", sample(tmp_path, "ab"))
    poorer = sample(tmp_path, "ab", {"ab:4": None})
    status, out = library("import", poorer)
    assert (status, "--replace" in out, wording("ab:4")) == (2, True, "Зразок ab:4.")
    assert library("import", poorer, "--replace", "--json")[1]["removed"] == ["ab:4"]
    assert wording("ab:4") is None


def test_a_book_without_its_title_must_be_named_and_a_known_one_cannot_be_misnamed(library, tmp_path):
    path = sample(tmp_path, "pte-ru")
    assert library("import", path, "--book", "pte-rail") == (
        2,
        f"{path}: This is «pte-ru», not «pte-rail». Import it without --book.\n",
    )
    path.write_text("1.1. Частина.", encoding="utf-8")
    assert [library("import", path, *more)[0] for more in ([], ["--book", "isi"], ["--book", "x"])] == [
        2,
        2,
        2,
    ]
    assert (library("import", path, "--book", "PTE-RU")[0], wording("pte-ru:1.1")) == (1, "Частина.")


def test_a_full_disk_leaves_the_old_copy(library, tmp_path, monkeypatch):
    library("import", sample(tmp_path, "ab"))

    def full(_descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    status, out = library("import", sample(tmp_path, "ab", {"ab:3": "Інакше."}))
    assert (status, "the disk is full" in out, wording("ab:3")) == (2, True, "Зразок ab:3.")
    assert list(path_of("ab").parent.iterdir()) == [path_of("ab")]


def stored(content):
    path_of("ab").parent.mkdir(parents=True)
    path_of("ab").write_text(content, encoding="utf-8")


def test_format_1_keeps_opening():
    stored(
        '{"format": 1, "book": "ab", "source": "a.txt", "imported": "2026-01-02", "clauses": {"ab:3": "Т"}}'
    )
    assert [wording(each) for each in ("ab:3", "ab:4", "irp:I.1", "", "../ab:3", "\0")] == ["Т", *[None] * 5]


@pytest.mark.parametrize("content", ["", "[]", '{"format": 1}', '{"format": "x"}'])
def test_a_damaged_copy_is_reported_and_importing_mends_it(library, tmp_path, content):
    stored(content)
    status, out = library("list")
    assert (status, "damaged" in out, wording("ab:3")) == (1, True, None)
    assert (library("import", sample(tmp_path, "ab"))[0], wording("ab:3")) == (0, "Зразок ab:3.")


def test_a_later_versions_copy_is_left_alone(library, tmp_path):
    stored('{"format": 2}')
    status, out = library("import", sample(tmp_path, "ab"), "--replace")
    assert (status, "later version" in out, path_of("ab").read_text()) == (2, True, '{"format": 2}')


def test_search_keeps_the_railways_apart_and_sees_a_new_import(library, tmp_path):
    library("import", sample(tmp_path, "ab", {"ab:3": "Ліхтарник і ліхтарник."}))
    assert [hit["clause"] for hit in library("search", "ліхтарники", "--json")[1]] == ["ab:3"]
    library("import", sample(tmp_path, "isi", {"isi:V.2": "Довге речення про одного ліхтарника."}))
    hits = library("search", "-ліхтарники", '"', "--json")[1]
    assert [(hit["clause"], hit["official"]) for hit in hits] == [("isi:V.2", True), ("ab:3", True)]
    assert [hit["clause"] for hit in library("search", "ліхтарник", "--book", "ab", "--json")[1]] == ["ab:3"]
    assert library("search", "ліхтарник", "--bok", "ab")[0] == 2


def test_without_a_book_our_own_statements_are_searched_and_shown(library):
    hits = library("search", "педаль", "пильності", "--json")[1]
    assert {(hit["official"], "педал" in hit["excerpt"].lower()) for hit in hits} == {(False, True)}
    assert "library import" in library("search", "педаль")[1]
    status, shown = library("show", "ІРП", "III.1.8", "--json")
    assert (status, shown["clause"], shown["wording"], bool(shown["statements"])) == (
        0,
        "irp:III.1.8",
        None,
        True,
    )
    assert [library("show", each)[0] for each in ("ab:5", "irp:III.1.80", "II.2")] == [1, 2, 2]


@pytest.mark.parametrize("name", group.commands)
def test_each_command_is_documented(name):
    manual = (Path(__file__).parents[2] / "docs" / "library.md").read_text(encoding="utf-8")
    options = [each.opts[0] for each in group.commands[name].params if each.opts[0].startswith("--")]
    assert [word for word in (f"`library {name}", *options) if word not in manual] == []
