"""How the class's totals are spread."""

import bisect
import itertools
import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from pauta.grader.marks import StudentMark, tidy
from pauta.grader.totals import grade_on
from pauta.templates.exam import Scale

_MOST_BARS = 12


@dataclass(frozen=True, slots=True)
class Spread:
    mean: float
    median: float
    # The sample standard deviation, which one student does not have.
    deviation: float | None
    lowest: float
    highest: float


@dataclass(frozen=True, slots=True)
class Bar:
    """From `low` up to, but not including, `high`. The last bar takes its `high` too."""

    low: float
    high: float
    students: int


@dataclass(frozen=True)
class Totals:
    """Of those present. A box under review counts for nothing yet."""

    present: int
    absent: int
    # The boxes under review, and the students who have any.
    pending: int
    students_pending: int
    # The most points that anyone could earn, once voided steps are dropped.
    max: float
    points: Spread | None
    # On the exam's scale; the points, if it has none.
    grades: Spread | None
    # How many have reached the scale's passing grade, if it has one.
    passed: int | None
    histogram: tuple[Bar, ...]


def totals(scale: Scale | None, marks: Sequence[StudentMark]) -> Totals:
    present = [mark for mark in marks if not mark.absent]
    graded = [each for each in present if each.max > 0]
    grades = [grade_on(scale, each.score, each.max) for each in graded]
    most = max((mark.max for mark in marks), default=0.0)
    ends = (scale.lowest, scale.highest) if scale else (0.0, most)
    passing = scale.passing[0] if scale and scale.passing else None
    return Totals(
        present=len(present),
        absent=len(marks) - len(present),
        pending=sum(each.pending for each in present),
        students_pending=sum(each.pending > 0 for each in present),
        max=most,
        points=_spread([each.score for each in present]),
        grades=_spread(grades),
        passed=None if passing is None else sum(grade >= passing for grade in grades),
        histogram=histogram(grades, *ends) if grades else (),
    )


def _spread(values: Sequence[float]) -> Spread | None:
    if not values:
        return None
    deviation = tidy(statistics.stdev(values)) if len(values) > 1 else None
    mean, median = tidy(statistics.fmean(values)), tidy(statistics.median(values))
    return Spread(mean, median, deviation, min(values), max(values))


def histogram(values: Sequence[float], lowest: float, highest: float) -> tuple[Bar, ...]:
    """Bars of one round width, which cover the whole scale."""
    span = highest - lowest or 1.0
    power = 10.0 ** math.floor(math.log10(span / _MOST_BARS))
    width = next(power * each for each in (1, 2, 5, 10) if tidy(span / power / each) <= _MOST_BARS)
    first, last = math.floor(tidy(lowest / width)), math.ceil(tidy((lowest + span) / width))
    edges = [tidy(width * count) for count in range(first, last + 1)]
    places = [bisect.bisect_right(edges[1:-1], tidy(value)) for value in values]
    return tuple(
        Bar(low, high, places.count(at)) for at, (low, high) in enumerate(itertools.pairwise(edges))
    )
