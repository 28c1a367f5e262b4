"""Writes docs/lesson-reference.md from the lesson schema: `python -m tests.lesson_reference`."""

from pathlib import Path

from trainer.authoring import reference
from trainer.content.language import speaking

PAGE = Path(__file__).parent.parent / "docs" / "lesson-reference.md"
INTRO = """# Reference of lesson keys, triggers and faults

Made from the lesson schema by `python -m tests.lesson_reference`; do not edit it. A range is written
`[400, 600]`. [Lessons](lessons.md) explains the effects, and [Authoring](authoring.md) is the guide.

"""


def page():
    lines = []
    with speaking("en"):
        for section in reference.sections():
            lines += [f"## {section.title}", ""] if section.title else []
            lines += [f"| {' | '.join(section.header)} |", "|---|---|---|"]
            lines += [*(f"| `{name}` | {meaning} | {value} |" for name, meaning, value in section.rows), ""]
    return INTRO + "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
