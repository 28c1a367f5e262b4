"""Words as a search compares them: Ukrainian and Russian forms of one word share a stem."""

import re
import unicodedata
from functools import lru_cache

from trainer.content.names import fold

WORD = re.compile(r"[^\W_]+(?:['’ʼ`‘´′\u0301][^\W\d_]+)*")

_SAME = str.maketrans("ґёї", "геі", "'\u0301ь")
_VOWELS = "аеєиіоуыэюя"
_ENDING_TABLE = """
    а е є и і о у ы ю я й ам ям ах ях ом ем єм ою ею єю ів ей ами ями ові еві єві ов ев ой ми
    ий ій ого ому им ім их іх ими іми оі еі єі ый ая ое ые ую ым ых ыми ие яя ее юю его ему
    ти тися тис ати ити іти яти атися итися ітися ятися ився ися ив ила или ило ав ала али ало
    ає аєтся ают аются яє яєтся яют яются ит ится ят ятся ат атся ут ется єтся ются ся
    ує уєтся уют уются увати уватися ює юєтся юют юются ювати юватися ает ается ует уется яет яется ет
"""
_ENDINGS = frozenset(_ENDING_TABLE.split())
_SHORTEST_STEM = 3
_SHORT_STEMS = ("ді", "ос")
_IRREGULAR = {"людин": "люд", "віс": "ос"}
# Words that only look like a form of another: «коли» is not «коло».
_UNCHANGING = {"коли", "при", "про", "для", "або", "поки", "після", "перед", "через", "без", "під", "над"}


def words_of(text: str) -> list[str]:
    return [plain(word) for word in WORD.findall(unicodedata.normalize("NFC", text))]


@lru_cache(maxsize=1 << 16)
def plain(word: str) -> str:
    """Without case, apostrophes, soft signs, stress marks or Latin twins."""
    return fold(re.sub("[‘´′]", "", word)).translate(_SAME) or word


def stems(word: str) -> set[str]:
    """Every stem that a plain word may have; there is no dictionary to say which is right."""
    if word in _UNCHANGING or not word.isalpha():
        return {f"={word}"}
    cuts = (word[:-size] for size in range(1, 7) if word[-size:] in _ENDINGS)
    long_enough = (stem for stem in cuts if len(stem) >= _SHORTEST_STEM or stem in _SHORT_STEMS)
    return {_steady(_IRREGULAR.get(stem, stem)) for stem in (word, *long_enough)}


def _steady(stem: str) -> str:
    """Evens out what changes inside a stem: вогонь and вогню, перегін and перегону, стрілка and стрілці."""
    stem = re.sub(r"(.)\1$", r"\1", stem)
    first = next((at + 1 for at, letter in enumerate(stem) if letter in _VOWELS), len(stem))
    head = re.sub("і(?=.)", "о", stem[: first + 1])[:first]
    return re.sub("ц$", "к", head + re.sub(f"[оеі](?=[^{_VOWELS}])", "", stem[first:]))
