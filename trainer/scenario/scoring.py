"""From verdicts to worded findings and a score."""

from trainer.books.profile import Profile
from trainer.rules.verdicts import Verdicts
from trainer.scenario.debrief import Finding, Kept

FULL_MARKS = 100


def findings(verdicts: Verdicts, profile: Profile) -> list[Finding]:
    worded = []
    for finding in verdicts.findings:
        rule = profile.rules[finding.rule]
        worded.append(
            Finding(
                rule=finding.rule,
                clause=rule.clause,
                time=finding.time,
                title=rule.broken,
                severity=rule.severity,
                cost=round(profile.parameters[f"{rule.severity}_cost"].value),
                required=profile.statement(finding.rule),
                observed=rule.observed[finding.wording].format(**finding.facts),
                reason=rule.reason,
            )
        )
    return worded


def kept(verdicts: Verdicts, profile: Profile) -> list[Kept]:
    rules = profile.rules
    return [
        Kept(rule=id_, clause=rules[id_].clause, time=time, title=rules[id_].kept)
        for id_, time in verdicts.kept.items()
    ]


def score(found: list[Finding]) -> int:
    return max(0, FULL_MARKS - sum(finding.cost for finding in found))


def passes(found: list[Finding], goal_reached: bool, pass_mark: int) -> bool:
    return (
        goal_reached
        and score(found) >= pass_mark
        and all(finding.severity != "critical" for finding in found)
    )
