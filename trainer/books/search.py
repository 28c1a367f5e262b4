"""Finding texts that hold all the words of a query. A query has no syntax: punctuation only parts words."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from math import log

from trainer.books.words import WORD, plain, stems, words_of

# How much a word counts when it is as typed, in another form, or only begins so.
AS_TYPED, INFLECTED, BEGUN = 1.0, 0.8, 0.3
SHORTEST_BEGINNING = 3
EXCERPT, LEAD = 160, 40


class Index:
    def __init__(self, texts: Mapping[str, str]) -> None:
        self._words = {key: words_of(text) for key, text in texts.items()}
        self._counts: dict[str, dict[str, int]] = defaultdict(dict)
        for key, words in self._words.items():
            for word, count in Counter(words).items():
                self._counts[word][key] = count
        self._by_stem: dict[str, list[str]] = defaultdict(list)
        for word in self._counts:
            for stem in stems(word):
                self._by_stem[stem].append(word)
        self._usual = sum(map(len, self._words.values())) / max(1, len(texts))

    def forms(self, word: str) -> dict[str, float]:
        """The words of the texts that answer to a plain word, and how well."""
        found = {}
        if len(word) >= SHORTEST_BEGINNING and word.isalpha():
            found = {each: BEGUN for each in self._counts if each.startswith(word)}
        found |= {each: INFLECTED for stem in stems(word) for each in self._by_stem.get(stem, ())}
        return found | ({word: AS_TYPED} if word in self._counts else {})

    def search(self, query: str) -> tuple[list[str], frozenset[str]]:
        """The keys, best first by BM25 and by words that stand together, and the plain words that matched."""
        wanted = [self.forms(word) for word in dict.fromkeys(words_of(query))]
        scores: dict[str, float] | None = None
        for forms in wanted:
            uses: dict[str, float] = defaultdict(float)
            for word, weight in forms.items():
                for key, count in self._counts[word].items():
                    uses[key] += weight * count
            rarity = log(1 + len(self._words) / (1 + len(uses)))
            scores = {
                key: (scores[key] if scores else 0) + rarity * self._saturated(key, use)
                for key, use in uses.items()
                if scores is None or key in scores
            }
        best = {key: score * (1 + self._together(key, wanted)) for key, score in (scores or {}).items()}
        order = sorted((key for key in self._words if key in best), key=lambda key: -best[key])
        return order, frozenset(word for forms in wanted for word in forms)

    def _saturated(self, key: str, use: float) -> float:
        return use / (use + 0.3 + 0.9 * len(self._words[key]) / self._usual)

    def _together(self, key: str, wanted: list[dict[str, float]]) -> bool:
        words = self._words[key]
        return len(wanted) > 1 and any(
            all(word in forms for word, forms in zip(words[at : at + len(wanted)], wanted, strict=True))
            for at in range(len(words) - len(wanted) + 1)
            if words[at] in wanted[0]
        )


def spans(text: str, matched: frozenset[str]) -> list[tuple[int, int]]:
    return [found.span() for found in WORD.finditer(text) if plain(found[0]) in matched]


def excerpt(text: str, matched: frozenset[str]) -> str:
    """From the paragraph that has the most of the words."""
    paragraph = max(text.split("\n"), key=lambda each: len(matched.intersection(words_of(each))))
    first = next((start for start, _end in spans(paragraph, matched)), 0)
    start = paragraph.rfind(" ", 0, max(0, first - LEAD)) + 1
    shown = paragraph[start:].replace("\t", " ")
    if len(shown) > EXCERPT:
        shown = shown[:EXCERPT].rsplit(" ", 1)[0] + "…"
    return "…" * (start > 0) + shown
