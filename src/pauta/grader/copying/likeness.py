"""Which classmates have a number like a student's, and how often that happens by chance."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from pauta.generator.ranges import HONEST_FIGURES, Rows
from pauta.grader.copying.columns import Column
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

    def __init__(self, column: Column, values: Array, window: Array) -> None:
        self.values, self.window = values, window * (1 + 1e3 * NOISE)
        self._order = np.argsort(values)[: np.count_nonzero(~np.isnan(values))]
        self._sorted = values[self._order]
        self._written = written = column.written
        self._by_written = np.argsort(written)
        self._first, self._last = self._around_written(self.window)
        self.chance = self._chance()

    def classmates(self, row: int) -> Rows:
        return self._order[self._first[row] : self._last[row]]

    def matches(self, row: int, classmate: int) -> bool:
        return bool(abs(self.values[classmate] - self._written[row]) <= self.window[row])

    def _around_written(self, window: Array) -> tuple[Rows, Rows]:
        # A search is several times faster for values that come in order.
        order = self._by_written
        first, last = np.empty((2, len(order)), dtype=np.intp)
        first[order], last[order] = self._between(self._written[order], window[order])
        return first, last

    def _between(self, centres: Array, window: Array) -> tuple[Rows, Rows]:
        first = np.searchsorted(self._sorted, centres - window, side="left")
        return first, np.searchsorted(self._sorted, centres + window, side="right")

    def _chance(self) -> Array:
        """That a classmate picked at random matches each student: the greatest of three counts."""
        written, count = self._written, len(self._sorted)
        if count < 2:
            return np.ones_like(written)
        # Neither the student nor the classmate who is found says how common the number is.
        is_own = np.abs(self.values - written) <= self.window
        here = (self._last - self._first - is_own - 1) / count
        reach = _NEIGHBOURHOOD * np.abs(written)
        first, last = self._around_written(reach)
        nearby = (last - first + 1) / count * self.window / reach
        # Data are drawn from short lists, so some boxes have few values however spread they are.
        share = np.nanmedian(self.window / np.abs(written)) if np.isfinite(written).any() else 0
        first, last = self._between(self._sorted, share * np.abs(self._sorted))
        anywhere = float(np.mean(last - first - 1)) / (count - 1)
        chance: Array = np.maximum(np.maximum(here, anywhere), nearby)
        return np.minimum(chance, 1.0)


@dataclass(frozen=True, eq=False)
class Likeness:
    """One way in which a student's numbers may be like a classmate's: a lookup to each column."""

    lookups: Sequence[Lookup]
    # The values compared with are the classmates' answers, and not their keys.
    of_answers: bool
    is_exact: bool

    @cached_property
    def surprise(self) -> Array:
        """By student and column, minus the logarithm of a match's chance."""
        return -np.log(np.stack([each.chance for each in self.lookups], axis=-1))

    def nearest(self, row: int, boxes: Rows, least_surprise: float, count: int) -> list[int]:
        """The classmates whose matches in these columns are the most surprising."""
        surprise = self.surprise[row, boxes]
        if surprise.sum() < least_surprise:
            return []
        rarest_first = np.argsort(-surprise)
        found = [self.lookups[at].classmates(row) for at in boxes[rarest_first].tolist()]
        sizes = np.array([len(each) for each in found])
        used = max(int(np.searchsorted(sizes.cumsum(), _MOST_LOOKED_AT)), 1)
        classmates, which = np.unique(np.concatenate(found[:used]), return_inverse=True)
        totals = np.bincount(which, np.repeat(surprise[rarest_first[:used]], sizes[:used]))
        # A classmate may still match in the boxes that were not looked up.
        share_used = surprise[rarest_first[:used]].sum() / surprise.sum()
        is_near = (totals >= least_surprise * share_used) & (classmates != row)
        best = np.argsort(-totals[is_near], kind="stable")[:count]
        return [int(each) for each in classmates[is_near][best]]


def _to_three_figures(column: Column) -> Array:
    return last_figure(column.written, HONEST_FIGURES) / 2


def likenesses(columns: Sequence[Column]) -> list[Likeness]:
    """The same as a classmate's answer or key; near their answer; or within their key's range."""

    def nudged(column: Column) -> Array:
        return _NUDGE * np.abs(column.written)

    def within_range(column: Column) -> Array:
        shares = (column.high - column.low) / 2 / np.abs(column.key)
        share = np.nanmedian(shares) if np.isfinite(shares).any() else 0.0
        return np.maximum(float(share) * np.abs(column.written), _to_three_figures(column))

    def likeness(window: Callable[[Column], Array], of_answers: bool) -> Likeness:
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


def correlations(columns: Sequence[Column]) -> Array:
    """Between the logarithms of the keys of each two boxes. Different problems have none."""
    found = np.eye(len(columns))
    for place in dict.fromkeys((each.position, each.problem) for each in columns):
        boxes = [at for at, each in enumerate(columns) if (each.position, each.problem) == place]
        sizes = np.ma.masked_invalid(np.log(np.abs([columns[at].key for at in boxes])))
        spread = sizes.std(axis=1).filled(0)
        varies = (spread > 1e-9) & (sizes.count(axis=1) >= _FEW)
        scores = ((sizes - sizes.mean(axis=1)[:, None]).filled(0))[varies]
        scores /= np.linalg.norm(scores, axis=1, keepdims=True)
        kept = np.array(boxes)[varies]
        found[np.ix_(kept, kept)] = scores @ scores.T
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
