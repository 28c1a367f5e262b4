"""A generated question, and the choice of its wrong options."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations
from random import Random

from trainer.books.pictures import Picture
from trainer.books.profile import Profile
from trainer.content.text import Text

Three = tuple[Text, Text, Text]


@dataclass(frozen=True)
class Generated:
    """`id` is the same for the same situation, whichever wrong options were drawn."""

    id: str
    clause: str
    also: tuple[str, ...]
    difficulty: int
    critical: bool
    text: Text
    picture: Picture
    right: Text
    wrong: Three
    explanation: Text


# Takes the profile, the post and the ticket's source of chance.
Generator = Callable[[Profile, str, Random], Generated]


def _length(option: Text) -> int:
    return len(option.uk) + len(option.en)


def three_wrong(right: Text, candidates: Iterable[Text], random: Random) -> Three:
    """The right option's rank by length is drawn first, so that its length tells as little as it can."""
    distinct = [each for each in dict.fromkeys(candidates) if each != right]
    by_rank: dict[int, list[Three]] = defaultdict(list)
    for three in combinations(distinct, 3):
        by_rank[sum(_length(each) > _length(right) for each in three)].append(three)
    return random.choice(by_rank[random.choice(sorted(by_rank))])
