"""Writes docs/rule-list.md from the profile: `python -m tests.rule_list`."""

import re
from pathlib import Path

from trainer.books.profile import load_profile

PAGE = Path(__file__).parent.parent / "docs" / "rule-list.md"
INTRO = """# The list of rules

Made from `assets/profiles/ua-metro/` by `python -m tests.rule_list`; do not edit it. A finding cites the
first clause of its rule. [Rules](rules.md) has the scoring and the rulings.
"""


def page():
    profile = load_profile()
    lines = [
        INTRO,
        "## Rules\n",
        "| Rule | Clauses | Severity | Statement | Parameters |",
        "|---|---|---|---|---|",
    ]
    for name, rule in profile.rules.items():
        named = list(dict.fromkeys(re.findall(r"\{(\w+)\}", rule.statement.en)))
        figures = ", ".join(f"`{each}` ({profile.parameters[each].origin})" for each in named)
        clauses = " ".join((f"**{rule.clause}**", *rule.also))
        lines.append(f"| `{name}` | {clauses} | {rule.severity} | {profile.statement(name).en} | {figures} |")
    lines += ["\n## Parameters\n", "| Parameter | Value | Origin | Meaning |", "|---|---|---|---|"]
    for name, each in profile.parameters.items():
        lines.append(f"| `{name}` | {each.value:g} {each.unit} | {each.origin} | {each.meaning} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
