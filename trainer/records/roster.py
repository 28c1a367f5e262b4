"""Bringing a roster into the records: first what it would change, then all of it or nothing."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from functools import cache
from typing import Literal

from sqlite_utils import Database

from trainer.books.profile import DEFAULT_PROFILE
from trainer.content.language import _
from trainer.content.names import fold
from trainer.content.problems import InputError, Problem
from trainer.content.text import Text
from trainer.exams.outcome import next_dates
from trainer.exams.plans import POST_NAMES, Local, all_plans
from trainer.records import clock, people, teams
from trainer.records.database import records, transaction
from trainer.records.instructors import acting
from trainer.records.people import Person
from trainer.records.roster_file import Line, Roster, key
from trainer.records.typed import alphabetical

SKIP = "skip"
# Whole titles only: «машиніст ескалатора» is no train driver.
_TITLES = {
    "driver": "машиніст, машиніст електропоїзда, машиніст електропоїзду, "
    "машиніст електропоїзда метрополітену, машинист, машинист электропоезда, train driver",
    "station": "черговий по станції, чергова по станції, черговий поста централізації, "
    "черговий станційного поста централізації, ДСП, ДСЦП, дежурный по станции, дежурная по станции, "
    "station officer",
    "dispatcher": "поїзний диспетчер, диспетчер поїзний, ДЦХ, поездной диспетчер, train dispatcher",
    "works-driver": "машиніст господарського поїзда, машиніст мотовоза, водій дрезини, "
    "машинист хозяйственного поезда, машинист мотовоза, works-train driver",
}

Kind = Literal["new", "changed", "same"]


@dataclass(frozen=True)
class Change:
    """`joins` are the groups that are new to the person. `examined` is None unless it is news."""

    line: int
    person: Person
    was: Person | None
    joins: tuple[str, ...]
    examined: date | None
    warning: str = ""

    @property
    def kind(self) -> Kind:
        if self.was is None:
            return "new"
        return "changed" if self.person != self.was or self.joins or self.examined else "same"


@dataclass
class Preview:
    """`titles` counts the rows of each post that is not one of ours, and `undecided` lacks a choice yet."""

    changes: list[Change] = field(default_factory=list)
    titles: Counter[str] = field(default_factory=Counter)
    undecided: dict[str, Problem] = field(default_factory=dict)
    left_out: int = 0
    problems: list[Problem] = field(default_factory=list)

    def count(self, kind: Kind) -> int:
        return sum(each.kind == kind for each in self.changes)

    def refuse_if_faulty(self) -> None:
        if faults := [*self.problems, *self.undecided.values()]:
            raise InputError(*faults)


def preview(roster: Roster, posts: Mapping[str, str]) -> Preview:
    """`posts` gives a post, or `SKIP`, for titles that are not known. The title of an empty cell is ""."""
    intervals = _intervals(roster)
    with records() as db:
        return _Comparison(db, roster.file, posts, intervals).of(roster)


def take_in(roster: Roster, posts: Mapping[str, str], by: str) -> Preview:
    """Whoever the roster leaves out is left alone, and so are PINs and the groups that people are in."""
    intervals = _intervals(roster)
    with transaction() as db:
        acting(db, by)
        found = _Comparison(db, roster.file, posts, intervals).of(roster)
        found.refuse_if_faulty()
        for change in found.changes:
            person = change.person
            people.put(db, person)
            for name in change.joins:
                db.execute("insert into members values (?, ?)", [teams.named(db, name), person.number])
            if day := change.examined:
                row = [person.number, person.post, day, next_dates(intervals[person.post], True, day)[1]]
                db.execute("replace into earlier_exams values (?, ?, ?, ?)", list(map(str, row)))
    return found


def _intervals(roster: Roster) -> dict[str, Local]:
    """By post. Of several periodic plans the shortest counts, so that nobody is called late."""
    plans = [each.spec for each in all_plans()[0]] if any(each.examined for each in roster.lines) else []
    plans.sort(key=lambda plan: (plan.profile == DEFAULT_PROFILE, -(plan.local.interval_months or 0)))
    return {plan.post: plan.local for plan in plans if plan.local.interval_months}


@cache
def _known_posts() -> dict[str, str]:
    """By title. The office's own names, in both languages, are what its export holds."""
    named = {post: Text.translated(name) for post, name in POST_NAMES.items()}
    return {
        key(title): post
        for post, name in named.items()
        for title in (post, name.uk, name.en, *_TITLES.get(post, post).split(","))
    }


def _identity(number: str, name: str) -> tuple[str, str]:
    """A spreadsheet drops the zeros of 0412. With the same name, 412 is the same person."""
    return fold(number).lstrip("0"), fold(name)


class _Comparison:
    def __init__(self, db: Database, file: str, posts: Mapping[str, str], intervals: Mapping[str, Local]):
        self._file, self._intervals, self._today = file, intervals, clock.now().date()
        self._posts = {key(title): post for title, post in posts.items()}
        self._known = {each.number: each for each in people.by_name(db.query("select * from people"))}
        self._numbers = {_identity(each.number, each.name): each.number for each in self._known.values()}
        self._namesakes = {fold(each.name): each.number for each in self._known.values()}
        self._unpadded = {each.lstrip("0"): each for each in self._known}
        self._teams = teams.memberships(db)
        self._examined = set(db.execute("select person, post, day from earlier_exams"))
        self._spellings: dict[str, str] = {}
        self._found = Preview()

    def of(self, roster: Roster) -> Preview:
        changes: dict[str, Change] = {}
        for line in roster.lines:
            if not (change := self._change(line)):
                continue
            number = change.person.number
            if (earlier := changes.setdefault(number, change)) is change:
                continue
            alike = replace(change.person, name=earlier.person.name) == earlier.person
            if alike and fold(change.person.name) == fold(earlier.person.name):
                days = filter(None, (earlier.examined, change.examined))
                joins = earlier.joins + change.joins
                changes[number] = replace(earlier, joins=joins, examined=max(days, default=None))
            else:
                message = _("The personnel number {number} is also in line {line}, with other particulars.")
                self._fault(line, message.format(number=number, line=earlier.line))
        self._found.changes = sorted(changes.values(), key=lambda each: alphabetical(each.person.name))
        return self._found

    def _change(self, line: Line) -> Change | None:
        identity = _identity(line.number, line.name)
        number = line.number if line.number in self._known else self._numbers.get(identity, line.number)
        was = self._known.get(number)
        if not (post := self._post(line, was)):
            return None
        self._numbers.setdefault(identity, number)
        active = (was.active if was else True) and not (line.dismissed and line.dismissed <= self._today)
        person = Person(number, line.name, post, active, bool(was and was.has_pin))
        theirs, joins = self._teams.setdefault(number, []), []
        for name in line.teams:
            if fold(name) not in map(fold, theirs):
                theirs.append(name)
                joins.append(name)
        examined = None if (number, post, str(line.examined)) in self._examined else line.examined
        if examined and examined > self._today:
            self._fault(line, _("The last exam is dated in the future."))
        elif examined and post not in self._intervals:
            self._fault(line, _("No exam plan gives an interval for this post, so the date cannot be used."))
        return Change(line.line, person, was, tuple(joins), examined, self._warning(line, person, was))

    def _post(self, line: Line, was: Person | None) -> str | None:
        graded = re.sub(r"(?i)[ ,(]+[\dIІVХ]+(-?го)? ?(клас|кл\b|розряд|разряд).*", "", line.title)
        if post := _known_posts().get(key(graded)) or (was.post if was and not line.title else None):
            return post
        title = self._spellings.setdefault(key(line.title), line.title)
        self._found.titles[title] += 1
        if (chosen := self._posts.get(key(title))) in POST_NAMES:
            return chosen
        if chosen == SKIP:
            self._found.left_out += 1
        else:
            message = _("The post «{title}» is not known.") if title else _("No post is given.")
            self._found.undecided.setdefault(
                title, Problem(self._file, line.line, message.format(title=title))
            )
        return None

    def _warning(self, line: Line, person: Person, was: Person | None) -> str:
        if person.number != line.number:
            return _("The file has {number}, which is taken for the same person.").format(number=line.number)
        if was and fold(was.name) != fold(person.name):
            return _("This number had another name. Its results stay with it.")
        if was:
            return "" if was.active or line.dismissed else _("Inactive, and stays so.")
        if (other := self._namesakes.setdefault(fold(person.name), person.number)) != person.number:
            return _("Personnel number {number} has the same name.").format(number=other)
        if other := self._unpadded.get(person.number.lstrip("0"), ""):
            message = _("Differs only in zeros from {number}, {name}.")
            return message.format(number=other, name=self._known[other].name)
        return ""

    def _fault(self, line: Line, message: str) -> None:
        self._found.problems.append(Problem(self._file, line.line, message))
