from functools import cache

import pytest

from trainer.content.language import speaking
from trainer.content.paths import shipped, yaml_files
from trainer.exams.bank import load_bank
from trainer.exams.checking import check_file as check_any
from trainer.scenario.checking import check_file
from trainer.scenario.lessons import all_lessons, load_lesson

LESSON = """title: Спроба
map: kharkiv-1
seat: driver
start: {station: Левада, track: 1}
events:
  - when: {travelled: 300}
    do: {fault: no_code, circuit: 117}
goal: {arrive: Спортивна}
"""
MAP = """title: Лінія
stations:
  - {name: А, at: 500}
  - {name: Б, at: 2000}
gradients:
  - {from: 700, to: 900, per_mille: 10}
"""


def problems(folder, text, encoding="utf-8"):
    path = folder / "файл.yaml"
    path.write_bytes(text.encode(encoding))
    found = check_file(path)
    assert all(problem.file == str(path) for problem in found)
    return [(problem.line, problem.message) for problem in found]


@pytest.mark.parametrize(
    ("text", "before", "after", "line", "words"),
    [
        (LESSON, "events:", "evnets:", 5, "Unknown key «evnets». Did you mean «events»?"),
        (LESSON, "travelled", "traveled", 6, "Did you mean «travelled»?"),
        (LESSON, "fault:", "falt:", 7, "Did you mean «fault»?"),
        (LESSON, "no_code", "no_cod", 7, "Did you mean «no_code»?"),
        (LESSON, "Левада", "Ливада", 4, "Unknown station «Ливада». Did you mean «Левада»?"),
        (LESSON, "Спортивна", "Спортивная", 8, "Did you mean «Спортивна»?"),
        (LESSON, "Спортивна", "Вокзальна", 8, "is not ahead of the start"),
        (LESSON, "kharkiv-1", "kharkov-1", 2, "Did you mean «kharkiv-1»?"),
        (LESSON, "117", "9117", 7, "Unknown track circuit «9117»"),
        (LESSON, "track: 1}", "track: 1", 4, "a bracket is not closed"),
        (LESSON, "    do:", "\tdo:", 7, "there is a tab"),
        (LESSON, "Спроба", "Спроба: перша", 1, "put text that has a colon in quotes"),
        (LESSON, "seat: driver", "seat: driver\nseat: driver", 4, "given twice"),
        (LESSON, "300", "300 м", 6, "must be a number with no unit"),
        (LESSON, "300", "[600, 300]", 6, "the lower first"),
        (LESSON, "goal: {arrive: Спортивна}\n", "", 1, "«goal» is missing"),
        (LESSON, "title:", "format: 9\ntitle:", 1, "Update Metro Trainer"),
        (LESSON, LESSON, "", 1, "empty"),
        (MAP, "2000", "600", 4, "at least 400 m apart"),
        (MAP, "per_mille", "permille", 6, "Did you mean «per_mille»?"),
        (MAP, "to: 900", "to: 700", 6, "at least 20 m more"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else None,
)
def test_a_mistake_gets_its_line_its_cause_and_advice(tmp_path, text, before, after, line, words):
    [(found_line, message)] = problems(tmp_path, text.replace(before, after))
    assert found_line == line
    assert words in message


def test_problems_are_told_in_the_users_language(tmp_path):
    with speaking("uk"):
        assert problems(tmp_path, LESSON.replace("Левада", "Ливада")) == [
            (4, "Невідома станція «Ливада». Можливо, «Левада»?")
        ]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
def test_files_saved_on_windows_are_read(tmp_path, encoding):
    assert problems(tmp_path, LESSON.replace("\n", "\r\n"), encoding) == []
    assert load_lesson(tmp_path / "файл.yaml").spec.title.uk == "Спроба"


def test_a_file_of_aliases_cannot_swallow_the_memory(tmp_path):
    layers = "".join(f"k{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    [(_line, message)] = problems(tmp_path, "k0: &a0 [x]\n" + layers)
    assert "counting aliases" in message


def test_shipped_files_have_no_problems():
    files = [file for folder in ("lessons", "maps", "assets/stock") for file in yaml_files(shipped(folder))]
    banks = cache(load_bank)
    assert len(files) >= 4
    assert [problem for file in files for problem in check_any(file, banks)] == []


def test_own_lessons_are_found_and_a_broken_one_hides_nothing(home):
    folder = home / "lessons" / "driver"
    folder.mkdir(parents=True)
    (folder / "mine.yaml").write_text(LESSON, encoding="utf-8")
    (folder / "broken.yaml").write_text("title: [", encoding="utf-8")
    lessons, found = all_lessons()
    assert {"mine", "och-in-tunnel"} <= {lesson.id for lesson in lessons}
    assert [problem.file for problem in found] == [str(folder / "broken.yaml")]


def test_a_stray_byte_is_pointed_at_and_does_not_garble_the_file(tmp_path):
    path = tmp_path / "lesson.yaml"
    path.write_bytes(LESSON.encode().replace(b"seat: driver", b"seat: driver # \xe9"))
    [problem] = check_file(path)
    assert (problem.line, "damaged character" in problem.message) == (3, True)
