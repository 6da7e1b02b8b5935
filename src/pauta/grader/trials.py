"""Following routes for many students at once, from each value that they may have held."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from pauta.generator.batch import Batch
from pauta.generator.ranges import Reach, Route, Rows, honest_range, reach
from pauta.grader.holdings import Holding
from pauta.grader.scripts import Scripts
from pauta.grader.tables import Indices, Mask, Table, counted_out
from pauta.notation.numbers import Array
from pauta.notation.unknowns import SAMPLES
from pauta.templates.problem import NumberStep, Step

_MOST_COMBINATIONS = 32
# Trials worked at a time, which bounds the memory that a large class takes.
_AT_ONCE = 2000
# Some students, and the routes to try for them, the likeliest first.
Attempt = tuple[Rows, Iterable[Route]]


@dataclass(frozen=True, slots=True)
class Outcome:
    """One of the outcomes, for wording one student's mark."""

    row: int
    route: Route
    held: dict[str, Holding]
    # An expression is summed up by its mean, which is NaN if any sample has no value.
    centre: float

    @property
    def blamed(self) -> list[str]:
        """The wrong or carried steps that it goes on from."""
        return [name for name, each in self.held.items() if each.tainted]


@dataclass(frozen=True, eq=False)
class Outcomes(Table):
    """Where routes lead: ranges in the step's unit, or a choice's margins."""

    # With a column to each sample of an expression's unknowns, and else one.
    centre: Array
    low: Array
    high: Array
    # The infinity that it can also be, or else 0.
    endless: Array
    routes: NDArray[np.object_]
    # Which combination of the student's holdings it goes on from, and how many are tainted.
    combination: Indices
    blame: Indices
    is_hollow: Mask

    @property
    def failed(self) -> Mask:
        failed: Mask = np.isnan(self.centre.sum(axis=1))
        return failed

    def by(self, formula: object) -> "Outcomes":
        return self[np.array([each.formula is formula for each in self.routes], dtype=bool)]

    def each(self, scripts: Scripts) -> Iterator[Outcome]:
        columns = self.rows, self.routes, self.combination, self.centre.mean(axis=1)
        for row, route, combination, centre in zip(*(c.tolist() for c in columns), strict=True):
            yield Outcome(row, route, scripts.held(row, route.taken, combination), centre)


def outcomes_at(step: Step, rows: Rows, centre: Array) -> Outcomes:
    """Values that rest on nothing that a student wrote, widened by the step's reading."""
    finite = np.where(np.isinf(centre), np.nan, centre)
    play = np.abs(finite) * (step.reading if isinstance(step, NumberStep) else 0.0)
    endless = np.where(np.isinf(centre[:, 0]), centre[:, 0], 0.0)
    none = np.zeros(len(rows), dtype=np.intp)
    routes = np.full(len(rows), None)
    return Outcomes(
        rows, centre, finite - play, finite + play, endless, routes, none, none, none > 0
    )


def follow(
    batch: Batch, scripts: Scripts, step: Step, attempts: Iterable[Attempt], tainted: bool | None
) -> Outcomes:
    """The outcomes that use a tainted value, those that use none, or (None) both."""
    takers: dict[Route, list[tuple[Rows, int]]] = defaultdict(list)
    for rows, routes in attempts:
        for rank, route in enumerate(routes):
            takers[route].append((rows, rank))
    samples = SAMPLES if batch.problem.is_free(step.name) else 1
    nobody = np.zeros(0, dtype=np.intp)
    found, ranks = [outcomes_at(step, nobody, np.zeros((0, samples)))], [nobody]
    for route, groups in takers.items():
        rows = np.concatenate([each for each, _ in groups])
        own_ranks = np.repeat([each for _, each in groups], [len(each) for each, _ in groups])
        for start in range(0, len(rows), _AT_ONCE // samples):
            some = slice(start, start + _AT_ONCE // samples)
            if tried := _try(batch, scripts, step, route, rows[some], tainted):
                found.append(tried[0])
                ranks.append(own_ranks[some][tried[1]])
    return Outcomes.in_order(found, np.concatenate(ranks))


def _try(
    batch: Batch, scripts: Scripts, step: Step, route: Route, rows: Rows, tainted: bool | None
) -> tuple[Outcomes, Indices] | None:
    """The outcomes of one route, and the place of each one's student among `rows`."""
    if not scripts.kept.keys() >= set(route.taken):
        return None
    kept = [scripts.kept[name] for name in route.taken]
    counts = np.ones(len(rows), dtype=np.intp)
    for each in kept:
        counts = np.minimum(counts * each.count[rows], _MOST_COMBINATIONS)
    owners, combinations = counted_out(counts)
    entries = scripts.entries(rows[owners], route.taken, combinations)
    blame, is_hollow = np.zeros_like(owners), np.zeros(len(owners), dtype=bool)
    for each, at in zip(kept, entries, strict=True):
        blame += each.holdings.tainted[at]
        is_hollow |= each.holdings.hollow[at]
    wanted = np.flatnonzero(blame >= 0 if tainted is None else (blame > 0) == tainted)
    if not len(wanted):
        return None
    rows = rows[owners[wanted]]
    taken = {
        name: each.taken(at[wanted])
        for name, each, at in zip(route.taken, kept, entries, strict=True)
    }
    ends = reach(batch, rows, route, taken, batch.problem.is_free(step.name))
    if isinstance(step, NumberStep):
        ends = honest_range(batch, rows, step, route, ends)
    centre, low, high, endless = _by_entry(ends)
    routes = np.full(len(rows), route)
    details = combinations[wanted], blame[wanted], is_hollow[wanted]
    return Outcomes(rows, centre, low, high, endless[:, 0], routes, *details), owners[wanted]


def _by_entry(ends: Reach) -> list[Array]:
    return [np.atleast_2d(each).T for each in (ends.centre, ends.low, ends.high, ends.endless)]
