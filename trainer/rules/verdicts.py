"""Findings and kept duties."""

from collections.abc import Hashable
from dataclasses import dataclass
from typing import get_args

from trainer.books.profile import Profile, Severity
from trainer.world.units import Seconds

_RANK = {severity: rank for rank, severity in enumerate(get_args(Severity))}


@dataclass(eq=False)
class Finding:
    """`wording` names one of the rule's `observed` texts, and `facts` fill it in."""

    rule: str
    severity: Severity
    time: Seconds
    wording: str
    facts: dict[str, object]


class Verdicts:
    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._by_cause: dict[Hashable, Finding] = {}
        self._kept: dict[str, Seconds] = {}
        self._broken: set[str] = set()

    @property
    def findings(self) -> list[Finding]:
        return sorted(self._by_cause.values(), key=lambda finding: finding.time)

    @property
    def kept(self) -> dict[str, Seconds]:
        """When each rule was first kept. A rule that was also broken is not among them."""
        return {rule: time for rule, time in self._kept.items() if rule not in self._broken}

    def keep(self, rule: str, time: Seconds) -> None:
        self._kept.setdefault(rule, time)

    def find(
        self, rule: str, time: Seconds, wording: str, cause: Hashable, facts: dict[str, object]
    ) -> Finding:
        """One mistake gives one finding: of those with the same cause, only the gravest stands."""
        finding = Finding(rule, self._profile.rules[rule].severity, time, wording, facts)
        self._broken.add(rule)
        cause = finding if cause is None else cause
        earlier = self._by_cause.get(cause)
        if earlier is None or (earlier.rule != rule and _RANK[finding.severity] >= _RANK[earlier.severity]):
            self._by_cause[cause] = finding
        return finding
