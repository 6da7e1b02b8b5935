"""The ways of dividing a problem's students in two by the variants that they were dealt."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from pauta.grader.statistics.sittings import ProblemWork
from pauta.templates.problem import Problem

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
