"""Which classmates have a number like a student's, and how often that happens by chance."""

import bisect
import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from pauta.generator.ranges import HONEST_FIGURES, Rows
from pauta.grader.copying.columns import ClassAnswers
from pauta.notation.numbers import NOISE, Array, last_figure

# A number rounded again, converted or nudged stays this near the one that it came from.
_NUDGE = 0.02
# Classmates this near a number show how crowded its neighbourhood is.
_NEIGHBOURHOOD = 0.2
# Lookups stop at this many classmates a student, so that time grows only as the class does.
_MOST_LOOKED_AT = 3000
# A box that this few students have numbers for shows no correlation.
_FEW = 8


class Lookup:
    """For one box, the classmates whose value lies within `window` of what each student wrote."""

    def __init__(self, column: ClassAnswers, values: Array, window: Array) -> None:
        self.values, self.window, self._written = values, window * (1 + 1e3 * NOISE), column.written
        order = np.argsort(values)[: np.count_nonzero(~np.isnan(values))]
        ordered = values[order]
        first, last = _around_written(column, ordered, self.window)
        self.chance = self._chance(column, ordered, last - first)
        # Every box has four lookups, which in a large class are much of its memory.
        self._order, self._first, self._last = (
            each.astype(np.int32) for each in (order, first, last)
        )

    def classmates(self, row: int) -> Rows:
        return self._order[self._first[row] : self._last[row]].astype(np.intp)

    def matches(self, row: int, classmate: int) -> bool:
        return bool(abs(self.values[classmate] - self._written[row]) <= self.window[row])

    def _chance(self, column: ClassAnswers, ordered: Array, matching: Rows) -> Array:
        """That a classmate picked at random matches each student: the greatest of three counts."""
        written, count = column.written, len(ordered)
        if count < 2:
            return np.ones_like(written)
        # Neither the student nor the classmate who is found says how common the number is.
        is_own = np.abs(self.values - written) <= self.window
        here = (matching - is_own - 1) / count
        reach = _NEIGHBOURHOOD * np.abs(written)
        first, last = _around_written(column, ordered, reach)
        nearby = (last - first + 1) / count * self.window / reach
        # Data are drawn from short lists, so some boxes have few values however spread they are.
        share = np.nanmedian(self.window / np.abs(written)) if np.isfinite(written).any() else 0
        first, last = _around(ordered, ordered, share * np.abs(ordered))
        anywhere = float(np.mean(last - first - 1)) / (count - 1)
        chance: Array = np.maximum(np.maximum(here, anywhere), nearby)
        return np.minimum(chance, 1.0)


def _around(ordered: Array, centres: Array, window: Array) -> tuple[Rows, Rows]:
    """Where the values within the window of each centre begin and end."""
    first = np.searchsorted(ordered, centres - window, side="left")
    return first, np.searchsorted(ordered, centres + window, side="right")


def _around_written(column: ClassAnswers, ordered: Array, window: Array) -> tuple[Rows, Rows]:
    # A search is several times faster for values that come in order.
    rows = column.by_written
    first, last = np.empty((2, len(rows)), dtype=np.intp)
    first[rows], last[rows] = _around(ordered, column.written[rows], window[rows])
    return first, last


@dataclass(frozen=True, eq=False)
class Likeness:
    """One way in which a student's numbers may be like a classmate's: a lookup to each column."""

    lookups: Sequence[Lookup]
    # The values compared with are the classmates' answers, and not their keys.
    of_answers: bool
    is_exact: bool

    def nearest(self, row: int, boxes: list[int], least_surprise: float, count: int) -> list[int]:
        """The classmates whose matches in these columns are the most surprising."""
        surprise = -np.log([self.lookups[at].chance[row] for at in boxes])
        if (whole := surprise.sum()) < least_surprise:
            return []
        rarest_first = np.argsort(-surprise)
        found = [self.lookups[boxes[at]].classmates(row) for at in rarest_first.tolist()]
        sizes = [len(each) for each in found]
        used = max(bisect.bisect_left(list(itertools.accumulate(sizes)), _MOST_LOOKED_AT), 1)
        weights = surprise[rarest_first[:used]]
        classmates = np.concatenate(found[:used])
        totals = np.bincount(classmates, weights.repeat(sizes[:used]))
        # A classmate may still match in the boxes that were not looked up.
        is_near = totals[classmates] >= least_surprise * (weights.sum() / whole)
        near = np.unique(classmates[is_near & (classmates != row)])
        return [int(each) for each in near[np.argsort(-totals[near], kind="stable")[:count]]]


def _to_three_figures(column: ClassAnswers) -> Array:
    return last_figure(column.written, HONEST_FIGURES) / 2


def likenesses(columns: Sequence[ClassAnswers]) -> list[Likeness]:
    """The same as a classmate's answer or key; near their answer; or within their key's range."""

    def nudged(column: ClassAnswers) -> Array:
        return _NUDGE * np.abs(column.written)

    def within_range(column: ClassAnswers) -> Array:
        shares = (column.high - column.low) / 2 / np.abs(column.key)
        share = np.nanmedian(shares) if np.isfinite(shares).any() else 0.0
        return np.maximum(float(share) * np.abs(column.written), _to_three_figures(column))

    def likeness(window: Callable[[ClassAnswers], Array], of_answers: bool) -> Likeness:
        lookups = [
            Lookup(each, each.written if of_answers else each.key, window(each)) for each in columns
        ]
        return Likeness(lookups, of_answers, is_exact=window is _to_three_figures)

    return [
        likeness(_to_three_figures, of_answers=True),
        likeness(nudged, of_answers=True),
        likeness(_to_three_figures, of_answers=False),
        likeness(within_range, of_answers=False),
    ]


def correlations(columns: Sequence[ClassAnswers]) -> Array:
    """Between the logarithms of the keys of each two boxes. Different problems have none."""
    found = np.eye(len(columns))
    for place in dict.fromkeys((column.position, column.problem) for column in columns):
        boxes = [at for at, each in enumerate(columns) if (each.position, each.problem) == place]
        sizes = np.ma.masked_invalid(np.log(np.abs([columns[at].key for at in boxes])))
        spread = sizes.std(axis=1).filled(0)
        varies = (spread > 1e-9) & (sizes.count(axis=1) >= _FEW)
        scores = ((sizes - sizes.mean(axis=1)[:, None]).filled(0))[varies]
        scores /= np.linalg.norm(scores, axis=1, keepdims=True)
        kept = np.array(boxes)[varies]
        found[np.ix_(kept, kept)] = np.einsum("as,bs->ab", scores, scores)
    return found


def chances_in_turn(chances: Sequence[float], correlation: Array) -> list[float]:
    """Each match's chance, given those before it: a box that they nearly fix is no surprise."""
    left, found = correlation.copy(), []
    for at, chance in enumerate(chances):
        freedom = max(left[at, at], 0.0) ** 0.5
        found.append(chance / freedom if chance < freedom else 1.0)
        if chance < freedom:
            left -= np.outer(left[at], left[at]) / left[at, at]
    return found
