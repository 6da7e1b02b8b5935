"""Marking a step by hand: its box holds the mark that a person gave."""

import re

from pauta.grader import messages
from pauta.grader.examiner import ByText, Examiner
from pauta.grader.marks import Answer
from pauta.language import fold
from pauta.notation.numbers import plain_points
from pauta.notation.typed.answers import is_blank
from pauta.templates.kinds import HandStep, Step
from pauta.templates.marking_notes import AS_PRINTED

_NUMBER = r"(\d+(?:[.,']\d*)?|[.,]\d+)"
_MARK = re.compile(rf"{_NUMBER} ?(?:(%)|/ ?{_NUMBER}|p(?:ts?|oints?|untos?)?\.?)?")
STATED_MARK = re.compile(r"(?:mark|nota|points|puntos) ?[:=] ?(.+)")


def mark_by_hand(examiner: Examiner, step: HandStep, by_text: ByText) -> None:
    answers, language = examiner.work.answers, examiner.language
    for row, answer in enumerate(examiner.work.boxes.get(step.name, ())):
        # An empty box is no mark, if the student attempted the problem.
        if answer == Answer("") and not all(is_blank(each.text) for each in answers[row].values()):
            examiner.give([row], step, "review", messages.AWAITS_MARK(language))
    for text, rows in by_text.items():
        stated = STATED_MARK.fullmatch(fold(text))
        give_typed_mark(examiner, rows, step, stated[1] if stated else fold(text))


def share_of_mark(text: str, points: float) -> float | None:
    """The share of a box's points that `0.5`, `75%` or `3/4` gives. None if it is no such mark."""
    typed = _MARK.fullmatch(text)
    if not typed:
        return None
    number, out_of = (float(re.sub("[,']", ".", each or "0")) for each in (typed[1], typed[3]))
    whole = 100 if typed[2] else out_of if typed[3] else points
    if number and abs(number - whole) < AS_PRINTED:
        return 1.0
    return number / whole if number < whole else 0.0 if number == points == 0 else None


def give_typed_mark(examiner: Examiner, rows: list[int], step: Step, text: str) -> None:
    language, points = examiner.language, examiner.batch.problem.boxes[step.name]
    share = share_of_mark(text, points)
    if share is None:
        message = messages.NOT_A_MARK(
            language, part=text[:40], points=plain_points(points, language)
        )
        examiner.give(rows, step, "review", message)
    else:
        give_share(examiner, rows, step, share, messages.BY_HAND(language))


def give_share(examiner: Examiner, rows: list[int], step: Step, share: float, message: str) -> None:
    examiner.give(rows, step, "correct" if share > 1 - 1e-9 else "wrong", message, credit=share)
