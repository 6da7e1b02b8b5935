"""Marking free text: suggesting a score from its phrases, or taking what a person ticked."""

import re

from pauta.grader import messages
from pauta.grader.examiner import ByText, Examiner
from pauta.grader.kinds.by_hand import (
    STATED_MARK,
    give_share,
    give_typed_mark,
)
from pauta.grader.kinds.phrases import signals
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.templates.answer_forms import Idea
from pauta.templates.kinds import RubricStep

_TICKS = re.compile(r"ideas? ?[:=](.*)")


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
