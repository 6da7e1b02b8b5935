"""Whether some variants, or one problem of a `one_of`, proved harder than the others.

Variants are dealt by lot, so if they are fair any other deal would have been as likely. The marks
are therefore shuffled among the students many times, and each gap is set against the largest gap
of each shuffle. That allows for all the comparisons at once, and assumes no shape for the marks.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from pauta.grader.marks import tidy
from pauta.grader.statistics.sittings import ProblemWork, Sitting
from pauta.notation.numbers import Array
from pauta.templates.problem import Problem

# The share of fair exams in which something will be called harder.
FALSE_ALARMS = 0.05
SHUFFLES = 1999
_MOST_FINDINGS = 3
Members = NDArray[np.bool_]
Relation = Literal["=", "!=", "<=", ">"]
# A mean of fewer students than this says nothing about a variant.
SMALLEST_GROUP = 5
_MOST_VALUES_TAKEN_SINGLY = 8
_OPPOSITES: dict[Relation, Relation] = {"=": "!=", "!=": "=", "<=": ">", ">": "<="}


@dataclass(frozen=True, slots=True)
class GroupCondition:
    """On a given, or on the right option of a choice. The value is in its declared unit."""

    name: str
    relation: Relation
    value: float | str


@dataclass(frozen=True, slots=True)
class VariantGroup:
    problem: str
    # None for everyone who had this problem of a `one_of`.
    condition: GroupCondition | None


@dataclass(frozen=True, slots=True)
class HarderGroup:
    position: int
    group: VariantGroup
    students: int
    others: int
    # The points that it lost against the others, between students with equal marks elsewhere.
    gap: float
    # Of so large a gap in any of the comparisons, if all was fair.
    chance: float


@dataclass(frozen=True)
class Fairness:
    comparisons: int
    harder: tuple[HarderGroup, ...]


@dataclass(frozen=True)
class _Comparison:
    members: Members
    # What to call each side if it proves the harder. Several problems together have no name.
    inside: VariantGroup
    outside: VariantGroup | None


class _Pool:
    """Students whose marks on one position can be compared."""

    def __init__(
        self,
        position: int,
        attempts: list[ProblemWork],
        points: float,
        comparisons: list[_Comparison],
    ) -> None:
        self.position, self.comparisons = position, comparisons
        self.marks = points * np.array([attempt.here.share for attempt in attempts], dtype=float)
        self.known = [np.ones(len(attempts)), _marks_elsewhere(attempts)]
        members = np.array([comparison.members for comparison in comparisons], dtype=float)
        centred = members - members.mean(axis=1, keepdims=True)
        self.directions = centred / np.linalg.norm(centred, axis=1, keepdims=True)

    def surprises(self, explained: Sequence[Members] = ()) -> Array:
        """What each mark has over the one expected of that student, with a mean square of 1."""
        columns = np.column_stack([*self.known, *explained])
        residuals: Array = self.marks - columns @ np.linalg.lstsq(columns, self.marks)[0]
        size = residuals.std()
        return residuals / size if size > 1e-9 else np.zeros_like(residuals)

    def largest_by_chance(self, lottery: np.random.Generator) -> Array:
        shuffled = lottery.permuted(np.tile(self.surprises(), (SHUFFLES, 1)), axis=1)
        largest: Array = np.abs(shuffled @ self.directions.T).max(axis=1)
        return largest

    def gap(self, members: Members, explained: Sequence[Members]) -> float:
        columns = np.column_stack([*self.known, *explained, members])
        return tidy(-float(np.linalg.lstsq(columns, self.marks)[0][-1]))


def fairness(sittings: Sequence[Sitting]) -> Fairness:
    pools = [*_pools_of_problems(sittings), *_pools_of_variants(sittings)]
    if not pools:
        return Fairness(0, ())
    # Seeded, so that the same marks always give the same report.
    lottery = np.random.default_rng(0)
    by_chance = np.max([pool.largest_by_chance(lottery) for pool in pools], axis=0)
    harder = [each for pool in pools for each in _harder(pool, by_chance)]
    count = sum(len(pool.comparisons) for pool in pools)
    return Fairness(count, tuple(sorted(harder, key=lambda each: each.position)))


def _harder(pool: _Pool, by_chance: Array) -> Iterator[HarderGroup]:
    """The strongest, then what it leaves unexplained: a steel and its strength are one cause."""
    explained: list[Members] = []
    for _ in range(_MOST_FINDINGS):
        scores = pool.directions @ pool.surprises(explained)
        strengths = [
            abs(score) if score < 0 or each.outside else 0.0
            for score, each in zip(scores.tolist(), pool.comparisons, strict=True)
        ]
        at = int(np.argmax(strengths))
        chance = (1 + int((by_chance >= strengths[at] - 1e-9).sum())) / (1 + SHUFFLES)
        if chance > FALSE_ALARMS:
            return
        comparison = pool.comparisons[at]
        group, members = comparison.inside, comparison.members
        if scores[at] > 0 and comparison.outside:
            group, members = comparison.outside, ~members
        counts = int(members.sum()), int((~members).sum())
        yield HarderGroup(pool.position, group, *counts, pool.gap(members, explained), chance)
        explained.append(members)


def _pools_of_variants(sittings: Sequence[Sitting]) -> Iterator[_Pool]:
    for sitting in sittings:
        attempts, name = _settled([sitting]), sitting.problem.id
        comparisons = [
            _Comparison(
                each.members, VariantGroup(name, each.inside), VariantGroup(name, each.outside)
            )
            for each in splits(sitting.problem, attempts)
        ]
        if comparisons:
            yield _Pool(sitting.position, attempts, sitting.points, comparisons)


def _pools_of_problems(sittings: Sequence[Sitting]) -> Iterator[_Pool]:
    for position, grouped in itertools.groupby(sittings, key=lambda each: each.position):
        rivals = list(grouped)
        attempts = _settled(rivals)
        dealt = [attempt.variant.problem for attempt in attempts]
        groups = [VariantGroup(name, None) for name in dict.fromkeys(dealt)]
        sides = [(groups[0], groups[1])] if len(groups) == 2 else [(each, None) for each in groups]
        every = (_Comparison(np.array(dealt) == one.problem, one, other) for one, other in sides)
        if comparisons := [each for each in every if is_worth_comparing(each.members)]:
            yield _Pool(position, attempts, max(rival.points for rival in rivals), comparisons)


def _settled(sittings: Sequence[Sitting]) -> list[ProblemWork]:
    every = (attempt for sitting in sittings for attempt in sitting.attempts)
    return [attempt for attempt in every if attempt.here.share is not None]


def _marks_elsewhere(attempts: list[ProblemWork]) -> Array:
    """A student with no other mark is taken to be average."""
    shares = [attempt.elsewhere.share for attempt in attempts]
    known = [share for share in shares if share is not None]
    average = sum(known) / len(known) if known else 0.0
    return np.array([0.0 if share is None else tidy(share - average) for share in shares])


@dataclass(frozen=True)
class Split:
    members: Members
    inside: GroupCondition
    outside: GroupCondition


def splits(problem: Problem, attempts: list[ProblemWork]) -> list[Split]:
    """Of two that divide the class alike, the one that is easier to name is kept."""
    givens = sorted(problem.data, key=lambda name: not problem.data[name].words)
    rows = [attempt.variant.values for attempt in attempts]
    found: dict[bytes, Split] = {}
    for name in (*givens, *problem.choices):
        for split in _splits_by(name, [row[name] for row in rows]):
            if is_worth_comparing(split.members):
                found.setdefault((split.members ^ split.members[0]).tobytes(), split)
    return list(found.values())


def is_worth_comparing(members: Members) -> bool:
    return SMALLEST_GROUP <= int(members.sum()) <= len(members) - SMALLEST_GROUP


def _splits_by(name: str, values: list[float | str]) -> Iterator[Split]:
    column, distinct = np.array(values), sorted(set(values))
    are_words = any(isinstance(each, str) for each in distinct)
    if len(distinct) == 2:
        first, second = (GroupCondition(name, "=", each) for each in distinct)
        yield Split(column == distinct[0], first, second)
    elif are_words or len(distinct) <= _MOST_VALUES_TAKEN_SINGLY:
        yield from (_split(column == each, GroupCondition(name, "=", each)) for each in distinct)
    if not are_words and len(distinct) > 2:
        for quartile in np.quantile(column, (0.5, 0.25, 0.75), method="lower").tolist():
            yield _split(column <= quartile, GroupCondition(name, "<=", quartile))


def _split(members: Members, inside: GroupCondition) -> Split:
    return Split(
        members, inside, GroupCondition(inside.name, _OPPOSITES[inside.relation], inside.value)
    )
