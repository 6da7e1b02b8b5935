"""How each step went: its difficulty and discrimination, and who first went wrong there."""

import statistics
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import get_args

from pauta.grader.marks import Verdict, tidy
from pauta.grader.statistics.sittings import ProblemWork, Sitting, tally

# Two students always lie on a line.
_FEWEST_TO_CORRELATE = 3


@dataclass(frozen=True)
class StepStatistics:
    step: str
    points: float
    verdicts: Mapping[Verdict, int]
    # The share of its points that was earned, so an easy step's is high.
    difficulty: float | None
    # The correlation of its marks with the marks on the rest of the exam.
    discrimination: float | None
    # The students whose first wrong answer in the problem is this one.
    first_wrong: int


@dataclass(frozen=True)
class ProblemStatistics:
    position: int
    problem: str
    students: int
    # The students with a box of it under review.
    students_pending: int
    # Without the voided steps.
    points: float
    mean: float
    steps: tuple[StepStatistics, ...]
    voided: tuple[str, ...]
    # The students with no wrong, blank or unreviewed box in it, and those who left it all blank.
    faultless: int
    unattempted: int


def problem_statistics(sitting: Sitting) -> ProblemStatistics:
    attempts, boxes = sitting.attempts, sitting.boxes
    firsts = Counter(_first_wrong(sitting, attempt) for attempt in attempts)
    verdicts = [{step.verdict for step in attempt.steps.values()} for attempt in attempts]
    return ProblemStatistics(
        position=sitting.position,
        problem=sitting.problem.id,
        students=len(attempts),
        students_pending=sum("review" in verdict for verdict in verdicts),
        points=tidy(sitting.points),
        mean=tidy(statistics.fmean(attempt.here.score for attempt in attempts)),
        steps=tuple(_step_statistics(sitting, name, firsts[name]) for name in boxes),
        voided=tuple(name for name in sitting.problem.boxes if name not in boxes),
        faultless=sum(bool(verdict) and verdict <= {"correct", "carried"} for verdict in verdicts),
        unattempted=verdicts.count({"blank"}),
    )


def _first_wrong(sitting: Sitting, attempt: ProblemWork) -> str | None:
    """In solving order. A blank is passed over: the student may have done it in their head."""
    marks = ((name, attempt.steps.get(name)) for name in sitting.problem.steps)
    return next((name for name, mark in marks if mark and mark.verdict == "wrong"), None)


def _step_statistics(sitting: Sitting, name: str, first_wrong: int) -> StepStatistics:
    answered = sitting.answered(name)
    counts = Counter(mark.verdict for _, mark in answered)
    pairs = []
    for attempt, mark in answered:
        own = tally([mark])
        # A share, since reviews and voided steps leave students with different points at stake.
        rest = attempt.whole_exam.without(own).share
        if own.share is not None and rest is not None:
            pairs.append((tidy(own.share), tidy(rest)))
    # While every written answer awaits its mark, the blanks alone would make it look impossible.
    is_unmarked = counts["review"] and set(counts) <= {"review", "blank"}
    difficulty = None if is_unmarked else tally(mark for _, mark in answered).share
    return StepStatistics(
        step=name,
        points=sitting.problem.boxes[name],
        verdicts={verdict: counts[verdict] for verdict in get_args(Verdict)},
        difficulty=None if difficulty is None else tidy(difficulty),
        discrimination=_correlation(pairs),
        first_wrong=first_wrong,
    )


def _correlation(pairs: Sequence[tuple[float, float]]) -> float | None:
    own, rest = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    if len(pairs) < _FEWEST_TO_CORRELATE or len(set(own)) == 1 or len(set(rest)) == 1:
        return None
    return tidy(statistics.correlation(own, rest))
