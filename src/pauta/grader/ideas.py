"""Finding a rubric's phrases in free text, despite accents, inflection and small misspellings."""

import difflib
import re
from collections.abc import Iterable

from pauta.language import fold

# How many other words may stand between two words of a phrase.
_GAP = 3
_LONGEST_TEXT = 5000
_ENDINGS = re.compile(
    r"(?:aciones|ations?|acion|mente|iendo|ando|ing|ie[sd]|ad[oa]s?|id[oa]s?|ly|e[sdnr]|a[snr]|ir|os|[saeoy])$"
)


def signals(phrases: Iterable[str], text: str) -> str | None:
    """The student's own words that match one of the phrases."""
    text = text[:_LONGEST_TEXT]
    words = list(re.finditer(r"[^\W_]+|∞", text))
    folded = [fold(word[0]) for word in words]
    for phrase in phrases:
        wanted = re.findall(r"[^\W_]+|∞", fold(phrase))
        for start in range(len(words) if wanted else 0):
            if (end := _end_of_match(wanted, folded, start)) is not None:
                return text[words[start].start() : words[end].end()]
    return None


def _end_of_match(wanted: list[str], words: list[str], start: int) -> int | None:
    if not _alike(wanted[0], words[start]):
        return None
    at: int | None = start
    for word in wanted[1:]:
        if at is not None:
            nearby = range(at + 1, min(at + 2 + _GAP, len(words)))
            at = next((each for each in nearby if _alike(word, words[each])), None)
    return at


def _alike(wanted: str, word: str) -> bool:
    stems = [_ENDINGS.sub("", each) if len(each) > 4 else each for each in (wanted, word)]
    if (
        wanted == word
        or stems[0] == stems[1]
        or word in (f"{wanted}s", f"{wanted}ed", f"{wanted}ing")
    ):
        return True
    # Short words differ by one letter too easily, and "finite" is not a misspelt "infinite".
    if min(len(wanted), len(word)) < 6 or wanted[0] != word[0]:
        return False
    return any(
        difflib.SequenceMatcher(None, *pair).ratio() >= 0.85 for pair in ((wanted, word), stems)
    )
