"""The steps that a person marks: one marked by hand, and free text under a rubric."""

import re

from pauta.grader import messages
from pauta.grader.examiner import Examiner
from pauta.grader.kinds.phrases import signals
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.templates.problem import HandStep, Idea, RubricStep, Step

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
    _give_share(examiner, rows, step, sum(idea.share for idea in ticked), message)


def _title(examiner: Examiner, row: int, idea: Idea) -> str:
    """Its label, unless that shows one variant's values: these rows may have several variants."""
    if idea.label is None or idea.label.wording(examiner.language).slots:
        return idea.name
    return examiner.printer(row).plain(idea.label).rstrip(".")


def is_markers(text: str) -> bool:
    """Whether, in a box of free text, it would be taken for a mark or for ticks."""
    return any(pattern.fullmatch(fold(text)) for pattern in (_STATED_MARK, _TICKS))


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
