"""A generated question, and the choice of its wrong options."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from math import exp
from operator import mul
from random import Random

from trainer.books.pictures import Picture
from trainer.books.profile import Profile
from trainer.content.text import Text

Three = tuple[Text, Text, Text]
# A little over a quarter, since in some cases the right option can never be the longest or the shortest.
CHANCE = 0.31
LIKELIEST, ROUNDS = 3.0, 25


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


def _giveaways(options: tuple[Text, ...]) -> list[float]:
    """The chance of hitting the first option by taking the longest or the shortest, in each language."""
    lengths = ([len(each.uk) for each in options], [len(each.en) for each in options])
    return [(each[0] == end(each)) / each.count(end(each)) for each in lengths for end in (max, min)]


@lru_cache(maxsize=512)
def _draws(right: Text, wrong: tuple[Text, ...]) -> tuple[list[Three], list[float]]:
    """Every three, weighted until guessing by length does as well as chance, or as near as it can."""
    threes = list(combinations(wrong, 3))
    giveaways = [_giveaways((right, *three)) for three in threes]
    weights = [LIKELIEST if wrong[0] in three else 1.0 for three in threes]
    for _round in range(ROUNDS):
        for column in zip(*giveaways, strict=True):
            hit = sum(map(mul, weights, column)) / sum(weights)
            weights = [
                weight * exp((CHANCE - hit) * each) for weight, each in zip(weights, column, strict=True)
            ]
    return threes, weights


def three_wrong(right: Text, candidates: Iterable[Text], random: Random) -> Three:
    """The first candidate is the likeliest confusion, and is offered most often."""
    threes, weights = _draws(right, tuple(each for each in dict.fromkeys(candidates) if each != right))
    return random.choices(threes, weights)[0]
