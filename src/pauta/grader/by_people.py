"""The steps that a person marks: one marked by hand, and free text under a rubric."""

import re

from pauta.grader import messages
from pauta.grader.examiner import Examiner
from pauta.grader.ideas import signals
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.templates.problem import HandStep, RubricStep, Step

_NUMBER = r"(\d+(?:[.,']\d*)?|[.,]\d+)"
_MARK = re.compile(rf"{_NUMBER} ?(?:(%)|/ ?{_NUMBER}|p(?:ts?|oints?|untos?)?\.?)?")
_STATED_MARK = re.compile(r"(?:mark|nota|points|puntos) ?[:=] ?(.+)")
_TICKS = re.compile(r"ideas? ?[:=](.*)")
# A box worth a third of a point is printed as 0.33, and a person who types that means all of it.
_AS_PRINTED = 0.0051


def mark_by_hand(examiner: Examiner, rows: list[int], step: HandStep, answer: str) -> None:
    text = fold(answer)
    stated = _STATED_MARK.fullmatch(text)
    _give_typed_mark(examiner, rows, step, stated[1] if stated else text)


def mark_free_text(examiner: Examiner, rows: list[int], step: RubricStep, text: str) -> None:
    language = examiner.language
    if stated := _STATED_MARK.fullmatch(fold(text)):
        _give_typed_mark(examiner, rows, step, stated[1])
        return
    ticked = _ticked(step, fold(text))
    if ticked is not None:
        share = sum(idea.share for idea in step.ideas if idea.name in ticked)
        _give_share(
            examiner,
            rows,
            step,
            share,
            messages.IDEAS_TICKED(language, ideas=", ".join(ticked) or "–"),
        )
        return
    found = {idea: words for idea in step.ideas if (words := signals(idea.phrases, text))}
    points = examiner.batch.problem.boxes[step.name]
    suggested = points * sum(idea.share for idea in found)
    evidence = "; ".join(f"{idea.name}: «{words}»" for idea, words in found.items())
    message = messages.SUGGESTED(
        language,
        score=plain_points(suggested, language),
        points=plain_points(points, language),
        evidence=evidence or messages.NO_IDEAS(language),
    )
    examiner.give(rows, step, "review", message, suggested=suggested)


def _ticked(step: RubricStep, text: str) -> list[str] | None:
    """The ideas that `ideas: 1, 3` names, by number or by name. None if it is not such a list."""
    ticks = _TICKS.fullmatch(text)
    known = {fold(idea.name): idea.name for idea in step.ideas}
    known |= {str(number): idea.name for number, idea in enumerate(step.ideas, start=1)}
    words = [word for word in re.split(r"[\s,;+]+", ticks[1]) if word.strip("-0")] if ticks else []
    if not ticks or not set(words) <= set(known):
        return None
    return list(dict.fromkeys(known[word] for word in words))


def share_of_mark(text: str, points: float) -> float | None:
    """The share of a box's points that `0.5`, `75%` or `3/4` gives. None if it is no such mark."""
    typed = _MARK.fullmatch(text)
    if not typed:
        return None
    number, out_of = (float(re.sub("[,']", ".", each or "0")) for each in (typed[1], typed[3]))
    whole = 100 if typed[2] else out_of if typed[3] else points
    if number and abs(number - whole) < _AS_PRINTED:
        return 1.0
    return number / whole if number < whole else 0.0 if number == points == 0 else None


def _give_typed_mark(examiner: Examiner, rows: list[int], step: Step, text: str) -> None:
    language, points = examiner.language, examiner.batch.problem.boxes[step.name]
    share = share_of_mark(text, points)
    if share is None:
        message = messages.NOT_A_MARK(
            language, part=text[:40], points=plain_points(points, language)
        )
        examiner.give(rows, step, "review", message)
    else:
        _give_share(examiner, rows, step, share, messages.BY_HAND(language))


def _give_share(
    examiner: Examiner, rows: list[int], step: Step, share: float, message: str
) -> None:
    examiner.give(rows, step, "correct" if share > 1 - 1e-9 else "wrong", message, credit=share)
