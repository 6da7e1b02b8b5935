"""Finding a rubric's phrases in free text, despite accents, inflection and small misspellings."""

import difflib
import functools
import re
import unicodedata
from collections.abc import Iterable, Iterator

from pauta.language import fold

# How many other words may stand between two words of a phrase.
_GAP = 3
_LONGEST_TEXT = 5000
_WORD = re.compile(r"[^\W_]+|∞")
# Students leave these out, or use others.
_LINKS = frozenset({"a", "an", "the", "of", "de", "del", "el", "la", "los", "las", "un", "una"})
_ENDINGS = re.compile(
    r"(?:aciones|ations?|acion|[ai]mientos?|ador(?:es)?|mente|iendo|ando|idad(?:es)?|ing|ie[sd]"
    r"|ad[oa]s?|id[oa]s?|ures?|ly|i?ty|th|e[sdnr]|a[snr]|ir|os|[saeoy])$"
)
# Spanish spellings that sound alike.
_SOUNDS = str.maketrans({"v": "b", "z": "c"})


def signals(phrases: Iterable[str], text: str) -> str | None:
    """The student's own words that match one of the phrases."""
    text = unicodedata.normalize("NFC", text[:_LONGEST_TEXT])
    words = list(_WORD.finditer(text))
    folded = [fold(word[0]) for word in words]
    for wanted in (each for phrase in phrases for each in _wordings(fold(phrase))):
        for start in range(len(words) if wanted else 0):
            if (end := _end_of_match(wanted, folded, start)) is not None:
                return text[words[start].start() : words[end].end()]
    return None


def _wordings(phrase: str) -> Iterator[list[str]]:
    words = _WORD.findall(phrase)
    yield words
    meaningful = [word for word in words if word not in _LINKS]
    if len(meaningful) > 1 and meaningful != words:
        yield meaningful
    if "-" in phrase:
        yield _WORD.findall(phrase.replace("-", ""))
    if len(words) == 2:  # Stress concentration is concentration of stress.
        yield [words[1], "of", words[0]]


def _end_of_match(wanted: list[str], words: list[str], start: int) -> int | None:
    if "".join(words[start : start + 2]) == wanted[0] and start + 1 < len(words):
        start += 1  # The student hyphenated it.
    elif not _alike(wanted[0], words[start]):
        return None
    at: int | None = start
    for word in wanted[1:]:
        if at is not None:
            nearby = range(at + 1, min(at + 2 + _GAP, len(words)))
            at = next((each for each in nearby if _alike(word, words[each])), None)
    return at


@functools.lru_cache(maxsize=65536)
def _alike(wanted: str, word: str) -> bool:
    stems = [_ENDINGS.sub("", each) if len(each) > 4 else each for each in (wanted, word)]
    if wanted == word or stems[0] == stems[1] or _is_inflected(wanted, word):
        return True
    if min(len(wanted), len(word)) >= 4 and _is_a_slip_of_the_pen(wanted, word):
        return True
    wanted, word = (each.removeprefix("h").translate(_SOUNDS) for each in (wanted, word))
    # Short words differ by one letter too easily, and "finite" is not a misspelt "infinite".
    if min(len(wanted), len(word)) < 6 or wanted[0] != word[0]:
        return False
    pairs = (wanted.replace("y", "i"), word.replace("y", "i")), stems
    return any(difflib.SequenceMatcher(None, *pair).ratio() >= 0.85 for pair in pairs)


def _is_inflected(wanted: str, word: str) -> bool:
    roots = wanted, wanted.removesuffix("e"), wanted + wanted[-1]
    endings = ("ed", "ing", "ety") if len(wanted) > 2 else ()
    return word == f"{wanted}s" or word in (root + end for root in roots for end in endings)


def _is_a_slip_of_the_pen(wanted: str, word: str) -> bool:
    """Two inner letters swapped, or half of a doubled sound left out."""
    swaps = (
        wanted[:at] + wanted[at + 1] + wanted[at] + wanted[at + 2 :]
        for at in range(1, len(wanted) - 1)
    )
    return word in swaps or word == re.sub(r"(\w)\1|c(k)", r"\1\2", wanted)
