"""Marking free text: suggesting a score from its phrases, or taking what a person ticked."""

import difflib
import functools
import re
import unicodedata
from collections.abc import Iterable, Iterator

from pauta.grader import messages
from pauta.grader.examiner import ByText, Examiner
from pauta.grader.kinds.by_hand import (
    STATED_MARK,
    give_share,
    give_typed_mark,
)
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.templates.answer_forms import Idea
from pauta.templates.kinds import RubricStep

_TICKS = re.compile(r"ideas? ?[:=](.*)")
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


def mark_free_text(examiner: Examiner, step: RubricStep, by_text: ByText) -> None:
    for text, rows in by_text.items():
        _mark(examiner, rows, step, text)


def _mark(examiner: Examiner, rows: list[int], step: RubricStep, text: str) -> None:
    language = examiner.language
    if stated := STATED_MARK.fullmatch(fold(text)):
        give_typed_mark(examiner, rows, step, stated[1])
        return
    if ticks := _TICKS.fullmatch(fold(text)):
        _give_ticks(examiner, rows, step, ticks[1])
        return
    found = {idea: words for idea in step.ideas if (words := signals(idea.phrases, text))}
    points = examiner.batch.problem.boxes[step.name]
    suggested = points * sum(idea.share for idea in found)
    evidence = "; ".join(
        f"{_title(examiner, rows[0], idea)}: «{words}»" for idea, words in found.items()
    )
    message = messages.SUGGESTED(
        language,
        score=plain_points(suggested, language),
        points=plain_points(points, language),
        evidence=evidence or messages.NO_IDEAS(language),
    )
    examiner.give(rows, step, "review", message, suggested=suggested)


def _give_ticks(examiner: Examiner, rows: list[int], step: RubricStep, listed: str) -> None:
    """`ideas: 1, 3` names them by number or by name."""
    known = {fold(idea.name): idea for idea in step.ideas}
    known |= {str(number): idea for number, idea in enumerate(step.ideas, start=1)}
    words = [word for word in re.split(r"[\s,;+]+", listed) if word.strip("-0")]
    if unknown := [word for word in words if word not in known]:
        blanks = {"part": unknown[0][:40], "count": len(step.ideas)}
        examiner.give(rows, step, "review", messages.NOT_AN_IDEA(examiner.language, **blanks))
        return
    ticked = dict.fromkeys(known[word] for word in words)
    titles = "; ".join(_title(examiner, rows[0], idea) for idea in ticked) or "–"
    message = messages.IDEAS_TICKED(examiner.language, ideas=titles)
    give_share(examiner, rows, step, sum(idea.share for idea in ticked), message)


def _title(examiner: Examiner, row: int, idea: Idea) -> str:
    """Its label, unless that shows one variant's values: these rows may have several variants."""
    if idea.label is None or idea.label.wording(examiner.language).slots:
        return idea.name
    return examiner.printer(row).plain(idea.label).rstrip(".")


def is_markers(text: str) -> bool:
    """Whether, in a box of free text, it would be taken for a mark or for ticks."""
    return any(pattern.fullmatch(fold(text)) for pattern in (STATED_MARK, _TICKS))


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
