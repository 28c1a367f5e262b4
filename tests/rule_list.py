"""Writes each profile's list of rules into docs/: `python -m tests.rule_list`."""

import re
from pathlib import Path

from trainer.books.profile import DEFAULT_PROFILE, load_profile, profile_ids

DOCS = Path(__file__).parent.parent / "docs"
INTRO = """# The list of rules: {profile}

Made from `assets/profiles/{profile}/` by `python -m tests.rule_list`; do not edit it. A finding cites the
first clause of its rule. [Rules](rules.md) has the scoring and the rulings.
"""


def pages():
    """Each path with its text."""
    return {
        DOCS / ("rule-list.md" if name == DEFAULT_PROFILE else f"rule-list-{name}.md"): page(profile)
        for name in profile_ids()
        if (profile := load_profile(name)).rules
    }


def page(profile):
    lines = [
        INTRO.format(profile=profile.id),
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
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
